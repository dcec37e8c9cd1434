import { CONFIG_MAPS, SECRETS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import type { ConfigRef, Seen } from "../../readiness/facts.js";
import { groupKind } from "../../resource/identity.js";
import { isObject } from "../../resource/json.js";
import { definedKind } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt } from "../../resource/path.js";
import type { ReadScope } from "./informer.js";

const STORAGE_CLASSES: ApiKind = {
  apiVersion: "storage.k8s.io/v1",
  kind: "StorageClass",
  plural: "storageclasses",
  namespaced: false,
};

type Listen = (topic: string) => void;

/** Answers that are fetched when first asked for, and again when asked for after `maxAgeMs`. */
class Memo<T> {
  readonly #answers = new Map<string, { value: Seen<T>; dueAt: number }>();

  constructor(
    private readonly scope: ReadScope,
    private readonly maxAgeMs: number,
  ) {}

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
  readonly #configs: Memo<{ keys: string[] | undefined; at: number }>;
  readonly #classes: Memo<KubeObject | undefined>;
  readonly #statuses: Memo<boolean>;
  readonly #definitions = new Map<string, KubeObject>();

  constructor(
    private readonly scope: ReadScope,
    manifests: KubeObject[],
  ) {
    this.#configs = new Memo(scope, 1000);
    this.#classes = new Memo(scope, 2000);
    this.#statuses = new Memo(scope, Infinity);
    for (const manifest of manifests) {
      const kind = definedKind(manifest);
      if (kind) this.#definitions.set(kind, manifest);
    }
  }

  absent(namespace: string | undefined, ref: ConfigRef, listen: Listen): Seen<{ absent: boolean; at: number }> {
    const { cluster, signal } = this.scope;
    const { kind, name, key } = ref;
    const seen = this.#configs.get(`${kind} ${namespace}/${name}`, listen, async () => {
      const at = cluster.now();
      const object = await cluster.get(kind === "Secret" ? SECRETS : CONFIG_MAPS, { namespace, name }, { signal });
      return { at, keys: object && Object.keys(isObject(object.data) ? object.data : {}) };
    });
    if (typeof seen === "string") return seen;
    return { at: seen.at, absent: !seen.keys || (key !== undefined && !seen.keys.includes(key)) };
  }

  storageClass(name: string, listen: Listen): Seen<KubeObject | undefined> {
    const { cluster, signal } = this.scope;
    return this.#classes.get(`StorageClass ${name}`, listen, () => cluster.get(STORAGE_CLASSES, { name }, { signal }));
  }

  /** By the stack's own CRD if it has one, or else by discovery. Neither costs a request. */
  hasStatus(object: KubeObject, listen: Listen): Seen<boolean> {
    const { apiVersion, kind } = object;
    const versions = objectsAt(this.#definitions.get(groupKind(object)), "spec", "versions");
    const version = versions.find(({ name }) => apiVersion.endsWith(`/${name}`));
    if (version) {
      const declared = at(version, "schema", "openAPIV3Schema", "properties", "status");
      return (at(version, "subresources", "status") ?? declared) !== undefined;
    }
    return this.#statuses.get(`status ${apiVersion} ${kind}`, listen, async () => {
      return (await this.scope.cluster.hasStatus(apiVersion, kind)) ?? true;
    });
  }
}
