import { at } from "../resource/path.js";
import { type Container, containersOf, hasEnded, placeOf, runOf } from "./container.js";
import { crashCause } from "./crash-cause.js";
import { type Facts, known } from "./facts.js";
import { isFailedByNode, podFailure } from "./failed-pods.js";
import { isReady, isTerminating, type PodView, phaseOf } from "./pod-view.js";
import { numberAt } from "./status.js";
import { type Issue, type Verdict, waiting } from "./verdict.js";

/** A pod as it was when first seen ready during the window. */
interface Baseline {
  at: number;
  runs: Map<string, number>;
}

/** The `stabilize` option: from the moment a workload is ready, its pods must stay so, with no restart. */
export class Stabilization {
  readonly until: number;
  readonly #duration: string;
  readonly #baselines = new Map<string | undefined, Baseline>();

  constructor(startedAt: number, durationMs: number) {
    this.#duration = `${durationMs / 1000}s`;
    this.until = startedAt + durationMs;
  }

  /** `verdict` is that of the kind's rule, which may be waiting again: scaling up or a drained node is no failure. */
  judge(verdict: Verdict, facts: Facts): Verdict {
    if (verdict.state === "failed") return verdict;
    const seen = facts.pods();
    const pods = (known(seen) ?? []).filter((pod) => !isTerminating(pod) && phaseOf(pod) !== "Succeeded");
    for (const pod of pods.filter(isReady)) {
      const runs = new Map(containersOf(pod).map((container) => [container.name, runOf(container)]));
      if (!this.#baselines.has(pod.metadata.uid)) this.#baselines.set(pod.metadata.uid, { at: facts.now, runs });
    }
    const issues = [...pods, ...facts.failedPods()].flatMap((pod) => this.#breachOf(pod, facts) ?? []);
    if (seen === "forbidden" && verdict.state === "waiting") {
      const hint = "Let this account list pods, so that the cause can be named.";
      issues.push({ cause: { reason: "NotReady", message: verdict.message, hint }, severity: "certain" });
    }
    if (issues[0]) {
      const message = `did not stay ready for ${this.#duration}: ${issues[0].cause.message}`;
      return { state: "failed", message, issues };
    }
    if (verdict.state === "waiting") return verdict;
    const events = seen === "forbidden" ? seen : facts.warnings(undefined);
    if (seen === "loading" || events === "loading" || facts.now < this.until) {
      const recheckAt = Math.max(this.until, facts.now + 200);
      return waiting(`${verdict.message}, stabilizing for ${this.#duration}`, { recheckAt });
    }
    if (events !== "forbidden") return verdict;
    const unseen = seen === "forbidden" ? "pods, so restarts" : "events, so liveness probes";
    const note = [verdict.note, `this account may not list ${unseen} were not checked`].filter(Boolean).join("; ");
    return { ...verdict, note };
  }

  #breachOf(pod: PodView, facts: Facts): Issue | undefined {
    const about = pod.metadata.uid;
    const baseline = this.#baselines.get(about);
    if (!baseline) return undefined;
    if (isFailedByNode(pod)) return { ...podFailure(pod), severity: "certain" };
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
      const restarted = runOf(container) > (baseline.runs.get(container.name) ?? 1);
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
}
