import { ignoring } from "../../cluster/api-error.js";
import type { Cluster } from "../../cluster/cluster.js";
import { scaleTargetOf } from "../../graph/references.js";
import { REPLICAS } from "../../plan/body.js";
import { holds, yieldsToManifest } from "../../plan/fields.js";
import { identityOf, keyOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import type { ResolvedResource } from "../../resource/resource.js";

/** The manager under which a HorizontalPodAutoscaler scales. */
const HPA_MANAGER = "kube-controller-manager";

/** Finds out whether an autoscaler, in the stack or outside it, decides a workload's `replicas`. */
export class Autoscaling {
  readonly #cluster: Cluster;
  readonly #leaving: (key: string) => boolean;
  readonly #inStack = new Map<string, string>();
  readonly #listed = new Map<string, Promise<KubeObject[] | undefined>>();

  constructor(cluster: Cluster, objects: ResolvedResource[], leaving: (key: string) => boolean) {
    this.#cluster = cluster;
    this.#leaving = leaving;
    for (const { manifest } of objects)
      for (const target of scaleTargetOf(manifest)) this.#inStack.set(target, manifest.kind);
  }

  /** `overrules`: the manager of an autoscaler that has gone, but whose hold on the field remains. */
  async of({ key, id }: ResolvedResource, live: KubeObject): Promise<{ autoscaled: boolean; overrules: string[] }> {
    const scaler = this.#inStack.get(key);
    // A HorizontalPodAutoscaler leaves a workload at zero alone, so only the manifest can bring it back.
    if (scaler)
      return { autoscaled: at(live, ...REPLICAS) !== 0 || scaler !== "HorizontalPodAutoscaler", overrules: [] };
    const holder = live.metadata.managedFields?.find(
      (entry) => entry.subresource === "scale" && !yieldsToManifest(entry.manager) && holds(entry, REPLICAS),
    );
    if (holder?.manager !== HPA_MANAGER) return { autoscaled: holder !== undefined, overrules: [] };
    const all = await this.#autoscalersIn(id.namespace);
    const autoscaled =
      all?.some((hpa) => scaleTargetOf(hpa).includes(key) && !this.#leaving(keyOf(identityOf(hpa)))) ?? true;
    return { autoscaled, overrules: autoscaled ? [] : [HPA_MANAGER] };
  }

  #autoscalersIn(namespace: string): Promise<KubeObject[] | undefined> {
    const api = {
      apiVersion: "autoscaling/v1",
      kind: "HorizontalPodAutoscaler",
      plural: "horizontalpodautoscalers",
      namespaced: true,
    };
    const listed =
      this.#listed.get(namespace) ?? this.#cluster.list(api, { namespace }).then(({ items }) => items, ignoring(403));
    this.#listed.set(namespace, listed);
    return listed;
  }
}
