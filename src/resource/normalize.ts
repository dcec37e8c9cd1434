import { withoutRepeats } from "./env.js";
import { groupOf } from "./identity.js";
import { isObject, type JsonObject, setOwn } from "./json.js";
import { isBuiltInGroup } from "./kinds.js";
import { type KubeObject, UNKNOWN } from "./object.js";
import { at, formatPath, type Path, withValue } from "./path.js";
import { isSecretObject } from "./secret-marks.js";

export const LAST_APPLIED = "kubectl.kubernetes.io/last-applied-configuration";
export const PART_OF = "applyset.kubernetes.io/part-of";
/** Names the stack behind the PART_OF label, which is only a hash. */
export const STACK_ANNOTATION = "kdeploy.dev/stack";

export const SERVER_METADATA = [
  "uid",
  "resourceVersion",
  "generation",
  "creationTimestamp",
  "deletionTimestamp",
  "deletionGracePeriodSeconds",
  "selfLink",
  "managedFields",
];

/** What the server or a tool wrote into an object that was exported from a cluster. */
const EXPORTED: Path[] = [
  ["status"],
  ...SERVER_METADATA.map((field) => ["metadata", field]),
  ["metadata", "labels", PART_OF],
  ["metadata", "annotations", LAST_APPLIED],
  ["metadata", "annotations", STACK_ANNOTATION],
  ["metadata", "annotations", "deployment.kubernetes.io/revision"],
  ["metadata", "annotations", "deprecated.daemonset.template.generation"],
];
const JOB_UID_LABELS = ["controller-uid", "batch.kubernetes.io/controller-uid"];
/** Maps of strings, in which kubectl's `key:` with no value means the empty string. */
const STRING_MAPS = new Set(["labels", "annotations", "data", "stringData", "matchLabels", "nodeSelector"]);

export interface Normalized {
  manifest: KubeObject;
  warnings: { message: string; path: Path }[];
  /** Maps a path in the normalized manifest back to the path that was written. */
  writtenPath(path: Path): Path;
}

/** Rewrites what is ordinary under `kubectl apply` but trips server-side apply. */
export function normalize(written: KubeObject): Normalized {
  const warnings: Normalized["warnings"] = [];
  const builtIn = isBuiltInGroup(groupOf(written.apiVersion));
  /** For each list that lost items, by its written path: the written index of each item that stayed. */
  const kept = new Map<string, number[]>();
  const path: (string | number)[] = [];

  function envItems(list: unknown[]): { item: unknown; index: number }[] {
    const { items, overridden } = withoutRepeats(list);
    for (const index of overridden) {
      const message = `env ${at(list, index, "name")} is set more than once; the last one wins`;
      warnings.push({ message, path: [...path, index] });
    }
    if (items.length < list.length)
      kept.set(
        formatPath(path),
        items.map(({ index }) => index),
      );
    return items;
  }

  function descend(step: string | number, value: unknown): unknown {
    path.push(step);
    const result = clean(value);
    path.pop();
    return result;
  }

  /** In a custom resource a null may have a meaning, which only its schema tells. */
  function nullAs(key: string): "" | null | undefined {
    if (builtIn) return STRING_MAPS.has(String(path.at(-1))) ? "" : undefined;
    return (path[0] ?? key) === "metadata" ? undefined : null;
  }

  // Returns the value itself if nothing in it changes, so that large manifests are not copied.
  function clean(value: unknown): unknown {
    const field = path.at(-1);
    if (Array.isArray(value)) {
      const isEnv = field === "env" && builtIn && /ontainers$/.test(String(path.at(-3)));
      const items = isEnv
        ? envItems(value).map(({ item, index }) => descend(index, item))
        : value.map((item, index) => descend(index, item));
      return items.length === value.length && items.every((item, index) => item === value[index]) ? value : items;
    }
    if (!isObject(value)) return value;
    let copy: JsonObject | undefined;
    for (const key in value) {
      const item = value[key];
      const cleaned = item === null ? nullAs(key) : typeof item === "object" ? descend(key, item) : item;
      if (cleaned === item && item !== undefined) continue;
      copy ??= { ...value };
      if (cleaned === undefined) delete copy[key];
      else setOwn(copy, key, cleaned);
    }
    return copy ?? value;
  }

  function asWritten(from: Path): Path {
    const result: (string | number)[] = [];
    for (const step of from)
      result.push(typeof step === "number" ? (kept.get(formatPath(result))?.[step] ?? step) : step);
    return result;
  }

  const manifest = foldStringData(dropExported(clean(written) as KubeObject));
  const secret = isSecretObject(manifest);
  return {
    manifest,
    warnings,
    writtenPath: (p) =>
      secret && p[0] === "data" && at(written, "stringData", ...p.slice(1)) !== undefined
        ? ["stringData", ...p.slice(1)]
        : asWritten(p),
  };
}

export function withoutExported(object: KubeObject): KubeObject {
  return EXPORTED.reduce((rest, path) => withValue(rest, path, undefined), object);
}

function dropExported(object: KubeObject): KubeObject {
  const paths: Path[] = [];
  if (object.kind === "Job" && object.metadata.uid && !at(object, "spec", "manualSelector")) {
    paths.push(["spec", "selector"]);
    for (const label of JOB_UID_LABELS)
      paths.push(["metadata", "labels", label], ["spec", "template", "metadata", "labels", label]);
  }
  return paths.reduce((rest, path) => withValue(rest, path, undefined), withoutExported(object));
}

/** The server does not track `stringData`, so a key dropped from it would stay for ever. */
function foldStringData(object: KubeObject): KubeObject {
  if (!isSecretObject(object) || !isObject(object.stringData)) return object;
  let folded = object;
  for (const [key, value] of Object.entries(object.stringData)) {
    // Anything but a string stays where it is, for the server to refuse.
    if (typeof value !== "string") continue;
    folded = withValue(folded, ["data", key], value === UNKNOWN ? value : Buffer.from(value).toString("base64"));
    folded = withValue(folded, ["stringData", key], undefined);
  }
  return Object.keys(folded.stringData as JsonObject).length > 0
    ? folded
    : withValue(folded, ["stringData"], undefined);
}
