import type { Command } from "commander";
import { collect, examples, formatFlag, hooksFlag, runFlags, stackFlags } from "../flags.js";
import { kubectlFlags } from "../kubectl-flags.js";
import { addUnsupportedFlag } from "../suggestions.js";

export function register(program: Command): void {
  const command = program
    .command("destroy")
    .description("delete the stack in reverse order, and wait until it is gone");
  for (const add of [stackFlags, runFlags, hooksFlag, formatFlag, kubectlFlags]) add(command);
  for (const flag of ["-f, --filename", "-k, --kustomize"]) {
    addUnsupportedFlag(
      command,
      flag,
      () => "destroy deletes all that the stack holds, so leave it out; --target REF deletes one object",
    );
  }
  command
    .option("--target <ref>", "delete only this Kind/name; repeatable", collect)
    .action(async (flags) => (await import("../actions/deploy.js")).destroy(flags));
  examples(command, "kdeploy destroy --stack shop", "kdeploy destroy --target Job/migrate --yes");
}
