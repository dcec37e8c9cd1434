// Where in its life a release is: deployed, deployed before releases had records, Helm's, or new.
import { recordsIn, secretsIn } from "../../resource/release.js";
import { type DeployedStack, UNRECORDED } from "../../resource/resource.js";
import { advance } from "./advance.js";
import { change } from "./change.js";
import type { ChartContext, Revision } from "./context.js";
import { migrate, wasDeployed } from "./migration.js";
import { objectKey } from "./objects.js";
import { INSTALL } from "./renderer.js";
import { findHelmRelease, takeOver } from "./take-over.js";

/** Whether only a state file remembers the stack: it was destroyed from another folder, or its namespace was deleted. */
async function hasVanished({ reader }: ChartContext, { unshared, objects }: DeployedStack): Promise<boolean> {
  if (!unshared) return false;
  for (const { manifest, options } of Object.values(objects))
    if (!options?.retainOnDelete && (await reader.live(manifest))) return false;
  return true;
}

export async function nextRevision(chart: ChartContext, state: DeployedStack, key: string): Promise<Revision> {
  const records = recordsIn(state.stored);
  const record = records.get(key);
  if (record && record.status !== "deleted" && !(await hasVanished(chart, state))) {
    const current = record.status === "deleting" ? { ...record, status: "deployed" as const } : record;
    return advance(chart, { record: current, secrets: secretsIn(state.stored, key) });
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
