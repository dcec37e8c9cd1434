import { ApiError } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { isHousekeeping, mayHoldVolume } from "../../plan/data-loss.js";
import { ownEntry } from "../../plan/fields/managers.js";
import { isProtectedLive } from "../../plan/guards.js";
import { otherOwner } from "../../plan/ownership.js";
import { revisionIn } from "../../resource/helm-record.js";
import { groupKind, groupOf, identityOf, refOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import { PART_OF } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt } from "../../resource/path.js";
import { hookEvents } from "../../resource/release.js";
import { STATE_OF } from "../../state/secret-blobs.js";
import type { StackView } from "../session.js";
import { membershipOf } from "../session.js";
import type { Cascade, Removal } from "./proposal.js";

const issuedAs = (namespace: unknown, certificate: unknown, secret: unknown) => `${namespace}/${certificate}/${secret}`;

/**
 * What goes with the stack's objects that are deleted, or have gone: their UIDs, and the Secrets that cert-manager has issued for them, to which
 * it gives no owner. A CA's key cannot be issued again, so that Secret is not among them.
 */
export function accountedFor<T extends Pick<Removal, "live" | "entry">>(
  leaving: T[],
  deletes: (one: T) => unknown,
): Set<string> {
  const objects = leaving.flatMap((one) => (one.live && !deletes(one) ? [] : (one.live ?? one.entry.manifest)));
  const issued = (object: KubeObject) => {
    const { namespace, name, annotations = {} } = object.metadata;
    if (groupKind(object) === "Certificate.cert-manager.io")
      return at(object, "spec", "isCA") === true ? [] : issuedAs(namespace, name, at(object, "spec", "secretName"));
    const asks =
      object.kind === "Ingress" && Object.keys(annotations).some((key) => /^cert-manager\.io\/.*issuer$/.test(key));
    return asks
      ? objectsAt(object, "spec", "tls").map(({ secretName }) => issuedAs(namespace, secretName, secretName))
      : [];
  };
  return new Set(objects.flatMap((object) => [object.metadata.uid ?? [], issued(object)].flat()));
}

/**
 * What a Namespace or a CRD would take with it; undefined for any other kind.
 * `toDelete`: `accountedFor` of the stack's objects that this run deletes anyway. Their children go with them.
 */
export async function contentsOf(
  { cluster, address, peers }: Pick<StackView, "cluster" | "address" | "peers">,
  live: KubeObject,
  toDelete: Set<string>,
): Promise<Cascade | undefined> {
  const isNamespace = groupKind(live) === "Namespace";
  if (!isNamespace && !definedKind(live)) return undefined;
  const discovery = await cluster.discovery();
  const stacks = [{ address }, ...(peers?.destroyedFirst ?? [])].map(membershipOf);
  const isOurs = (stack: string | undefined) => stacks.some(({ name }) => name === stack);
  const kinds: ApiKind[] = isNamespace
    ? discovery.kinds.filter(
        (api) => api.namespaced && api.verbs.includes("list") && api.verbs.includes("delete") && api.kind !== "Event",
      )
    : discovery.kinds.filter((api) => groupKind(api) === definedKind(live));
  const unread: string[] = [];
  const lists = kinds
    .filter((api) => discovery.preferred(groupOf(api.apiVersion), api.kind) === api)
    .map(async (api) => {
      try {
        return (
          await cluster.list(api, {
            namespace: isNamespace ? textAt(live, "metadata", "name") : undefined,
            metadataOnly: true,
          })
        ).items;
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        if (error.code !== 404) unread.push(api.plural);
        return [];
      }
    });

  function isForeign(object: KubeObject): boolean {
    const {
      uid = "",
      name,
      annotations = {},
      labels = {},
      ownerReferences = [],
      deletionTimestamp,
      namespace,
    } = object.metadata;
    if (
      toDelete.has(uid) ||
      (object.kind === "Secret" &&
        toDelete.has(issuedAs(namespace, annotations["cert-manager.io/certificate-name"], name))) ||
      deletionTimestamp ||
      isHousekeeping(object) ||
      ownReleases.has(releaseIn(object)) ||
      isOurs(labels[STATE_OF] && `${namespace}/${labels[STATE_OF]}`)
    )
      return false;
    // A hook that has run is nobody's, but only a volume of it can hold data.
    const isSpentHook =
      hookEvents(object).length > 0 && ownEntry(object) && !otherOwner(object, membershipOf({ address }));
    if (isSpentHook && !mayHoldVolume(object)) return false;
    if (object.kind === "Endpoints" && stacks.some(({ id }) => labels[PART_OF] === id)) return false;
    // In a namespace, a child's owner is listed too and speaks for it, unless that owner is cluster-scoped.
    const speaksForIt = (owner: { apiVersion: string; kind: string; uid: string }) =>
      toDelete.has(owner.uid) ||
      (isNamespace && discovery.preferred(groupOf(owner.apiVersion), owner.kind)?.namespaced !== false);
    return !ownerReferences.some(speaksForIt);
  }

  const all = (await Promise.all(lists)).flat();
  const releaseIn = (object: KubeObject) => revisionIn(object)?.name;
  const isOwnRecord = (object: KubeObject) => isOurs(revisionIn(object)?.stack);
  const ownReleases = new Set(all.filter(isOwnRecord).map(releaseIn));
  const refs = (objects: KubeObject[]) => objects.map((object) => refOf(identityOf(object))).sort();
  const alsoDeletes = refs(all.filter(isForeign));
  const protects = refs(all.filter((object) => !toDelete.has(object.metadata.uid ?? "") && isProtectedLive(object)));
  if (alsoDeletes.length > 0) {
    const dataLoss = `it holds ${alsoDeletes.length} object${alsoDeletes.length > 1 ? "s" : ""} from outside the stack`;
    return { alsoDeletes, protects, dataLoss };
  }
  if (unread.length === 0) return { protects };
  const dataLoss = `its ${unread.sort().slice(0, 3).join(", ")} could not be listed, so it may hold objects from outside the stack`;
  return { alsoDeletes, protects, dataLoss };
}
