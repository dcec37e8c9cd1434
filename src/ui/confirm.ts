import { openSync } from "node:fs";
import { createInterface } from "node:readline";
import { ReadStream } from "node:tty";
import { KdeployError } from "../resource/errors.js";
import { paintFor } from "./terminal.js";

/** Where a person's keys come from. When the manifests took stdin, that is the controlling terminal. */
function openKeyboard(): ReadStream | undefined {
  if (!process.stderr.isTTY && !process.stdout.isTTY) return undefined;
  if (process.stdin.isTTY && !process.stdin.readableEnded) return process.stdin;
  try {
    return new ReadStream(openSync(process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty", "r+"));
  } catch {
    return undefined;
  }
}

/** Asks until the answer is yes or no. Enter alone, Ctrl-D and Ctrl-C are no. */
export async function confirm(question: string, on: { details(): void; interrupt(): void }): Promise<boolean> {
  const input = openKeyboard();
  if (!input) {
    throw new KdeployError({
      message: "there is no terminal on which to confirm these changes",
      hint: "Add --yes to go ahead without being asked.",
    });
  }
  const output = process.stderr.isTTY ? process.stderr : process.stdout;
  const paint = paintFor(output);
  const prompt = `${paint.bold(question)} ${paint.dim("yes / no / details")} › `;
  const lines = createInterface({ input, output, prompt, historySize: 0, terminal: process.env.TERM !== "dumb" });
  const giveUp = () => lines.close();
  lines.on("SIGINT", () => {
    // In this order, because an interrupt may exit at once.
    giveUp();
    output.write("^C\n");
    on.interrupt();
  });
  process.on("SIGINT", giveUp).on("SIGTERM", giveUp);
  try {
    output.write("\n");
    lines.prompt();
    for await (const line of lines) {
      const answer = line.trim().toLowerCase();
      if (/^(?:y|yes)$/.test(answer)) return true;
      if (/^(?:n|no|)$/.test(answer)) return false;
      if (/^(?:d|details?)$/.test(answer)) on.details();
      else output.write("Type y, n or d, then Enter.\n");
      output.write("\n");
      lines.prompt();
    }
    output.write("\n");
    return false;
  } finally {
    process.off("SIGINT", giveUp).off("SIGTERM", giveUp);
    lines.close();
    if (input !== process.stdin) input.destroy();
  }
}
