import { fstatSync } from "node:fs";
import { Chalk, type ChalkInstance } from "chalk";

export type Paint = ChalkInstance;

export const NO_PAINT: Paint = new Chalk({ level: 0 });
// The sixteen basic colours follow the user's theme, so they read well on light and dark alike.
const BASIC: Paint = new Chalk({ level: 1 });

const isOff = (value: string) => value === "0" || value === "false";

/** FORCE_COLOR decides, then NO_COLOR, then whether the stream is a terminal. */
export function paintFor(stream: { isTTY?: boolean }, env = process.env): Paint {
  if (env.FORCE_COLOR) return isOff(env.FORCE_COLOR) ? NO_PAINT : BASIC;
  return stream.isTTY && !env.NO_COLOR && env.TERM !== "dumb" ? BASIC : NO_PAINT;
}

/** Whether lines may be redrawn. CI systems often give a job a terminal, and then keep every frame in the log. */
export function canAnimate(stream: { isTTY?: boolean }, env = process.env): boolean {
  const inCi = [env.CI, env.CONTINUOUS_INTEGRATION].some((value) => value && !isOff(value));
  return stream.isTTY === true && env.TERM !== "dumb" && !inCi;
}

/** Whether stdout and stderr lead to one terminal, pipe or file. */
export function outputsAreJoined(): boolean {
  if (process.stdout.isTTY || process.stderr.isTTY) return process.stdout.isTTY === process.stderr.isTTY;
  const [out, err] = [fstatSync(1, { bigint: true }), fstatSync(2, { bigint: true })];
  // Windows gives pipes no number.
  return out.ino !== 0n && out.ino === err.ino && out.dev === err.dev;
}

/** The width to lay text out for. A file, a pipe and a CI log get whole lines. */
export function widthFor(stream: { isTTY?: boolean; columns?: number }): number {
  return (canAnimate(stream) && stream.columns) || Infinity;
}
