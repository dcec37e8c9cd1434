import { distinct, type Issue, signature, type Verdict } from "../../readiness/verdict.js";
import { messageOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import type { Member } from "./contract.js";
import type { WaitRun } from "./wait-run.js";

/** How long a transient issue must last to be worth a warning. Most pods are unschedulable or unready for a moment. */
const TRANSIENT_MS = 3000;

/** Tells the user how one wait is going: its step on each change, and each issue once. */
export class ProgressReporter {
  /** When the step last changed. */
  changedAt = 0;
  /** The warnings whose logs are being read. */
  readonly pending: Promise<void>[] = [];
  #step = "";
  #line = "";
  readonly #firstSeen = new Map<string, number>();
  readonly #warned = new Set<string>();
  /** The containers whose crash has been shown with its log. */
  readonly #logged = new Set<string | undefined>();

  constructor(
    private readonly run: WaitRun,
    private readonly member: Member,
  ) {}

  tell({ state, message, issues, warning, unsure }: Verdict, now: number): void {
    if (warning) this.#warn(warning.message, warning.message, warning.hint);
    if (state !== "waiting" || unsure) return;
    if (message !== this.#step) [this.#step, this.changedAt] = [message, now];
    const shown = distinct(issues.filter(({ quiet }) => !quiet));
    for (const issue of shown) {
      const { cause, severity, old } = issue;
      const id = `${old} ${cause.reason} ${signature(cause)}`;
      const since = this.#firstSeen.get(id) ?? now;
      this.#firstSeen.set(id, since);
      if (cause.exitCode !== undefined) this.#warnOfCrash(id, issue);
      else if (severity !== "transient" || old || now >= since + TRANSIENT_MS) this.#warn(id, cause.message);
    }
    const line = shown[0] && !shown[0].old ? `${message} (${shown[0].cause.reason})` : message;
    if (line !== this.#line) this.run.context.progress(this.member.key, line);
    this.#line = line;
  }

  deletingPod(pod: string, deletion: Promise<void>): void {
    deletion.then(
      () => this.#warn(pod, `deleted the broken pod ${pod} of an old revision, which blocked the update`),
      (error) => {
        const message = `the broken pod ${pod} blocks the update, and cannot be deleted: ${messageOf(error)}`;
        this.#warn(pod, message, `Have someone run: kubectl delete pod ${pod} -n ${this.member.id.namespace}`);
      },
    );
  }

  /** The first crash of a container is shown with its log at once, long before it is certain to be a loop. */
  #warnOfCrash(id: string, issue: Issue): void {
    const { container, message } = issue.cause;
    const { diagnostics } = this.run.related;
    if (this.#warned.has(id)) return;
    this.#warned.add(id);
    const earlier = this.pending.at(-1);
    const warn = async () => {
      await earlier;
      // The kubelet may have removed the first run's log already. The next warning then has the second run's.
      const read = this.#logged.has(container) ? [] : await diagnostics.log(this.member.id.namespace, issue);
      // An old revision's log is read only to learn its pod's Secrets, which the termination message may quote.
      const lines = issue.old ? [] : read;
      if (lines.length > 0) this.#logged.add(container);
      if (!this.run.over) this.#emit([message, ...lines.map((line) => `│ ${line}`)].join("\n"));
    };
    this.pending.push(warn());
  }

  #warn(id: string, message: string, hint?: string): void {
    if (this.#warned.has(id)) return;
    this.#warned.add(id);
    this.#emit(message, hint);
  }

  #emit(message: string, hint?: string): void {
    const { member } = this;
    const { context } = this.run;
    context.warn({ object: refOf(member.id), source: member.source, message, hint });
  }
}
