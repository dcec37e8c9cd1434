import { changesObjects } from "../../plan/summary.js";
import { ExitCode } from "../../resource/errors.js";
import { shellWord } from "../../resource/shell.js";
import type { InputFlags, PlanFlags, StackFlags } from "../flags.js";
import { open } from "../open.js";
import { withUi } from "../with-ui.js";

export type PreviewFlags = InputFlags &
  StackFlags &
  PlanFlags & { out?: string; detailedExitcode?: boolean; offline?: boolean; details?: boolean };

export function preview(flags: PreviewFlags): Promise<void> {
  return withUi("preview", flags, async (ui) => {
    const plan = await (await open(flags, ui)).preview(flags);
    if (flags.out && flags.output === "text")
      process.stderr.write(`\nSaved the plan for \`kdeploy up --plan ${shellWord(flags.out)}\`.\n`);
    // A pipeline skips its deploy on 0, so an object that the account may not read counts as a change.
    const mayChange = !flags.offline && plan.steps.some(({ unread }) => unread);
    return flags.detailedExitcode && (changesObjects(plan) || plan.outputs.length > 0 || mayChange)
      ? ExitCode.changes
      : ExitCode.ok;
  });
}
