import { isConfig } from "../../plan/restart.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { configUses } from "../../resource/pods.js";
import { about, type Check, firstFew } from "./check.js";

const keysOf = ({ data, binaryData }: KubeObject) => [...Object.keys(data ?? {}), ...Object.keys(binaryData ?? {})];

/** Warns where a ConfigMap or a Secret loses a key that pods need. The running pods hide that until one restarts. */
export const keyInUse: Check = ({ planned, objects }) =>
  [...planned.values()].flatMap(({ step, live, next }) => {
    if (!live || !next || !isConfig(live) || next.data === UNKNOWN || next.binaryData === UNKNOWN) return [];
    const kept = new Set(keysOf(next));
    return keysOf(live).flatMap((key) => {
      const needs = (manifest: KubeObject) =>
        manifest.metadata.namespace === step.namespace &&
        configUses(manifest).some(
          (use) => use.kind === step.kind && use.name === step.name && !use.optional && use.keys.includes(key),
        );
      const users = kept.has(key) ? [] : objects.filter(({ manifest }) => needs(manifest));
      if (users.length === 0) return [];
      const names = firstFew(users.map(({ id }) => `${id.kind}/${id.name}`));
      return {
        warning: true,
        ...about(step),
        message: `loses the key ${key}, without which the next pods of ${names} will not start`,
        hint: "Put the key back, or change the reference to it.",
      };
    });
  });
