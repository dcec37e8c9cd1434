import type { ApiKind } from "../../cluster/discovery.js";
import { type BackendState, type Facts, known } from "../../readiness/facts.js";
import { isCustom, isWorkload, judge } from "../../readiness/judge.js";
import { type PodView, viewPod } from "../../readiness/pod-view.js";
import { lastWriteOf } from "../../readiness/status.js";
import { timeoutIssues } from "../../readiness/timeout.js";
import { distinct, failed, type Issue, type Verdict } from "../../readiness/verdict.js";
import type { KubeObject } from "../../resource/object.js";
import { parseDuration } from "../../resource/options.js";
import { parseWaitFor, type WaitFor } from "../../resource/wait-for.js";
import { stageWhenReady } from "./backend-workloads.js";
import type { Member, Outcome } from "./contract.js";
import { getOrCreate } from "./informer.js";
import { ProgressReporter } from "./progress-reporter.js";
import type { Subject } from "./related-objects.js";
import { judgeVanished } from "./vanished.js";
import { deadlineAfter, type WaitRun } from "./wait-run.js";
import type { Task } from "./work-queue.js";

/** How often time alone is allowed to change a verdict that has issues. */
const RECHECK_MS = 400;
/** After another object has failed, how long one that shows no change is still waited for. */
const LINGER_MS = 30_000;
/** Time for proxies to learn of a new endpoint, before a client's failure to reach it counts. */
const PROPAGATION_MS = 1000;
/** A pod that keeps coming back at its old revision is not fixed by deleting it. */
const MAX_DELETIONS = 2;

/** The wait for one object to be ready. */
export class ObjectWait implements Task, Subject {
  dueAt = Infinity;
  object: PodView;
  readonly since: number;
  changedAt: number;
  readonly outcome: Promise<Outcome>;
  #resolve!: (outcome: Outcome | Promise<Outcome>) => void;
  #reject!: (error: unknown) => void;
  readonly #deadline: number;
  readonly #waitFor: WaitFor[];
  readonly #reporter: ProgressReporter;
  /** The UIDs of the pods deleted, by name. */
  readonly #deletedPods = new Map<string, Set<string | undefined>>();
  #unfollow: (() => void) | undefined;
  #gone = false;
  /** The crashes last seen, for a Job whose pods are gone by the time that it fails. */
  #crashes: Issue[] = [];

  constructor(
    private readonly run: WaitRun,
    private readonly member: Member,
    private readonly api: ApiKind,
    current: KubeObject,
    readonly written: boolean,
    readonly labelled: boolean,
  ) {
    const { timeout, waitFor = [] } = member.options;
    this.object = current;
    this.since = this.changedAt = run.now();
    this.#deadline = deadlineAfter(this.since, timeout ? parseDuration(timeout) : run.context.timeoutMs);
    this.#waitFor = waitFor.map(parseWaitFor);
    this.#reporter = new ProgressReporter(run, member);
    this.outcome = new Promise((resolve, reject) => {
      [this.#resolve, this.#reject] = [resolve, reject];
    });
    run.queue.add(this);
    this.evaluate();
  }

  get lastRunFailed(): boolean {
    return this.run.context.lastRunFailed ?? this.run.context.wary ?? false;
  }

  listen(topic: string): void {
    this.run.queue.listen(this, topic);
  }

  backendState(): BackendState {
    const { run } = this;
    const standstill = () => {
      this.dueAt = Math.min(this.dueAt, run.now() + RECHECK_MS);
      return run.activity.standstill(run.now());
    };
    return run.backends.of(this.member, this.object, standstill, (topic) => this.listen(topic));
  }

  evaluate(): void {
    try {
      this.dueAt = this.#deadline;
      const facts = this.run.related.facts(this);
      const verdict = judge(this.object, facts, this.#waitFor);
      if (verdict.state === "ready") this.#conclude(verdict);
      else if (this.run.over) this.#end({ state: "abandoned", message: "interrupted" });
      else if (verdict.state === "failed") {
        // The pods say why, and are worth a moment.
        const early = isWorkload(this.object) && facts.pods() === "loading" && facts.now < this.#deadline;
        if (!early) this.#conclude(verdict);
      } else if (this.#gone) {
        this.#stop();
        const last = judgeVanished(this.run.context.cluster, this.api, this.object);
        last.then((verdict) => this.#conclude(verdict), this.#reject);
      } else this.#continueOrEnd(verdict, facts);
    } catch (error) {
      this.#stop();
      this.#reject(error);
    }
  }

  /** Ends a wait that is lost, or goes on with it. */
  #continueOrEnd(verdict: Verdict, facts: Facts): void {
    const { now } = facts;
    const { run, object, member } = this;
    const { failFast, secrets } = run.context;
    const { issues, message } = verdict;
    const shown = issues.filter(({ quiet }) => !quiet);
    if (isWorkload(object) || isCustom(object) || shown.some(({ severity }) => severity === "suspect")) {
      run.activity.waiting(member.key, shown, now);
    } else run.activity.ended(member.key);
    const [fatal] = failFast ? distinct(run.activity.fatal(issues, now, run.backends.mounting(member))) : [];
    // What ends the wait gets a whole report, so a warning would only repeat it.
    if (!fatal) this.#reporter.tell(verdict, now);
    const failedAt = failFast ? (run.failedAt ?? Infinity) : Infinity;
    const leaveAt = Math.max(failedAt, this.#reporter.changedAt) + LINGER_MS;
    const hopeless = verdict.unsure ? undefined : this.#hopeless();
    const current = issues.filter(({ old, quiet }) => !old && !quiet);

    if (fatal) this.#fail("failed", fatal.cause.message, current);
    else if (hopeless) this.#end({ state: "abandoned", message: hopeless });
    else if (now >= this.#deadline) this.#fail("timed-out", message, timeoutIssues(object, verdict, facts));
    else if (now >= leaveAt) {
      this.#end({
        state: "abandoned",
        message: `stopped waiting because another object failed: ${secrets.scrub(message)}`,
      });
    } else {
      const recheckAt = issues.length > 0 ? now + RECHECK_MS : Infinity;
      this.dueAt = Math.min(this.dueAt, leaveAt, recheckAt, verdict.recheckAt ?? Infinity);
      this.#keepCrashes(issues);
      this.#deleteBlockers(verdict.blockers ?? [], facts);
      this.#follow(verdict);
    }
  }

  /** Why waiting on is pointless, if what the object depends on has failed. */
  #hopeless(): string | undefined {
    if (this.backendState() === "failed") return "the workloads that it waits on have failed";
    const claim = this.run.backends.failedClaim(this.member, (topic) => this.listen(topic));
    return claim && `its claim ${claim} has failed`;
  }

  #follow(verdict: Verdict): void {
    const { run, object } = this;
    if (verdict.unsure) return;
    if (object.kind === "Service" && this.labelled) run.related.endpoints.follow(object.metadata.namespace ?? "");
    this.#unfollow ??= run.tracker.follow(this.api, object, {
      update: (next) => {
        this.changedAt = Math.max(run.now(), this.since + 1);
        this.object = next.kind === "Pod" ? viewPod(next, this.object, run.now()) : next;
        run.queue.wake(this);
      },
      gone: () => {
        this.#gone = true;
        run.queue.wake(this);
      },
      unreadable: ({ message }) => {
        const hint = 'Let the account get it, or set kdeploy.dev/skip-await: "true".';
        this.#conclude(failed({ reason: "Forbidden", message, hint }));
      },
    });
  }

  #keepCrashes(issues: Issue[]): void {
    const crashes = this.object.kind === "Job" ? distinct(issues.filter(({ log }) => log)) : [];
    if (crashes.length > 0) this.#crashes = crashes;
    for (const crash of crashes) void this.run.related.diagnostics.log(this.object.metadata.namespace, crash);
  }

  #deleteBlockers(names: string[], facts: Facts): void {
    if (names.length === 0 || !this.labelled) return;
    for (const pod of known(facts.pods()) ?? []) {
      const { name, uid } = pod.metadata;
      const deleted = getOrCreate(this.#deletedPods, name, () => new Set());
      if (!names.includes(name) || deleted.has(uid) || deleted.size >= MAX_DELETIONS) continue;
      deleted.add(uid);
      const deletion = (this.run.context.deletePod ?? this.run.context.evict)?.(pod);
      if (deletion) this.#reporter.deletingPod(name, deletion);
    }
  }

  #conclude(verdict: Verdict): void {
    if (verdict.state !== "ready") {
      const explained = verdict.issues.some(({ log }) => log);
      this.#fail("failed", verdict.message, [...verdict.issues, ...(explained ? [] : this.#crashes)]);
      return;
    }
    const { run } = this;
    const { tries: _, ...object } = this.object;
    const fresh = this.written || this.changedAt > this.since;
    const serves = fresh && object.kind === "Service" && this.backendState() !== "none" && !verdict.note;
    const at = fresh ? run.now() + (serves ? PROPAGATION_MS : 0) : Math.min(lastWriteOf(object), run.now());
    run.activity.changed(at, run.couldOperate(object));
    this.#reporter.tell(verdict, run.now());
    this.#end({ state: "ready", object, ...(verdict.note && { note: verdict.note }) });
  }

  #fail(state: "failed" | "timed-out", message: string, issues: Issue[]): void {
    const { run } = this;
    if (run.failedAt === undefined) {
      run.failedAt = run.now();
      run.queue.wakeAll();
    }
    const causes = run.related.diagnostics.causes(this.object.metadata.namespace, issues);
    this.#end(causes.then((causes) => ({ state, message: run.context.secrets.scrub(message), causes })));
  }

  #end(outcome: Outcome | Promise<Outcome>): void {
    const ready = "state" in outcome && outcome.state === "ready";
    this.#stop();
    this.run.backends.set(this.member.key, ready ? stageWhenReady(this.object) : "failed");
    this.run.queue.touch(this.member.key);
    this.#resolve(outcome);
  }

  #stop(): void {
    this.#unfollow?.();
    this.run.queue.remove(this);
    this.run.activity.ended(this.member.key);
  }
}
