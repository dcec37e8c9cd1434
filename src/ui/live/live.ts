import type { WriteStream } from "node:tty";
import { type Board, logLine, statusOf } from "../progress/board.js";
import type { Progress } from "../progress/progress.js";
import { RecentLines } from "../progress/recent-lines.js";
import type { Paint } from "../terminal.js";
import { groupBy, oneLine, someOf } from "../text.js";
import { wrap } from "../wrap.js";
import type { renderFrame } from "./frame.js";
import { Screen } from "./screen.js";
import { spin } from "./spinner.js";

/** A run that ends sooner than this has nothing to animate, and never loads Ink. */
const FIRST_FRAME_MS = 300;
const FRAME_MS = 125;
/** The pause after a layout, as a multiple of the time that it took: Ink gets about 3% of one core. */
const REST = 30;
const PAUSE_MS = { least: 240, most: 900 };
/** With more changes than this, the summary stands for them all. */
const LISTED_AT_END = 20;

/** What stays of the frame. Of a large run, that is only the notes, such as that no controller reported. */
function doneLines(board: Board, paint: Paint): string[] {
  const rows = board.rows().filter(({ action, phase }) => action !== "same" && phase === "done");
  if (rows.length <= LISTED_AT_END) return rows.map((row) => logLine(row, Date.now(), paint));
  return groupBy(
    rows.filter(({ message }) => message),
    statusOf,
  ).map((group) => {
    const names = someOf(
      group.map(({ name }) => name),
      1,
    );
    return `${paint.green("✓")} ${names} ${statusOf(group[0])}`;
  });
}

/** The newest blocks that fit. If not even one does, its first line and its end. */
function fitted(blocks: string[][], room: number): string[] {
  const lines = blocks.flatMap((block) => [...block, ""]);
  if (lines.length <= room) return lines;
  if (blocks.length > 1) return fitted(blocks.slice(1), room);
  return room < 4 ? [] : [...lines.slice(0, 1), "  ⋮", ...lines.slice(2 - room)];
}

/** Progress for a terminal: one line while the plan is made, then a frame that is redrawn. */
export class LiveProgress implements Progress {
  readonly #screen: Screen;
  #render: typeof renderFrame | undefined;
  #board: Board | undefined;
  #activity: string | undefined;
  #layout: { lines: string[]; shows: string; until: number } | undefined;
  /** Nothing has been printed below the plan yet. */
  #justStarted = false;
  #suspensions = 0;
  /** What would have been printed into the middle of another program's prompt. */
  #heldBack = "";
  #pinned: string[][] = [];
  readonly #recent = new RecentLines();
  #turn = 0;
  #changes = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly stream: WriteStream,
    private readonly paint: Paint,
    /** The result will be printed on this terminal. */
    private readonly resultFollows = false,
  ) {
    this.#screen = new Screen(stream);
  }

  activity(message: string): void {
    this.#activity = oneLine(message);
    this.#run();
  }

  start(board: Board): void {
    this.stop();
    this.#board = board;
    this.#justStarted = true;
    this.#run();
  }

  /** Frames read the board when their time comes, so a change costs next to nothing here. */
  changed(): void {
    this.#changes++;
  }

  pin(blocks: string[][]): void {
    this.#pinned = blocks;
  }

  showsLog(log: string[]): boolean {
    return this.resultFollows && this.#recent.showsLog(log);
  }

  print(text: string): void {
    if (this.#suspensions > 0) {
      this.#heldBack += text;
      return;
    }
    this.stream.write(this.#justStarted && !text.startsWith("\n") ? `\n${text}` : text);
    this.#recent.add(text);
    this.#justStarted = false;
    if (!this.#board) this.#draw();
  }

  suspend(): () => void {
    this.#suspensions++;
    this.#screen.erase();
    return () => {
      this.#suspensions--;
      const text = this.#heldBack;
      this.#heldBack = "";
      if (text) this.print(text);
    };
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.stream.off("resize", this.#resized);
    this.#screen.erase();
    const lines = this.#board ? doneLines(this.#board, this.paint) : [];
    if (lines.length > 0) {
      const text = `\n${wrap(lines, this.#screen.columns).join("\n")}\n`;
      this.stream.write(text);
      this.#recent.add(text);
    }
    this.#timer = this.#layout = this.#board = this.#activity = undefined;
  }

  #run(): void {
    if (this.#timer) return;
    this.stream.on("resize", this.#resized);
    this.#timer = setTimeout(() => this.#tick(), FIRST_FRAME_MS).unref();
  }

  async #tick(): Promise<void> {
    const timer = this.#timer;
    if (this.#board && this.#board.finished < this.#board.total) {
      this.#render ??= (await import("./frame.js")).renderFrame;
      if (this.#timer !== timer) return;
    }
    this.#turn++;
    this.#draw();
    this.#timer = setTimeout(() => this.#tick(), FRAME_MS).unref();
  }

  readonly #resized = (): void => {
    this.#layout = undefined;
    this.#screen.erase();
    this.#draw();
  };

  #draw(): void {
    if (this.#suspensions > 0) return;
    const { columns, rows } = this.#screen;
    const [board, activity, paint] = [this.#board, this.#activity, this.paint];
    if (board && this.#render) {
      const now = Date.now();
      const shows = `${this.#changes} ${Math.floor((now - board.began) / 1000)} ${activity}`;
      if (!this.#layout || (shows !== this.#layout.shows && now >= this.#layout.until)) {
        const lines = this.#render({ board, activity, now, columns, rows, paint });
        const pause = Math.min(PAUSE_MS.most, Math.max(PAUSE_MS.least, (Date.now() - now) * REST));
        this.#layout = { lines, shows, until: now + pause };
      }
      const pinned = fitted(this.#pinned, Math.min(Math.floor(rows / 2), rows - this.#layout.lines.length - 1));
      // The cursor rests on the empty first line, where an echoed key spoils nothing.
      this.#screen.draw(["", ...pinned, ...this.#layout.lines.map((line) => spin(line, this.#turn))]);
    } else if (activity) {
      // This line stands still, so that it cannot draw over the prompt of a credential plugin.
      this.#screen.draw([paint.dim(`  ${activity}`.slice(0, columns - 1))]);
    }
  }
}
