import type { Board, Row } from "./board.js";

/** Shows on stderr how a run is going. */
export interface Progress {
  activity(message: string): void;
  start(board: Board): void;
  changed(row: Row): void;
  /** Text that stays, such as a warning. */
  print(text: string): void;
  /** Blocks of lines that show until the next call, and leave no trace. Only a live view can do that. */
  pin?(blocks: string[][]): void;
  /** Whether a container's log is still on the screen on which the result will be printed. */
  showsLog(log: string[]): boolean;
  /** Stops drawing while another program uses the terminal. Gives the function that resumes. */
  suspend(): () => void;
  /** Leaves the terminal free for others to write to, until the next activity or start. */
  stop(): void;
}
