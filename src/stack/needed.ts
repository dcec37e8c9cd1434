// The stacks that a stack needs: their outputs as its config, and the guard that keeps them while it is deployed.
//
// A stack records what it needs in its own state, since its account may not write in the other's namespace. So the guard
// looks for those records: in the cluster's inventories, and in the states of the repository's other projects.

import { realpathSync } from "node:fs";
import { hasStatus } from "../cluster/api-error.js";
import { CONFIG_MAPS } from "../cluster/core-kinds.js";
import type { Proposal } from "../engine/preview/proposal.js";
import type { Config } from "../load/config.js";
import { DEFAULT_STACK, hasStack, loadProject } from "../load/project.js";
import { folderIn, listedFolders, type NeededProject, neededProjects, readIn, rootAbove } from "../load/projects.js";
import { KdeployError, type Problem, problemsOf, RefusedError } from "../resource/errors.js";
import { outputHint } from "../resource/hints.js";
import { deepEqual } from "../resource/json.js";
import { UNKNOWN } from "../resource/object.js";
import type { OutputValue, StoredValue } from "../resource/resource.js";
import { isWithheld } from "../resource/secret-marks.js";
import { shellWord } from "../resource/shell.js";
import type { StateDocument } from "../state/document.js";
import { readOutline } from "../state/inventory.js";
import { STATE_OF } from "../state/secret-blobs.js";
import type { Call } from "./call.js";
import { contextsOf, type Selection, selectStack } from "./selection.js";
import { readStateFile } from "./state-file.js";
import { inContext, type Target, withTargets } from "./target.js";

/** A needed stack in one of its clusters. */
export interface NeededStack extends Pick<Target, "cluster" | "address"> {
  outputs: Record<string, OutputValue>;
}

/** In the state's stored values. `context` is set if the needed stack is in another cluster. */
interface NeedRecord {
  stack: string;
  namespace: string;
  context?: string;
  outputs: string[];
}

const NEEDS = "needs";

const needsIn = ({ stored }: StateDocument) => (stored?.[NEEDS]?.value ?? []) as NeedRecord[];

export const needsOf = ({ project, stack, cli }: Selection) =>
  project ? neededProjects(project, stack.stack, cli.config) : [];

/** Another project's stack of the same name, with the same kubeconfig. Undefined if that project lacks it. */
async function selectBeside(selection: Selection, dir: string, context?: string): Promise<Selection | undefined> {
  const { stack: own, mode, connection, cli, contextOption } = selection;
  const stack = own.stack === DEFAULT_STACK ? undefined : own.stack;
  return readIn(folderIn(selection.cwd, dir), async () => {
    const project = await loadProject(dir);
    if (!project || project.settings.projects || !hasStack(project, stack)) return undefined;
    const found = await selectStack({ cwd: dir, stack, state: mode }, { lendTerminal: cli.lendTerminal });
    const other = { ...found, connection: { ...connection, context: found.connection.context } };
    const contexts = contextsOf(other.stack);
    if (context !== undefined && contexts.includes(context)) return inContext(other, context);
    // A pipeline's kubeconfig may have its own name for the context that both projects share.
    const follows = contextOption && (contexts.length === 0 || deepEqual(contexts, contextsOf(own)));
    return follows ? inContext(other, contextOption) : other;
  });
}

async function selectNeeded(selection: Selection, need: NeededProject, context?: string): Promise<Selection> {
  const other = await selectBeside(selection, need.dir, context);
  if (other) return other;
  const { stack } = selection.stack;
  throw new KdeployError({
    source: need.source,
    message: `the project ${need.from} has no stack ${stack}`,
    hint: `Add that stack there. Or, under stacks.${stack} here, give ${need.reads[0] ? `the config ${need.reads[0].key} a value` : "this stack its own needs: []"}.`,
  });
}

/** The states of a stack, where it is deployed. `-n` may have put it in another namespace than its own. */
async function statesOf(other: Selection, call: Call, namespaceOption: string | undefined, mayBeHidden = false) {
  async function read(target: Target) {
    const { cluster, state, address } = target;
    const snapshot = await state.read().catch(async (error) => {
      if (!mayBeHidden || (await cluster.can("get", CONFIG_MAPS, address.namespace))) throw error;
    });
    // The state file outlives a destroy from another checkout.
    const isGone = snapshot?.document.serial === 0 || snapshot?.unshared;
    return isGone ? [] : { cluster, address, document: snapshot?.document };
  }
  const inNamespace = (namespace: string | undefined) =>
    withTargets({ ...other, namespace }, call, { existing: "reads" }, async (all) =>
      (await Promise.all(all.map(read))).flat(),
    );
  const moved = namespaceOption ? await inNamespace(namespaceOption) : [];
  return moved.length > 0 ? moved : inNamespace(other.namespace);
}

/** A needed stack that the run does not cover, as it is deployed. */
export async function readNeeded(
  { selection, cluster }: Target,
  need: NeededProject,
  call: Call,
): Promise<NeededStack[]> {
  const other = await selectNeeded(selection, need, cluster.context);
  // An order alone can be kept by an account that may not see the other stack.
  const found = await statesOf(other, call, selection.cli.namespace, need.reads.length === 0);
  if (found.length > 0) return found.map(({ document, ...stack }) => ({ ...stack, outputs: document?.outputs ?? {} }));
  const command = ["kdeploy up -C", shellWord(need.from), ...(other.stackOption ? ["--stack", other.stackOption] : [])];
  throw new RefusedError({
    source: need.source,
    message: `this stack needs the stack ${other.stack.name}, which is not deployed`,
    hint: `Nothing has been written. Run this at the repository's root, or deploy that first: ${command.join(" ")}`,
  });
}

/** Of a needed stack's clusters, the target's own or, if that is none of them, all. */
export function nearestTo({ cluster }: Target, stacks: NeededStack[]): NeededStack[] {
  const alike = (field: "context" | "server") => stacks.filter((one) => one.cluster[field] === cluster[field]);
  return [alike("context"), alike("server")].find(({ length }) => length > 0) ?? stacks;
}

function configFrom(need: NeededProject, all: Record<string, OutputValue>[], hidden: "unknown" | "refused"): Config {
  const entries = need.reads.map(({ key, output: name, source }): [string, Config[string]] => {
    const refusal = (message: string, hint?: string) => new KdeployError({ source, message, hint });
    const values = all.map((outputs) => {
      const found = Object.hasOwn(outputs, name) && outputs[name];
      if (found) return found;
      throw refusal(`the project ${need.from} has no output ${name}`, outputHint(name, Object.keys(outputs)));
    });
    const secret = values.some((one) => one.secret);
    if (values.some(isWithheld) && hidden === "refused") {
      const hint = "Secret outputs are kept only in that stack's Secrets, which this account must be able to read.";
      throw refusal(`the output ${name} of ${need.from} is secret, and its value cannot be read`, hint);
    }
    if (values.length === 0 || values.some((one) => isWithheld(one) || one.value === UNKNOWN))
      return [key, { value: UNKNOWN, secret }];
    if (values.every(({ value }) => deepEqual(value, values[0]?.value)))
      return [key, { value: values[0]?.value, secret }];
    const hint = "A stack reads the output of its own context, and that project has no stack in this one.";
    throw refusal(`the output ${name} differs between the clusters of ${need.from}`, hint);
  });
  return Object.fromEntries(entries);
}

const withConfig = (selection: Selection, configs: Config[]): Selection => ({
  ...selection,
  project: selection.project && { ...selection.project, fromOutputs: Object.assign({}, ...configs) },
});

/** The target with its needed stacks' outputs as config, and as what a program's `StackReference` reads. */
export function withNeeded(target: Target, needed: [NeededProject, NeededStack[]][], toApply: boolean): Target {
  const { selection, cluster, lookups, address } = target;
  const isHere = (one: NeededStack) => one.cluster.server === cluster.server;
  const configs = needed.map(([need, stacks]) => {
    const secret = need.reads.find(({ output }) => stacks.some(({ outputs }) => outputs[output]?.secret));
    // A state file holds no secret value, so the preview after the needed stack's deploy would lack it.
    if (secret && address.mode === "file")
      throw new KdeployError({ source: secret.source, message: "--state file keeps no secret output" });
    const outputs = stacks.map((one) => one.outputs);
    return configFrom(need, outputs, toApply ? "refused" : "unknown");
  });
  const records = needed.flatMap(([{ reads }, stacks]) =>
    stacks.map(
      (one): NeedRecord => ({
        stack: one.address.stack,
        namespace: one.address.namespace,
        ...(!isHere(one) && { context: one.cluster.context }),
        outputs: reads.map(({ output }) => output),
      }),
    ),
  );
  async function stackOutputs(name: string) {
    const [stack, namespace = address.namespace] = name.split("/").reverse();
    const isMeant = (one: NeededStack) =>
      isHere(one) && one.address.stack === stack && one.address.namespace === namespace;
    const found = needed.flatMap(([, stacks]) => stacks).find(isMeant);
    return found ? found.outputs : lookups.stackOutputs(name);
  }
  return {
    ...target,
    selection: withConfig(selection, configs),
    lookups: { ...lookups, stackOutputs },
    stored: { ...target.stored, ...(records.length > 0 && { [NEEDS]: { value: records } }) },
  };
}

/** A stack that only adds keeps its stored values, so the end of its needs has to be written. */
export function needsToStore({ stored }: Target, document: StateDocument): Record<string, StoredValue> | undefined {
  const needs = stored?.[NEEDS] ?? (needsIn(document).length > 0 ? { value: [] } : undefined);
  return needs && { [NEEDS]: needs };
}

/** With no cluster, the outputs come from `given`, by stack, or else from the other folder's state file. */
export async function withOutputsOffline(
  selection: Selection,
  given?: Record<string, Record<string, unknown>>,
): Promise<Selection> {
  const configs = needsOf(selection).map(async (need) => {
    const other = await selectNeeded(selection, need, selection.connection.context);
    const values = Object.entries(given?.[other.stack.name] ?? {}).map(([name, value]) => [
      name,
      { value, secret: false },
    ]);
    const outputs: NeededStack["outputs"] = given ? Object.fromEntries(values) : (readStateFile(other)?.outputs ?? {});
    const unknown = need.reads.map(({ output }) => [output, { value: UNKNOWN, secret: false }]);
    return configFrom(need, [{ ...Object.fromEntries(unknown), ...outputs }], "unknown");
  });
  return withConfig(selection, await Promise.all(configs));
}

/** The states of the cluster's stacks, as far as this account may list them. */
async function statesInCluster({ cluster, address }: Target) {
  const list = (namespace?: string) => cluster.list(CONFIG_MAPS, { namespace, labelSelector: STATE_OF });
  const listed = await list().catch((error) =>
    hasStatus(error, 403) ? list(address.namespace) : Promise.reject(error),
  );
  return listed.items.flatMap((inventory) => {
    // An unrelated stack may be damaged, or of a newer format.
    const document = attempt(() => readOutline(inventory));
    const isInPlace = document?.namespace === inventory.metadata.namespace && !inventory.metadata.deletionTimestamp;
    return isInPlace ? { cluster, document } : [];
  });
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    return void problemsOf(error);
  }
}

/** The states of the repository's projects that say they need this one. They may be in other clusters. */
async function statesInRepository({ selection }: Target, call: Call, covered: Set<string>) {
  const unreadable = (error: unknown) => void problemsOf(error);
  const root = selection.project && (await rootAbove(selection.cwd).catch(unreadable));
  const folders = (root && (await listedFolders(root).catch(unreadable))) || [];
  const own = realpathSync(selection.cwd);
  const reading = folders.map(async (dir) => {
    const other = covered.has(dir) ? undefined : await selectBeside(selection, dir).catch(unreadable);
    const needsThis = other && attempt(() => needsOf(other))?.some((need) => need.dir === own);
    return needsThis ? readIn(folderIn(own, dir), () => statesOf(other, call, selection.cli.namespace)) : [];
  });
  return (await Promise.all(reading)).flat();
}

/**
 * Refuses to destroy a stack that a deployed stack needs, or to drop an output that it reads.
 * `run`: the stacks that are destroyed first, or whose config has been checked against the new outputs.
 */
export async function refuseIfNeeded(target: Target, { scope, plan, document }: Proposal, run: Target[], call: Call) {
  const dropped = plan.outputs.flatMap((change) => ("after" in change ? [] : change.path));
  if (document.serial === 0 || (!scope.removesStack && dropped.length === 0)) return;
  const { cluster, address } = target;
  const covered = new Set(run.flatMap(({ project, selection }) => (project === undefined ? [] : selection.cwd)));
  const found = await Promise.all([
    address.mode === "cluster" ? statesInCluster(target) : [],
    statesInRepository(target, call, run.some(({ selection }) => selection.contextOption) ? new Set() : covered),
  ]);
  const problems = new Map<string, Problem>();
  for (const { cluster: theirs, document: other } of found.flat()) {
    const isIt = (one: Target) =>
      one.cluster.server === theirs.server &&
      one.address.stack === other?.stack &&
      one.address.namespace === other.namespace;
    if (!other || run.some(isIt)) continue;
    const name = `stack ${other.stack} in namespace ${other.namespace}${theirs.server === cluster.server ? "" : ` of context ${theirs.context}`}`;
    for (const { stack, namespace, context, outputs } of needsIn(other)) {
      const isHere = context === undefined ? theirs.server === cluster.server : context === cluster.context;
      if (!isHere || stack !== address.stack || namespace !== address.namespace) continue;
      const read = dropped.filter((output) => outputs.includes(output));
      if (scope.removesStack)
        problems.set(name, {
          message: `stack ${stack} is needed by ${name}`,
          hint: "Nothing has been written. Destroy that stack first, or deploy it without the need.",
        });
      else if (read.length > 0)
        problems.set(name, {
          message: `the output ${read.join(", ")} would be dropped, but ${name} reads it`,
          hint: "Nothing has been written. Keep the output until that stack has been deployed without it.",
        });
    }
  }
  if (problems.size > 0) throw new RefusedError([...problems.values()]);
}
