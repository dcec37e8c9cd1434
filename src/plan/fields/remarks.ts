import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { type ApplyInput, bodyOf, declaredBody } from "../body.js";
import { covers } from "../covers.js";
import { takeOwnership } from "../fields.js";
import { simulateApply } from "../simulate.js";
import { dropsHeadless, staysHeadless } from "./assigned.js";
import { formatFieldPath, valueAt } from "./field-set.js";
import { respectLiveValues, type Warning } from "./live-values.js";
import { allFields, deployToolOf, holdsField, otherEntries } from "./managers.js";
import { droppedFields } from "./walk.js";

/** The fields that the manifest drops and that stay, because another manager holds them. */
function keptByOthers(input: ApplyInput, live: KubeObject): Warning[] {
  const edited = (input.previous ?? []).filter((earlier) => !deepEqual(earlier, input.manifest));
  const dropped = edited.flatMap((earlier) => droppedFields(earlier, input.manifest, allFields(live)));
  if (dropped.length === 0) return [];
  const body = bodyOf(input, live);
  const claimed = takeOwnership(live, body, input);
  const next = simulateApply(claimed, body);
  const warnings = new Map<string, Warning>();
  for (const keys of dropped) {
    const field = formatFieldPath(keys);
    const holder = otherEntries(claimed).find((entry) => holdsField(entry, keys));
    const onPurpose = field === "spec.replicas" || valueAt(body, ...keys) !== undefined;
    if (!holder || onPurpose || valueAt(next, ...keys) === undefined) continue;
    const tool = deployToolOf(holder.manager);
    warnings.set(field, {
      message: `${field} has left the manifest, but stays in the cluster: ${holder.manager} also manages it`,
      hint: tool ? `If ${tool} no longer deploys this object, add --take-over.` : "Remove it with `kubectl edit`.",
    });
  }
  return [...warnings.values()];
}

/** Where the cluster will go on differing from the manifest, or from what a new object would be. */
export function fieldWarnings(input: ApplyInput, live: KubeObject): Warning[] {
  const warnings = keptByOthers(input, live);
  if (!covers(live, input.manifest))
    warnings.push(...respectLiveValues(input, declaredBody(input, live), live).warnings);
  const headless = staysHeadless(input.manifest, live) && staysHeadless(declaredBody(input, live), live);
  if (headless && !dropsHeadless(input, input.manifest, live)) {
    warnings.push({
      message: "stays headless, though the manifest has no `clusterIP: None`",
      hint: "Add that line; or, to give the Service an address, delete it and deploy again.",
    });
  }
  return warnings;
}
