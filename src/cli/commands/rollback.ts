import type { Command } from "commander";
import { examples, formatFlag, planFlags, positiveInteger, runFlags, stackFlags, waitFlags } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("rollback")
    .description("deploy an earlier revision again")
    .argument(
      "[revision]",
      "from `stack history`; by default the last good one that differs from the current one",
      positiveInteger,
    );
  for (const add of [stackFlags, runFlags, waitFlags, planFlags, formatFlag]) add(command);
  command.action(async (revision, flags) => (await import("../actions/deploy.js")).rollback(revision, flags));
  examples(command, "kdeploy rollback", "kdeploy rollback 7 --stack shop --yes");
}
