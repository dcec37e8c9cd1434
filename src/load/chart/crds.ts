// `crds/` are shared by all releases of a chart. The stack that made one upgrades it, and every other leaves it alone.
import type { Problem } from "../../resource/errors.js";
import { releaseOf } from "../../resource/helm-record.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { PART_OF, STACK_ANNOTATION } from "../../resource/normalize.js";
import type { KubeObject } from "../../resource/object.js";
import { MADE_BY_ANNOTATION } from "../../resource/release.js";
import type { ChartContext, Revision } from "./context.js";
import { kindsDefinedBy } from "./discovery.js";
import { UNREADABLE } from "./lookup.js";
import type { Rendered } from "./objects.js";
import type { HelmRelease } from "./take-over.js";

/** Helm creates `crds/` and waits up to a minute for them, and then notes the time of the install. */
function isMadeBy(crd: KubeObject, { since }: HelmRelease): boolean {
  const { metadata } = crd;
  const age = since - Date.parse(metadata.creationTimestamp ?? "");
  const writers = metadata.managedFields?.filter(({ subresource }) => !subresource) ?? [];
  return age > -2000 && age < 60_000 && !releaseOf(crd) && writers.every(({ manager }) => manager === "helm");
}

/** The revision without the CRDs that are somebody else's. `takenOver`: the release that this run takes over. */
export async function withOwnCrds(chart: ChartContext, revision: Revision, takenOver?: HelmRelease): Promise<Revision> {
  const { deployed, stack, revisions } = chart;
  const warnings: Problem[] = [];
  const own = async (object: Rendered): Promise<Rendered[]> => {
    const { manifest, crd, source } = object;
    if (!crd) return [object];
    const retained = { ...object, options: { retainOnDelete: true } };
    // The planner reads the stack's own anyway, and they are large.
    const live = deployed.entry(manifest)?.uid ? undefined : await deployed.live(manifest);
    if (!live || live === UNREADABLE) return [retained];
    const { labels = {}, annotations = {} } = live.metadata;
    const maker = annotations[labels[PART_OF] ? STACK_ANNOTATION : MADE_BY_ANNOTATION];
    const isReleases = takenOver && (maker ? maker === revisions?.at(-1)?.stack : isMadeBy(live, takenOver));
    if (maker === stack || isReleases) return [retained];
    const served = kindsDefinedBy(live).map(({ apiVersion }) => apiVersion);
    const lacking = kindsDefinedBy(manifest).filter(({ apiVersion }) => !served.includes(apiVersion));
    if (lacking.length > 0) {
      warnings.push({
        source: { file: source.file },
        object: refOf(identityOf(manifest)),
        message: `is left alone, as ${maker ? `stack ${maker}` : "something else"} made it, but it does not serve ${lacking[0]?.apiVersion}`,
        hint: "Upgrade the CRD where it is managed.",
      });
    }
    return [];
  };
  const objects = (await Promise.all(revision.objects.map(own))).flat();
  return { ...revision, objects, warnings: [...(revision.warnings ?? []), ...warnings] };
}
