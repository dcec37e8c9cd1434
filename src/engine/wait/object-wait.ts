import type { ApiKind } from "../../cluster/discovery.js";
import { type BackendState, type Facts, known } from "../../readiness/facts.js";
import { isWorkload } from "../../readiness/judge.js";
import { viewPod } from "../../readiness/pod-history.js";
import type { PodView } from "../../readiness/pod-view.js";
import { isUnprobed } from "../../readiness/startup-window.js";
import { lastWriteOf } from "../../readiness/status.js";
import { timeoutIssues } from "../../readiness/timeout.js";
import { distinct, failed, type Issue, type Verdict, waiting } from "../../readiness/verdict.js";
import { parseDuration } from "../../resource/duration.js";
import { groupKind } from "../../resource/identity.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { stageWhenReady } from "./backend-workloads.js";
import { BlockingPods } from "./blocking-pods.js";
import type { Member, Outcome } from "./contract.js";
import { JobLogs } from "./job-logs.js";
import { ObjectJudge, runsPods } from "./object-judge.js";
import { ProgressReporter } from "./progress-reporter.js";
import type { Subject } from "./related-objects.js";
import { staleOutcome } from "./stale-view.js";
import { judgeVanished } from "./vanished.js";
import { deadlineAfter, type WaitRun } from "./wait-run.js";
import type { Task } from "./work-queue.js";

/** How often an object with issues is judged again when no event comes. */
const RECHECK_MS = 400;
/** After another object has failed, how long an object that shows no change is still waited for. */
const LINGER_MS = 30_000;
/** Time for kube-proxy, which syncs once a second, to learn of a new endpoint before a client's crash counts. */
const PROPAGATION_MS = 3000;

/** How far past its timeout an object that is ready by its own status may be checked. */
const OVERTIME_MS = 12_000;

/** The wait for one object to be ready. */
export class ObjectWait implements Task {
  dueAt = Infinity;
  readonly outcome: Promise<Outcome>;
  #resolve!: (outcome: Outcome | Promise<Outcome>) => void;
  #reject!: (error: unknown) => void;
  #object: PodView;
  readonly #since: number;
  #changedAt: number;
  readonly #timeoutAt: number;
  readonly #judge: ObjectJudge;
  readonly #reporter: ProgressReporter;
  readonly #blockingPods = new BlockingPods();
  #jobLogs: JobLogs | undefined;
  #unfollow: (() => void) | undefined;
  #gone = false;
  #announced = false;
  #overtimeMs = 0;
  /** From this time, a ready verdict may come of time passing alone, and not of an event. */
  #timerAt = Infinity;
  readonly #wake = () => this.run.queue.wake(this);
  readonly #listen = (topic: string) => this.run.queue.listen(this, topic);

  /** `labelled`: the object is of the stack, and so matches its selector. `crashed`: it has passed once, and then crashed. */
  constructor(
    private readonly run: WaitRun,
    private readonly member: Member,
    private readonly api: ApiKind,
    current: KubeObject,
    private readonly how: { written: boolean; labelled: boolean; crashed?: boolean },
  ) {
    const { timeout } = member.options;
    this.#since = this.#changedAt = run.now();
    this.#object = groupKind(current) === "Pod" ? viewPod(current, undefined, this.#since) : current;
    this.#timeoutAt = deadlineAfter(this.#since, timeout ? parseDuration(timeout) : run.context.timeoutMs);
    this.#judge = new ObjectJudge(member.options, how.labelled ? run.context.stabilizeMs : 0);
    this.#reporter = new ProgressReporter(run, member);
    this.outcome = new Promise((resolve, reject) => {
      [this.#resolve, this.#reject] = [resolve, reject];
    });
    run.queue.add(this);
    this.evaluate();
  }

  evaluate(): void {
    try {
      const facts = this.run.related.facts(this.#subject());
      this.dueAt = Infinity;
      const verdict = this.#judge.judge(this.#object, facts);
      this.#overtimeMs = verdict.confirming ? OVERTIME_MS : 0;
      this.dueAt = Math.min(this.dueAt, this.#deadline);
      if (this.#judge.stabilizing) this.#announceReady(verdict);
      this.#observeJob(verdict, facts);
      if (verdict.state === "ready" && (facts.now < this.#timerAt || this.#gone)) this.#conclude(verdict);
      else if (this.run.over) this.#end({ state: "abandoned", message: "interrupted" });
      else if (verdict.state === "ready") this.#unlessStale(false, () => this.#conclude(verdict));
      else if (verdict.state === "failed") {
        // The pods say why, so they are worth waiting for.
        const early = isWorkload(this.#object) && facts.pods() === "loading" && facts.now < this.#deadline;
        if (!early) this.#conclude(verdict);
      } else if (this.#gone) {
        this.#stop();
        judgeVanished(this.run.cluster, this.api, this.#object).then((last) => this.#conclude(last), this.#reject);
      } else if (this.run.cluster.contact.problem) this.#unlessStale(false, this.#wake);
      else this.#continueOrEnd(verdict, facts);
    } catch (error) {
      this.#stop();
      void this.#jobLogs?.close();
      this.#reject(error);
    }
  }

  get #deadline(): number {
    return this.#timeoutAt + this.#judge.extraMs + this.#overtimeMs;
  }

  #subject(): Subject {
    const { run, member } = this;
    return {
      written: this.how.written,
      labelled: this.how.labelled,
      object: this.#object,
      manifest: member.manifest,
      since: this.#since,
      changedAt: this.#changedAt,
      deadline: this.#deadline - this.#overtimeMs,
      mayBeCrashing: run.context.unverified || this.how.crashed,
      beforeWrite: () => (this.how.written ? run.listed(this.#object) : undefined),
      backendState: () => this.#backendState(),
      backendTemplates: () => run.backends.templatesBehind(this.#object),
      listen: this.#listen,
    };
  }

  #backendState(): BackendState {
    const { run } = this;
    const standstill = () => {
      this.dueAt = Math.min(this.dueAt, run.now() + RECHECK_MS);
      return run.activity.standstill(run.now());
    };
    return run.backends.of(this.member, this.#object, standstill, this.#listen);
  }

  /** Ends a wait that cannot succeed any more, or goes on with it. */
  #continueOrEnd(verdict: Verdict, facts: Facts): void {
    const { now } = facts;
    const { run, member } = this;
    const object = this.#object;
    const { failFast } = run.context;
    const issues = run.warmUp.discountCrashes(object, verdict.issues);
    const shown = issues.filter(({ quiet }) => !quiet);
    const mayFixOthers = isWorkload(object) || isCustom(object) || shown.some(({ severity }) => severity === "suspect");
    if (mayFixOthers && !this.#announced) run.activity.waiting(member.key, shown, now);
    else run.activity.ended(member.key);
    const [fatal] = failFast ? distinct(run.activity.fatal(issues, now, run.backends.mounting(member))) : [];
    // What ends the wait gets a whole report, so a warning would only repeat it.
    if (!fatal) this.#reporter.tell(verdict, now);
    const failedAt = failFast ? (run.failedAt ?? Infinity) : Infinity;
    const leaveAt = Math.max(failedAt, this.#reporter.changedAt) + LINGER_MS;
    const failedDependency = verdict.unsure ? undefined : this.#failedDependency();
    this.#timerAt = issues.length > 0 ? now : (verdict.recheckAt ?? Infinity);

    if (fatal) {
      const current = shown.filter(({ old }) => !old);
      const fail = () => this.#fail("failed", fatal.cause.message, current);
      if (fatal.severity === "certain") fail();
      else this.#unlessStale(true, fail);
    } else if (failedDependency) this.#end({ state: "abandoned", message: failedDependency });
    else if (now >= this.#deadline) {
      this.#unlessStale(true, () => this.#fail("timed-out", verdict.message, timeoutIssues(object, verdict, facts)));
    } else if (now >= leaveAt) {
      const message = `stopped waiting because another object failed: ${verdict.message}`;
      this.#unlessStale(true, () => this.#end({ state: "abandoned", message }));
    } else {
      const recheckAt = issues.length > 0 || this.#jobLogs ? now + RECHECK_MS : Infinity;
      this.dueAt = Math.min(this.dueAt, leaveAt, recheckAt, verdict.recheckAt ?? Infinity);
      this.#deleteBlockers(verdict.blockers ?? [], facts);
      if (!verdict.unsure) this.#follow();
    }
  }

  /** Silence looks the same as a lost connection, so a verdict that rests on it needs watches that are current. */
  #unlessStale(thorough: boolean, conclude: () => void): void {
    const now = this.run.now();
    const staleness = this.run.cluster.contact.staleness(this.#wake, { thorough, kind: this.api.kind });
    const outcome = staleness && staleOutcome(staleness, now >= this.#deadline);
    if (!staleness) conclude();
    else if (outcome) this.#end(outcome);
    else {
      if (staleness.problem) this.#reporter.tell(waiting(staleness.problem.message), now);
      this.#follow();
    }
  }

  /** Why waiting on is pointless, if what the object depends on has failed. */
  #failedDependency(): string | undefined {
    if (this.#backendState() === "failed") return "the workloads that it waits on have failed";
    const claim = this.run.backends.failedClaim(this.member, this.#listen);
    return claim && `its claim ${claim} has failed`;
  }

  #follow(): void {
    const { run } = this;
    const object = this.#object;
    if (object.kind === "Service" && this.how.labelled) run.related.endpoints.follow(object.metadata.namespace ?? "");
    this.#unfollow ??= run.tracker.follow(this.api, object, {
      update: (next) => {
        this.#changedAt = Math.max(run.now(), this.#since + 1);
        this.#object = groupKind(next) === "Pod" ? viewPod(next, this.#object, run.now()) : next;
        this.#wake();
      },
      gone: () => {
        this.#gone = true;
        this.#wake();
      },
      unreadable: ({ message }) => {
        const hint = 'Let the account get it, or set kdeploy.dev/skip-await: "true".';
        this.#conclude(failed({ reason: "Forbidden", message, hint }));
      },
    });
  }

  #observeJob({ state, note, issues }: Verdict, facts: Facts): void {
    const { run, member } = this;
    if (groupKind(this.#object) !== "Job.batch") return;
    const log = this.how.written ? run.context.log : undefined;
    if (state === "waiting" && !note) {
      this.#jobLogs ??= new JobLogs(run, member.id.namespace, log && ((lines) => log(member.key, lines)));
    }
    this.#jobLogs?.observe(known(facts.pods()) ?? [], state === "waiting" ? issues : []);
  }

  #deleteBlockers(names: string[], facts: Facts): void {
    if (names.length === 0 || !this.how.labelled) return;
    for (const pod of this.#blockingPods.take(names, known(facts.pods()) ?? [])) {
      this.#reporter.deletingPod(pod.metadata.name, this.run.context.deletePod(pod));
    }
  }

  /** Tells the rest of the run that the object is ready, which with `stabilize` is before its wait ends. */
  #announceReady(verdict: Verdict): void {
    if (this.#announced) return;
    this.#announced = true;
    const { run, member } = this;
    const [object, now] = [this.#object, run.now()];
    const fresh = this.how.written || this.#changedAt > this.#since;
    const serves = fresh && object.kind === "Service" && this.#backendState() !== "none" && !verdict.note;
    const at = fresh ? now + (serves ? PROPAGATION_MS : 0) : Math.min(lastWriteOf(object), now);
    run.activity.changed(at, run.couldOperate(object));
    if (fresh && runsPods(object) && isUnprobed(object)) run.warmUp.started(run.backends.servicesOf(member), now);
    run.setStage(member.key, stageWhenReady(object));
  }

  #conclude(verdict: Verdict): void {
    if (verdict.state !== "ready") {
      const pods = this.#jobLogs && known(this.run.related.pods.of(this.#object, this.#listen));
      this.#fail("failed", verdict.message, this.#jobLogs?.explain(verdict.issues, pods ?? []) ?? verdict.issues);
      return;
    }
    this.#announceReady(verdict);
    this.#reporter.tell(verdict, this.run.now());
    const { history: _, ...rest } = this.#object;
    const object = groupKind(rest) === "Pod" ? rest : this.#object;
    const { note } = verdict;
    const unprobed = this.how.written && this.#judge.sawOnlyStart(object);
    this.#end({ state: "ready", object, ...(note && { note }), ...(unprobed && { unprobed }) });
  }

  #fail(state: "failed" | "timed-out", message: string, issues: Issue[]): void {
    const { run } = this;
    run.noteFailure();
    const causes = run.related.diagnostics.causes(this.#object.metadata.namespace, issues);
    this.#end(causes.then((causes) => ({ state, message, causes })));
  }

  #end(outcome: Outcome | Promise<Outcome>): void {
    this.#stop();
    if (!("state" in outcome && outcome.state === "ready")) this.run.setStage(this.member.key, "failed");
    // Log lines and warnings that are still being read come before the outcome.
    const pending = [this.#jobLogs?.close(), ...(this.run.over ? [] : this.#reporter.pending)].filter(Boolean);
    this.#resolve(pending.length > 0 ? Promise.all([outcome, ...pending]).then(() => outcome) : outcome);
  }

  #stop(): void {
    this.#unfollow?.();
    this.run.queue.remove(this);
    this.run.activity.ended(this.member.key);
  }
}
