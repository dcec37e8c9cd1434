// An object whose name is left to kdeploy can have a successor beside it, as under Pulumi. The successor is created
// first and the old object is pruned after it, where a replacement in place would lose something.
import { createHash } from "node:crypto";
import type { Planned, Proposal } from "../engine/preview/proposal.js";
import { jobHas } from "../plan/unchanged.js";
import { groupKind } from "../resource/identity.js";
import { at } from "../resource/path.js";
import { hostPorts, podTemplateOf } from "../resource/pods.js";
import type { StoredValue } from "../resource/resource.js";

function wantsSuccessor({ object: { options, declared }, step, live }: Planned): boolean {
  if (step.action !== "replace" || !live || !declared[0]?.autoNamed || declared[0].imported) return false;
  if (options.deleteBeforeReplace || options.disposable || options.protect) return false;
  // A failed Job keeps its logs until its successor has succeeded.
  if (groupKind(live) === "Job.batch") return Boolean(options.replaceUnready && jobHas("Failed", live));
  const sharesPorts = hostPorts(live).length > 0 || at(podTemplateOf(live), "spec", "hostNetwork") === true;
  return groupKind(live) === "DaemonSet.apps" && !sharesPorts;
}

/** It follows from the old name, so a saved plan and the run after a killed one come to the same. */
const nextName = (name: string) =>
  name.replace(/[^-]+$/, (suffix) => createHash("sha256").update(suffix).digest("hex").slice(0, suffix.length));

/** The stored names with which to load the input again. */
export function newNames({ planned, scope, desired }: Proposal): Record<string, StoredValue> {
  if (!scope.whole || !scope.prunes) return {};
  const names = [...planned.values()].filter(wantsSuccessor).map(({ object }) => object.id.name);
  const renamed = Object.entries(desired.stored ?? {}).flatMap(([key, { value }]) =>
    key.startsWith("name/") && names.includes(value as string) ? [[key, { value: nextName(value as string) }]] : [],
  );
  return Object.fromEntries(renamed);
}
