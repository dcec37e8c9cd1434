// kubectl applies a folder in the order of its file names. A name follows from the object's identity alone, so that
// adding an object renames no other.
import { createHash } from "node:crypto";
import type { Node } from "../graph/node.js";
import { groupKind } from "../resource/identity.js";
import { CRD, isBuiltInGroup } from "../resource/kinds.js";
import { podTemplateOf } from "../resource/pods.js";

export const FOLDERS = ["0-crd", "1-manifest"] as const;

/** What every path looks like. It has one case only, so no two are the same file on macOS or Windows. */
export const RENDERED_PATH = /^(0-crd|1-manifest)\/\d-[a-z\d._+-]+\.yaml$/;

const MAX_STEM = 150;

export function shortHash(text: string): string {
  // UTF-8 would make all lone surrogates one character.
  return createHash("sha256").update(text, "utf16le").digest("hex").slice(0, 10);
}

function rankOf({ id: { group, kind }, manifest }: Pick<Node, "id" | "manifest">): number {
  if (!isBuiltInGroup(group)) return 4;
  if (kind === "Namespace" || kind === "CustomResourceDefinition") return 0;
  // Last, since a webhook that is not up yet refuses whatever comes after it.
  if (group === "admissionregistration.k8s.io" || kind === "APIService") return 5;
  if (/^(ServiceAccount|ResourceQuota|LimitRange|Role|ClusterRole)$|Class$/.test(kind)) return 1;
  return podTemplateOf(manifest) ? 3 : 2;
}

type Named = Pick<Node, "id" | "key" | "manifest">;

function pathOf(node: Named, distinguish: boolean): string {
  const { id, key } = node;
  const isCrd = groupKind(id) === CRD;
  const kind = isBuiltInGroup(id.group) ? id.kind : groupKind(id);
  const parts = [...(isCrd ? [] : [kind.toLowerCase()]), ...(id.namespace ? [id.namespace] : []), id.name];
  const safe = parts.map((part) => part.toLowerCase().replace(/[^a-z\d.-]/g, "-"));
  const stem = safe.join("_").slice(0, MAX_STEM);
  const suffix = distinguish || stem !== parts.join("_") || parts.join("").includes("_") ? `+${shortHash(key)}` : "";
  return `${FOLDERS[isCrd ? 0 : 1]}/${rankOf(node)}-${stem}${suffix}.yaml`;
}

/** Under `up` a file has the name that Pulumi gives it, so that a folder which Pulumi has kept is kept on in place. */
function pulumiPathOf({ id, key, manifest }: Named, distinguish: boolean): string {
  const name = [manifest.apiVersion.replace("/", "_"), id.kind.toLowerCase(), id.namespace || "default", id.name].join(
    "-",
  );
  const stem = name.replace(/[^\w.:@-]/g, "_").slice(0, 230);
  return `${FOLDERS[groupKind(id) === CRD ? 0 : 1]}/${stem}${distinguish || stem !== name ? `+${shortHash(key)}` : ""}.yaml`;
}

/** How the path of such a file ends. */
export const PULUMI_PATH = /\/(0-crd|1-manifest)\/[\w.:@+-]+\.yaml$/;

/** The objects by their paths within the folder, in the order in which to apply them. */
export function byPath<T extends Named>(objects: T[], name = pathOf): [string, T][] {
  const plain = objects.map((object): [string, T] => [name(object, false), object]);
  const counts = new Map<string, number>();
  for (const [path] of plain) counts.set(path.toLowerCase(), (counts.get(path.toLowerCase()) ?? 0) + 1);
  return plain
    .map(([path, object]): [string, T] => [counts.get(path.toLowerCase()) === 1 ? path : name(object, true), object])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

export const byPulumiPath = <T extends Named>(objects: T[]) => byPath(objects, pulumiPathOf);
