import { runningPods } from "../../plan/blast-radius.js";
import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { matchesSelector, podTemplateOf } from "../../resource/pods.js";
import type { PlanContext } from "./context.js";
import type { Decision, Retiring } from "./proposal.js";
import type { PruneDecision } from "./prune.js";

const selects = (service: KubeObject, workload: KubeObject) =>
  service.metadata.namespace === workload.metadata.namespace &&
  at(service, "spec", "selector") !== undefined &&
  matchesSelector({ matchLabels: at(service, "spec", "selector") }, at(podTemplateOf(workload), "metadata", "labels"));

const isDeployment = (object: KubeObject) => groupKind(object) === "Deployment.apps";

/** A Service that would stop selecting the pods of a replaced or renamed Deployment waits until the new pods are ready. */
export function switchServicesLast(
  { graph }: PlanContext,
  decisions: Decision[],
  pruned: PruneDecision[],
  retiring: Retiring[],
): void {
  const leaving = pruned.flatMap(({ deletes, live }) =>
    deletes && live && isDeployment(live) && runningPods(live) > 0 ? live : [],
  );
  if (retiring.length + leaving.length === 0) return;
  const deployments = decisions.map(({ object }) => object).filter(({ manifest }) => isDeployment(manifest));
  for (const { object, live, next } of decisions) {
    if (!live || !next || groupKind(live) !== "Service") continue;
    const drops = (workload: KubeObject) => selects(live, workload) && !selects(next, workload);
    const successors = [
      ...retiring.filter(({ child }) => drops(child)).map(({ ownerKey }) => ownerKey),
      ...(leaving.some(drops) ? deployments.filter(({ manifest }) => selects(next, manifest)) : []).map(
        ({ key }) => key,
      ),
    ];
    for (const to of successors) graph.reverse({ from: object.key, to, kind: "ready" });
  }
}
