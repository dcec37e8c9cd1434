import type { ApiKind } from "../../cluster/discovery.js";
import { type BackendState, type Facts, known } from "../../readiness/facts.js";
import { Hold, isUnprobed } from "../../readiness/hold.js";
import { isWorkload, judge } from "../../readiness/judge.js";
import { viewPod } from "../../readiness/pod-history.js";
import type { PodView } from "../../readiness/pod-view.js";
import { timeoutIssues } from "../../readiness/timeout.js";
import { distinct, failed, type Issue, type Verdict, waiting } from "../../readiness/verdict.js";
import { parseDuration } from "../../resource/duration.js";
import { groupKind } from "../../resource/identity.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { parseFailOn, parseWaitFor } from "../../resource/wait-for.js";
import { stageWhenReady } from "./backend-workloads.js";
import { BlockingPods } from "./blocking-pods.js";
import type { Change, Member, Outcome } from "./contract.js";
import { JobLogs } from "./job-logs.js";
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

const DELETED = failed({
  reason: "Deleted",
  message: "it was deleted while the run waited for other objects",
  hint: "Find out what deletes it, then run up again.",
});

interface How extends Change {
  written: boolean;
  /** The object is of the stack, and so matches its selector. */
  labelled: boolean;
}

/** The wait for one object to be ready. */
export class ObjectWait implements Task {
  dueAt = Infinity;
  /** Whether it has been found not to be ready. */
  hasWaited = false;
  readonly outcome: Promise<Outcome>;
  #resolve!: (outcome: Outcome | Promise<Outcome>) => void;
  #reject!: (error: unknown) => void;
  #object: PodView;
  readonly #since: number;
  #changedAt: number;
  readonly #timeoutAt: number;
  #heldUntil = 0;
  readonly #hold: Hold;
  readonly #judge: (facts: Facts) => Verdict;
  readonly #reporter: ProgressReporter;
  readonly #blockingPods = new BlockingPods();
  #jobLogs: JobLogs | undefined;
  #unfollow: (() => void) | undefined;
  #gone = false;
  #announced = false;
  /** From this time, a ready verdict may come of time passing alone, and not of an event. */
  #timerAt = Infinity;
  readonly #wake = () => this.run.queue.wake(this);
  readonly #listen = (topic: string) => this.run.queue.listen(this, topic);

  /** `earlier`: the wait in which the object has passed. */
  constructor(
    private readonly run: WaitRun,
    readonly member: Member,
    readonly api: ApiKind,
    current: KubeObject,
    private readonly how: How,
    private readonly earlier?: { wait: ObjectWait; gone: boolean },
  ) {
    const { timeout, stabilize, waitFor = [], failOn = [] } = member.options;
    const now = run.now();
    const former = earlier?.wait;
    [this.#since, this.#changedAt] = former ? [former.#since, former.#changedAt] : [now, now];
    this.#object = groupKind(current) === "Pod" ? viewPod(current, former ? former.#object : undefined, now) : current;
    this.#timeoutAt = deadlineAfter(now, timeout ? parseDuration(timeout) : run.context.timeoutMs);
    const byDefault = how.labelled || how.written ? run.context.stabilizeMs : undefined;
    this.#hold = former ? former.#hold : new Hold(stabilize === undefined ? byDefault : parseDuration(stabilize));
    const tests = [waitFor.map(parseWaitFor), failOn.map(parseFailOn)];
    this.#judge = (facts) => judge(this.#object, facts, tests[0], tests[1], this.#hold);
    this.#reporter = former ? former.#reporter : new ProgressReporter(run, member);
    // The watches on its pods have been silent since, which proves nothing until they are known to be current.
    if (former && isWorkload(current)) this.#timerAt = 0;
    this.outcome = new Promise((resolve, reject) => {
      [this.#resolve, this.#reject] = [resolve, reject];
    });
    run.queue.add(this);
    this.evaluate();
  }

  /** Another wait for an object that has passed, from its present state. */
  again(fresh: KubeObject | undefined): ObjectWait {
    const { run, member, api, how } = this;
    return new ObjectWait(run, member, api, fresh ?? this.#object, how, { wait: this, gone: !fresh });
  }

  evaluate(): void {
    try {
      const facts = this.run.related.facts(this.#subject());
      this.dueAt = Infinity;
      const verdict = this.earlier?.gone ? DELETED : this.#judge(facts);
      this.#heldUntil = verdict.state === "ready" ? this.#heldUntil : (verdict.heldUntil ?? 0);
      this.dueAt = Math.min(this.dueAt, this.#deadline);
      if (this.#hold.stabilizing) this.#announceReady(verdict, facts);
      this.#observeJob(verdict, facts);
      if (verdict.state === "ready" && (facts.now < this.#timerAt || this.#gone)) this.#conclude(verdict, facts);
      else if (this.run.over) this.#end({ state: "abandoned", message: "interrupted" });
      else if (verdict.state === "ready") this.#unlessStale(false, () => this.#conclude(verdict, facts));
      else if (verdict.state === "failed") {
        // The pods say why, so they are worth waiting for.
        const early = isWorkload(this.#object) && facts.pods() === "loading" && facts.now < this.#deadline;
        if (!early) this.#conclude(verdict, facts);
      } else if (this.#gone) {
        this.#stop();
        judgeVanished(this.run.cluster, this.api, this.#object).then(
          (last) => this.#conclude(last, facts),
          this.#reject,
        );
      } else if (this.run.cluster.contact.problem) this.#unlessStale(false, this.#wake);
      else this.#continueOrEnd(verdict, facts);
    } catch (error) {
      this.#stop();
      void this.#jobLogs?.close();
      this.#reject(error);
    }
  }

  /** The timeout is for becoming ready, and not for staying so. A hold's last check of the watches takes a moment too. */
  get #deadline(): number {
    return Math.max(this.#timeoutAt, this.#heldUntil + 2 * RECHECK_MS);
  }

  #subject(): Subject {
    const { run, member, api } = this;
    const { written, labelled, before, formerTemplates, replacesPods } = this.how;
    return {
      written: written || formerTemplates !== undefined,
      onlyTargetWritten: !written,
      formerTemplates,
      // The run that was stopped may have replaced them.
      replacesPods: replacesPods || (run.context.unverified && !written && (this.#object.metadata.generation ?? 1) > 1),
      labelled,
      api,
      object: this.#object,
      manifest: member.manifest,
      since: this.#since,
      changedAt: this.#changedAt,
      deadline: this.#timeoutAt,
      unverified: run.context.unverified,
      beforeWrite: () => before,
      backendState: () => this.#backendState(),
      backendTemplates: () => run.backends.templatesBehind(this.#object),
      serversReadyAt: () => run.backends.serversReadyAt(this.#object),
      operatorsActAt: (onlyNew = false) => run.operators.actAt(api, onlyNew, this.#standstill, this.#listen),
      listen: this.#listen,
    };
  }

  readonly #standstill = () => {
    const now = this.run.now();
    this.dueAt = Math.min(this.dueAt, now + RECHECK_MS);
    return this.run.activity.standstill(now);
  };

  #backendState(): BackendState {
    return this.run.backends.of(this.member, this.#object, this.#standstill, this.#listen);
  }

  /** Ends a wait that cannot succeed any more, or goes on with it. */
  #continueOrEnd(verdict: Verdict, facts: Facts): void {
    const { now } = facts;
    const { run, member } = this;
    const object = this.#object;
    const { failFast } = run.context;
    const { issues } = verdict;
    this.hasWaited ||= !verdict.unsure;
    const shown = issues.filter(({ quiet }) => !quiet);
    const mayFixOthers = isWorkload(object) || isCustom(object) || shown.some(({ severity }) => severity === "suspect");
    if (mayFixOthers && !verdict.passive && !this.#announced) run.activity.waiting(member.key, shown, now);
    else run.activity.ended(member.key);
    const [fatal] = failFast ? distinct(run.activity.fatal(issues, now, run.backends.mounting(member))) : [];
    // What ends the wait gets a whole report, so a warning would only repeat it.
    if (!fatal) this.#reporter.tell(verdict, now);
    const failedAt = failFast ? (run.failedAt ?? Infinity) : Infinity;
    const leaveAt = Math.max(failedAt, this.#reporter.changedAt) + LINGER_MS;
    const failedDependency = verdict.unsure ? undefined : this.#failedDependency(verdict);
    if (!verdict.unsure) this.#timerAt = issues.length > 0 ? now : (verdict.recheckAt ?? Infinity);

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
  #failedDependency({ passive }: Verdict): string | undefined {
    if (passive && this.run.operators.hasFailed(this.api)) return "its operator has failed";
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
        this.#fail("failed", message, failed({ reason: "Forbidden", message, hint }).issues);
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
  #announceReady(verdict: Verdict, facts: Facts): void {
    if (this.#announced || (this.earlier && !this.hasWaited)) return;
    this.#announced = true;
    this.run.noteReady(this.member, this.#object, verdict, facts);
  }

  #conclude(verdict: Verdict, facts: Facts): void {
    if (verdict.state !== "ready") {
      const pods = this.#jobLogs && known(facts.pods());
      this.#fail("failed", verdict.message, this.#jobLogs?.explain(verdict.issues, pods ?? []) ?? verdict.issues);
      return;
    }
    this.#announceReady(verdict, facts);
    this.#reporter.tell(verdict, this.run.now());
    const { history: _, ...rest } = this.#object;
    const object = groupKind(rest) === "Pod" ? rest : this.#object;
    const { note } = verdict;
    const runs = this.how.written && stageWhenReady(object, verdict) === "running";
    const unprobed = runs && !this.#hold.stabilizing && isUnprobed(object, facts);
    this.#end({ state: "ready", object, ...(note && { note }), ...(unprobed && { unprobed }) });
  }

  #fail(state: "failed" | "timed-out", message: string, issues: Issue[]): void {
    const { run } = this;
    run.noteFailure();
    const changed = this.how.written || this.how.formerTemplates;
    const causes = run.related.diagnostics.causes(this.#object.metadata.namespace, issues, changed ? this.#since : 0);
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
