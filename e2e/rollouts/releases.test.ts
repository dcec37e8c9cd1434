// The waiter against recordings of Argo Rollouts and Flagger, on a scripted clock. It needs no cluster.
import { expect, test } from "vitest";
import { scriptedRun } from "../../src/engine/wait/test-fixtures.js";
import { targetOf } from "../../src/resource/delegation.js";
import { podTemplatesOf } from "../../src/resource/pods.js";
import { NAMESPACE, readRecording } from "./recording.js";
import { LIVES } from "./releases.js";

const refOf = ({ kind, metadata }) => `${kind}/${metadata.name}`;
const contentOf = ({ spec, data }) => JSON.stringify([spec, data]);
const UPDATES = LIVES.flat().filter(({ writes }) => writes);

test.for(UPDATES.map((release) => [release.name, release]))("%s", async ([name, { objects, writes, check }]) => {
  const manifests = objects.map((each) => ({ ...each, metadata: { ...each.metadata, namespace: NAMESPACE } }));
  const { cluster, wait, until } = scriptedRun(manifests);
  const controller = objects.filter(targetOf).map(refOf)[0];
  const entries = readRecording(name);
  const live = new Map();
  const waits = new Map();
  /** Each object as it was when its wait passed. */
  const passedIn = new Map();
  for (const { at, type, object, log, container, run } of entries) {
    await until(at);
    for (const [ref, { outcome }] of waits)
      if (outcome?.state === "ready" && !passedIn.has(ref)) passedIn.set(ref, live.get(ref));
    if (log) cluster.print(object.metadata.name, log);
    const [ref, before] = [refOf(object), live.get(refOf(object))];
    if (type === "EXITED") cluster.exit(object.metadata.name, container, run);
    else if (type === "DELETED") cluster.remove(object);
    else if (
      !writes.includes(ref) ||
      !before ||
      contentOf(before) === contentOf(object) ||
      waits.has(controller ?? ref)
    )
      cluster.put(object);
    else {
      const change = { formerTemplates: podTemplatesOf(before), replacesPods: true };
      if (!controller) waits.set(ref, wait(object, { before, ...(object.kind === "Rollout" && change) }));
      else {
        cluster.put(object);
        waits.set(controller, wait(live.get(controller), { written: false, before: live.get(controller), ...change }));
      }
    }
    if (type !== "EXITED") live.set(ref, object);
  }
  await until(entries.at(-1).at + 60);

  const outcomes = [...waits].map(([ref, { outcome }]) => ({ kind: ref.split("/")[0], ...outcome }));
  const failures = outcomes.filter(({ state }) => state === "failed");
  const code = failures.length > 0 ? 1 : outcomes.every(({ state }) => state === "ready") ? 0 : 3;
  expect([...waits.keys()].sort()).toEqual(controller ? [controller] : writes);
  check({ code, failures, output: JSON.stringify(outcomes) });
  // A pass must not come before the controller's last word on the release.
  const word = ({ status }) => [status.phase, status.stableRS, status.trackedConfigs, status.readyReplicas];
  for (const [ref, then] of passedIn) expect(word(then), ref).toEqual(word(live.get(ref)));
});
