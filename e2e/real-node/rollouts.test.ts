// The rollouts of e2e/rollouts, live. With KDEPLOY_RECORD=1, each one that passes replaces its recording.
import { test } from "vitest";
import { deployAndCheck, ROLLOUTS } from "../rollouts/cases.js";
import { recordDuring, writeRecording } from "../rollouts/recording.js";
import { useCluster } from "../support/harness.js";

const cluster = useCluster();
const { KDEPLOY_RECORD: record, KDEPLOY_EACH_ROLLOUT: each } = process.env;
/** The unit tests replay them all. A third are enough to show that the kubelet still does what was recorded. */
const deployed = ROLLOUTS.filter((_, index) => record || each || index % 3 === 0);

test.concurrent.for(deployed.map((rollout) => [rollout.name, rollout]))("%s", async ([name, rollout]) => {
  const p = await cluster.project();
  const deploy = () => deployAndCheck(p, rollout);
  if (record) writeRecording(name, await recordDuring(cluster.access, p.namespace, deploy));
  else await deploy();
});
