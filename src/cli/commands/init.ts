import type { Command } from "commander";
import { examples } from "../flags.js";

export function register(program: Command): void {
  const command = program
    .command("init")
    .description("start a project, for YAML or TypeScript")
    .argument("[dir]", "the project's folder", ".")
    .option("--typescript", "start with a TypeScript program instead of YAML")
    .action(async (dir, flags) => (await import("../actions/init.js")).init(dir, flags));
  examples(command, "kdeploy init", "kdeploy init shop --typescript");
}
