import { getOwn, isObject, type JsonObject, setOwn } from "../resource/json.js";
import { isCustom } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { at } from "../resource/path.js";
import { covers, holdsQuantities } from "./covers.js";
import { type FieldSet, isLeaf, itemKeyIn, subset, valueAt } from "./fields/field-set.js";
import { othersFields, ownEntry } from "./fields/managers.js";
import { isNestedDefault } from "./fields/meaning.js";
import { itemKey } from "./list-keys.js";

/** What is known of one place in an object. */
interface Place {
  own?: FieldSet;
  others?: FieldSet;
  /** Its value in each previous manifest. */
  before: unknown[];
  field: string;
  quantities: boolean;
  /** The result goes to the server, which fills in defaults and spells values its own way. */
  verbatim: boolean;
  custom: boolean;
}

function within(place: Place, key: string): Place {
  const field = key.startsWith("f:") ? key.slice(2) : "";
  return {
    own: subset(place.own, key),
    others: subset(place.others, key),
    before: place.before.map((value) => valueAt(value, key)),
    field,
    quantities: place.quantities || holdsQuantities(field),
    verbatim: place.verbatim,
    custom: place.custom,
  };
}

/** Maps that are replaced whole and have no defaults. */
const PLAIN_MAPS = new Set(["selector", "nodeSelector", "matchLabels", "labels", "annotations"]);

const isMember = (set: FieldSet | undefined) => set !== undefined && (isLeaf(set) || "." in set);

/** What is left of a value once kdeploy no longer applies it. A list item stays only for whoever holds the item itself. */
function release(live: unknown, place: Place): unknown {
  const { own, others, field } = place;
  if (!own) return live;
  if (field ? !others : isMember(own) && !isMember(others)) return undefined;
  if (isLeaf(own)) return live;
  const rest = merge(live, Array.isArray(live) ? [] : {}, place);
  // The server turns a map that it has emptied into null, which only a custom resource can keep.
  return place.custom && isEmptyMap(rest) && !isEmptyMap(live) ? null : rest;
}

/** A value that is replaced whole, with the defaults and the spelling that the server gave the live one. */
function replace(live: unknown, wanted: unknown, place: Place): unknown {
  const { before, field, quantities } = place;
  if (place.verbatim) return wanted;
  if (Array.isArray(live) && Array.isArray(wanted)) {
    const match = (list: unknown, item: unknown, index: number) => {
      const nameOf = Array.isArray(list) && itemKey(list, wanted);
      if (nameOf) return list.find((other) => nameOf(other) === nameOf(item));
      const name = at(item, "metadata", "name");
      return name && Array.isArray(list)
        ? list.find((other) => at(other, "metadata", "name") === name)
        : at(list, index);
    };
    return wanted.map((item, index) =>
      replace(match(live, item, index), item, {
        ...place,
        field: "",
        before: before.map((b) => match(b, item, index)),
      }),
    );
  }
  if (!isObject(live) || !isObject(wanted)) {
    // The server leaves out most zero values, but a newly written `false` may well overrule a default of `true`.
    const added = live === undefined && (wanted === "" || wanted === null || before.includes(undefined));
    return covers(live, wanted, quantities) && !added ? live : wanted;
  }
  const known = before.length > 0 ? !place.others && before.every(isObject) : covers(live, wanted, quantities);
  const result: JsonObject = {};
  for (const key of new Set([...Object.keys(live), ...Object.keys(wanted)])) {
    const inner = { ...within(place, `f:${key}`), others: place.others };
    const filledIn = known && inner.before.every((value) => value === undefined);
    const defaulted = !PLAIN_MAPS.has(field) && (filledIn || isNestedDefault(key, live[key]));
    const value = Object.hasOwn(wanted, key)
      ? replace(getOwn(live, key), wanted[key], inner)
      : defaulted
        ? live[key]
        : undefined;
    if (value !== undefined) setOwn(result, key, value);
  }
  return result;
}

function mergeItems(live: unknown[], wanted: unknown[], place: Place, keyOf: (item: unknown) => string): unknown[] {
  const left = new Map(live.map((item) => [keyOf(item), item]));
  const merged = wanted.map((item) => merge(left.get(keyOf(item)), item, within(place, keyOf(item))));
  for (const item of wanted) left.delete(keyOf(item));
  let next = 0;
  for (const item of live) {
    const key = keyOf(item);
    const kept = left.has(key) ? release(item, within(place, key)) : undefined;
    if (kept !== undefined) merged.splice(next++, 0, kept);
    else if (!left.has(key)) next++;
  }
  return merged;
}

function merge(live: unknown, wanted: unknown, place: Place): unknown {
  const { own, others, field } = place;
  const keys = { ...own, ...others };
  if (Array.isArray(live) && Array.isArray(wanted) && itemKeyIn(keys, {}))
    return mergeItems(live, wanted, place, (item) => itemKeyIn(keys, item) ?? "");
  // An empty map that kdeploy applied is a leaf too, so only the maps that are known to be atomic count as such.
  const atomic = (own ?? others) && isLeaf(keys) && (/selector$|Ref$/i.test(field) || !place.before.some(isEmptyMap));
  if (!isObject(live) || !isObject(wanted) || atomic) return replace(live, wanted, place);
  const merged: JsonObject = {};
  for (const key of new Set([...Object.keys(live), ...Object.keys(wanted)])) {
    const [child, inner] = [getOwn(live, key), within(place, `f:${key}`)];
    const value = Object.hasOwn(wanted, key) ? merge(child, wanted[key], inner) : release(child, inner);
    if (value !== undefined) setOwn(merged, key, value);
  }
  return merged;
}

const isEmptyMap = (value: unknown) => isObject(value) && isLeaf(value);

/**
 * Server-side apply, done locally from the live object's field sets. It adds no defaults and checks nothing.
 * `previous` tells a key that the manifest drops from a default, where the field sets do not.
 */
export function simulateApply(
  live: KubeObject,
  body: KubeObject,
  { previous = [], verbatim = false }: { previous?: KubeObject[]; verbatim?: boolean } = {},
): KubeObject {
  const [own, others] = [ownEntry(live)?.fieldsV1, othersFields(live)].map((set) =>
    set && !isLeaf(set) ? set : undefined,
  );
  const root = { own, others, before: previous, field: "", quantities: false, verbatim, custom: isCustom(body) };
  return merge(live, body, root) as KubeObject;
}
