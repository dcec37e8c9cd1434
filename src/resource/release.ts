// What loading a chart tells the engine about its release, and what the state remembers of a release.
import type { Source } from "./errors.js";
import { groupKind } from "./identity.js";
import type { SetImages } from "./images.js";
import { isObject, type JsonObject } from "./json.js";
import type { KubeObject } from "./object.js";
import type { ResourceOptions } from "./options.js";
import { formatPath, objectsAt, type Path, textAt } from "./path.js";

export type ReleaseEvent = "install" | "upgrade";
export type HookPhase = "pre" | "post";

/** A hook that is no object of the stack: a delete or rollback hook, or one whose name another object has. */
export interface DetachedHook {
  manifest: KubeObject;
  /** Its template. */
  file: string;
}

/** What a `helm.v3.Release` asks beyond its chart and its values. */
export interface ReleaseSettings {
  /**
   * The release that Helm's library has installed under this name is taken over with no flag. `always`: the name is
   * automatic or imported. `pulumi`: only if that release is evidently the program's own.
   */
  adopts?: "always" | "pulumi";
  /** Set if it has the `import` option. */
  importedAt?: Source;
  /** As Helm's flags of these names. */
  takeOwnership?: boolean;
  lint?: boolean;
  renderSubchartNotes?: boolean;
  description?: string;
  maxHistory?: number;
}

/** One release, as one run deploys it. */
export interface Release {
  /** The key of its record among the stored values. */
  key: string;
  name: string;
  namespace: string;
  /** `namespace/name`, if Helm is to know it. */
  id?: string;
  /** Set if this run installs or upgrades the release. */
  event?: ReleaseEvent;
  /** NOTES.txt, masked. */
  notes?: string;
  /** Set if Helm's record is to be written: the release as Helm stores it, but for its manifest and its status. */
  helm?: JsonObject;
  /** The objects of Helm's that it takes with no flag: those of this very release, or of any. */
  takes?: "own" | "any";
  settings?: ReleaseSettings;
  /** This run's detached hooks. Each runs after `position` of the hooks that are objects of the stack. */
  detached: (DetachedHook & { phase: HookPhase; position: number })[];
}

/** An object's part in a release. */
export interface ReleasePart {
  release: Release;
  /**
   * `ground` is applied before the hooks, and `body` between the pre and the post hooks. `idle` has done its work:
   * the object stays in the stack if it is there, and is never written.
   */
  stage: "ground" | HookPhase | "body" | "idle";
  /** A hook's place in its phase. */
  position?: number;
  /** The values that another rendering would make up differently. */
  generated?: Path[];
  /** By path, each of those with stand-ins for its random parts. A saved plan vouches for that. */
  recipes?: Record<string, unknown>;
  /** The generated values that are made anew, and take a random string with them that could not be found again. */
  loses?: Path[];
  /** It is from `crds/`. */
  crd?: true;
}

/** Enough to tell whether an object is rendered as before, and nothing that helps to guess a secret. */
export interface ObjectDigest {
  digest: string;
  /** The values that the digest leaves out. */
  hidden?: Path[];
}

export interface RecordedObject extends ObjectDigest {
  /** The values that `lookup` took from a Secret. */
  lookedUp?: Path[];
  /** The name that the chart made up for it. */
  name?: string;
}

/**
 * What Helm's record cannot say: what a run still owes, and what an account that reads no Secrets needs for a preview.
 * Stored under `chart/NAMESPACE/NAME`. Its secret values are under the same key with `/secrets` added.
 */
export interface ReleaseRecord {
  name: string;
  namespace: string;
  /** `.Release.Revision` in the deployed rendering. */
  revision: number;
  /** The number of its revision in Helm's record. A rollback or a second try at an install raises only this. */
  latest: number;
  /** The last revision that Helm or another stack had made when this stack took the release over. */
  takenAt?: number;
  /** Whose hooks belong to this revision. */
  event: ReleaseEvent;
  /**
   * `pending` until every object has been applied and every hook has succeeded. `deleting` once the pre-delete hooks
   * have succeeded. Format 2 has `deleted` for a later stage of that.
   */
  status: "pending" | "deployed" | "deleting" | "deleted";
  /** Differs for each change of the release. Hook Jobs carry it, so that a change replaces them. */
  token: string;
  /** Deployed under format 1 or by Pulumi, and not changed since. */
  migrated?: true;
  /** Absent in format 2. */
  chart?: { name?: string; version?: string; appVersion?: string };
  /** By key; a hook's key starts with `hook:`. */
  objects: Record<string, RecordedObject>;
  /** The same for the canonical rendering, where that differs. */
  blind?: Record<string, ObjectDigest>;
  /** The keys of hook objects that the chart no longer renders. Helm leaves them, and pods may need them. */
  leftovers?: string[];
  /** The keys of what is in `crds/`. */
  crds?: string[];
  /** The delete and rollback hooks, with their secret values masked. */
  hooks?: DetachedHook[];
  /** What `--image` has set in its hooks. A hook that its policy has deleted has no entry to keep that in. */
  images?: SetImages;
}

/** A generated value, and how it is made up. */
export interface ValueOutline {
  /** As the chart has it, before a program's transformations. */
  value?: unknown;
  /** The texts before, between and after the made-up parts. */
  fixed: string[];
  /** What stand-ins give for the parts that are derived from a random value, and so shows what else went into them. */
  derived: string[];
}

export interface ReleaseSecrets {
  /** A digest of the templates and the values, a dot, and a digest of the canonical rendering. */
  digest?: string;
  /** By key and path. */
  outlines?: Record<string, Record<string, ValueOutline>>;
  /** The record's hooks that hold secret values, unmasked. */
  hooks: DetachedHook[];
}

type Stored = Record<string, { value: unknown }> | undefined;

export const recordKey = (namespace: string, name: string) => `chart/${namespace}/${name}`;
/** For a chart that `-f` names: the values that the user gave, and the paths of the secret ones. */
export const valuesKey = (key: string) => `${key}/values`;
export const secretsKey = (key: string) => `${key}/secrets`;

/** The release that a stored value belongs to. */
export function releaseInKey(key: string): Pick<Release, "namespace" | "name"> | undefined {
  const [, namespace, name] = /^chart\/([^/]*)\/([^/+]+)/.exec(key) ?? [];
  return namespace === undefined || !name ? undefined : { namespace, name };
}

/** The release whose marks an object carries. */
export const markedRelease = (options: ResourceOptions | undefined) => releaseInKey(`chart/${options?.helmRelease}`);

/** The releases of a stack, by the keys of their records. */
export function recordsIn(stored: Stored): Map<string, ReleaseRecord> {
  const records = Object.entries(stored ?? {}).filter(([key]) => /^chart\/[^/]*\/[^/]+$/.test(key));
  return new Map(records.map(([key, { value }]) => [key, value as ReleaseRecord]));
}

/** A second chart with the same release name has a `+` in its key. Helm has no room for it. */
export const isKnownToHelm = (key: string) => !key.includes("+");
export const helmReleasesIn = (stored: Stored) => [...recordsIn(stored)].filter(([key]) => isKnownToHelm(key));

/** The keys of what the releases have in `crds/`. */
export const crdsOf = (stored: Stored) => new Set([...recordsIn(stored).values()].flatMap(({ crds = [] }) => crds));

/** Undefined where the state is read without its secret values. */
export function secretsIn(stored: Stored, key: string): ReleaseSecrets | undefined {
  const value: unknown = stored?.[secretsKey(key)]?.value;
  return isObject(value) ? (value as unknown as ReleaseSecrets) : undefined;
}

/** Where a hook Job carries its release's token. */
export const TOKEN_PATH = ["spec", "template", "metadata", "annotations", "kdeploy.dev/release-digest"];
/** A hook Pod carries the token in its environment, since its annotations can change without a new Pod. */
export const TOKEN_VARIABLE = "KDEPLOY_RELEASE_DIGEST";
export const ENV_PATH = ["spec", "containers", 0, "env"];

export function tokenOf(manifest: KubeObject): string | undefined {
  const variable = objectsAt(manifest, ...ENV_PATH).find(({ name }) => name === TOKEN_VARIABLE);
  return textAt(manifest, ...TOKEN_PATH) ?? textAt(variable, "value");
}

/** Formats 1 and 2 kept a release's last event in a ConfigMap of the stack. It is kdeploy's own, so it goes with no step. */
export const MARKER_PREFIX = "kdeploy-release-";
export const isMarker = ({ kind, metadata }: KubeObject) =>
  kind === "ConfigMap" && metadata.name.startsWith(MARKER_PREFIX);

/** Names the stack that made a CRD of `crds/`, once the CRD has left that stack. */
export const MADE_BY_ANNOTATION = "kdeploy.dev/made-by";

/** A Secret's `stringData` is sent, and so compared, as `data`. */
export const sentPath = (path: Path) => formatPath(path[0] === "stringData" ? ["data", ...path.slice(1)] : path);

function words(manifest: KubeObject, annotation: string): string[] {
  return (textAt(manifest, "metadata", "annotations", annotation) ?? "").toLowerCase().match(/[^\s,]+/g) ?? [];
}

/** Such as `pre-install`. None for an ordinary object. */
export const hookEvents = (manifest: KubeObject) => words(manifest, "helm.sh/hook");

export const hookPolicies = (manifest: KubeObject) => words(manifest, "helm.sh/hook-delete-policy");
export const hookWeight = (manifest: KubeObject) =>
  Number.parseInt(words(manifest, "helm.sh/hook-weight")[0] ?? "", 10) || 0;

/** Helm never deletes a CRD, whatever its policy. */
export function deletesHook(manifest: KubeObject, policy: "hook-succeeded" | "hook-failed"): boolean {
  return manifest.kind !== "CustomResourceDefinition" && hookPolicies(manifest).includes(policy);
}

/** A Job or a Pod: what Helm waits for when it is a hook. */
export const runsToEnd = (manifest: KubeObject) => ["Job.batch", "Pod"].includes(groupKind(manifest));

export const POD_SUCCEEDED = "jsonpath={.status.phase}=Succeeded";

/** The hooks of one event in the order in which they run: by weight, then what a Job may need, then by name. */
export function hooksOf<T extends { manifest: KubeObject }>(objects: T[], event: string): T[] {
  const name = ({ manifest: { metadata } }: T) => metadata.name || (metadata.generateName ?? "");
  return objects
    .filter(({ manifest }) => hookEvents(manifest).includes(event))
    .sort(
      (a, b) =>
        hookWeight(a.manifest) - hookWeight(b.manifest) ||
        Number(runsToEnd(a.manifest)) - Number(runsToEnd(b.manifest)) ||
        Number(name(a) > name(b)) - Number(name(a) < name(b)),
    );
}

/** The name of a hook's Job in the journal. `release` is the key of the release's record. */
export const hookSubject = (event: string, release: string, key: string) => `${event} ${release} ${key}`;

/** The journal's entries for a release's pre-delete Jobs, each with the Job's key. */
export function preDeleteJobs<T>(once: Record<string, T> | undefined, release: string): [string, T][] {
  const prefix = hookSubject("pre-delete", release, "");
  return Object.entries(once ?? {}).flatMap(([subject, entry]) =>
    subject.startsWith(prefix) ? [[subject.slice(prefix.length), entry]] : [],
  );
}

/** Whether a deletion that was stopped has run a pre-delete hook of the release, or has deleted an object of it. */
export function isDismantled(
  once: Record<string, { done?: true }> | undefined,
  key: string,
  { status, hooks = [] }: ReleaseRecord,
  hasLostObject: boolean,
): boolean {
  if (preDeleteJobs(once, key).some(([, { done }]) => done)) return true;
  return status.startsWith("delet") && (hooksOf(hooks, "pre-delete").length > 0 || hasLostObject);
}
