// What the real node needs of the machine.
import { spawnSync } from "node:child_process";

/** The machine cannot run a real node. */
export class RealNodeUnavailable extends Error {
  constructor(reason: string) {
    super(`This machine cannot run the real node: ${reason}`);
  }
}

export function requireLinux(): void {
  if (process.platform !== "linux") throw new RealNodeUnavailable("it needs Linux.");
}

export function requirePrograms(programs: string[], source: string): void {
  const missing = programs.find((name) => spawnSync("/bin/sh", ["-c", 'command -v "$0"', name]).status !== 0);
  if (missing) throw new RealNodeUnavailable(`${missing} is not on PATH. It comes with ${source}.`);
}
