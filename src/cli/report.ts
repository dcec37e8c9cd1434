import { ExitCode, formatSource, isKdeployError, messageOf } from "../resource/errors.js";

/** Prints an error, and gives its exit code. */
export function report(error: unknown): number {
  const problems = isKdeployError(error) ? error.problems : [{ message: messageOf(error) }];
  for (const p of problems)
    console.error(p.source ? formatSource(p.source) : "", p.object ?? "", p.message, p.hint ?? "");
  return isKdeployError(error) ? error.exitCode : ExitCode.failure;
}
