import { type Command, Option } from "commander";
import { examples, formatFlag, inputFlags, parallelFlag, planFlags, releaseFlags, stackFlags } from "../flags.js";
import { kubectlFlags } from "../kubectl-flags.js";
import { helmFlags } from "../suggestions.js";

export function register(program: Command): void {
  const command = program.command("preview").alias("diff").description("show what `up` would do, and write nothing");
  for (const add of [
    inputFlags,
    stackFlags,
    planFlags,
    releaseFlags,
    parallelFlag,
    formatFlag,
    kubectlFlags,
    helmFlags,
  ])
    add(command);
  command
    .option("--create-namespace", "plan to create the namespaces of the stack and its charts if they are missing")
    .option("--skip-await", "plan a run that does not wait for objects to become ready")
    .option("--no-fail-fast", "only warn of pods that cannot start")
    .option("--details", "show new objects and long changes in full")
    .option("--detailed-exitcode", "exit 2 if there are changes")
    .option("--out <file>", "save the plan for `up --plan`")
    .addOption(
      new Option("--offline", "compare with the state file, without a cluster").conflicts([
        "out",
        "target",
        "rerun",
        "imagesFrom",
      ]),
    )
    // So that a pipeline can give both commands the same flags.
    .addOption(new Option("--allow-data-loss").hideHelp())
    .action(async (flags) => (await import("../actions/preview.js")).preview(flags));
  examples(
    command,
    "kdeploy preview -f manifests/",
    "kdeploy preview --detailed-exitcode -o markdown",
    "kdeploy preview --out plan.json",
  );
}
