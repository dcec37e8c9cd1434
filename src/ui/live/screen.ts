import type { WriteStream } from "node:tty";

const ERASE_BELOW = "\x1b[J";
const ERASE_REST = "\x1b[K";
/** Erasing from the top left corner would make tmux keep the frame in its history. */
const ERASE_FRAME = `\r${ERASE_REST} ${ERASE_BELOW}\r`;
/** Unlike a newline, this stops at the last row. */
const NEXT_ROW = "\r\x1b[B";
const SAVE_CURSOR = "\x1b7";
const RESTORE_CURSOR = "\x1b8";
/** The terminal shows what lies between these at once, without the cursor's travels, and wraps no line of it. */
const BEGIN = "\x1b[?2026h\x1b[?25l\x1b[?7l";
const END = "\x1b[?7h\x1b[?25h\x1b[?2026l";

/**
 * The lines at the foot of a terminal that are drawn over and over.
 *
 * Between frames the cursor rests at the top of the frame, and no terminal mode is left changed. So erasing a frame
 * needs no count of its lines, which a resize would make wrong, and there is nothing to restore after a kill. Ink's
 * own painter counts lines, and wipes the scrollback when a terminal becomes shorter than the last frame.
 *
 * A terminal changes its size some time before the process hears of it, so any frame may be too large. A frame therefore
 * never wraps or scrolls, which would put its top out of reach. Only empty rows scroll, to make room for it.
 */
export class Screen {
  readonly #write: (text: string) => void;
  #shown: string | undefined;
  /** How many rows are known to exist below the cursor. */
  #room = 0;

  constructor(private readonly stream: WriteStream) {
    this.#write = stream.write.bind(stream);
    process.on("exit", this.erase);
    // Any other output, such as a program's console.log, erases the frame first. This is never undone, because
    // others may have wrapped `write` in their turn.
    for (const terminal of [process.stdout, process.stderr].filter(({ isTTY }) => isTTY)) {
      const { write } = terminal;
      terminal.write = (...args: unknown[]) => {
        this.erase();
        return Reflect.apply(write, terminal, args);
      };
    }
  }

  get columns(): number {
    return this.stream.columns || 80;
  }

  get rows(): number {
    return this.stream.rows || 24;
  }

  /** What does not fit the terminal is cut off. */
  draw(lines: string[]): void {
    const frame = `\r${SAVE_CURSOR}${lines.join(ERASE_REST + NEXT_ROW)}${ERASE_BELOW}${RESTORE_CURSOR}`;
    if (frame === this.#shown) return;
    const below = lines.length - 1;
    const makeRoom = below > this.#room ? `${ERASE_FRAME}${"\n".repeat(below)}\x1b[${below}A` : "";
    this.#shown = frame;
    this.#room = Math.max(this.#room, below);
    this.#write(BEGIN + makeRoom + frame + END);
  }

  readonly erase = (): void => {
    if (this.#shown === undefined) return;
    this.#shown = undefined;
    this.#room = 0;
    this.#write(ERASE_FRAME);
  };
}
