import { deepEqual, getOwn, isObject, type JsonObject } from "../resource/json.js";
import { LAST_APPLIED, PART_OF, STACK_ANNOTATION } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import { appendKey } from "../resource/path.js";
import { SECRET } from "../resource/secrets.js";
import { itemKey } from "./list-keys.js";
import { FORMER_SECRET, type Marked, maskPair } from "./mask.js";
import type { Change } from "./plan.js";
import { CONTENT_REVISION } from "./restart.js";

const SERVER_METADATA = ["uid", "resourceVersion", "generation", "creationTimestamp", "managedFields", "selfLink"];
const BOOKKEEPING = [
  PART_OF,
  STACK_ANNOTATION,
  LAST_APPLIED,
  CONTENT_REVISION,
  "deprecated.daemonset.template.generation",
];
/** Maps that are shown key by key even when they come or go as a whole. */
const FLAT = /(^|\.)(labels|annotations|data|binaryData)$/;

function omit(object: object | undefined, keys: string[]): JsonObject {
  return Object.fromEntries(Object.entries(object ?? {}).filter(([key]) => !keys.includes(key)));
}

/** An object without its status, and without what the server and kdeploy keep in it for themselves. */
export function content(object: KubeObject): JsonObject {
  const { labels, annotations } = object.metadata;
  const metadata = {
    ...omit(object.metadata, SERVER_METADATA),
    labels: omit(labels, BOOKKEEPING),
    annotations: omit(annotations, BOOKKEEPING),
  };
  return { ...omit(object, ["apiVersion", "status"]), metadata };
}

function shown(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(shown);
  if (isObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shown(item)]));
  return value === FORMER_SECRET ? SECRET : value;
}

function* walk(path: string, before: unknown, after: unknown): Generator<Change> {
  if (deepEqual(before, after)) return;
  const [left, right] = FLAT.test(path) ? [before ?? {}, after ?? {}] : [before, after];
  if (isObject(left) && isObject(right)) {
    for (const key of new Set([...Object.keys(left), ...Object.keys(right)])) {
      yield* walk(appendKey(path, key), getOwn(left, key), getOwn(right, key));
    }
    return;
  }
  const [olds = [], news = []] = [before, after];
  if (Array.isArray(olds) && Array.isArray(news) && olds.length + news.length > 0) {
    const nameOf = itemKey(olds, news);
    if (nameOf) {
      const [was, is] = [
        new Map(olds.map((item) => [nameOf(item), item])),
        new Map(news.map((item) => [nameOf(item), item])),
      ];
      for (const name of new Set([...was.keys(), ...is.keys()]))
        yield* walk(`${path}[${name}]`, was.get(name), is.get(name));
      const [oldOrder, newOrder] = [
        [...was.keys()].filter((name) => is.has(name)),
        [...is.keys()].filter((name) => was.has(name)),
      ];
      if (!deepEqual(oldOrder, newOrder)) yield { path: `${path} (order)`, before: oldOrder, after: newOrder };
      return;
    }
    if (olds.length === news.length && olds.every(isObject)) {
      for (const index of olds.keys()) yield* walk(`${path}[${index}]`, olds[index], news[index]);
      return;
    }
  }
  yield {
    path,
    ...(before !== undefined && { before: shown(before) }),
    ...(after !== undefined && { after: shown(after) }),
  };
}

/** The field-level changes between two forms of an object. No secret value leaves this function. */
export function diffObjects(before: KubeObject, after: KubeObject, marks: Marked[]): Change[] {
  const [left, right] = maskPair(before, after, marks);
  return [...walk("", content(left), content(right))];
}
