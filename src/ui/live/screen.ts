import type { WriteStream } from "node:tty";

const ERASE_BELOW = "\x1b[J";
const ERASE_REST = "\x1b[K";
/** The terminal shows what lies between these at once, and without the cursor's travels. */
const BEGIN = "\x1b[?2026h\x1b[?25l";
const END = "\x1b[?25h\x1b[?2026l";

/**
 * The lines at the foot of a terminal that are drawn over and over.
 *
 * Between frames the cursor rests at the top of the frame, and no terminal mode is left changed. So erasing a frame
 * needs no count of its lines, which a resize would make wrong, and there is nothing to restore after a kill. Ink's
 * own painter counts lines, and wipes the scrollback when a terminal becomes shorter than the last frame.
 */
export class Screen {
  readonly #write: (text: string) => void;
  #shown: string | undefined;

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

  /** Each line must be narrower than the terminal, and there must be fewer of them than it has rows. */
  draw(lines: string[]): void {
    const up = lines.length > 1 ? `\x1b[${lines.length - 1}A` : "";
    const frame = `\r${lines.join(`${ERASE_REST}\n`)}${ERASE_BELOW}${up}\r`;
    if (frame === this.#shown) return;
    this.#shown = frame;
    this.#write(BEGIN + frame + END);
  }

  readonly erase = (): void => {
    if (this.#shown === undefined) return;
    this.#shown = undefined;
    // Erasing from the top left corner would make tmux keep the frame in its history.
    this.#write(`\r${ERASE_REST} ${ERASE_BELOW}\r`);
  };
}
