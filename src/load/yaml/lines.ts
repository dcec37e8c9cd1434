import type { Source } from "../../resource/errors.js";

const MAX_EXCERPT = 200;

/** Turns offsets in a file into lines and columns. */
export class Lines {
  readonly #starts: Uint32Array;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    const starts = [0];
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
    this.#starts = Uint32Array.from(starts);
  }

  /** With `quote`, the line's text too, unless it is too long to be of help. */
  at(offset: number, quote: boolean): Source {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    const [start = 0, end = this.text.length] = this.#starts.subarray(low, low + 2);
    const source = { file: this.file, line: low + 1, column: offset - start + 1 };
    if (!quote || end - start > MAX_EXCERPT) return source;
    // Control characters would act on the terminal.
    const excerpt = this.text.slice(start, end).trimEnd();
    return { ...source, excerpt: excerpt.replace(/(?!\t)\p{Cc}/gu, "\uFFFD") };
  }
}
