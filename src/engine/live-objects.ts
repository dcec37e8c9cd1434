import { ApiError, ignoring } from "../cluster/api-error.js";
import type { ApiKind, Discovery } from "../cluster/discovery.js";
import { groupKind, groupOf, identityOf, keyOf, parseKey } from "../resource/identity.js";
import { PART_OF } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import type { StateDocument } from "../state/document.js";
import type { StackView } from "./session.js";
import { membershipOf } from "./session.js";
import type { Listing } from "./wait/contract.js";

export const UNCONVERTIBLE = "it cannot be read while its conversion webhook is down";

/** The version at which to read an object now: its own if that is served, else the preferred one. */
export function readableKind(discovery: Discovery, { apiVersion, kind }: KubeObject): ApiKind | undefined {
  return discovery.find(apiVersion, kind) ?? discovery.preferred(groupOf(apiVersion), kind);
}

export function selectorOf(view: Pick<StackView, "address">): string {
  return `${PART_OF}=${membershipOf(view).id}`;
}

type Collection = { api: ApiKind; namespace: string };
/** A collection that cannot be listed while its conversion webhook is down. */
type Unconvertible = { unconvertible: ApiKind };
type Listed = Listing | Unconvertible | undefined;
type Reader = Pick<StackView, "cluster" | "address">;

/** The collections that hold these objects. A kind that is wanted is not also listed at a version that is recorded. */
function collectionsOf(discovery: Discovery, wanted: KubeObject[], recorded: KubeObject[]): Map<string, Collection> {
  const collections = new Map<string, Collection>();
  const covered = new Set<string>();
  for (const [index, manifest] of [...wanted, ...recorded].entries()) {
    const api = readableKind(discovery, manifest);
    const namespace = manifest.metadata.namespace ?? "";
    if (!api || (index >= wanted.length && covered.has(`${groupKind(api)} ${namespace}`))) continue;
    covered.add(`${groupKind(api)} ${namespace}`);
    collections.set(`${api.apiVersion} ${api.kind} ${namespace}`, { api, namespace });
  }
  return collections;
}

async function list(view: Reader, { api, namespace }: Collection): Promise<Listed> {
  const query = { namespace, labelSelector: selectorOf(view) };
  try {
    return { ...(await view.cluster.list(api, query)), api, namespace };
  } catch (error) {
    if (error instanceof ApiError && error.webhookDown) return { unconvertible: api };
    // Whoever misses an object here asks for it by name, and learns more.
    return ignoring(403, 404, 405)(error);
  }
}

/** An input that takes longer than this to load is compared with new lists. */
const FRESH_MS = 3000;

/** Lists the collections that the state records, while the input is still being loaded. */
export class EarlyLists {
  readonly #began = Date.now();
  readonly #lists = new Map<string, Promise<Listed>>();

  constructor(view: Reader, { objects }: StateDocument) {
    const recorded = Object.values(objects).map(({ manifest }) => manifest);
    const start = (discovery: Discovery) => {
      for (const [name, collection] of collectionsOf(discovery, [], recorded)) {
        const listing = list(view, collection);
        listing.catch(() => {});
        this.#lists.set(name, listing);
      }
    };
    // A failure is reported by `LiveObjects.take`, which makes the same calls.
    view.cluster.discovery().then(start, () => {});
  }

  get(name: string): Promise<Listed> | undefined {
    return Date.now() - this.#began < FRESH_MS ? this.#lists.get(name) : undefined;
  }
}

/** The live objects that carry the stack's label: one LIST for each kind and namespace. */
export class LiveObjects {
  readonly listings: Listing[] = [];
  readonly #live = new Map<string, KubeObject>();
  readonly #unconvertible = new Set<string>();

  /** `wanted` come first: where an object is listed at two versions, it is kept at the version wanted. */
  static async take(
    view: Reader,
    wanted: KubeObject[],
    recorded: KubeObject[],
    early?: EarlyLists,
  ): Promise<LiveObjects> {
    const discovery = await view.cluster.discovery();
    const listings = await Promise.all(
      [...collectionsOf(discovery, wanted, recorded)].map(([name, one]) => early?.get(name) ?? list(view, one)),
    );
    const versions = new Map(
      wanted.map((manifest) => [keyOf(identityOf(manifest)), readableKind(discovery, manifest)?.apiVersion]),
    );
    const liveObjects = new LiveObjects();
    for (const listing of listings) {
      if (listing && "unconvertible" in listing) liveObjects.#unconvertible.add(groupKind(listing.unconvertible));
      if (!listing || "unconvertible" in listing) continue;
      liveObjects.listings.push(listing);
      const { apiVersion } = listing.api;
      for (const object of listing.items) {
        const key = keyOf(identityOf(object));
        if ((versions.get(key) ?? apiVersion) === apiVersion) liveObjects.#live.set(key, object);
      }
    }
    return liveObjects;
  }

  get(key: string): KubeObject | undefined {
    return this.#live.get(key);
  }

  /** Whether the object cannot be read while its kind's conversion webhook is down, which the run itself may mend. */
  isUnconvertible(key: string): boolean {
    return !this.#live.has(key) && this.#unconvertible.has(groupKind(parseKey(key)));
  }

  entries(): Iterable<[string, KubeObject]> {
    return this.#live.entries();
  }
}
