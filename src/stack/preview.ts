import { resolve } from "node:path";
import { untilAborted } from "../engine/abort.js";
import { readBaseline, withEarlyLists } from "../engine/baseline.js";
import { noLookups } from "../engine/lookups.js";
import { propose } from "../engine/preview/preview.js";
import { scrubbed } from "../engine/scrub.js";
import type { Plan } from "../plan/plan.js";
import { KdeployError } from "../resource/errors.js";
import { keyOf } from "../resource/identity.js";
import type { Lookups } from "../resource/resource.js";
import { hasSecrets } from "../resource/secret-marks.js";
import type { Call } from "./call.js";
import { combinePlans } from "./clusters/combine.js";
import { inEachCluster } from "./clusters/each.js";
import { deployedStack, desiredIn, loadDesired } from "./desired.js";
import { refuseSecondCopy } from "./elsewhere.js";
import type { PreviewOptions } from "./options.js";
import type { PlanFile, SavedPlan } from "./plan-file.js";
import type { StackPlan } from "./reports.js";
import { checkOptionNames, DEFAULT_TIMEOUT_MS, planOptions } from "./run-options.js";
import { checkNamespace, type Selection, withImages } from "./selection.js";
import { readStateFile } from "./state-file.js";
import { inWorkspace } from "./workspace.js";

interface Previewed<Saved = PlanFile> {
  plan: StackPlan;
  /** What `out` is to hold. */
  saved?: Saved;
}

async function offline(selection: Selection, call: Call, given: PreviewOptions): Promise<Plan> {
  if (given.out || given.target) throw new KdeployError("offline cannot be used with out or target");
  const document = readStateFile(selection);
  const namespace = checkNamespace(selection.namespace || document?.namespace || "default");
  const none = noLookups("--offline", call.secrets);
  // A program's `ConfigMap.get` finds the stack's own ConfigMaps in the state file.
  const get: Lookups["get"] = async (apiVersion, kind, name, inside = namespace) => {
    const entry =
      kind === "ConfigMap" ? document?.objects[keyOf({ group: "", kind, namespace: inside, name })] : undefined;
    return entry && !hasSecrets(entry.manifest) ? entry.manifest : none.get(apiVersion, kind, name);
  };
  const recorded = new Map(
    Object.values(document?.objects ?? {}).map(({ manifest }) => [
      `${manifest.apiVersion} ${manifest.kind}`,
      Boolean(manifest.metadata.namespace),
    ]),
  );
  const scopes = Promise.resolve((apiVersion: string, kind: string) => recorded.get(`${apiVersion} ${kind}`));
  const context = {
    namespace,
    preview: true,
    lookups: { ...none, get },
    capabilities: async () => undefined,
    deployed: async () => deployedStack(selection, document),
  };
  const desired = await loadDesired(selection, call, context, scopes);
  if (!document) desired.warnings.push({ message: "there is no state file here, so everything shows as new" });
  const { previewOffline } = await import("../engine/preview/offline.js");
  const prunes = planOptions(selection, given).pruning === "prune";
  return previewOffline(document ?? { stack: selection.stack.name, namespace, objects: {} }, desired, prunes);
}

async function online(selection: Selection, call: Call, given: PreviewOptions): Promise<Previewed> {
  return inWorkspace(selection, call, { parallel: given.parallel }, async (workspace) => {
    const { session, cli, mode } = workspace;
    const options = planOptions(workspace, given);
    const baseline = readBaseline(session, DEFAULT_TIMEOUT_MS).then((read) => withEarlyLists(session, read));
    baseline.catch(() => {});
    const proposing = desiredIn(workspace, true, async () => (await baseline).snapshot).then(async (desired) => {
      await refuseSecondCopy(workspace, (await baseline).snapshot);
      return propose(session, await baseline, desired, options);
    });
    const proposal = await untilAborted(proposing, call.signal);
    const { plan } = proposal;
    if (!given.out) return { plan };
    const [{ basisOf }, { planFileOf }] = await Promise.all([
      import("../engine/reviewed.js"),
      import("./plan-file.js"),
    ]);
    const flags = { ...cli, ...given, stack: workspace.stackOption, state: mode === "file" ? mode : undefined };
    return { plan, saved: planFileOf(scrubbed(plan, call.secrets), basisOf(proposal), flags) };
  });
}

async function previewOne(selection: Selection, call: Call, given: PreviewOptions): Promise<Previewed> {
  return given.offline ? { plan: await offline(selection, call, given) } : online(selection, call, given);
}

async function previewAll(
  selection: Selection,
  waves: string[][],
  call: Call,
  given: PreviewOptions,
): Promise<Previewed<SavedPlan>> {
  const parts = await inEachCluster(selection, call, (one, call) => previewOne(one, call, given));
  const plan = combinePlans(
    waves,
    parts.map(({ context, value }) => ({ ...value.plan, context })),
  );
  const clusters = parts.flatMap(({ value }) => value.saved ?? []);
  const flags = clusters[0]?.flags;
  return { plan, saved: flags && { version: 1, stack: plan.stack, waves, flags, clusters } };
}

export async function preview(selected: Selection, call: Call, given: PreviewOptions): Promise<StackPlan> {
  checkOptionNames(selected, given);
  const selection = withImages(selected, given.image);
  const out = given.out && {
    path: resolve(selection.cwd, given.out),
    shown: given.out,
    ...(await import("./plan-file.js")),
  };
  if (out) out.checkPlanDestination(out.path, out.shown);
  const { waves } = selection;
  const { plan, saved } = await (waves
    ? previewAll(selection, waves, call, given)
    : previewOne(selection, call, given));
  if (out && saved) await out.writePlanFile(out.path, out.shown, saved, call.signal);
  call.observer.emit({ type: "plan", plan });
  return call.report(plan);
}
