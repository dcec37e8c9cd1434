import { ignoring } from "../../cluster/api-error.js";
import { REPLICA_SETS } from "../../cluster/core-kinds.js";
import { isMidRollout, podsKept, runningConsumers } from "../../plan/blast-radius.js";
import { diffObjects } from "../../plan/diff.js";
import { isConfig } from "../../plan/restart.js";
import { refOf } from "../../resource/identity.js";
import { PART_OF } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { membershipOf } from "../session.js";
import type { PlanContext } from "./planner.js";
import type { Planned, Removal } from "./proposal.js";

// What can be said of a step only once the others are known.

/** Names the workloads, in the stack or outside it, that keep running with a ConfigMap's or Secret's old values. */
export async function noteStaleConsumers(
  { session, discovery, liveObjects }: PlanContext,
  planned: Planned[],
): Promise<void> {
  const changed = planned.filter(
    ({ step }) => isConfig(step) && step.changes?.some(({ path }) => /^(data|binaryData)\b/.test(path)),
  );
  if (changed.length === 0) return;
  const labelSelector = `${PART_OF}!=${membershipOf(session).id}`;
  const kinds = ["Deployment", "StatefulSet", "DaemonSet"].flatMap((kind) => discovery.preferred("apps", kind) ?? []);
  const lists = [...new Set(changed.map(({ step }) => step.namespace))].flatMap((namespace) =>
    kinds.map((api) => session.cluster.list(api, { namespace, labelSelector }).catch(ignoring(403))),
  );
  const outside = (await Promise.all(lists)).flatMap((list) => list?.items ?? []);
  const consumers = runningConsumers([...[...liveObjects.entries()].map(([, live]) => live), ...outside]);
  const restarting = new Set(planned.filter(({ step }) => step.restartsPods).map(({ step }) => refOf(step)));
  for (const { step } of changed) {
    const stale = [...(consumers.get(refOf(step)) ?? [])].filter((workload) => !restarting.has(workload));
    if (stale.length > 0) step.staleConsumers = stale.sort();
  }
}

/** Going back to the template that a stuck rollout has yet to replace restarts only the pods that it did. */
export async function sparePodsKept({ session }: PlanContext, planned: Planned[]): Promise<void> {
  const stuck = planned.filter(
    ({ step, live }) => step.restartsPods && step.action !== "replace" && live && isMidRollout(live),
  );
  const lists = [...new Set(stuck.map(({ step }) => step.namespace))].map((namespace) =>
    session.cluster.list(REPLICA_SETS, { namespace }).catch(ignoring(403)),
  );
  const sets = (await Promise.all(lists)).flatMap((list) => list?.items ?? []);
  for (const { step, live, predicted } of stuck) {
    const kept = live ? podsKept(live, predicted.object, sets) : 0;
    step.restartsPods = Math.max(0, (step.restartsPods ?? 0) - kept) || undefined;
  }
}

/** The suffix that kustomize's generators add. */
const CONTENT_HASH = /-[2456789bcdfghkmt]{10}$/;

/** Shows a ConfigMap or Secret that is named after its content as a change to the one before it. */
export function noteRenames({ document, liveObjects }: PlanContext, planned: Planned[], removals: Removal[]): void {
  const family = (key: string) => (CONTENT_HASH.test(key) ? key.replace(CONTENT_HASH, "") : undefined);
  const wanted = new Set(planned.map(({ step }) => step.key));
  const former = new Map(
    [...Object.keys(document.objects), ...removals.map(({ key }) => key)]
      .filter((key) => !wanted.has(key))
      .map((key) => [family(key), key]),
  );
  for (const { step, object, predicted } of planned) {
    const key = step.action === "create" && isConfig(step) && family(step.key) && former.get(family(step.key));
    const old = key && liveObjects.get(key);
    if (!old) continue;
    const renamed: KubeObject = { ...old, metadata: { ...old.metadata, name: step.name } };
    const entry = document.objects[key];
    step.renamedFrom = old.metadata.name;
    step.changes = diffObjects(renamed, predicted.object, entry ? [object, entry] : [object]);
  }
}
