import { isObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt } from "../resource/path.js";
import type { Facts } from "./facts.js";
import { UNOBSERVED } from "./rollout.js";
import { type Condition, conditionsIn, lags } from "./status.js";
import { failed, noted, ready, transient, type Verdict, waiting } from "./verdict.js";

/** How long a controller gets to say anything about a new object. */
export const GRACE_MS = 5000;
/** How long it gets to revise a status that does not say which generation it is about. */
const REVISE_MS = 2000;

const GATEWAY_CONDITIONS = ["Accepted", "Programmed", "ResolvedRefs"];

/** The Gateway API's CRDs fill in conditions by default, dated 1970. */
const isPlaceholder = ({ status, reason, at }: Condition) =>
  status === "Unknown" && at === 0 && ["Pending", "NotReconciled", "Waiting"].includes(reason);

const told = ({ type, status, reason, message }: Condition) =>
  [`${type} is ${status}`, message || reason].filter(Boolean).join(": ");

export function judgeCustom(object: KubeObject, facts: Facts): Verdict {
  const { status } = object;
  const reports = [status, ...objectsAt(status, "parents"), ...objectsAt(status, "ancestors")];
  const listed = reports.flatMap(conditionsIn);
  const conditions = listed.filter((condition) => !isPlaceholder(condition));
  const observed = at(status, "observedGeneration");
  // Flux's CRDs default observedGeneration to -1.
  const says = ([field, value]: [string, unknown]) =>
    field !== "conditions" && value !== -1 && !(Array.isArray(value) && value.length === 0);
  if (conditions.length === 0 && !(isObject(status) && Object.entries(status).some(says))) return unreported(facts);

  const find = (type: string) => conditions.find((condition) => condition.type === type);
  const [stalled, reconciling] = [find("Stalled"), find("Reconciling")];
  const main = find("Ready") ?? find("Available");
  const gateway = object.apiVersion.includes("gateway.networking.");
  const required = gateway ? listed.filter(({ type }) => GATEWAY_CONDITIONS.includes(type)) : main ? [main] : [];
  const relevant = [...required, ...[stalled, reconciling].flatMap((c) => (c?.status === "True" ? [c] : []))];
  if (lags(object) || relevant.some(({ observedGeneration }) => lags(object, observedGeneration ?? null))) {
    return waiting(UNOBSERVED);
  }
  const dated = observed !== undefined || relevant.some((condition) => condition.observedGeneration !== undefined);
  const recheckAt = facts.since + REVISE_MS;
  if (!dated && relevant.length > 0 && facts.written && facts.changedAt <= facts.since && facts.now < recheckAt) {
    return waiting(UNOBSERVED, { recheckAt });
  }

  const hint = `Check the spec against the message, and the log of the controller for ${object.kind}.`;
  if (stalled?.status === "True") {
    const message = `stalled: ${stalled.message || stalled.reason || "its controller has given up"}`;
    return failed({ reason: stalled.reason || "Stalled", message, hint });
  }
  const unmet = required.find(({ status }) => status !== "True") ?? (reconciling?.status === "True" && reconciling);
  if (!unmet) return ready();
  const cause = { reason: unmet.reason || `Not${unmet.type}`, message: told(unmet), hint };
  return waiting(told(unmet), { issues: [{ ...transient(cause, object.metadata.uid), quiet: true }] });
}

function unreported(facts: Facts): Verdict {
  const hasStatus = facts.hasStatus();
  if (hasStatus === false) return ready();
  const recheckAt = facts.since + GRACE_MS;
  if (hasStatus === "loading") return waiting(UNOBSERVED, { unsure: true });
  if (facts.written && facts.now < recheckAt) return waiting(UNOBSERVED, { recheckAt });
  return noted("no controller has reported on it");
}
