import { ExitCode } from "../resource/errors.js";
import { openView, type ViewOptions } from "../ui/view.js";
import type { Format } from "./flags.js";
import { limitHeapGrowth } from "./heap-growth.js";
import type { Ui } from "./open.js";
import { isClosedPipe } from "./output-errors.js";
import { report } from "./report.js";

/** Runs work under a view, with Ctrl-C handled, and sets the exit code that the work gives or that its error has. */
export async function withUi(
  command: ViewOptions["command"],
  flags: { output: Format; yes?: boolean; details?: boolean; target?: string[] },
  work: (ui: Ui) => Promise<number>,
): Promise<void> {
  limitHeapGrowth();
  const stopping = new AbortController();
  /** Before the plan is accepted there is nothing to finish or to record. */
  let accepted = false;
  const interrupt = () => {
    if (stopping.signal.aborted || !accepted) process.exit(ExitCode.interrupted);
    view.emit({
      type: "warning",
      warning: {
        message: "stopping: writes under way will end and be recorded",
        hint: "Press Ctrl-C again to exit at once.",
      },
    });
    stopping.abort();
  };
  const view = await openView({
    format: flags.output,
    command,
    details: flags.details,
    targeted: flags.target !== undefined,
    interrupt,
  });
  const ui: Ui = {
    onEvent(event) {
      accepted ||= event.type === "start" || (event.type === "plan" && flags.yes === true);
      view.emit(event);
    },
    confirm: flags.yes
      ? undefined
      : async (plan) => {
          accepted = await view.confirm(plan);
          return accepted;
        },
    trace: view.trace,
    lendTerminal: view.lendTerminal,
    signal: stopping.signal,
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  // Nobody could read what the run goes on to do.
  process.stdout.on("error", (error) => isClosedPipe(error) || stopping.abort());
  try {
    process.exitCode = await work(ui).finally(() => view.close());
  } catch (error) {
    process.exitCode = report(error, { format: flags.output });
  }
}
