import { groupKind } from "../resource/identity.js";
import { deepEqual } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { type Path, textAt, withValue } from "../resource/path.js";

// restart-consumers. A ConfigMap or Secret gets a new revision in the same write that changes its content, and its
// consumers' pod templates name the revisions they started with. Both halves live in the cluster, so a run that is
// killed between them is finished by the next. A revision is no digest: it says nothing of a Secret's content.

export const CONTENT_REVISION = "kdeploy.dev/content-revision";
const ON_CONFIG: Path = ["metadata", "annotations", CONTENT_REVISION];
const ON_CONSUMER: Path = ["spec", "template", "metadata", "annotations", "kdeploy.dev/restarted-for"];

export function isConfig(object: { apiVersion: string; kind: string }): boolean {
  return ["ConfigMap", "Secret"].includes(groupKind(object));
}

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

/** Writes revisions, by `Kind/name`, into a workload. Those it already names stay, or dropping one would roll it. */
export function withConsumedRevisions(
  workload: KubeObject,
  live: KubeObject | undefined,
  revisions: Map<string, string>,
): KubeObject {
  const pairs = (textAt(live, ...ON_CONSUMER)?.split(" ") ?? []).map((pair) => pair.split("=") as [string, string]);
  const all = [...new Map([...pairs, ...revisions])].map((pair) => pair.join("=")).sort();
  return all.length > 0 ? withValue(workload, ON_CONSUMER, all.join(" ")) : workload;
}
