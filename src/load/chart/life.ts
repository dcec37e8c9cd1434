// Where in its life a release is: deployed, somebody else's, half deleted, or new.
import { othersRevision, releaseId } from "../../resource/helm-record.js";
import { parseKey } from "../../resource/identity.js";
import { isDismantled, preDeleteJobs, type ReleaseRecord, runsToEnd } from "../../resource/release.js";
import type { DeployedStack } from "../../resource/resource.js";
import type { ChartContext, Revision } from "./context.js";
import { fromFormat1 } from "./format-1.js";
import { UNREADABLE } from "./lookup.js";
import { keyInId } from "./objects.js";
import { INSTALL } from "./renderer.js";
import { advance, change } from "./revision.js";
import { type HelmRelease, runsElsewhere, takeOver } from "./take-over.js";

/** Whether only the state remembers the release: Helm has uninstalled it, or it was destroyed from another folder. */
async function hasVanished(chart: ChartContext, { unshared, objects }: DeployedStack): Promise<boolean> {
  const { reader, revisions, record } = chart;
  if (!record && Object.keys(objects).length === 0) return false;
  const last = revisions?.at(-1)?.status ?? (revisions && "uninstalled");
  const own = Object.values(objects).filter(({ options }) => unshared || options?.helmRelease === releaseId(chart));
  if (!unshared && !(last === "uninstalled" && record?.status === "deployed" && own.length > 0)) return false;
  for (const { manifest, options } of own) if (!options?.retainOnDelete && (await reader.live(manifest))) return false;
  return true;
}

/** Whether a pre-delete Job that a stopped run did not see end has been created. */
async function hasStartedDeleting({ deployed, key }: ChartContext, { once }: DeployedStack): Promise<boolean> {
  for (const [job, { failed, uid }] of preDeleteJobs(once, key)) {
    const { group, kind, ...metadata } = parseKey(job);
    const live = !failed && (await deployed.live({ apiVersion: group ? `${group}/v1` : "v1", kind, metadata }));
    if (live && live !== UNREADABLE && live.metadata.uid !== uid) return true;
  }
  return false;
}

async function hasLostObject({ deployed }: ChartContext, { objects }: ReleaseRecord): Promise<boolean> {
  const found = Object.keys(objects).map(async (id) => {
    const entry = deployed.entryAt(keyInId(id));
    // A hook may have been cleaned up, and a Job removed by its TTL.
    if (!entry) return id.startsWith("hook:");
    const live = await deployed.live(entry.manifest);
    return live === UNREADABLE || (live ? !live.metadata.deletionTimestamp : runsToEnd(entry.manifest));
  });
  return (await Promise.all(found)).includes(false);
}

/** `helm`: the release in Helm's record, if this stack did not leave it so and its objects are running. */
export async function nextRevision(chart: ChartContext, state: DeployedStack, helm?: HelmRelease): Promise<Revision> {
  const { key, record, revisions, stack } = chart;
  const last = revisions?.at(-1);
  if (helm && (!last?.stack || (await runsElsewhere(chart, true)))) return takeOver(chart, helm);
  // Another stack may have another release of this name. Any other record is continued.
  const isNamesake = helm !== undefined && othersRevision(revisions, stack, record) !== undefined;
  const latest = Math.max(record?.latest ?? 0, (!isNamesake && last?.version) || 0);
  const takenAt = !isNamesake && last && last.stack !== stack ? last.version : record?.takenAt;
  // What is left of an earlier release keeps its generated values.
  const install = () => change(chart, { ...INSTALL, latest: latest + 1, takenAt });
  if (await hasVanished(chart, state)) return install();
  if (!record) {
    const migrated = await fromFormat1(chart, state, latest || 1, takenAt);
    return migrated ?? (chart.online && (await runsElsewhere(chart, false)) ? takeOver(chart) : install());
  }
  const deleting = record.status.startsWith("delet");
  const lost = deleting && (await hasLostObject(chart, record));
  if (isDismantled(state.once, key, record, lost) || (await hasStartedDeleting(chart, state))) return install();
  const current = { ...record, latest, takenAt, status: deleting ? ("deployed" as const) : record.status };
  return advance({ ...chart, record: current }, current);
}
