// Turns a caller's options into the engine's, with their defaults.

import { DEFAULT_PARALLEL } from "../cluster/client.js";
import type { PlanOptions, RunOptions } from "../engine/session.js";
import { forStack, overridesOf } from "../load/stack-settings.js";
import { parseDuration } from "../resource/duration.js";
import { KdeployError } from "../resource/errors.js";
import { shellWord } from "../resource/shell.js";
import { checkoutOf, gitCommit } from "./git.js";
import type { Duration, PlanningOptions, RollbackOptions } from "./options.js";
import type { Selection } from "./selection.js";

export const DEFAULT_TIMEOUT_MS = 600_000;
/** Timers overflow beyond this, which is 24 days. */
const FOR_EVER_MS = 2 ** 31 - 1;

export function milliseconds(duration: Duration): number {
  return parseDuration(typeof duration === "number" ? `${duration}ms` : duration);
}

export const holdsCredentials = (entry: string) => /^https?:\/\/([^/]*@|.*\?)/i.test(entry);

/** The flags that select this stack and its input, for a hint that gives a whole command. */
function selectingFlags({ stackOption, mode, connection, cli }: Selection): string {
  const flags = {
    "--stack": [stackOption],
    "-n": [cli.namespace],
    "--context": [cli.context],
    "--kubeconfig": [connection.kubeconfig],
    "--state": [mode === "file" ? mode : undefined],
    "-f": cli.filename?.map((entry) => (holdsCredentials(entry) ? "URL" : entry)) ?? [],
    "-k": cli.kustomize ?? [],
    "--image": cli.image ?? [],
    "--version": [cli.version],
    "--values": cli.values?.map((entry) => (holdsCredentials(entry) ? "URL" : entry)) ?? [],
    "--set": cli.set?.map((entry) => entry.replace(/=.*/s, "=VALUE")) ?? [],
  };
  const words = Object.entries(flags).flatMap(([flag, values]) =>
    values.flatMap((value) => (value ? [flag, shellWord(value)] : [])),
  );
  return [...words, ...(cli.recursive ? ["-R"] : [])].join(" ");
}

function pruning({ stack: { named, name } }: Selection, prune: boolean | undefined): PlanOptions["pruning"] {
  if (prune === true && !named) {
    throw new KdeployError({
      message: "--prune needs a named stack",
      hint: "Name it with --stack NAME: a named stack prunes by itself.",
    });
  }
  if (prune === false) return { keep: "They stay in the stack; a run without --no-prune deletes them." };
  if (named) return "prune";
  return {
    keep: `An unnamed stack only adds. To prune what leaves the input, name it: --stack ${name}, or "name: ${name}" in kdeploy.yaml.`,
  };
}

export function planOptions(selection: Selection, given: PlanningOptions): PlanOptions {
  const { cwd, project, stack, cli } = selection;
  const { files, kustomize, charts, main, stacks } = project?.settings ?? {};
  const replaced = Boolean(cli.filename?.length || cli.kustomize?.length) || project?.inputReplaced === true;
  return {
    pruning: pruning(selection, given.prune),
    unnamed: !stack.named,
    overrides: project ? overridesOf(forStack(project, stack.stack), stack.stack) : [],
    targets: given.target,
    takeOver: given.takeOver,
    forceConflicts: given.forceConflicts,
    createNamespace: given.createNamespace,
    selectingFlags: selectingFlags(selection),
    checkout: checkoutOf(cwd),
    reads: {
      input: !replaced && (files ?? kustomize ?? charts ?? main ?? stacks) ? "project" : "flags",
      recursive: cli.recursive === true,
    },
  };
}

export function runOptions(command: string, selection: Selection, given: RollbackOptions): RunOptions {
  const { timeout = DEFAULT_TIMEOUT_MS, lockTimeout = 0, failFast = true, parallel = DEFAULT_PARALLEL } = given;
  return {
    ...planOptions(selection, given),
    command,
    time: selection.member?.time,
    commit: () => gitCommit(selection.cwd),
    allowDataLoss: given.allowDataLoss,
    skipAwait: given.skipAwait,
    // As for kubectl, a timeout of zero is none.
    timeoutMs: Math.min(milliseconds(timeout) || FOR_EVER_MS, FOR_EVER_MS),
    lockTimeoutMs: milliseconds(lockTimeout),
    stabilizeMs: given.stabilize === undefined ? undefined : milliseconds(given.stabilize),
    failFast,
    parallel,
  };
}

const KNOWN =
  "image target prune takeOver forceConflicts createNamespace parallel out offline allowDataLoss timeout lockTimeout skipAwait failFast stabilize rollbackOnFailure plan".split(
    " ",
  );

/** A script in JavaScript has no type checker, and an ignored `targets` or `dryRun` would deploy the whole stack. */
export function checkOptionNames({ cli }: Selection, given: PlanningOptions): void {
  const unknown = cli.print ? undefined : Object.keys(given).find((name) => !KNOWN.includes(name));
  if (unknown)
    throw new KdeployError({ message: `unknown option ${unknown}`, hint: `The options are ${KNOWN.join(", ")}.` });
  if (given.target !== undefined && !(Array.isArray(given.target) && given.target.length > 0))
    throw new KdeployError('target must be a list of one or more objects, such as ["Deployment/web"]');
}
