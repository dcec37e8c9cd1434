import type { ApiKind, Discovery } from "../../cluster/discovery.js";
import { groupKind, groupOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import { objectsAt, textAt } from "../../resource/path.js";
import type { ResolvedResource } from "../../resource/resource.js";

export interface KindOf {
  api: ApiKind;
  /** The CRD or APIService in the stack that provides it. */
  provider?: ResolvedResource;
  served: boolean;
}

/** Gives the function that finds an object's kind: among those served, or those that this run is going to add. */
export function kindFinder(
  discovery: Discovery,
  objects: ResolvedResource[],
): (object: ResolvedResource) => KindOf | undefined {
  const providers = new Map<string | undefined, ResolvedResource>();
  for (const object of objects) {
    const { manifest } = object;
    const aggregates = groupKind(manifest) === "APIService.apiregistration.k8s.io";
    providers.set(
      aggregates
        ? `${textAt(manifest, "spec", "group")}/${textAt(manifest, "spec", "version")}`
        : definedKind(manifest),
      object,
    );
  }
  return ({ id, manifest: { apiVersion, kind } }) => {
    const crd = providers.get(groupKind(id));
    const provider = crd ?? providers.get(apiVersion);
    const version = apiVersion.slice(groupOf(apiVersion).length + 1);
    if (crd && !objectsAt(crd.manifest, "spec", "versions").some(({ name, served }) => name === version && served))
      return undefined;
    const api = discovery.find(apiVersion, kind);
    if (api || !provider) return api && { api, provider, served: true };
    // An aggregated API tells its plurals only once it runs; the apply looks again.
    const plural = textAt(crd?.manifest, "spec", "names", "plural") ?? "";
    return { api: { apiVersion, kind, plural, namespaced: id.namespace !== "" }, provider, served: false };
  };
}
