// The API server warns of a deprecated version on reads too. So the lists that each preview makes anyway tell of it,
// also when no object changes and no dry run is made.

import { groupKind } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, textAt } from "../../resource/path.js";
import type { PlanContext } from "./context.js";

/** A CRD that this run adds or changes has yet to tell the server. */
function declaredBy(crd: KubeObject | undefined, { apiVersion, kind }: KubeObject): string[] {
  return objectsAt(crd, "spec", "versions")
    .filter(({ name, deprecated }) => deprecated === true && apiVersion.endsWith(`/${name}`))
    .map((version) => textAt(version, "deprecationWarning") ?? `${apiVersion} ${kind} is deprecated`);
}

/** Gives the function that finds the warnings which hold for all objects of a manifest's version and kind. */
export function deprecationFinder({ liveObjects, objects }: PlanContext): (manifest: KubeObject) => string[] {
  const crds = new Map(objects.map(({ manifest }) => [definedKind(manifest), manifest]));
  const found = new Map<string, string[]>();
  return (manifest) =>
    getOrCreate(found, `${manifest.apiVersion} ${manifest.kind}`, () => {
      const { warnings = [] } =
        liveObjects.listings.find(({ api }) => api.apiVersion === manifest.apiVersion && api.kind === manifest.kind) ??
        {};
      if (warnings.length > 0) return warnings;
      return declaredBy(crds.get(groupKind(manifest)), manifest);
    });
}
