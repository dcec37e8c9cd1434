// How a later run knows that a release is unchanged. A chart renders differently at each revision, and `lookup` finds more
// each time, though neither is a change. So runs compare the canonical rendering: an install, with the release's own
// objects hidden, and stand-ins for random results.
import { deepEqual } from "../../resource/json.js";
import { deletesHook, hookEvents, type ObjectDigest, type ReleaseRecord, runsToEnd } from "../../resource/release.js";
import { hasSecrets, redact } from "../../resource/secret-marks.js";
import { analyse, type Rendering } from "./analysis.js";
import type { ChartContext, Header } from "./context.js";
import type { Kept } from "./generated.js";
import { digestOf, isName, keyInId, objectKey, type Rendered } from "./objects.js";
import { INSTALL, type Moment, type Output } from "./renderer.js";

const orNone = <T extends object>(value: T) => (Object.keys(value).length > 0 ? value : undefined);
const manifestsOf = (resources: Output["resources"]) => resources.map(({ manifest }) => manifest);

/** `ids`: those of the release's objects. */
export const canonicalMoment = (ids: string[]): Moment => ({ ...INSTALL, view: { hidden: ids.map(keyInId).sort() } });

export const digestIn = ({ manifest, hidden }: Pick<Rendered, "manifest"> & Partial<ObjectDigest>) =>
  digestOf(redact(manifest, hidden ?? []));

/** Whether an object is rendered as it was, but for the values that were hidden then. */
export const matches = ({ manifest }: Rendered, before: ObjectDigest | undefined) =>
  before !== undefined && digestIn({ manifest, hidden: before.hidden }) === before.digest;

export const allMatch = (objects: Rendered[], before: Record<string, ObjectDigest>) =>
  objects.length === Object.keys(before).length && objects.every((object) => matches(object, before[object.id]));

/** As `ReleaseSecrets` has it. Undefined for a chart that cannot be rendered so. */
export async function secretDigest({ source, renderer }: ChartContext, canonical: Output) {
  const rendered = manifestsOf([...(await renderer.crds()), ...canonical.resources]);
  const inputs = digestOf(source.digest, canonical.chart ?? {}, canonical.values ?? {});
  return canonical.errors
    ? undefined
    : `${inputs}.${digestOf(rendered, ...(await renderer.upgradePatches(canonical)))}`;
}

/** Helm leaves a hook's object in the cluster when the chart stops rendering it. */
function leftoversOf({ deployed, record }: ChartContext, objects: Rendered[]): string[] {
  const rendered = new Set(objects.map(({ manifest }) => objectKey(manifest)));
  const hooks = Object.keys(record?.objects ?? {}).filter((id) => id.startsWith("hook:"));
  return [...new Set([...hooks.map(keyInId), ...(record?.leftovers ?? [])])].filter((key) => {
    const manifest = deployed.entryAt(key)?.manifest;
    const lasts = manifest && hookEvents(manifest).length > 0 && !runsToEnd(manifest);
    return lasts && !rendered.has(key) && !deletesHook(manifest, "hook-succeeded");
  });
}

export async function recordOf(chart: ChartContext, rendering: Rendering, { objects, outlines }: Kept, header: Header) {
  const { name, namespace, renderer, record: before } = chart;
  const { event, revision, latest, takenAt, status = "pending", migrated } = header;
  const { standIns } = rendering;
  const moment = canonicalMoment(objects.map(({ id }) => id));
  const isCanonical = rendering.moment.event === "install" && standIns.view.asked.size === 0;
  const canonical = isCanonical ? standIns : await renderer.render(moment);
  const differs = !canonical.errors && !deepEqual(manifestsOf(canonical.resources), manifestsOf(standIns.resources));
  const blind = differs ? (await analyse(renderer, moment)).objects : undefined;
  const byId = <T>(list: Rendered[], more: (object: Rendered) => T) =>
    Object.fromEntries(
      list.map((one) => [one.id, { digest: digestIn(one), hidden: orNone(one.hidden), ...more(one) }]),
    );
  const recorded = byId(objects, ({ manifest, generated, lookedUp }) => ({
    lookedUp: orNone(lookedUp),
    name: generated.some(isName) ? manifest.metadata.name : undefined,
  }));
  const hooks = objects
    .filter(({ manifest }) => hookEvents(manifest).some((event) => /-(delete|rollback)$/.test(event)))
    .map(({ manifest, source }) => ({ manifest, file: source.file }));
  const record: ReleaseRecord = {
    ...{ name, namespace, event, revision, latest, takenAt, status, migrated },
    token: header.token ?? digestOf(objects.map(digestIn), latest, before?.token ?? ""),
    chart: standIns.chart ?? {},
    objects: recorded,
    blind: blind && byId(blind, () => ({})),
    leftovers: orNone(leftoversOf(chart, objects)),
    crds: orNone(objects.filter(({ crd }) => crd).map(({ manifest }) => objectKey(manifest))),
    hooks: orNone(hooks.map((hook) => ({ ...hook, manifest: redact(hook.manifest) }))),
  };
  const digest = await secretDigest(chart, canonical);
  return { record, secrets: { digest, outlines, hooks: hooks.filter(({ manifest }) => hasSecrets(manifest)) } };
}
