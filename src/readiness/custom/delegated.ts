// The status of a Rollout or a Canary is about the pod template in another object, so its own generation does not date it.

import { CANARY, type ObjectRef, primaryOf, targetOf, trackedConfigOf } from "../../resource/delegation.js";
import { groupKind } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, leavesOf, textAt } from "../../resource/path.js";
import { type Facts, known } from "../facts.js";
import { lags, lastWriteOf } from "../status.js";
import { findCondition } from "./conditions.js";
import { intervalOf } from "./operators/flagger.js";
import { failsWith, READY, type Reading, waitsFor } from "./reading.js";

export const UNSEEN = "ChangeNotSeen";

const unseen = ({ kind, name }: ObjectRef) =>
  waitsFor({ reason: UNSEEN, message: `waiting for its controller to see the change to ${kind}/${name}` });

/** `reading`, unless that is about an earlier release than the one that the workload and its config hold. */
export function readRelease(object: KubeObject, reading: Reading, facts: Facts): Reading | "loading" {
  const target = targetOf(object);
  if (!target || reading.state === "silent" || reading.state === "stale") return reading;
  if (groupKind(object) === CANARY) return readCanary(object, target, reading, facts);
  if (!facts.written && !facts.unverified) return reading;
  const workload = facts.lookUp(target);
  if (workload === "loading") return workload;
  const observed = at(object, "status", "workloadObservedGeneration") ?? null;
  const live = known(workload);
  return live && lags(live, observed) ? unseen(target) : reading;
}

/** What Flagger adds to the primary's pod template, and to a DaemonSet's that it scales to zero. */
const FLAGGER_FIELDS = ["flagger-id", "flagger.app/scale-to-zero"];

/** The values that a promotion copies, in a form that is the same for the source and for its primary. */
function promotedValues(object: KubeObject): string[] {
  const template = at(object, "spec", "template");
  return leavesOf(template ?? { data: object.data, binaryData: object.binaryData })
    .filter(([path, value]) => typeof value !== "object" && !FLAGGER_FIELDS.includes(String(path.at(-1))))
    .map(([path, value]) => `${formatPath(path)}=${template ? String(value).replace(/-primary$/, "") : value}`);
}

/**
 * `lastAppliedSpec` is a hash of a Go value, which cannot be computed here. But a release has been promoted when the
 * primary copies equal their sources, and Flagger has seen a change when its status has moved since before the write.
 */
function readCanary(canary: KubeObject, target: ObjectRef, reading: Reading, facts: Facts): Reading | "loading" {
  const status = (object: KubeObject | undefined, field: string) => at(object, "status", field);
  const phase = textAt(canary, "status", "phase");
  const changed = facts.formerTemplates !== undefined;
  const isUnderWay = reading.state === "waiting" || reading.state === "paused" || phase === "Waiting";
  if (isUnderWay || (phase !== "Failed" && !facts.written && !facts.unverified)) return reading;

  const pairs = [target, ...trackedConfigOf(canary)].map((ref) => ({
    ref,
    seen: [ref, primaryOf(ref)].map(facts.lookUp),
  }));
  if (pairs.some(({ seen }) => seen.includes("loading"))) return "loading";
  const compared = pairs.map(({ ref, seen }) => {
    const [source, primary] = seen.map(known).map((one) => one && promotedValues(one));
    if (!source || !primary) return { ref };
    // Admission or a restart may add to the primary alone, so a value that the source lacks counts only until Flagger must have looked.
    const written = known(seen[0]);
    const isRecent = changed || (written !== undefined && facts.now < lastWriteOf(written) + 2 * intervalOf(canary));
    const lacksNone = source.every((value) => primary.includes(value));
    const addsNone = primary.every((value) => source.includes(value) || (!changed && value.includes("/restartedAt")));
    return { ref, promoted: lacksNone && (addsNone || !isRecent) };
  });
  const behind = compared.find(({ promoted }) => promoted === false);

  // After a failed release, going back to what the primary runs begins no analysis, and the phase stays.
  const hash = status(canary, "lastAppliedSpec");
  const isBack = hash !== undefined && hash === status(canary, "lastPromotedSpec");
  const before = facts.beforeWrite();
  const moved = ["lastAppliedSpec", "trackedConfigs"].some(
    (one) => !deepEqual(status(before, one), status(canary, one)),
  );
  if (changed && !moved && !compared.every(({ promoted }) => promoted)) return unseen(behind?.ref ?? target);
  if (reading.state !== "failed") return behind && !changed && reading.state === "ready" ? unseen(behind.ref) : reading;
  if (isBack && (moved || !behind) && compared.slice(1).every(({ promoted }) => promoted)) return READY;
  // Flagger records a new revision a moment before it leaves the phase of the last failure.
  const failedAt = (object: KubeObject | undefined) => object && findCondition(object, "Promoted")?.at;
  const isNews = status(before, "phase") !== "Failed" || failedAt(before) !== failedAt(canary);
  if (!changed) return reading;
  return moved && isNews ? failsWith(reading) : moved ? reading : unseen(target);
}
