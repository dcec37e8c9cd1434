import type { Observer } from "../engine/events.js";
import { ExitCode } from "../resource/errors.js";
import { Secrets } from "../resource/secrets.js";
import { openView, type ViewOptions } from "../ui/view.js";
import type { Format } from "./flags.js";
import { report } from "./report.js";

export interface CommandContext {
  observer: Observer;
  signal: AbortSignal;
  secrets: Secrets;
}

/** Runs work under a view, with Ctrl-C handled, and sets the exit code that it gives or that its error has. */
export async function withUi(
  command: ViewOptions["command"],
  flags: { output: Format; yes?: boolean; details?: boolean; target?: string[] },
  work: (context: CommandContext) => Promise<number>,
): Promise<void> {
  const stopping = new AbortController();
  const secrets = new Secrets();
  /** Before the plan is accepted there is nothing to finish or to record. */
  let underWay = false;
  const interrupt = () => {
    if (stopping.signal.aborted || !underWay) process.exit(ExitCode.interrupted);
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
    yes: flags.yes ?? false,
    details: flags.details,
    targeted: flags.target !== undefined,
    interrupt,
  });
  const observer: Observer = {
    emit(event) {
      underWay ||= event.type === "start";
      view.emit(event);
    },
    async confirm(plan) {
      underWay = await view.confirm(plan);
      return underWay;
    },
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  try {
    process.exitCode = await work({ observer, signal: stopping.signal, secrets }).finally(() => view.close());
  } catch (error) {
    process.exitCode = report(error, { format: flags.output, secrets });
  }
}
