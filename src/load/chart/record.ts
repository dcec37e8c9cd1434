// How a later run knows that a release is unchanged. A chart renders differently at each revision, and `lookup` finds more
// each time, though neither is a change. So runs compare the canonical rendering: an install, with the release's own
// objects hidden, and stand-ins for random results. The record has its digests, and a patch from it to what is deployed.
import { problemsOf } from "../../resource/errors.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, type Path, withValue } from "../../resource/path.js";
import {
  deletesHook,
  hookEvents,
  type RecordedObject,
  type ReleaseRecord,
  type ReleaseSecrets,
  runsToEnd,
  sentPath,
} from "../../resource/release.js";
import { hasSecrets, markSecret, redact, SECRET, withheldIn } from "../../resource/secret-marks.js";
import { analyse, type Rendering, twinOf } from "./analysis.js";
import type { ChartContext, Header } from "./context.js";
import type { Kept } from "./generated.js";
import {
  differences,
  digestOf,
  digestWithout,
  isName,
  keyInId,
  objectKey,
  type Rendered,
  uniquePaths,
} from "./objects.js";
import { UNREADABLE } from "./reader.js";
import { INSTALL, type Moment, type Output } from "./renderer.js";

const orNone = <T extends object>(value: T) => (Object.keys(value).length > 0 ? value : undefined);

/** `ids`: those of the release's objects. */
export const canonicalMoment = (ids: string[]): Moment => ({ ...INSTALL, view: { hidden: ids.map(keyInId).sort() } });

/** A chart that cannot be installed from nothing is compared as an upgrade. */
export function analyseCanonical({ renderer }: ChartContext, ids: string[], revision: number): Promise<Rendering> {
  return analyse(renderer, canonicalMoment(ids)).catch(
    (error) => problemsOf(error) && analyse(renderer, { event: "upgrade", revision }),
  );
}

const manifestsOf = ({ resources }: Pick<Output, "resources">) => resources.map(({ manifest }) => manifest);

/** As `ReleaseSecrets` has it. */
export async function secretDigest({ source, renderer }: ChartContext, canonical: Output): Promise<string> {
  const crds = manifestsOf({ resources: await renderer.crds() });
  const inputs = digestOf(source.digest, canonical.chart ?? {}, canonical.values ?? {}, renderer.secretValues);
  return `${inputs}.${digestOf(crds, manifestsOf(canonical))}`;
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

/** The canonical rendering of a new revision. That of the revision itself serves wherever it is the same. */
async function canonicalOf(chart: ChartContext, rendering: Rendering, revision: number): Promise<Rendering> {
  const { moment, standIns, objects } = rendering;
  const ids = objects.map(({ id }) => id);
  if (moment.event === "install" && standIns.view.asked.size === 0) return rendering;
  const canonical = await chart.renderer.render(canonicalMoment(ids));
  return deepEqual(manifestsOf(canonical), manifestsOf(standIns)) ? rendering : analyseCanonical(chart, ids, revision);
}

export async function recordOf(
  chart: ChartContext,
  rendering: Rendering,
  { objects, outlines }: Kept,
  header: Header,
): Promise<{ record: ReleaseRecord; secrets: ReleaseSecrets }> {
  const { name, namespace, record: before } = chart;
  const canonical = await canonicalOf(chart, rendering, header.revision);
  const recorded = ({ id, manifest, source, hidden, generated, lookedUp, crd }: Rendered): RecordedObject => {
    const twin = canonical.objects.find((other) => other.id === id);
    const base = crd ? manifest : twin && twinOf(twin, canonical.standIns, canonical.fresh)?.manifest;
    const paths = uniquePaths([...differences(manifest, base), ...differences(base, manifest)]);
    const masked = redact(manifest);
    return {
      patch: orNone(paths.map((path) => (at(masked, ...path) === undefined ? [path] : [path, at(masked, ...path)]))),
      hidden: orNone(hidden),
      lookedUp: orNone(lookedUp),
      name: generated.some(isName) ? manifest.metadata.name : undefined,
      file: twin ? undefined : source.file,
    };
  };
  const digests = canonical.objects.map(({ id, manifest, hidden }) => ({
    id,
    digest: digestWithout(manifest, hidden),
    hidden: orNone(hidden),
  }));
  const hooks = objects
    .filter(({ manifest }) => hookEvents(manifest).some((event) => /-(delete|rollback)$/.test(event)))
    .map(({ manifest, source }) => ({ manifest, file: source.file }));
  const record: ReleaseRecord = {
    name,
    namespace,
    status: "pending",
    takenAt: before?.takenAt,
    ...header,
    token: header.token ?? digestOf(digests, header.latest, before?.token ?? ""),
    chart: rendering.fresh.chart,
    objects: Object.fromEntries(objects.map((object) => [object.id, recorded(object)])),
    canonical: digests,
    leftovers: orNone(leftoversOf(chart, objects)),
    crds: orNone(objects.filter(({ crd }) => crd).map(({ manifest }) => objectKey(manifest))),
    hooks: orNone(hooks.map((hook) => ({ ...hook, manifest: redact(hook.manifest) }))),
  };
  const digest = await secretDigest(chart, canonical.standIns);
  return { record, secrets: { digest, outlines, hooks: hooks.filter(({ manifest }) => hasSecrets(manifest)) } };
}

/** Whether an object is rendered as the canonical one was, but for the values that were hidden then. */
export function isCanonical({ id, manifest }: Rendered, { canonical = [] }: ReleaseRecord): boolean {
  return canonical.some((one) => one.id === id && one.digest === digestWithout(manifest, one.hidden));
}

/** Puts deployed values at the paths. One that is not to be had keeps the value that `base` has there. */
export async function withDeployedValues(
  { deployed }: ChartContext,
  object: Rendered,
  paths: readonly Path[],
  base?: KubeObject,
): Promise<Rendered> {
  const values = await Promise.all(paths.map((path) => deployed.generated(object, path)));
  const unread = paths.filter((_, index) => values[index] === UNREADABLE).map(sentPath);
  const manifest = paths.reduce((filled, path, index) => {
    const value = values[index];
    return withValue(filled, path, value === UNREADABLE ? (at(base, ...path) ?? SECRET) : (value ?? at(base, ...path)));
  }, object.manifest);
  return {
    ...object,
    manifest: markSecret(manifest, paths),
    generated: [...paths],
    isOutdated: values.some((value) => value === undefined || value === UNREADABLE),
    options: unread.length > 0 ? { ignoreChanges: unread } : undefined,
  };
}

/** An object as it is deployed. `base` is its canonical form, if it has one. */
export function restored(
  chart: ChartContext,
  id: string,
  recorded: RecordedObject,
  base?: Rendered,
): Promise<Rendered> {
  const { patch = [], hidden = [], lookedUp = [], file = "" } = recorded;
  const patched = patch.reduce(
    (manifest, [path, value]) => withValue(manifest, path, value),
    base?.manifest as KubeObject,
  );
  const manifest = markSecret(
    patched,
    hidden.filter((path) => !isName(path)),
  );
  const object = { source: { file }, index: -1, ...base, id, manifest, hidden, lookedUp, generated: [] };
  return withDeployedValues(chart, object, base?.crd ? [] : withheldIn(manifest), base?.manifest);
}
