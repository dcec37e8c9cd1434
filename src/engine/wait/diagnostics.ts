import type { Cause } from "../../readiness/cause.js";
import { known } from "../../readiness/facts.js";
import { distinct, type Issue } from "../../readiness/verdict.js";
import { getOrCreate } from "../../resource/maps.js";
import type { Secrets } from "../../resource/secrets.js";
import type { FollowedLog } from "./followed-log.js";
import type { ReadScope } from "./informer.js";
import { isLogGone, logLines, READ_LINES, SHOWN_LINES } from "./log-lines.js";
import { within } from "./timers.js";
import type { Warnings } from "./warnings.js";

const SHOWN = { causes: 5, events: 5 };
/** A node that does not answer must not hold the report back. */
const READ_TIMEOUT_MS = 2500;

/** One run of one container. */
interface LogAddress {
  namespace: string | undefined;
  pod: string;
  container: string | undefined;
  run: number;
}

const keyOf = ({ namespace, pod, container, run }: LogAddress) => [namespace, pod, container, run].join(" ");

/** Turns issues into the causes of a report: adds events and logs. */
export class Diagnostics {
  readonly #fetched = new Map<string, Promise<string[]>>();
  readonly #followed = new Map<string, FollowedLog>();

  constructor(
    private readonly scope: ReadScope,
    private readonly warnings: Warnings,
    private readonly secrets: Secrets,
  ) {}

  /** `since`: the time of the write. Earlier events are about an earlier release. */
  causes(namespace: string | undefined, issues: Issue[], since = 0): Promise<Cause[]> {
    const explain = async (issue: Issue): Promise<Cause> => {
      const { cause, about } = issue;
      const [log, events] = await Promise.all([
        this.log(namespace, issue),
        about ? this.#events(namespace, about, issue.old ? 0 : since) : [],
      ]);
      return {
        ...cause,
        ...(events.length > 0 && { events }),
        ...(log.length > 0 && { log }),
      };
    };
    return Promise.all(distinct(issues).slice(0, SHOWN.causes).map(explain));
  }

  /** Makes a log that is being followed available to reports, for when its pod is gone. */
  addFollowed(address: LogAddress, log: FollowedLog): void {
    this.#followed.set(keyOf(address), log);
  }

  /** A run that has ended is fetched once, so asking early saves the log of a pod that is about to be deleted. */
  async log(namespace: string | undefined, { cause, log, about }: Issue): Promise<string[]> {
    const { pod, container, exitCode } = cause;
    if (!log || !pod) return [];
    const address = { namespace, pod, container, run: log.run };
    const followed = this.#followed.get(keyOf(address));
    if (followed?.complete && exitCode !== undefined && followed.tail.length > 0) return followed.tail;

    const fetch = async () => {
      const lines = await this.#read(address, log.previous);
      // A restart since the status was written makes the current log the previous one. And once the kubelet has
      // removed a run's log, the next run's is the best that there is.
      const moved = exitCode !== undefined && (log.previous ? !lines : !lines?.length);
      return (moved ? await this.#read(address, !log.previous) : lines) ?? [];
    };
    const lines = await (exitCode === undefined ? fetch() : getOrCreate(this.#fetched, about + keyOf(address), fetch));
    return lines.length > 0 ? lines : (followed?.tail ?? []);
  }

  /** Undefined if there is no such log, or it cannot be read. */
  async #read(address: LogAddress, previous: boolean): Promise<string[] | undefined> {
    const query = { ...address, previous, tailLines: READ_LINES, signal: AbortSignal.timeout(READ_TIMEOUT_MS) };
    const text = await this.scope.cluster.readLog(query).catch(() => undefined);
    return text === undefined || isLogGone(text) ? undefined : logLines(text, this.secrets).slice(-SHOWN_LINES);
  }

  async #events(namespace: string | undefined, uid: string, since: number): Promise<string[]> {
    await within(READ_TIMEOUT_MS, this.warnings.informer(namespace).loaded);
    const latest = new Map<string, string>();
    for (const { reason, message, at } of known(this.warnings.of(namespace, uid, () => {})) ?? []) {
      // An event can be a moment older than the answer to the write, and its time is cut to whole seconds.
      if (at < since - 1500) continue;
      // A controller's retries differ only in the name that it made up for the pod.
      latest.set(reason + message.replace(/pods "[^"]+"/, ""), `${reason}: ${message.trim()}`);
    }
    return [...latest.values()].slice(-SHOWN.events);
  }
}
