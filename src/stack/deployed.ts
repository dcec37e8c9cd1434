// The calls that read a deployed stack, or change only its state.

import { maskOutputs } from "../engine/outputs.js";
import { KdeployError, NotFound } from "../resource/errors.js";
import { outputHint } from "../resource/hints.js";
import type { Identity } from "../resource/identity.js";
import { deepEqual } from "../resource/json.js";
import { isWithheld } from "../resource/secret-marks.js";
import { type RevisionSummary, type StackSummary, type StateDocument, withoutSecrets } from "../state/document.js";
import { toStored } from "../state/format.js";
import { summaryOf } from "../state/inventory.js";
import { listStacks } from "../state/list.js";
import type { Holder } from "../state/lock.js";
import type { Call } from "./call.js";
import type { Part } from "./combine.js";
import { combined, combineOutputs } from "./combine.js";
import type { Duration } from "./options.js";
import type { InContext } from "./reports.js";
import { milliseconds } from "./request.js";
import { refuseAtRoot, type Selection } from "./selection.js";
import { stateFilesOf } from "./state-file.js";
import type { Target } from "./target.js";
import { clustersOf, connect, inEach, inEachTarget, readDeployed } from "./target.js";

const read = (selection: Selection, call: Call) => inEachTarget(selection, call, { existing: "reads" }, readDeployed);

export interface OutputsWanted {
  /** One value for each name, where there are several clusters or projects too. */
  bare?: boolean;
  /** That output alone. */
  name?: string;
  showSecrets?: boolean;
  /** Leaves out what would be masked. */
  omitSecrets?: boolean;
}

function outputsIn(
  { outputs: all, stack }: StateDocument,
  { name, showSecrets, omitSecrets }: OutputsWanted,
): Record<string, unknown> {
  const names = Object.keys(all);
  if (name !== undefined && !names.includes(name)) {
    const hint = outputHint(name, names) ?? "Declare outputs in kdeploy.yaml, or export them from a program.";
    throw new NotFound({ message: `stack ${stack} has no output ${name}`, hint });
  }
  const chosen = Object.entries(all).filter(([key]) => name === undefined || key === name);
  for (const [key, output] of chosen) {
    if (showSecrets && isWithheld(output)) {
      const hint =
        "Secret outputs are kept only in the stack's Secrets in the cluster, which --state file does not write.";
      throw new KdeployError({ message: `the value of ${key} cannot be read`, hint });
    }
    // A script would take the mask for the value.
    if (output.secret && !showSecrets && name !== undefined)
      throw new KdeployError({ message: `${key} is secret`, hint: "Add --show-secrets to print it." });
  }
  const shown = chosen.map(([key, output]) => [key, { ...output, secret: output.secret && !showSecrets }] as const);
  return maskOutputs(Object.fromEntries(shown.filter(([, { secret }]) => !(secret && omitSecrets))));
}

export async function outputs(
  selection: Selection,
  call: Call,
  wanted: OutputsWanted,
): Promise<Record<string, unknown>> {
  const shown = async (target: Target) => outputsIn(await readDeployed(target), wanted);
  const parts = await inEachTarget(selection, call, { existing: "reads" }, shown);
  return wanted.bare ? agreedValues(selection, parts) : combineOutputs(selection, parts);
}

/** A script that reads a bare value must not get one cluster's, or one project's, in place of another's. */
function agreedValues(selection: Selection, parts: Part<Record<string, unknown>>[]): Record<string, unknown> {
  const entries = [...new Set(parts.flatMap(({ value }) => Object.keys(value)))].map((name) => {
    const having = parts.filter(({ value }) => Object.hasOwn(value, name));
    const projects = (selection.projects ?? [selection]).filter(({ folder }) =>
      having.some(({ project }) => project === folder),
    );
    const isEverywhere = having.length === projects.flatMap(({ waves }) => waves?.flat() ?? [""]).length;
    const value = having[0]?.value[name];
    if (isEverywhere && having.every((one) => deepEqual(one.value[name], value))) return [name, value];
    const [between, flag] = projects.length > 1 ? ["projects", "-C"] : ["the stack's clusters", "--context"];
    const hint = `Choose one with ${flag}, or get them all with --json.`;
    throw new KdeployError({ message: `the output ${name} differs between ${between}`, hint });
  });
  return Object.fromEntries(entries);
}

export async function history(selection: Selection, call: Call): Promise<InContext<RevisionSummary>[]> {
  const parts = await read(selection, call);
  const all = parts.flatMap(({ value, ...place }) => value.history.map((summary) => ({ ...place, ...summary })));
  return parts.length > 1 ? all.sort((a, b) => a.time.localeCompare(b.time)) : all;
}

export async function exportState(selection: Selection, call: Call): Promise<object> {
  const parts = (await read(selection, call)).map((part) => ({ ...part, value: toStored(withoutSecrets(part.value)) }));
  return combined<{ version: number; stack: string }>(selection, parts, ([{ stack }]) => ({ version: 1, stack }));
}

export function unlock(
  selection: Selection,
  call: Call,
): Promise<Part<{ stack: string; holder: Holder | undefined }>[]> {
  return inEachTarget(selection, call, { existing: "writes" }, async ({ state }) => {
    const holder = await state.lock.holder();
    await state.lock.force();
    return { stack: state.address.stack, holder };
  });
}

/** With no REF, the whole stack. */
export async function forget(
  selection: Selection,
  call: Call,
  ref: string | undefined,
  { lockTimeout = 0 }: { lockTimeout?: Duration },
): Promise<Part<Identity[]>[]> {
  if (ref !== undefined) refuseAtRoot(selection, "stack forget REF");
  const engine = await import("../engine/forget.js");
  return inEachTarget(selection, call, { existing: "writes" }, async (target) => {
    await readDeployed(target);
    const waitMs = milliseconds(lockTimeout);
    return ref === undefined ? engine.forgetAll(target, waitMs) : [await engine.forget(target, ref, waitMs)];
  });
}

export function neighbours(selection: Selection, call: Call): Promise<Part<StackSummary[]>[]> {
  const all = clustersOf(selection, call);
  if (selection.mode === "file") return inEach(all, call, (one) => allStacks(one.selection, call));
  // Projects share their clusters.
  const byContext = new Map(all.map(({ selection }) => [selection.connection.context, selection]));
  const clusters = [...byContext].map(([name, one]) => ({ context: byContext.size > 1 ? name : undefined, one }));
  return inEach(clusters, call, ({ one }) => allStacks(one, call));
}

/** The stacks in the cluster or, under `--state file`, in the folder. */
export async function allStacks(
  where: Pick<Selection, "connection" | "cwd" | "cli" | "mode">,
  call: Call,
): Promise<InContext<StackSummary>[]> {
  if (where.mode === "file")
    return stateFilesOf(where.cwd).map(({ document, context }) => ({ ...summaryOf(document), context }));
  return listStacks(connect(where, call), where.cli.namespace);
}
