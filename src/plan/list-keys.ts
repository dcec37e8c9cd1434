import { getOwn, isObject } from "../resource/json.js";

const CANDIDATES = [
  ["mountPath"],
  ["name"],
  ["containerPort"],
  ["port"],
  ["containerPort", "protocol"],
  ["port", "protocol"],
  ["key"],
  ["host"],
  ["type"],
];

/** Finds the fields that tell the items of these lists apart, and gives the function that names an item by them. */
export function itemKey(...lists: unknown[][]): ((item: unknown) => string) | undefined {
  if (!lists.every((list) => list.every(isObject))) return undefined;
  const part = (item: unknown, field: string) => getOwn(item, field) ?? (field === "protocol" ? "TCP" : undefined);
  for (const fields of CANDIDATES) {
    const nameOf = (item: unknown) => fields.map((field) => `${field}=${part(item, field)}`).join(",");
    const present = (item: unknown) => fields.every((field) => ["string", "number"].includes(typeof part(item, field)));
    if (lists.every((list) => list.every(present) && new Set(list.map(nameOf)).size === list.length)) return nameOf;
  }
  return undefined;
}
