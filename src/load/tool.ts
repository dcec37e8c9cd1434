import { spawn } from "node:child_process";
import { endsWithProcess } from "../host/leftovers.js";
import { KdeployError, messageOf } from "../resource/errors.js";
import { readLimited } from "./limits.js";

export interface ToolResult {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** Runs one of the user's own programs, with no shell. Undefined if it is not on the PATH. */
export async function runTool(
  program: string,
  args: string[],
  cwd: string,
  input = "",
  env = process.env,
): Promise<ToolResult | undefined> {
  const child = endsWithProcess(spawn(program, args, { cwd, env }), { tree: true });
  const ended = new Promise<number | null>((resolve, reject) => child.on("error", reject).on("close", resolve));
  // It may end without reading its input.
  child.stdin.on("error", () => {}).end(input);
  try {
    const name = `the output of ${program}`;
    const [code, stdout, stderr] = await Promise.all([
      ended,
      readLimited(child.stdout, name),
      readLimited(child.stderr, name),
    ]);
    return { ok: code === 0, stdout: stdout.toString(), stderr: stderr.toString().trim() };
  } catch (error) {
    child.kill();
    if (error instanceof KdeployError) throw error;
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new KdeployError(`cannot run ${program}: ${messageOf(error)}`);
  }
}
