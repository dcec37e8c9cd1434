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
import { combinePlans, placeOf } from "./combine.js";
import { deployedStack, loadDesired } from "./desired.js";
import { withOutputsOffline } from "./needed.js";
import type { PreviewOptions } from "./options.js";
import { planInput } from "./plan-input.js";
import { type PlannedTarget, Planning } from "./planning.js";
import { withPromotion } from "./promotion.js";
import type { StackPlan } from "./reports.js";
import { checkOptionNames, filePlanner, keepHint, requestOf } from "./request.js";
import { checkNamespace, type Selection, withImages } from "./selection.js";
import { readStateFile } from "./state-file.js";
import type { Target } from "./target.js";
import { clustersOf, inEach, withTargets } from "./target.js";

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
  const desired = await loadDesired(await withOutputsOffline(selection), call, context, scopes);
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

function online(selection: Selection, call: Call, given: PreviewOptions): Promise<PlannedTarget[]> {
  const planFor = (target: Target) => planInput(target, requestOf(target.selection, { kind: "up" }, given), false);
  return withTargets(selection, call, { parallel: given.parallel }, (targets) =>
    new Planning(targets, call, "preview", planFor).all(),
  );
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
  const planned = given.offline ? [] : await online(selection, call, given);
  const parts = given.offline
    ? await inEach(clustersOf(selection, call), call, (one) => offline(one.selection, one.call, given))
    : planned.map((one) => ({ ...placeOf(one), value: one.proposal.plan }));
  const plan = combinePlans(selection, parts);
  if (out) {
    const { basisOf } = await import("../engine/reviewed.js");
    const flagsOf = ({ cli, stackOption, mode }: Selection) => ({
      ...cli,
      ...given,
      stack: stackOption,
      state: mode === "file" ? mode : undefined,
    });
    const files = planned.map(({ proposal, ...one }) => ({
      ...placeOf(one),
      value: out.planFileOf(scrubbed(proposal.plan, call.secrets), basisOf(proposal), flagsOf(one.selection)),
    }));
    await out.writePlanFile(out.path, out.shown, out.savedPlanOf(selection, files), call.signal);
  }
  call.observer.emit({ type: "plan", plan });
  return call.report(plan);
}
