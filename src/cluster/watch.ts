import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { isKdeployError } from "../resource/errors.js";
import { parseJson } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at } from "../resource/path.js";
import { ApiError, hasStatus } from "./api-error.js";
import { Unreachable } from "./client.js";
import { type Cluster, type ListQuery, type ObjectList, pathOf } from "./cluster.js";
import type { ApiKind } from "./discovery.js";

export type WatchEvent =
  | { type: "ADDED" | "MODIFIED" | "DELETED"; object: KubeObject }
  /** Sent after each LIST's events: what has been sent so far is now the whole collection. */
  | { type: "SYNCED" };

export interface WatchOptions extends ListQuery {
  /** A LIST with the same query, to go on from. */
  from?: ObjectList;
  /** Cuts each object down before it is kept and sent. It must keep name, namespace, uid and resourceVersion. */
  trim?(object: KubeObject): KubeObject;
}

const POLL_MS = 1000;
const WATCH_SECONDS = 60;

/** A stream's lines. A last line with no newline is given only if `partial` is set. */
export async function* lines(stream: Readable, partial = false): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of stream.setEncoding("utf8")) {
    const parts = (chunk as string).split("\n");
    parts[0] = rest + parts[0];
    rest = parts.pop() ?? "";
    yield* parts;
  }
  if (partial && rest) yield rest;
}

/**
 * Follows a collection: ADDED for what is there, SYNCED, then each change, until the signal or the consumer ends it.
 *
 * A cut watch resumes from the last version seen. After a 410 it lists again and sends the difference, deletions
 * included. An account that may list but not watch gets the same events by polling. It outlives any outage once it
 * has listed, and throws only what cannot pass, such as a 403 on the LIST.
 */
export async function* watch(cluster: Cluster, api: ApiKind, options: WatchOptions = {}): AsyncGenerator<WatchEvent> {
  const { namespace, labelSelector, fieldSelector, signal, trim = (object) => object } = options;
  const known = new Map<string, KubeObject>();
  const slotOf = ({ metadata }: KubeObject) => `${metadata.namespace}/${metadata.name}`;
  let { from } = options;
  /** Undefined: the next thing to do is to list. */
  let version: string | undefined;
  let mode: "starting" | "watching" | "polling" = "starting";

  function* reconcile(list: ObjectList): Generator<WatchEvent> {
    const listed = new Map(list.items.map((object) => [slotOf(object), trim(object)]));
    for (const [slot, object] of known) {
      if (listed.has(slot) && listed.get(slot)?.metadata.uid === object.metadata.uid) continue;
      known.delete(slot);
      yield { type: "DELETED", object };
    }
    for (const [slot, object] of listed) {
      const before = known.get(slot);
      known.set(slot, object);
      if (!before) yield { type: "ADDED", object };
      else if (before.metadata.resourceVersion !== object.metadata.resourceVersion) yield { type: "MODIFIED", object };
    }
    yield { type: "SYNCED" };
  }

  async function* follow(): AsyncGenerator<WatchEvent> {
    const stream = await cluster.client.stream({
      path: pathOf(api, namespace),
      query: {
        watch: true,
        allowWatchBookmarks: true,
        resourceVersion: version,
        timeoutSeconds: WATCH_SECONDS,
        labelSelector,
        fieldSelector,
      },
      idleMs: (WATCH_SECONDS + 15) * 1000,
      signal,
    });
    for await (const line of lines(stream)) {
      const { type, object: raw } = parseJson(line) as { type: string; object: KubeObject };
      if (type === "ERROR") throw new ApiError(Number(at(raw, "code")), raw);
      version = raw.metadata.resourceVersion;
      if (type !== "ADDED" && type !== "MODIFIED" && type !== "DELETED") continue;
      const object = trim(raw);
      if (type === "DELETED") known.delete(slotOf(object));
      else known.set(slotOf(object), object);
      yield { type, object };
    }
  }

  while (!signal?.aborted) {
    const began = Date.now();
    try {
      if (version === undefined) {
        const list = from ?? (await cluster.list(api, options));
        from = undefined;
        if (mode === "starting") mode = "watching";
        yield* reconcile(list);
        if (mode === "watching") version = list.resourceVersion;
      }
      if (version !== undefined) yield* follow();
    } catch (error) {
      if (signal?.aborted) return;
      const passing =
        !isKdeployError(error) ||
        error instanceof Unreachable ||
        (error instanceof ApiError && (error.transient || error.webhookDown));
      if (version === undefined && (mode === "starting" || !passing)) throw error;
      if (hasStatus(error, 403, 405)) mode = "polling";
      // A LIST either mends what the server refused, or throws it.
      if (error instanceof ApiError || !passing) version = undefined;
    }
    const pause = mode === "polling" ? POLL_MS : began + 250 - Date.now();
    if (pause > 0) await sleep(pause, undefined, { signal }).catch(() => {});
  }
}
