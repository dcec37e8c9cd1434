import { Command, Help } from "commander";
import { KdeployError } from "../resource/errors.js";
import { register as completion } from "./commands/completion.js";
import { register as destroy } from "./commands/destroy.js";
import { register as init } from "./commands/init.js";
import { register as preview } from "./commands/preview.js";
import { register as query } from "./commands/query.js";
import { register as render } from "./commands/render.js";
import { register as rollback } from "./commands/rollback.js";
import { register as stack } from "./commands/stack.js";
import { register as types } from "./commands/types.js";
import { register as up } from "./commands/up.js";
import { addCommonFlags, examples, refuseEmptyFlags } from "./flags.js";
import { fromKubectlSpelling } from "./kubectl-flags.js";
import { handleOutputErrors } from "./output-errors.js";
import { explainStrayArguments, otherToolsCommands } from "./suggestions.js";

declare const KDEPLOY_VERSION: string;

/** Each adds one command. They import what they run only when they run, which keeps start-up short. */
const COMMANDS: ((program: Command) => void)[] = [
  up,
  preview,
  destroy,
  rollback,
  stack,
  render,
  query,
  types,
  init,
  completion,
];

function enterFolder(folder: string | undefined): void {
  try {
    if (folder !== undefined) process.chdir(folder);
  } catch (error) {
    throw new KdeployError(`-C ${folder}: cannot enter that folder (${(error as NodeJS.ErrnoException).code})`);
  }
}

export async function main(argv: string[]): Promise<void> {
  handleOutputErrors();
  const program = new Command("kdeploy")
    .description("Preview, apply and wait for Kubernetes objects, from YAML, Helm charts or TypeScript.")
    .version(KDEPLOY_VERSION)
    // After a command, --version is that of a chart, and must not end the run with exit 0.
    .enablePositionalOptions()
    // Every command has options, and the width is better spent on what it does.
    .configureHelp({ subcommandTerm: (command) => new Help().subcommandTerm(command).replace(" [options]", "") })
    .hook("preAction", (_, command) => {
      refuseEmptyFlags(command);
      enterFolder(command.opts().C);
    })
    .showHelpAfterError("Add --help to see the usage.");
  for (const register of [explainStrayArguments, ...COMMANDS, otherToolsCommands]) register(program);
  addCommonFlags(program);
  examples(
    program,
    "kdeploy preview -f manifests/",
    "kdeploy up -f manifests/",
    "kdeploy stack status",
    "kdeploy up --help",
  );
  try {
    // The words are another command line, which must not be parsed as this one's.
    if (argv[2] === "__complete") {
      const { complete } = await import("./completion/candidates.js");
      return void process.stdout.write(await complete(program, argv.slice(3)));
    }
    await program.parseAsync(fromKubectlSpelling(argv.slice(2)), { from: "user" });
  } catch (error) {
    process.exitCode = (await import("./report.js")).report(error);
  }
}
