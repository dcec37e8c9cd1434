import { ApiError } from "../../cluster/api-error.js";
import type { Secrets } from "../../resource/secrets.js";
import type { ClusterReader, LogQuery } from "./cluster-reader.js";
import { isLogGone, logLines, READ_LINES, SHOWN_LINES, wholeLines } from "./log-lines.js";

const REOPEN_MS = 2000;
const MAX_FAILURES = 3;

/** The log of one run of one container, read as it is written. */
export class FollowedLog {
  /** Its last lines, scrubbed. */
  tail: string[] = [];
  /** Settles when the present stream ends. Undefined while none is open. */
  reading: Promise<void> | undefined;
  #endedAt = Number.NEGATIVE_INFINITY;
  #failures = 0;
  #opened = false;

  constructor(
    private readonly cluster: ClusterReader,
    private readonly secrets: Secrets,
    private readonly onLines: (lines: string[]) => void,
  ) {}

  /** Whether a stream has been read to its end with no error. */
  get complete(): boolean {
    return this.#opened && !this.reading && this.#failures === 0;
  }

  /** A stream can be cut while its container runs, by a proxy or by the kubelet's idle timeout. */
  wantsStream(running: boolean): boolean {
    if (this.reading || this.#failures >= MAX_FAILURES) return false;
    return !this.#opened || ((running || this.#failures > 0) && this.cluster.now() >= this.#endedAt + REOPEN_MS);
  }

  open(query: Omit<LogQuery, "tailLines">): Promise<void> {
    this.#opened = true;
    this.reading = this.#read({ ...query, tailLines: this.tail.length > 0 ? 0 : READ_LINES }).then(() => {
      [this.reading, this.#endedAt] = [undefined, this.cluster.now()];
    });
    return this.reading;
  }

  async #read(query: LogQuery): Promise<void> {
    try {
      for await (const text of wholeLines(this.cluster.followLog(query))) {
        const lines = isLogGone(text) ? [] : logLines(text, this.secrets);
        this.tail = [...this.tail, ...lines.slice(-SHOWN_LINES)].slice(-SHOWN_LINES);
        if (lines.length > 0 && !query.signal.aborted) this.onLines(lines);
      }
      this.#failures = 0;
    } catch (error) {
      this.#failures += error instanceof ApiError && error.forbidden ? MAX_FAILURES : 1;
    }
  }
}
