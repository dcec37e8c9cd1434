// From a query program's default export to plain data.
import { setOwn } from "../resource/json.js";
import { isPlain } from "./keys.js";
import { map, toArray } from "./operators.js";
import { itemsOf } from "./source.js";

export function isSequence(value: unknown): value is AsyncIterable<unknown> | (Iterable<unknown> & object) {
  if (typeof value !== "object" || value === null || value instanceof Map || ArrayBuffer.isView(value)) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value;
}

/** Awaits promises and runs queries at any depth. A Map becomes an object, and a group `{ key, items }`. */
export async function plainData(given: unknown): Promise<unknown> {
  const value = await given;
  if (isSequence(value)) {
    const items = await toArray(map(itemsOf(value), plainData));
    return "key" in value ? { key: await plainData(value.key), items } : items;
  }
  if (!(value instanceof Map) && !isPlain(value)) return value;
  const object = {};
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
    const name = typeof key === "object" ? JSON.stringify(key) : String(key);
    setOwn(object, name, typeof item === "object" ? await plainData(item) : item);
  }
  return object;
}
