// Where in its life a release is: deployed, deployed before releases had records, Helm's, or new.

import { parseKey } from "../../resource/identity.js";
import type { ReleaseRecord } from "../../resource/release.js";
import { hooksOf, preDeleteJobs, recordsIn, runsToEnd, secretsIn } from "../../resource/release.js";
import { type DeployedStack, UNRECORDED } from "../../resource/resource.js";
import { advance } from "./advance.js";
import { change } from "./change.js";
import type { ChartContext, Revision } from "./context.js";
import { migrate, wasDeployed } from "./migration.js";
import { keyInId, objectKey } from "./objects.js";
import { UNREADABLE } from "./reader.js";
import { INSTALL } from "./renderer.js";
import { findHelmRelease, takeOver } from "./take-over.js";

/** Whether only a state file remembers the stack: it was destroyed from another folder, or its namespace was deleted. */
async function hasVanished({ reader }: ChartContext, { unshared, objects }: DeployedStack): Promise<boolean> {
  if (!unshared) return false;
  for (const { manifest, options } of Object.values(objects))
    if (!options?.retainOnDelete && (await reader.live(manifest))) return false;
  return true;
}

/** Whether a deletion that was stopped has run a pre-delete hook of the release, or has deleted any of its objects. */
async function isDismantled(
  { deployed }: ChartContext,
  state: DeployedStack,
  key: string,
  record: ReleaseRecord,
): Promise<boolean> {
  const { hooks = [], objects, status } = record;
  for (const [job, { done, failed, uid }] of preDeleteJobs(state.once, key)) {
    const { group, kind, ...metadata } = parseKey(job);
    const live =
      done || failed ? undefined : await deployed.live({ apiVersion: group ? `${group}/v1` : "v1", kind, metadata });
    if (done || (live && live !== UNREADABLE && live.metadata.uid !== uid)) return true;
  }
  if (!status.startsWith("delet")) return false;
  if (hooksOf(hooks, "pre-delete").length > 0) return true;
  const found = Object.keys(objects).map(async (id) => {
    const entry = deployed.entryAt(keyInId(id));
    // A hook may have been cleaned up, and a Job removed by its TTL.
    if (!entry) return id.startsWith("hook:");
    const live = await deployed.live(entry.manifest);
    return live === UNREADABLE || (live ? !live.metadata.deletionTimestamp : runsToEnd(entry.manifest));
  });
  return (await Promise.all(found)).includes(false);
}

export async function nextRevision(chart: ChartContext, state: DeployedStack, key: string): Promise<Revision> {
  const records = recordsIn(state.stored);
  const record = records.get(key);
  if (record && !(await hasVanished(chart, state))) {
    const memory = { record, secrets: secretsIn(state.stored, key) };
    // What is left of the release keeps its generated values.
    if (await isDismantled(chart, state, key, record))
      return change(chart, { event: "install", revision: 1, latest: record.latest + 1 }, { memory });
    return advance(
      chart,
      record.status.startsWith("delet") ? { ...memory, record: { ...record, status: "deployed" } } : memory,
    );
  }
  void chart.renderer.render(INSTALL, "again");
  const { resources } = await chart.renderer.render(INSTALL);
  const unclaimed = resources.filter(
    ({ manifest }) => ![...records.values()].some(({ objects }) => objectKey(manifest) in objects),
  );
  const unrecorded = !record && UNRECORDED.releases in state.stored;
  if (unrecorded && wasDeployed(chart, unclaimed) && !(await hasVanished(chart, state)))
    return migrate(chart, resources);
  const installed = chart.online ? await findHelmRelease(chart, resources) : undefined;
  return installed
    ? takeOver(chart, installed, resources)
    : change(chart, { event: "install", revision: 1, latest: 1 });
}
