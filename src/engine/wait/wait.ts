import type { ApiKind } from "../../cluster/discovery.js";
import { type Backing, type Facts, known } from "../../readiness/facts.js";
import { isCustom, isWorkload, judge } from "../../readiness/judge.js";
import { type PodView, viewPod } from "../../readiness/pod-view.js";
import { timeoutTroubles } from "../../readiness/slowness.js";
import { lastWriteOf } from "../../readiness/status.js";
import { distinct, failed, type Trouble, type Verdict } from "../../readiness/verdict.js";
import type { KubeObject } from "../../resource/object.js";
import { parseDuration } from "../../resource/options.js";
import { parseWaitFor, type WaitFor } from "../../resource/wait-for.js";
import type { Task } from "./agenda.js";
import { stageWhenReady } from "./backers.js";
import { Commentary } from "./commentary.js";
import type { Member, Outcome } from "./contract.js";
import { entry } from "./feed.js";
import { deadlineAfter, type Run } from "./run.js";
import type { Subject } from "./surroundings.js";
import { judgeVanished } from "./vanished.js";

/** How often time alone is allowed to change a verdict that has troubles. */
const RECHECK_MS = 400;
/** After another object has failed, how long one that shows no change is still waited for. */
const LINGER_MS = 30_000;
/** Time for proxies to learn of a new endpoint, before a client's failure to reach it counts. */
const PROPAGATION_MS = 1000;
/** A pod that keeps coming back at its old revision is not mended by deleting it. */
const MAX_EVICTIONS = 2;

/** The wait for one object to be ready. */
export class Wait implements Task, Subject {
  dueAt = Infinity;
  object: PodView;
  readonly since: number;
  changedAt: number;
  readonly outcome: Promise<Outcome>;
  #resolve!: (outcome: Outcome | Promise<Outcome>) => void;
  #reject!: (error: unknown) => void;
  readonly #deadline: number;
  readonly #waitFor: WaitFor[];
  readonly #commentary: Commentary;
  /** The UIDs of the pods deleted, by name. */
  readonly #evicted = new Map<string, Set<string | undefined>>();
  #unfollow: (() => void) | undefined;
  #gone = false;
  /** The crashes last seen, for a Job whose pods are gone by the time that it fails. */
  #crashes: Trouble[] = [];

  constructor(
    private readonly run: Run,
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
    this.#commentary = new Commentary(run, member);
    this.outcome = new Promise((resolve, reject) => {
      [this.#resolve, this.#reject] = [resolve, reject];
    });
    run.agenda.add(this);
    this.look();
  }

  get wary(): boolean {
    return this.run.context.wary;
  }

  listen(topic: string): void {
    this.run.agenda.listen(this, topic);
  }

  backing(): Backing {
    const { run } = this;
    const standstill = () => {
      this.dueAt = Math.min(this.dueAt, run.now() + RECHECK_MS);
      return run.progress.standstill(run.now());
    };
    return run.backers.of(this.member, this.object, standstill, (topic) => this.listen(topic));
  }

  look(): void {
    try {
      this.dueAt = this.#deadline;
      const facts = this.run.surroundings.facts(this);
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
      } else this.#weigh(verdict, facts);
    } catch (error) {
      this.#stop();
      this.#reject(error);
    }
  }

  /** Ends a wait that is lost, or goes on with it. */
  #weigh(verdict: Verdict, facts: Facts): void {
    const { now } = facts;
    const { run, object, member } = this;
    const { failFast, secrets } = run.context;
    const { troubles, message } = verdict;
    const shown = troubles.filter(({ quiet }) => !quiet);
    if (isWorkload(object) || isCustom(object) || shown.some(({ weight }) => weight === "suspect")) {
      run.progress.waiting(member.key, shown, now);
    } else run.progress.ended(member.key);
    const [fatal] = failFast ? distinct(run.progress.fatal(troubles, now, run.backers.mounting(member))) : [];
    // What ends the wait gets a whole report, so a warning would only repeat it.
    if (!fatal) this.#commentary.tell(verdict, now);
    const failedAt = failFast ? (run.failedAt ?? Infinity) : Infinity;
    const leaveAt = Math.max(failedAt, this.#commentary.changedAt) + LINGER_MS;
    const hopeless = verdict.unsure ? undefined : this.#hopeless();
    const current = troubles.filter(({ old, quiet }) => !old && !quiet);

    if (fatal) this.#fail("failed", fatal.cause.message, current);
    else if (hopeless) this.#end({ state: "abandoned", message: hopeless });
    else if (now >= this.#deadline) this.#fail("timed-out", message, timeoutTroubles(object, verdict, facts));
    else if (now >= leaveAt) {
      this.#end({ state: "abandoned", message: `left after another failure: ${secrets.scrub(message)}` });
    } else {
      const recheckAt = troubles.length > 0 ? now + RECHECK_MS : Infinity;
      this.dueAt = Math.min(this.dueAt, leaveAt, recheckAt, verdict.recheckAt ?? Infinity);
      this.#keepCrashes(troubles);
      this.#evict(verdict.blockers ?? [], facts);
      this.#follow(verdict);
    }
  }

  /** Why waiting on is pointless, if what the object depends on has failed. */
  #hopeless(): string | undefined {
    if (this.backing() === "failed") return "the workloads that it waits on have failed";
    const claim = this.run.backers.failedClaim(this.member, (topic) => this.listen(topic));
    return claim && `its claim ${claim} has failed`;
  }

  #follow(verdict: Verdict): void {
    const { run, object } = this;
    if (verdict.unsure) return;
    if (object.kind === "Service" && this.labelled) run.surroundings.endpoints.follow(object.metadata.namespace ?? "");
    this.#unfollow ??= run.tracker.follow(this.api, object, {
      update: (next) => {
        this.changedAt = Math.max(run.now(), this.since + 1);
        this.object = next.kind === "Pod" ? viewPod(next, this.object, run.now()) : next;
        run.agenda.wake(this);
      },
      gone: () => {
        this.#gone = true;
        run.agenda.wake(this);
      },
      unreadable: ({ message }) => {
        const hint = 'Let the account get it, or set kdeploy.dev/skip-await: "true".';
        this.#conclude(failed({ reason: "Forbidden", message, hint }));
      },
    });
  }

  #keepCrashes(troubles: Trouble[]): void {
    const crashes = this.object.kind === "Job" ? distinct(troubles.filter(({ log }) => log)) : [];
    if (crashes.length > 0) this.#crashes = crashes;
    for (const crash of crashes) void this.run.surroundings.evidence.log(this.object.metadata.namespace, crash);
  }

  #evict(names: string[], facts: Facts): void {
    if (names.length === 0 || !this.labelled) return;
    for (const pod of known(facts.pods()) ?? []) {
      const { name, uid } = pod.metadata;
      const evicted = entry(this.#evicted, name, () => new Set());
      if (!names.includes(name) || evicted.has(uid) || evicted.size >= MAX_EVICTIONS) continue;
      evicted.add(uid);
      this.#commentary.evicting(name, this.run.context.evict(pod));
    }
  }

  #conclude(verdict: Verdict): void {
    if (verdict.state !== "ready") {
      const explained = verdict.troubles.some(({ log }) => log);
      this.#fail("failed", verdict.message, [...verdict.troubles, ...(explained ? [] : this.#crashes)]);
      return;
    }
    const { run } = this;
    const { tries: _, ...object } = this.object;
    const fresh = this.written || this.changedAt > this.since;
    const serves = fresh && object.kind === "Service" && this.backing() !== "none" && !verdict.note;
    const at = fresh ? run.now() + (serves ? PROPAGATION_MS : 0) : Math.min(lastWriteOf(object), run.now());
    run.progress.changed(at, run.couldOperate(object));
    this.#commentary.tell(verdict, run.now());
    this.#end({ state: "ready", object, ...(verdict.note && { note: verdict.note }) });
  }

  #fail(state: "failed" | "timed-out", message: string, troubles: Trouble[]): void {
    const { run } = this;
    if (run.failedAt === undefined) {
      run.failedAt = run.now();
      run.agenda.wakeAll();
    }
    const causes = run.surroundings.evidence.causes(this.object.metadata.namespace, troubles);
    this.#end(causes.then((causes) => ({ state, message: run.context.secrets.scrub(message), causes })));
  }

  #end(outcome: Outcome | Promise<Outcome>): void {
    const ready = "state" in outcome && outcome.state === "ready";
    this.#stop();
    this.run.backers.set(this.member.key, ready ? stageWhenReady(this.object) : "failed");
    this.run.agenda.touch(this.member.key);
    this.#resolve(outcome);
  }

  #stop(): void {
    this.#unfollow?.();
    this.run.agenda.remove(this);
    this.run.progress.ended(this.member.key);
  }
}
