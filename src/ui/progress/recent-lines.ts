import { stripVTControlCharacters } from "node:util";
import { cleanLines } from "../text.js";

/** What was printed more lines ago than this has left the screen by the time of the result. */
const SCREEN_LINES = 30;

/** The last lines of progress, so that a result on the same screen need not repeat a log. */
export class RecentLines {
  #lines: string[] = [];

  add(text: string): void {
    this.#lines = [...this.#lines, ...text.replace(/\n$/, "").split("\n")].slice(-SCREEN_LINES);
  }

  /** Whether these lines of a log are all among them, one after another. */
  readonly showsLog = (log: string[]): boolean => {
    const quoted = this.#lines.flatMap((line) => /│ ?(.*)/.exec(stripVTControlCharacters(line))?.[1] ?? []);
    return `\n${quoted.join("\n")}\n`.includes(`\n${log.flatMap(cleanLines).join("\n")}\n`);
  };
}
