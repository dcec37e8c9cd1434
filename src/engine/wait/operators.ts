import type { ApiKind } from "../../cluster/discovery.js";
import { isWorkload } from "../../readiness/judge.js";
import { groupKind, groupOf, identityOf, keyOf } from "../../resource/identity.js";
import { definedKind, isCustom } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, textAt, textsAt } from "../../resource/path.js";
import { rollsPods, serviceAccountOf } from "../../resource/pods.js";
import { roleFinder } from "../needs/operators.js";
import { allowsUpdate } from "../rbac.js";
import type { BackendWorkloads } from "./backend-workloads.js";
import type { WaitContext } from "./contract.js";
import type { Listen } from "./informer.js";

/** What any controller writes, whether or not it creates anything. */
const BOOKKEEPING = /^(events|leases|\w+reviews)$/;

const onlyReads = (role: KubeObject) =>
  !role.aggregationRule &&
  objectsAt(role, "rules").every(
    (rule) =>
      textsAt(rule, "verbs").every((verb) => ["get", "list", "watch", "use"].includes(verb)) ||
      textsAt(rule, "resources").every((resource) => BOOKKEEPING.test(resource)),
  );

/**
 * Gives the test for whether a workload's account has a role that may write. `outsiders`: an outside account other
 * than `default` is taken to.
 */
export function roleTest(manifests: KubeObject[], outsiders = true): (workload: KubeObject) => boolean {
  const reading = new Set(
    manifests
      .filter((one) => /^(Cluster)?Role$/.test(one.kind) && onlyReads(one))
      .map(({ kind, metadata }) => `${kind === "Role" ? metadata.namespace : ""}/${metadata.name}`),
  );
  const own = new Set<string>();
  const bound = new Set<string>();
  let everyone = false;
  for (const manifest of manifests) {
    const { kind, metadata } = manifest;
    if (kind === "ServiceAccount") own.add(`${metadata.namespace}/${metadata.name}`);
    if (kind !== "RoleBinding" && kind !== "ClusterRoleBinding") continue;
    const scope = textAt(manifest, "roleRef", "kind") === "Role" ? metadata.namespace : "";
    if (reading.has(`${scope}/${textAt(manifest, "roleRef", "name")}`)) continue;
    for (const subject of objectsAt(manifest, "subjects")) {
      if (subject.kind === "ServiceAccount") bound.add(`${subject.namespace ?? metadata.namespace}/${subject.name}`);
      else if (/^system:(serviceaccount|authenticated)/.test(String(subject.name))) everyone = true;
    }
  }
  return (workload) => {
    const name = serviceAccountOf(workload);
    const account = `${workload.metadata.namespace}/${name}`;
    return everyone || bound.has(account) || (outsiders && name !== "default" && !own.has(account));
  };
}

/**
 * Gives the test for whether an object may create Secrets or ConfigMaps some time after it is ready: a custom
 * resource, an object that asks cert-manager or OpenShift for a certificate, or a lasting workload with a role.
 */
export function operatorTest(manifests: KubeObject[]): (object: KubeObject) => boolean {
  const hasRole = roleTest(manifests);
  return (object) =>
    isCustom(object) ||
    Object.keys(object.metadata.annotations ?? {}).some((name) =>
      /^cert-manager\.io\/|\/serving-cert-secret-name$/.test(name),
    ) ||
    (isWorkload(object) && object.kind !== "Job" && hasRole(object));
}

/** A new leader waits for its predecessor's Lease to run out: 15 s in controller-runtime, 60 s in cert-manager. */
const START_MS = 15_000;
const TAKE_OVER_MS = 75_000;

/** The workloads of the stack that act on its custom resources, and when those can first do that. */
export class StackOperators {
  readonly #byKind = new Map<string, { key: string; electsLeader: boolean; isNew: boolean }[]>();

  constructor(
    private readonly context: Pick<WaitContext, "members" | "listings">,
    private readonly backends: BackendWorkloads,
  ) {}

  /** Infinity until the operators of a kind are ready. `standstill`: one that has not started is waiting for the resource. */
  actAt(api: ApiKind, onlyNew: boolean, standstill: () => boolean, listen: Listen): number {
    const operators = getOrCreate(this.#byKind, groupKind(api), () => this.#find(api));
    const times = operators
      .filter(({ isNew }) => isNew || !onlyNew)
      .map(({ key, electsLeader }) => {
        listen(key);
        const { stage, start } = this.backends.progressOf(key);
        if (stage === "active" || stage === "failed" || (stage === "unseen" && !standstill())) return Infinity;
        return start ? start.readySince + (start.replacedPods && electsLeader ? TAKE_OVER_MS : START_MS) : 0;
      });
    return Math.max(0, ...times);
  }

  /** Whether an operator that has been asked about has failed. */
  hasFailed(api: ApiKind): boolean {
    return (this.#byKind.get(groupKind(api)) ?? []).some(({ key }) => this.backends.progressOf(key).stage === "failed");
  }

  #find(api: ApiKind) {
    const manifests = this.context.members.map(({ manifest }) => manifest);
    const [rolesOf, hasRole] = [roleFinder(manifests), roleTest(manifests)];
    const workloads = this.context.members
      .filter(({ manifest, options }) => rollsPods(manifest) && !options.skipAwait)
      .map(({ key, manifest }) => ({ key, manifest, roles: rolesOf(manifest).map(({ role }) => role) }));
    const group = groupOf(api.apiVersion);
    const isOwnKind = manifests.some((manifest) => definedKind(manifest) === groupKind(api));
    // A role on every API group, as a deploy tool has, says nothing of a kind that is somebody else's.
    const isAbout = (role: KubeObject) =>
      isOwnKind || objectsAt(role, "rules").some((rule) => textsAt(rule, "apiGroups").includes(group));
    const named = workloads.filter(({ roles }) =>
      roles.some(
        (role) =>
          isAbout(role) && [api.plural, `${api.plural}/status`].some((resource) => allowsUpdate(role, group, resource)),
      ),
    );
    // The rules of a role from outside the stack, or of an aggregated one, are not in the input.
    const likely = workloads.filter(
      ({ manifest, roles }) =>
        isOwnKind && hasRole(manifest) && (roles.length === 0 || roles.some((role) => role.aggregationRule)),
    );
    const existing = new Set(
      this.context.listings.flatMap(({ items }) => items.filter(rollsPods)).map((one) => keyOf(identityOf(one))),
    );
    return (named.length > 0 ? named : likely).map(({ key, roles }) => ({
      key,
      isNew: !existing.has(key),
      electsLeader: roles.some((role) =>
        objectsAt(role, "rules").some((rule) => textsAt(rule, "resources").includes("leases")),
      ),
    }));
  }
}
