import { readBaseline } from "../../engine/baseline.js";
import { noLookups } from "../../engine/lookups.js";
import { propose } from "../../engine/preview/preview.js";
import type { Plan } from "../../plan/plan.js";
import { changesObjects } from "../../plan/summary.js";
import { ExitCode } from "../../resource/errors.js";
import { keyOf } from "../../resource/identity.js";
import type { Lookups } from "../../resource/resource.js";
import { FileStore } from "../../state/file-store.js";
import { shellWord } from "../../ui/text.js";
import { desiredIn, loadDesired, planOptions } from "../desired.js";
import { DEFAULT_TIMEOUT_MS, type InputFlags, type PlanFlags, type StackFlags } from "../flags.js";
import { type CommandContext, withUi } from "../with-ui.js";
import { checkNamespace, inWorkspace, pickStack } from "../workspace.js";

export type PreviewFlags = InputFlags &
  StackFlags &
  PlanFlags & { out?: string; detailedExitcode?: boolean; offline?: boolean; details?: boolean };

async function offline(flags: PreviewFlags, { secrets }: CommandContext): Promise<Plan> {
  const { project, stack } = await pickStack(flags);
  const given = flags.namespace || stack.namespace;
  const document = new FileStore(stack.dir, stack.name, given).read();
  const namespace = checkNamespace(given || document?.namespace || "default");
  const none = noLookups("--offline", secrets);
  // A chart reads back a ConfigMap of its own, to tell an install from an upgrade.
  const get: Lookups["get"] = async (apiVersion, kind, name, inside = namespace) => {
    const entry =
      kind === "ConfigMap" ? document?.objects[keyOf({ group: "", kind, namespace: inside, name })] : undefined;
    return entry && !entry.secretPaths?.length ? entry.manifest : none.get(apiVersion, kind, name);
  };
  const lookups = { ...none, get };
  const recorded = new Map(
    Object.values(document?.objects ?? {}).map(({ manifest }) => [
      `${manifest.apiVersion} ${manifest.kind}`,
      Boolean(manifest.metadata.namespace),
    ]),
  );
  const scopes = Promise.resolve((apiVersion: string, kind: string) => recorded.get(`${apiVersion} ${kind}`));
  const desired = await loadDesired(
    project,
    flags,
    {
      cwd: process.cwd(),
      stack,
      namespace,
      preview: true,
      lookups,
      capabilities: async () => undefined,
      deployed: async () => ({
        objects: document?.objects ?? {},
        stored: document?.stored ?? {},
        keepsSecrets: flags.state !== "file",
      }),
    },
    scopes,
  );
  if (!document) desired.warnings.push({ message: "there is no state file here, so everything shows as new" });
  const { previewOffline } = await import("../../engine/preview/offline.js");
  return previewOffline(
    document ?? { stack: stack.name, namespace, objects: {} },
    desired,
    planOptions(stack, flags).departed === "prune",
  );
}

function online(flags: PreviewFlags, context: CommandContext): Promise<Plan> {
  return inWorkspace(flags, context, async (workspace) => {
    const { session, stack } = workspace;
    const options = planOptions(stack, flags);
    const baseline = readBaseline(session, DEFAULT_TIMEOUT_MS);
    baseline.catch(() => {});
    const desired = await desiredIn(workspace, flags, true);
    const proposal = await propose(session, await baseline, desired, options);
    if (flags.out) {
      const [{ basisOf }, { writePlanFile }] = await Promise.all([
        import("../../engine/reviewed.js"),
        import("../plan-file.js"),
      ]);
      await writePlanFile(flags.out, proposal.plan, basisOf(proposal), flags);
    }
    return proposal.plan;
  });
}

export function preview(flags: PreviewFlags): Promise<void> {
  return withUi("preview", flags, async (context) => {
    const plan = await (flags.offline ? offline : online)(flags, context);
    context.observer.emit({ type: "plan", plan });
    if (flags.out && flags.output === "text")
      process.stderr.write(`\nSaved the plan for \`kdeploy up --plan ${shellWord(flags.out)}\`.\n`);
    return flags.detailedExitcode && (changesObjects(plan) || plan.outputs.length > 0) ? ExitCode.changes : ExitCode.ok;
  });
}
