// Runs a program and collects what it prints.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { constants } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";

/** An array, or one string that is split at spaces with no quoting. */
export type Args = string | readonly string[];

export interface Result {
  /** As a shell reports it: 128 plus the signal's number, if one ended the program. */
  code: number;
  stdout: string;
  stderr: string;
  /** Both streams, in the order of arrival. */
  output: string;
}

export interface Running {
  child: ChildProcessWithoutNullStreams;
  done: Promise<Result>;
  /** Resolves with the output so far once it matches. Rejects if the program ends first. */
  waitFor(expected: RegExp | string, ms?: number): Promise<string>;
}

export const words = (args: Args): string[] =>
  typeof args === "string" ? args.split(/\s+/).filter(Boolean) : [...args];

/** Standard input stays open unless `input` is given. */
export function startCommand(
  program: string,
  args: string[],
  { cwd, env, input }: { cwd: string; env: NodeJS.ProcessEnv; input?: string | Buffer },
): Running {
  const child = spawn(program, args, { cwd, env });
  const seen = { stdout: "", stderr: "", output: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => {
      seen[stream] += text;
      seen.output += text;
    });
  }
  // A program may end without reading its input.
  child.stdin.on("error", () => {});
  if (input !== undefined) child.stdin.end(input);

  let ended = false;
  const done = new Promise<Result>((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      ended = true;
      resolve({ code: signal ? 128 + constants.signals[signal] : (code ?? 1), ...seen });
    });
  });

  async function waitFor(expected: RegExp | string, ms = 120_000) {
    const deadline = Date.now() + ms;
    while (typeof expected === "string" ? !seen.output.includes(expected) : seen.output.search(expected) < 0) {
      if (ended || Date.now() > deadline) {
        throw new Error(`${ended ? "Ended" : "Timed out"} before printing ${expected}. The output:\n${seen.output}`);
      }
      await sleep(10);
    }
    return seen.output;
  }

  return { child, done, waitFor };
}

export function assertSuccess(command: string, args: Args, result: Result): Result {
  if (result.code === 0) return result;
  throw new Error(`${command} ${words(args).join(" ")} exited ${result.code}:\n${result.output}`);
}
