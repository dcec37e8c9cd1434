import { Cluster } from "../../cluster/cluster.js";
import { maskOutputs } from "../../engine/outputs.js";
import { ExitCode, KdeployError } from "../../resource/errors.js";
import { nearest } from "../../resource/hints.js";
import { refOf } from "../../resource/identity.js";
import { stringifyJson } from "../../resource/json.js";
import { SECRET } from "../../resource/secrets.js";
import { withoutSecrets } from "../../state/document.js";
import { FileStore } from "../../state/file-store.js";
import { summaryOf } from "../../state/inventory.js";
import { listStacks } from "../../state/list.js";
import { formatHealth, formatHistory, formatOutputs, formatOutputValue, formatStacks } from "../../ui/stack.js";
import { clean } from "../../ui/text.js";
import type { StackFlags } from "../flags.js";
import { inWorkspace, pickStack, readDeployed } from "../workspace.js";

type Listed = StackFlags & { output: "text" | "json" };

const print = (text: string) => void process.stdout.write(text);
const read = (flags: StackFlags) => inWorkspace(flags, { existing: "reads" }, ({ session }) => readDeployed(session));

export async function output(
  name: string | undefined,
  flags: StackFlags & { json?: boolean; shell?: boolean; showSecrets?: boolean },
): Promise<void> {
  const { outputs: all, stack } = await read(flags);
  const names = Object.keys(all);
  if (name !== undefined && !names.includes(name)) {
    const meant = nearest(name, names);
    const hint = meant
      ? `Did you mean ${meant}?`
      : names.length > 0
        ? `It has: ${names.join(", ")}.`
        : "Declare outputs in kdeploy.yaml, or export them from a program.";
    throw new KdeployError({ message: `stack ${stack} has no output ${name}`, hint });
  }
  const chosen = Object.entries(all).filter(([key]) => name === undefined || key === name);
  for (const [key, { secret, value }] of chosen) {
    if (secret && flags.showSecrets && value === SECRET) {
      const hint =
        "Secret outputs are kept only in the stack's Secrets in the cluster, which --state file does not write.";
      throw new KdeployError({ message: `the value of ${key} cannot be read`, hint });
    }
    // A script would take the mask for the value.
    if (secret && !flags.showSecrets && name !== undefined)
      throw new KdeployError({ message: `${key} is secret`, hint: "Add --show-secrets to print it." });
  }
  const visible = flags.shell ? chosen.filter(([, { secret }]) => flags.showSecrets || !secret) : chosen;
  const values = maskOutputs(
    Object.fromEntries(
      visible.map(([key, { secret, value }]) => [key, { value, secret: secret && !flags.showSecrets }]),
    ),
  );
  if (name === undefined || flags.shell)
    print(formatOutputs(values, flags.shell ? "shell" : flags.json ? "json" : "text"));
  else print(flags.json ? `${stringifyJson(values[name], 2)}\n` : formatOutputValue(values[name]));
}

export async function status(flags: Listed): Promise<void> {
  const { stackHealth } = await import("../../engine/status.js");
  const { document, health } = await inWorkspace(flags, { existing: "reads" }, async ({ session }) => {
    const document = await readDeployed(session);
    return { document, health: await stackHealth(session, document) };
  });
  print(formatHealth(document, health, flags.output));
  if (health.some(({ state }) => state !== "ready")) process.exitCode = ExitCode.failure;
}

export async function ls(flags: Listed): Promise<void> {
  if (flags.state === "file") return print(formatStacks(FileStore.list(process.cwd()).map(summaryOf), flags.output));
  const context = flags.context ?? (flags.stack ? (await pickStack(flags)).stack.context : undefined);
  const cluster = new Cluster({ ...flags, context });
  print(formatStacks(await listStacks(cluster, flags.namespace).finally(() => cluster.close()), flags.output));
}

export async function history(flags: Listed): Promise<void> {
  print(formatHistory((await read(flags)).history, flags.output));
}

export async function exportState(flags: StackFlags): Promise<void> {
  print(`${stringifyJson(withoutSecrets(await read(flags)), 2)}\n`);
}

export function unlock(flags: StackFlags): Promise<void> {
  return inWorkspace(flags, { existing: "writes" }, async ({ session: { state } }) => {
    const holder = await state.lock.holder();
    await state.lock.force();
    print(
      holder
        ? `Broke the lock of ${clean(holder.description)}. If that run is alive, it stops writing.\n`
        : `Stack ${state.address.stack} is not locked.\n`,
    );
  });
}

export async function forget(ref: string, flags: StackFlags & { lockTimeout: number }): Promise<void> {
  const engine = await import("../../engine/forget.js");
  const id = await inWorkspace(flags, { existing: "writes" }, async ({ session }) => {
    await readDeployed(session);
    return engine.forget(session, ref, flags.lockTimeout);
  });
  print(
    `${clean(refOf(id))} has left the stack, and stays in the cluster. Take it out of the input, or the next \`up\` adopts it again.\n`,
  );
}
