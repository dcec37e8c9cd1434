import type { Paint } from "../terminal.js";
import { duration, oneLine, someOf } from "../text.js";
import { type Board, logLine, type Row, statusOf } from "./board.js";
import type { Progress } from "./progress.js";
import { RecentLines } from "./recent-lines.js";

/** What ends sooner than this is not worth a line. */
const BRIEF_MS = 2000;
/** CI systems end a job that stays silent. */
const SILENCE_MS = 30_000;

/** Progress for a log: a line for each change, and a sign of life when nothing changes. */
export class PlainProgress implements Progress {
  #board: Board | undefined;
  #activity: { message: string; since: number; told: boolean } | undefined;
  /** Rows that get a line if they stay as they are, with the time since when. */
  readonly #lingering = new Map<Row, number>();
  readonly #told = new Set<Row>();
  readonly #recent = new RecentLines();
  #lastLine = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly write: (text: string) => void,
    private readonly paint: Paint,
    /** The result will be printed right below these lines. */
    private readonly resultFollows = false,
  ) {}

  showsLog(log: string[]): boolean {
    return this.resultFollows && this.#recent.showsLog(log);
  }

  activity(message: string): void {
    if (message === this.#activity?.message) return;
    this.#activity = { message, since: Date.now(), told: false };
    this.#run();
  }

  start(board: Board): void {
    this.#board = board;
    this.#activity = undefined;
    this.#run();
  }

  changed(row: Row): void {
    const quiet = row.action === "same" && row.phase !== "failed" && !this.#told.has(row);
    if (row.phase === "applying" || row.phase === "skipped" || (quiet && row.ended !== undefined)) {
      this.#lingering.delete(row);
    } else if (row.phase === "failed" && this.resultFollows) {
      // If the run ends now, the result says it.
      this.#lingering.delete(row);
      this.#lingering.set(row, Date.now());
    } else if (row.phase === "blocked" || quiet || (row.ended === undefined && !row.message)) {
      if (!this.#lingering.has(row)) this.#lingering.set(row, Date.now());
    } else this.#tell(row);
  }

  print(text: string): void {
    this.#lastLine = Date.now();
    this.#recent.add(text);
    this.write(text);
  }

  /** Plain lines draw over nothing. */
  suspend(): () => void {
    return () => {};
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#timer = this.#board = this.#activity = undefined;
    this.#lingering.clear();
  }

  #run(): void {
    if (this.#timer) return;
    this.#lastLine = Date.now();
    this.#timer = setInterval(() => this.#tick(), 500).unref();
  }

  #tell(row: Row): void {
    this.#lingering.delete(row);
    this.#told.add(row);
    this.print(`${logLine(row, Date.now(), this.paint)}\n`);
  }

  #tick(): void {
    const now = Date.now();
    const activity = this.#activity;
    if (activity && !activity.told && now - activity.since >= BRIEF_MS / 2) {
      activity.told = true;
      this.print(`${oneLine(activity.message)}\n`);
    }
    for (const [row, since] of this.#lingering) {
      if (now - since < BRIEF_MS) break;
      this.#tell(row);
    }
    if (now - this.#lastLine < SILENCE_MS) return;
    const board = this.#board;
    if (board && board.working.size > 0) {
      const busy = someOf(
        [...board.working].map((row) => `${row.name} (${statusOf(row)})`),
        3,
      );
      this.print(
        `Still waiting after ${duration((now - board.began) / 1000)}, ${board.finished}/${board.total} done: ${busy}\n`,
      );
    } else if (activity) this.print(`${oneLine(activity.message)} (${duration((now - activity.since) / 1000)})\n`);
  }
}
