import { resolve } from "node:path";
import { noLookups } from "../engine/lookups.js";
import { scopeOf } from "../engine/scope.js";
import { scrubbed } from "../engine/scrub.js";
import type { Plan } from "../plan/plan.js";
import { KdeployError } from "../resource/errors.js";
import { keyOf } from "../resource/identity.js";
import type { Lookups } from "../resource/resource.js";
import { hasSecrets } from "../resource/secret-marks.js";
import type { Call } from "./call.js";
import type { Part } from "./combine.js";
import { combinePlans } from "./combine.js";
import { deployedStack, loadDesired } from "./desired.js";
import type { PreviewOptions } from "./options.js";
import type { PlanFile, SavedPlan } from "./plan-file.js";
import { planInput } from "./plan-input.js";
import { withPromotion } from "./promotion.js";
import type { StackPlan } from "./reports.js";
import { checkOptionNames, filePlanner, keepHint, requestOf } from "./request.js";
import { checkNamespace, type Selection, withImages } from "./selection.js";
import { readStateFile } from "./state-file.js";
import type { Target } from "./target.js";
import { clustersOf, inEach, inEachTarget } from "./target.js";

interface Previewed {
  plan: Plan;
  /** What `out` is to hold. */
  saved?: PlanFile;
}

async function offline(selection: Selection, call: Call, given: PreviewOptions): Promise<Plan> {
  if (given.out || given.target || given.rerun)
    throw new KdeployError("offline cannot be used with out, target or rerun");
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
  const scope = scopeOf({ kind: "up" }, { keeps: keepHint(selection, given.prune) });
  const files = await filePlanner(selection)({ desired, recorded: document?.stored, scope });
  const stack = document ?? { stack: selection.stack.name, namespace, objects: {} };
  return previewOffline(
    stack,
    desired,
    scope.prunes,
    files.map(({ step }) => step),
  );
}

async function online(target: Target, call: Call, given: PreviewOptions): Promise<Previewed> {
  const { selection } = target;
  const proposal = await planInput(target, call, requestOf(selection, { kind: "up" }, given), false);
  const { plan } = proposal;
  if (!given.out) return { plan };
  const [{ basisOf }, { planFileOf }] = await Promise.all([import("../engine/reviewed.js"), import("./plan-file.js")]);
  const { cli, stackOption, mode } = selection;
  const flags = { ...cli, ...given, stack: stackOption, state: mode === "file" ? mode : undefined };
  return { plan, saved: planFileOf(scrubbed(plan, call.secrets), basisOf(proposal), flags) };
}

export async function preview(selected: Selection, call: Call, given: PreviewOptions): Promise<StackPlan> {
  checkOptionNames(selected, given);
  const selection = await withPromotion(withImages(selected, given.image), call, given);
  const out = given.out && {
    path: resolve(selection.cwd, given.out),
    shown: given.out,
    ...(await import("./plan-file.js")),
  };
  if (out) out.checkPlanDestination(out.path, out.shown);
  const { waves } = selection;
  const parts: Part<Previewed>[] = await (given.offline
    ? inEach(clustersOf(selection, call), call, async (one) => ({
        plan: await offline(one.selection, one.call, given),
      }))
    : inEachTarget(selection, call, { parallel: given.parallel }, (target) => online(target, call, given)));
  const plan = combinePlans(
    waves,
    parts.map(({ context, value }) => ({ context, value: value.plan })),
  );
  const clusters = parts.flatMap(({ value }) => value.saved ?? []);
  const [first] = clusters;
  const saved: SavedPlan | undefined =
    first && waves ? { version: 1, stack: plan.stack, waves, flags: first.flags, clusters } : first;
  if (out && saved) await out.writePlanFile(out.path, out.shown, saved, call.signal);
  call.observer.emit({ type: "plan", plan });
  return call.report(plan);
}
