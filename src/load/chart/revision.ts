// Makes a revision: a new one, or the deployed one again.
import { problemsOf } from "../../resource/errors.js";
import { deepEqual, stringifyJson } from "../../resource/json.js";
import { normalize } from "../../resource/normalize.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { type ReleaseRecord, runsToEnd } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { markSecret, secretsOf, withheldIn } from "../../resource/secret-marks.js";
import { analyse, type Rendering } from "./analysis.js";
import type { ChartContext, Header, Revision } from "./context.js";
import { counterpart } from "./deployed.js";
import { isPodAnnotation, keepGenerated } from "./generated.js";
import { UNREADABLE } from "./lookup.js";
import { differences, equalBut, isHook, isSameObject, keyInId, type Rendered, uniquePaths } from "./objects.js";
import { allMatch, canonicalMoment, matches, recordOf, secretDigest } from "./record.js";
import type { Moment, Output } from "./renderer.js";

const cannotLookUp = ({ online, reader }: ChartContext) => !online || reader.forbidden.size > 0;

/**
 * A checksum annotation often renders its Secret a second time, and with it another password than the deployed one.
 * The next upgrade would correct it and restart the pods. So it is taken from a rendering in which `lookup` finds the
 * release's objects as they are about to be.
 */
async function withTrueChecksums({ renderer, reader }: ChartContext, rendering: Rendering, objects: Rendered[]) {
  const isAsked = ({ manifest }: Rendered) => rendering.fresh.view.asked.has(reader.pathOf(manifest));
  const overlay = objects.flatMap((one) => (one.generated[0] && isAsked(one) ? normalize(one.manifest).manifest : []));
  if (overlay.length === 0 || !objects.some(({ generated }) => generated.some(isPodAnnotation))) return objects;
  const { resources } = await renderer.render({ ...rendering.moment, view: { overlay } }, "fresh");
  return objects.map((object) => {
    const settled = resources.find((other) => isSameObject(object, other))?.manifest;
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
      if (generated.some((one) => deepEqual(one, path)) || isPodAnnotation(path)) return false;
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
  const isLive = (value: unknown, path: Path) => deepEqual(value, counterpart(object.manifest, path, live));
  const followed = paths.filter((path) => at(twin, ...path) !== undefined && isLive(at(twin, ...path), path));
  const manifest = followed.reduce((result, path) => withValue(result, path, at(twin, ...path)), object.manifest);
  return { ...object, manifest: markSecret(manifest, upgrade.view.secretValues.size > 0 ? followed : []) };
}

/** The object as the state has it. Its withheld values are taken from the cluster, as generated ones are. */
function fromState({ deployed }: ChartContext, id: string): Rendered | undefined {
  const entry = deployed.entryAt(keyInId(id));
  if (!entry || entry.partial || isHook(entry) !== id.startsWith("hook:")) return undefined;
  const { manifest, source = { file: "the state" } } = entry;
  const [hidden, generated] = [[...secretsOf(manifest)], withheldIn(manifest)];
  return { id, index: -1, manifest, source, hidden, generated, lookedUp: [] };
}

/**
 * The objects of the deployed revision. What `lookup` found has shaped some, and it finds something else by now, or
 * nothing. Those come from the state.
 */
function asDeployed(chart: ChartContext, record: ReleaseRecord, objects: Rendered[]): Rendered[] {
  const { objects: recorded, blind: before = recorded } = record;
  const isBlind = cannotLookUp(chart);
  const chosen = objects.flatMap((object) => {
    const { id, manifest, generated } = object;
    if (!recorded[id]) return isBlind && !before[id] ? object : [];
    const unread = (isBlind && recorded[id].lookedUp?.filter((path) => at(manifest, ...path) !== undefined)) || [];
    const own = {
      ...object,
      manifest: markSecret(manifest, unread),
      generated: uniquePaths([...generated, ...unread]),
    };
    const isChanged = isBlind && !matches(object, before[id]);
    return isChanged || matches(object, recorded[id]) ? own : (fromState(chart, id) ?? own);
  });
  const unrendered = Object.keys(recorded).filter((id) => !objects.some((one) => one.id === id));
  return [...chosen, ...unrendered.flatMap((id) => (!(isBlind && before[id]) && fromState(chart, id)) || [])];
}

/**
 * The input as rendered for a deployed revision, with the deployed values: no generated value changes, and no pod restarts.
 * Where `lookup` cannot read, that is an install, since many charts refuse an upgrade that finds no password.
 * Undefined if the input cannot be rendered so, or an upgrade has an object more: some charts finish their install that way.
 * `known`: the input is known to be that of the record. `checks`: as for `keepGenerated`.
 */
async function replay(chart: ChartContext, ids: string[], revision: number, known = false, checks = true) {
  const { renderer, source, online, record } = chart;
  const asUpgrade: Moment = { event: "upgrade", revision };
  const { errors, view, values = "" } = await renderer.render(canonicalMoment(ids));
  const varies =
    errors || view.asked.size > 0 || /IsInstall|IsUpgrade|Revision/.test(source.text + stringifyJson(values));
  const upgrade = online && varies ? await renderer.render(asUpgrade) : undefined;
  const isBlind = cannotLookUp(chart);
  const isUpgrade = upgrade && (errors || (revision > 1 && !upgrade.errors && !isBlind));
  const rendering = await analyse(renderer, isUpgrade ? asUpgrade : canonicalMoment(ids)).catch(
    (error) => void problemsOf(error),
  );
  if (!rendering) return undefined;
  const chosen = record && (known || isBlind) ? asDeployed(chart, record, rendering.objects) : rendering.objects;
  const kept = await keepGenerated(chart, { ...rendering, objects: chosen }, () => false, checks);
  const next = (!isBlind && upgrade?.resources) || [];
  if (next.some((other) => !isHook(other) && !chosen.some((one) => isSameObject(one, other)))) return undefined;
  const once = chosen.filter(
    (one) => runsToEnd(one.manifest) && upgrade?.resources.every((other) => !isSameObject(one, other)),
  );
  const following = kept.objects.map((one) => (upgrade && !isBlind ? withLookedUpValues(chart, one, upgrade) : one));
  const installOnly = new Set(once.map(({ id }) => id));
  return { rendering, ...kept, objects: await Promise.all(following), next, installOnly };
}

/** Records a release that Helm, another stack or format 1 has deployed. Undefined unless the input is the same. */
export async function adopt(chart: ChartContext, ids: string[], header: Header, isSame: (all: Rendered[]) => boolean) {
  const same = await replay(chart, ids, header.revision);
  // A preview that cannot look up cannot render the upgrade of a take-over either.
  const mustDo = cannotLookUp(chart) && !header.token;
  if (!same || (!mustDo && (!isSame(same.rendering.objects) || (await hasOtherSecrets(chart, same.objects)))))
    return undefined;
  return { ...same, ...(await recordOf(chart, same.rendering, same, header)) };
}

/** An install that has not finished is tried again as an install. */
export function nextHeader({ status, event, latest, takenAt }: Header): Header {
  const retries = status === "pending" && event === "install";
  return { event: retries ? event : "upgrade", revision: retries ? 1 : latest + 1, latest: latest + 1, takenAt };
}

/** The next revision of a release that has a record: the deployed one, or a new one. */
export async function advance(chart: ChartContext, record: ReleaseRecord): Promise<Revision> {
  const { renderer, secrets, revisions, stack } = chart;
  const { objects: recorded, blind = recorded, revision, latest, status } = record;
  const [ids, next] = [Object.keys(recorded), nextHeader(record)];
  const digest = await secretDigest(chart, await renderer.render(canonicalMoment(ids)));
  const written = revisions?.find((one) => one.stack === stack && one.version === latest)?.digest;
  const [now, then] = [digest, secrets?.digest ?? written].map((text) => (text ? text.split(".") : undefined));
  // Undefined where the digests cannot tell.
  const [sameInputs, renders] = [0, 1].map((part) => now && then && now[part] === then[part]);
  if (chart.online && (renders === false || status === "pending")) {
    // This rendering shows whether `lookup` may read.
    const header = renders === false ? next : record;
    await renderer.render(header);
    const again = cannotLookUp(chart) ? undefined : await change(chart, header);
    if (again) return renders !== undefined || allMatch(again.objects, recorded) ? again : change(chart, next);
  }
  const hasRecord = written === (digest ?? "");
  const same = await replay(chart, ids, revision, renders, !hasRecord || !digest);
  if (!same) return change(chart, next);
  const { rendering, objects, isEdited } = same;
  const isRecorded = hasRecord && !isEdited;
  const isBlind = cannotLookUp(chart);
  const isSame =
    renders && !isBlind
      ? !objects.some(({ outdated }) => outdated === "lost" || (outdated && isEdited))
      : allMatch(rendering.objects, isBlind ? blind : recorded) && !(await hasOtherSecrets(chart, objects));
  if (isBlind) return { ...same, record: isSame ? record : { ...record, ...next, status: "pending", token: "next" } };
  // A new value may show only in what an upgrade renders.
  const isAlike = (other: Resource) =>
    objects.some((one) => isSameObject(one, other) && equalBut(one.generated, one.manifest, other.manifest));
  if (!isSame || (sameInputs === false && !same.next.every(isAlike))) return change(chart, next);
  if (!renders) return { ...same, ...(await recordOf(chart, rendering, same, record)), isRecorded };
  return {
    ...same,
    record,
    secrets: secrets && { ...secrets, digest, outlines: { ...secrets.outlines, ...same.outlines } },
    isRecorded,
  };
}
