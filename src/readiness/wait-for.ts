import { stringifyJson } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import type { WaitFor } from "../resource/wait-for.js";
import { conditionsIn, lags } from "./status.js";

const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** What the object shows in place of what a `wait-for` asks; undefined if it is met. */
export function unmet(wanted: WaitFor, object: KubeObject): string | undefined {
  if (lags(object)) return "its controller has not seen the change";
  if (wanted.on === "condition") {
    const found = conditionsIn(object.status).find(({ type }) => same(type, wanted.type));
    if (!found) return "it has no such condition";
    if (lags(object, found.observedGeneration ?? null)) return "the condition is about an older generation";
    return same(found.status, wanted.status)
      ? undefined
      : `it is ${found.status}${found.message && `: ${found.message}`}`;
  }
  const values = wanted
    .select(object)
    .flatMap(({ value }) => (value === null ? [] : typeof value === "string" ? value : stringifyJson(value)));
  if (values.length === 0) return "the path matches nothing";
  if (wanted.value === undefined || values.every((value) => value === wanted.value)) return undefined;
  // A text is never cut short here: part of a secret would escape scrubbing.
  const found = values.join(", ");
  return object.kind === "Secret" || found.length > 200 ? "it has another value" : `it is ${found}`;
}
