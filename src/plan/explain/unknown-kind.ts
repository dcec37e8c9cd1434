import { nearest } from "../../resource/hints.js";
import { groupOf } from "../../resource/identity.js";
import { isBuiltInGroup } from "../../resource/kinds.js";
import type { Finding } from "./finding.js";

interface Kind {
  apiVersion: string;
  kind: string;
}

const REMOVED: Record<string, string> = {
  PodSecurityPolicy: "Kubernetes 1.25 removed it. Use Pod Security admission labels on the Namespace.",
};

/** Why a cluster has no such kind. `served` has each group's preferred version first. */
export function unknownKindFinding(
  { apiVersion, kind }: Kind,
  served: (Kind & { plural: string })[],
  broken: string[],
): Finding {
  const group = groupOf(apiVersion);
  if (broken.includes(apiVersion)) {
    const hint = `See why with: kubectl describe apiservice ${apiVersion.split("/").reverse().join(".")}`;
    return { path: ["apiVersion"], message: `the server behind ${apiVersion} does not answer`, hint };
  }
  const inGroup = served.filter((api) => groupOf(api.apiVersion) === group);
  const groups = new Set(served.map((api) => groupOf(api.apiVersion)));
  // Many operators define a kind such as Certificate or Service, so another group counts only as a slip of this one.
  const own = (name: string) => isBuiltInGroup(name) || !name.includes(".");
  const related = served.filter((api) =>
    own(group) ? own(groupOf(api.apiVersion)) : groupOf(api.apiVersion) === nearest(group, groups),
  );
  const elsewhere = [...inGroup, ...related].find((api) => api.kind === kind);
  if (elsewhere) {
    const hint = `Use apiVersion: ${elsewhere.apiVersion}. Its fields may differ.`;
    return { path: ["apiVersion"], message: `this cluster does not serve ${kind} as ${apiVersion}`, hint };
  }
  const message = `this cluster has no kind ${kind} in ${apiVersion}`;
  if (Object.hasOwn(REMOVED, kind)) return { path: ["kind"], message, hint: REMOVED[kind] };
  for (const candidates of [inGroup, related]) {
    const name = nearest(
      kind,
      candidates.map((api) => api.kind),
    );
    const meant = candidates.find((api) => api.kind === name || api.plural === kind.toLowerCase());
    if (!meant) continue;
    const version = served.some((api) => api.kind === meant.kind && api.apiVersion === apiVersion)
      ? ""
      : `, with apiVersion: ${meant.apiVersion}`;
    return { path: ["kind"], message, hint: `Did you mean ${meant.kind}${version}?` };
  }
  const hint = own(group)
    ? "See what it serves with: kubectl api-resources"
    : `Install the CustomResourceDefinition from ${group} first, or add it to the input.`;
  return { path: ["kind"], message, hint };
}
