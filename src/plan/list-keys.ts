import { getOwn, isObject } from "../resource/json.js";
import { at, type Path } from "../resource/path.js";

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

/** Finds a path of one object in another, following list items by their keys. An item that is not there gets -1. */
export function sameItemIn(target: unknown, source: unknown, path: Path): Path {
  const result: (string | number)[] = [];
  for (const [depth, step] of path.entries()) {
    const [from, to] = [at(source, ...path.slice(0, depth)), at(target, ...result)];
    const nameOf = Array.isArray(from) && Array.isArray(to) && itemKey(from, to);
    result.push(nameOf ? to.findIndex((item) => nameOf(item) === nameOf(from[Number(step)])) : step);
  }
  return result;
}
