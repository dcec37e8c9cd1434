import { type Command, Option } from "commander";
import { examples, inputFlags } from "../flags.js";

export function register(program: Command): void {
  const command = program.command("render").description("write YAML for other tools, with no cluster and no state");
  inputFlags(command)
    .option("-n, --namespace <name>", "the namespace of objects that name none (default: none)")
    .option("-s, --stack <name>", "the stack whose config and namespace to use")
    .option("--out <dir>", "keep a file for each object in this folder, instead of printing")
    .option("--check", "write nothing, and exit 1 if the folder is out of date")
    .addOption(
      new Option("--order <tool>", "write the order as this tool's annotations").choices([
        "depends-on",
        "argocd",
        "kapp",
      ]),
    )
    .addOption(new Option("--secrets <what>", "what to do with secret values").choices(["include", "omit"]))
    .action(async (flags) => (await import("../actions/render.js")).render(flags));
  examples(
    command,
    "kdeploy render -f index.ts",
    "kdeploy render --out rendered --order argocd --secrets omit",
    "kdeploy render --out rendered --check",
  );
}
