// A waiter on a scripted cluster and a fake clock, for this folder's tests.
import { EventEmitter, on } from "node:events";
import { onTestFinished, vi } from "vitest";
import type { Cluster } from "../../cluster/cluster.js";
import type { Staleness } from "../../cluster/contact.js";
import { type ApiKind, Discovery } from "../../cluster/discovery.js";
import type { WatchEvent } from "../../cluster/watch.js";
import { containersOf, runOf } from "../../readiness/container.js";
import { condition, object, pod, stamp, T0 } from "../../readiness/test-fixtures.js";
import { identityOf, keyOf } from "../../resource/identity.js";
import type { JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import type { ResourceOptions } from "../../resource/options.js";
import { Secrets } from "../../resource/secrets.js";
import type { ClusterReader } from "./cluster-reader.js";
import type { Change, Member, Outcome, WaitContext } from "./contract.js";
import { createWaiter } from "./waiter.js";

/** Holds whatever the test puts in it. It runs no controller and ignores selectors. */
export class ScriptedCluster implements ClusterReader {
  readonly #objects = new Map<string, KubeObject>();
  readonly #changes = new EventEmitter().setMaxListeners(0);
  readonly #logs = new Map<string, string>();
  readonly #exits = new Set<string>();
  #version = 0;
  /** The kinds that the account may not list. */
  readonly forbidden = new Set<string>();
  stale: Staleness | undefined;
  readonly contact = {
    problem: undefined,
    staleness: (wake: () => void) => {
      if (this.stale) this.#changes.once("contact", wake);
      return this.stale;
    },
    subscribe: () => () => {},
  };

  now = () => Date.now();
  can = async () => true;
  discovery = async () => {
    const samples = [...this.#objects.values(), ...["ConfigMap", "Secret"].map((kind) => object("v1", kind, {}))];
    const kinds = new Map(samples.map((each) => [each.kind, { ...apiOf(each), verbs: [] }]));
    return new Discovery([...kinds.values()], []);
  };

  async *pages(api: ApiKind) {
    yield await this.list(api);
  }

  get: ClusterReader["get"] = async ({ kind }, { name }) => this.#objects.get(`${kind}/${name}`);

  list: ClusterReader["list"] = async ({ kind }) => {
    if (this.forbidden.has(kind)) throw new Error("forbidden");
    return { items: [...this.#objects.values()].filter((each) => each.kind === kind), resourceVersion: "1" };
  };

  async *watch(...[api, { trim = (each: KubeObject) => each, signal }]: Parameters<ClusterReader["watch"]>) {
    const changes = on(this.#changes, api.kind, { signal });
    for (const each of (await this.list(api)).items) yield { type: "ADDED", object: trim(each) } as WatchEvent;
    yield { type: "SYNCED" } as WatchEvent;
    for await (const [type, each] of changes) yield { type, object: trim(each) } as WatchEvent;
  }

  readLog: ClusterReader["readLog"] = async ({ pod }) => {
    if (!this.#objects.has(`Pod/${pod}`)) throw new Error("not found");
    return this.#logs.get(pod) ?? "";
  };

  async *followLog(query: Parameters<ClusterReader["followLog"]>[0]) {
    const chunks = on(this.#changes, `log ${query.pod}`, { signal: query.signal });
    if ((query.tailLines ?? Infinity) > 0) yield await this.readLog(query);
    const pod = this.#objects.get(`Pod/${query.pod}`);
    const container = pod && containersOf(pod).find(({ name }) => name === query.container);
    const hasExited = () => container && this.#exits.has(`${query.pod} ${query.container} ${runOf(container)}`);
    if (hasExited()) return;
    for await (const [chunk] of chunks) {
      yield chunk;
      if (hasExited()) return;
    }
  }

  put(given: KubeObject): KubeObject {
    const stored = { ...given, metadata: { ...given.metadata, resourceVersion: String(++this.#version) } };
    this.#objects.set(`${given.kind}/${given.metadata.name}`, stored);
    this.#changes.emit(given.kind, "MODIFIED", stored);
    return stored;
  }

  remove(given: KubeObject): void {
    const last = this.put(given);
    this.#objects.delete(`${given.kind}/${given.metadata.name}`);
    this.#changes.emit(given.kind, "DELETED", last);
  }

  print(pod: string, text: string): void {
    this.#logs.set(pod, (this.#logs.get(pod) ?? "") + text);
    this.#changes.emit(`log ${pod}`, text);
  }

  /** Ends the followed logs of this run of a container, and leaves the pod's status as it is. */
  exit(pod: string, container = "app", run = 1): void {
    this.#exits.add(`${pod} ${container} ${run}`);
    this.print(pod, "");
  }

  restoreContact(): void {
    this.stale = undefined;
    this.#changes.emit("contact");
  }
}

export const apiOf = ({ apiVersion, kind }: KubeObject) => ({ apiVersion, kind, plural: kind, namespaced: true });

/** Starts the clock at T0, and a waiter for a stack of these objects. */
export function scriptedRun(manifests: KubeObject[], more: Partial<WaitContext> = {}, options: ResourceOptions = {}) {
  vi.useFakeTimers({ now: T0 });
  const cluster = new ScriptedCluster();
  const told = { warnings: [] as string[], steps: [] as string[], log: [] as string[] };
  const memberOf = (manifest: KubeObject): Member => {
    const id = identityOf(manifest);
    return { key: keyOf(id), id, manifest, options, source: { file: "app.yaml" } };
  };
  const members = manifests.map(memberOf);
  const context: WaitContext = {
    cluster: {} as Cluster,
    selector: "stack=shop",
    members,
    changing: new Set(members.map(({ key }) => key)),
    listings: [],
    timeoutMs: 600_000,
    failFast: true,
    unverified: false,
    secrets: new Secrets(),
    signal: new AbortController().signal,
    progress: (_, step) => told.steps.push(step),
    warn: ({ message }) => told.warnings.push(message),
    log: (_, lines) => told.log.push(...lines),
    deletePod: async (each) => cluster.remove(each),
    ...more,
  };
  const waiter = createWaiter(context, cluster);
  onTestFinished(() => {
    waiter.close();
    vi.useRealTimers();
  });

  /** Begins the wait for a member. The result's `outcome` is set once the wait has ended. */
  const wait = (live: KubeObject, { written = true, ...change }: Change & { written?: boolean } = {}) => {
    const member = members.find(({ key }) => key === memberOf(live).key) ?? memberOf(live);
    const result: { outcome?: Outcome } = {};
    const write = async () => cluster.put(live);
    void (written ? waiter.writing(member, apiOf(live), write) : write())
      .then((current) => waiter.ready(member, apiOf(live), current, change))
      .then((outcome) => Object.assign(result, { outcome }));
    return result;
  };
  /** Runs the clock up to so many seconds after T0. */
  const until = (seconds: number) => vi.advanceTimersByTimeAsync(T0 + seconds * 1000 - Date.now());
  return { cluster, waiter, wait, until, ...told };
}

export const named = (apiVersion: string, kind: string, name: string, body: JsonObject, more?: JsonObject) =>
  object(apiVersion, kind, body, { name, uid: name, namespace: "shop", labels: { stack: "shop" }, ...more });

const templateOf = (name: string, container: JsonObject) => ({
  metadata: { labels: { app: name } },
  spec: { containers: [{ name: "app", ...container }] },
});

/** A ReplicaSet of one replica: the simplest workload that is judged by its pods. */
export function replicaSet(name: string, ready: boolean, container: JsonObject = { readinessProbe: {} }) {
  const counts = { replicas: 1, readyReplicas: Number(ready), availableReplicas: Number(ready) };
  return named("apps/v1", "ReplicaSet", name, {
    spec: { replicas: 1, selector: { matchLabels: { app: name } }, template: templateOf(name, container) },
    status: { observedGeneration: 2, ...counts },
  });
}

export const job = (failedFor?: string) =>
  named("batch/v1", "Job", "migrate", {
    spec: { backoffLimit: 1, template: templateOf("migrate", {}) },
    status: { active: 1, conditions: failedFor ? [condition("FailureTarget", "True", { reason: failedFor })] : [] },
  });

/** The pod `OWNER-1`. */
export function podOf(owner: string, status?: JsonObject, shape?: Parameters<typeof pod>[1]): KubeObject {
  const made = pod(status, { name: `${owner}-1`, owner, ...shape });
  return { ...made, metadata: { ...made.metadata, uid: made.metadata.name, namespace: "shop" } };
}

/** The status of a container whose run with this number has just ended. */
export function crashed(run: number, exitCode = 1): JsonObject {
  const now = stamp(Math.floor((Date.now() - T0) / 1000));
  return { restartCount: run - 1, state: { terminated: { exitCode, startedAt: now, finishedAt: now } } };
}

export const warningEvent = (uid: string, reason: string, message: string) =>
  named("v1", "Event", message, { involvedObject: { uid }, reason, message, lastTimestamp: new Date().toISOString() });
