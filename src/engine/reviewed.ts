import { createHash, createHmac } from "node:crypto";
import { REPLICAS } from "../plan/body.js";
import { content } from "../plan/diff.js";
import type { Basis, Plan, Step } from "../plan/plan.js";
import type { Problem } from "../resource/errors.js";
import { parseKey, refOf } from "../resource/identity.js";
import { canonicalJson, deepEqual } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, withValue } from "../resource/path.js";
import { isSecretObject, redact } from "../resource/secrets.js";
import { sameVersion } from "../state/state.js";
import { reviewedParts } from "./hooks/parts.js";
import { type Proposal, UNREADABLE } from "./preview/proposal.js";

const digest = (value: unknown) => createHash("sha256").update(canonicalJson(value)).digest("base64url").slice(0, 22);

function liveMark(
  live: KubeObject | undefined,
  { secret, autoscaled }: { secret: boolean; autoscaled?: boolean },
): string {
  if (!live) return "absent";
  const { uid, generation, resourceVersion } = live.metadata;
  if (secret || isSecretObject(live)) return `${uid} ${generation ?? resourceVersion}`;
  return `${uid} ${digest(content(autoscaled ? withValue(live, REPLICAS, undefined) : live))}`;
}

export function basisOf({ snapshot: { document }, desired, planned, removals }: Proposal): Basis {
  const { cluster, serial, lineage, planKey } = document;
  const basis: Basis = { cluster, serial, lineage, input: {}, secrets: {}, live: {} };
  for (const [key, { object, step, live, input, unreadable }] of planned) {
    const { manifest, secretPaths } = object;
    const { options, vouched } = reviewedParts(object);
    basis.input[key] = digest([redact(manifest, secretPaths), options]);
    if (planKey && vouched.length > 0) {
      basis.secrets[key] = createHmac("sha256", planKey)
        .update(canonicalJson([key, vouched.map((path) => at(manifest, ...path))]))
        .digest("base64url");
    }
    const secret = secretPaths.length > 0 || document.objects[key]?.secretPaths !== undefined;
    if (step.action !== "same" && !unreadable)
      basis.live[key] = liveMark(live, { secret, autoscaled: input.autoscaled });
  }
  for (const { key, step, live, entry } of removals) {
    if (step && live) basis.live[key] = liveMark(live, { secret: entry.secretPaths !== undefined });
  }
  const random = Object.entries(desired.stored ?? {}).filter(
    ([key, { secret }]) => key.startsWith("random/") && !secret,
  );
  return random.length > 0 ? { ...basis, random: Object.fromEntries(random) } : basis;
}

/** Whether a step does no more than the reviewed one. What could not be checked then may turn out to be less. */
function within(now: Step, reviewed: Step | undefined): boolean {
  if (!reviewed) return false;
  if (!reviewed.unchecked)
    return (
      now.action === reviewed.action &&
      deepEqual(now.changes, reviewed.changes) &&
      deepEqual(now.alsoDeletes, reviewed.alsoDeletes)
    );
  if (now.action === reviewed.action || now.action === "same") return true;
  return reviewed.unchecked === UNREADABLE && (now.action === "update" || now.action === "adopt");
}

/** How a proposal differs from the plan that was reviewed. */
export function differencesFrom(plan: Plan, then: Basis, proposal: Proposal): Problem[] {
  const now = basisOf(proposal);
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
  const differs = (field: "secrets" | "live", key: string) =>
    key in then[field] && key in now[field] && then[field][key] !== now[field][key];
  function difference(key: string): string | undefined {
    const [was, is] = [reviewed?.get(key), current?.get(key)];
    if (then.input[key] !== now.input[key])
      return `${!now.input[key] ? "has left" : !then.input[key] ? "is new in" : "has changed in"} the input since the plan`;
    if (differs("secrets", key)) return "has other secret values in the input than at the plan";
    if (differs("live", key) || (!is && key in then.live)) return "has changed in the cluster since the plan";
    return is && !within(is, was)
      ? `has changed in the cluster since the plan: the step was "${was?.action ?? "none"}", and would now be "${is.action}"`
      : undefined;
  }
  for (const key of new Set([...(reviewed?.keys() ?? []), ...(current?.keys() ?? [])])) {
    const message = difference(key);
    if (message) problems.push({ object: refOf(parseKey(key)), source: current?.get(key)?.source, message, hint });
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
