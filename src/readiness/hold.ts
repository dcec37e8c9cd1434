// Ready, and staying so. A container with no readiness probe is ready the moment it starts, and again between any two
// crashes. So when its kind's rule calls a workload ready, it is only "ready since" its containers last came up, and it
// passes once it has held that state for long enough. Take a program that exits after 8 s, in an update: its hold of
// 10 s ends in a crash, the restart begins the hold again, and the third crash fails the workload as a crash loop.
// Under `stabilize` the hold is not begun again: whatever would do that fails the workload.

import { deepEqual, type JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt } from "../resource/path.js";
import { type Container, containersOf, hasEnded, isProbed, isRunning, placeOf, runOf } from "./container.js";
import { crashCause } from "./crash-cause.js";
import { type Facts, known } from "./facts.js";
import { isFailedByNode, podFailure } from "./failed-pods.js";
import { podIssues } from "./pod-issues.js";
import { isFinished, isReady, isTerminating, type PodView, phaseOf } from "./pod-view.js";
import { conditionOf, numberAt, timeAt } from "./status.js";
import { type Issue, type Verdict, waiting } from "./verdict.js";

/** A kubelet looks at its containers once a second, so an immediate exit takes this long to show. */
const SHORT_MS = 2000;
/** For pods that replace running ones, and for those of a slow node. */
const LONG_MS = 10_000;
/** A container that ran for longer than this has not crashed at its start, so its next run need not outlast it. */
const LONGEST_RUN_MS = 30_000;
/** How long an exit may go without a report. A node that ends the logs of running containers never gives one. */
const UNREPORTED_EXIT_MS = 90_000;
/** How many of a workload's newest containers are watched on their nodes. Each costs a kubelet a connection. */
const MAX_WATCHED = 4;

const startedAt = ({ status }: Container) => timeAt(status, "state", "running", "startedAt");

/** A node's times are cut to whole seconds, its clock may run ahead, and its report comes half a second late at best. */
function upSince(container: Container, facts: Facts): number {
  const byNode = Math.min((startedAt(container) ?? Infinity) + 1000, facts.changedAt);
  return Math.max(byNode, (container.history.readyAt ?? 0) - 500);
}

/**
 * A node that was slow to start a container, or to report that, is slow to report its exit: that report waits for a
 * relist, a sync and a status update, each of which is as late. A start's time is cut to whole seconds.
 */
function shortHold(container: Container): number {
  const [accepted, started] = [timeAt(container.pod, "status", "startTime"), startedAt(container)];
  if (!accepted || !started) return SHORT_MS;
  const late = Math.max(0, (container.history.readyAt ?? 0) - started - 1000);
  return Math.min(LONG_MS, Math.max(SHORT_MS, started - accepted) + 3 * late);
}

/** A container that has just crashed must outlast that run. Until it has, the crash is an issue. */
export function restartIssues(pod: PodView, facts: Facts): Issue[] {
  return containersOf(pod).flatMap((container): Issue[] => {
    const [end, started] = [at(container.status, "lastState", "terminated"), startedAt(container)];
    if (!end || !started || container.status.ready !== true) return [];
    const lasted = (timeAt(end, "finishedAt") ?? 0) - (timeAt(end, "startedAt") ?? 0);
    const margin = isProbed(container.spec) ? SHORT_MS : shortHold(container);
    const until = (container.history.triedAt ?? started) + 1000 + lasted + margin;
    if (lasted > LONGEST_RUN_MS || facts.now >= until) return [];
    const run = runOf(container) - 1;
    const cause = crashCause(container, end, run >= 2, facts);
    return [{ cause, severity: "suspect", about: pod.metadata.uid, log: { previous: true, run } }];
  });
}

const containersIn = (template: JsonObject) => objectsAt(template, "spec", "containers");

/** Whether a workload is ready as soon as its containers start, with nothing to say that the program works. */
export function isUnprobed(workload: KubeObject, facts: Facts): boolean {
  const declared = facts.templates().flatMap(containersIn);
  return declared.length > 0 && !declared.some(isProbed) && !numberAt(workload, "spec", "minReadySeconds");
}

/** A sidecar's probe says nothing of the program, which is taken to be the first container or any that has changed. */
function isUpdateUnprobed(facts: Facts): boolean {
  const former = facts.formerTemplates?.flatMap(containersIn);
  const hasChanged = (spec: JsonObject) => former?.every((other) => !deepEqual(other, spec));
  return facts
    .templates()
    .some((template) =>
      containersIn(template).some((spec, index) => !isProbed(spec) && (index === 0 || hasChanged(spec))),
    );
}

const held = (message: string, until: number) => waiting(message, { recheckAt: until, heldUntil: until });

/** The hold of one workload, through its wait. */
export class Hold {
  /** Under `stabilize`: since when the workload has been ready. */
  #readySince: number | undefined;
  #passed = false;
  /** Under `stabilize`, by a pod's UID: the pod as it was first seen ready. */
  readonly #baselines = new Map<string | undefined, { pod: PodView; at: number }>();

  /** `stabilizeMs`: the option, which takes the place of the long hold. */
  constructor(private readonly stabilizeMs?: number) {}

  /** Whether the workload has been ready, and is now only watched for `stabilize`. */
  get stabilizing(): boolean {
    return this.#readySince !== undefined;
  }

  /** `verdict` is that of the kind's rule. */
  apply(workload: KubeObject, verdict: Verdict, facts: Facts): Verdict {
    const { stabilizeMs = 0 } = this;
    const own = verdict.state === "ready" ? this.#staysUp(workload, verdict, facts) : verdict;
    // After an unverified run, an unchanged workload may be the one that did not stabilize: a retry must not pass it.
    const due = stabilizeMs > 0 && (facts.written || facts.unverified) && !this.#passed;
    if (!due || own.state === "failed") return own;
    if (own.state === "ready" && !own.idle) this.#readySince ??= facts.now;
    return this.#readySince === undefined ? own : this.#staysReady(own, facts, this.#readySince + stabilizeMs);
  }

  #staysUp(workload: KubeObject, verdict: Verdict, facts: Facts): Verdict {
    const changed = facts.written || facts.changedAt > facts.since;
    const availableAt = conditionOf(workload, workload.kind === "Pod" ? "Ready" : "Available")?.at ?? 0;
    // Listing pods is most of what an unchanged run could cost, so a workload that has been available for a while is trusted.
    if (!changed && !facts.unverified && facts.since >= availableAt + SHORT_MS) return verdict;
    const declared = facts.templates().flatMap(containersIn);
    const isLong = facts.replacesPods && this.stabilizeMs === undefined && isUpdateUnprobed(facts);
    const watchesStart = !declared.every(isProbed) && (isLong || !numberAt(workload, "spec", "minReadySeconds"));
    if (!watchesStart && !changed && !facts.unverified) return verdict;

    const seen = facts.pods();
    if (seen === "loading") return watchesStart ? held(verdict.message, facts.changedAt + LONG_MS) : verdict;
    const pods = (known(seen) ?? []).filter((pod) => !isTerminating(pod) && !isFinished(pod) && !verdict.isOld?.(pod));
    // A controller's counts trail its pods, so they can still include a pod that has just crashed.
    const isShort = pods.filter(isReady).length < (numberAt(workload, "spec", "replicas") ?? pods.length);
    const crashes = isShort
      ? pods.flatMap((pod) => podIssues(pod, facts)).filter(({ cause }) => cause.exitCode !== undefined)
      : [];
    const issues = [...crashes, ...pods.flatMap((pod) => restartIssues(pod, facts))].filter(
      (issue) => !verdict.expects?.(issue),
    );
    if (issues.length > 0) return waiting(`${verdict.message}, after a restart`, { issues });

    const isInjected = ({ name }: Container) => declared.every((spec) => spec.name && spec.name !== name);
    const holds = pods
      .flatMap(containersOf)
      .filter((container) => watchesStart && !isProbed(container.spec) && !container.init && !isInjected(container))
      .map((container) => ({ container, until: upSince(container, facts) + (isLong ? LONG_MS : shortHold(container)) }))
      .sort((a, b) => b.until - a.until);
    // A status that stays as it is may only be late, so the nodes are asked about the containers that have just started.
    const watches = holds
      .filter(({ container, until }) => isRunning(container) && until > facts.since)
      .slice(0, MAX_WATCHED)
      .map(({ container, until }) => ({ title: container.title, ...facts.watchExit(container, until) }));
    const exit = watches.find(({ exitedAt = -Infinity }) => facts.now < exitedAt + UNREPORTED_EXIT_MS);
    if (exit?.exitedAt) {
      const recheckAt = exit.exitedAt + UNREPORTED_EXIT_MS;
      return waiting(`${exit.title} has exited, waiting for its node to report why`, { recheckAt });
    }

    // The pods may be forbidden, or trail their controller's counts. Its last change then stands for their start.
    const blind = pods.flatMap(containersOf).length === 0 && !verdict.idle && !verdict.note;
    const slowMs = seen === "forbidden" ? facts.changedAt - facts.since : 0;
    const blindMs = isLong ? LONG_MS : Math.min(LONG_MS, Math.max(SHORT_MS, slowMs));
    const ends = [...holds, ...watches].map(({ until }) => until);
    if (watchesStart && blind) ends.push((changed ? facts.changedAt : availableAt) + blindMs);
    // Passing no sooner spares the next run a look at the pods.
    if (holds.length > 0 && changed) ends.push(Math.min(availableAt, facts.changedAt) + SHORT_MS);
    const until = Math.max(0, ...ends);
    return facts.now < until ? held(`${verdict.message}, watching for an early crash`, until) : verdict;
  }

  /** `verdict` may be waiting again: scaling up or a drained node is no failure. */
  #staysReady(verdict: Verdict, facts: Facts, until: number): Verdict {
    const duration = `${(this.stabilizeMs ?? 0) / 1000}s`;
    const seen = facts.pods();
    const pods = (known(seen) ?? []).filter((pod) => !isTerminating(pod) && phaseOf(pod) !== "Succeeded");
    for (const pod of pods.filter((pod) => isReady(pod) && !this.#baselines.has(pod.metadata.uid)))
      this.#baselines.set(pod.metadata.uid, { pod, at: facts.now });
    const issues = [...pods, ...facts.failedPods()].flatMap((pod) => {
      const baseline = this.#baselines.get(pod.metadata.uid);
      return (baseline && breachOf(pod, baseline, facts)) ?? [];
    });
    if (seen === "forbidden" && verdict.state === "waiting") {
      const hint = "Let this account list pods, so that the cause can be named.";
      issues.push({ cause: { reason: "NotReady", message: verdict.message, hint }, severity: "certain" });
    }
    if (issues[0]) {
      return { state: "failed", message: `did not stay ready for ${duration}: ${issues[0].cause.message}`, issues };
    }
    if (verdict.state === "waiting") return { ...verdict, heldUntil: Math.max(until, verdict.heldUntil ?? 0) };
    const events = seen === "forbidden" ? seen : facts.warnings(undefined);
    if (seen === "loading" || events === "loading" || facts.now < until)
      return held(`${verdict.message}, stabilizing for ${duration}`, until);
    this.#passed = true;
    if (events !== "forbidden") return verdict;
    const unseen = seen === "forbidden" ? "pods, so restarts" : "events, so liveness probes";
    const note = [verdict.note, `this account may not list ${unseen} were not checked`].filter(Boolean).join("; ");
    return { ...verdict, note };
  }
}

/** What has gone wrong with a pod since it was seen ready. */
function breachOf(pod: PodView, baseline: { pod: PodView; at: number }, facts: Facts): Issue | undefined {
  if (isFailedByNode(pod)) return { ...podFailure(pod), severity: "certain" };
  const about = pod.metadata.uid;
  const runs = new Map(containersOf(baseline.pod).map((container) => [container.name, runOf(container)]));
  const containers = containersOf(pod).filter(({ init, finishes }) => !(init && finishes));
  const failedProbe = (probe: string, { name }: Container) =>
    known(facts.warnings(about))?.findLast(
      ({ message, at, container = name }) =>
        container === name && at >= baseline.at && message.startsWith(`${probe} probe failed`),
    );
  const breach = (container: Container, what: string, probe: string): Issue => {
    const said = failedProbe(probe, container)?.message.trim().replace(/:$/, "");
    const cause = {
      ...placeOf(container),
      reason: "Unhealthy",
      message: `${container.title} ${what}${said ? `: ${said}` : ""}`,
      hint: `Check the ${probe.toLowerCase()} probe's port, path or command against the program, and read its log.`,
    };
    return { cause, severity: "certain", about, log: { previous: false, run: runOf(container) } };
  };

  for (const container of containers) {
    const ended = at(container.status, "state", "terminated");
    if (ended && container.finishes && numberAt(ended, "exitCode") === 0) continue;
    const restarted = runOf(container) > (runs.get(container.name) ?? 1);
    const backingOff = container.reason === "CrashLoopBackOff";
    const end = ended ?? (restarted || backingOff ? at(container.status, "lastState", "terminated") : undefined);
    if (end) {
      const log = { previous: !ended, run: runOf(container) - (ended || backingOff ? 0 : 1) };
      return { cause: crashCause(container, end, false, facts), severity: "certain", about, log };
    }
    if (failedProbe("Liveness", container)) return breach(container, "fails its liveness probe", "Liveness");
  }
  const unready = containers.find((container) => container.status.ready !== true && !hasEnded(container));
  return unready && breach(unready, "is no longer ready", "Readiness");
}
