import { getOwn } from "../../resource/json.js";
import { type FieldSet, valueAt } from "./field-set.js";

/**
 * Another manager's set without the fields that kdeploy holds too and that `body` no longer has, so that applying
 * `body` removes them. It is the same set if there are none.
 */
export function withoutDropped(theirs: FieldSet, own: FieldSet | undefined, body: unknown): FieldSet {
  let left = theirs;
  for (const key in theirs) {
    const held = getOwn(own, key) as FieldSet | undefined;
    if (key === "." || !held) continue;
    const [shared, wanted] = [theirs[key] as FieldSet, valueAt(body, key)];
    const whole = wanted === undefined && ("." in held || Object.keys(held).length === 0);
    const rest = whole ? {} : withoutDropped(shared, held, wanted);
    if (rest === shared) continue;
    left = { ...left, [key]: rest };
    // An empty set would stand for the field itself.
    if (Object.keys(rest).every((name) => name === "." && wanted === undefined)) delete left[key];
  }
  return left;
}
