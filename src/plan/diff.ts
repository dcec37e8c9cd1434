import { MANAGED_BY, RELEASE_NAME, RELEASE_NAMESPACE } from "../resource/helm-record.js";
import { deepEqual, isObject, type JsonObject } from "../resource/json.js";
import { compilePath } from "../resource/jsonpath.js";
import { LAST_APPLIED, PART_OF, STACK_ANNOTATION } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import { appendKey, at, type Path, withValue } from "../resource/path.js";
import { SECRET } from "../resource/secret-marks.js";
import { mayStay } from "./fields/by-hand.js";
import { type ChangePlace, driftTest } from "./fields/drift.js";
import { fieldPathIn } from "./fields/field-set.js";
import { allFields, lastWriterOf } from "./fields/managers.js";
import { itemKey } from "./list-keys.js";
import { FORMER_SECRET, maskPair } from "./mask.js";
import type { Change, DriftedField } from "./plan.js";
import { CONTENT_REVISION, KEY_REVISIONS } from "./restart.js";

const SERVER_METADATA = ["uid", "resourceVersion", "generation", "creationTimestamp", "managedFields", "selfLink"];
const BOOKKEEPING = [
  PART_OF,
  STACK_ANNOTATION,
  RELEASE_NAME,
  RELEASE_NAMESPACE,
  LAST_APPLIED,
  CONTENT_REVISION,
  KEY_REVISIONS,
  "deprecated.daemonset.template.generation",
];
/** Maps that are shown key by key even when they come or go as a whole. */
const FLAT = /(^|\.)(labels|annotations|data|binaryData)$/;

function omit(object: object | undefined, keys: string[]): JsonObject {
  return Object.fromEntries(Object.entries(object ?? {}).filter(([key]) => !keys.includes(key)));
}

/** An object without its status, and without what the server, kdeploy and Helm keep in it for themselves. */
export function content(object: KubeObject): JsonObject {
  const { labels, annotations } = object.metadata;
  const metadata = {
    ...omit(object.metadata, SERVER_METADATA),
    labels: omit(labels, labels?.[MANAGED_BY] === "Helm" ? [...BOOKKEEPING, MANAGED_BY] : BOOKKEEPING),
    annotations: omit(annotations, BOOKKEEPING),
  };
  return { ...omit(object, ["apiVersion", "status"]), metadata };
}

function shown(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(shown);
  if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shown(item)]));
  return value === FORMER_SECRET ? SECRET : value;
}

/** One side of a comparison: a value and its place in its object. */
interface Side {
  value: unknown;
  path: Path;
}

type Found = { change: Change; place: ChangePlace };

const child = ({ value, path }: Side, step: string | number): Side => ({
  value: at(value, step),
  path: [...path, step],
});

function* walk(path: string, old: Side, next: Side): Generator<Found> {
  const [before, after] = [old.value, next.value];
  if (deepEqual(before, after)) return;
  const [left, right] = FLAT.test(path) ? [before ?? {}, after ?? {}] : [before, after];
  if (isObject(left) && isObject(right)) {
    for (const key of new Set([...Object.keys(left), ...Object.keys(right)])) {
      yield* walk(appendKey(path, key), child(old, key), child(next, key));
    }
    return;
  }
  const [olds = [], news = []] = [before, after];
  if (Array.isArray(olds) && Array.isArray(news) && olds.length + news.length > 0) {
    const nameOf = itemKey(olds, news);
    if (nameOf) {
      const [was, is] = [olds, news].map((list) => new Map(list.map((item, index) => [nameOf(item), index]))) as [
        Map<string, number>,
        Map<string, number>,
      ];
      for (const name of new Set([...was.keys(), ...is.keys()]))
        yield* walk(`${path}[${name}]`, child(old, was.get(name) ?? -1), child(next, is.get(name) ?? -1));
      const [oldOrder, newOrder] = [
        [...was.keys()].filter((name) => is.has(name)),
        [...is.keys()].filter((name) => was.has(name)),
      ];
      if (!deepEqual(oldOrder, newOrder))
        yield { change: { path: `${path} (order)`, before: oldOrder, after: newOrder }, place: {} };
      return;
    }
    if (olds.length === news.length && olds.every(isObject)) {
      for (const index of olds.keys()) yield* walk(`${path}[${index}]`, child(old, index), child(next, index));
      return;
    }
  }
  yield {
    change: {
      path,
      ...(before !== undefined && { before: shown(before) }),
      ...(after !== undefined && { after: shown(after) }),
    },
    place: { before: before === undefined ? undefined : old.path, after: after === undefined ? undefined : next.path },
  };
}

/** Both sides with stand-ins at these paths, which still differ wherever the values did. */
function hidePair(expressions: string[], before: JsonObject, after: JsonObject): [JsonObject, JsonObject] {
  const paths = expressions
    // The server keeps a Secret's `stringData` as `data`.
    .flatMap((one) => (after.kind === "Secret" ? [one, one.replace(/^\.?stringData/, "data")] : one))
    .map((one) => compilePath(one))
    .flatMap((select) => [...select(before), ...select(after)].map(({ path }) => path))
    .filter((path) => !deepEqual(at(before, ...path), at(after, ...path)));
  const hide = (object: JsonObject, text: string) =>
    paths.reduce((rest, path) => (at(rest, ...path) === undefined ? rest : withValue(rest, path, text)), object);
  return [hide(before, "(hidden)"), hide(after, "(hidden, changed)")];
}

/**
 * The field-level changes between two forms of an object. No secret value leaves this function: `manifests` are
 * those that either form may come from. With `applied`, the manifest that `before` was last applied from, the changes
 * that undo somebody else's are marked as drift. `hidden`: the paths of `hideDiffs`.
 */
export function diffObjects(
  before: KubeObject,
  after: KubeObject,
  manifests: KubeObject[],
  applied?: KubeObject,
  hidden: string[] = [],
): Change[] {
  const found = locatedChanges(before, after, manifests, hidden);
  const isDrift = applied && found.length > 0 ? driftTest(applied, before, after) : undefined;
  return found.map(({ change, place }) => (isDrift?.(place) ? { ...change, drift: true } : change));
}

/** With their secret values, so never to be shown. Two masked changes of one field look alike, whatever their values. */
export function unmaskedChanges(before: KubeObject, after: KubeObject): Change[] {
  const found = walk("", { value: content(before), path: [] }, { value: content(after), path: [] });
  return [...found].map(({ change }) => change);
}

function locatedChanges(before: KubeObject, after: KubeObject, manifests: KubeObject[], hidden: string[]): Found[] {
  const masked = maskPair(before, after, manifests);
  const [left, right] = hidePair(hidden, content(masked[0]), content(masked[1]));
  return [...walk("", { value: left, path: [] }, { value: right, path: [] })];
}

/** What others have done to an object since `applied` was applied, masked likewise. `restored`: with that undone. */
export function driftBetween(
  live: KubeObject,
  restored: KubeObject,
  manifests: KubeObject[],
  applied: KubeObject,
  hidden: string[] = [],
): DriftedField[] {
  if (deepEqual(live, restored)) return [];
  const isDrift = driftTest(applied, live, restored);
  return locatedChanges(live, restored, manifests, hidden).flatMap(({ change: { path, before, after }, place }) => {
    const keys = place.before && fieldPathIn(allFields(live), live, place.before);
    if (!isDrift(place) || (keys && after === undefined && mayStay(keys, before))) return [];
    return { path, before: after, after: before, manager: keys && lastWriterOf(live, keys) };
  });
}
