import type { KubeObject } from "../resource/object.js";
import { at } from "../resource/path.js";
import type { WaitFor } from "../resource/wait-for.js";
import { GRACE_MS } from "./certainty.js";
import type { Facts } from "./facts.js";
import { UNOBSERVED } from "./rollout.js";
import { lags } from "./status.js";
import { failed, type Verdict, waiting } from "./verdict.js";
import { conditionFor, unmet, valuesFor } from "./wait-for.js";

/** Unlike `wait-for`, one match among several values is enough, and an empty value is none. */
function matches(test: WaitFor, object: KubeObject): boolean {
  if (test.on === "condition") return unmet(test, object) === undefined;
  const isMatch = (value: string) =>
    test.value === undefined ? !["", "[]", "{}"].includes(value) : value === test.value;
  return !lags(object) && valuesFor(test, object).some(isMatch);
}

/** The object's own verdict, unless one of its `fail-on` tests holds. */
export function applyFailOn(object: KubeObject, verdict: Verdict, failOn: WaitFor[], facts: Facts): Verdict {
  const test = failOn.find((each) => matches(each, object));
  if (!test) return verdict;
  const condition = test.on === "condition" ? conditionFor(test, object) : undefined;
  const dated = (condition?.observedGeneration ?? at(object, "status", "observedGeneration")) !== undefined;
  const updated = facts.written && (object.metadata.generation ?? 1) > 1;
  const recheckAt = facts.since + GRACE_MS;
  if (updated && !dated && facts.now < recheckAt) return waiting(UNOBSERVED, { recheckAt });

  const said = condition?.message || condition?.reason;
  const cause = {
    reason: "FailOn",
    message: `fail-on ${test.text} holds${said ? `: ${said}` : ""}`,
    hint: "Read the object's status and the log of its controller, or correct the fail-on option.",
  };
  const explanations = verdict.issues.filter(({ old, quiet }) => !old && !quiet);
  const issues = [{ cause, severity: "certain" as const, about: object.metadata.uid }, ...explanations];
  return { ...failed(cause), issues };
}
