// Makes a revision: a new one, or the deployed one again.
import { problemsOf } from "../../resource/errors.js";
import { deepEqual, stringifyJson } from "../../resource/json.js";
import { normalize } from "../../resource/normalize.js";
import { at, withValue } from "../../resource/path.js";
import { type ReleaseRecord, runsToEnd } from "../../resource/release.js";
import { markSecret } from "../../resource/secret-marks.js";
import { analyse, type Rendering } from "./analysis.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { counterpart } from "./deployed.js";
import { isPodAnnotation, type Kept, keepGenerated } from "./generated.js";
import { differences, equalBut, hasPath, isHook, isSameObject, keyInId, objectKey, type Rendered } from "./objects.js";
import { UNREADABLE } from "./reader.js";
import {
  analyseCanonical,
  canonicalMoment,
  isCanonical,
  recordOf,
  restored,
  secretDigest,
  withDeployedValues,
} from "./record.js";
import type { Moment, Output } from "./renderer.js";

const forbiddenIn = (...outputs: (Output | undefined)[]) => [
  ...new Set(outputs.flatMap((one) => [...(one?.view.forbidden ?? [])])),
];
const never = () => false;

/**
 * A checksum annotation often renders its Secret a second time, and with it another password than the deployed one.
 * The next upgrade would correct it and restart the pods. So it is taken from a rendering in which `lookup` finds the
 * release's objects as they are about to be.
 */
async function withTrueChecksums(
  { renderer, reader }: ChartContext,
  { moment, fresh }: Rendering,
  objects: Rendered[],
) {
  const overlay = objects.flatMap(({ manifest, generated }) => {
    const path = reader.pathOf(manifest);
    return path && fresh.view.asked.has(path) && generated.length > 0 ? [[path, normalize(manifest).manifest]] : [];
  }) as NonNullable<NonNullable<Moment["view"]>["overlay"]>;
  if (overlay.length === 0 || !objects.some(({ generated }) => generated.some(isPodAnnotation))) return objects;
  const { resources } = await renderer.render({ ...moment, view: { overlay } }, "fresh");
  return objects.map((object) => {
    const settled = resources.find(({ manifest }) => objectKey(manifest) === objectKey(object.manifest))?.manifest;
    const manifest = object.generated
      .filter(isPodAnnotation)
      .reduce((result, path) => withValue(result, path, at(settled, ...path) ?? at(result, ...path)), object.manifest);
    return { ...object, manifest };
  });
}

async function revisionOf(chart: ChartContext, rendering: Rendering, kept: Kept, header: Header): Promise<Revision> {
  const { objects, output } = kept;
  const about = { notes: rendering.maskNotes(output), warnings: rendering.warnings, forbidden: forbiddenIn(output) };
  return { objects, output, recorded: output, ...about, ...(await recordOf(chart, rendering, kept, header)) };
}

/** The chart as Helm would render it now. A `header` with a token is that of a revision which a run did not finish. */
export async function change(chart: ChartContext, header: Header): Promise<Revision> {
  const rendering = await analyse(chart.renderer, header);
  // A hook that is still running must not be replaced.
  const kept = await keepGenerated(chart, rendering, (object) => !header.token || !isHook(object));
  const objects = await withTrueChecksums(chart, rendering, kept.objects);
  return revisionOf(chart, rendering, { ...kept, objects }, header);
}

/** Whether a secret value is not the deployed one. A checksum follows what it is made from, so it is not compared. */
async function hasOtherSecrets({ deployed, record }: ChartContext, objects: Rendered[], isBlind = false) {
  const compared = objects.flatMap((object) => {
    const { id, manifest, hidden, generated, isOutdated } = object;
    const skipped = [...generated, ...((isBlind && record?.objects[id]?.lookedUp) || [])];
    const paths = hidden.filter((path) => !hasPath(skipped, path) && !isPodAnnotation(path));
    const differs = paths.map(async (path) => {
      const old = deployed.applied(manifest, path) ?? (await deployed.value(manifest, path));
      return old !== undefined && old !== UNREADABLE && !deepEqual(old, at(manifest, ...path) ?? "");
    });
    return record && !record.objects[id] ? [] : [isOutdated && !isBlind, ...differs];
  });
  return (await Promise.all(compared)).some(Boolean);
}

/** Where an upgrade would take a value from the release's own object, a value that was set in the cluster is no drift. */
async function withLookedUpValues({ deployed }: ChartContext, object: Rendered, upgrade: Output): Promise<Rendered> {
  const twin = upgrade.resources.find((other) => isSameObject(object, other))?.manifest;
  const paths = twin && upgrade.view.asked.size > 0 && !isHook(object) ? differences(object.manifest, twin) : [];
  const live = paths.length > 0 ? await deployed.live(object.manifest) : undefined;
  if (!live || live === UNREADABLE) return object;
  const followed = paths.filter((path) => {
    const value = at(twin, ...path);
    return value !== undefined && deepEqual(value, counterpart(object.manifest, path, live));
  });
  const manifest = followed.reduce((result, path) => withValue(result, path, at(twin, ...path)), object.manifest);
  return { ...object, manifest: markSecret(manifest, upgrade.view.secretValues.size > 0 ? followed : []) };
}

/** Completes a revision that stays. Undefined if an upgrade has an object more: some charts finish their install so. */
async function staying(chart: ChartContext, revision: Revision, upgrade: Output | undefined) {
  if (!upgrade) return revision;
  const { objects } = revision;
  const forbidden = [...new Set([...revision.forbidden, ...forbiddenIn(upgrade)])];
  const rendered = forbidden.length > 0 ? [] : upgrade.resources;
  if (rendered.some((other) => !isHook(other) && !objects.some((object) => isSameObject(object, other))))
    return undefined;
  const once = objects.filter(
    (one) => runsToEnd(one.manifest) && !upgrade.resources.some((other) => isSameObject(one, other)),
  );
  const following = objects.map((object) => withLookedUpValues(chart, object, { ...upgrade, resources: rendered }));
  return {
    ...revision,
    forbidden,
    objects: await Promise.all(following),
    installOnly: new Set(once.map(({ id }) => id)),
  };
}

/**
 * Records a release that something else has deployed: Helm, another stack, or an older format. Undefined unless the
 * input still renders as deployed at that moment. Then no generated value changes, and no pod restarts.
 */
export async function adopt(
  chart: ChartContext,
  moment: Moment,
  header: Header,
  isDeployed: (objects: Rendered[]) => boolean,
): Promise<Revision | undefined> {
  const { renderer, online } = chart;
  const [rendering, upgrade] = await Promise.all([
    analyse(renderer, moment).catch((error) => void problemsOf(error)),
    online ? renderer.render({ event: "upgrade", revision: moment.revision }) : undefined,
  ]);
  if (!rendering) return undefined;
  const kept = await keepGenerated(chart, rendering, never);
  const isBlind = !online || forbiddenIn(rendering.fresh, upgrade).length > 0;
  if (!isDeployed(kept.objects) || (await hasOtherSecrets(chart, kept.objects, isBlind))) return undefined;
  return staying(chart, await revisionOf(chart, rendering, kept, header), upgrade);
}

/** An install that has not finished is tried again as an install. */
export function nextHeader({ status, event, latest }: Pick<ReleaseRecord, "status" | "event" | "latest">): Header {
  return status === "pending" && event === "install"
    ? { event, revision: 1, latest: latest + 1 }
    : { event: "upgrade", revision: latest + 1, latest: latest + 1 };
}

const restoreAll = (chart: ChartContext, { objects }: ReleaseRecord, canonical: Rendered[]) =>
  Promise.all(
    Object.entries(objects).map(([id, one]) =>
      restored(
        chart,
        id,
        one,
        canonical.find((object) => object.id === id),
      ),
    ),
  );

/**
 * A preview in which `lookup` cannot read. Many charts refuse an upgrade that finds no password, so this is the canonical
 * rendering, with what is deployed wherever that cannot know better.
 */
export async function blind(chart: ChartContext, record: ReleaseRecord, upgrade?: Output): Promise<Revision> {
  const rendering = await analyseCanonical(chart, Object.keys(record.objects), record.revision);
  const { objects: rendered, output } = await keepGenerated(chart, rendering, never);
  const { canonical = [] } = record;
  const same =
    rendered.length === canonical.length &&
    rendered.every((object) => isCanonical(object, record)) &&
    !(await hasOtherSecrets(chart, rendered, true));
  const choose = async (object: Rendered) => {
    const recorded = record.objects[object.id];
    if (!recorded) return isCanonical(object, record) ? [] : object;
    const patched = isCanonical(object, record) ? await restored(chart, object.id, recorded, object) : object;
    const paths = [
      ...patched.generated,
      ...(recorded.lookedUp ?? []).filter((path) => !hasPath(patched.generated, path)),
    ];
    const kept = paths.filter(
      (path) =>
        at(patched.manifest, ...path) !== undefined &&
        (patched !== object || !hasPath(object.generated, path) || !object.isOutdated),
    );
    return withDeployedValues(chart, patched, kept, patched.manifest);
  };
  const others = Object.entries(record.objects).filter(([, { file }]) => file !== undefined);
  const objects = await Promise.all([...rendered.map(choose), ...others.map(([id, one]) => restored(chart, id, one))]);
  const header = nextHeader(record);
  const next = { ...record, ...header, status: "pending" as const, token: `${record.token}+`, migrated: undefined };
  const jobs = rendered.filter(({ manifest }) => runsToEnd(manifest) && chart.source.uses(/\.Is(Install|Upgrade)\b/));
  return {
    objects: objects.flat(),
    record: same ? record : next,
    output,
    warnings: rendering.warnings,
    installOnly: new Set(jobs.filter((job) => same || isCanonical(job, record)).map(({ id }) => id)),
    forbidden: forbiddenIn(output, upgrade),
  };
}

/** The next revision of a release that has a record: the deployed one, or a new one. */
export async function advance(chart: ChartContext, record: ReleaseRecord): Promise<Revision> {
  const { renderer, source, secrets, revisions, stack } = chart;
  if (!chart.online) return blind(chart, record);
  const ids = Object.keys(record.objects);
  const output = await renderer.render(canonicalMoment(ids));
  const written = revisions?.find((one) => one.stack === stack && one.version === record.latest)?.digest;
  const known = secrets?.digest ?? written;
  const digest = output.errors ? undefined : await secretDigest(chart, output);
  const [inputs, rendered] = [0, 1].map(
    (part) => known && digest && known.split(".")[part] === digest.split(".")[part],
  );
  const changed = async () => {
    const next = nextHeader(record);
    const probe = await renderer.render(next);
    return forbiddenIn(probe).length > 0 ? blind(chart, record, probe) : change(chart, next);
  };
  if (forbiddenIn(output).length > 0) return blind(chart, record);
  if (rendered === false) return changed();
  const moment: Moment = { event: "upgrade", revision: record.revision };
  const varies =
    output.view.asked.size > 0 || /IsInstall|IsUpgrade|Revision/.test(source.text + stringifyJson(output.values ?? ""));
  const upgrade = varies || output.errors ? await renderer.render(moment) : undefined;
  if (forbiddenIn(upgrade).length > 0) return blind(chart, record, upgrade);

  const { status, event, revision, latest, token, migrated } = record;
  if (inputs && rendered && status !== "pending" && written === digest) {
    const all = [...(await renderer.crds()), ...output.resources];
    const canonical = (record.canonical ?? []).map(
      ({ id }, index) =>
        ({
          ...all[index],
          id,
          crd: record.crds?.includes(keyInId(id)) && index < all.length - output.resources.length ? true : undefined,
        }) as Rendered,
    );
    const objects = await restoreAll(chart, record, canonical);
    // No stand-in is ever deployed.
    if (!objects.some(({ isOutdated }) => isOutdated))
      return (
        (await staying(chart, { objects, record, output, warnings: output.warnings, forbidden: [] }, upgrade)) ??
        changed()
      );
  }

  const canonical = await analyseCanonical(chart, ids, revision).catch((error) => void problemsOf(error));
  const isSame =
    canonical?.objects.length === record.canonical?.length &&
    canonical?.objects.every((one) => isCanonical(one, record));
  if (!canonical || !(rendered || isSame)) return changed();
  if (status === "pending") return change(chart, { event, revision, latest, token, migrated });
  const rendering = upgrade && !upgrade.errors ? await analyse(renderer, moment) : canonical;
  const kept = await keepGenerated(chart, rendering, never);
  const objects = await restoreAll(chart, record, canonical.objects);
  const isLost = kept.objects.some(
    ({ id, isOutdated }) => isOutdated && objects.some((one) => one.id === id && one.isOutdated && !one.options),
  );
  // A new value may show only in what an upgrade renders.
  const alike = (one: Rendered) =>
    objects.some((other) => other.id === one.id && equalBut(other.generated, one.manifest, other.manifest));
  if (
    isLost ||
    (inputs === false && !kept.objects.every(alike)) ||
    (!rendered && (await hasOtherSecrets(chart, kept.objects)))
  )
    return changed();
  const same = {
    objects,
    record,
    output: canonical.fresh,
    recorded: kept.output,
    warnings: canonical.warnings,
    forbidden: [],
  };
  const hooks = secrets?.hooks ?? [];
  return (
    (await staying(
      chart,
      { ...same, secrets: { hooks, ...secrets, digest: await secretDigest(chart, canonical.standIns) } },
      upgrade,
    )) ?? changed()
  );
}
