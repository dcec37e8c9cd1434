import type { Secrets } from "../../resource/secrets.js";

/** How much of a log a report shows. */
export const SHOWN_LINES = 15;
const SHOWN_COLUMNS = 500;
/** More is read than shown, so that a secret of many lines is seen whole and scrubbed. */
export const READ_LINES = 200;

/** The kubelet sends its own error in place of a log, with status 200, when the container or its file is gone. */
export const isLogGone = (text: string): boolean =>
  /^(unable to retrieve container logs for |failed to (try resolving symlinks in path|open log file) "|failed to create fsnotify watcher: )/.test(
    text,
  );

/** Scrubs before it splits and cuts, since a piece of a secret would not be recognised later. */
export function logLines(text: string, secrets: Secrets): string[] {
  const lines = secrets.scrubLog(text).trimEnd().split(/\r?\n/);
  return text.trim() ? lines.map((line) => line.slice(0, SHOWN_COLUMNS)) : [];
}

/** A little more than the largest Secret. */
const MAX_LINE_LENGTH = 1_200_000;

/** Regroups chunks so that each ends with a whole line. A line that never ends is cut, to bound memory. */
export async function* wholeLines(chunks: AsyncIterable<string>): AsyncGenerator<string> {
  let partial = "";
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) {
      yield partial + chunk.slice(0, end);
      partial = chunk.slice(end);
    } else if (partial.length < MAX_LINE_LENGTH) partial += chunk;
  }
  if (partial) yield partial;
}

const ALLOWANCE = { burst: 100, perSecond: 5, total: 2000 };

/** Bounds how much of a running Job's log is shown, and says how many lines it leaves out. */
export class LogLimiter {
  #shown = 0;
  #skipped = 0;
  #credit = ALLOWANCE.burst;
  #creditAt: number | undefined;

  take(lines: string[], now: number): string[] {
    const earned = ((now - (this.#creditAt ?? now)) / 1000) * ALLOWANCE.perSecond;
    [this.#credit, this.#creditAt] = [Math.min(ALLOWANCE.burst, this.#credit + earned), now];
    // After a gap, several lines at a time: otherwise every other line would be a notice of the gap.
    const saving = this.#skipped > 0 && this.#credit < 2 * ALLOWANCE.perSecond;
    const taken = saving ? [] : lines.slice(0, Math.min(Math.floor(this.#credit), ALLOWANCE.total - this.#shown));
    const notice = taken.length > 0 ? this.flush() : [];
    this.#credit -= taken.length;
    this.#shown += taken.length;
    this.#skipped += lines.length - taken.length;
    return [...notice, ...taken];
  }

  /** The notice for the lines left out since the last one shown, if there are any. */
  flush(): string[] {
    const skipped = this.#skipped;
    this.#skipped = 0;
    return skipped > 0 ? [`… ${skipped} ${skipped === 1 ? "line" : "lines"} not shown`] : [];
  }
}
