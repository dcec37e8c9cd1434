import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { isKdeployError, messageOf } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";
import { at } from "../resource/path.js";
import { ApiError, hasStatus } from "./api-error.js";
import { type Cluster, type ListQuery, type ObjectList, pathOf } from "./cluster.js";
import type { ApiKind } from "./discovery.js";
import { parseBody } from "./message.js";
import { Unreachable } from "./unreachable.js";
import type { OpenWatch } from "./watch-check.js";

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
/** The server ends a stream after this long, so a longer silence shows a dead stream. Without pings nothing else does. */
const WATCH_SECONDS = { pinged: 30, unpinged: 10 };
/** The server sends what a new stream has missed right after the headers. */
const CATCH_UP_MS = 200;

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

const isTransient = (error: unknown) =>
  !isKdeployError(error) ||
  error instanceof Unreachable ||
  (error instanceof ApiError && (error.transient || error.webhookDown));

/**
 * Follows a collection: ADDED for what is there, SYNCED, then each change, until the signal or the consumer ends it.
 *
 * A cut watch resumes from the last version seen. After a 410 it lists again and sends the difference, deletions
 * included. An account that may list but not watch gets the same events by polling. It outlives any outage once it
 * has listed, and throws only what is permanent, such as a 403 on the LIST. `cluster.contact` knows whether it is
 * current.
 */
export async function* watch(cluster: Cluster, api: ApiKind, options: WatchOptions = {}): AsyncGenerator<WatchEvent> {
  const { namespace, labelSelector, fieldSelector, signal, trim = (object) => object } = options;
  const { client, contact } = cluster;
  const known = new Map<string, KubeObject>();
  const slotOf = ({ metadata }: KubeObject) => `${metadata.namespace}/${metadata.name}`;
  let { from } = options;
  /** Undefined: the next thing to do is to list. */
  let version: string | undefined;
  let mode: "starting" | "watching" | "polling" = "starting";
  let [relist, listing] = [false, false];
  let stream: AbortController | undefined;
  const timeoutSeconds = () => WATCH_SECONDS[client.canPing ? "pinged" : "unpinged"];
  const closeStream = () => stream?.abort();
  const status: OpenWatch = {
    api,
    currentAt: Number.NEGATIVE_INFINITY,
    streaming: false,
    restart(next) {
      relist ||= next === "list" && !listing;
      closeStream();
    },
  };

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

  async function* follow(signal: AbortSignal): AsyncGenerator<WatchEvent> {
    const body = await client.stream({
      path: pathOf(api, namespace),
      query: {
        watch: true,
        allowWatchBookmarks: true,
        resourceVersion: version,
        timeoutSeconds: timeoutSeconds(),
        labelSelector,
        fieldSelector,
      },
      idleMs: (timeoutSeconds() + 5) * 1000,
      signal,
    });
    const currentAt = performance.now();
    // Through setImmediate, so that bytes which arrived while the process was busy are read first.
    let open = true;
    const caughtUp = () => open && Object.assign(status, { currentAt, streaming: true, failure: undefined });
    const timer = setTimeout(() => setImmediate(caughtUp), CATCH_UP_MS);
    try {
      for await (const line of lines(body)) {
        const { type, object: raw } = parseBody(line) as { type: string; object: KubeObject };
        if (type === "ERROR") throw new ApiError(Number(at(raw, "code")), raw);
        version = raw.metadata.resourceVersion;
        if (status.streaming) status.currentAt = performance.now();
        if (type !== "ADDED" && type !== "MODIFIED" && type !== "DELETED") continue;
        const object = trim(raw);
        if (type === "DELETED") known.delete(slotOf(object));
        else known.set(slotOf(object), object);
        yield { type, object };
      }
    } finally {
      clearTimeout(timer);
      open = status.streaming = false;
    }
  }

  signal?.addEventListener("abort", closeStream);
  try {
    while (!signal?.aborted) {
      const began = performance.now();
      if (relist) [version, relist] = [undefined, false];
      [stream, listing] = [undefined, version === undefined && !from];
      try {
        if (version === undefined) {
          const list = from ?? (await cluster.list(api, options));
          if (mode === "starting") mode = "watching";
          contact.watches.add(status);
          yield* reconcile(list);
          if (!from) Object.assign(status, { currentAt: began, failure: undefined });
          [from, listing] = [undefined, false];
          if (mode === "watching") version = list.resourceVersion;
        }
        if (version !== undefined && !relist && !signal?.aborted) {
          stream = new AbortController();
          yield* follow(stream.signal);
        }
      } catch (error) {
        if (signal?.aborted) return;
        if (stream?.signal.aborted) continue;
        client.ended.throwIfAborted();
        status.failure = { reason: messageOf(error), since: status.failure?.since ?? began };
        if (contact.awaitsCredentials) {
          await sleep(POLL_MS, undefined, { signal }).catch(() => {});
          continue;
        }
        if (version === undefined && (mode === "starting" || !isTransient(error))) throw error;
        if (hasStatus(error, 403, 405)) mode = "polling";
        // A LIST either fixes what the server refused, or throws it.
        if (error instanceof ApiError || !isTransient(error)) version = undefined;
        // The server would have ended the stream by now, so something on the way holds back its events.
        if (stream && !contact.problem && performance.now() - began > timeoutSeconds() * 1000) relist = true;
      }
      const pause = mode === "polling" ? POLL_MS : began + 250 - performance.now();
      if (pause > 0) await sleep(pause, undefined, { signal }).catch(() => {});
    }
  } finally {
    signal?.removeEventListener("abort", closeStream);
    contact.watches.delete(status);
  }
}
