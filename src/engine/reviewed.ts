import { REPLICAS } from "../plan/body.js";
import { content } from "../plan/diff.js";
import { digest } from "../plan/digest.js";
import type { Basis, Change, Plan, Step } from "../plan/plan.js";
import { RESTARTED_FOR } from "../plan/restart.js";
import type { Problem } from "../resource/errors.js";
import { parseKey, refOf } from "../resource/identity.js";
import { canonicalJson, deepEqual } from "../resource/json.js";
import { hasUnknown, type KubeObject } from "../resource/object.js";
import { withValue } from "../resource/path.js";
import { fileKey, filesIn } from "../resource/rendered-files.js";
import { hasSecrets, isSecretObject, redact, SECRET } from "../resource/secret-marks.js";
import { formsOf } from "../state/document.js";
import { sameVersion } from "../state/state.js";
import { UNCONVERTIBLE } from "./live-objects.js";
import { allPlanned, PODS_UNCHECKED, type Proposal, UNREADABLE } from "./preview/proposal.js";
import { reviewedParts } from "./preview/release-parts.js";
import { unvouched, valuesOf, vouchFor } from "./vouching.js";

function liveMark(
  live: KubeObject | undefined,
  { secret, autoscaled }: { secret: boolean; autoscaled?: boolean },
): string {
  if (!live) return "absent";
  const { uid, generation, resourceVersion } = live.metadata;
  if (secret || isSecretObject(live)) return `${uid} ${generation ?? resourceVersion}`;
  return `${uid} ${digest(content(autoscaled ? withValue(live, REPLICAS, undefined) : live))}`;
}

export const basisOf = (proposal: Proposal): Basis => ({ ...digestsOf(proposal), vouched: vouchFor(proposal) });

function digestsOf({ snapshot: { document }, desired, planned, plannedPatches, removals, plan }: Proposal): Basis {
  const { cluster, serial, lineage } = document;
  const basis: Basis = { cluster, serial, lineage, input: {}, secrets: {}, live: {} };
  for (const [key, { object, step, live, input, unreadable }] of planned) {
    basis.input[key] = digest([redact(object.manifest), reviewedParts(object).options]);
    const secret = [object.manifest, ...formsOf(document.objects[key])].some(hasSecrets);
    if (step.action !== "same" && !unreadable)
      basis.live[key] = liveMark(live, { secret, autoscaled: input.autoscaled });
  }
  for (const [path, { manifest }] of plan.steps.some(({ file }) => file) ? filesIn(desired.stored) : [])
    basis.input[fileKey(path)] = digest(manifest && redact(manifest));
  // The rest of a patch's target may change: the steps are compared.
  for (const [key, { object }] of plannedPatches) basis.input[key] = digest([redact(object.manifest), object.options]);
  for (const { key, step, live, entry } of removals) {
    if (step && live) basis.live[key] = liveMark(live, { secret: formsOf(entry).some(hasSecrets) });
  }
  const random = Object.entries(desired.stored ?? {}).filter(
    ([key, { secret }]) => key.startsWith("random/") && !secret,
  );
  return random.length > 0 ? { ...basis, random: Object.fromEntries(random) } : basis;
}

/** An account that knows more of the secret values may mask more of a change, or less. */
function sameChanges(now: Change[], reviewed: Change[]): boolean {
  const isMasked = (change: Change) => canonicalJson(change).includes(SECRET);
  const isSame = (one: Change, other: Change | undefined) =>
    other && (isMasked(one) || isMasked(other) ? one.path === other.path : deepEqual(one, other));
  return now.length === reviewed.length && now.every((change, index) => isSame(change, reviewed[index]));
}

/** A plan that could not read a Secret could not know that its consumers restart. */
function withoutRestart(step: Step): Step {
  const changes = step.changes?.filter(({ path }) => !path.includes(RESTARTED_FOR));
  if (changes?.length === step.changes?.length) return step;
  return changes?.length ? { ...step, changes } : { ...step, action: "same", changes: undefined };
}

/** Whether a step does no more than the reviewed one. What could not be checked then may turn out to be less. */
function within(now: Step, reviewed: Step): boolean {
  // An object that something has come to need is kept.
  if (reviewed.action === "delete" && now.action === "same") return true;
  if (!reviewed.unchecked || reviewed.unchecked.startsWith(PODS_UNCHECKED))
    return (
      now.action === reviewed.action &&
      sameChanges(now.changes ?? [], reviewed.changes ?? []) &&
      deepEqual(now.alsoDeletes, reviewed.alsoDeletes)
    );
  if (now.action === reviewed.action || now.action === "same") return true;
  return (
    [UNREADABLE, UNCONVERTIBLE].includes(reviewed.unchecked) && (now.action === "update" || now.action === "adopt")
  );
}

/** A checksum of something that was unknown. */
const DIGEST = /^[\da-f]{10,}$/;

/** Whether a value is the one that was shown, wherever that was known. */
function fulfils(now: unknown, shown: unknown, guessed: boolean): boolean {
  if (typeof shown === "string") {
    const isDigest = guessed && DIGEST.test(shown) && DIGEST.test(String(now));
    return now === shown || isDigest || hasUnknown([shown, Buffer.from(shown, "base64").toString()]);
  }
  if (typeof shown !== "object" || typeof now !== "object" || !shown || !now) return deepEqual(now, shown);
  const keys = new Set([...Object.keys(shown), ...Object.keys(now)]);
  return [...keys].every((key) => fulfils(Reflect.get(now, key), Reflect.get(shown, key), guessed));
}

/**
 * The steps of a project's second preview, made once what it needs is ready, that its first did not show.
 * `guessed`: the first had unknown config.
 */
export function stepsBeyond(shown: Proposal, now: Proposal, guessed: boolean): Pick<Step, "key">[] {
  const steps = new Map(shown.plan.steps.map((step) => [step.key, step]));
  const released = new Set(shown.plan.released.map(({ key }) => key));
  const [before, after] = [shown, now].map((proposal) => {
    const [planned, secrets] = [allPlanned(proposal), valuesOf(proposal)];
    return (key: string) => {
      const manifest = planned.get(key)?.object.manifest;
      return [manifest && redact(manifest), secrets[key]];
    };
  });
  function wasShown(step: Step): boolean {
    const was = steps.get(step.key);
    if (!was || !fulfils(after?.(step.key), before?.(step.key), guessed)) return false;
    // The manifests agree, so a change can differ from the one that was shown only by a value that was unknown.
    const isShown = (change: Change) => was.changes?.some(({ path }) => change.path.startsWith(path));
    return within(guessed && (step.changes ?? []).every(isShown) ? { ...step, changes: was.changes } : step, was);
  }
  return [
    ...now.plan.steps.filter((step) => step.action !== "same" && !wasShown(step)),
    ...now.plan.released.filter(({ key }) => !released.has(key) && !steps.has(key)),
  ];
}

/** How a proposal differs from the plan that was reviewed. */
export function differencesFrom(plan: Plan, then: Basis, proposal: Proposal): Problem[] {
  const now = digestsOf(proposal);
  const hint = "Nothing has been written. Make a new plan with `kdeploy preview --out`.";
  if (then.cluster && now.cluster && then.cluster !== now.cluster)
    return [{ message: "the plan was made for another cluster", hint }];
  const { stack, namespace } = proposal.plan;
  if (plan.stack !== stack || plan.namespace !== namespace) {
    return [
      {
        message: `the plan was made for stack ${plan.stack} in namespace ${plan.namespace}, not for ${stack} in ${namespace}`,
        hint: "Nothing has been written. Check --stack and -n; an unnamed stack takes its name from the working folder.",
      },
    ];
  }
  const problems: Problem[] = [];
  if (!sameVersion(then, now))
    problems.push({
      message: `the stack's state has changed since the plan (serial ${then.serial}, now ${now.serial})`,
      hint,
    });

  const [reviewed, current] = [plan, proposal.plan].map(({ steps }) => new Map(steps.map((step) => [step.key, step])));
  const released = new Set(plan.released.map(({ key }) => key));
  const otherSecrets = unvouched(then, proposal);
  const comparable = plan.steps.some(({ unchecked }) => unchecked === UNREADABLE)
    ? withoutRestart
    : (step: Step) => step;
  const changedLive = (key: string) => key in then.live && key in now.live && then.live[key] !== now.live[key];
  function difference(key: string): string | undefined {
    const [was, is] = [reviewed?.get(key), current?.get(key)];
    if (then.input[key] !== now.input[key])
      return `${!now.input[key] ? "has left" : !then.input[key] ? "is new in" : "has changed in"} the input since the plan`;
    if (otherSecrets.has(key)) {
      // Under a salt, one changed value changes every digest.
      const isOneOfSeveral = then.vouched && "salt" in then.vouched && otherSecrets.size > 1;
      return `${isOneOfSeveral ? "or another object " : ""}has other secret values in the input than at the plan`;
    }
    if (changedLive(key) || (!is && key in then.live)) return "has changed in the cluster since the plan";
    return is && !(was && within(comparable(is), comparable(was)))
      ? `has changed in the cluster since the plan: the step was "${was?.action ?? "none"}", and would now be "${is.action}"`
      : undefined;
  }
  for (const key of new Set([...(reviewed?.keys() ?? []), ...(current?.keys() ?? [])])) {
    const message = difference(key);
    const { file, source } = current?.get(key) ?? reviewed?.get(key) ?? {};
    if (message && file) problems.push({ object: file, message: message.replace("in the cluster", "on disk"), hint });
    else if (message) problems.push({ object: refOf(parseKey(key)), source, message, hint });
  }
  for (const object of proposal.plan.released) {
    if (!released.has(object.key) && !reviewed?.has(object.key))
      problems.push({
        object: refOf(object),
        message: "would be orphaned, but the saved plan does not include that",
        hint,
      });
  }
  return problems;
}
