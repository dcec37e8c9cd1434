import { CRDS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { type ConfigRef, known, type Seen } from "../../readiness/facts.js";
import type { ObjectRef } from "../../resource/delegation.js";
import { groupKind, groupOf } from "../../resource/identity.js";
import { getOwn, type JsonObject } from "../../resource/json.js";
import { definedKind, versionIn } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import type { Listen, ReadScope } from "./informer.js";

/** Enough objects of a kind to tell whether its controller reports on them. */
const SAMPLE = 50;

/** Answers that are fetched when first asked for, and again when asked for after `maxAgeMs`. */
class Memo<T> {
  readonly #answers = new Map<string, { value: Seen<T>; dueAt: number }>();

  constructor(
    private readonly scope: ReadScope,
    private readonly maxAgeMs: number,
  ) {}

  forget(): void {
    this.#answers.clear();
  }

  get(topic: string, listen: Listen, fetch: () => Promise<T>): Seen<T> {
    const answer = getOrCreate(this.#answers, topic, () => ({ value: "loading" as const, dueAt: 0 }));
    listen(topic);
    if (Date.now() >= answer.dueAt) {
      answer.dueAt = Infinity;
      const read = fetch()
        .catch(() => "forbidden" as const)
        .then((value) => {
          answer.value = value;
          if (this.scope.follow) answer.dueAt = Date.now() + this.maxAgeMs * (value === "forbidden" ? 30 : 1);
          this.scope.touch(topic);
        });
      this.scope.loading(read);
    }
    return answer.value;
  }
}

/** Single objects that a verdict depends on. */
export class ObjectLookups {
  readonly #objects: Memo<{ object?: KubeObject; at: number }>;
  readonly #owners: Memo<KubeObject | undefined>;
  readonly #samples: Memo<KubeObject[]>;
  readonly #versions: Memo<JsonObject | undefined>;
  readonly #statuses: Memo<boolean>;
  readonly #definitions = new Map<string, KubeObject>();

  constructor(
    private readonly scope: ReadScope,
    manifests: KubeObject[],
  ) {
    this.#objects = new Memo(scope, 1000);
    this.#owners = new Memo(scope, Infinity);
    this.#samples = new Memo(scope, 3000);
    this.#versions = new Memo(scope, Infinity);
    this.#statuses = new Memo(scope, Infinity);
    for (const manifest of manifests) {
      const kind = definedKind(manifest);
      if (kind) this.#definitions.set(kind, manifest);
    }
  }

  /** Drops the answers that may have changed. */
  forget(): void {
    this.#objects.forget();
    this.#samples.forget();
  }

  async #get(namespace: string | undefined, { apiVersion, kind, name }: ObjectRef): Promise<KubeObject | undefined> {
    const { cluster, signal } = this.scope;
    const api = (await cluster.discovery()).preferred(groupOf(apiVersion), kind);
    return api && cluster.get(api, { namespace: api.namespaced ? namespace : undefined, name }, { signal });
  }

  /** An object, and when it was asked for. */
  object(namespace: string | undefined, ref: ObjectRef, listen: Listen): Seen<{ object?: KubeObject; at: number }> {
    return this.#objects.get(`${ref.kind} ${namespace}/${ref.name}`, listen, async () => ({
      at: this.scope.cluster.now(),
      object: await this.#get(namespace, ref),
    }));
  }

  absent(namespace: string | undefined, ref: ConfigRef, listen: Listen): Seen<{ absent: boolean; at: number }> {
    const seen = this.object(namespace, { apiVersion: "v1", ...ref }, listen);
    if (typeof seen === "string") return seen;
    const { at, object } = seen;
    return { at, absent: !object || (ref.key !== undefined && getOwn(object.data, ref.key) === undefined) };
  }

  /** An owner's own owners do not change, so it is read once. */
  owner(namespace: string | undefined, ref: ObjectRef & { uid: string }, listen: Listen): Seen<KubeObject | undefined> {
    return this.#owners.get(`owner ${ref.uid}`, listen, async () => {
      const found = await this.#get(namespace, ref);
      return found && { ...ref, metadata: { ...found.metadata, managedFields: undefined, annotations: undefined } };
    });
  }

  /** From the object's own namespace, and from the whole cluster if the account may. */
  othersOfKind(api: ApiKind, { apiVersion, kind, metadata }: KubeObject, listen: Listen): Seen<KubeObject[]> {
    const { cluster, signal } = this.scope;
    const samples = [...new Set([metadata.namespace, undefined])].map((namespace) =>
      this.#samples.get(`sample ${apiVersion} ${kind} ${namespace}`, listen, async () => {
        for await (const { items } of cluster.pages(api, { namespace, limit: SAMPLE, signal })) return items;
        return [];
      }),
    );
    if (samples.includes("loading")) return "loading";
    return samples.flatMap((sample) => known(sample) ?? []).filter((other) => other.metadata.uid !== metadata.uid);
  }

  /** The version of a kind, in the stack's own CRD or else in the cluster's. */
  definition(api: ApiKind, listen: Listen): Seen<JsonObject | undefined> {
    const own = this.#definitions.get(groupKind(api));
    if (own) return versionIn(own, api);
    const name = `${api.plural}.${groupOf(api.apiVersion)}`;
    const { cluster, signal } = this.scope;
    return this.#versions.get(`CRD ${name} ${api.apiVersion}`, listen, async () =>
      versionIn(await cluster.get(CRDS, { name }, { signal }), api),
    );
  }

  /** By the stack's own CRD if it has one, or else by discovery. Neither costs a request. */
  hasStatus(object: KubeObject, listen: Listen): Seen<boolean> {
    const { apiVersion, kind } = object;
    const version = versionIn(this.#definitions.get(groupKind(object)), object);
    if (version) {
      const declared = at(version, "schema", "openAPIV3Schema", "properties", "status");
      return (at(version, "subresources", "status") ?? declared) !== undefined;
    }
    return this.#statuses.get(`status ${apiVersion} ${kind}`, listen, async () => {
      return (await this.scope.cluster.discovery()).find(apiVersion, kind)?.hasStatus ?? true;
    });
  }
}
