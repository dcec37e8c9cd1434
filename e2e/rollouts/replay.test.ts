// The waiter against recordings of the real node, on a scripted clock. It needs no cluster.
import { test } from "vitest";
import { scriptedRun } from "../../src/engine/wait/test-fixtures.js";
import { ROLLOUTS } from "./cases.js";
import { NAMESPACE, readRecording } from "./recording.js";

/** How long the last state of a recording is held. A verdict that needs a later event needs a new recording. */
const AFTERWARDS_S = 60;

const refOf = ({ kind, metadata }) => `${kind}/${metadata.name}`;

/** Begins each object's wait when the recording first shows the object, and gives what `up` would conclude. */
async function replay(objects, entries) {
  const manifests = objects.map((each) => ({ ...each, metadata: { ...each.metadata, namespace: NAMESPACE } }));
  const { cluster, wait, until, warnings } = scriptedRun(manifests);
  const waits = new Map();
  for (const { at, type, object, log, container, run } of entries) {
    await until(at);
    if (log) cluster.print(object.metadata.name, log);
    if (type === "EXITED") cluster.exit(object.metadata.name, container, run);
    else if (type === "DELETED") cluster.remove(object);
    else if (waits.has(refOf(object)) || !objects.map(refOf).includes(refOf(object))) cluster.put(object);
    else waits.set(refOf(object), wait(object));
  }
  await until(entries.at(-1).at + AFTERWARDS_S);

  const outcomes = objects.map((each) => {
    const { state = "still waiting", causes } = waits.get(refOf(each)).outcome ?? {};
    return { kind: each.kind, name: each.metadata.name, state, timedOut: state === "timed-out", causes };
  });
  const failures = outcomes.filter(({ state }) => state === "failed");
  const code = failures.length > 0 ? 1 : outcomes.every(({ state }) => state === "ready") ? 0 : 3;
  return { code, failures, warnings: warnings.join("\n"), output: JSON.stringify({ outcomes, warnings }) };
}

test.for(ROLLOUTS.map((rollout) => [rollout.name, rollout]))("%s", async ([name, { objects, check }]) => {
  check(await replay(objects, readRecording(name)));
});
