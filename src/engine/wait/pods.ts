import { createHash } from "node:crypto";
import { PODS, REPLICA_SETS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import type { Seen } from "../../readiness/facts.js";
import { isFailedByNode } from "../../readiness/failed-pods.js";
import { viewPod } from "../../readiness/pod-history.js";
import { controllerOf, type PodView, trimPod } from "../../readiness/pod-view.js";
import { canonicalJson, type JsonObject } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at, mapAt } from "../../resource/path.js";
import { unhashedTemplate } from "../../resource/pods.js";
import { Informer, type Listen, type ReadScope } from "./informer.js";
import { PodSelectors } from "./pod-selectors.js";

/** What one selector matches, by owner and then by UID. */
interface Children {
  informer: Informer;
  byOwner: Map<string, Map<string, PodView>>;
  topic: string;
}

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

const askedKey = (api: ApiKind, workload: KubeObject) => `${api.kind} ${workload.metadata.uid}`;

const digests = new WeakMap<KubeObject, string>();

function templateDigest(object: KubeObject): string {
  const digest =
    digests.get(object) ??
    createHash("sha256")
      .update(canonicalJson(unhashedTemplate(object)))
      .digest("base64");
  digests.set(object, digest);
  return digest;
}

function trimReplicaSet(set: KubeObject): KubeObject {
  const { name, namespace, uid, resourceVersion, creationTimestamp, ownerReferences } = set.metadata;
  return {
    apiVersion: set.apiVersion,
    kind: set.kind,
    metadata: { name, namespace, uid, resourceVersion, creationTimestamp, ownerReferences },
    status: { conditions: at(set, "status", "conditions") },
    digest: templateDigest(set),
  };
}

/** A Deployment's pods are known by the name of their ReplicaSet, which spares a first rollout from watching those. */
const deploymentSlot = (namespace: string | undefined, name: string) => `deployment ${namespace}/${name.slice(0, 242)}`;

function ownersOf(child: KubeObject): string[] {
  const owner = controllerOf(child);
  if (!owner) return [];
  const hash = child.metadata.labels?.["pod-template-hash"];
  if (owner.kind !== "ReplicaSet" || !hash) return [owner.uid];
  return [owner.uid, deploymentSlot(child.metadata.namespace, owner.name.slice(0, -hash.length - 1))];
}

/** The pods and ReplicaSets of the workloads that are asked about. */
export class Pods {
  readonly #selectors: PodSelectors;
  readonly #children = new Map<string, Children>();
  readonly #leftAt = new Map<string, number>();
  /** By owner and then by UID. StatefulSets and DaemonSets delete such a pod at once, so these outlive their pods. */
  readonly #failed = new Map<string, Map<string, PodView>>();
  readonly #ofWorkload = new Map<string, Children>();
  readonly #asked = new Map<string, { api: ApiKind; workload: KubeObject; owner: string }>();

  constructor(
    private readonly scope: ReadScope,
    expected: KubeObject[],
  ) {
    this.#selectors = new PodSelectors(expected);
  }

  of(workload: KubeObject, listen: Listen): Seen<PodView[]> {
    return this.#read(PODS, workload, this.#slot(workload), listen);
  }

  /** All the pods, whoever owns them, with the labels that a custom resource's templates share. */
  like({ apiVersion, kind, metadata }: KubeObject, templates: JsonObject[], listen: Listen): Seen<PodView[]> {
    const [first = {}, ...others] = templates.map((template) => mapAt(template, "metadata", "labels"));
    const shared = Object.entries(first).filter(([key, value]) => others.every((labels) => labels[key] === value));
    const spec = { selector: { matchLabels: Object.fromEntries(shared) } };
    // Its labels change with its templates, which for a Rollout may not have been read yet.
    const asker = {
      apiVersion,
      kind: "custom",
      metadata: { ...metadata, uid: `${kind} ${metadata.uid} ${shared}` },
      spec,
    };
    const seen = this.#read(PODS, asker, asker.metadata.uid, listen);
    const children = this.#ofWorkload.get(askedKey(PODS, asker));
    if (typeof seen === "string" || !children) return seen;
    listen(`any of ${children.topic}`);
    const byUid = new Map([...children.byOwner.values()].flatMap((siblings) => [...siblings]));
    return [...byUid.values()];
  }

  failed(workload: KubeObject): PodView[] {
    return [...(this.#failed.get(this.#slot(workload))?.values() ?? [])];
  }

  leftAt(workload: KubeObject): number {
    return this.#leftAt.get(this.#slot(workload)) ?? 0;
  }

  newReplicaSet(deployment: KubeObject, listen: Listen): Seen<KubeObject | undefined> {
    const sets = this.#read(REPLICA_SETS, deployment, deployment.metadata.uid ?? "", listen);
    if (typeof sets === "string") return sets;
    const created = (set: KubeObject) => set.metadata.creationTimestamp ?? "";
    return sets
      .filter((set) => set.digest === templateDigest(deployment))
      .sort((a, b) => created(a).localeCompare(created(b)))[0];
  }

  #slot({ kind, metadata }: KubeObject): string {
    return kind === "Deployment" ? deploymentSlot(metadata.namespace, metadata.name) : (metadata.uid ?? "");
  }

  #read(api: ApiKind, workload: KubeObject, owner: string, listen: Listen): Seen<PodView[]> {
    const key = askedKey(api, workload);
    const children = this.#ofWorkload.get(key);
    listen(owner);
    if (!children) {
      // Workloads that are asked about in the same turn of the event loop share a selector, and so a watch.
      if (this.#asked.size === 0) this.scope.loading(nextTurn().then(() => this.#answer()));
      this.#asked.set(key, { api, workload, owner });
      return "loading";
    }
    const { informer, byOwner, topic } = children;
    listen(topic);
    return informer.state === "synced" ? [...(byOwner.get(owner)?.values() ?? [])] : informer.state;
  }

  #answer(): void {
    for (const { workload } of this.#asked.values()) this.#selectors.expect(workload);
    for (const [key, { api, workload, owner }] of this.#asked) {
      const { namespace } = workload.metadata;
      const selector = this.#selectors.selectorFor(workload);
      const open = () => this.#open(api, namespace, selector);
      this.#ofWorkload.set(key, getOrCreate(this.#children, `${api.kind} ${namespace} ${selector}`, open));
      this.scope.touch(owner);
    }
    this.#asked.clear();
  }

  #open(api: ApiKind, namespace: string | undefined, labelSelector: string): Children {
    const { scope } = this;
    const topic = `children ${this.#children.size}`;
    const byOwner: Children["byOwner"] = new Map();
    const filed = new Map<string, string[]>();
    const change = (child: KubeObject, deleted: boolean) => {
      const { uid = "" } = child.metadata;
      const now = scope.cluster.now();
      const owners = ownersOf(child);
      // A Job's failed pods explain its failure, also after its controller or its TTL has removed them.
      const keep = controllerOf(child)?.kind === "Job" && at(child, "status", "phase") === "Failed";
      for (const owner of new Set([...owners, ...(filed.get(uid) ?? [])])) {
        const siblings = getOrCreate(byOwner, owner, () => new Map());
        const view = api === PODS ? viewPod(child, siblings.get(uid), now) : child;
        if (isFailedByNode(view)) getOrCreate(this.#failed, owner, () => new Map()).set(uid, view);
        if ((deleted && !keep) || !owners.includes(owner)) {
          siblings.delete(uid);
          this.#leftAt.set(owner, now);
        } else {
          siblings.set(uid, view);
        }
        scope.touch(owner);
      }
      scope.touch(`any of ${topic}`);
      if (deleted) filed.delete(uid);
      else filed.set(uid, owners);
    };
    const trim = api === PODS ? trimPod : trimReplicaSet;
    const informer = new Informer(
      scope,
      api,
      { namespace, labelSelector, trim },
      { change, settled: () => scope.touch(topic) },
    );
    return { informer, byOwner, topic };
  }
}
