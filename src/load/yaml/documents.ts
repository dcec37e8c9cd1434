import type { Problem, Source } from "../../resource/errors.js";
import type { Path } from "../../resource/path.js";
import { build } from "./build.js";
import { type Parsed, parse } from "./events.js";
import { Fault } from "./fault.js";
import { Lines } from "./lines.js";
import { type Piece, split } from "./split.js";
import { Tree } from "./tree.js";

export interface YamlDocument {
  value: unknown;
  text: string;
  /** The place of a path, or of its nearest ancestor. It carries the line's text only with `quote`. */
  locate(path: Path, quote: boolean): Source;
  /** A scalar as it is written. */
  spelling(path: Path): string | undefined;
}

export interface ReadOptions {
  errors: Problem[];
  warnings: Problem[];
  /** Whether a fault may show its line, judged by the document's text, since that may not parse. */
  quotable(text: string): boolean;
  lastKeyWins?: boolean;
}

/** Events take many times the room of their text, so only one piece's are kept, and only for the current task. */
let latest: { piece: Piece; tree: Tree } | undefined;

function remember(piece: Piece, parsed: Parsed): Tree {
  if (!latest) {
    queueMicrotask(() => {
      latest = undefined;
    });
  }
  latest = { piece, tree: new Tree(parsed) };
  return latest.tree;
}

function finders(lines: Lines, piece: Piece, root: number): Pick<YamlDocument, "locate" | "spelling"> {
  const tree = () => (latest?.piece === piece ? latest.tree : remember(piece, parse(piece.text)));
  return {
    locate: (path, quote) => lines.at(piece.start + tree().find(root, path), quote),
    spelling: (path) => tree().spelling(root, path),
  };
}

/** The documents of a YAML or JSON text that are not empty. One that cannot be read adds to `errors`. */
export function* readDocuments(written: string, file: string, options: ReadOptions): Generator<YamlDocument> {
  const text = tidy(written);
  const lines = new Lines(text, file);
  const aliased = { values: 0, characters: 0 };
  for (const piece of split(text)) {
    let parsed: Parsed | undefined;
    const problem = ({ offset, message, hint }: Fault): Problem => ({
      source: lines.at(piece.start + (parsed?.written(offset) ?? offset), options.quotable(piece.text)),
      message,
      hint,
    });
    try {
      parsed = parse(piece.text);
      const warn = (fault: Fault) => options.warnings.push(problem(fault));
      const mayHoldSecret = () => !options.quotable(piece.text);
      const documents = build(parsed, { aliased, warn, mayHoldSecret, lastKeyWins: options.lastKeyWins ?? false });
      remember(piece, parsed);
      for (const { value, root } of documents)
        if (value !== null) yield { value, text: piece.text, ...finders(lines, piece, root) };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      options.errors.push(problem(error));
    }
  }
}

/** Evens out line ends, and drops byte-order marks, also those that joining files has left in the middle. */
function tidy(written: string): string {
  let text = written.includes("\r") ? written.replace(/\r\n?/g, "\n") : written;
  if (text.includes("\uFEFF")) text = text.replace(/(?<=^|\n)\uFEFF+/g, "");
  return text.endsWith("\n") ? text : `${text}\n`;
}
