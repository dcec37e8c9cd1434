import { ExitCode, KdeployError } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { stringifyJson } from "../../resource/json.js";
import { runCall } from "../../stack/call.js";
import { allStacks } from "../../stack/deployed.js";
import type { Place } from "../../stack/reports.js";
import { formatDiff } from "../../ui/diff.js";
import { formatHistory, formatLog, formatOutputs, formatOutputValue, formatStacks } from "../../ui/stack.js";
import { formatStatus } from "../../ui/status.js";
import { clean, placeLabel } from "../../ui/text.js";
import type { StackFlags } from "../flags.js";
import { engineArguments, open } from "../open.js";

type Listed = StackFlags & { output: "text" | "json" };

const print = (text: string) => void process.stdout.write(text);

const labelOf = (place: Place) => (placeLabel(place) ? `${placeLabel(place)}: ` : "");

export async function output(
  name: string | undefined,
  flags: StackFlags & { json?: boolean; shell?: boolean; showSecrets?: boolean },
): Promise<void> {
  const bare = flags.shell || (name !== undefined && !flags.json);
  const values = await (await open(flags)).outputs({
    name,
    bare,
    showSecrets: flags.showSecrets,
    omitSecrets: flags.shell,
  });
  if (name === undefined || flags.shell)
    print(formatOutputs(values, flags.shell ? "shell" : flags.json ? "json" : "text"));
  else print(flags.json ? `${stringifyJson(values[name], 2)}\n` : formatOutputValue(values[name]));
}

export async function status(flags: Listed & { detailedExitcode?: boolean }): Promise<void> {
  const found = await (await open(flags)).status();
  print(formatStatus(found, flags.output));
  // As for a preview, what could not be compared must not pass for unchanged.
  const mayHaveDrifted = found.drifted || found.objects.some(({ unchecked }) => unchecked);
  if (!found.healthy) process.exitCode = ExitCode.failure;
  else if (flags.detailedExitcode && mayHaveDrifted) process.exitCode = ExitCode.changes;
}

export async function logs(
  ref: string | undefined,
  { follow, tail, ...flags }: StackFlags & { follow?: boolean; tail?: number },
): Promise<void> {
  // Reading leaves nothing to finish. As after `| head`, nobody is left to read.
  process.stdout.on("error", () => process.exit());
  process.on("SIGINT", () => process.exit(ExitCode.interrupted));
  const stack = await open(flags);
  await stack.logs({ ref, follow, tail: tail === -1 ? undefined : tail, show: (...all) => print(formatLog(...all)) });
}

export async function ls(flags: Listed): Promise<void> {
  if (flags.stack) {
    const answers = await (await open(flags)).neighbours();
    // State files lie in one folder, and each names its own context.
    const distinct = answers.filter(
      ({ project }, index) => flags.state !== "file" || index === 0 || project !== answers[index - 1]?.project,
    );
    const stacks = distinct.flatMap(({ context, value }) => value.map((summary) => ({ context, ...summary })));
    return print(formatStacks(stacks, flags.output));
  }
  // Without --stack the project is not read, so that this works in any folder.
  const [options, cli] = engineArguments(flags);
  const anywhere = { cwd: process.cwd(), connection: flags, mode: flags.state ?? "cluster", cli };
  print(formatStacks(await runCall(options, cli, (call) => allStacks(anywhere, call)), flags.output));
}

export async function history(flags: Listed): Promise<void> {
  print(formatHistory(await (await open(flags)).history(), flags.output));
}

export async function diff(
  from: number | undefined,
  to: number | undefined,
  flags: Listed & { details?: boolean },
): Promise<void> {
  print(formatDiff(await (await open(flags)).diff(from, to), flags.output, flags.details));
}

export async function exportState(flags: StackFlags): Promise<void> {
  print(`${stringifyJson(await (await open(flags)).export(), 2)}\n`);
}

export async function unlock(flags: StackFlags): Promise<void> {
  for (const { value, ...place } of await (await open(flags)).unlock()) {
    const text = value.holder
      ? `Broke the lock of ${clean(value.holder.description)}. If that run is alive, it stops writing.`
      : `Stack ${value.stack} is not locked.`;
    print(`${labelOf(place)}${text}\n`);
  }
}

export async function forget(
  ref: string | undefined,
  flags: StackFlags & { lockTimeout: number; all?: boolean },
): Promise<void> {
  if ((ref === undefined) !== (flags.all === true))
    throw new KdeployError({
      message: "stack forget takes either a REF or --all",
      hint: "For example: kdeploy stack forget Secret/db",
    });
  for (const { value: ids, ...place } of await (await open(flags)).forget(ref, flags)) {
    const text = flags.all
      ? `The stack is removed, and ${ids.length === 1 ? "its object stays" : `its ${ids.length} objects stay`} in the cluster.`
      : `${clean(ids.map(refOf).join())} has left the stack, and stays in the cluster. Take it out of the input, or the next \`up\` adopts it again.`;
    print(`${labelOf(place)}${text}\n`);
  }
}
