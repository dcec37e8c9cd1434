// The calls that read a deployed stack, or change only its state.

import { noteFormerSecrets } from "../engine/former-secrets.js";
import { maskOutputs } from "../engine/outputs.js";
import { KdeployError } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import type { Identity } from "../resource/identity.js";
import { SECRET } from "../resource/secret-marks.js";
import { type RevisionSummary, type StackSummary, type StateDocument, withoutSecrets } from "../state/document.js";
import { toStored } from "../state/format.js";
import { summaryOf } from "../state/inventory.js";
import { listStacks } from "../state/list.js";
import type { Holder } from "../state/lock.js";
import type { Call } from "./call.js";
import type { Duration } from "./options.js";
import type { InContext, StackStatus } from "./reports.js";
import { milliseconds } from "./run-options.js";
import type { Selection } from "./selection.js";
import { stateFilesOf } from "./state-file.js";
import { connect, inWorkspace, readDeployed } from "./workspace.js";

const read = (selection: Selection, call: Call) =>
  inWorkspace(selection, call, { existing: "reads" }, ({ session }) => readDeployed(session));

export async function outputs(
  selection: Selection,
  call: Call,
  { name, showSecrets, omitSecrets }: { name?: string; showSecrets?: boolean; omitSecrets?: boolean },
): Promise<Record<string, unknown>> {
  const { outputs: all, stack } = await read(selection, call);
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
    if (secret && showSecrets && value === SECRET) {
      const hint =
        "Secret outputs are kept only in the stack's Secrets in the cluster, which --state file does not write.";
      throw new KdeployError({ message: `the value of ${key} cannot be read`, hint });
    }
    // A script would take the mask for the value.
    if (secret && !showSecrets && name !== undefined)
      throw new KdeployError({ message: `${key} is secret`, hint: "Add --show-secrets to print it." });
  }
  const shown = chosen.map(([key, { secret, value }]) => [key, { value, secret: secret && !showSecrets }] as const);
  return maskOutputs(Object.fromEntries(shown.filter(([, { secret }]) => !(secret && omitSecrets))));
}

export async function status(selection: Selection, call: Call): Promise<StackStatus> {
  const { stackHealth } = await import("../engine/status.js");
  return inWorkspace(selection, call, { existing: "reads" }, async ({ session }) => {
    const document = await readDeployed(session);
    await noteFormerSecrets(session, document);
    const objects = await stackHealth(session, document);
    const { stack, namespace } = document;
    return call.report({ stack, namespace, healthy: objects.every(({ state }) => state === "ready"), objects });
  });
}

export async function history(selection: Selection, call: Call): Promise<RevisionSummary[]> {
  return (await read(selection, call)).history;
}

export async function exportState(selection: Selection, call: Call): Promise<StateDocument> {
  return toStored(withoutSecrets(await read(selection, call)));
}

export function unlock(selection: Selection, call: Call): Promise<{ stack: string; holder: Holder | undefined }> {
  return inWorkspace(selection, call, { existing: "writes" }, async ({ session: { state } }) => {
    const holder = await state.lock.holder();
    await state.lock.force();
    return { stack: state.address.stack, holder };
  });
}

export async function forget(
  selection: Selection,
  call: Call,
  ref: string,
  { lockTimeout = 0 }: { lockTimeout?: Duration },
): Promise<Identity> {
  const engine = await import("../engine/forget.js");
  return inWorkspace(selection, call, { existing: "writes" }, async ({ session }) => {
    await readDeployed(session);
    return engine.forget(session, ref, milliseconds(lockTimeout));
  });
}

/** The stacks in the cluster or, under `--state file`, in the folder. */
export async function allStacks(
  where: Pick<Selection, "connection" | "cwd" | "cli" | "mode">,
  call: Call,
): Promise<InContext<StackSummary>[]> {
  if (where.mode === "file")
    return stateFilesOf(where.cwd).map(({ document, context }) => ({ ...summaryOf(document), context }));
  const cluster = connect(where, call);
  return listStacks(cluster, where.cli.namespace).finally(() => cluster.close());
}
