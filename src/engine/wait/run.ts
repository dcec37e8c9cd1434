import { setMaxListeners } from "node:events";
import type { KubeObject } from "../../resource/object.js";
import { Agenda } from "./agenda.js";
import { Backers } from "./backers.js";
import type { WaitContext } from "./contract.js";
import { entry, type Scope } from "./feed.js";
import { operatorTest } from "./operators.js";
import { Progress } from "./progress.js";
import { Surroundings } from "./surroundings.js";
import { Tracker } from "./tracker.js";

/** What all the waits of one run share. */
export class Run {
  readonly agenda = new Agenda(() => this.now());
  readonly tracker: Tracker;
  readonly surroundings: Surroundings;
  readonly backers: Backers;
  readonly progress: Progress;
  readonly couldOperate: (object: KubeObject) => boolean;
  /** When the first wait failed. */
  failedAt: number | undefined;
  readonly #scrubbed = new Map<string, string>();
  readonly #closing = new AbortController();

  constructor(readonly context: WaitContext) {
    const { cluster, selector, members, changing, listings, secrets } = context;
    const { signal } = this.#closing;
    setMaxListeners(0, signal);
    const scope: Scope = { cluster, signal, follow: true, touch: (topic) => this.agenda.touch(topic), loading() {} };
    const manifests = members.map(({ manifest }) => manifest);
    const expected = members.filter(({ key }) => changing.has(key)).map(({ manifest }) => manifest);
    this.tracker = new Tracker(scope, selector, listings);
    this.surroundings = new Surroundings(scope, { manifests, expected, selector, secrets });
    this.backers = new Backers(members);
    this.progress = new Progress(this.now());
    this.couldOperate = operatorTest(manifests);
    context.signal.addEventListener("abort", () => this.agenda.wakeAll(), { signal });
  }

  /** By the server's clock, which the times in objects are compared with. */
  now(): number {
    return this.context.cluster.client.now();
  }

  /** Scrubbing costs as much as there are secrets, and thousands of objects go through the same few steps. */
  scrubStep(message: string): string {
    return entry(this.#scrubbed, message, () => this.context.secrets.scrub(message));
  }

  get over(): boolean {
    return this.context.signal.aborted || this.#closing.signal.aborted;
  }

  close(): void {
    this.#closing.abort();
    this.agenda.wakeAll();
  }
}

/** A timeout of zero is none, as in `kubectl rollout status`. */
export const deadlineAfter = (now: number, timeoutMs: number): number => (timeoutMs > 0 ? now + timeoutMs : Infinity);
