import { paintFor } from "./terminal.js";
import { oneLine } from "./text.js";

/** A line of --verbose, with the seconds since the process began. */
export function formatTrace(line: string): string {
  return `${paintFor(process.stderr).dim(`[${process.uptime().toFixed(3)}] ${oneLine(line)}`)}\n`;
}
