import type { BackendState } from "../../readiness/facts.js";
import { isWorkload, keepsPods } from "../../readiness/judge.js";
import type { Verdict } from "../../readiness/verdict.js";
import { targetKeyOf } from "../../resource/delegation.js";
import { groupKind, identityOf, keyOf, matchesRef, parseRef } from "../../resource/identity.js";
import type { JsonObject } from "../../resource/json.js";
import { isCustom } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import {
  configUses,
  indexBackends,
  ingressBackends,
  mountedClaims,
  podTemplatesOf,
  readyPods,
} from "../../resource/pods.js";
import type { Member } from "./contract.js";
import type { Listen } from "./informer.js";

/** `unseen`: its wait has not begun. `idle`: ready, with no pod running. */
export type Stage = "unseen" | "active" | "running" | "idle" | "failed";

/** How a workload's pods have come up in this run. */
export interface Start {
  readySince: number;
  /** Being ready says only that they have started. */
  unprobed: boolean;
  replacedPods: boolean;
}

export const stageWhenReady = (object: KubeObject, { idle }: Verdict): Stage =>
  keepsPods(object) && !idle && (isCustom(object) || readyPods(object) > 0) ? "running" : "idle";

/** Which workloads of the stack a Service, an Ingress, an APIService or a claim waits on, and how they are doing. */
export class BackendWorkloads {
  readonly #behind: (service: KubeObject) => Member[];
  readonly #services = new Map<string, KubeObject>();
  readonly #mounting = new Map<string, Member[]>();
  readonly #stages = new Map<string, Stage>();
  readonly #found = new Map<string, Member[]>();
  readonly #starts = new Map<string, Start>();

  constructor(members: Member[]) {
    const selected = indexBackends(members);
    // A Rollout or a Canary runs the pods of the template that it names.
    const controllers = new Map(members.map((member) => [targetKeyOf(member.manifest), member]));
    this.#behind = (service) => selected(service).flatMap((one) => [one, controllers.get(one.key) ?? []].flat());
    for (const member of members) {
      const { id, manifest } = member;
      if (groupKind(id) === "Service") this.#services.set(`${id.namespace}/${id.name}`, manifest);
      for (const claim of new Set(mountedClaims(manifest)))
        getOrCreate(this.#mounting, `${id.namespace}/${claim}`, () => []).push(member);
    }
  }

  set(key: string, stage: Stage, start?: Start): void {
    this.#stages.set(key, stage);
    if (start) this.#starts.set(key, start);
  }

  progressOf(key: string): { stage: Stage; start?: Start } {
    return { stage: this.#stages.get(key) ?? "unseen", start: this.#starts.get(key) };
  }

  /** `standstill`: nothing in the run is moving, so a workload that has not started must be waiting for this object. */
  of(member: Member, object: KubeObject, standstill: () => boolean, listen: Listen): BackendState {
    const all = getOrCreate(this.#found, member.key, () => this.#find(object));
    if (all.length === 0) return "none";
    const stages = all
      .filter((workload) => this.#counts(workload, member))
      .map(({ key }) => {
        listen(key);
        return this.#stages.get(key) ?? "unseen";
      });
    if (stages.includes("running")) return "ready";
    if (stages.includes("active") || (stages.includes("unseen") && !standstill())) return "coming";
    return stages.includes("failed") ? "failed" : "idle";
  }

  templatesBehind(service: KubeObject): JsonObject[] {
    return this.#behind(service).flatMap(({ manifest }) => podTemplatesOf(manifest));
  }

  /** When the last workload with no probe became ready, among those behind a Service that a client may call. */
  serversReadyAt(client: KubeObject): number {
    // A client has the Service's name in its spec, or reads it from its configuration.
    const configured = configUses(client).some(({ how }) => how !== "pull");
    const words = new Set(JSON.stringify(podTemplatesOf(client).map(({ spec }) => spec)).split(/[^a-z0-9-]+/));
    const called = [...this.#services.values()].filter(({ metadata }) => configured || words.has(metadata.name));
    const starts = called
      .flatMap(this.#behind)
      .flatMap(({ key }) => (key === keyOf(identityOf(client)) ? [] : (this.#starts.get(key) ?? [])));
    return starts.reduce((last, { unprobed, readySince }) => (unprobed ? Math.max(last, readySince) : last), 0);
  }

  /** The keys of the workloads that mount a claim. */
  mounting({ id }: Member): string[] {
    const members = groupKind(id) === "PersistentVolumeClaim" && this.#mounting.get(`${id.namespace}/${id.name}`);
    return members ? members.map(({ key }) => key) : [];
  }

  /** A claim of the stack that a workload mounts and that has failed. */
  failedClaim({ id, manifest }: Member, listen: Listen): string | undefined {
    return mountedClaims(manifest).find((name) => {
      const key = keyOf({ group: "", kind: "PersistentVolumeClaim", namespace: id.namespace, name });
      listen(key);
      return this.#stages.get(key) === "failed";
    });
  }

  #counts({ manifest, options }: Member, waiter: Member): boolean {
    if (!isWorkload(manifest) || options.skipAwait || at(manifest, "spec", "replicas") === 0) return false;
    if (manifest.kind === "Job" && waiter.id.kind !== "PersistentVolumeClaim") return false;
    return !options.dependsOn?.some((ref) => matchesRef(parseRef(ref), waiter.id));
  }

  #find(object: KubeObject): Member[] {
    const { namespace, name } = object.metadata;
    const behind = (namespace: unknown, name: unknown) => {
      const service = this.#services.get(`${namespace}/${name}`);
      return service ? this.#behind(service) : [];
    };
    switch (groupKind(object)) {
      case "Service":
        return this.#behind(object);
      case "PersistentVolumeClaim":
        return this.#mounting.get(`${namespace}/${name}`) ?? [];
      case "APIService.apiregistration.k8s.io":
        return behind(at(object, "spec", "service", "namespace"), at(object, "spec", "service", "name"));
      case "Ingress.networking.k8s.io":
        return ingressBackends(object).flatMap(({ name }) => behind(namespace, String(name)));
      default:
        return [];
    }
  }
}
