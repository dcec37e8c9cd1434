import { deepEqual, isObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, mapAt, type Path, textAt, withValue } from "../resource/path.js";
import { ALL_KEYS, type ConfigUse, configUsesOf, isJob, rollingTemplates } from "../resource/pods.js";
import { sameItemIn } from "./list-keys.js";

// How changed config reaches pods. A ConfigMap or Secret gets a new revision in the same write that changes its content,
// and its consumers' pod templates name the revisions they started with. Both halves live in the cluster, so a run that
// is killed between them is finished by the next. A revision is no digest: it says nothing of a Secret's content.
// By default only the keys that running pods have read at their start get a revision, each its own. So a Deployment that
// takes `LOG` from a ConfigMap rolls when `LOG` changes, and not for any other key. Until then nothing is annotated.
// Under `restart-consumers: "true"` the whole content has one revision, which every consumer names.
// `--rerun` restarts a workload in the same way: among the revisions, its pod templates count the reruns.

export const CONTENT_REVISION = "kdeploy.dev/content-revision";
export const KEY_REVISIONS = "kdeploy.dev/key-revisions";
export const RESTARTED_FOR = "kdeploy.dev/restarted-for";
const RERUNS = "rerun";
const ON_KEYS: Path = ["metadata", "annotations", KEY_REVISIONS];
const ON_CONFIG: Path = ["metadata", "annotations", CONTENT_REVISION];
const ON_TEMPLATE: Path = ["metadata", "annotations", RESTARTED_FOR];

export function sameContent(a: KubeObject, b: KubeObject): boolean {
  return deepEqual(a.data ?? {}, b.data ?? {}) && deepEqual(a.binaryData ?? {}, b.binaryData ?? {});
}

export function revisionOf(config: KubeObject | undefined): string | undefined {
  return textAt(config, ...ON_CONFIG);
}

/** The revision that follows an object as it is, or as it was before it was deleted. */
export function nextRevision({ uid = "", resourceVersion = "0" }: { uid?: string; resourceVersion?: string }): string {
  return `${uid.slice(0, 8)}-${resourceVersion}`;
}

export function withRevision(config: KubeObject, revision: string | undefined): KubeObject {
  return withValue(config, ON_CONFIG, revision);
}

const pairsIn = (text: string | undefined) =>
  new Map((text?.split(" ") ?? []).map((pair) => pair.split("=") as [string, string]));

const textOf = (pairs: Iterable<[string, string]>) =>
  [...pairs]
    .map((pair) => pair.join("="))
    .sort()
    .join(" ") || undefined;

/** The revisions of some keys, as one text. Undefined if none of them has changed under a running consumer. */
export function revisionOfKeys(config: KubeObject | undefined, keys: string[]): string | undefined {
  const revisions = pairsIn(textAt(config, ...ON_KEYS));
  return [...new Set(keys.flatMap((key) => revisions.get(key) ?? []))].sort().join("+") || undefined;
}

/** `next` is what the write leaves of the content. Without `live`, the config is created, and each key counts as changed. */
export function withKeyRevisions(
  body: KubeObject,
  { live, next, watched, revision }: { live?: KubeObject; next: KubeObject; watched: string[]; revision: string },
): KubeObject {
  const before = textAt(live, ...ON_KEYS);
  if (live && sameContent(live, next)) return withValue(body, ON_KEYS, before);
  const valueIn = (config: KubeObject | undefined, key: string) =>
    at(config, "data", key) ?? at(config, "binaryData", key);
  const changes = (key: string) => !live || key === ALL_KEYS || valueIn(live, key) !== valueIn(next, key);
  const pairs = watched.flatMap((key): [string, string][] => {
    const own = changes(key) ? revision : pairsIn(before).get(key);
    return own ? [[key, own]] : [];
  });
  return withValue(body, ON_KEYS, textOf(pairs));
}

/** The keys of which a pod sees no later change. A Job that has ended sees none at all. */
export function keysReadOnce(workload: KubeObject, use: ConfigUse): string[] {
  if (!isJob(workload)) return use.readAtStart;
  return use.how === "pull" ? [] : use.keys.length > 0 ? use.keys : [ALL_KEYS];
}

/** Where a workload has the pod templates that name revisions. */
export const restartedTemplates = (workload: KubeObject): Path[] =>
  isJob(workload) ? [["spec", "template"]] : rollingTemplates(workload);

/** The count that restarts a workload once more. */
export function nextRerun(live: KubeObject | undefined): number {
  const counts = (live ? rollingTemplates(live) : []).map(
    (template) => Number(pairsIn(textAt(live, ...template, ...ON_TEMPLATE)).get(RERUNS)) || 0,
  );
  return Math.max(0, ...counts) + 1;
}

/** Whether a custom resource's schema has room for a field. The pod templates of some CRDs have no annotations. */
function admits(schema: unknown, [step, ...rest]: Path): boolean {
  if (step === undefined || !isObject(schema)) return true;
  const inner =
    typeof step === "number" ? schema.items : (at(schema, "properties", step) ?? schema.additionalProperties);
  return inner ? admits(inner, rest) : schema["x-kubernetes-preserve-unknown-fields"] === true;
}

/**
 * Writes revisions, by `Kind/name`, into the pod templates that use that config. Those that a template already names
 * stay, or dropping one would roll it.
 */
export function withConsumedRevisions(
  workload: KubeObject,
  live: KubeObject | undefined,
  { revisions, rerun, schema }: { revisions: Map<string, string>; rerun?: string; schema?: unknown },
): KubeObject {
  return restartedTemplates(workload).reduce((body, template) => {
    const path = [...template, ...ON_TEMPLATE];
    const used = revisions.size > 0 ? configUsesOf(mapAt(workload, ...template)) : [];
    const own = [...revisions].filter(([config]) => used.some(({ kind, name }) => config === `${kind}/${name}`));
    if (rerun) own.push([RERUNS, rerun]);
    const all = textOf(new Map([...pairsIn(textAt(live, ...sameItemIn(live, workload, path))), ...own]));
    return all && admits(schema, path) ? withValue(body, path, all) : body;
  }, workload);
}
