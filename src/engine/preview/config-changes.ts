// What a preview says about ConfigMaps and Secrets beyond their own fields.

import { ignoring } from "../../cluster/api-error.js";
import { runningConsumers } from "../../plan/blast-radius.js";
import { diffObjects } from "../../plan/diff.js";
import type { Step } from "../../plan/plan.js";
import { refOf } from "../../resource/identity.js";
import { isConfig } from "../../resource/kinds.js";
import { PART_OF } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { formsOf } from "../../state/document.js";
import { membershipOf } from "../session.js";
import type { PlanContext } from "./context.js";
import { changesTemplates } from "./delegation.js";
import type { Decision, Outline } from "./proposal.js";

/** By key, the workloads in the stack or outside it that keep running with a changed object's old values. */
export async function findStaleConsumers(
  { cluster, address, discovery, liveObjects }: PlanContext,
  outlines: Outline[],
  decisions: Decision[],
  restarting: Set<string>,
): Promise<Map<string, string[]>> {
  const changed = outlines.filter(
    (outline) => isConfig(outline) && outline.changes?.some(({ path }) => /^(data|binaryData)\b/.test(path)),
  );
  if (changed.length === 0) return new Map();
  const labelSelector = `${PART_OF}!=${membershipOf({ address }).id}`;
  const kinds = ["Deployment", "StatefulSet", "DaemonSet"].flatMap((kind) => discovery.preferred("apps", kind) ?? []);
  const lists = [...new Set(changed.map(({ namespace }) => namespace))].flatMap((namespace) =>
    kinds.map((api) => cluster.list(api, { namespace, labelSelector }).catch(ignoring(403))),
  );
  // A custom resource's new pod template restarts the workloads that its operator has made.
  const renewed = new Set(decisions.filter(changesTemplates).map(({ live }) => live?.metadata.uid));
  const outside = (await Promise.all(lists))
    .flatMap((list) => list?.items ?? [])
    .filter(({ metadata }) => !metadata.ownerReferences?.some(({ uid }) => renewed.has(uid)));
  const consumers = runningConsumers([...[...liveObjects.entries()].map(([, live]) => live), ...outside]);
  return new Map(
    changed.flatMap((outline) => {
      const stale = [...(consumers.get(refOf(outline)) ?? [])].filter((workload) => !restarting.has(workload));
      return stale.length > 0 ? [[outline.key, stale.sort()]] : [];
    }),
  );
}

/** The suffix that kustomize's generators add. */
const CONTENT_HASH = /-[2456789bcdfghkmt]{10}$/;

/** Shows a new object that is named after its content as a change to its predecessor. */
export function findRenames(
  { document, liveObjects, pruneCandidates }: PlanContext,
  decisions: Decision[],
): Map<string, Pick<Step, "renamedFrom" | "changes">> {
  const family = (key: string) => (CONTENT_HASH.test(key) ? key.replace(CONTENT_HASH, "") : undefined);
  const predecessors = new Map([...pruneCandidates.keys()].map((key) => [family(key), key]));
  const renames = new Map<string, Pick<Step, "renamedFrom" | "changes">>();
  for (const { outline, object, predicted } of decisions) {
    const key =
      outline.action === "create" && isConfig(outline) && family(outline.key) && predecessors.get(family(outline.key));
    const old = key && liveObjects.get(key);
    if (!old) continue;
    const renamed: KubeObject = { ...old, metadata: { ...old.metadata, name: outline.name } };
    const entry = document.objects[key];
    const changes = diffObjects(
      renamed,
      predicted.object,
      [object.manifest, ...formsOf(entry)],
      undefined,
      object.options.hideDiffs,
    );
    renames.set(outline.key, { renamedFrom: old.metadata.name, changes });
  }
  return renames;
}
