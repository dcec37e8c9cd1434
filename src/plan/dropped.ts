import { getOwn, stringifyJson } from "../resource/json.js";
import type { FieldSet } from "./fields.js";

/** The part of a value that one key of a field set names. */
function childOf(value: unknown, key: string): unknown {
  const name = key.slice(2);
  if (key.startsWith("f:")) return getOwn(value, name);
  if (!Array.isArray(value)) return undefined;
  if (key.startsWith("v:")) return value.find((item) => stringifyJson(item) === name);
  // A key field that an item leaves out, such as a port's protocol, gets its value from the server.
  const fields = Object.entries(JSON.parse(name));
  return value.find((item) => fields.every(([field, wanted]) => (getOwn(item, field) ?? wanted) === wanted));
}

/**
 * Another manager's set without the fields that kdeploy holds too and that `body` no longer has, so that applying
 * `body` removes them. It is the same set if there are none.
 */
export function withoutDropped(theirs: FieldSet, own: FieldSet | undefined, body: unknown): FieldSet {
  let left = theirs;
  for (const key in theirs) {
    const held = getOwn(own, key) as FieldSet | undefined;
    if (key === "." || !held) continue;
    const [shared, wanted] = [theirs[key] as FieldSet, childOf(body, key)];
    const whole = wanted === undefined && ("." in held || Object.keys(held).length === 0);
    const rest = whole ? {} : withoutDropped(shared, held, wanted);
    if (rest === shared) continue;
    left = { ...left, [key]: rest };
    // An empty set would stand for the field itself.
    if (Object.keys(rest).every((name) => name === "." && wanted === undefined)) delete left[key];
  }
  return left;
}
