import type { Board, Row } from "./board.js";

/** Shows on stderr how a run is going. */
export interface Progress {
  activity(message: string): void;
  start(board: Board): void;
  changed(row: Row): void;
  /** Text that stays, such as a warning. */
  print(text: string): void;
  /** Stops drawing while another program uses the terminal. Gives the function that resumes. */
  suspend(): () => void;
  /** Leaves the terminal free for others to write to, until the next activity or start. */
  stop(): void;
}
