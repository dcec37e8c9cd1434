import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, textAt } from "../../resource/path.js";
import { mountedClaims, podTemplateOf } from "../../resource/pods.js";
import { about, type Check, deletions, replacements } from "./check.js";

/** A StatefulSet's claims are named by these and an ordinal. */
const prefixesOf = (set: KubeObject) =>
  groupKind(set) === "StatefulSet.apps"
    ? objectsAt(set, "spec", "volumeClaimTemplates").map(
        (template) => `${textAt(template, "metadata", "name")}-${set.metadata.name}-`,
      )
    : [];

/** Warns where a StatefulSet's successor or a renamed claim template leaves the data behind. The pods would look healthy. */
export const claimsLeft: Check = (proposal) => {
  const planned = [...proposal.planned.values()];
  const created = planned.filter(({ step, object }) => step.action === "create" && podTemplateOf(object.manifest));
  const succeeded = deletions(proposal).filter(({ step }) =>
    created.some(({ object }) => object.id.name === step.name || prefixesOf(object.manifest).length > 0),
  );
  return [...replacements(proposal), ...succeeded].flatMap(({ step, live }) => {
    if (!live || step.dataLoss || prefixesOf(live).length === 0) return [];
    const used = planned
      .filter((other) => other.step.namespace === step.namespace)
      .flatMap(({ object: { manifest } }) => [
        ...prefixesOf(manifest),
        ...mountedClaims(manifest).map((name) => name.replace(/\d+$/, "")),
      ]);
    const left = prefixesOf(live).filter((prefix) => !used.includes(prefix));
    if (left.length === 0) return [];
    return {
      warning: true,
      ...about(step),
      message: `its data stays in the claims ${left.map((prefix) => `${prefix}*`).join(", ")}, which the new pods do not mount`,
      hint: "A claim is found by the names of its template and its StatefulSet. To keep using the data, keep both.",
    };
  });
};
