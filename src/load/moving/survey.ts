// One load's objects, beside what the cluster has under their names.
import type { Problem, Source } from "../../resource/errors.js";
import type { Guess } from "../../resource/guess.js";
import type { HelmRevision } from "../../resource/helm-record.js";
import { groupKind, keyFor } from "../../resource/identity.js";
import type { JsonObject } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import { PART_OF, STACK_ANNOTATION } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { at, mapAt, withValue } from "../../resource/path.js";
import { isJob } from "../../resource/pods.js";
import { isByPulumi } from "../../resource/pulumi.js";
import { hookEvents, type Release, runsToEnd } from "../../resource/release.js";
import type { DeployedStack, Resource, StoredValue } from "../../resource/resource.js";
import { Reader, UNREADABLE } from "../chart/lookup.js";
import type { Capabilities, Input, LoadContext } from "../input.js";
import type { OtherStack } from "../pulumi.js";

/** A guess, with its stored key and the value that was made up. */
export type Guessed<T extends Guess> = T & { key: string; value: unknown };

/** What the cluster has answered to a guess. */
export interface Finding {
  key: string;
  stored: StoredValue;
  /** Set if it was found by a name alone, which another stack's object may have too. */
  claim?: Claim;
}

export interface Claim {
  source: Source;
  /** Such as `ConfigMap "app"`. */
  title: string;
  /** What the `import` option would be. */
  id: string;
  /** The object's key, or the release's `namespace/name`. */
  subject: string;
  /** Any name of some words or digits would have matched. */
  isLoose?: boolean;
}

export interface Answer {
  found: Finding[];
  problems: Problem[];
}

type Type = { apiVersion: string; kind: string };

/** What kdeploy, or another tool that keeps an ApplySet, has not marked as its own. */
export const isFree = ({ metadata }: KubeObject) => !metadata.labels?.[PART_OF] && !metadata.deletionTimestamp;

export const expires = ({ manifest }: Resource) =>
  isJob(manifest) && hookEvents(manifest).length === 0 && at(manifest, "spec", "ttlSecondsAfterFinished") !== undefined;

/** Reads each thing once, for all the loads of a run. */
export class ClusterReads {
  readonly #reader: Reader;
  readonly #lists = new Map<string, Promise<KubeObject[] | undefined>>();
  readonly #releases = new Map<string, Promise<HelmRevision[] | undefined>>();

  constructor(
    private readonly context: LoadContext,
    private readonly kinds: Capabilities["kinds"],
  ) {
    this.#reader = new Reader(context.read, kinds);
  }

  #apiOf(type: Type) {
    const versions = this.kinds.filter((one) => groupKind(one) === groupKind(type));
    return versions.find(({ apiVersion }) => apiVersion === type.apiVersion) ?? versions[0];
  }

  /** Empty for a cluster-scoped kind. */
  namespaceOf(type: Type, namespace: string | undefined): string {
    return this.#apiOf(type)?.namespaced === false ? "" : namespace || (this.context.namespace ?? "");
  }

  /** Undefined if the account may not list them. A kind that is not served yet has none. */
  list(type: Type, namespace: string, metadataOnly = true): Promise<KubeObject[] | undefined> {
    const api = this.#apiOf(type);
    const list = async () => (api ? this.context.list?.(api, { namespace, metadataOnly }) : []);
    return getOrCreate(this.#lists, `${groupKind(type)} ${namespace} ${metadataOnly}`, list);
  }

  live(manifest: KubeObject) {
    return this.#reader.live({ ...manifest, apiVersion: this.#apiOf(manifest)?.apiVersion ?? "" });
  }

  /** The last revision of each release that Helm's library has deployed. Undefined if the account may not list them. */
  releases(namespace: string): Promise<HelmRevision[] | undefined> {
    return getOrCreate(this.#releases, namespace, async () => {
      const all = await this.context.helmRecords?.revisions({ namespace });
      const last = all && [...new Map(all.map((one) => [one.name, one])).values()];
      return last?.filter(({ stack, status }) => !stack && status !== "uninstalled");
    });
  }

  async release(revision: HelmRevision | undefined): Promise<JsonObject | undefined> {
    return revision && this.context.helmRecords?.read(revision);
  }
}

/** An object of the input. Its manifest has the namespace that it is going to have. */
export interface Item extends Resource {
  key: string;
}

/** An object of the input that the stack has not deployed. */
export interface Pair extends Item {
  live?: KubeObject;
  isUnreadable?: true;
}

interface Known {
  reads: ClusterReads;
  /** `namespace/stack`. */
  stack: string;
  input: Input;
  /** Without the findings. */
  state: DeployedStack;
  guesses: Guessed<Guess>[];
  findings: Finding[];
  others: OtherStack[];
}

export class Survey {
  readonly items: Item[];
  /** The stack has deployed nothing yet. */
  readonly isFirst: boolean;
  #pairs: Promise<Pair[]> | undefined;

  constructor(readonly known: Known) {
    this.isFirst = Object.keys(known.state.objects).length === 0;
    const deployable = known.input.resources.filter(({ renderTo, patch }) => !renderTo && !patch);
    this.items = deployable.map((resource) => {
      const namespace = known.reads.namespaceOf(resource.manifest, resource.manifest.metadata.namespace);
      const manifest = withValue(resource.manifest, ["metadata", "namespace"], namespace || undefined);
      return { ...resource, manifest, key: keyFor(manifest) };
    });
  }

  /** Whether an object is the stack's although its state has been lost. */
  isForgotten(object: KubeObject): boolean {
    const entry = this.known.state.objects[keyFor(object)];
    return object.metadata.annotations?.[STACK_ANNOTATION] === this.known.stack && (!entry || entry.partial === true);
  }

  pairs(): Promise<Pair[]> {
    const { reads, state } = this.known;
    const read = async (item: Item): Promise<Pair> => {
      const live = await reads.live(item.manifest);
      return live === UNREADABLE ? { ...item, isUnreadable: true } : { ...item, live };
    };
    this.#pairs ??= Promise.all(this.items.filter(({ key }) => !state.objects[key]).map(read));
    return this.#pairs;
  }

  /** Those that must exist if the stack is running. A Job or a hook may have been cleaned up. */
  async lasting(): Promise<Pair[]> {
    return (await this.pairs()).filter(({ manifest }) => !runsToEnd(manifest) && hookEvents(manifest).length === 0);
  }

  /** Whether this run takes anything from Pulumi. */
  async isMoving(): Promise<boolean> {
    const [pairs, releases] = await Promise.all([this.pairs(), this.releases()]);
    return (
      pairs.some(({ live, release }) => live && isFree(live) && isByPulumi(live) && release?.stage !== "idle") ||
      releases.some(({ live, release }) => live && release.takes)
    );
  }

  /** The values of each release that is new to the stack, and those in Helm's record of it. */
  releases(): Promise<{ release: Release; values: JsonObject; live?: JsonObject }[]> {
    const { reads, state, input } = this.known;
    const all = new Map(
      input.resources.flatMap(({ release }) => (release ? [[release.release.key, release.release]] : [])),
    );
    const read = async (release: Release) => {
      const last = (await reads.releases(release.id?.split("/")[0] ?? ""))?.find(({ name }) => name === release.name);
      const stored = await reads.release(last);
      return { release, values: mapAt(release.helm, "config"), live: stored && mapAt(stored, "config") };
    };
    return Promise.all([...all.values()].filter(({ id, key }) => id && !state.stored[key]).map(read));
  }
}
