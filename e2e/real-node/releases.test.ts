// The releases of e2e/rollouts, live. They need a lasting cluster that runs both controllers: see docs/test-cluster.md.
// With KDEPLOY_RECORD=1, each update that passes replaces its recording.
import { expect, test } from "vitest";
import { recordDuring, writeRecording } from "../rollouts/recording.js";
import { LIVES } from "../rollouts/releases.js";
import { useCluster } from "../support/harness.js";
import { up } from "../support/workloads.js";

const cluster = useCluster();
const { KDEPLOY_RECORD: record, KDEPLOY_ROLLOUT_CONTROLLERS: installed } = process.env;
const KINDS = { "/apis/argoproj.io/v1alpha1": ["rollouts"], "/apis/flagger.app/v1beta1": ["canaries"] };

test.runIf(installed).concurrent.for(LIVES.map((life) => [life[0].name.split(":")[0], life]))(
  "%s",
  { timeout: 900_000 },
  async ([, life]) => {
    const p = await cluster.project();
    for (const { name, objects, writes, check } of life) {
      const deploy = async () => {
        const run = await up(p, objects);
        check(run);
        if (run.code === 0) expect(run.warnings, name).not.toMatch(/autoscaler|managed by/);
        if (run.code === 0) expect(await p.kdeploy("stack status")).toMatchObject({ code: 0 });
        // The app is served throughout, by a bad release's predecessor too.
        const slices = await p.list("endpointslices", "kubernetes.io/service-name=web");
        expect(
          slices.flatMap(({ endpoints }) => endpoints ?? []).some(({ conditions }) => conditions.ready),
          name,
        ).toBe(true);
      };
      if (record && writes) writeRecording(name, await recordDuring(cluster.access, p.namespace, deploy, KINDS));
      else await deploy();
    }
  },
);
