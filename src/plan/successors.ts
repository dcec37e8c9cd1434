// A workload that is renamed, moved or turned into another kind finds its data only if its claims keep their names.
import { groupKind } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt } from "../resource/path.js";
import { mountedClaims, rollsPods, selectsPodsOf, serviceSelects } from "../resource/pods.js";

const templatesOf = (workload: KubeObject) =>
  groupKind(workload) === "StatefulSet.apps" ? objectsAt(workload, "spec", "volumeClaimTemplates") : [];

/** The names of a workload's claims. `*` stands for the ordinal of a StatefulSet's pod. */
export const claimsOf = (workload: KubeObject): string[] => [
  ...templatesOf(workload).map((template) => `${textAt(template, "metadata", "name")}-${workload.metadata.name}-*`),
  ...mountedClaims(workload),
];

/** Whether a new workload takes the place of an old one: by its name, by its pods' labels, or behind a Service. */
export function succeeds(
  next: KubeObject,
  old: KubeObject,
  services: { live: KubeObject; next: KubeObject }[],
): boolean {
  if (!rollsPods(next)) return false;
  if (next.metadata.namespace !== old.metadata.namespace) return next.metadata.name === old.metadata.name;
  return (
    next.metadata.name === old.metadata.name ||
    selectsPodsOf(next, old) ||
    selectsPodsOf(old, next) ||
    services.some((service) => serviceSelects(service.live, old) && serviceSelects(service.next, next))
  );
}

/** The claims of a workload that none of its successors mounts or is filled from. */
export function claimsLeftBehind(old: KubeObject, successors: KubeObject[]): string[] {
  const isFilled = (template: unknown) => at(template, "spec", "dataSource") ?? at(template, "spec", "dataSourceRef");
  if (successors.length === 0 || successors.flatMap(templatesOf).some(isFilled)) return [];
  const anyOrdinal = (name: string) => name.replace(/-\d+$/, "-*");
  const used = successors.filter(({ metadata }) => metadata.namespace === old.metadata.namespace).flatMap(claimsOf);
  return claimsOf(old).filter(
    (claim) => !used.some((name) => name === claim || name === anyOrdinal(claim) || anyOrdinal(name) === claim),
  );
}
