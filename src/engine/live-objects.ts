import { hasStatus } from "../cluster/api-error.js";
import type { ApiKind, Discovery } from "../cluster/discovery.js";
import { groupKind, groupOf, identityOf, keyOf } from "../resource/identity.js";
import { PART_OF } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import { membershipOf, type Session } from "./session.js";
import type { Listing } from "./wait/contract.js";

/** The version at which to read an object now: its own if that is served, else the preferred one. */
export function readableKind(discovery: Discovery, { apiVersion, kind }: KubeObject): ApiKind | undefined {
  return discovery.find(apiVersion, kind) ?? discovery.preferred(groupOf(apiVersion), kind);
}

export function selectorOf(session: Pick<Session, "state">): string {
  return `${PART_OF}=${membershipOf(session).id}`;
}

/** The live objects that carry the stack's label: one LIST for each kind and namespace. */
export class LiveObjects {
  readonly listings: Listing[] = [];
  readonly #live = new Map<string, KubeObject>();

  /** `wanted` come first: where an object is listed at two versions, it is kept at the version wanted. */
  static async take(
    session: Pick<Session, "cluster" | "state">,
    wanted: KubeObject[],
    recorded: KubeObject[],
  ): Promise<LiveObjects> {
    const discovery = await session.cluster.discovery();
    const collections = new Map<string, { api: ApiKind; namespace: string }>();
    const covered = new Set<string>();
    const versions = new Map<string, string>();
    for (const [index, manifest] of [...wanted, ...recorded].entries()) {
      const api = readableKind(discovery, manifest);
      const namespace = manifest.metadata.namespace ?? "";
      if (!api || (index >= wanted.length && covered.has(`${groupKind(api)} ${namespace}`))) continue;
      covered.add(`${groupKind(api)} ${namespace}`);
      collections.set(`${api.apiVersion} ${api.kind} ${namespace}`, { api, namespace });
      if (index < wanted.length) versions.set(keyOf(identityOf(manifest)), api.apiVersion);
    }

    const liveObjects = new LiveObjects();
    const list = async ({ api, namespace }: { api: ApiKind; namespace: string }) => {
      try {
        const listed = await session.cluster.list(api, { namespace, labelSelector: selectorOf(session) });
        liveObjects.listings.push({ ...listed, api, namespace });
        for (const object of listed.items) {
          const key = keyOf(identityOf(object));
          if ((versions.get(key) ?? api.apiVersion) === api.apiVersion) liveObjects.#live.set(key, object);
        }
      } catch (error) {
        // Whoever misses an object here asks for it by name, and learns more.
        if (!hasStatus(error, 403, 404, 405)) throw error;
      }
    };
    await Promise.all([...collections.values()].map(list));
    return liveObjects;
  }

  get(key: string): KubeObject | undefined {
    return this.#live.get(key);
  }

  entries(): Iterable<[string, KubeObject]> {
    return this.#live.entries();
  }
}
