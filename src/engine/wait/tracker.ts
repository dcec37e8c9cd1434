import { setTimeout as sleep } from "node:timers/promises";
import { ApiError } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import type { Listing } from "./contract.js";
import { Informer, type ReadScope } from "./informer.js";

export interface Follower {
  /** A state newer than any before, of the object with the same UID. */
  update(object: KubeObject): void;
  gone(): void;
  /** The account may neither list nor get it. */
  unreadable(error: ApiError): void;
}

interface Following {
  object: KubeObject;
  follower: Follower;
  active: boolean;
  polling?: boolean;
}

interface Collection {
  api: ApiKind;
  informer: Informer;
  /** Whether it has been listed since the run began, so that an object may have come and gone unseen. */
  gapped: boolean;
  /** By UID. A deleted object stays, for a wait that begins after the deletion. */
  seen: Map<string, { object: KubeObject; deleted: boolean }>;
  followers: Map<string, Set<Following>>;
}

const POLL_MS = 1000;

/** Whether `a` is a later state of an object than `b`. Aggregated APIs need not number their versions. */
export function isNewer(a: KubeObject, b: KubeObject): boolean {
  const [left = "", right = ""] = [a.metadata.resourceVersion, b.metadata.resourceVersion];
  if (/^\d+$/.test(left) && /^\d+$/.test(right)) return BigInt(left) > BigInt(right);
  return (left !== right || left === "") && (a.metadata.generation ?? 0) >= (b.metadata.generation ?? 0);
}

const uidOf = (object: KubeObject) => object.metadata.uid ?? object.metadata.name;

/** Follows single objects: the stack's on one watch for each kind and namespace, any other on a watch of its own. */
export class Tracker {
  readonly #collections = new Map<string, Collection>();

  constructor(
    private readonly scope: ReadScope,
    private readonly selector: string,
    private readonly listings: Listing[],
  ) {}

  /** Once this resolves, no change to a member of this kind is missed. */
  prepare(api: ApiKind, namespace: string): Promise<void> {
    return this.#collection(api, namespace).informer.loaded;
  }

  /** Returns the function that stops following. The follower is never called before that. */
  follow(api: ApiKind, object: KubeObject, follower: Follower): () => void {
    const { namespace = "", name, labels } = object.metadata;
    const labelled = this.selector.split(",").every((term) => {
      const [key = "", value] = term.split(/==?/);
      return labels?.[key] === value;
    });
    const collection = this.#collection(api, namespace, labelled ? undefined : name);
    const following: Following = { object, follower, active: true };
    const followers = getOrCreate(collection.followers, uidOf(object), () => new Set());
    followers.add(following);
    queueMicrotask(() => {
      const seen = collection.seen.get(uidOf(object));
      if (seen) this.#deliver(collection, following, seen.object, seen.deleted);
      if (collection.informer.state === "forbidden") void this.#poll(api, following, Infinity);
      else if (!seen && collection.gapped) this.#getIfUnseen(collection, following);
    });
    return () => {
      following.active = false;
      followers.delete(following);
      if (followers.size === 0) collection.followers.delete(uidOf(object));
    };
  }

  #collection(api: ApiKind, namespace: string, name?: string): Collection {
    return getOrCreate(this.#collections, [api.apiVersion, api.kind, namespace, name].join(" "), () => {
      const from = this.listings.find(
        (list) => list.api.apiVersion === api.apiVersion && list.api.kind === api.kind && list.namespace === namespace,
      );
      const query = name
        ? { fieldSelector: `metadata.name=${name.replace(/[\\,=]/g, "\\$&")}` }
        : { labelSelector: this.selector, from: from?.resourceVersion ? from : undefined };
      let lists = 0;
      const informer: Informer = new Informer(
        this.scope,
        api,
        { namespace, ...query },
        {
          change: (object, deleted) => {
            collection.seen.set(uidOf(object), { object, deleted });
            for (const following of collection.followers.get(uidOf(object)) ?? []) {
              this.#deliver(collection, following, object, deleted);
            }
          },
          settled: () => {
            collection.gapped = !query.from || ++lists > 1;
            for (const [uid, followers] of collection.followers) {
              for (const following of followers) {
                if (informer.state === "forbidden") void this.#poll(api, following, Infinity);
                else if (collection.gapped && !collection.seen.has(uid)) void this.#poll(api, following, 1);
              }
            }
          },
        },
      );
      const collection: Collection = { api, informer, gapped: false, seen: new Map(), followers: new Map() };
      return collection;
    });
  }

  #deliver({ api }: Collection, following: Following, object: KubeObject, deleted: boolean): void {
    if (!following.active) return;
    // A DELETED event older than the followed state only means that the object lost the stack's label for a while.
    const stale = isNewer(following.object, object);
    this.#advance(following, object);
    if (deleted && stale) void this.#poll(api, following, 1);
    else if (deleted && following.active) following.follower.gone();
  }

  #advance(following: Following, object: KubeObject): void {
    if (!following.active || !isNewer(object, following.object)) return;
    following.object = object;
    following.follower.update(object);
  }

  /** Asks by name for an object that the watch still has not shown after a moment. */
  #getIfUnseen(collection: Collection, following: Following): void {
    const check = () => collection.seen.has(uidOf(following.object)) || this.#poll(collection.api, following, 1);
    setTimeout(check, 2 * POLL_MS).unref();
  }

  async #poll(api: ApiKind, following: Following, times: number): Promise<void> {
    if (following.polling) return;
    following.polling = times > 1;
    const { cluster, signal } = this.scope;
    for (let left = times; following.active && !signal.aborted; ) {
      try {
        const object = await cluster.get(api, following.object.metadata, { signal });
        if (object && uidOf(object) === uidOf(following.object)) this.#advance(following, object);
        else if (following.active) following.follower.gone();
        if (--left === 0) return;
      } catch (error) {
        if (error instanceof ApiError && error.forbidden && following.active) following.follower.unreadable(error);
      }
      await sleep(POLL_MS, undefined, { signal }).catch(() => {});
    }
  }
}
