import { stringifyJson } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import type { WaitFor } from "../resource/wait-for.js";
import { type Condition, conditionsIn, lags } from "./status.js";

const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

export function conditionFor(wanted: WaitFor & { on: "condition" }, object: KubeObject): Condition | undefined {
  return conditionsIn(object.status).find(({ type }) => same(type, wanted.type));
}

export function valuesFor(wanted: WaitFor & { on: "jsonpath" }, object: KubeObject): string[] {
  return wanted
    .select(object)
    .flatMap(({ value }) => (value === null ? [] : typeof value === "string" ? value : stringifyJson(value)));
}

/** What the object shows in place of what a `wait-for` asks; undefined if it is met. */
export function unmet(wanted: WaitFor, object: KubeObject): string | undefined {
  const found = wanted.on === "condition" ? conditionFor(wanted, object) : undefined;
  // A condition's own generation outranks the status's, which some controllers move only on success.
  if (found?.observedGeneration === undefined && lags(object)) return "its controller has not seen the change";
  if (wanted.on === "condition") {
    if (!found) return "it has no such condition";
    if (lags(object, found.observedGeneration ?? null)) return "the condition is about an older generation";
    return same(found.status, wanted.status)
      ? undefined
      : `it is ${found.status}${found.message && `: ${found.message}`}`;
  }
  const values = valuesFor(wanted, object);
  if (values.length === 0) return "the path matches nothing";
  if (wanted.value === undefined || values.every((value) => value === wanted.value)) return undefined;
  // A text is never cut short here: part of a secret would escape scrubbing.
  const shown = values.join(", ");
  return object.kind === "Secret" || shown.length > 200 ? "it has another value" : `it is ${shown}`;
}
