// A Job with `run: on-release` runs once for each release: for each input whose deploy changes anything.

import { digest } from "../../plan/digest.js";
import { jobHas } from "../../plan/unchanged.js";
import { canonicalJson } from "../../resource/json.js";
import { at } from "../../resource/path.js";
import { isJob } from "../../resource/pods.js";
import type { OnceOnly, ResolvedResource } from "../../resource/resource.js";
import { redact, SECRET } from "../../resource/secret-marks.js";
import { onRelease } from "../../state/document.js";
import type { PlanContext } from "./context.js";
import type { Decision } from "./proposal.js";
import { reviewedParts } from "./release-parts.js";
import { runAgain } from "./rerun.js";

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
  // A restart is no release.
  const changes = deletes || decisions.some(({ outline, rerun }) => outline.action !== "same" && rerun !== "only");
  const release = releaseOf(context);
  const changesSecret = decisions.some(({ outline }) => canonicalJson(outline.changes ?? []).includes(SECRET));

  async function rerun(decision: Decision): Promise<Decision> {
    const { object, outline, live } = decision;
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
    const started = owed && live && live.metadata.uid !== noted.uid && !noted.failed && !jobHas("Failed", live);
    if (started && resumes) return { ...decision, once: { ...release, uid: noted.uid } };
    // A run that was cut short started this migration for another release. Stopping it halfway would do harm.
    return { ...(await runAgain(context, decision, NOTE, Boolean(started && !jobHas("Complete", live)))), once };
  }
  return Promise.all(decisions.map(rerun));
}
