// The log of one container, across its restarts and across streams that are cut. The kubelet's timestamps say where a
// new stream goes on, so a run that is read twice, because the pod's status lagged behind, shows once.

import { setTimeout as sleep } from "node:timers/promises";
import { hasStatus } from "../../cluster/api-error.js";
import { type Container, containersOf, hasEnded, isRunning } from "../../readiness/container.js";
import { messageOf, type Problem } from "../../resource/errors.js";
import type { KubeObject } from "../../resource/object.js";
import { at, textAt } from "../../resource/path.js";
import type { Session } from "../session.js";
import { type LogQuery, learnSecretsOf, streamLog } from "../wait/cluster-reader.js";
import { isLogGone, wholeLines } from "../wait/log-lines.js";

/** Lines of one container, scrubbed. */
export interface LogLines {
  namespace: string;
  pod: string;
  /** Set if the pod has several. */
  container?: string;
  /** They are of the run before the present one. */
  previous?: true;
  lines: string[];
}

export interface LogRequest {
  follow?: boolean;
  /** How many of each container's past lines are shown; by default all. */
  tail?: number;
  signal: AbortSignal;
  show(lines: LogLines): void;
}

const REOPEN_MS = 2000;
/** A container with no probe is ready from its start, also if it is about to crash again. */
const JUST_STARTED_MS = 10_000;
const TIMESTAMP = /^(\d{4}-\d\d-\d\dT\S+) /;

/** The kubelet has removed the log, as that of an evicted pod. */
class LogGone extends Error {}

const isGone = (error: unknown) => error instanceof LogGone || hasStatus(error, 400);

const lastRunOf = ({ status }: Container) => textAt(status, "lastState", "terminated", "containerID");

/** The run whose log the kubelet serves: the present one or, during a back-off, the last. */
const servedRunOf = (container: Container) =>
  isRunning(container) || hasEnded(container) ? textAt(container.status, "containerID") : lastRunOf(container);

/** Whether a container has crashed and been started again, and has yet to show that it is well. */
function isInCrashLoop({ status }: Container, now: number): boolean {
  const started = textAt(status, "state", "running", "startedAt");
  if (!started || !at(status, "lastState", "terminated", "exitCode")) return false;
  return status.ready !== true || now - Date.parse(started) < JUST_STARTED_MS;
}

export class ContainerLog {
  /** The container as its pod's last status has it. Undefined once the pod has gone. */
  container: Container | undefined;
  /** The IDs of the runs that have been opened, or passed over. */
  readonly #runs = new Set<string>();
  #firstRun: string | undefined;
  /** The newest timestamp that has been shown. */
  #shownUntil = "";
  #wake = () => {};

  constructor(
    private readonly session: Pick<Session, "cluster" | "lookups" | "observer">,
    private readonly request: LogRequest,
    container: Container,
  ) {
    this.container = container;
  }

  update(pod: KubeObject | undefined): void {
    this.container = pod && containersOf(pod).find(({ name }) => name === this.container?.name);
    this.#wake();
  }

  /** Reads what is there, and under `follow` goes on until the pod has gone. `tail`: of the lines that are there now. */
  async read(tail: number | undefined): Promise<Problem | undefined> {
    const { follow, signal } = this.request;
    let [told, complete] = ["", ""];
    for (let { container } = this; container && !signal.aborted; { container } = this) {
      const changed = new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
      const object = `${container.pod.metadata.namespace}/Pod/${container.pod.metadata.name}`;
      const run = servedRunOf(container);
      let message = !run && container.reason && `${container.title} has not started: ${container.reason}`;
      let failed = false;
      try {
        if (run && run !== complete) await this.#readRun(container, run, tail);
        if (run && !isRunning(container)) complete = run;
        // All that a container prints which starts later is new.
        if (!run) tail = undefined;
      } catch (error) {
        if (signal.aborted || hasStatus(error, 404)) return undefined;
        if (hasStatus(error, 401, 403)) throw error;
        message = `the log of ${container.title} cannot be read: ${messageOf(error)}`;
        failed = !isGone(error);
        if (failed && !follow) return { object, message };
      }
      const isNews = message !== told && !(follow && /(ContainerCreating|PodInitializing)$/.test(message || ""));
      if (message && isNews) this.session.observer.emit({ type: "warning", warning: { object, message } });
      told = message || "";
      if (!follow) break;
      // A stream can be cut while its container runs, by a proxy or by the kubelet's idle timeout.
      const reopens = failed || isRunning(container);
      await Promise.race([changed, ...(reopens ? [sleep(REOPEN_MS, undefined, { ref: false })] : [])]);
    }
    return undefined;
  }

  async #readRun(container: Container, run: string, tail: number | undefined): Promise<void> {
    const { cluster, lookups } = this.session;
    if (!this.#runs.has(run)) await learnSecretsOf(cluster, lookups.secrets, [container.pod]);
    const isFirst = this.#firstRun === undefined;
    this.#firstRun ??= run;
    const tailLines = run === this.#firstRun && (isFirst || !this.#shownUntil) ? tail : undefined;
    const last = lastRunOf(container);
    // A short run can begin and end between two statuses.
    const showsLast = isFirst ? isInCrashLoop(container, cluster.client.now()) : !this.#runs.has(last ?? "");
    this.#runs.add(run).add(last ?? run);
    if (last && last !== run && showsLast)
      await this.#stream(container, { previous: true, tailLines }).catch((error) => {
        if (!isGone(error)) throw error;
      });
    await this.#stream(container, { follow: this.request.follow, tailLines });
  }

  async #stream({ pod, name }: Container, part: Pick<LogQuery, "previous" | "follow" | "tailLines">): Promise<void> {
    const { cluster, lookups } = this.session;
    const { signal, show } = this.request;
    const since = this.#shownUntil;
    const place = { namespace: pod.metadata.namespace ?? "", pod: pod.metadata.name };
    const query = { ...place, ...part, container: name, timestamps: true, sinceTime: since || undefined, signal };
    const body = await streamLog(cluster, query);
    const label = { ...place, container: containersOf(pod).length > 1 ? name : undefined };
    for await (const text of wholeLines(body)) {
      if (isLogGone(text)) throw new LogGone(text.trim());
      const fresh = text
        .replace(/\n$/, "")
        .split("\n")
        .flatMap((line) => {
          const [prefix = "", time] = TIMESTAMP.exec(line) ?? [];
          if (time && time <= since) return [];
          if (time && time > this.#shownUntil) this.#shownUntil = time;
          return line.slice(prefix.length);
        });
      if (fresh.length === 0 || signal.aborted) continue;
      const lines = lookups.secrets.scrubLog(fresh.join("\n")).split("\n");
      show({ ...label, previous: part.previous || undefined, lines });
    }
    // Node ends an HTTP/2 stream as usual when its connection is lost, and says so only here.
    if ("rstCode" in body && body.rstCode) throw new Error("the connection was lost");
  }
}
