import type { Problem } from "../resource/errors.js";
import { formatProblems } from "../ui/problems.js";
import { formatTrace } from "../ui/trace.js";

const print = (text: string) => void process.stderr.write(text);

/** Where a connection's warnings, traces and credential plugins go in a command that has no view. */
export function connectionOutput({ verbose }: { verbose?: boolean }) {
  return {
    print,
    warn: (warning: Problem) => print(formatProblems([warning], "warning")),
    trace: verbose ? (line: string) => print(formatTrace(line)) : undefined,
    lendTerminal: () => () => {},
  };
}
