import { ApiError } from "../../../cluster/api-error.js";
import type { Cluster } from "../../../cluster/cluster.js";
import { parseQuantity } from "../../../plan/quota.js";
import type { KubeObject } from "../../../resource/object.js";
import { at, objectsAt, textAt, withValue } from "../../../resource/path.js";
import type { PlanContext } from "../context.js";
import type { Replacement } from "../proposal.js";

const CLAIMS = { apiVersion: "v1", kind: "PersistentVolumeClaim", plural: "persistentvolumeclaims", namespaced: true };
const SIZE = ["spec", "resources", "requests", "storage"];

export async function expandClaim(cluster: Cluster, claim: KubeObject, size: unknown, dryRun = false): Promise<void> {
  await cluster.patch(CLAIMS, claim.metadata, withValue({ metadata: { uid: claim.metadata.uid } }, SIZE, size), {
    dryRun,
  });
}

/** A StatefulSet's templates shape only new claims. This finds which existing claims can follow a larger size. */
export async function planClaimExpansion(
  { session, list }: PlanContext,
  live: KubeObject,
  next: KubeObject,
): Promise<Pick<Replacement, "expandClaims" | "notes">> {
  const { namespace = "", name: set } = live.metadata;
  const nameOf = (template: unknown) => textAt(template, "metadata", "name");
  const expandClaims: Replacement["expandClaims"] = [];
  const claimsByNote = new Map<string, string[]>();
  const note = (text: string, ...claims: string[]) =>
    claimsByNote.set(text, [...(claimsByNote.get(text) ?? []), ...claims]);

  for (const template of objectsAt(next, "spec", "volumeClaimTemplates")) {
    const former = objectsAt(live, "spec", "volumeClaimTemplates").find((old) => nameOf(old) === nameOf(template));
    const size = at(template, ...SIZE);
    const kept = ["storageClassName", "accessModes"].filter(
      (field) => String(at(former, "spec", field)) !== String(at(template, "spec", field)),
    );
    if (former && kept.length > 0)
      note(`the existing claims keep their ${kept.join(" and ")}`, `${nameOf(template)}-${set}-*`);
    if (!former || parseQuantity(size) === parseQuantity(at(former, ...SIZE))) continue;

    const prefix = `${nameOf(template)}-${set}-`;
    const all = await list("PersistentVolumeClaim", namespace);
    if (!all) {
      const names = Array.from({ length: Number(at(live, "spec", "replicas") ?? 1) }, (_, index) => prefix + index);
      note("these claims keep their size, because this account may not list persistentvolumeclaims", ...names);
    }
    for (const claim of all ?? []) {
      const { name } = claim.metadata;
      if (!name.startsWith(prefix) || !/^\d+$/.test(name.slice(prefix.length))) continue;
      const growth = parseQuantity(size) - parseQuantity(at(claim, ...SIZE));
      if (growth < 0) note("these claims keep their size, because a claim cannot shrink", name);
      if (growth <= 0) continue;
      try {
        await expandClaim(session.cluster, claim, size, true);
        expandClaims.push({ claim, size });
        note(`these claims grow to ${size}`, name);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        note(`these claims keep their size, because ${whyNot(error)}`, name);
      }
    }
  }
  return { expandClaims, notes: [...claimsByNote].map(([text, claims]) => `${text}: ${claims.join(", ")}`) };
}

function whyNot({ forbidden, message }: ApiError): string {
  if (forbidden) return "this account may not patch persistentvolumeclaims";
  if (/must support resize/.test(message)) return "their storage class does not allow volume expansion";
  return /for bound claims/.test(message)
    ? "they are not bound"
    : `the server says: ${message.replace(/^.*? is (forbidden|invalid): /, "")}`;
}
