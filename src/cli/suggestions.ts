// What to say when someone types what kubectl, Helm or Pulumi would have understood.
import { type Command, Option } from "commander";

const refuse = (command: Command, message: string) => command.showHelpAfterError(false).error(`error: ${message}.`);

/** Adds a hidden flag that is refused with its pointer, or accepted where there is none. */
export function addUnsupportedFlag(
  command: Command,
  flags: string,
  pointer: (value: string | undefined) => string | undefined,
): Command {
  const option = new Option(`${flags} [value]`).hideHelp();
  return command.addOption(option).on(`option:${option.name()}`, (value?: string | null) => {
    const message = pointer(value ?? undefined);
    if (message) refuse(command, `${option.long} has no use here: ${message}`);
  });
}

const HELM_FLAGS = {
  atomic: "use `up --rollback-on-failure`",
  "kube-context": "use --context",
};

export function helmFlags(command: Command): Command {
  for (const [name, pointer] of Object.entries(HELM_FLAGS)) addUnsupportedFlag(command, `--${name}`, () => pointer);
  return command;
}

/** Commander would guess by spelling, and offer `destroy` for `deploy` and for `history`. */
const COMMANDS: [names: string[], pointer: string][] = [
  [
    ["delete", "uninstall", "down"],
    "`kdeploy destroy` deletes a stack; to delete one object, take it out of the input, or use `destroy --target REF`",
  ],
  [["create", "deploy", "update", "replace"], "`kdeploy up` creates what is missing and updates the rest"],
  [["install", "upgrade"], "`kdeploy up` does both; give it the chart with -f CHART"],
  [["wait"], "`kdeploy up` waits by itself, and `kdeploy stack status` checks"],
  [["rollout"], "`kdeploy up` waits by itself; see also `kdeploy stack status`, `stack history` and `rollback`"],
  [["get", "describe"], "`kdeploy stack status` shows each object, with the events and log of one that fails"],
  [["refresh"], "`kdeploy preview` always compares with the live objects"],
  [["plan"], "use `kdeploy preview`"],
  [["template"], "use `kdeploy render`"],
  [["new"], "use `kdeploy init`"],
  [["version"], "use `kdeploy --version`"],
  [["cancel"], "use `kdeploy stack unlock`"],
  [["list"], "use `kdeploy stack ls`"],
  ...["ls", "status", "logs", "history", "output", "export", "unlock", "forget"].map((name): [string[], string] => [
    [name],
    `use \`kdeploy stack ${name}\``,
  ]),
];

export function otherToolsCommands(program: Command): void {
  for (const [names, pointer] of COMMANDS) {
    for (const name of names) {
      const command = program
        .command(name, { hidden: true })
        .allowUnknownOption()
        .helpOption(false)
        .argument("[any...]");
      command.action(() => refuse(command, `there is no command ${name}: ${pointer}`));
    }
  }
}

/** A stray argument is a file that lacks its -f, or a stack named as Helm names a release. Call before adding commands. */
export function explainStrayArguments(program: Command): void {
  program.allowExcessArguments().hook("preAction", (_, command) => {
    const { args, registeredArguments: expected, options } = command;
    const stray = args[expected.length];
    if (stray === undefined || expected.at(-1)?.variadic) return;
    const takes = (flag: string) => options.some(({ long, hidden }) => long === flag && !hidden);
    const unexpected = `unexpected argument ${JSON.stringify(stray)}`;
    if (takes("--filename"))
      refuse(command, `${unexpected}: give each file or folder its own -f, and put a glob in quotes`);
    if (takes("--stack")) refuse(command, `${unexpected}: a stack is chosen with --stack NAME`);
    command.error(`error: ${unexpected}.`);
  });
}
