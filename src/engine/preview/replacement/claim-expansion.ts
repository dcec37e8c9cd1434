import { ApiError } from "../../../cluster/api-error.js";
import type { JsonObject } from "../../../resource/json.js";
import { deepEqual } from "../../../resource/json.js";
import { getOrCreate } from "../../../resource/maps.js";
import type { KubeObject } from "../../../resource/object.js";
import { at, objectsAt, textAt, withValue } from "../../../resource/path.js";
import { parseQuantity } from "../../../resource/quantity.js";
import type { PlanContext } from "../context.js";
import type { Replacement } from "../proposal.js";

export const CLAIMS = {
  apiVersion: "v1",
  kind: "PersistentVolumeClaim",
  plural: "persistentvolumeclaims",
  namespaced: true,
};
const SIZE = ["spec", "resources", "requests", "storage"];

export const expansionOf = (claim: KubeObject, size: unknown): JsonObject =>
  withValue({ metadata: { uid: claim.metadata.uid } }, SIZE, size);

/** The fields of a template that no existing claim can take on. */
const FIXED = ["storageClassName", "accessModes", "volumeMode"];

function listed(claimsByText: Map<string, string[]>): string[] {
  return [...claimsByText].map(([text, claims]) => `${text}: ${claims.join(", ")}`);
}

/** A StatefulSet's templates shape only new claims. This finds the existing claims that grow, and those that cannot follow. */
export async function planClaimExpansion(
  { cluster, list }: PlanContext,
  live: KubeObject,
  next: KubeObject,
): Promise<Pick<Replacement, "expandClaims" | "claimsStay" | "notes">> {
  const { namespace = "", name: set } = live.metadata;
  const nameOf = (template: unknown) => textAt(template, "metadata", "name");
  const sizeOf = (claim: unknown) => parseQuantity(at(claim, ...SIZE));
  const expandClaims: Replacement["expandClaims"] = [];
  const [growing, staying] = [new Map<string, string[]>(), new Map<string, string[]>()];
  const add = (into: typeof growing, text: string, claim: string) => getOrCreate(into, text, () => []).push(claim);

  for (const template of objectsAt(next, "spec", "volumeClaimTemplates")) {
    const former = objectsAt(live, "spec", "volumeClaimTemplates").find((old) => nameOf(old) === nameOf(template));
    const differing = (other: unknown, fields: string[]) =>
      fields.filter(
        (field) => at(template, "spec", field) && !deepEqual(at(other, "spec", field), at(template, "spec", field)),
      );
    const [changed, growth] = [differing(former, FIXED), sizeOf(template) - sizeOf(former)];
    if (!former || (changed.length === 0 && growth === 0)) continue;

    const prefix = `${nameOf(template)}-${set}-`;
    const all = await list("PersistentVolumeClaim", namespace);
    if (!all) add(staying, "this account may not list persistentvolumeclaims", `${prefix}*`);
    for (const claim of all ?? []) {
      const { name } = claim.metadata;
      if (!name.startsWith(prefix) || !/^\d+$/.test(name.slice(prefix.length))) continue;
      const kept = differing(claim, changed);
      if (kept.length > 0) add(staying, `a claim keeps its ${kept.join(" and ")}`, name);
      if (growth < 0 && sizeOf(claim) > sizeOf(template)) add(staying, "a claim cannot shrink", name);
      if (growth === 0 || sizeOf(claim) >= sizeOf(template)) continue;
      const size = at(template, ...SIZE);
      try {
        await cluster.dryRun.patch(CLAIMS, claim.metadata, expansionOf(claim, size));
        expandClaims.push({ claim, size });
        add(growing, `these claims grow to ${size}`, name);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        add(staying, whyNot(error), name);
      }
    }
  }
  return { expandClaims, claimsStay: listed(staying).join("; ") || undefined, notes: listed(growing) };
}

function whyNot({ forbidden, message }: ApiError): string {
  if (forbidden) return "this account may not patch persistentvolumeclaims";
  if (/must support resize/.test(message)) return "their storage class does not allow volume expansion";
  return /for bound claims/.test(message)
    ? "they are not bound"
    : `the server says: ${message.replace(/^.*? is (forbidden|invalid): /, "")}`;
}
