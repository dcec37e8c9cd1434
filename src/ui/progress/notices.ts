import type { Failure } from "../../engine/events.js";
import type { Problem } from "../../resource/errors.js";
import { atHome, problemLines } from "../problems.js";
import { failureLines } from "../result.js";
import type { Paint } from "../terminal.js";
import { paragraphs } from "../text.js";
import { wrap } from "../wrap.js";

/** How many causes, and how many warnings with one message, are told as they come. */
const AT_ONCE = 3;
/** A run that ends within this time of a failure tells the cause only in its result. */
const RESULT_DUE_MS = 1500;

/** Tells warnings and causes during a run, without letting two hundred alike push all else off the screen. */
export class Notices {
  readonly #seen = new Map<string, number>();
  readonly #heldBack: Problem[] = [];
  readonly #timers: NodeJS.Timeout[] = [];
  #afterCause = false;

  constructor(
    private readonly print: (text: string) => void,
    private readonly paint: Paint,
    private readonly width = () => Infinity,
  ) {}

  warn(given: Problem, home?: string): void {
    const warning = atHome(given, home);
    const times = (this.#seen.get(warning.message) ?? 0) + 1;
    this.#seen.set(warning.message, times);
    if (times > AT_ONCE) this.#heldBack.push(warning);
    else this.#tell(problemLines([warning], "warning", this.paint));
  }

  fail(failure: Failure, home?: string): void {
    if (failure.causes.length === 0 || this.#timers.length >= AT_ONCE) return;
    const tell = () => this.#tell(failureLines(failure, this.paint, home), true);
    this.#timers.push(setTimeout(tell, RESULT_DUE_MS).unref());
  }

  /** Tells the warnings that were held back, folded. */
  finish(): void {
    for (const timer of this.#timers.splice(0)) clearTimeout(timer);
    this.#seen.clear();
    if (this.#heldBack.length > 0) this.#tell(problemLines(this.#heldBack.splice(0), "warning", this.paint));
    this.#afterCause = false;
  }

  /** A cause is set off from what comes before and after it. */
  #tell(lines: string[], isCause = false): void {
    this.print(`${isCause || this.#afterCause ? "\n" : ""}${paragraphs(wrap(lines, this.width()))}`);
    this.#afterCause = isCause;
  }
}
