import type { KubeObject } from "../../../resource/object.js";
import { objectsAt, textAt } from "../../../resource/path.js";
import { numberAt, statusCount } from "../../status.js";
import { type OperatorRule, passesWith, READY, waitsFor } from "../reading.js";

const KINDS = [
  "Agent",
  "ApmServer",
  "Beat",
  "ElasticMapsServer",
  "Elasticsearch",
  "EnterpriseSearch",
  "Kibana",
  "Logstash",
];

/** Elastic Cloud on Kubernetes. */
export const readEck: OperatorRule = (object) => {
  if (!KINDS.includes(object.kind)) return undefined;
  const phase = textAt(object, "status", "phase") ?? "Ready";
  if (phase !== "Ready") return waitsFor({ reason: phase, message: `phase is ${phase}`, error: phase === "Invalid" });
  const [available, expected] = [statusCount(object, "availableNodes"), expectedNodes(object)];
  if (available < expected) {
    return waitsFor({ reason: "ReplicasNotReady", message: `${available} of ${expected} nodes are available` });
  }
  if (numberAt(object, "spec", "count") === 0) return passesWith("it is scaled to zero");
  const health = textAt(object, "status", "health");
  if (health === "green") return READY;
  // An Elasticsearch with fewer nodes than copies of an index is yellow for good, and serves all its data.
  if (health === "yellow" && object.kind === "Elasticsearch") {
    return passesWith("its health is yellow: some replica shards are not assigned");
  }
  // Older versions report no health for Logstash.
  if (!health && available > 0) return undefined;
  return waitsFor({ reason: "Unhealthy", message: `health is ${health ?? "not known yet"}` });
};

function expectedNodes(object: KubeObject): number {
  const declared = objectsAt(object, "spec", "nodeSets").reduce((sum, set) => sum + (numberAt(set, "count") ?? 0), 0);
  return numberAt(object, "status", "expectedNodes") ?? declared;
}
