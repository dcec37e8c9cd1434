import type { BackendState } from "../../readiness/facts.js";
import { isWorkload } from "../../readiness/judge.js";
import { isReady } from "../../readiness/pod-view.js";
import { statusCount } from "../../readiness/status.js";
import { groupKind, keyOf, matchesRef, parseRef } from "../../resource/identity.js";
import type { JsonObject } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { indexBackends, ingressBackends, mountedClaims, podTemplateOf } from "../../resource/pods.js";
import type { Member } from "./contract.js";

/** `unseen`: its wait has not begun. `idle`: ready, with no pod running. */
export type Stage = "unseen" | "active" | "running" | "idle" | "failed";

export function stageWhenReady(workload: KubeObject): Stage {
  const running =
    workload.kind === "Pod"
      ? isReady(workload)
      : statusCount(workload, "readyReplicas") + statusCount(workload, "numberReady") > 0;
  return running ? "running" : "idle";
}

/** Which workloads of the stack a Service, an Ingress, an APIService or a claim waits on, and how they are doing. */
export class BackendWorkloads {
  readonly #behind: (service: KubeObject) => Member[];
  readonly #services = new Map<string, KubeObject>();
  readonly #mounting = new Map<string, Member[]>();
  readonly #stages = new Map<string, Stage>();
  readonly #found = new Map<string, Member[]>();
  #fronts: Map<string, string[]> | undefined;

  constructor(members: Member[]) {
    this.#behind = indexBackends(members);
    for (const member of members) {
      const { id, manifest } = member;
      if (groupKind(id) === "Service") this.#services.set(`${id.namespace}/${id.name}`, manifest);
      for (const claim of new Set(mountedClaims(manifest)))
        getOrCreate(this.#mounting, `${id.namespace}/${claim}`, () => []).push(member);
    }
  }

  set(key: string, stage: Stage): void {
    this.#stages.set(key, stage);
  }

  /** `standstill`: nothing in the run is moving, so a workload that has not started must be waiting for this object. */
  of(member: Member, object: KubeObject, standstill: () => boolean, listen: (topic: string) => void): BackendState {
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
    return this.#behind(service).map(({ manifest }) => podTemplateOf(manifest) ?? {});
  }

  /** The names of the stack's Services that select a workload's pods. */
  servicesOf({ key }: Member): string[] {
    if (!this.#fronts) {
      const fronts = new Map<string, string[]>();
      for (const service of this.#services.values()) {
        for (const backend of this.#behind(service))
          getOrCreate(fronts, backend.key, () => []).push(service.metadata.name);
      }
      this.#fronts = fronts;
    }
    return this.#fronts.get(key) ?? [];
  }

  /** The keys of the workloads that mount a claim. */
  mounting({ id }: Member): string[] {
    const members = groupKind(id) === "PersistentVolumeClaim" && this.#mounting.get(`${id.namespace}/${id.name}`);
    return members ? members.map(({ key }) => key) : [];
  }

  /** A claim of the stack that a workload mounts and that has failed. */
  failedClaim({ id, manifest }: Member, listen: (topic: string) => void): string | undefined {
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
