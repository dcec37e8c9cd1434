import type { Failure } from "../../engine/events.js";
import type { Problem } from "../../resource/errors.js";
import { parseKey, refOf } from "../../resource/identity.js";
import type { InContext } from "../../stack/reports.js";
import { atHome, problemLines } from "../problems.js";
import { failureLines } from "../result.js";
import type { Paint } from "../terminal.js";
import { oneLine, paragraphs, placeLabel } from "../text.js";
import { wrap } from "../wrap.js";
import type { Progress } from "./progress.js";

/** How many warnings with one message are printed as they come. */
const AT_ONCE = 3;

/** Where an event comes from, with the stack's namespace. */
type Origin = InContext<{ namespace?: string }>;

interface Pinned {
  /** The object, with its project and context. */
  subject: string;
  gist?: string;
  /** Absent for a failure, which the result prints. */
  warning?: Problem;
  lines(): string[];
}

/** The same for the warning of a container's first crash, for that of its second, and for the crash loop's cause. */
const gistOf = (message: string) => message.replace(/\n[\s\S]*/, "").replace(" keeps exiting with ", " exited with ");

/**
 * Shows warnings and failures during a run. A failure's cause is printed once, by the result. Until then the live view
 * pins it, and any warning that may turn out to be that cause, in its frame.
 */
export class Notices {
  readonly #seen = new Map<string, number>();
  readonly #gists = new Set<string>();
  readonly #folded: Problem[] = [];
  /** Set while a live view runs. */
  #pinned: Pinned[] | undefined;

  constructor(
    private readonly progress: Pick<Progress, "print" | "pin">,
    private readonly paint: Paint,
    private readonly width = () => Infinity,
  ) {}

  /** The plan has been accepted. */
  start(): void {
    if (this.progress.pin) this.#pinned ??= [];
  }

  warn(given: Problem, { namespace, ...place }: Origin = {}): void {
    const [subject, gist] = [`${placeLabel(place)} ${given.object}`, gistOf(given.message)];
    const isRestated = gist !== given.message && !given.message.includes("\n") && this.#gists.has(`${subject} ${gist}`);
    if (isRestated) return;
    this.#gists.add(`${subject} ${gist}`);
    const named = Object.entries(place).flatMap(([label, name]) =>
      name === undefined ? [] : `${label} ${oneLine(name)}`,
    );
    const where = named.length > 0 ? ` (${named.join(", ")})` : "";
    const warning = atHome({ ...given, message: given.message.replace(/$/m, () => where) }, namespace);
    const lines = () => problemLines([warning], "warning", this.paint);
    if (this.#pinned && given.object) this.#pin([...this.#pinned, { subject, gist, warning, lines }]);
    else this.#print(warning);
  }

  fail(failure: Failure, { namespace, ...place }: Origin = {}): void {
    const label = placeLabel(place);
    if (!this.#pinned || failure.causes.length === 0) return;
    const subject = `${label} ${refOf(failure)}`;
    const gists = failure.causes.map(({ message }) => gistOf(message));
    const others = this.#pinned.filter((one) => one.subject !== subject || !gists.includes(one.gist ?? ""));
    const name = label === undefined ? failure.name : `${failure.name} in ${label}`;
    this.#pin([...others, { subject, lines: () => failureLines({ ...failure, name }, this.paint, namespace) }]);
  }

  /** An object is ready, so no result will repeat its warnings. */
  done(key: string, origin: Origin = {}): void {
    if (!this.#pinned?.length) return;
    const subject = `${placeLabel(origin)} ${refOf(parseKey(key))}`;
    this.#unpin((one) => one.subject === subject);
  }

  /** Prints the warnings that are still pinned, and those that were folded. */
  finish(): void {
    this.#unpin(() => true);
    this.#pinned = undefined;
    this.#seen.clear();
    this.#gists.clear();
    if (this.#folded.length > 0) this.#write(this.#folded.splice(0));
  }

  #pin(pinned: Pinned[]): void {
    this.#pinned = pinned;
    // No screen has room for more.
    this.progress.pin?.(pinned.slice(-AT_ONCE).map(({ lines }) => wrap(lines(), this.width())));
  }

  #unpin(isDue: (one: Pinned) => boolean): void {
    const due = this.#pinned?.filter(isDue) ?? [];
    if (due.length > 0) this.#pin(this.#pinned?.filter((one) => !isDue(one)) ?? []);
    for (const { warning } of due) if (warning) this.#print(warning);
  }

  /** Two hundred alike warnings must not push all else off the screen. */
  #print(warning: Problem): void {
    const times = (this.#seen.get(warning.message) ?? 0) + 1;
    this.#seen.set(warning.message, times);
    if (times > AT_ONCE) this.#folded.push(warning);
    else this.#write([warning]);
  }

  #write(warnings: Problem[]): void {
    this.progress.print(paragraphs(wrap(problemLines(warnings, "warning", this.paint), this.width())));
  }
}
