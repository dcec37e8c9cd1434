// What a custom resource owns. Owner references point upwards, so its pods are found by following theirs.

import { known, type Seen } from "../../readiness/facts.js";
import { controllerOf, type PodView } from "../../readiness/pod-view.js";
import { groupOf } from "../../resource/identity.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { Informer, type Listen, type ReadScope } from "./informer.js";
import type { ObjectLookups } from "./object-lookups.js";

/** A Knative Service is the farthest known from its pods: Configuration, Revision, Deployment, ReplicaSet. */
const MAX_DEPTH = 6;
/** A cloud provider's API group has a kind for each of its products, and their objects do not own each other. */
const MAX_KINDS = 12;

export class Owned {
  /** By namespace and API group, and then by UID: the custom resources that have an owner. */
  readonly #groups = new Map<string, Map<string, KubeObject>>();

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
  resources({ apiVersion, kind, metadata: { namespace, uid } }: KubeObject, listen: Listen): KubeObject[] {
    const topic = `owned ${namespace} ${groupOf(apiVersion)}`;
    listen(topic);
    const all = [
      ...getOrCreate(this.#groups, topic, () => this.#follow(groupOf(apiVersion), kind, namespace, topic)).values(),
    ];
    const found = new Map<string | undefined, KubeObject | undefined>([[uid, undefined]]);
    for (const [parent] of found)
      for (const child of all)
        if (child.metadata.ownerReferences?.some((owner) => owner.uid === parent)) found.set(child.metadata.uid, child);
    return [...found.values()].filter((child) => child !== undefined);
  }

  #follow(group: string, kind: string, namespace: string | undefined, topic: string): Map<string, KubeObject> {
    const { scope } = this;
    const objects = new Map<string, KubeObject>();
    const change = (object: KubeObject, deleted: boolean) => {
      const { uid = "", ownerReferences } = object.metadata;
      if (deleted || !ownerReferences) objects.delete(uid);
      else objects.set(uid, object);
      scope.touch(topic);
    };
    const following = scope.cluster.discovery().then(async (earlier) => {
      // The run itself may have brought these kinds.
      const discovery = earlier.preferred(group, kind) ? earlier : await scope.cluster.discovery({ refresh: true });
      const kinds = discovery.kinds.filter(
        (api) =>
          `.${groupOf(api.apiVersion)}`.endsWith(`.${group}`) &&
          api.namespaced === Boolean(namespace) &&
          discovery.preferred(groupOf(api.apiVersion), api.kind) === api,
      );
      if (kinds.length <= MAX_KINDS)
        for (const api of kinds) new Informer(scope, api, { namespace }, { change, settled() {} });
    });
    scope.loading(following.catch(() => {}));
    return objects;
  }
}
