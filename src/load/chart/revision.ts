// Makes a revision: a new one, or the deployed one again.
import { problemsOf } from "../../resource/errors.js";
import { deepEqual, stringifyJson } from "../../resource/json.js";
import { normalize } from "../../resource/normalize.js";
import { at, withValue } from "../../resource/path.js";
import { type ReleaseRecord, runsToEnd } from "../../resource/release.js";
import { markSecret, secretsOf, withheldIn } from "../../resource/secret-marks.js";
import { analyse, type Rendering } from "./analysis.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { counterpart } from "./deployed.js";
import { isPodAnnotation, keepGenerated } from "./generated.js";
import { UNREADABLE } from "./lookup.js";
import { differences, equalBut, hasPath, isHook, isSameObject, keyInId, objectKey, type Rendered } from "./objects.js";
import { allMatch, canonicalMoment, matches, recordOf, secretDigest } from "./record.js";
import type { Moment, Output } from "./renderer.js";

const cannotLookUp = ({ online, reader }: ChartContext) => !online || reader.forbidden.size > 0;

/**
 * A checksum annotation often renders its Secret a second time, and with it another password than the deployed one.
 * The next upgrade would correct it and restart the pods. So it is taken from a rendering in which `lookup` finds the
 * release's objects as they are about to be.
 */
async function withTrueChecksums({ renderer, reader }: ChartContext, rendering: Rendering, objects: Rendered[]) {
  const overlay = objects
    .filter(
      ({ manifest, generated }) => generated.length > 0 && rendering.fresh.view.asked.has(reader.pathOf(manifest)),
    )
    .map(({ manifest }) => normalize(manifest).manifest);
  if (overlay.length === 0 || !objects.some(({ generated }) => generated.some(isPodAnnotation))) return objects;
  const { resources } = await renderer.render({ ...rendering.moment, view: { overlay } }, "fresh");
  return objects.map((object) => {
    const settled = resources.find(({ manifest }) => objectKey(manifest) === objectKey(object.manifest))?.manifest;
    const manifest = object.generated
      .filter(isPodAnnotation)
      .reduce((result, path) => withValue(result, path, at(settled, ...path) ?? at(result, ...path)), object.manifest);
    return { ...object, manifest };
  });
}

/** The chart as Helm would render it now. A `header` with a token is that of a revision which a run did not finish. */
export async function change(chart: ChartContext, header: Header): Promise<Revision> {
  const rendering = await analyse(chart.renderer, header);
  // A hook that is still running must not be replaced.
  const kept = await keepGenerated(chart, rendering, (object) => !header.token || !isHook(object));
  const objects = await withTrueChecksums(chart, rendering, kept.objects);
  return { rendering, ...kept, objects, ...(await recordOf(chart, rendering, { ...kept, objects }, header)) };
}

/** Whether a secret value is not the deployed one. A checksum follows what it is made from, so it is not compared. */
async function hasOtherSecrets({ deployed }: ChartContext, objects: Rendered[]): Promise<boolean> {
  const compared = objects.flatMap(({ manifest, hidden, generated, outdated }) => [
    outdated,
    ...hidden.map(async (path) => {
      if (hasPath(generated, path) || isPodAnnotation(path)) return false;
      const old = deployed.applied(manifest, path) ?? (await deployed.value(manifest, path));
      return old !== undefined && old !== UNREADABLE && !deepEqual(old, at(manifest, ...path) ?? "");
    }),
  ]);
  return (await Promise.all(compared)).some(Boolean);
}

/** Where an upgrade would take a value from the release's own object, a value that was set in the cluster is no drift. */
async function withLookedUpValues({ deployed }: ChartContext, object: Rendered, upgrade: Output): Promise<Rendered> {
  const twin = upgrade.resources.find((other) => isSameObject(object, other))?.manifest;
  const paths = twin && upgrade.view.asked.size > 0 && !isHook(object) ? differences(object.manifest, twin) : [];
  const live = paths.length > 0 ? await deployed.live(object.manifest) : undefined;
  if (!live || live === UNREADABLE) return object;
  const isLive = (value: unknown, path: Rendered["hidden"][number]) =>
    deepEqual(value, counterpart(object.manifest, path, live));
  const followed = paths.filter((path) => at(twin, ...path) !== undefined && isLive(at(twin, ...path), path));
  const manifest = followed.reduce((result, path) => withValue(result, path, at(twin, ...path)), object.manifest);
  return { ...object, manifest: markSecret(manifest, upgrade.view.secretValues.size > 0 ? followed : []) };
}

/** The object as the state has it. Its withheld values are taken from the cluster, as generated ones are. */
function fromState({ deployed }: ChartContext, id: string): Rendered | undefined {
  const entry = deployed.entryAt(keyInId(id));
  if (!entry || entry.partial || isHook(entry) !== id.startsWith("hook:")) return undefined;
  const { manifest, source = { file: "the state" } } = entry;
  return {
    id,
    index: -1,
    manifest,
    source,
    hidden: [...secretsOf(manifest)],
    generated: withheldIn(manifest),
    lookedUp: [],
  };
}

/** What an upgrade to the deployed revision's number renders, if that can differ from an install. */
async function asUpgrade({ renderer, source, online }: ChartContext, canonical: Output, revision: number) {
  const asks = canonical.errors || canonical.view.asked.size > 0;
  const varies = asks || /IsInstall|IsUpgrade|Revision/.test(source.text + stringifyJson(canonical.values ?? ""));
  return online && varies ? renderer.render({ event: "upgrade", revision }) : undefined;
}

/**
 * The input as rendered for a deployed revision, with the deployed values: no generated value changes, and no pod restarts.
 * Where `lookup` cannot read, that is an install, since many charts refuse an upgrade that finds no password.
 * Undefined if the input cannot be rendered so, or an upgrade has an object more: some charts finish their install that way.
 * `choose` gives the objects of the revision, from those of the rendering. `checks`: as for `keepGenerated`.
 */
async function replay(
  chart: ChartContext,
  ids: string[],
  revision: number,
  choose = (all: Rendered[]) => all,
  checks = true,
) {
  const canonical = await chart.renderer.render(canonicalMoment(ids));
  const upgrade = await asUpgrade(chart, canonical, revision);
  const isUpgrade = upgrade && (canonical.errors || (revision > 1 && !upgrade.errors && !cannotLookUp(chart)));
  const moment: Moment = isUpgrade ? { event: "upgrade", revision } : canonicalMoment(ids);
  const rendering = await analyse(chart.renderer, moment).catch((error) => void problemsOf(error));
  if (!rendering) return undefined;
  const kept = await keepGenerated(chart, { ...rendering, objects: choose(rendering.objects) }, () => false, checks);
  if (!upgrade) return { rendering, ...kept, upgrade };
  const rendered = cannotLookUp(chart) ? [] : upgrade.resources;
  if (rendered.some((other) => !isHook(other) && !kept.objects.some((one) => isSameObject(one, other))))
    return undefined;
  const once = kept.objects.filter(
    (one) => runsToEnd(one.manifest) && !upgrade.resources.some((other) => isSameObject(one, other)),
  );
  const objects = await Promise.all(
    kept.objects.map((one) => withLookedUpValues(chart, one, { ...upgrade, resources: rendered })),
  );
  return { rendering, ...kept, objects, upgrade, installOnly: new Set(once.map(({ id }) => id)) };
}

/** Records a release that Helm, another stack or an older format has deployed. Undefined unless the input is the same. */
export async function adopt(
  chart: ChartContext,
  ids: string[],
  header: Header,
  isDeployed: (objects: Rendered[]) => boolean,
) {
  const same = await replay(chart, ids, header.revision);
  if (!same) return undefined;
  const isSame = isDeployed(same.rendering.objects) && !(await hasOtherSecrets(chart, same.objects));
  // A preview that cannot look up cannot render an upgrade either.
  return isSame || (cannotLookUp(chart) && !header.token)
    ? { ...same, ...(await recordOf(chart, same.rendering, same, header)) }
    : undefined;
}

/** An install that has not finished is tried again as an install. */
export function nextHeader({ status, event, latest, takenAt }: Header): Header {
  const retries = status === "pending" && event === "install";
  return { event: retries ? event : "upgrade", revision: retries ? 1 : latest + 1, latest: latest + 1, takenAt };
}

/** The next revision of a release that has a record: the deployed one, or a new one. */
export async function advance(chart: ChartContext, record: ReleaseRecord): Promise<Revision> {
  const { renderer, secrets, revisions, stack } = chart;
  const {
    objects: recorded,
    blind: before = recorded,
    event,
    revision,
    latest,
    takenAt,
    status,
    token,
    migrated,
  } = record;
  const [ids, header, next] = [
    Object.keys(recorded),
    { event, revision, latest, takenAt, status, token, migrated },
    nextHeader(record),
  ];
  const digest = await secretDigest(chart, await renderer.render(canonicalMoment(ids)));
  const written = revisions?.find((one) => one.stack === stack && one.version === latest)?.digest;
  const known = secrets?.digest ?? written;
  /** Undefined where the digests cannot tell. */
  const [sameInputs, renders] = [0, 1].map((part) =>
    known && digest ? known.split(".")[part] === digest.split(".")[part] : undefined,
  );
  if (chart.online && (renders === false || status === "pending"))
    await renderer.render(renders === false ? next : header);
  if (renders === false && !cannotLookUp(chart)) return change(chart, next);
  if (status === "pending" && !cannotLookUp(chart)) {
    const again = await change(chart, header);
    return renders || allMatch(again.objects, recorded) ? again : change(chart, next);
  }

  // What `lookup` found has shaped some objects, and it finds something else by now, or nothing.
  const choose = (objects: Rendered[]) => {
    const isBlind = cannotLookUp(chart);
    if (!isBlind && !renders) return objects;
    const chosen = objects.flatMap((object) => {
      const { id, generated } = object;
      if (!recorded[id]) return isBlind && !before[id] ? object : [];
      const lookedUp =
        (isBlind && recorded[id].lookedUp?.filter((path) => at(object.manifest, ...path) !== undefined)) || [];
      const own = {
        ...object,
        manifest: markSecret(object.manifest, lookedUp),
        generated: [...generated, ...lookedUp.filter((path) => !hasPath(generated, path))],
      };
      return matches(object, recorded[id]) || (isBlind && !matches(object, before[id]))
        ? own
        : (fromState(chart, id) ?? own);
    });
    const unrendered = ids.filter((id) => !objects.some((one) => one.id === id) && !(isBlind && before[id]));
    return [...chosen, ...unrendered.flatMap((id) => fromState(chart, id) ?? [])];
  };
  const same = await replay(chart, ids, revision, choose, !digest || written !== digest);
  if (!same) return change(chart, next);
  const { rendering, objects, upgrade } = same;
  const isBlind = cannotLookUp(chart);
  const isSame =
    renders && !isBlind
      ? !objects.some(({ outdated }) => outdated === "lost")
      : allMatch(rendering.objects, isBlind ? before : recorded) && !(await hasOtherSecrets(chart, objects));
  if (isBlind)
    return { ...same, record: isSame ? record : { ...record, ...next, status: "pending", token: `${token}+` } };
  // A new value may show only in what an upgrade renders.
  const isAlike = (other: Output["resources"][number]) =>
    objects.some((one) => isSameObject(one, other) && equalBut(one.generated, one.manifest, other.manifest));
  if (!isSame || (sameInputs === false && !(upgrade?.resources.every(isAlike) ?? true))) return change(chart, next);
  if (!renders) return { ...same, ...(await recordOf(chart, rendering, same, header)) };
  return { ...same, record, secrets: secrets && { ...secrets, digest }, isRecorded: written === digest };
}
