// Which pods are a stack's, or one object's. Owner references point upwards, so each pod's are followed until they
// reach an object of the stack. Objects are compared by name, so a workload that is replaced keeps its pods.

import { ignoring } from "../../cluster/api-error.js";
import { controllerOf } from "../../readiness/pod-view.js";
import { targetKeyOf } from "../../resource/delegation.js";
import { KdeployError, NotFound } from "../../resource/errors.js";
import { groupKind, keyFor, matchesRef, parseKey, parseRef, type Ref } from "../../resource/identity.js";
import { isCustom } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { serviceSelects, WORKLOAD_KINDS } from "../../resource/pods.js";
import type { StateDocument } from "../../state/document.js";
import { readableKind } from "../live-objects.js";
import { releaseFinder } from "../preview/release-parts.js";
import type { Session } from "../session.js";
import { observeDeployed } from "../status.js";
import { MAX_DEPTH } from "../wait/owned.js";

const mayOwnPods = (object: KubeObject) => WORKLOAD_KINDS.includes(groupKind(object)) || isCustom(object);

export class StackPods {
  readonly #ref: Ref | undefined;
  /** By key: the stack's objects and its charts' hooks, live where they could be read. */
  readonly #objects = new Map<string, KubeObject>();
  /** By an owner's UID: its key, and those of its own owners. */
  readonly #owners = new Map<string, Promise<string[]>>();
  /** The stack's objects that the REF names. */
  #named: KubeObject[] = [];
  #serial = 0;
  #releaseOf = releaseFinder([]);

  /** `text`: a REF. It may also name what an object of the stack owns, such as one pod, or a CronJob's Job. */
  constructor(
    private readonly session: Session,
    private readonly text: string | undefined,
  ) {
    this.#ref = text === undefined ? undefined : parseRef(text);
  }

  /** Takes in a state's objects and secret values. */
  async learn(document: StateDocument): Promise<void> {
    if (document.serial === this.#serial) return;
    this.#serial = document.serial;
    this.#releaseOf = releaseFinder([], document.stored);
    const { live } = await observeDeployed(this.session, document);
    for (const hook of document.journal?.hooks ?? []) this.#objects.set(keyFor(hook), hook);
    for (const [key, { manifest }] of Object.entries(document.objects))
      this.#objects.set(key, live.get(key) ?? manifest);
    const ref = this.#ref;
    if (ref)
      this.#named = [...this.#objects].flatMap(([key, object]) =>
        matchesRef(ref, parseKey(key), this.#releaseOf(key)) ? object : [],
      );
  }

  /** Where the pods may be. Those of a cluster-scoped resource are looked for wherever the stack has objects. */
  namespaces(): string[] {
    const [all, named] = [[...this.#objects.values()], this.#named];
    const owners = (named.length > 0 ? named : all).filter(
      (object) => mayOwnPods(object) || (named.length > 0 && groupKind(object) === "Service"),
    );
    if (named.length > 0 && owners.length === 0)
      throw new KdeployError({
        message: `${this.text} has no pods`,
        hint: "Name a workload, a Job, a CronJob, a Service or a custom resource.",
      });
    const everywhere = owners.some(({ metadata }) => !metadata.namespace);
    const found = (everywhere ? all : owners).flatMap(({ metadata }) => metadata.namespace || []);
    return [...new Set([...found, ...(everywhere ? [this.session.address.namespace] : [])])];
  }

  /** For when no pod has been found: a mistyped REF must not pass for a workload that is quiet. */
  refuseUnknownRef(): void {
    if (this.#ref && this.#named.length === 0)
      throw new NotFound({
        message: `${this.text} is not in stack ${this.session.address.stack}`,
        hint: "`kdeploy stack status` lists its objects.",
      });
  }

  /** Whether a pod has an owner that no pod had before, which a later run may have deployed. */
  hasNewOwner(pod: KubeObject): boolean {
    return !this.#owners.has(ownerOf(pod)?.uid ?? "");
  }

  async has(pod: KubeObject): Promise<boolean> {
    const keys = await this.#lineage(pod, 0);
    const ofStack = keys.some((key) => this.#objects.has(key));
    const ref = this.#ref;
    if (!ref) return ofStack;
    if (this.#named.some((object) => groupKind(object) === "Service" && serviceSelects(object, pod))) return true;
    // A Rollout or a Canary runs the pods of the workload that it names.
    const targets = keys.flatMap((key) => {
      const object = this.#objects.get(key);
      return (object && targetKeyOf(object)) ?? [];
    });
    return ofStack && [...keys, ...targets].some((key) => matchesRef(ref, parseKey(key), this.#releaseOf(key)));
  }

  /** The keys of an object and of its owners, at any depth. */
  async #lineage(object: KubeObject, depth: number): Promise<string[]> {
    const { cluster } = this.session;
    const owner = ownerOf(object);
    if (!owner || depth >= MAX_DEPTH) return [keyFor(object)];
    const read = async () => {
      const { apiVersion, kind, name } = owner;
      const api = readableKind(await cluster.discovery(), { apiVersion, kind, metadata: { name } });
      const metadata = { name, namespace: api?.namespaced === false ? undefined : object.metadata.namespace };
      const found = api && (await cluster.get(api, metadata).catch(ignoring(403)));
      if (found) return this.#lineage(found, depth + 1);
      // A ReplicaSet that cannot be read still has its Deployment's name.
      const hash = kind === "ReplicaSet" && object.metadata.labels?.["pod-template-hash"];
      const above = hash && { kind: "Deployment", metadata: { ...metadata, name: name.slice(0, -hash.length - 1) } };
      return [{ kind, metadata }, ...(above ? [above] : [])].map((one) => keyFor({ apiVersion, ...one }));
    };
    // Only a pod waits for another's answer, so owners that refer to each other cannot wait for ever.
    return [keyFor(object), ...(await (depth === 0 ? getOrCreate(this.#owners, owner.uid, read) : read()))];
  }
}

const ownerOf = (object: KubeObject) => controllerOf(object) ?? object.metadata.ownerReferences?.[0];
