import { watch as follow } from "../cluster/watch.js";
import { collection, type Scope } from "./collection.js";
import { stoppable } from "./connection.js";
import type { CustomObject, CustomVersion, LiveKinds } from "./kinds.js";
import { Query } from "./query.js";
import { callSite } from "./source.js";

export interface WatchEvent<T> {
  type: "ADDED" | "MODIFIED" | "DELETED";
  object: T;
}

/** The events, and SYNCED whenever those so far make up the whole collection. */
type Feed<T> = (signal?: AbortSignal) => AsyncIterable<WatchEvent<T> | { type: "SYNCED" }>;

export const FEED: unique symbol = Symbol.for("kdeploy.query.feed");

/** ADDED for each object that is there, and then each change, until `break` or Ctrl-C. */
export class Watch<T> extends Query<WatchEvent<T>> {
  readonly [FEED]: Feed<T>;

  constructor(feed: Feed<T>) {
    super(async function* () {
      for await (const event of feed()) if (event.type !== "SYNCED") yield event;
    }, true);
    this[FEED] = feed;
  }
}

/** Follows a built-in kind, through disconnections and restarts of the server. */
export function watch<V extends keyof LiveKinds, K extends keyof LiveKinds[V] & string>(
  apiVersion: V,
  kind: K,
  ...scope: Scope
): Watch<LiveKinds[V][K]>;
/** Follows any other kind. */
export function watch<T = CustomObject, V extends string = string>(
  apiVersion: CustomVersion<V>,
  kind: string,
  ...scope: Scope
): Watch<T>;
export function watch(apiVersion: string, kind: string, ...scope: Scope): Watch<unknown> {
  const placed = callSite();
  const find = collection(apiVersion, kind, scope);
  return new Watch(async function* (closed) {
    try {
      const { cluster, api, query } = await find();
      const { signal, stop } = stoppable(query.signal, closed);
      try {
        yield* follow(cluster, api, { ...query, signal });
      } finally {
        stop();
      }
    } catch (error) {
      throw placed(error);
    }
  });
}
