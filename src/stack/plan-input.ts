import { ignoring } from "../cluster/api-error.js";
import type { Cluster } from "../cluster/cluster.js";
import { Discovery } from "../cluster/discovery.js";
import { helmRecords } from "../cluster/helm-records.js";
import { loadTarget } from "../cluster/kubeconfig.js";
import { untilAborted } from "../engine/abort.js";
import { objectsChangedFirst } from "../engine/peers.js";
import { plan } from "../engine/plan.js";
import type { Proposal } from "../engine/preview/proposal.js";
import type { Desired, Request } from "../engine/request.js";
import type { Capabilities, LoadContext } from "../load/input.js";
import { changesObjects } from "../plan/summary.js";
import { groupOf } from "../resource/identity.js";
import { definedKind } from "../resource/kinds.js";
import { textAt } from "../resource/path.js";
import type { StoredValue } from "../resource/resource.js";
import type { Snapshot } from "../state/state.js";
import { sameVersion } from "../state/state.js";
import { checkInput, deployedStack, loadDesired } from "./desired.js";
import { refuseSecondCopy } from "./elsewhere.js";
import { needsToStore } from "./needed.js";
import { newNames } from "./new-names.js";
import type { Target } from "./target.js";

/** What the cluster serves, once the needed projects have added their CRDs. */
async function discoveryOf({ cluster, peers }: Target): Promise<Discovery> {
  const served = await cluster.discovery();
  const crds = objectsChangedFirst(peers).filter(({ manifest }) => definedKind(manifest));
  if (crds.length === 0) return served;
  const { kindsDefinedBy } = await import("../load/chart/discovery.js");
  const added = crds
    .flatMap(({ manifest }) => kindsDefinedBy(manifest))
    .filter((one) => !served.find(one.apiVersion, one.kind));
  return new Discovery([...served.kinds, ...added.map((kind) => ({ ...kind, verbs: [] }))], served.broken);
}

async function capabilitiesOf(target: Target): Promise<Capabilities> {
  const [{ body }, { kinds }] = await Promise.all([
    target.cluster.client.request({ path: "/version" }),
    discoveryOf(target),
  ]);
  return { kubeVersion: textAt(body, "gitVersion") ?? "", kinds };
}

function clusterOf({ selection: { connection, cwd }, cluster }: Target): LoadContext["cluster"] {
  const resolve: NonNullable<LoadContext["cluster"]>["resolve"] = ({ kubeconfig, kubeconfigText, context }) => {
    const source = kubeconfig || kubeconfigText ? { kubeconfig, kubeconfigText } : connection;
    const target = loadTarget({ cwd, ...source, context });
    return { context: target.context, server: target.server.href, namespace: target.namespace };
  };
  return { context: cluster.context, server: cluster.server, resolve };
}

/** The input, as it is for this cluster. It is loaded while the first requests are under way. */
function desiredIn(
  target: Target,
  preview: boolean,
  snapshot: () => Promise<Snapshot>,
  { reviewed, takeOver, createNamespace, hooks }: Omit<Request, "desired">,
  names: Record<string, StoredValue> | undefined,
): Promise<Desired> {
  const { cluster, address, lookups, selection, call } = target;
  const scopes = discoveryOf(target).then(
    (discovery) => (apiVersion: string, kind: string) => discovery.preferred(groupOf(apiVersion), kind)?.namespaced,
    // The planner asks too, and reports the failure; an error in the input is more useful to show first.
    () => undefined,
  );
  const context = {
    namespace: address.namespace,
    preview,
    takeOver,
    createNamespace,
    hooks,
    lookups,
    helmRecords: helmRecords(cluster),
    read: async (path: string) => (await cluster.client.request({ path })).body,
    list: async (...args: Parameters<Cluster["list"]>) => (await cluster.list(...args).catch(ignoring(403)))?.items,
    connection: selection.connection,
    cluster: clusterOf(target),
    capabilities: () => capabilitiesOf(target),
    async deployed() {
      const { document, unshared } = await snapshot();
      const deployed = deployedStack(selection, document);
      return {
        ...deployed,
        stored: { ...deployed.stored, ...reviewed?.basis.random, ...target.stored, ...names },
        unshared,
      };
    },
  };
  return loadDesired(selection, call, context, scopes);
}

/**
 * Plans `up`. Loading starts before the state has been read. A source that reads the state gets the document that is
 * planned against, and is loaded again if another run replaces that document.
 */
export async function planInput(
  target: Target,
  asked: Omit<Request, "desired">,
  toApply: boolean,
  names?: Record<string, StoredValue>,
): Promise<Proposal> {
  const { reviewed } = asked;
  let provide!: (snapshot: Snapshot) => void;
  let fail!: (error: unknown) => void;
  let planned = new Promise<Snapshot>((resolve, reject) => {
    [provide, fail] = [resolve, reject];
  });
  planned.catch(() => {});
  let used: Snapshot | undefined;
  async function plannedSnapshot() {
    used = await planned;
    return used;
  }
  const load = () => desiredIn(target, !toApply, plannedSnapshot, asked, names);
  let loading = load();
  async function desired(snapshot: Snapshot): Promise<Desired> {
    provide(snapshot);
    if (!reviewed) await refuseSecondCopy(target, snapshot);
    if (used && !sameVersion(used.document, snapshot.document)) {
      planned = Promise.resolve(snapshot);
      loading = load();
    }
    const [input, needs] = [await loading, needsToStore(target, snapshot.document)];
    return needs ? { ...input, stored: { ...input.stored, ...needs } } : input;
  }
  const proposing = plan(target, { ...asked, desired }, { toApply });
  proposing.catch(fail);
  // An error in the input is reported at once, and before any about the cluster.
  await untilAborted(loading, target.signal);
  const proposal = await proposing;
  const successors = names ? {} : newNames(proposal);
  if (Object.keys(successors).length > 0) return planInput(target, asked, toApply, successors);
  if (changesObjects(proposal.plan) || proposal.plan.outputs.length > 0)
    await untilAborted(checkInput(await loading), target.signal);
  return proposal;
}
