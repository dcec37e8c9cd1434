import { scaleTargetOf } from "../../graph/needs.js";
import { type ApplyInput, declaredBody, REPLICAS } from "../../plan/body.js";
import type { Warning } from "../../plan/fields/live-values.js";
import { deployToolOf, holds, otherEntries, yieldsToManifest } from "../../plan/fields/managers.js";
import { groupKind, identityOf, keyOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import type { ResolvedResource } from "../../resource/resource.js";
import type { FieldsContext, ListKind } from "../preview/context.js";

/** The manager under which a HorizontalPodAutoscaler scales. */
const HPA_MANAGER = "kube-controller-manager";
const HPA = { group: "autoscaling", kind: "HorizontalPodAutoscaler" };
const SCALED_OBJECT = { group: "keda.sh", kind: "ScaledObject" };

export interface Scaling {
  /** The live count stays. */
  autoscaled: boolean;
  /** The manager of an autoscaler that has gone, but whose hold on the field remains. */
  overrules: string[];
  note?: string;
  warning?: Warning;
}

/** Finds out who decides a workload's `replicas`: the manifest, an autoscaler, or whoever scaled it last. */
export class Autoscaling {
  readonly #list: ListKind;
  readonly #leaving: (key: string) => boolean;
  readonly #inStack = new Map<string, string>();

  constructor({ list, objects }: FieldsContext, leaving: (key: string) => boolean) {
    this.#list = list;
    this.#leaving = leaving;
    for (const { manifest } of objects)
      for (const target of scaleTargetOf(manifest)) this.#inStack.set(target, manifest.kind);
  }

  async of(object: ResolvedResource, live: KubeObject, input: ApplyInput): Promise<Scaling> {
    const [wanted, current] = [at(object.manifest, ...REPLICAS), at(live, ...REPLICAS)];
    const differs = wanted !== undefined && wanted !== current;
    const byManifest = { autoscaled: false, overrules: [] };
    const byAutoscaler = {
      autoscaled: true,
      overrules: [],
      note: differs ? "replicas is left to its autoscaler" : undefined,
    };
    const holders = otherEntries(live).filter(
      (entry) => !yieldsToManifest(entry.manager, live) && holds(entry, REPLICAS),
    );
    const scaled = holders.find((entry) => entry.subresource === "scale");
    const holder = scaled ?? holders.find(({ manager }) => !deployToolOf(manager));

    const inStack = this.#inStack.get(object.key);
    const worthAsking = scaled ? differs || scaled.manager === HPA_MANAGER : differs;
    const scaler = inStack ?? (worthAsking ? await this.#scalerOf(object, current === 0) : "unknown");
    // A HorizontalPodAutoscaler leaves a workload at zero alone, so only the manifest can bring it back.
    if (scaler === HPA.kind) return current === 0 ? byManifest : byAutoscaler;
    if (scaler === SCALED_OBJECT.kind) return byAutoscaler;
    if (scaler === "unknown") return scaled ? byAutoscaler : byManifest;
    if (holder?.manager === HPA_MANAGER) return { autoscaled: false, overrules: [HPA_MANAGER] };
    if (scaler === "no HPA") return scaled ? byAutoscaler : byManifest;

    const unchanged = (input.previous ?? []).every((earlier) => at(earlier, ...REPLICAS) === wanted);
    const ignored = at(declaredBody(input, live), ...REPLICAS) === current;
    if (!holder || !unchanged || ignored || input.force) return byManifest;
    const warning = {
      message: `stays at ${current} ${current === 1 ? "replica" : "replicas"}, as ${holder.manager} scaled it; the manifest says ${wanted}`,
      hint: "No autoscaler targets it. Take `replicas` out of the manifest, or set the count with --force-conflicts.",
    };
    return { autoscaled: true, overrules: [], warning };
  }

  /** The kind of the autoscaler outside the stack. `unknown` and `no HPA`: the account may not list all that could be. */
  async #scalerOf({ key, id }: ResolvedResource, atZero: boolean): Promise<string | undefined> {
    const stays = (scaler: KubeObject) => !this.#leaving(keyOf(identityOf(scaler)));
    // KEDA scales through an HPA of its own, which goes with the ScaledObject.
    const ownerStays = ({ metadata }: KubeObject) =>
      (metadata.ownerReferences ?? []).every(({ apiVersion, kind, name }) =>
        stays({ apiVersion, kind, metadata: { name, namespace: id.namespace } }),
      );
    const targets = async (type: typeof HPA) =>
      (await this.#list(groupKind(type), id.namespace))?.some(
        (scaler) => scaleTargetOf(scaler).includes(key) && stays(scaler) && ownerStays(scaler),
      );
    const byHpa = await targets(HPA);
    if (byHpa && !atZero) return HPA.kind;
    const byKeda = await targets(SCALED_OBJECT);
    if (byKeda || byHpa) return byKeda ? SCALED_OBJECT.kind : HPA.kind;
    return byHpa === undefined ? "unknown" : byKeda === undefined ? "no HPA" : undefined;
  }
}
