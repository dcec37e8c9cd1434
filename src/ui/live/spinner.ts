const TURNS = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

/** What a frame holds in the place of a spinner. */
export const SPINNER = TURNS.charAt(0);

/** Turns a line's spinner, so that the view moves without being laid out again. */
export function spin(line: string, turn: number): string {
  return line.replace(SPINNER, TURNS.charAt(turn % TURNS.length));
}
