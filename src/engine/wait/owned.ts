// What a custom resource owns. Owner references point upwards, so its pods are found by following theirs.

import type { ApiKind, Discovery } from "../../cluster/discovery.js";
import { known, type Seen } from "../../readiness/facts.js";
import { controllerOf, type PodView } from "../../readiness/pod-view.js";
import { groupOf } from "../../resource/identity.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { Informer, type Listen, type ReadScope } from "./informer.js";
import type { ObjectLookups } from "./object-lookups.js";

/** A Knative Service is the farthest known from its pods: Configuration, Revision, Deployment, ReplicaSet. */
export const MAX_DEPTH = 6;
/** A cloud provider's API group has a kind for each of its products, and their objects do not own each other. */
const MAX_KINDS = 12;

/** By UID, the objects of an API group in a namespace that have an owner. */
interface Followed {
  objects: Map<string, KubeObject>;
  loaded: boolean;
}

const childrenOf = (uid: string | undefined, objects: Followed["objects"]) =>
  [...objects.values()].filter(({ metadata }) => metadata.ownerReferences?.some((owner) => owner.uid === uid));

export class Owned {
  readonly #groups = new Map<string, Followed>();

  constructor(
    private readonly scope: ReadScope,
    private readonly lookups: ObjectLookups,
  ) {}

  /** Those of these pods that the resource owns, at any depth. */
  pods(resource: KubeObject, pods: PodView[], listen: Listen): Seen<PodView[]> {
    const owns = (child: KubeObject | undefined, depth: number): boolean | "loading" => {
      const owner = child && (controllerOf(child) ?? child.metadata.ownerReferences?.[0]);
      if (!owner || depth > MAX_DEPTH) return false;
      if (owner.uid === resource.metadata.uid) return true;
      const parent = this.lookups.owner(child.metadata.namespace, owner, listen);
      return parent === "loading" ? parent : owns(known(parent), depth + 1);
    };
    const answers = pods.map((pod) => owns(pod, 1));
    return answers.includes("loading") ? "loading" : pods.filter((_, index) => answers[index]);
  }

  /** The objects of the resource's own API group and its subgroups that it owns, at any depth. */
  resources({ apiVersion, kind, metadata }: KubeObject, listen: Listen): KubeObject[] {
    const group = groupOf(apiVersion);
    const { objects } = this.#follow(group, metadata.namespace, listen, async (earlier) => {
      // The run itself may have brought these kinds.
      const discovery = earlier.preferred(group, kind)
        ? earlier
        : await this.scope.cluster.discovery({ refresh: true });
      const kinds = discovery.kinds.filter(
        (api) =>
          `.${groupOf(api.apiVersion)}`.endsWith(`.${group}`) &&
          api.namespaced === Boolean(metadata.namespace) &&
          discovery.preferred(groupOf(api.apiVersion), api.kind) === api,
      );
      return kinds.length <= MAX_KINDS ? kinds : [];
    });
    const found = new Set(childrenOf(metadata.uid, objects));
    for (const parent of found) for (const child of childrenOf(parent.metadata.uid, objects)) found.add(child);
    return [...found];
  }

  workloads({ metadata: { namespace, uid } }: KubeObject, listen: Listen): Seen<KubeObject[]> {
    const { objects, loaded } = this.#follow("apps", namespace, listen, async (discovery) =>
      ["Deployment", "StatefulSet", "DaemonSet"].flatMap((kind) => discovery.preferred("apps", kind) ?? []),
    );
    return loaded ? childrenOf(uid, objects) : "loading";
  }

  #follow(
    group: string,
    namespace: string | undefined,
    listen: Listen,
    kindsIn: (discovery: Discovery) => Promise<ApiKind[]>,
  ): Followed {
    const { scope } = this;
    const topic = `owned ${namespace} ${group}`;
    listen(topic);
    return getOrCreate(this.#groups, topic, () => {
      const followed: Followed = { objects: new Map(), loaded: false };
      const change = (object: KubeObject, deleted: boolean) => {
        const { uid = "", ownerReferences } = object.metadata;
        if (deleted || !ownerReferences) followed.objects.delete(uid);
        else followed.objects.set(uid, object);
        if (ownerReferences) scope.touch(topic);
      };
      const load = async () => {
        const kinds = await scope.cluster
          .discovery()
          .then(kindsIn)
          .catch(() => []);
        await Promise.all(kinds.map((api) => new Informer(scope, api, { namespace }, { change, settled() {} }).loaded));
        followed.loaded = true;
        scope.touch(topic);
      };
      scope.loading(load());
      return followed;
    });
  }
}
