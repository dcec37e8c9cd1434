import { type Event, parseEvents, YAMLException } from "js-yaml";
import { MAX_DEPTH } from "../limits.js";
import { Fault } from "./fault.js";
import { explainSyntax, lineStart, unclosedFault } from "./syntax.js";

export interface Parsed {
  /** What the events' offsets point into. */
  text: string;
  events: Event[];
  /** Maps such an offset to one in the text as it was written. */
  written(offset: number): number;
}

const PAD = " ".repeat(64);
/** Each repair parses the document again; this bounds the characters parsed in all. */
const MAX_REPAIR_WORK = 100_000_000;

/**
 * Parses YAML into events. kubectl lets the lines of a quoted string or of a `[…]` stand at any indentation, as in
 * the common closing bracket under its key. YAML 1.2 does not, so such lines are indented, which changes no value.
 */
export function parse(original: string): Parsed {
  let text = original;
  /** Where padding was put in, as offsets in `text`, ascending. */
  const pads: number[] = [];
  const written = (offset: number) =>
    pads.reduceRight((rest, pad) => (rest > pad ? Math.max(pad, rest - PAD.length) : rest), offset);
  /** The line before the latest run of padded lines, and the last line of that run. */
  let run = { opened: -1, last: -1 };
  for (;;) {
    try {
      return { text, events: parseEvents(text, { maxDepth: MAX_DEPTH + 2 }), written };
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      const position = error.mark?.position ?? 0;
      const offset = Math.min(written(position), original.trimEnd().length);
      const line = lineStart(original, offset);
      const before = lineStart(original, original.slice(0, line).trimEnd().length);
      if (error.reason !== "deficient indentation" || position >= text.length) {
        const unclosed = line === run.last || (pads.length > 0 && position >= text.length);
        if (unclosed) throw unclosedFault(run.opened + original.slice(run.opened).search(/["'[{]|$/m));
        throw explainSyntax(original, offset, position >= text.length ? "unexpected end" : error.reason);
      }
      if (pads.length * text.length > MAX_REPAIR_WORK)
        throw new Fault(offset, "this line continues a quote or bracket, but is not indented", "Indent it further.");
      run = { opened: before === run.last || line === run.last ? run.opened : before, last: line };
      const at = lineStart(text, position);
      pads.push(at);
      text = text.slice(0, at) + PAD + text.slice(at);
    }
  }
}
