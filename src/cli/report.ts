import { ExitCode, isKdeployError, messageOf, type Problem } from "../resource/errors.js";
import { formatErrorReport, formatProblems } from "../ui/problems.js";
import { clean } from "../ui/text.js";

/** How long the process may outlive a fatal error. A program that failed may have left a timer or a socket open. */
const LINGER_MS = 2000;

function explain(error: unknown): { problems: Problem[]; exitCode: number } {
  if (isKdeployError(error)) return error;
  if (error instanceof Error && error.name === "AbortError")
    return { problems: [{ message: "interrupted" }], exitCode: ExitCode.interrupted };
  const hint = "This is a fault in kdeploy, not in your input. Any run may be repeated safely; --verbose shows where.";
  return { problems: [{ message: `unexpected failure: ${messageOf(error)}`, hint }], exitCode: ExitCode.failure };
}

/** Prints an error, and gives its exit code. Under `-o json` or `-o markdown`, stdout gets it too. */
export function report(error: unknown, { format }: { format?: string } = {}): number {
  const { problems, exitCode } = explain(error);
  process.stderr.write(formatProblems(problems, "error"));
  if (process.argv.includes("--verbose") && error instanceof Error) {
    const frames = error.stack?.match(/^ {4}at .*$/gm) ?? [];
    process.stderr.write(frames.map((frame) => `${clean(frame)}\n`).join(""));
  }
  if (format === "json" || format === "markdown") process.stdout.write(formatErrorReport(problems, format));
  // Not before a slow reader of stdout has taken the report.
  setTimeout(() => process.stdout.write("", () => process.exit()), LINGER_MS).unref();
  return exitCode;
}
