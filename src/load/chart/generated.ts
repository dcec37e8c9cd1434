// Keeps the values that a chart makes up, by giving the chart the same answers again.
//
// Take `url: db://app:{{ randAlphaNum 8 }}@{{ .Values.host }}`. With stand-ins it renders as `db://app:qqqqqqqq@new`,
// and with fresh results as `db://app:x7Kp2mQa@new`. The two differ, so the value is generated, and the call's result
// shows where its hole is. The deployed `db://app:B4nd0zLe@old` has `B4nd0zLe` there. A third rendering gets that as the
// call's result, so whatever the chart makes of the password comes out right: this URL, a hash, a checksum. A hole that
// is no call's result, as after `| sha256sum`, and that the third rendering leaves as it was, gets its deployed text.
import { isUtf8 } from "node:buffer";
import { KdeployError } from "../../resource/errors.js";
import { canonicalJson, deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { type ReleaseSecrets, sentPath, type ValueOutline } from "../../resource/release.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import { type Rendering, twinOf } from "./analysis.js";
import { isIrreplaceable, keeping, MIN_LENGTH, standIn, textsOf } from "./calls.js";
import type { ChartContext } from "./context.js";
import { slotKey } from "./deployed.js";
import { filled, type Located, locate, type Pattern, patternOf, read } from "./holes.js";
import { decoded, UNREADABLE } from "./lookup.js";
import { isHook, isName, type Rendered } from "./objects.js";
import type { Output } from "./renderer.js";
import { spellingsOf } from "./spellings.js";

export const isPodAnnotation = (path: Path) => path.slice(-4, -1).join(".") === "template.metadata.annotations";

/** One generated value of one object. */
interface Slot extends Partial<Located> {
  object: Rendered;
  path: Path;
  /** How often the value is in base64. */
  layers: number;
  pattern: Pattern;
  /** The deployed value, or UNREADABLE. */
  old: unknown;
  outline?: ValueOutline;
  /** Somebody has put another password into the live value. */
  isEdited?: boolean;
}

function textOf(value: unknown, layers: number): string {
  if (layers > 0) return textOf(decoded(value), layers - 1);
  return typeof value === "string" ? value : canonicalJson(value ?? null);
}

const encoded = (text: string, layers: number): string =>
  layers > 0 ? encoded(Buffer.from(text).toString("base64"), layers - 1) : text;

function layersOf(manifest: KubeObject, path: Path, spelt: string[]): number {
  // A chart may give a random string as a Secret's base64.
  const isText = isUtf8(Buffer.from(String(at(manifest, ...path)), "base64"));
  const least = Number(isSecretObject(manifest) && path[0] === "data" && isText);
  const [text, inner] = [least, least + 1].map((layers) => textOf(at(manifest, ...path), layers));
  return least + Number(!spelt.some((one) => text?.includes(one)) && spelt.some((one) => inner?.includes(one)));
}

/**
 * The value as the chart last had it, since a transformation may have edited what is deployed. If somebody has changed
 * the live value, its passwords count.
 */
async function formerValue(
  { deployed }: ChartContext,
  { object, path, layers, outline }: Omit<Slot, "pattern" | "old">,
) {
  const live = await deployed.generated(object, path);
  if (outline?.value === undefined) return live;
  if (live === undefined || live === UNREADABLE || deepEqual(deployed.applied(object.manifest, path), live))
    return outline.value;
  const holes = read(outline.fixed, textOf(outline.value, layers)) ?? [];
  const { former, fits } = locate({ ...outline, holes }, textOf(live, layers), outline);
  return fits || former.includes(undefined) ? live : encoded(filled(outline.fixed, former), layers);
}

export interface Kept {
  objects: Rendered[];
  /** The rendering that has had the deployed results. */
  output: Output;
  outlines: ReleaseSecrets["outlines"];
  /** Somebody has changed a password in the cluster. */
  isEdited: boolean;
}

/**
 * The objects with the deployed values in place of the generated ones. `changes`: whether the object is part of a new
 * revision, and so gets new pod annotations and the present time. Without `checks`, deployed values are taken unseen.
 */
export async function keepGenerated(
  chart: ChartContext,
  rendering: Rendering,
  changes: (object: Rendered) => boolean,
  checks = true,
): Promise<Kept> {
  const { renderer, secrets, reader, deployed } = chart;
  const { fresh, standIns, moment } = rendering;
  const spellings = spellingsOf(fresh.calls);
  const [spelt, others] = [[...spellings.keys()], [...spellingsOf(standIns.calls).keys()]];
  const valueIn = (one: Output, { object, path }: Pick<Slot, "object" | "path">) =>
    at(twinOf(object, one, fresh)?.manifest, ...path);
  const patternIn = (one: Output, shown: string[], slot: Omit<Slot, "pattern" | "old">) =>
    patternOf([textOf(valueIn(one, slot), slot.layers), shown], [textOf(valueIn(standIns, slot), slot.layers), others]);
  const slotAt = async (object: Rendered, path: Path): Promise<Slot> => {
    const outline = secrets?.outlines?.[object.id]?.[await deployed.slotKey(object.manifest, path)];
    const slot = { object, path, outline, layers: layersOf(object.manifest, path, spelt) };
    const found = patternIn(fresh, spelt, slot);
    // After `trunc`, a hole is the start of a result.
    for (const hole of found.holes.filter((one) => one.length >= MIN_LENGTH && !spellings.has(one))) {
      const [, whole] = [...spellings].find(([shown, { shape }]) => shown.startsWith(hole) && !shape) ?? [];
      if (whole) spellings.set(hole, { text: whole.text });
    }
    const pattern = { ...found, shapes: found.holes.map((hole) => spellings.get(hole)?.shape) };
    const old = changes(object) && isPodAnnotation(path) ? undefined : await formerValue(chart, slot);
    const located = old === undefined || old === UNREADABLE ? {} : locate(pattern, textOf(old, slot.layers), outline);
    const isPassword = (hole: string) => isIrreplaceable(spellings.get(hole)?.text ?? hole, fresh.calls);
    const isEdited = outline?.value !== undefined && !deepEqual(old, outline.value) && pattern.holes.every(isPassword);
    return { ...slot, pattern, old, isEdited, ...located };
  };
  const slots = await Promise.all(rendering.objects.flatMap((one) => one.generated.map((path) => slotAt(one, path))));

  // By a result's text or a derived hole, the deployed text. Where values disagree, one that was edited wins, then one
  // with the whole result, then one with nothing else.
  const formerOf = new Map<string, string | undefined>();
  const places = slots.flatMap(({ pattern: { holes, fixed }, former, old, isEdited }) =>
    (old === UNREADABLE ? [] : holes).map((hole, index) => {
      const { text = hole, read } = spellings.get(hole) ?? {};
      const found = former?.[index];
      return {
        text,
        found: (found && read?.(found)) ?? found,
        rank: Number(isEdited) * 4 + Number(Boolean(read)) * 2 + Number(!fixed.join("")),
      };
    }),
  );
  for (const { text, found } of places.sort((a, b) => a.rank - b.rank)) formerOf.set(text, found ?? formerOf.get(text));
  const isEdited = slots.some((slot) => slot.isEdited);
  const answer = keeping(checks || isEdited ? fresh.calls : [], formerOf);
  const isRerun = (checks || isEdited) && fresh.calls.length > 0 && slots.some(({ former }) => former);
  const readsClock = isRerun && fresh.calls.some(({ name }) => name === "now");
  const [output, untimed = output] = await Promise.all([
    isRerun ? renderer.answering(moment, answer) : fresh,
    readsClock
      ? renderer.answering(moment, (call, index) => (call.name === "now" ? standIn(call) : answer(call, index)))
      : undefined,
  ]);
  if (output.errors) throw new KdeployError(output.errors);
  const keptTexts = output.calls.flatMap(textsOf);

  function settle(slot: Slot): { value: unknown; loses?: boolean; outdated?: "differs" } {
    const { object, path, layers, pattern, old, outline, former = [], fits, isComplete } = slot;
    const value = valueIn(output, slot);
    if (old === UNREADABLE || (changes(object) && isPodAnnotation(path))) return { value };
    if (typeof value !== "string" && typeof value !== "number")
      return { value: changes(object) ? value : (old ?? value) };
    // Something besides the random value has gone into a derived hole, and has changed.
    const lacks = (a: string[], b: string[]) => a.some((text) => !b.includes(text));
    const isStale = outline && lacks(outline.derived, pattern.derived) && lacks(pattern.derived, outline.derived);
    const fates = pattern.holes.map((hole, index) => {
      const { text, read } = spellings.get(hole) ?? {};
      const [own, known] = [former[index], formerOf.get(text ?? hole)];
      if (text === undefined) {
        // It stays if it is made from a random value that no deployed object shows.
        const isOpaque = [output, untimed].every((one) => textOf(valueIn(one, slot), layers).includes(hole));
        const stays = !changes(object) || (isOpaque && !isStale);
        return {
          text: stays ? (own ?? known) : undefined,
          loses: isOpaque && ((isStale && isSecretObject(object.manifest)) || !(own ?? known ?? isComplete)),
        };
      }
      const isKept = known !== undefined && keptTexts.includes(known);
      const loses = isIrreplaceable(text, fresh.calls) && (known === undefined ? !isComplete : !isKept);
      // Where the chart has had one result for two values, they still agree.
      const follows = outline && own && !textOf(value, layers).includes(own) && (read?.(own) ?? own) !== known;
      return { text: isKept && !follows ? own : undefined, loses };
    });
    if (fits && fates.every(({ text }) => text !== undefined)) return { value: old };
    if (!changes(object) && old !== undefined)
      return { value: old, outdated: pattern.holes.length > 0 && !isPodAnnotation(path) ? "differs" : undefined };

    const { fixed, holes } = patternIn(output, [...spellingsOf(output.calls).keys()], slot);
    const isAligned = holes.length === fates.length;
    const textFor = (hole: string, index: number) =>
      fates[isAligned ? index : pattern.holes.indexOf(hole)]?.text ?? hole;
    const text = filled(fixed, holes.map(textFor));
    return {
      value: text === textOf(value, layers) ? value : typeof value === "number" ? Number(text) : encoded(text, layers),
      loses: old !== undefined && !path.includes("annotations") && !isName(path) && fates.some(({ loses }) => loses),
    };
  }

  const outlines: Kept["outlines"] = {};
  const objects = rendering.objects.map((object): Rendered => {
    const own = slots.filter((slot) => slot.object === object).map((slot) => ({ ...slot, ...settle(slot) }));
    if (own.length === 0) return object;
    // An object from the state has no place in the rendering.
    if (object.index >= 0)
      outlines[object.id] = Object.fromEntries(
        own.map(({ path, old, value, outline, pattern: { fixed, derived } }) => [
          slotKey(object.manifest, path),
          {
            fixed,
            derived,
            ...(!changes(object) && outline),
            value: old === UNREADABLE || isPodAnnotation(path) ? undefined : value,
          },
        ]),
      );
    const unread = own.filter(({ old }) => old === UNREADABLE).map(({ path }) => sentPath(path));
    const vouched = own.filter(({ path }) => reader.forbidden.size === 0 && !path.includes("annotations"));
    return {
      ...object,
      manifest: own.reduce(
        (manifest, { path, value }) => withValue(manifest, path, value ?? at(manifest, ...path)),
        object.manifest,
      ),
      recipes: Object.fromEntries(vouched.map((slot) => [sentPath(slot.path), valueIn(standIns, slot)])),
      loses: own.filter(({ loses }) => loses).map(({ path }) => path),
      outdated: own.some(({ old }) => old === undefined && !isHook(object))
        ? "lost"
        : own.find(({ outdated }) => outdated)?.outdated,
      ...(unread.length > 0 && { options: { ignoreChanges: unread } }),
    };
  });
  return { objects, output, outlines, isEdited };
}
