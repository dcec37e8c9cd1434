import type { Result } from "../../engine/events.js";
import { ExitCode } from "../../resource/errors.js";
import type { InputFlags, PlanFlags, RunFlags, StackFlags } from "../flags.js";
import { open } from "../open.js";
import { withUi } from "../with-ui.js";

export type DeployFlags = StackFlags & PlanFlags & RunFlags;
export type UpFlags = DeployFlags & InputFlags & { plan?: string; rollbackOnFailure?: boolean };

const EXIT_CODES: Record<Result["status"], number> = {
  succeeded: ExitCode.ok,
  failed: ExitCode.failure,
  declined: ExitCode.failure,
  "timed-out": ExitCode.timeout,
  interrupted: ExitCode.interrupted,
};

export function up(given: UpFlags): Promise<void> {
  return withUi("up", given, async (ui) => {
    // A saved plan also holds the flags that chose its stack and its input.
    const planFile = given.plan === undefined ? undefined : await import("../../stack/plan-file.js");
    const plan = planFile?.readPlanFile(given.plan ?? "");
    const flags = plan && planFile ? planFile.replayFlags(plan, given) : given;
    const { status } = await (await open(flags, ui)).up({ ...flags, plan });
    return flags.rollbackOnFailure && status === "timed-out" ? ExitCode.failure : EXIT_CODES[status];
  });
}

export function destroy(flags: DeployFlags): Promise<void> {
  return withUi("destroy", flags, async (ui) => EXIT_CODES[(await (await open(flags, ui)).destroy(flags)).status]);
}

export function rollback(revision: number | undefined, flags: DeployFlags): Promise<void> {
  return withUi("rollback", flags, async (ui) => {
    const stack = await open(flags, ui);
    return EXIT_CODES[(await stack.rollback(revision, flags)).status];
  });
}
