// No child process or temporary folder outlives this process, whether it exits or a signal ends it.
// `signal-exit` would replace `process.emit`, in a process that may be the caller's of the engine.
import type { ChildProcess } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const cleanUps = new Set<() => void>();

/** The latest first, so that a program has ended before its folder goes. */
function cleanUpAll(): void {
  for (const cleanUp of [...cleanUps].reverse()) cleanUp();
}

/** Where another listener takes the signal, that listener decides whether the process ends. */
function onSignal(signal: NodeJS.Signals): void {
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  process.kill(process.pid, signal);
}

function listen(how: "on" | "off"): void {
  process[how]("exit", cleanUpAll);
  for (const signal of SIGNALS) process[how](signal, onSignal);
}

/** Gives the function that cleans up at once. */
function atExit(work: () => void): () => void {
  const cleanUp = () => {
    if (!cleanUps.delete(cleanUp)) return;
    if (cleanUps.size === 0) listen("off");
    work();
  };
  if (cleanUps.size === 0) listen("on");
  cleanUps.add(cleanUp);
  return cleanUp;
}

/** Freezes a process and what it has started, at any depth, so that none starts another unseen. Only Linux tells. */
function freezeTree(pid: number): number[] {
  try {
    process.kill(pid, "SIGSTOP");
    const lists = readdirSync(`/proc/${pid}/task`).map((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, "utf8"),
    );
    return [pid, ...(lists.join(" ").match(/\d+/g) ?? []).map(Number).flatMap(freezeTree)];
  } catch {
    return [pid];
  }
}

/**
 * With `tree`, what the child has started ends too, such as a Helm plugin. A process group would do that, but would
 * take away the terminal at which sops asks for a passphrase.
 */
export function endsWithProcess<T extends ChildProcess>(child: T, { tree = false } = {}): T {
  const end = atExit(() => {
    const { pid, exitCode, signalCode } = child;
    if (pid === undefined || exitCode !== null || signalCode !== null) return;
    for (const one of tree ? freezeTree(pid) : [pid]) {
      try {
        process.kill(one, "SIGKILL");
      } catch {
        // It has ended meanwhile.
      }
    }
  });
  // A program that could not be started has no id, and never exits.
  return child.once("exit", end).once("error", () => child.pid ?? end());
}

export function scratchFolder(purpose: string): { path: string; remove(): void } {
  const path = mkdtempSync(join(tmpdir(), `kdeploy-${purpose}-`));
  return { path, remove: atExit(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 })) };
}
