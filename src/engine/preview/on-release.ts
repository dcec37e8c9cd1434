// A Job with `run: on-release` runs once for each release: for each input whose deploy changes anything.

import { bodyOf } from "../../plan/body.js";
import { digest } from "../../plan/digest.js";
import { jobHas } from "../../plan/unchanged.js";
import { canonicalJson } from "../../resource/json.js";
import { UNKNOWN } from "../../resource/object.js";
import { at, withValue } from "../../resource/path.js";
import { isJob } from "../../resource/pods.js";
import type { OnceOnly, ResolvedResource } from "../../resource/resource.js";
import { redact, SECRET } from "../../resource/secret-marks.js";
import { onRelease } from "../../state/document.js";
import type { PlanContext } from "./context.js";
import { decideCreate } from "./decisions.js";
import type { Decision } from "./proposal.js";
import { reviewedParts } from "./release-parts.js";
import { planReplacement } from "./replacement/strategy.js";

const NOTE = "it runs on each release";

/** The same for a run and its repetition. */
function releaseOf({ objects, address }: PlanContext): OnceOnly {
  const secretValues = (object: ResolvedResource) =>
    reviewedParts(object).vouched.map((path) => at(object.manifest, ...path));
  return {
    release: digest(Object.fromEntries(objects.map(({ key, manifest }) => [key, redact(manifest)]))),
    secretInput:
      address.mode === "cluster"
        ? digest(Object.fromEntries(objects.map((one) => [one.key, secretValues(one)])))
        : undefined,
  };
}

/** The decisions, with each on-release Job run that this release has not run. `deletes`: the run prunes something. */
export async function rerunOnRelease(
  context: PlanContext,
  decisions: Decision[],
  deletes: boolean,
): Promise<Decision[]> {
  const { scope, document } = context;
  if (scope.kind !== "up" || !decisions.some(({ object }) => object.options.run === "on-release")) return decisions;
  const changes = deletes || decisions.some(({ outline }) => outline.action !== "same");
  const release = releaseOf(context);
  const changesSecret = decisions.some(({ outline }) => canonicalJson(outline.changes ?? []).includes(SECRET));

  async function rerun(decision: Decision): Promise<Decision> {
    const { object, outline, live, input } = decision;
    if (object.options.run !== "on-release" || !isJob(object.manifest) || decision.leftAlone) return decision;
    const once = { ...release, uid: live?.metadata.uid };
    if (decision.unreadable) return decision;
    if (outline.action === "create" || outline.action === "replace") return { ...decision, once };

    const noted = document.journal?.once?.[onRelease(object.key)];
    // A state file has no digest of secret values, so any change to one counts as another release.
    const sameSecrets = noted?.secretInput ? noted.secretInput === release.secretInput : !changesSecret;
    const resumes = noted?.release === release.release && sameSecrets;
    if (resumes && noted.done) return { ...decision, once: noted };
    const owed = noted !== undefined && !noted.done;
    if (!changes && !owed) return decision;
    if (!live) {
      // Its TTL has removed it.
      const created = decideCreate({ ...decision, entry: document.objects[object.key], targeted: false }, undefined);
      return { ...created, once, outline: { ...created.outline, notes: [NOTE] } };
    }
    const started = owed && live.metadata.uid !== noted.uid && !noted.failed && !jobHas("Failed", live);
    if (started && resumes) return { ...decision, once: { ...release, uid: noted.uid } };
    // A run that was cut short started this migration for another release. Stopping it halfway would do harm.
    const afterItEnds = started && !jobHas("Complete", live);
    const notes = [
      ...(outline.notes ?? []),
      NOTE,
      ...(afterItEnds ? ["its last run is still under way, and ends first"] : []),
    ];
    const next = decision.next ?? live;
    return {
      ...decision,
      once,
      next,
      outline: {
        ...outline,
        action: "replace",
        changes: outline.changes ?? [],
        notes,
      },
      predicted: { object: withValue(bodyOf(input, live, { anew: true }), ["status"], UNKNOWN), complete: false },
      writes: true,
      replacement: { ...(await planReplacement(context, live, next)), afterItEnds },
    };
  }
  return Promise.all(decisions.map(rerun));
}
