// The rollouts of e2e/rollouts, live. With KDEPLOY_RECORD=1, each one that passes replaces its recording.
import { test, vi } from "vitest";
import { deployAndCheck, ROLLOUTS } from "../rollouts/cases.js";
import { recordDuring, writeRecording } from "../rollouts/recording.js";
import { useCluster } from "../support/harness.js";

const cluster = useCluster();
// They mostly wait for the kubelet's back-off.
vi.setConfig({ maxConcurrency: 12 });

test.concurrent.for(ROLLOUTS.map((rollout) => [rollout.name, rollout]))("%s", async ([name, rollout]) => {
  const p = await cluster.project();
  const deploy = () => deployAndCheck(p, rollout);
  if (process.env.KDEPLOY_RECORD) writeRecording(name, await recordDuring(cluster.access, p.namespace, deploy));
  else await deploy();
});
