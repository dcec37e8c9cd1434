import { ExitCode, isKdeployError, messageOf, type Problem } from "../resource/errors.js";
import type { Secrets } from "../resource/secrets.js";
import { formatErrorReport, formatProblems } from "../ui/problems.js";

function explain(error: unknown): { problems: Problem[]; exitCode: number } {
  if (isKdeployError(error)) return error;
  if (error instanceof Error && error.name === "AbortError")
    return { problems: [{ message: "interrupted" }], exitCode: ExitCode.interrupted };
  const hint = "This is a fault in kdeploy, not in your input. Any run may be repeated safely.";
  return { problems: [{ message: `unexpected failure: ${messageOf(error)}`, hint }], exitCode: ExitCode.failure };
}

/** Prints an error, and gives its exit code. Under `-o json` or `-o markdown`, stdout gets it too. */
export function report(error: unknown, { format, secrets }: { format?: string; secrets?: Secrets } = {}): number {
  const { problems, exitCode } = explain(error);
  const clean = problems.map((problem) => ({
    ...problem,
    message: secrets?.scrub(problem.message) ?? problem.message,
  }));
  process.stderr.write(formatProblems(clean, "error"));
  if (format === "json" || format === "markdown") process.stdout.write(formatErrorReport(clean, format));
  return exitCode;
}
