// Helm's record of a release: one Secret for each revision, which holds the release as gzipped JSON in base64.
import type { JsonObject } from "./json.js";
import type { KubeObject } from "./object.js";
import { withValue } from "./path.js";
import { hookEvents, hookPolicies, hookWeight, type ReleaseRecord } from "./release.js";
import type { Resource } from "./resource.js";
import { dumpYaml } from "./yaml-dump.js";

export const RELEASE_NAME = "meta.helm.sh/release-name";
export const RELEASE_NAMESPACE = "meta.helm.sh/release-namespace";
export const MANAGED_BY = "app.kubernetes.io/managed-by";

export type ReleaseName = Pick<ReleaseRecord, "name" | "namespace">;

/** How options and marks name a release. */
export const releaseId = ({ namespace, name }: ReleaseName) => `${namespace}/${name}`;

/** The release that an object's annotations name. */
export function releaseOf({ metadata: { annotations = {} } }: KubeObject): string | undefined {
  const name = annotations[RELEASE_NAME];
  return name && releaseId({ name, namespace: annotations[RELEASE_NAMESPACE] ?? "" });
}

/** The object with the label and the annotations by which Helm knows it as a release's. */
export function withHelmMarks(object: KubeObject, release: string): KubeObject {
  const [namespace, name] = release.split("/");
  const annotations = { ...object.metadata.annotations, [RELEASE_NAME]: name, [RELEASE_NAMESPACE]: namespace };
  return withValue(
    withValue(object, ["metadata", "annotations"], annotations),
    ["metadata", "labels", MANAGED_BY],
    "Helm",
  );
}

/** A hook, as the record lists it. `token` completes a name that the stack would generate. */
export function hookEntry({ manifest, source }: Resource, token: string): JsonObject {
  const name = manifest.metadata.name || `${manifest.metadata.generateName}${token.slice(0, 5)}`;
  return {
    name,
    kind: manifest.kind,
    path: source.file,
    manifest: dumpYaml({ ...manifest, metadata: { ...manifest.metadata, name, generateName: undefined } }),
    events: hookEvents(manifest).map((event) => event.replace("test-success", "test")),
    weight: hookWeight(manifest),
    delete_policies: hookPolicies(manifest),
  };
}

/** What the labels of one Secret say. */
export interface HelmRevision extends ReleaseName {
  version: number;
  status: string;
  /** `namespace/stack`, if kdeploy wrote it. */
  stack?: string;
  /** As `ReleaseSecrets` has it. */
  digest?: string;
}

/** Reads a cluster's records. */
export interface HelmRecords {
  /** The oldest first; with no name, those of the whole namespace. Undefined if the account may not list them. */
  revisions(release: { name?: string; namespace: string }): Promise<HelmRevision[] | undefined>;
  /** Undefined if the record has gone or is damaged. */
  read(revision: HelmRevision): Promise<JsonObject | undefined>;
}

// Labels, since `helm test` writes the Secret anew and keeps nothing else. `helm upgrade` copies them to the next
// revision, so they name the revision that they are about.
const [STACK, NAMESPACE, REVISION, DIGEST] = ["stack", "stack-namespace", "revision", "digest"].map(
  (name) => `kdeploy.dev/${name}`,
) as [string, string, string, string];

export function labelsOf({ name, version, status, stack = "", digest = "" }: HelmRevision): Record<string, string> {
  const [namespace = "", stackName = ""] = stack.split("/");
  const own = { [STACK]: stackName, [NAMESPACE]: namespace, [REVISION]: String(version), [DIGEST]: digest };
  return { ...(stack && own), owner: "helm", name, status, version: String(version) };
}

/** Undefined for an object that is no record of Helm's. */
export function revisionIn({ metadata: { labels = {}, namespace = "" } }: KubeObject): HelmRevision | undefined {
  const { owner, name, version, status = "" } = labels;
  if (owner !== "helm" || !name || !version) return undefined;
  const own = labels[REVISION] === version && {
    stack: `${labels[NAMESPACE]}/${labels[STACK]}`,
    digest: labels[DIGEST],
  };
  return { name, namespace, version: Number(version), status, ...own };
}

/** The last revision, if Helm or another stack has made it and this stack has not taken the release over since. */
export function othersRevision(
  revisions: HelmRevision[] | undefined,
  stack: string,
  record: ReleaseRecord | undefined,
): HelmRevision | undefined {
  const last = revisions?.at(-1);
  if (!last || last.stack === stack || last.status === "uninstalled") return undefined;
  // Under format 2, a take-over left Helm's record as it was.
  const takenAt = record?.chart || last.stack ? record?.takenAt : record?.latest;
  return last.version > (takenAt ?? 0) ? last : undefined;
}
