import { resolve } from "node:path";
import { untilAborted } from "../engine/abort.js";
import { readBaseline } from "../engine/baseline.js";
import { noLookups } from "../engine/lookups.js";
import { propose } from "../engine/preview/preview.js";
import { scrubbed } from "../engine/scrub.js";
import type { Plan } from "../plan/plan.js";
import { KdeployError } from "../resource/errors.js";
import { keyOf } from "../resource/identity.js";
import type { Lookups } from "../resource/resource.js";
import { FileStore } from "../state/file-store.js";
import type { Call } from "./call.js";
import { deployedStack, desiredIn, loadDesired } from "./desired.js";
import { keepFormerStack } from "./former-stack.js";
import type { PreviewOptions } from "./options.js";
import { checkOptionNames, DEFAULT_TIMEOUT_MS, planOptions } from "./run-options.js";
import { checkNamespace, type Selection } from "./selection.js";
import { inWorkspace } from "./workspace.js";

async function offline(chosen: Selection, call: Call, given: PreviewOptions): Promise<Plan> {
  if (given.out || given.target) throw new KdeployError("offline cannot be used with out or target");
  const selected = await keepFormerStack(chosen, call, async ({ stack, namespace }) =>
    Boolean(new FileStore(stack.dir, stack.name, namespace).read()),
  );
  const fileOf = ({ dir, name }: Selection["stack"]) => new FileStore(dir, name, selected.namespace).read();
  const { ifAbsent } = selected.stack;
  const stack = ifAbsent && !fileOf(selected.stack) && fileOf(ifAbsent) ? ifAbsent : selected.stack;
  const selection = { ...selected, stack };
  const document = fileOf(stack);
  const namespace = checkNamespace(selection.namespace || document?.namespace || "default");
  const none = noLookups("--offline", call.secrets);
  // A chart reads back a ConfigMap of its own, to tell an install from an upgrade.
  const get: Lookups["get"] = async (apiVersion, kind, name, inside = namespace) => {
    const entry =
      kind === "ConfigMap" ? document?.objects[keyOf({ group: "", kind, namespace: inside, name })] : undefined;
    return entry && !entry.secretPaths?.length ? entry.manifest : none.get(apiVersion, kind, name);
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
  return previewOffline(document ?? { stack: stack.name, namespace, objects: {} }, desired, prunes);
}

async function online(selection: Selection, call: Call, given: PreviewOptions): Promise<Plan> {
  const out = given.out && { path: resolve(selection.cwd, given.out), shown: given.out };
  if (out) (await import("./plan-file.js")).checkPlanDestination(out.path, out.shown);
  return inWorkspace(selection, call, { parallel: given.parallel }, async (workspace) => {
    const { session, cli, mode } = workspace;
    const options = planOptions(workspace, given);
    const baseline = readBaseline(session, DEFAULT_TIMEOUT_MS);
    baseline.catch(() => {});
    const proposing = desiredIn(workspace, true, async () => (await baseline).snapshot).then(async (desired) =>
      propose(session, await baseline, desired, options),
    );
    const proposal = await untilAborted(proposing, call.signal);
    if (out) {
      const [{ basisOf }, { writePlanFile }] = await Promise.all([
        import("../engine/reviewed.js"),
        import("./plan-file.js"),
      ]);
      const flags = { ...cli, ...given, stack: workspace.stackOption, state: mode === "file" ? mode : undefined };
      await writePlanFile(out.path, out.shown, scrubbed(proposal.plan, call.secrets), basisOf(proposal), flags);
    }
    return proposal.plan;
  });
}

export async function preview(selection: Selection, call: Call, given: PreviewOptions): Promise<Plan> {
  checkOptionNames(selection, given);
  const plan = await (given.offline ? offline : online)(selection, call, given);
  call.observer.emit({ type: "plan", plan });
  return call.report(plan);
}
