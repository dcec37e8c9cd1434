// Whether each quota has room for the pods that the rollouts need, and for the objects that are replaced.

import { isMidRollout, runningPods } from "../../plan/blast-radius.js";
import {
  exceededQuotas,
  isScoped,
  lackingRoom,
  type PodChange,
  podOf,
  quotaUsage,
  ROUNDING,
} from "../../plan/quota.js";
import { groupKind, keyFor } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { isJob, keepsOldPods, matchesSelector, podsWanted, podTemplateOf } from "../../resource/pods.js";
import { amountsOverQuota, parseQuantity } from "../../resource/quantity.js";
import type { Decision } from "../preview/proposal.js";
import { type Aftermath, nextOf } from "./aftermath.js";
import type { Forecast } from "./forecast.js";
import { placeOf } from "./wording.js";

/** The quotas of a namespace that are in force when its pods and claims are created. Pruned ones still are. */
export async function quotasIn({ context, decisions }: Aftermath, namespace: string): Promise<KubeObject[]> {
  const quotas = new Map((await context.list("ResourceQuota", namespace))?.map((quota) => [keyFor(quota), quota]));
  for (const [key, decision] of decisions) {
    const { id } = decision.object;
    if (groupKind(id) === "ResourceQuota" && id.namespace === namespace)
      quotas.set(key, { ...nextOf(decision), status: decision.live?.status });
  }
  return [...quotas.values()];
}

/** Whether a Deployment's update starts a new pod before it may stop an old one. */
export function surges(live: KubeObject, next: KubeObject): boolean {
  const strategy = at(next, "spec", "strategy");
  if (groupKind(next) !== "Deployment.apps" || at(strategy, "type") === "Recreate") return false;
  // A stuck rollout may go back to pods that still run.
  if (deepEqual(podTemplateOf(live), podTemplateOf(next)) || isMidRollout(live)) return false;
  const [surge = 0, unavailable = 0] = ["maxSurge", "maxUnavailable"].map((field) => {
    const value = String(at(strategy, "rollingUpdate", field) ?? "25%");
    return Number.parseInt(value, 10) * (value.endsWith("%") ? podsWanted(next) / 100 : 1);
  });
  return surge > 0 && unavailable < 1;
}

const total = (pods: KubeObject[], resource: string) => pods.reduce((sum, pod) => sum + quotaUsage(pod, resource), 0);

async function checkNamespace(aftermath: Aftermath, namespace: string, forecasts: Forecast[]): Promise<void> {
  const quotas = await quotasIn(aftermath, namespace);
  if (quotas.length === 0) return;
  const listed = (await aftermath.context.list("Pod", namespace))?.filter((pod) => !pod.metadata.deletionTimestamp);
  // Where pods cannot be listed, their templates stand for them.
  const podsOf = (live: KubeObject | undefined): KubeObject[] => {
    const selector = at(live, "spec", "selector");
    if (!live || !selector) return live?.kind === "Pod" ? [live] : [];
    const own = listed?.filter(({ metadata }) => matchesSelector(selector, metadata.labels));
    return own ?? Array(runningPods(live)).fill(podOf(podTemplateOf(live)));
  };
  const isHere = (object: KubeObject) => object.metadata.namespace === namespace && podTemplateOf(object);
  const starting = new Map(forecasts.map((forecast) => [forecast.decision.object.key, forecast]));
  const steps = [
    ...forecasts.map(({ decision }) => decision),
    ...aftermath.changes.filter(({ object }) => isHere(object.manifest) && !starting.has(object.key)),
  ]
    .filter((one) => !keepsOldPods(nextOf(one)))
    .map((decision) => ({ decision, forecast: starting.get(decision.object.key), old: podsOf(decision.live) }));
  const pruned = [...aftermath.deletions].flatMap(([key, { live }]) =>
    live && isHere(live) ? { key, pods: podsOf(live) } : [],
  );

  for (const quota of quotas) {
    const { name } = quota.metadata;
    for (const [resource, limit] of Object.entries(at(quota, "spec", "hard") ?? {})) {
      const changes = steps.map(({ decision, forecast, old }): PodChange & { forecast?: Forecast; later: boolean } => {
        const [{ live, replacement }, next] = [decision, nextOf(decision)];
        const refusal = forecast?.overQuota?.includes(`quota: ${name},`) ? forecast.overQuota : "";
        const requested = amountsOverQuota(refusal).find((amount) => amount.resource === resource)?.requested;
        // Only the server knows which pods a scoped quota counts.
        const own = isScoped(quota) ? 0 : quotaUsage(forecast?.pod ?? podOf(podTemplateOf(next)), resource);
        return {
          forecast,
          later: next.kind === "CronJob",
          old: old.map((pod) => quotaUsage(pod, resource)).filter(Boolean),
          each: requested ?? own,
          count: podsWanted(next),
          lasts: !isJob(next) && next.kind !== "Pod",
          surges: live !== undefined && !replacement && surges(live, next),
        };
      });
      const used =
        listed && !isScoped(quota) ? total(listed, resource) : parseQuantity(at(quota, "status", "used", resource));
      const room = parseQuantity(limit) - used;
      const holders = pruned.filter(({ pods }) => total(pods, resource) > 0);
      const freed = total(
        holders.flatMap(({ pods }) => pods),
        resource,
      );
      const atOnce = changes.filter(({ later }) => !later);
      for (const change of atOnce)
        if (change.forecast && lackingRoom([change], room).length > 0) change.forecast.needsFreedRoom = true;
      const hopeless = lackingRoom(atOnce, room + freed);
      const wasFull = used > parseQuantity(at(quota, "status", "hard", resource) ?? `${used}`) + ROUNDING;
      // What else runs at a CronJob's hour is not known, so its pod need only fit by itself.
      const tooLarge = changes.filter(({ later, each }) => later && each > parseQuantity(limit) + ROUNDING);
      for (const change of [...lackingRoom(atOnce, room), ...tooLarge]) {
        const { forecast } = change;
        if (!forecast || forecast.doom.length > 0 || (forecast.bystander && wasFull)) continue;
        const blocks = forecast.decision.object.key;
        const holds = `some of the quota for ${resource}`;
        if (aftermath.deletions.has(keyFor(quota))) forecast.blockers.push({ key: keyFor(quota), blocks });
        else if (!change.later && !hopeless.includes(change))
          forecast.blockers.push(...holders.map(({ key }) => ({ key, blocks, holds })));
        else {
          forecast.doom.push({
            message: `its pods would not fit in the ${resource} of the quota ${name}, which is limited to ${limit}`,
            hint: `Raise the quota, or lower the replicas or the pod's resources.${change.surges ? " A rolling update needs room for one more pod, unless maxSurge is 0." : ""}`,
          });
        }
      }
    }
  }
}

/** Adds what the quotas say to these forecasts. */
export async function addQuotaForecasts(aftermath: Aftermath, forecasts: Forecast[]): Promise<void> {
  const namespaceOf = ({ decision }: Forecast) => decision.object.id.namespace;
  const checking = [...new Set(forecasts.map(namespaceOf))].map((namespace) =>
    checkNamespace(
      aftermath,
      namespace,
      forecasts.filter((one) => namespaceOf(one) === namespace),
    ),
  );
  await Promise.all(checking);
}

/** A replaced object frees its share of a quota before it takes a new one. All of the run's writes must then fit. */
export async function replacementsOverQuota(aftermath: Aftermath) {
  const { changes } = aftermath;
  const growthOf = (decision: Decision, resource: string) =>
    quotaUsage(nextOf(decision), resource) - (decision.live ? quotaUsage(decision.live, resource) : 0);
  const finding = changes
    .filter(({ replacement, object }) => replacement && object.id.namespace)
    .map(async (replaced) => {
      const { namespace, kind } = replaced.object.id;
      const nearby = changes.filter(({ object }) => object.id.namespace === namespace);
      const growth = (resource: string) =>
        quotaUsage(nextOf(replaced), resource) > 0
          ? nearby.reduce((sum, one) => sum + growthOf(one, resource), 0)
          : undefined;
      return exceededQuotas(await quotasIn(aftermath, namespace), growth).map(({ quota, resource }) => ({
        ...placeOf(replaced),
        message: `would be deleted, and the new ${kind} would not fit in the ${resource} of the quota ${quota}`,
        hint: "Raise the quota, or ask for less.",
      }));
    });
  return (await Promise.all(finding)).flat();
}
