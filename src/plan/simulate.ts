import { getOwn, isObject, type JsonObject, setOwn, stringifyJson } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { covers, holdsQuantities } from "./covers.js";
import { type FieldSet, othersFields, ownEntry } from "./fields.js";

/** Who holds one place in an object. */
interface Holders {
  own?: FieldSet;
  others?: FieldSet;
}

const within = ({ own, others }: Holders, key: string): Holders => ({
  own: getOwn(own, key) as FieldSet | undefined,
  others: getOwn(others, key) as FieldSet | undefined,
});

const isLeaf = (set: FieldSet) => Object.keys(set).length === 0;
/** Maps that are replaced whole and have no defaults. */
const PLAIN_MAPS = new Set(["selector", "nodeSelector"]);

/** How the server names a list's items, learnt from the field sets; undefined for a list that is replaced whole. */
function itemNamer({ own, others }: Holders): ((item: unknown) => string) | undefined {
  const sample = Object.keys({ ...own, ...others }).find((key) => /^[kv]:/.test(key));
  if (!sample) return undefined;
  if (sample.startsWith("v:")) return (item) => `v:${stringifyJson(item)}`;
  const fields = Object.keys(JSON.parse(sample.slice(2)));
  const value = (item: unknown, field: string) => getOwn(item, field) ?? (field === "protocol" ? "TCP" : undefined);
  return (item) => `k:${stringifyJson(Object.fromEntries(fields.map((field) => [field, value(item, field)])))}`;
}

/** What is left of a value once kdeploy no longer applies it. */
function release(live: unknown, holders: Holders): unknown {
  const { own, others } = holders;
  if (!own) return live;
  if (!others && (isLeaf(own) || "." in own)) return undefined;
  if (isLeaf(own)) return live;
  const left = merge(live, Array.isArray(live) ? [] : {}, holders, "");
  return !others && typeof left === "object" && Object.keys(left ?? {}).length === 0 ? undefined : left;
}

function merge(live: unknown, wanted: unknown, holders: Holders, field: string, quantities = false): unknown {
  const nameOf = Array.isArray(live) && Array.isArray(wanted) && itemNamer(holders);
  if (nameOf) {
    const left = new Map(live.map((item) => [nameOf(item), item]));
    const merged = wanted.map((item) =>
      merge(left.get(nameOf(item)), item, within(holders, nameOf(item)), "", quantities),
    );
    for (const item of wanted) left.delete(nameOf(item));
    for (const [index, item] of live.entries()) {
      const itemHolders = within(holders, nameOf(item));
      if (left.has(nameOf(item)) && (!itemHolders.own || itemHolders.others)) merged.splice(index, 0, item);
    }
    return merged;
  }
  const whole = holders.own && isLeaf(holders.own);
  if (!isObject(live) || !isObject(wanted) || whole) {
    return !PLAIN_MAPS.has(field) && covers(live, wanted, quantities) && (live !== undefined || wanted !== "")
      ? live
      : wanted;
  }
  const merged: JsonObject = {};
  for (const key of new Set([...Object.keys(live), ...Object.keys(wanted)])) {
    const [child, childHolders] = [getOwn(live, key), within(holders, `f:${key}`)];
    const value = Object.hasOwn(wanted, key)
      ? merge(child, wanted[key], childHolders, key, quantities || holdsQuantities(key))
      : release(child, childHolders);
    if (value !== undefined) setOwn(merged, key, value);
  }
  return merged;
}

/** Server-side apply, done locally from the live object's field sets. It adds no defaults and checks nothing. */
export function simulateApply(live: KubeObject, body: KubeObject): KubeObject {
  const own = ownEntry(live)?.fieldsV1;
  return merge(
    live,
    body,
    { own: own && !isLeaf(own) ? own : undefined, others: othersFields(live) },
    "",
  ) as KubeObject;
}
