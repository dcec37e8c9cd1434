import { type Container, containersOf, hasEnded, isRunning, placeOf, runOf } from "../../readiness/container.js";
import { isTerminating, type PodView } from "../../readiness/pod-view.js";
import { distinct, type Issue, transient } from "../../readiness/verdict.js";
import { FollowedLog } from "./followed-log.js";
import { LogLimiter } from "./log-lines.js";
import { within } from "./timers.js";
import type { WaitRun } from "./wait-run.js";

/** How many logs are followed at once. Each costs the API server and a kubelet a connection. */
const MAX_STREAMS = { job: 4, run: 32 };
/** How long the last lines of a Job that has ended may take to arrive. */
const DRAIN_MS = 1000;

/**
 * Reads a Job's logs while its pods are there. A deadline, `restartPolicy: OnFailure` and a TTL each remove the pods
 * by the time that the Job has failed, so this also remembers what was wrong with them.
 */
export class JobLogs {
  readonly #logs = new Map<string, FollowedLog>();
  readonly #closing = new AbortController();
  readonly #limiter = new LogLimiter();
  #crashes: Issue[] = [];
  /** What held back the pods that were last seen alive. */
  #unfinished: Issue[] = [];

  /** `show` takes the lines for the user, if they are to be shown. */
  constructor(
    private readonly run: WaitRun,
    private readonly namespace: string | undefined,
    private readonly show: ((lines: string[]) => void) | undefined,
  ) {}

  observe(pods: PodView[], issues: Issue[]): void {
    const started = pods.flatMap(containersOf).filter((each) => isRunning(each) || hasEnded(each));
    const labelled = started.some(({ name }) => name !== started[0]?.name);
    // A sidecar gets a stream only if one is left over.
    for (const container of started.toSorted((a, b) => Number(b.finishes) - Number(a.finishes))) {
      this.#follow(container, labelled ? `[${container.name}] ` : "");
    }

    const crashes = distinct(issues.filter(({ cause }) => cause.exitCode !== undefined));
    if (crashes.length > 0) this.#crashes = crashes;
    for (const crash of crashes) void this.run.related.diagnostics.log(this.namespace, crash);
    if (pods.every(isTerminating)) return;
    const busy = started.filter((each) => isRunning(each) && each.finishes && !isTerminating(each.pod));
    const stuck = issues.filter(({ cause }) => cause.exitCode === undefined);
    this.#unfinished = [...stuck, ...busy.map(unfinished)];
  }

  /** The issues of the failed Job, with what was seen of its pods before they were deleted. */
  explain(issues: Issue[], pods: PodView[]): Issue[] {
    const remaining = new Set(pods.filter((pod) => !isTerminating(pod)).map((pod) => pod.metadata.name));
    const isLost = ({ cause }: Issue) => cause.pod !== undefined && !remaining.has(cause.pod);
    const pastDeadline = issues.some(({ cause }) => cause.reason === "DeadlineExceeded" && !cause.pod);
    if (pastDeadline) return [...issues, ...[...this.#crashes, ...this.#unfinished].filter(isLost)];
    // The exit code of a deleted pod may be that of its being killed, so a crash seen earlier comes first.
    const crashes = this.#crashes.filter(isLost);
    if (crashes.length > 0) return [...issues.filter((issue) => !isLost(issue)), ...crashes];
    return issues.some(({ log }) => log) ? issues : [...issues, ...this.#unfinished.filter(isLost)];
  }

  /** Gives the last lines a moment to arrive, then ends every stream. */
  async close(): Promise<void> {
    if (!this.run.over) await within(DRAIN_MS, Promise.all([...this.#logs.values()].map(({ reading }) => reading)));
    this.#closing.abort();
    this.#emit(this.#limiter.flush());
  }

  #follow(container: Container, label: string): void {
    const { run, namespace } = this;
    const place = placeOf(container);
    const id = `${place.pod} ${place.container} ${runOf(container)}`;
    let log = this.#logs.get(id);
    if (log && !log.wantsStream(isRunning(container))) return;
    const open = [...this.#logs.values()].filter(({ reading }) => reading).length;
    if (open >= MAX_STREAMS.job || run.logStreams >= MAX_STREAMS.run) return;
    if (!log) {
      log = new FollowedLog(run.cluster, run.context.secrets, (lines) => {
        const labelled = lines.map((line) => label + line);
        this.#emit(this.#limiter.take(labelled, run.now()));
      });
      this.#logs.set(id, log);
      run.related.diagnostics.addFollowed({ namespace, ...place, run: runOf(container) }, log);
    }
    run.logStreams++;
    void log.open({ namespace, ...place, signal: this.#closing.signal }).then(() => run.logStreams--);
  }

  #emit(lines: string[]): void {
    if (lines.length > 0) this.show?.(lines);
  }
}

function unfinished(container: Container): Issue {
  const cause = {
    ...placeOf(container),
    reason: "Running",
    message: `${container.title} had not finished`,
    hint: "Its log may say what it was waiting for.",
  };
  return { ...transient(cause, container.pod.metadata.uid), log: { previous: false, run: runOf(container) } };
}
