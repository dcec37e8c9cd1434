import { ExitCode } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { stringifyJson } from "../../resource/json.js";
import { runCall } from "../../stack/call.js";
import { allStacks } from "../../stack/deployed.js";
import { selectStack } from "../../stack/selection.js";
import { formatHealth, formatHistory, formatOutputs, formatOutputValue, formatStacks } from "../../ui/stack.js";
import { clean } from "../../ui/text.js";
import type { StackFlags } from "../flags.js";
import { engineArguments, open } from "../open.js";

type Listed = StackFlags & { output: "text" | "json" };

const print = (text: string) => void process.stdout.write(text);

export async function output(
  name: string | undefined,
  flags: StackFlags & { json?: boolean; shell?: boolean; showSecrets?: boolean },
): Promise<void> {
  const values = await (await open(flags)).outputs({ name, showSecrets: flags.showSecrets, omitSecrets: flags.shell });
  if (name === undefined || flags.shell)
    print(formatOutputs(values, flags.shell ? "shell" : flags.json ? "json" : "text"));
  else print(flags.json ? `${stringifyJson(values[name], 2)}\n` : formatOutputValue(values[name]));
}

export async function status(flags: Listed): Promise<void> {
  const found = await (await open(flags)).status();
  print(formatHealth(found, found.objects, flags.output));
  if (!found.healthy) process.exitCode = ExitCode.failure;
}

export async function ls(flags: Listed): Promise<void> {
  const [options, cli] = engineArguments(flags);
  const stacks = await runCall(options, cli, async (call) => {
    // Without --stack the project is not read, so that this works in any folder.
    const anywhere = { cwd: process.cwd(), connection: flags, mode: flags.state ?? "cluster", cli };
    return allStacks(flags.stack ? await selectStack(options, cli) : anywhere, call);
  });
  print(formatStacks(stacks, flags.output));
}

export async function history(flags: Listed): Promise<void> {
  print(formatHistory(await (await open(flags)).history(), flags.output));
}

export async function exportState(flags: StackFlags): Promise<void> {
  print(`${stringifyJson(await (await open(flags)).export(), 2)}\n`);
}

export async function unlock(flags: StackFlags): Promise<void> {
  const { stack, holder } = await (await open(flags)).unlock();
  print(
    holder
      ? `Broke the lock of ${clean(holder.description)}. If that run is alive, it stops writing.\n`
      : `Stack ${stack} is not locked.\n`,
  );
}

export async function forget(ref: string, flags: StackFlags & { lockTimeout: number }): Promise<void> {
  const id = await (await open(flags)).forget(ref, flags);
  print(
    `${clean(refOf(id))} has left the stack, and stays in the cluster. Take it out of the input, or the next \`up\` adopts it again.\n`,
  );
}
