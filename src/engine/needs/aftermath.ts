// The cluster as a plan would leave it: the stack, and as much of the rest as the plan could break.

import { ignoring } from "../../cluster/api-error.js";
import { type Need, needsOf, secretWrittenFor, userKindsOf } from "../../graph/needs.js";
import { patchBody, simulatePatch } from "../../plan/patch-body.js";
import { jobHas } from "../../plan/unchanged.js";
import { groupKind, type Identity, keyFor, keyOf, parseKey } from "../../resource/identity.js";
import { contains, isCustom, isNamespaceOrCrd } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { targetKey } from "../../resource/patch.js";
import { at, objectsAt, textAt } from "../../resource/path.js";
import { isJob, keepsOldPods, matchesSelector, podTemplateOf, rollsPods } from "../../resource/pods.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { changedFirst, removedFirst } from "../peers.js";
import type { PlanContext } from "../preview/context.js";
import type { Decision, PatchChange, Retiring } from "../preview/proposal.js";
import type { PruneDecision } from "../preview/prune.js";

/** What an operator makes for a custom resource, and others come to need. */
const OWNED_KINDS = ["Secret", "ConfigMap", "Service", "ServiceAccount"];

/** By key, what goes: each with the key of the deletion that takes it. */
export type Gone = Map<string, string>;

/** An object of the input as the run leaves it. */
export const nextOf = ({ next, live, object }: Decision): KubeObject => next ?? live ?? object.manifest;
export const isAwaited = ({ request }: PlanContext, { options }: ResolvedResource) =>
  !request.skipAwait && !options.skipAwait;

function hasEnded(live: KubeObject): boolean {
  const phase = groupKind(live) === "Pod" && textAt(live, "status", "phase");
  return phase === "Succeeded" || phase === "Failed" || jobHas("Complete", live) || jobHas("Failed", live);
}

export class Aftermath {
  /** The live objects that have been read, by key. */
  readonly before = new Map<string, KubeObject>();
  readonly decisions: Map<string, Decision>;
  readonly deletions: Map<string, PruneDecision>;
  /** The keys of the input, and of the Secrets that operators write for it. They outlive their owners. */
  readonly claimed: Set<string>;
  readonly #input: Set<string>;
  readonly #orphans: Set<string>;
  readonly #found = new Map<string, Promise<KubeObject | "absent" | "unseen">>();
  readonly #listed = new Map<string, Promise<void>>();

  constructor(
    readonly context: PlanContext,
    decisions: Decision[],
    pruned: PruneDecision[],
    readonly retiring: Retiring[],
    readonly patches: PatchChange[],
  ) {
    this.decisions = new Map(decisions.map((one) => [one.object.key, one]));
    this.deletions = new Map(pruned.filter(({ deletes }) => deletes).map((one) => [one.key, one]));
    this.#orphans = new Set(pruned.filter(({ orphan }) => orphan && !orphan.foreign).map(({ key }) => key));
    this.#input = new Set(context.objects.map(({ key }) => key));
    const written = context.objects.flatMap(({ manifest, id }) => {
      const name = secretWrittenFor(manifest);
      return name ? keyOf({ group: "", kind: "Secret", namespace: id.namespace, name }) : [];
    });
    this.claimed = new Set([...this.#input, ...written]);
    for (const [key, live] of context.liveObjects.entries()) this.before.set(key, live);
    for (const [key, { live }] of [...this.decisions, ...pruned.map((one) => [one.key, one] as const)])
      if (live) this.before.set(key, live);
  }

  /** The steps that change something. */
  get changes(): Decision[] {
    return [...this.decisions.values()].filter(({ outline }) => outline.action !== "same");
  }

  #add(objects: KubeObject[]): void {
    for (const object of objects) if (!this.before.has(keyFor(object))) this.before.set(keyFor(object), object);
  }

  /** Reads these kinds, as far as the account may. With no namespace: in the whole cluster, or else in the stack's. */
  async read(kinds: string[], namespace: string): Promise<void> {
    const { list, document } = this.context;
    const reading = kinds.map((kind) =>
      getOrCreate(this.#listed, `${kind} ${namespace}`, async () => {
        const all = await list(kind, namespace);
        this.#add(all ?? (namespace ? [] : ((await list(kind, document.namespace)) ?? [])));
      }),
    );
    await Promise.all(reading);
  }

  /** Reads the objects that may need these. */
  async readUsersOf(ids: Identity[]): Promise<void> {
    const reading = ids.map((id) => {
      // Routes come to a Gateway from any namespace. A whole cluster's pods would cost too much to list.
      const namespace = id.kind === "Gateway" ? "" : id.namespace;
      const kinds = userKindsOf(groupKind(id)).filter((kind) => namespace || kind !== "Pod");
      return this.read(id.kind === "Secret" ? [...kinds, "ServiceAccount"] : kinds, namespace);
    });
    await Promise.all(reading);
  }

  /** Only names and owners are read, and only of the objects that have an owner. */
  #readOwned(kind: string, namespace: string): Promise<void> {
    const { cluster, discovery } = this.context;
    const [name = "", ...group] = kind.split(".");
    const api = discovery.preferred(group.join("."), name);
    return getOrCreate(this.#listed, `owned ${kind} ${namespace}`, async () => {
      const listed = await (api && cluster.list(api, { namespace, metadataOnly: true }).catch(() => undefined));
      const owned = listed?.items.filter(({ metadata }) => metadata.ownerReferences?.length) ?? [];
      for (const object of owned) if (!this.before.has(keyFor(object))) this.#owned.set(keyFor(object), object);
    });
  }

  readonly #owned = new Map<string, KubeObject>();

  /** Reads what the garbage collector takes with the custom resources that go, through any owners in between. */
  async readDependents(): Promise<void> {
    const owners = [...this.deletions.values()].flatMap(({ live }) => (live && isCustom(live) ? live : []));
    const namespaces = new Set(owners.map(({ metadata }) => metadata.namespace ?? ""));
    await Promise.all([...namespaces].flatMap((one) => OWNED_KINDS.map((kind) => this.#readOwned(kind, one))));
    for (let known = -1; owners.length > 0 && known < this.#listed.size; ) {
      known = this.#listed.size;
      const all = [...this.#owned.values(), ...this.before.values()];
      const uids = new Set(all.map(({ metadata }) => metadata.uid));
      const between = all.flatMap(({ metadata: { ownerReferences = [], namespace = "" } }) =>
        ownerReferences
          .filter((owner) => isCustom(owner) && !uids.has(owner.uid))
          .map((owner) => this.#readOwned(groupKind(owner), namespace)),
      );
      await Promise.all(between);
    }
  }

  /** What these deletions take: themselves, what a Namespace or a CRD holds, and the objects whose owners all go. */
  goneWith(keys: Iterable<string>): Gone {
    const all = new Map([...this.#owned, ...this.before]);
    // A Service that Flagger has made loses its owner when the manifest takes it back.
    for (const [key, { input, next }] of this.decisions) if (input.takesBack && next) all.set(key, next);
    const gone: Gone = new Map([...keys].map((key) => [key, key]));
    for (const root of [...gone.keys()]) {
      const container = all.get(root);
      if (!container || !isNamespaceOrCrd(container)) continue;
      for (const key of all.keys()) if (!gone.has(key) && contains(container, parseKey(key))) gone.set(key, root);
    }
    const owned = new Map<string | undefined, string[]>();
    for (const [key, { metadata }] of all)
      for (const { uid } of metadata.ownerReferences ?? []) getOrCreate(owned, uid, () => []).push(key);
    const uids = new Set<string | undefined>();
    for (const [key, root] of gone) {
      const uid = all.get(key)?.metadata.uid;
      uids.add(uid);
      for (const child of owned.get(uid) ?? []) {
        const isOrphaned = all.get(child)?.metadata.ownerReferences?.every((owner) => uids.has(owner.uid));
        if (isOrphaned && !gone.has(child)) gone.set(child, root);
      }
    }
    return gone;
  }

  /** What has gone with the stacks that are destroyed before this one. */
  goneFirst(): Gone {
    const keys = removedFirst(this.context.peers).flatMap(({ key, step }) => (step ? key : []));
    return keys.length > 0 ? this.goneWith(keys) : new Map();
  }

  /** The live objects that need or serve anything by themselves. A controller speaks for its ReplicaSets and pods. */
  active(): Map<string, KubeObject> {
    const all = [...this.before.values()];
    const controllers = all.filter((live) => groupKind(live) !== "Pod" && podTemplateOf(live));
    const uids = new Set(controllers.map(({ metadata }) => metadata.uid));
    // A hook that a stopped run has left is awaited or deleted by this run.
    const leaving = new Set(
      [...(this.context.document.journal?.hooks ?? []), ...this.retiring.map(({ child }) => child)].map(keyFor),
    );
    const isSpokenFor = (live: KubeObject) => {
      if (live.kind !== "Pod" && live.kind !== "ReplicaSet") return false;
      const owner = live.metadata.ownerReferences?.find(({ controller }) => controller);
      if (at(live, "spec", "replicas") === 0 || uids.has(owner?.uid)) return true;
      return owner?.kind === "ReplicaSet" && controllers.some((other) => this.#controls(other, live));
    };
    const isActive = ([key, live]: [string, KubeObject]) =>
      !live.metadata.deletionTimestamp && !hasEnded(live) && !leaving.has(key) && !isSpokenFor(live);
    return new Map([...this.before].filter(isActive));
  }

  #controls(workload: KubeObject, { metadata }: KubeObject): boolean {
    return (
      rollsPods(workload) &&
      metadata.namespace === workload.metadata.namespace &&
      matchesSelector(at(workload, "spec", "selector"), metadata.labels)
    );
  }

  /** An object once the run's patches have been applied to it. Only its managedFields tell how its lists merge. */
  patched(object: KubeObject): KubeObject {
    return this.patches
      .filter((patch) => object.metadata.managedFields && targetKey(patch.object) === keyFor(object))
      .reduce((form, patch) => simulatePatch(form, patch.manager, patchBody(patch, form)), object);
  }

  /** The active objects once the run has ended. */
  standing(gone: Gone): Map<string, KubeObject> {
    const standing = this.active();
    for (const [key, decision] of this.decisions) {
      const { object, outline, leftAlone } = decision;
      // The run waits for its own Jobs before it prunes.
      const runsToEnd = isJob(object.manifest) && object.options.run !== "on-release";
      if (runsToEnd && isAwaited(this.context, object) && !leftAlone) standing.delete(key);
      else if (outline.action !== "same" || object.options.run === "on-release") standing.set(key, nextOf(decision));
    }
    for (const key of new Set(this.patches.map(({ object }) => targetKey(object)))) {
      const target = standing.get(key);
      if (target) standing.set(key, this.patched(target));
    }
    for (const { ownerKey, child } of this.retiring) {
      const { object } = this.decisions.get(ownerKey) ?? {};
      // The old pods go on serving for as long as no run has seen the new ones ready.
      const serves = object && (!isAwaited(this.context, object) || keepsOldPods(object.manifest));
      if (serves && at(child, "spec", "replicas") !== 0) standing.set(keyFor(child), child);
    }
    for (const key of this.goneFirst().keys()) standing.delete(key);
    for (const [key, object] of standing) {
      // What is retained is meant to be left behind. Only its pods still need anything.
      const isLeftBehind = this.#orphans.has(key) && !podTemplateOf(object);
      if (isLeftBehind || (gone.has(key) && !this.#input.has(key))) standing.delete(key);
    }
    return standing;
  }

  /** What a standing object cannot do without. */
  needsOf(key: string, object: KubeObject): Need[] {
    const needs = needsOf(object, !this.#input.has(key));
    const template = podTemplateOf(object);
    // A pod that names no pull Secret gets those of its account.
    const inherits = template && objectsAt(template, "spec", "imagePullSecrets").length === 0;
    const pullSecrets = (inherits ? needs : []).flatMap((need) => {
      const decision = this.decisions.get(need.key);
      const account = decision ? nextOf(decision) : this.before.get(need.key);
      return objectsAt(account, "imagePullSecrets").map(({ name }): Need => {
        const id = { ...parseKey(need.key), kind: "Secret", name: String(name) };
        return { key: keyOf(id), strength: "work" };
      });
    });
    return [...needs, ...pullSecrets].filter(({ strength }) => strength !== "order");
  }

  /** The pods of a workload's former template that may still run when the run ends. */
  oldPodsOf(key: string, workload: KubeObject): KubeObject[] {
    const { object } = this.decisions.get(key) ?? {};
    if (!rollsPods(workload) || !(keepsOldPods(workload) || (object && !isAwaited(this.context, object)))) return [];
    return [...this.before.values()].filter(
      (pod) => groupKind(pod) === "Pod" && !pod.metadata.deletionTimestamp && this.#controls(workload, pod),
    );
  }

  /** One live object, with a request if it has not been read. */
  async find(key: string): Promise<KubeObject | "absent" | "unseen"> {
    const { cluster, discovery, peers } = this.context;
    const id = parseKey(key);
    const api = discovery.preferred(id.group, id.kind);
    const get = async () => (api ? ((await cluster.get(api, id)) ?? "absent") : "unseen");
    const ask = () => get().catch((error) => ignoring(403)(error) ?? ("unseen" as const));
    return this.before.get(key) ?? changedFirst(peers, key) ?? getOrCreate(this.#found, key, ask);
  }
}
