import { hasStatus } from "../cluster/api-error.js";
import type { KubeObject } from "../resource/object.js";
import { type Collection, collection, type Scope } from "./collection.js";
import type { CustomObject, CustomVersion, LiveKinds } from "./kinds.js";
import { Query } from "./query.js";
import { callSite } from "./source.js";

/** The server lists in the byte order of this. */
const positionOf = ({ metadata }: KubeObject) => Buffer.from(`${metadata.namespace ?? ""}/${metadata.name}`);

/** A list expires within minutes. Under a consumer that slow, it starts again and skips what it has given. */
async function* objectsOf({ cluster, api, query }: Collection): AsyncGenerator<KubeObject> {
  let last: Buffer | undefined;
  for (;;) {
    const given = last;
    try {
      for await (const { items } of cluster.pages(api, query)) {
        const fresh = given ? items.filter((item) => positionOf(item).compare(given) > 0) : items;
        const final = fresh.at(-1);
        if (final) last = positionOf(final);
        yield* fresh;
      }
      return;
    } catch (error) {
      if (!hasStatus(error, 410) || last === given) throw error;
    }
  }
}

/** The objects of a built-in kind, read a page at a time as they are needed. */
export function list<V extends keyof LiveKinds, K extends keyof LiveKinds[V] & string>(
  apiVersion: V,
  kind: K,
  ...scope: Scope
): Query<LiveKinds[V][K]>;
/** The objects of any other kind: `list<Certificate>("cert-manager.io/v1", "Certificate")`. */
export function list<T = CustomObject, V extends string = string>(
  apiVersion: CustomVersion<V>,
  kind: string,
  ...scope: Scope
): Query<T>;
export function list(apiVersion: string, kind: string, ...scope: Scope): Query<unknown> {
  const placed = callSite();
  const find = collection(apiVersion, kind, scope);
  return new Query(async function* () {
    try {
      yield* objectsOf(await find());
    } catch (error) {
      throw placed(error);
    }
  });
}
