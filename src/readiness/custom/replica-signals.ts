import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, textAt } from "../../resource/path.js";
import { numberAt } from "../status.js";
import type { Signal } from "./reading.js";

/** Counters of what is up, each with the counters of what is wanted, the most exact first. */
const COUNTERS: string[][] = [
  ...["Replicas", "Instances", "Members", "Nodes", "Pods"].flatMap((noun) =>
    ["ready", "available", "healthy"].map((up) => [up + noun, `desired${noun}`, `expected${noun}`, noun.toLowerCase()]),
  ),
  ["numberReady", "desiredNumberScheduled"],
  ["ready", "desired", "size", "total", "replicas"],
];

/** What the counters of replicas say. One that the CRD shows is zero when it is left out. */
export function replicaSignals(object: KubeObject, shown: string[]): Signal[] {
  const counts = countsOf(object, shown);
  if (!counts) return [];
  const { up, wanted } = counts;
  const updated = numberAt(object, "status", "updatedReplicas") ?? wanted;
  if (up < wanted) return [shortfall(`${up} of ${wanted} replicas are ready`)];
  if (updated < wanted && !updatesOnlySome(object)) return [shortfall(`${updated} of ${wanted} replicas are updated`)];
  return wanted > 0 ? [{ tone: "good", scope: "whole", source: "replicas", reason: "Ready", message: "" }] : [];
}

const shortfall = (message: string): Signal => ({
  tone: "busy",
  scope: "part",
  source: "replicas",
  reason: "ReplicasNotReady",
  message,
});

function countsOf(object: KubeObject, shown: string[]): { up: number; wanted: number } | undefined {
  const count = (field: string) => numberAt(object, "status", field);
  const ratio = ["ready", ...shown]
    .map((field) => /^(\d+)\/(\d+)$/.exec(textAt(object.status, field) ?? ""))
    .find(Boolean);
  if (ratio) return { up: Number(ratio[1]), wanted: Number(ratio[2]) };
  for (const [upField = "", ...wantedFields] of COUNTERS) {
    const up = count(upField) ?? (shown.includes(upField) ? 0 : undefined);
    if (up === undefined) continue;
    const reported = wantedFields.map(count).find((value) => value !== undefined);
    const wanted = Math.max(reported ?? 0, wantedFields.includes("replicas") ? declaredReplicas(object) : 0);
    if (wanted === 0) continue;
    // A pool does not count as ready the replicas that it has handed out.
    return { up: up + (count("allocatedReplicas") ?? 0) + (count("reservedReplicas") ?? 0), wanted };
  }
  // A counter that is zero is often left out, so an absent one proves nothing without its opposite.
  const down = count("unavailableReplicas") ?? 0;
  const wanted = Math.max(count("replicas") ?? 0, down);
  return down > 0 ? { up: wanted - down, wanted } : undefined;
}

/** `spec.replicas`, unless an autoscaler in the spec may overrule it. */
function declaredReplicas({ spec }: KubeObject): number {
  const scaled = isObject(spec) && Object.keys(spec).some((field) => /autoscal|^hpa|^(min|max)Replicas$/i.test(field));
  return scaled ? 0 : (numberAt(spec, "replicas") ?? 0);
}

/** Whether the update strategy leaves some replicas at their old revision on purpose. */
function updatesOnlySome({ spec }: KubeObject): boolean {
  const strategies = [at(spec, "updateStrategy"), at(spec, "strategy")];
  return [...strategies, ...strategies.map((strategy) => at(strategy, "rollingUpdate"))].some(
    (strategy) =>
      at(strategy, "partition") || at(strategy, "paused") || (at(strategy, "type") ?? strategy) === "OnDelete",
  );
}
