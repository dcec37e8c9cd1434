// Which workloads restart for which config. `restart.ts` says how.

import { keyOf } from "../resource/identity.js";
import { getOrCreate } from "../resource/maps.js";
import type { KubeObject } from "../resource/object.js";
import { mapAt } from "../resource/path.js";
import { type ConfigUse, configUsesOf, isJob } from "../resource/pods.js";
import type { ResolvedResource } from "../resource/resource.js";
import { keysReadOnce, restartedTemplates, revisionOf, revisionOfKeys } from "./restart.js";

type Stack = Map<string, ResolvedResource>;

/** A Job runs again only for automatically named config, whose every change would give it another name under Pulumi. */
function usesByConfig(workload: KubeObject, stack: Stack): Map<ResolvedResource, ConfigUse[]> {
  const found = new Map<ResolvedResource, ConfigUse[]>();
  for (const use of restartedTemplates(workload).flatMap((path) => configUsesOf(mapAt(workload, ...path)))) {
    const config = stack.get(keyOf({ ...use, group: "", namespace: workload.metadata.namespace ?? "" }));
    if (!config || use.how === "pull" || config.options.restartConsumers === false) continue;
    if (!isJob(workload) || config.declared[0]?.autoNamed) getOrCreate(found, config, () => []).push(use);
  }
  return found;
}

/** The config for which a workload restarts, each with the way to read the revision that its pods must have. */
export function restartsFor({ manifest, options }: ResolvedResource, stack: Stack) {
  return [...(options.restartConsumers === false ? [] : usesByConfig(manifest, stack))].flatMap(([config, uses]) => {
    if (config.options.restartConsumers && !isJob(manifest)) return { config, revisionIn: revisionOf };
    const keys = uses.flatMap((use) => keysReadOnce(manifest, use));
    return keys.length > 0
      ? { config, revisionIn: (object: KubeObject | undefined) => revisionOfKeys(object, keys) }
      : [];
  });
}

/** By the key of a ConfigMap or a Secret: what these deployed workloads have read of it once, and whether any ran without it. */
export function watchedConfig(deployed: KubeObject[], stack: Stack) {
  const watched = new Map<string, { keys: Set<string>; optional: boolean }>();
  for (const workload of deployed) {
    for (const [config, uses] of usesByConfig(workload, stack)) {
      if (config.options.restartConsumers && !isJob(workload)) continue;
      const { keys, optional } = watched.get(config.key) ?? { keys: new Set<string>(), optional: false };
      for (const key of uses.flatMap((use) => keysReadOnce(workload, use))) keys.add(key);
      watched.set(config.key, { keys, optional: optional || uses.some((use) => use.optional) });
    }
  }
  return watched;
}
