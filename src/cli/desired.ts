import type { Cluster } from "../cluster/cluster.js";
import type { Desired, PlanOptions } from "../engine/session.js";
import type { InputFlags, LoadContext, StackChoice } from "../load/input.js";
import { loadInput } from "../load/load.js";
import type { Project } from "../load/project.js";
import { KdeployError } from "../resource/errors.js";
import { groupOf } from "../resource/identity.js";
import { textAt } from "../resource/path.js";
import { type ResolveOptions, resolveResources } from "../resource/resolve.js";
import type { PlanFlags, StackFlags } from "./flags.js";
import { report } from "./report.js";
import type { Workspace } from "./workspace.js";

const LINGER_MS = 2000;

/** Loads the input and settles each object's identity. */
export async function loadDesired(
  project: Project | undefined,
  flags: InputFlags & { namespace?: string },
  context: Omit<LoadContext, "print">,
  scopes?: Promise<ResolveOptions["namespaced"]>,
): Promise<Desired> {
  const abort = (error: KdeployError) => process.exit(report(error, { secrets: context.lookups.secrets }));
  const input = await loadInput(project, flags, {
    ...context,
    abort,
    print: (text) => void process.stderr.write(text),
  }).catch((error) => {
    // A program that failed may have left a timer or a socket, which would keep the process alive.
    setTimeout(() => process.exitCode && process.exit(), LINGER_MS).unref();
    throw error;
  });
  // Pruning would empty the stack over a mistyped path or a generator that printed nothing.
  if (input.resources.length === 0 && (context.stack.named || input.outputs.length === 0)) {
    throw new KdeployError({
      message: "the input has no objects",
      hint: "Check the paths. To delete the whole stack, use `kdeploy destroy`.",
    });
  }
  const { objects, warnings } = resolveResources(input.resources, {
    stack: context.stack.name,
    namespace: context.namespace,
    onlyThisNamespace: input.fromFlagsOnly && Boolean(flags.namespace),
    namespaced: await scopes,
    overrides: input.overrides,
  });
  return { objects, outputs: input.outputs, stored: input.stored, warnings: [...input.warnings, ...warnings] };
}

async function capabilitiesOf(cluster: Cluster): Promise<{ kubeVersion: string; apiVersions: string[] }> {
  const [{ body }, { kinds }] = await Promise.all([cluster.client.request({ path: "/version" }), cluster.discovery()]);
  const apiVersions = new Set(kinds.flatMap(({ apiVersion, kind }) => [apiVersion, `${apiVersion}/${kind}`]));
  return { kubeVersion: textAt(body, "gitVersion") ?? "", apiVersions: [...apiVersions] };
}

/** The input, as it is for this cluster. It is loaded while the first requests are under way. */
export function desiredIn(
  { project, stack, session }: Workspace,
  flags: InputFlags & StackFlags,
  preview: boolean,
): Promise<Desired> {
  const { cluster, state, lookups } = session;
  const scopes = cluster.discovery().then(
    (discovery) => (apiVersion: string, kind: string) => discovery.preferred(groupOf(apiVersion), kind)?.namespaced,
    // The planner asks too, and reports it; an error in the input is the more useful one to show first.
    () => undefined,
  );
  const capabilities = () => capabilitiesOf(cluster);
  const deployed = async () => {
    const { objects, stored = {} } = (await state.read()).document;
    return { objects, stored, keepsSecrets: state.address.mode === "cluster" };
  };
  const connection = {
    kubeconfig: flags.kubeconfig,
    context: flags.context ?? stack.context,
    as: flags.as,
    asGroup: flags.asGroup,
  };
  return loadDesired(
    project,
    flags,
    {
      cwd: process.cwd(),
      stack,
      namespace: state.address.namespace,
      preview,
      lookups,
      capabilities,
      deployed,
      connection,
    },
    scopes,
  );
}

export function planOptions({ named, name }: StackChoice, flags: PlanFlags): PlanOptions {
  if (flags.prune === true && !named) {
    throw new KdeployError({
      message: "--prune needs a named stack",
      hint: "Name it with --stack NAME: a named stack prunes by itself.",
    });
  }
  const advice = `An unnamed stack only adds. To prune what leaves the input, name it: --stack ${name}, or "name: ${name}" in kdeploy.yaml.`;
  return {
    departed:
      flags.prune === false
        ? { keep: "They stay in the stack; a run without --no-prune deletes them." }
        : named
          ? "prune"
          : { keep: advice },
    targets: flags.target,
    takeOver: flags.takeOver,
    forceConflicts: flags.forceConflicts,
    createNamespace: flags.createNamespace,
  };
}
