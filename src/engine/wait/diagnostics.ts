import { pathOf } from "../../cluster/cluster.js";
import { PODS } from "../../cluster/core-kinds.js";
import type { Cause } from "../../readiness/cause.js";
import { known } from "../../readiness/facts.js";
import { distinct, type Issue } from "../../readiness/verdict.js";
import type { Secrets } from "../../resource/secrets.js";
import { getOrCreate, type ReadScope } from "./informer.js";
import type { Warnings } from "./warnings.js";

const SHOWN = { causes: 5, events: 5, lines: 15, columns: 500 };
/** A node that does not answer must not hold the report back. */
const READ_TIMEOUT_MS = 2500;

/** Turns issues into the causes of a report: adds events and logs, and scrubs everything. */
export class Diagnostics {
  readonly #logs = new Map<string, Promise<string[] | undefined>>();

  constructor(
    private readonly scope: ReadScope,
    private readonly warnings: Warnings,
    private readonly secrets: Secrets,
  ) {}

  causes(namespace: string | undefined, issues: Issue[]): Promise<Cause[]> {
    const scrub = (text: string) => this.secrets.scrub(text);
    const explain = async (issue: Issue): Promise<Cause> => {
      const { cause, about } = issue;
      const [log, events] = await Promise.all([
        this.log(namespace, issue),
        about ? this.#events(namespace, about) : [],
      ]);
      return {
        ...cause,
        reason: scrub(cause.reason),
        message: scrub(cause.message),
        ...(events.length > 0 && { events: events.map(scrub) }),
        ...(log?.length && { log }),
      };
    };
    return Promise.all(distinct(issues).slice(0, SHOWN.causes).map(explain));
  }

  /** Fetched once for each run of a container, so asking early saves the log of a pod that is about to be deleted. */
  async log(namespace: string | undefined, { cause, log }: Issue): Promise<string[] | undefined> {
    const { pod, container } = cause;
    if (!log || !pod) return undefined;
    const read = async (previous: boolean) => {
      const { body } = await this.scope.cluster.client.request({
        path: `${pathOf(PODS, namespace, pod)}/log`,
        // More than is shown, so that a secret of many lines is seen whole and scrubbed.
        query: { container, previous: previous || undefined, tailLines: 200 },
        accept: "*/*",
        retryTimeoutMs: 0,
        signal: AbortSignal.timeout(READ_TIMEOUT_MS),
      });
      const text = typeof body === "string" ? body : "";
      if (text.startsWith("unable to retrieve container logs")) throw new Error(text);
      const lines = this.secrets.scrubLog(text).trimEnd().split(/\r?\n/).slice(-SHOWN.lines);
      return text.trim() ? lines.map((line) => line.slice(0, SHOWN.columns)) : [];
    };
    // The container may have started or ended since its status was written, which moves the log.
    const fetch = () => read(log.previous).catch(() => read(!log.previous).catch(() => undefined));
    return getOrCreate(this.#logs, [namespace, pod, container, log.run].join(" "), fetch);
  }

  async #events(namespace: string | undefined, uid: string): Promise<string[]> {
    const late = new Promise((resolve) => setTimeout(resolve, READ_TIMEOUT_MS).unref());
    await Promise.race([this.warnings.informer(namespace).loaded, late]);
    const latest = new Map<string, string>();
    for (const { reason, message } of known(this.warnings.of(namespace, uid, () => {})) ?? []) {
      // A controller's retries differ only in the name that it made up for the pod.
      latest.set(reason + message.replace(/pods "[^"]+"/, ""), `${reason}: ${message.trim()}`);
    }
    return [...latest.values()].slice(-SHOWN.events);
  }
}
