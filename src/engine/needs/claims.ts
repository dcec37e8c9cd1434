// Whether new pods can get their claims: a class that provisions them, room in the quota, and no other holder.

import { exceededQuotas, quotaUsage } from "../../plan/quota.js";
import { groupKind, keyOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt, textsAt } from "../../resource/path.js";
import { firstOrdinal, mountedClaims, podsWanted, rollsPods } from "../../resource/pods.js";
import { type Aftermath, nextOf } from "./aftermath.js";
import type { MayBeCreated } from "./creators.js";
import type { Forecast } from "./forecast.js";
import { quotasIn, surges } from "./quota.js";

const CLAIM = "PersistentVolumeClaim";

const coreKey = (kind: string, namespace: string, name: string) => keyOf({ group: "", kind, namespace, name });

/** The claims that a StatefulSet's controller is going to create. None if the account may not list claims. */
async function templateClaims({ context, decisions }: Aftermath, set: KubeObject): Promise<KubeObject[]> {
  const templates = objectsAt(set, "spec", "volumeClaimTemplates");
  const { name, namespace = "" } = set.metadata;
  const existing = templates.length > 0 ? await context.list(CLAIM, namespace) : undefined;
  const names = new Set(existing?.map(({ metadata }) => metadata.name));
  const first = firstOrdinal(set);
  return (existing ? templates : [])
    .flatMap((template) =>
      Array.from({ length: podsWanted(set) }, (_, index) => {
        const metadata = { name: `${textAt(template, "metadata", "name")}-${name}-${first + index}` };
        return { apiVersion: "v1", kind: CLAIM, metadata, spec: template.spec };
      }),
    )
    .filter(({ metadata }) => !names.has(metadata.name) && !decisions.has(coreKey(CLAIM, namespace, metadata.name)));
}

/** A class that does not exist may still be the label of volumes that somebody has made. */
async function lacksClass(aftermath: Aftermath, name: string, mayBeCreated: MayBeCreated): Promise<boolean> {
  const { objects, list } = aftermath.context;
  const key = keyOf({ group: "storage.k8s.io", kind: "StorageClass", namespace: "", name });
  if (objects.some((one) => one.key === key) || (await aftermath.find(key)) !== "absent") return false;
  const volumes = await list("PersistentVolume", "");
  const all = [...(volumes ?? []), ...objects.map(({ manifest }) => manifest)];
  const isMade = all.some(
    (one) => groupKind(one) === "PersistentVolume" && at(one, "spec", "storageClassName") === name,
  );
  return volumes !== undefined && !isMade && !(await mayBeCreated(key));
}

export async function addClaimForecast(aftermath: Aftermath, { decision, doom }: Forecast, mayBeCreated: MayBeCreated) {
  const [{ live, replacement }, next] = [decision, nextOf(decision)];
  const { namespace = "" } = next.metadata;
  const made = await templateClaims(aftermath, next);
  const brought: KubeObject[] = [];
  const overlaps = live && !replacement && surges(live, next);
  for (const name of mountedClaims(next)) {
    const key = coreKey(CLAIM, namespace, name);
    const own = aftermath.decisions.get(key);
    if (own && !own.live) brought.push(nextOf(own));
    const isShared = rollsPods(next) && (podsWanted(next) > 1 || (overlaps && mountedClaims(live).includes(name)));
    const claim = isShared && (own ? nextOf(own) : await aftermath.find(key));
    if (textsAt(claim, "spec", "accessModes").includes("ReadWriteOncePod"))
      doom.push({
        message: `its pods would share the claim ${name}, which is ReadWriteOncePod`,
        hint: "Run one replica, with the strategy Recreate.",
      });
  }

  const unbound = [...made, ...brought].filter((claim) => !at(claim, "spec", "volumeName"));
  for (const name of new Set(unbound.flatMap((claim) => textAt(claim, "spec", "storageClassName") || [])))
    if (await lacksClass(aftermath, name, mayBeCreated))
      doom.push({
        message: `its pods need a claim of StorageClass/${name}, which does not exist`,
        hint: "Correct storageClassName, or add the class to the input.",
      });

  const growth = (resource: string) => made.reduce((sum, claim) => sum + quotaUsage(claim, resource), 0) || undefined;
  for (const { quota, resource } of made.length > 0 ? exceededQuotas(await quotasIn(aftermath, namespace), growth) : [])
    if (!aftermath.deletions.has(coreKey("ResourceQuota", namespace, quota)))
      doom.push({
        message: `its pods need claims that would not fit in the ${resource} of the quota ${quota}`,
        hint: "Raise the quota, or lower the replicas or the claim's size.",
      });
}
