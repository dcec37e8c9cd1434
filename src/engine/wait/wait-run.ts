import { setMaxListeners } from "node:events";
import type { Facts } from "../../readiness/facts.js";
import { isUnprobed } from "../../readiness/hold.js";
import { lastWriteOf } from "../../readiness/status.js";
import type { Verdict } from "../../readiness/verdict.js";
import type { KubeObject } from "../../resource/object.js";
import { readyPods } from "../../resource/pods.js";
import { BackendWorkloads, type Stage, type Start, stageWhenReady } from "./backend-workloads.js";
import type { ClusterReader } from "./cluster-reader.js";
import type { Member, WaitContext } from "./contract.js";
import type { ReadScope } from "./informer.js";
import { operatorTest, StackOperators } from "./operators.js";
import { RelatedObjectCache } from "./related-objects.js";
import { RunActivity } from "./run-activity.js";
import { Tracker } from "./tracker.js";
import { WorkQueue } from "./work-queue.js";

/** Time for kube-proxy, which syncs once a second, to learn of a new endpoint before a client's crash counts. */
const PROPAGATION_MS = 3000;

/** What all the waits of one run share. */
export class WaitRun {
  readonly queue = new WorkQueue(() => this.now());
  readonly tracker: Tracker;
  readonly related: RelatedObjectCache;
  readonly backends: BackendWorkloads;
  readonly activity: RunActivity;
  readonly couldOperate: (object: KubeObject) => boolean;
  readonly operators: StackOperators;
  /** How many logs are being followed. */
  logStreams = 0;
  /** When the first wait failed. */
  failedAt: number | undefined;
  readonly #closing = new AbortController();

  constructor(
    readonly context: WaitContext,
    readonly cluster: ClusterReader,
  ) {
    const { selector, members, changing, listings, secrets } = context;
    const { signal } = this.#closing;
    setMaxListeners(0, signal);
    const scope: ReadScope = { cluster, signal, follow: true, touch: (topic) => this.queue.touch(topic), loading() {} };
    const manifests = members.map(({ manifest }) => manifest);
    const expected = members.filter(({ key }) => changing.has(key)).map(({ manifest }) => manifest);
    this.tracker = new Tracker(scope, selector, listings);
    this.related = new RelatedObjectCache(scope, { manifests, expected, selector, secrets });
    this.backends = new BackendWorkloads(members);
    this.activity = new RunActivity(this.now());
    this.couldOperate = operatorTest(manifests);
    this.operators = new StackOperators(context, this.backends);
    context.signal.addEventListener("abort", () => this.queue.wakeAll(), { signal });
    signal.addEventListener(
      "abort",
      cluster.contact.subscribe(() => this.queue.wakeAll()),
    );
  }

  /** By the server's clock, which the times in objects are compared with. */
  now(): number {
    return this.cluster.now();
  }

  /** Tells the waits that depend on a member how it is doing. */
  setStage(key: string, stage: Stage, start?: Start): void {
    this.backends.set(key, stage, start);
    this.queue.touch(key);
  }

  noteReady({ key }: Member, object: KubeObject, verdict: Verdict, facts: Facts): void {
    const { now, written } = facts;
    const fresh = written || facts.changedAt > facts.since;
    const serves = fresh && object.kind === "Service" && facts.backendState() !== "none" && !verdict.note;
    const at = fresh ? now + (serves ? PROPAGATION_MS : 0) : Math.min(lastWriteOf(object), now);
    this.activity.changed(at, this.couldOperate(object));
    const stage = stageWhenReady(object, verdict);
    // A write may leave the running pods as they are.
    const before = written ? facts.beforeWrite() : undefined;
    const started =
      stage === "running" &&
      fresh &&
      !(before && readyPods(before) > 0 && !facts.formerTemplates && !facts.replacesPods);
    if (!started) this.setStage(key, stage);
    else
      this.setStage(key, stage, {
        readySince: now,
        unprobed: isUnprobed(object, facts),
        replacedPods: Boolean(facts.replacesPods),
      });
  }

  noteFailure(): void {
    if (this.failedAt !== undefined) return;
    this.failedAt = this.now();
    this.queue.wakeAll();
  }

  get over(): boolean {
    return this.context.signal.aborted || this.#closing.signal.aborted;
  }

  close(): void {
    this.#closing.abort();
    this.queue.wakeAll();
  }
}

/** A timeout of zero is none, as in `kubectl rollout status`. */
export const deadlineAfter = (now: number, timeoutMs: number): number => (timeoutMs > 0 ? now + timeoutMs : Infinity);
