import { KdeployError } from "./errors.js";
import { pluralOf, withoutShortName } from "./kind-names.js";
import type { KubeObject } from "./object.js";

/** What makes two objects the same one. The version is no part of it. */
export interface Identity {
  group: string;
  kind: string;
  /** Empty for a cluster-scoped object. */
  namespace: string;
  name: string;
}

/** The kinds that have left the group `extensions`, and where they went. */
const MOVED = new Map([
  ["Deployment", "apps"],
  ["DaemonSet", "apps"],
  ["ReplicaSet", "apps"],
  ["Ingress", "networking.k8s.io"],
  ["NetworkPolicy", "networking.k8s.io"],
]);

export function groupOf(apiVersion: string): string {
  return apiVersion.slice(0, Math.max(0, apiVersion.indexOf("/")));
}

export function canonicalGroup(group: string, kind: string): string {
  if (group === "extensions") return MOVED.get(kind) ?? group;
  return group === "events.k8s.io" && kind === "Event" ? "" : group;
}

/** `Deployment.apps`, or `Service` in the core group. */
export function groupKind(of: { kind: string } & ({ group: string } | { apiVersion: string })): string {
  const group = canonicalGroup("apiVersion" in of ? groupOf(of.apiVersion) : of.group, of.kind);
  return group ? `${of.kind}.${group}` : of.kind;
}

export function identityOf({ apiVersion, kind, metadata }: KubeObject): Identity {
  const group = canonicalGroup(groupOf(apiVersion), kind);
  return { group, kind, namespace: metadata.namespace ?? "", name: metadata.name };
}

/** `group/kind/namespace/name`: an identity as a map key. */
export function keyOf({ group, kind, namespace, name }: Identity): string {
  return `${group}/${kind}/${namespace}/${name}`;
}

export function parseKey(key: string): Identity {
  const [group = "", kind = "", namespace = "", ...name] = key.split("/");
  return { group, kind, namespace, name: name.join("/") };
}

/** `namespace/Kind/name` or `Kind/name`: how messages name an object, and a valid REF. */
export function refOf({ kind, namespace, name }: { kind: string; namespace?: string; name: string }): string {
  return namespace ? `${namespace}/${kind}/${name}` : `${kind}/${name}`;
}

/** The long form that `config.kubernetes.io/depends-on` takes. */
export function longRefOf({ group, kind, namespace, name }: Identity): string {
  return namespace ? `${group}/namespaces/${namespace}/${kind}/${name}` : `${group}/${kind}/${name}`;
}

export const keyFor = (object: KubeObject) => keyOf(identityOf(object));

export interface Ref {
  kind: string;
  name: string;
  group?: string;
  namespace?: string;
  /** The first of three parts: a namespaced object's namespace, or a cluster-scoped object's group. */
  scope?: string;
}

export function parseRef(text: string): Ref {
  const parts = text.trim().split("/");
  const [word = "", name] = parts.slice(-2);
  const kind = withoutShortName(word);
  if (kind && name) {
    if (parts.length === 2) return { kind, name };
    if (parts.length === 3) return { kind, name, scope: parts[0] };
    if (parts.length === 5 && parts[1] === "namespaces" && parts[2]) {
      return { kind, name, group: parts[0], namespace: parts[2] };
    }
  }
  throw new KdeployError({
    message: `"${text}" does not name an object`,
    hint: "Write Kind/name, namespace/Kind/name, GROUP/KIND/NAME or GROUP/namespaces/NS/KIND/NAME.",
  });
}

function glob(pattern: string, text: string): boolean {
  if (!pattern.includes("*")) return pattern === text;
  const pieces = pattern.split("*").map((piece) => piece.replace(/[^\w]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`).test(text);
}

type InRelease = Pick<Identity, "namespace" | "name">;

/** A chart's release as a REF sees it. No such object exists. */
export const releaseIdentity = ({ namespace, name }: InRelease): Identity => ({
  group: "",
  kind: "Release",
  namespace,
  name,
});

/** `Release/NAME` and `NAMESPACE/Release/NAME` name a chart's release. */
export function namesRelease(ref: Ref, release: InRelease | undefined): boolean {
  return release !== undefined && /^releases?$/i.test(ref.kind) && matchesRef(ref, releaseIdentity(release));
}

/**
 * Kinds match in any case, in the plural and with their group (`deployment.apps`); `*` matches any run of characters.
 * `release`: the one that the object is part of.
 */
export function matchesRef(ref: Ref, id: Identity, release?: InRelease): boolean {
  if (namesRelease(ref, release)) return true;
  if (!glob(ref.name, id.name)) return false;
  const kind = ref.kind.toLowerCase();
  const names = [id.kind.toLowerCase(), pluralOf(id.kind)].flatMap((name) => [name, `${name}.${id.group}`]);
  if (!glob(kind, id.kind.toLowerCase()) && !names.includes(kind)) return false;
  if (ref.scope !== undefined) return glob(ref.scope, id.namespace || id.group);
  if (ref.group !== undefined && canonicalGroup(ref.group, id.kind) !== id.group) return false;
  return ref.namespace === undefined || glob(ref.namespace, id.namespace);
}

/** The one candidate that a REF names. Among several, the one in `namespace` wins; otherwise that is an error. */
export function findRef<T extends { id: Identity }>(text: string, among: T[], namespace?: string): T | undefined {
  const ref = parseRef(text);
  const all = among.filter((candidate) => matchesRef(ref, candidate.id));
  const near = all.filter((candidate) => candidate.id.namespace === namespace);
  const found = near.length > 0 ? near : all;
  if (found.length <= 1) return found[0];
  throw new KdeployError({
    message: `${text} names ${found.length} objects`,
    hint: `Write one of: ${found
      .slice(0, 5)
      .map((candidate) => longRefOf(candidate.id))
      .join(", ")}.`,
  });
}
