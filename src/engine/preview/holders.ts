// A new object can need something unique that its predecessor holds until it is pruned, which comes last.

import { runningPods } from "../../plan/blast-radius.js";
import { isDenial } from "../../plan/immutable.js";
import { podOf, quotaUsage } from "../../plan/quota.js";
import { groupKind, identityOf, refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt, textsAt } from "../../resource/path.js";
import { hostPorts, podTemplateOf } from "../../resource/pods.js";
import { amountsOverQuota } from "../../resource/quantity.js";
import { shellWord } from "../../resource/shell.js";
import type { PlanContext } from "./context.js";

/** What only one object can hold at a time. */
export function uniqueThings(object: KubeObject): string[] {
  const named = (what: string, values: unknown[]) =>
    values.flatMap((value) => (value && value !== "None" ? `the ${what} ${value}` : []));
  const { spec } = object;
  if (groupKind(object) === "Service") {
    return [
      ...named("node port", [
        ...objectsAt(spec, "ports").map(({ nodePort }) => nodePort),
        at(spec, "healthCheckNodePort"),
      ]),
      ...named("cluster IP", [textAt(spec, "clusterIP"), ...textsAt(spec, "clusterIPs")]),
    ];
  }
  const hosts = [
    ...objectsAt(spec, "rules").map(({ host }) => host),
    ...textsAt(spec, "hostnames"),
    textAt(spec, "host"),
  ];
  return [...named("host", hosts), ...named("host port", hostPorts(object))];
}

/** The live objects that this run would prune after it has applied the input. */
export function toBePruned({ scope, pruneCandidates, liveObjects }: PlanContext): KubeObject[] {
  return scope.prunes ? [...pruneCandidates.keys()].flatMap((key) => liveObjects.get(key) ?? []) : [];
}

export function howToFree({ document, scope, request }: PlanContext, holders: KubeObject[], thing: string): string {
  const refs = holders
    .map(identityOf)
    .map((id) => refOf({ ...id, namespace: id.namespace === document.namespace ? "" : id.namespace }));
  const command = scope.restores ? `rollback ${scope.restores}` : "up";
  const words = ["kdeploy", command, request.selectingFlags, ...refs.map((ref) => `--target ${shellWord(ref)}`)];
  return `${refs.join(" and ")} still ${refs.length > 1 ? "hold" : "holds"} ${thing}, and this run would prune only after it has applied. Delete first, then run again:\n${words.filter(Boolean).join(" ")}`;
}

/** If the refusal or failure that `message` reports is over something that an object to be pruned holds: what to do. */
export function holderHint(context: PlanContext, manifest: KubeObject, message: string): string | undefined {
  const candidates = toBePruned(context);
  const resources = amountsOverQuota(message).map(({ resource }) => resource);
  if (resources.length > 0) {
    const uses = (live: KubeObject, resource: string) =>
      quotaUsage(live, resource) > 0 || (runningPods(live) > 0 && quotaUsage(podOf(podTemplateOf(live)), resource) > 0);
    const holders = candidates.filter(
      (live) =>
        live.metadata.namespace === manifest.metadata.namespace && resources.some((resource) => uses(live, resource)),
    );
    return holders.length > 0
      ? howToFree(context, holders, `some of the quota for ${resources.join(" and ")}`)
      : undefined;
  }
  if (!/already allocated|free ports/.test(message) && !isDenial(message)) return undefined;
  // A policy may deny for any reason, so its message must speak of a host.
  const things = uniqueThings(manifest).filter(
    (thing) => !isDenial(message) || /host/i.test(message) || message.includes(thing.replace(/.* /, "")),
  );
  const shared = (live: KubeObject) => uniqueThings(live).find((thing) => things.includes(thing));
  const holders = candidates.filter(shared);
  return holders[0] && howToFree(context, holders, shared(holders[0]) ?? "");
}
