import { createHmac } from "node:crypto";
import type { Cluster } from "../cluster/cluster.js";
import { loadTarget } from "../cluster/kubeconfig.js";
import type { Desired } from "../engine/session.js";
import { parseImageFlags, releasedImages } from "../load/image-reference.js";
import { Images } from "../load/images.js";
import type { Capabilities, LoadContext } from "../load/input.js";
import { loadInput } from "../load/load.js";
import { withoutLaterHooks } from "../load/plain-hooks.js";
import { refuseCiphertext } from "../load/sops/ciphertext.js";
import { checkOverrides, forStack, imagesOf } from "../load/stack-settings.js";
import type { Basis } from "../plan/plan.js";
import { Credentials } from "../resource/credentials.js";
import { KdeployError } from "../resource/errors.js";
import { groupOf } from "../resource/identity.js";
import { definedKind } from "../resource/kinds.js";
import { textAt } from "../resource/path.js";
import { recordsIn } from "../resource/release.js";
import { type ResolveOptions, resolveResources } from "../resource/resolve.js";
import { type DeployedStack, type ResolvedResource, rewritten } from "../resource/resource.js";
import type { StateDocument } from "../state/document.js";
import type { Snapshot } from "../state/state.js";
import type { Call } from "./call.js";
import { ownNamespace } from "./own-namespace.js";
import type { Selection } from "./selection.js";
import type { Workspace } from "./workspace.js";

/** A credential of one object is secret wherever else the input repeats it. */
function withCopiesMarked(objects: ResolvedResource[]): ResolvedResource[] {
  const credentials = new Credentials();
  for (const { manifest } of objects) credentials.addFrom(manifest);
  return objects.map((object) =>
    definedKind(object.manifest) ? object : rewritten(object, (manifest) => credentials.markCopies(manifest)),
  );
}

/** Loads the input and settles each object's identity. */
export async function loadDesired(
  selection: Selection,
  { print, abort }: Call,
  context: Omit<LoadContext, "cwd" | "stack" | "images" | "print" | "abort">,
  scopes?: Promise<ResolveOptions["namespaced"]>,
): Promise<Desired> {
  const { project, stack, cwd, cli } = selection;
  const flagged = parseImageFlags(cli.image);
  const released = releasedImages(cli.image);
  const images = new Images(flagged, project ? imagesOf(forStack(project, stack.stack), stack.stack) : [], released);
  const input = await loadInput(project, cli, { ...context, cwd, stack, images, print, abort });
  // Pruning would empty the stack over a mistyped path or a generator that printed nothing.
  if (input.resources.length === 0 && (stack.named || input.outputs.length === 0)) {
    throw new KdeployError({
      message: "the input has no objects",
      hint: "Check the paths. To delete the whole stack, use `kdeploy destroy`.",
    });
  }
  const own = ownNamespace(selection, input.resources);
  // What `render` writes goes to a tool that knows these hooks.
  const deployable = scopes ? withoutLaterHooks(input.resources) : { resources: input.resources, warnings: [] };
  const resolved = resolveResources([...own.resources, ...deployable.resources], {
    stack: stack.name,
    namespace: context.namespace,
    onlyThisNamespace: input.fromFlagsOnly && Boolean(cli.namespace),
    namespaced: await scopes,
    overrides: input.overrides,
  });
  const unmatched = await checkOverrides(resolved.unmatched, resolved.objects, context.deployed);
  const { objects, warnings } = images.inObjects(resolved.objects);
  return {
    objects: withCopiesMarked(objects),
    images: flagged.length > 0 ? flagged : undefined,
    releasedImages: released,
    outputs: input.outputs,
    stored: input.stored,
    generated: input.generated,
    warnings: [input, own, deployable, resolved]
      .flatMap((one) => one.warnings)
      .concat(unmatched, warnings, refuseCiphertext(objects)),
    async findUnread(pruned, { history, stored, objects: entries }, { reads: now, checkout, takeOver = false }) {
      const before = history.at(-1)?.origin;
      return (await import("../load/unread.js")).findUnread(input, cwd, pruned, {
        byProject: now.input === "project" && before?.input !== "flags",
        replacesProject: now.input === "flags" && before?.input === "project",
        wasRecursive: before?.recursive !== false,
        dropsRelease: [...recordsIn(stored).keys()].some((key) => !input.stored?.[key]),
        moves: objects.map(({ key, source }) => ({ from: entries[key]?.source?.file, to: source.file })),
        sharesObject: objects.some(({ key, id }) => key in entries && id.kind !== "Namespace"),
        folder: (await checkout).folder ?? cwd,
        wasEmpty: (key) => stored?.[key] !== undefined,
        takeOver,
      });
    },
  };
}

export function deployedStack({ mode }: Selection, document: StateDocument | undefined): DeployedStack {
  const { objects = {}, stored = {}, planKey, serial } = document ?? {};
  const seed = planKey && createHmac("sha256", planKey).update(`seed ${serial}`).digest("base64");
  return { objects, stored, keepsSecrets: mode === "cluster", seed };
}

async function capabilitiesOf(cluster: Cluster): Promise<Capabilities> {
  const [{ body }, { kinds }] = await Promise.all([cluster.client.request({ path: "/version" }), cluster.discovery()]);
  return { kubeVersion: textAt(body, "gitVersion") ?? "", kinds };
}

function clusterOf({ connection, cwd, session }: Workspace): LoadContext["cluster"] {
  const resolve: NonNullable<LoadContext["cluster"]>["resolve"] = ({ kubeconfig, kubeconfigText, context }) => {
    const source = kubeconfig || kubeconfigText ? { kubeconfig, kubeconfigText } : connection;
    const target = loadTarget({ ...source, cwd, context });
    return { context: target.context, server: target.server.href, namespace: target.namespace };
  };
  return {
    context: session.cluster.context,
    get server() {
      return resolve({ context: connection.context }).server;
    },
    resolve,
  };
}

/** The input, as it is for this cluster. It is loaded while the first requests are under way. */
export function desiredIn(
  workspace: Workspace,
  preview: boolean,
  snapshot: () => Promise<Snapshot>,
  reviewed?: Basis,
): Promise<Desired> {
  const { cluster, state, lookups } = workspace.session;
  const scopes = cluster.discovery().then(
    (discovery) => (apiVersion: string, kind: string) => discovery.preferred(groupOf(apiVersion), kind)?.namespaced,
    // The planner asks too, and reports the failure; an error in the input is more useful to show first.
    () => undefined,
  );
  const context = {
    namespace: state.address.namespace,
    preview,
    lookups,
    read: async (path: string, query?: Record<string, string>) => (await cluster.client.request({ path, query })).body,
    connection: workspace.connection,
    cluster: clusterOf(workspace),
    capabilities: () => capabilitiesOf(cluster),
    async deployed() {
      const { document, unshared } = await snapshot();
      const deployed = deployedStack(workspace, document);
      return { ...deployed, stored: { ...deployed.stored, ...reviewed?.random }, unshared };
    },
  };
  return loadDesired(workspace, workspace.call, context, scopes);
}
