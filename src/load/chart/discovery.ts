// The discovery documents from which Helm builds `.Capabilities`, and finds the URL for a `lookup`.
import { groupOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, textAt } from "../../resource/path.js";

export interface Kind {
  apiVersion: string;
  kind: string;
  plural: string;
  namespaced: boolean;
  /** By a subresource's name, its kind, such as Scale. */
  subresources?: Record<string, string>;
}

export interface Apis {
  kubeVersion: string;
  kinds: Kind[];
  /** Versions that are served, though none of their kinds is known. */
  versions: string[];
}

export function kindsDefinedBy(crd: KubeObject): Kind[] {
  if (!definedKind(crd)) return [];
  const text = (...path: string[]) => textAt(crd, "spec", ...path) ?? "";
  return objectsAt(crd, "spec", "versions")
    .filter(({ served }) => served)
    .map(({ name }) => ({
      apiVersion: `${text("group")}/${name}`,
      kind: text("names", "kind"),
      plural: text("names", "plural"),
      namespaced: text("scope") !== "Cluster",
    }));
}

/** Adds entries as Helm's `--api-versions` takes them: `group/version` or `group/version/Kind`. */
export function withApiVersions(apis: Apis, entries: string[]): Apis {
  const [kinds, versions] = [[...apis.kinds], [...apis.versions]];
  for (const entry of entries) {
    const [, apiVersion, kind] = /^(.+)\/([A-Z]\w*)$/.exec(entry) ?? [];
    if (apiVersion && kind) kinds.push({ apiVersion, kind, plural: `${kind.toLowerCase()}s`, namespaced: true });
    else versions.push(entry);
  }
  return { ...apis, kinds, versions };
}

/** Undefined for a path that is not one of discovery's. */
export function discoveryDocument(path: string, { kubeVersion, kinds, versions }: Apis): unknown {
  if (path === "/version") {
    const [, major = "", minor = ""] = /(\d+)\.(\d+)/.exec(kubeVersion) ?? [];
    return { gitVersion: kubeVersion, major, minor };
  }
  const served = [...new Set([...kinds.map(({ apiVersion }) => apiVersion), ...versions])];
  const versionOf = (apiVersion: string) => apiVersion.slice(apiVersion.indexOf("/") + 1);
  const resourcesOf = (apiVersion: string) => [
    // Where a kind is listed twice, the cluster's own entry comes first and wins.
    ...new Map(
      kinds
        .filter((api) => api.apiVersion === apiVersion)
        .reverse()
        .map((api) => [api.kind, api]),
    ).values(),
  ];
  if (path === "/api" || path === "/apis") {
    const groups = [...new Set(served.map(groupOf))].filter((group) => (group === "") === (path === "/api"));
    const items = groups.map((group) => ({
      metadata: { name: group },
      versions: served
        .filter((apiVersion) => groupOf(apiVersion) === group)
        .map((apiVersion) => ({
          version: versionOf(apiVersion),
          resources: resourcesOf(apiVersion).map(({ kind, plural, namespaced, subresources = {} }) => ({
            resource: plural,
            responseKind: { group, version: versionOf(apiVersion), kind },
            scope: namespaced ? "Namespaced" : "Cluster",
            subresources: Object.entries(subresources).map(([subresource, kind]) => ({
              subresource,
              responseKind: { kind },
            })),
          })),
        })),
    }));
    return { kind: "APIGroupDiscoveryList", items };
  }
  const groupVersion = served.find((apiVersion) => path === `/${groupOf(apiVersion) ? "apis" : "api"}/${apiVersion}`);
  if (!groupVersion) return undefined;
  const resources = resourcesOf(groupVersion).map(({ plural, kind, namespaced }) => ({
    name: plural,
    kind,
    namespaced,
  }));
  return { kind: "APIResourceList", apiVersion: "v1", groupVersion, resources };
}
