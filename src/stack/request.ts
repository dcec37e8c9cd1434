// Turns a caller's options into the engine's request, with their defaults.

import { DEFAULT_PARALLEL } from "../cluster/client.js";
import type { FilesRequest, Request } from "../engine/request.js";
import type { RunKind } from "../engine/scope.js";
import { scopeOf } from "../engine/scope.js";
import { forStack, overridesOf } from "../load/stack-settings.js";
import { parseDuration } from "../resource/duration.js";
import { KdeployError } from "../resource/errors.js";
import { shellWord } from "../resource/shell.js";
import { checkoutOf, gitCommit } from "./git.js";
import type { Duration, PlanningOptions, UpOptions } from "./options.js";
import { refuseAtRoot, replacesInput, type Selection } from "./selection.js";

const DEFAULT_TIMEOUT_MS = 600_000;
/** Timers overflow beyond this, which is 24 days. */
const FOR_EVER_MS = 2 ** 31 - 1;

export function milliseconds(duration: Duration): number {
  return parseDuration(typeof duration === "number" ? `${duration}ms` : duration);
}

export const holdsCredentials = (entry: string) => /^https?:\/\/([^/]*@|.*\?)/i.test(entry);

/** The flags that select this stack and its input, for a hint that gives a whole command. */
export function selectingFlags({ stackOption, mode, connection, cli, folder = cli.folder }: Selection): string {
  const flags = {
    "-C": [folder],
    "--stack": [stackOption],
    "-n": [cli.namespace],
    "--context": [cli.context],
    "--kubeconfig": [connection.kubeconfig],
    "--state": [mode === "file" ? mode : undefined],
    "-f": cli.filename?.map((entry) => (holdsCredentials(entry) ? "URL" : entry)) ?? [],
    "-k": cli.kustomize ?? [],
    "--image": cli.image ?? [],
    "--images-from": [cli.promoted?.from],
    "--version": [cli.version],
    "--values": cli.values?.map((entry) => (holdsCredentials(entry) ? "URL" : entry)) ?? [],
    "--set": cli.set?.map((entry) => entry.replace(/=.*/s, "=VALUE")) ?? [],
    "--set-string": cli.setString?.map((entry) => entry.replace(/=.*/s, "=VALUE")) ?? [],
    "--set-file": cli.setFile ?? [],
  };
  const words = Object.entries(flags).flatMap(([flag, values]) =>
    values.flatMap((value) => (value ? [flag, shellWord(value)] : [])),
  );
  return [...words, ...(cli.recursive ? ["-R"] : []), ...(cli.skipCrds ? ["--skip-crds"] : [])].join(" ");
}

/** Why what has left the input stays in the stack, as a hint. Undefined if it is pruned. */
export function keepHint({ stack: { named, name } }: Selection, prune: boolean | undefined): string | undefined {
  if (prune === true && !named) {
    throw new KdeployError({
      message: "--prune needs a named stack",
      hint: "Name it with --stack NAME: a named stack prunes by itself.",
    });
  }
  if (prune === false) return "They stay in the stack; a run without --no-prune deletes them.";
  if (named) return undefined;
  return `An unnamed stack only adds. To prune what leaves the input, name it: --stack ${name}, or "name: ${name}" in kdeploy.yaml.`;
}

export const filePlanner =
  ({ stack }: Selection) =>
  async (request: FilesRequest) =>
    (await import("./files.js")).planFiles(stack.dir, request);

export function requestOf(
  selection: Selection,
  run: RunKind,
  given: Omit<UpOptions, "plan"> & { out?: string; output?: string },
): Omit<Request, "desired"> {
  const { cwd, project, stack, cli } = selection;
  const { timeout = DEFAULT_TIMEOUT_MS, lockTimeout = 0, failFast = true, parallel = DEFAULT_PARALLEL } = given;
  const { files, kustomize, charts, main, stacks } = project?.settings ?? {};
  return {
    scope: scopeOf(run, { targets: given.target, keeps: keepHint(selection, given.prune) }),
    planFiles: filePlanner(selection),
    unnamed: !stack.named,
    overrides: project ? overridesOf(forStack(project, stack.stack), stack.stack) : [],
    reads: {
      input: !replacesInput(selection) && (files ?? kustomize ?? charts ?? main ?? stacks) ? "project" : "flags",
      recursive: cli.recursive === true,
    },
    checkout: selection.git?.checkout() ?? checkoutOf(cwd),
    commit: selection.git?.commit ?? (() => gitCommit(cwd)),
    selectingFlags: selectingFlags(selection),
    // Only the CLI gives `output`.
    manifests: (given.output ?? "json") === "json" || Boolean(given.out),
    rerun: given.rerun,
    takeOver: given.takeOver,
    forceConflicts: given.forceConflicts,
    createNamespace: given.createNamespace,
    hooks: given.hooks,
    allowDataLoss: given.allowDataLoss,
    rollbackOnFailure: run.kind === "up" && given.rollbackOnFailure,
    skipAwait: given.skipAwait,
    failFast,
    stabilizeMs: given.stabilize === undefined ? undefined : milliseconds(given.stabilize),
    // As for kubectl, a timeout of zero is none.
    timeoutMs: Math.min(milliseconds(timeout) || FOR_EVER_MS, FOR_EVER_MS),
    lockTimeoutMs: milliseconds(lockTimeout),
    parallel,
  };
}

const KNOWN =
  "image imagesFrom rerun target prune takeOver forceConflicts createNamespace hooks parallel out offline allowDataLoss timeout lockTimeout skipAwait failFast stabilize rollbackOnFailure plan".split(
    " ",
  );

/** A script in JavaScript has no type checker, and an ignored `targets` or `dryRun` would deploy the whole stack. */
export function checkOptionNames(selection: Selection, given: PlanningOptions & Pick<UpOptions, "rerun">): void {
  const unknown = selection.cli.print ? undefined : Object.keys(given).find((name) => !KNOWN.includes(name));
  if (unknown)
    throw new KdeployError({ message: `unknown option ${unknown}`, hint: `The options are ${KNOWN.join(", ")}.` });
  for (const [name, refs] of Object.entries({ target: given.target, rerun: given.rerun })) {
    if (refs === undefined) continue;
    if (!(Array.isArray(refs) && refs.length > 0))
      throw new KdeployError(`${name} must be a list of one or more objects, such as ["Deployment/web"]`);
    refuseAtRoot(selection, `--${name}`);
  }
}
