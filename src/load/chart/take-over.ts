// A release that Helm installed.
import { gunzipSync } from "node:zlib";
import type { Problem } from "../../resource/errors.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { at, objectsAt, textAt } from "../../resource/path.js";
import { runsToEnd } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { MAX_BYTES } from "../limits.js";
import { analyse } from "./analysis.js";
import { change } from "./change.js";
import { equalButGenerated, isSameObject, missingFrom, onlyIn } from "./compare.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { isOutdated, keepGenerated } from "./generated.js";
import { beforeInstall } from "./migration.js";
import { isHook, objectKey, parseOutput } from "./objects.js";
import { recordOf } from "./record.js";
import { slotsOf } from "./slots.js";
import { decoded, isSecretPath } from "./view.js";

export interface HelmRelease {
  revision: number;
  /** Its ordinary objects. Undefined if Helm's record cannot be read. */
  objects?: Resource[];
  /** The user's values, of the last revision that succeeded. */
  values?: unknown;
}

type Named = Pick<ChartContext, "reader" | "name" | "namespace">;

/** Helm keeps each revision as gzipped JSON in base64, in a Secret or, if so set, in a ConfigMap. */
async function readRecord({ reader, name, namespace }: Named): Promise<HelmRelease | undefined> {
  const plural = /^configmaps?$/.test(process.env.HELM_DRIVER ?? "") ? "configmaps" : "secrets";
  const labelSelector = `owner=helm,name=${name},status notin (superseded,uninstalled)`;
  const list = await reader.read(`/api/v1/namespaces/${namespace}/${plural}`, { labelSelector });
  try {
    const revisions = objectsAt(list, "items").map((item) => {
      const text = textAt(item, "data", "release") ?? "";
      const packed = Buffer.from(plural === "secrets" ? decoded(text) : text, "base64");
      const release: unknown = JSON.parse(gunzipSync(packed, { maxOutputLength: 4 * MAX_BYTES }).toString());
      const { resources } = parseOutput(textAt(release, "manifest") ?? "", { chart: name, namespace });
      return { revision: Number(at(release, "version")), resources, release };
    });
    // After a failed upgrade, the objects of two revisions may be in the cluster.
    revisions.sort((a, b) => b.revision - a.revision);
    const [last] = revisions;
    const good = revisions.find(({ release }) => at(release, "info", "status") === "deployed") ?? last;
    const objects = revisions.flatMap(({ resources }) => resources);
    return last && { revision: last.revision, objects, values: at(good?.release, "config") };
  } catch {
    return undefined;
  }
}

async function belongsToHelm({ reader, name, namespace }: Named, { manifest }: Resource): Promise<boolean> {
  const annotations = at(await reader.live(manifest), "metadata", "annotations");
  return (
    at(annotations, "meta.helm.sh/release-name") === name &&
    at(annotations, "meta.helm.sh/release-namespace") === namespace
  );
}

/** Helm's record alone is not enough: it outlives a take-over and a `destroy`. */
export async function findHelmRelease(chart: Named, rendered: Resource[]): Promise<HelmRelease | undefined> {
  const release = await readRecord(chart);
  const samples = release?.objects ?? rendered.filter((one) => !isHook(one));
  const owned = await Promise.all(samples.map((one) => belongsToHelm(chart, one)));
  return owned.includes(true) ? (release ?? { revision: 1 }) : undefined;
}

/** The release as Helm rendered it, if the input is the same: then no generated value changes and no pod restarts. */
async function asHelmHasIt(
  chart: ChartContext,
  helm: HelmRelease,
  rendered: Resource[],
  header: Header,
): Promise<Revision | undefined> {
  const { renderer, deployed } = chart;
  const asUpgrade = { event: "upgrade" as const, revision: helm.revision };
  const [rendering, upgrade] = await Promise.all([
    analyse(renderer, helm.revision === 1 ? beforeInstall(chart, rendered) : asUpgrade).catch(() => undefined),
    renderer.render(asUpgrade),
  ]);
  if (!rendering) return undefined;
  const blind = [...upgrade.view.forbidden].some(isSecretPath);
  const slots = await slotsOf(rendering.objects, deployed, {});
  const ordinary = rendering.objects.filter((one) => !one.crd && !isHook(one));
  const same = ordinary.every(
    (object) =>
      helm.objects?.some((other) => isSameObject(object, other) && equalButGenerated(object, other.manifest)) ?? true,
  );
  if (!blind && (!same || isOutdated(slots) || onlyIn(upgrade.resources, rendering).length > 0)) return undefined;
  const { objects, warnings } = keepGenerated(rendering.objects, slots, false);
  const installOnly = upgrade.errors ? undefined : missingFrom(upgrade.resources, rendering);
  return { rendering, objects, warnings, installOnly, ...(await recordOf(chart, rendering, objects, header)) };
}

async function leftBehind(
  chart: ChartContext,
  helm: HelmRelease,
  { objects, installOnly }: Revision,
): Promise<Problem[]> {
  const taken = objects.filter(({ id, manifest }) => !(installOnly?.has(id) && runsToEnd(manifest)));
  const keys = new Set(taken.map(({ manifest }) => objectKey(manifest)));
  const lacking = (helm.objects ?? []).filter(
    ({ manifest }) => !keys.has(objectKey(manifest)) && keys.add(objectKey(manifest)),
  );
  const owned = await Promise.all(lacking.map((one) => belongsToHelm(chart, one)));
  return lacking
    .filter((_, index) => owned[index])
    .map(({ manifest }) => {
      const { group, kind, namespace, name } = identityOf(manifest);
      const command = `kubectl delete ${kind.toLowerCase()}${group && `.${group}`} ${name}${namespace && ` -n ${namespace}`}`;
      return {
        object: refOf({ kind, namespace, name }),
        message: `is in the Helm release ${chart.name} but not in this rendering, so it stays in the cluster and in no stack`,
        hint: `If a value is missing, compare with \`helm get values ${chart.name}\`. Otherwise: ${command}`,
      };
    });
}

/** A take-over keeps Helm's revision, and is an upgrade for the hooks. */
export async function takeOver(chart: ChartContext, helm: HelmRelease, rendered: Resource[]): Promise<Revision> {
  const header: Header = { event: "upgrade", revision: helm.revision, latest: helm.revision };
  const revision = (await asHelmHasIt(chart, helm, rendered, header)) ?? (await change(chart, header));
  const unread = {
    message: `cannot read Helm's record of the release ${chart.name}, so its revision counts as 1, and objects that only Helm rendered are not found`,
  };
  const warnings = helm.objects ? await leftBehind(chart, helm, revision) : [unread];
  return { ...revision, takenOver: true, warnings: [...revision.warnings, ...warnings] };
}
