// Keeps the values that a chart makes up, by giving the chart the same answers again.
//
// Take `url: db://app:{{ randAlphaNum 8 }}@{{ .Values.host }}`. With stand-ins it renders as `db://app:qqqqqqqq@new`,
// and with fresh results as `db://app:x7Kp2mQa@new`. The two differ, so the value is generated, and the call's result
// shows where its hole is. The deployed `db://app:B4nd0zLe@old` has `B4nd0zLe` there. A third rendering gets that as the
// call's result, so whatever the chart makes of the password comes out right: this URL, a hash, a checksum. A hole that
// is no call's result, as after `| sha256sum`, and that the third rendering leaves as it was, gets its deployed text.
import { KdeployError } from "../../resource/errors.js";
import { canonicalJson } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, type Path, withValue } from "../../resource/path.js";
import { type ReleaseSecrets, sentPath, type ValueOutline } from "../../resource/release.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import { type Rendering, twinOf } from "./analysis.js";
import { isIrreplaceable, keeping, standIn, textsOf } from "./calls.js";
import type { ChartContext } from "./context.js";
import { type Located, locate, type Pattern, patternOf } from "./holes.js";
import { decoded, UNREADABLE } from "./lookup.js";
import { isHook, isName, type Rendered } from "./objects.js";
import type { Output } from "./renderer.js";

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
}

const resultsOf = ({ calls }: Output) => [...new Set(calls.flatMap(textsOf))].filter(Boolean);

function textOf(value: unknown, layers: number): string {
  if (layers > 0) return textOf(decoded(value), layers - 1);
  return typeof value === "string" ? value : canonicalJson(value ?? null);
}

const encoded = (text: string, layers: number): string =>
  layers > 0 ? encoded(Buffer.from(text).toString("base64"), layers - 1) : text;

function layersOf(manifest: KubeObject, path: Path, results: string[]): number {
  const least = Number(isSecretObject(manifest) && path[0] === "data");
  const holdsResult = (layers: number) => results.some((one) => textOf(at(manifest, ...path), layers).includes(one));
  return [least, least + 1].find(holdsResult) ?? least;
}

function patternIn(output: Output, rendering: Rendering, { object, path, layers }: Omit<Slot, "pattern" | "old">) {
  const traced = (one: Output): [string, string[]] => [
    textOf(at(twinOf(object, one, rendering.fresh)?.manifest, ...path), layers),
    resultsOf(one),
  ];
  return patternOf(traced(output), traced(rendering.standIns));
}

export interface Kept {
  objects: Rendered[];
  /** The rendering that has had the deployed results. */
  output: Output;
  outlines: ReleaseSecrets["outlines"];
}

/**
 * The objects with the deployed values in place of the generated ones. `changes`: whether the object is part of a new
 * revision, and so gets new pod annotations and the present time. Without `checks`, deployed values are taken unseen.
 */
export async function keepGenerated(
  { renderer, deployed, secrets }: ChartContext,
  rendering: Rendering,
  changes: (object: Rendered) => boolean,
  checks = true,
): Promise<Kept> {
  const { fresh, moment } = rendering;
  const results = resultsOf(fresh);
  const slotAt = async (object: Rendered, path: Path): Promise<Slot> => {
    const layers = layersOf(object.manifest, path, results);
    const pattern = patternIn(fresh, rendering, { object, path, layers });
    const old = changes(object) && isPodAnnotation(path) ? undefined : await deployed.generated(object, path);
    const outline = secrets?.outlines?.[object.id]?.[formatPath(path)];
    const located = old === undefined || old === UNREADABLE ? {} : locate(pattern, textOf(old, layers), outline);
    return { object, path, layers, pattern, old, outline, ...located };
  };
  const slots = await Promise.all(rendering.objects.flatMap((one) => one.generated.map((path) => slotAt(one, path))));

  /** By a hole's fresh text, the deployed one. A value that is nothing but the hole has the last word. */
  const formerOf = new Map<string, string | undefined>();
  for (const { pattern, former, old } of slots.toSorted(
    (a, b) => b.pattern.fixed.join("").length - a.pattern.fixed.join("").length,
  ))
    for (const [index, hole] of old === UNREADABLE ? [] : pattern.holes.entries())
      formerOf.set(hole, former?.[index] ?? formerOf.get(hole));
  const answer = keeping(checks ? fresh.calls : [], formerOf);
  const isRerun = checks && fresh.calls.length > 0 && slots.some(({ former }) => former);
  const readsClock = isRerun && fresh.calls.some(({ name }) => name === "now");
  const [output, untimed = output] = await Promise.all([
    isRerun ? renderer.answering(moment, answer) : fresh,
    readsClock
      ? renderer.answering(moment, (call, index) => (call.name === "now" ? standIn(call) : answer(call, index)))
      : undefined,
  ]);
  if (output.errors) throw new KdeployError(output.errors);
  const keptResults = resultsOf(output);

  function settle(slot: Slot): { value: unknown; loses?: boolean; outdated?: "differs" } {
    const { object, path, layers, pattern, old, outline, former = [], fits, isComplete } = slot;
    const [value, timeless] = [output, untimed].map((one) => at(twinOf(object, one, fresh)?.manifest, ...path));
    if (old === UNREADABLE) return { value };
    if (typeof value !== "string")
      return { value: !changes(object) || typeof old === "number" ? (old ?? value) : value };
    if (changes(object) && isPodAnnotation(path)) return { value };
    // Something besides the random value has gone into a derived hole, and has changed.
    const lacks = (a: string[], b: string[]) => a.some((text) => !b.includes(text));
    const isStale =
      changes(object) && outline && lacks(outline.derived, pattern.derived) && lacks(pattern.derived, outline.derived);
    /** Made from a random value that no deployed object shows. */
    const isOpaque = (hole: string) =>
      !results.includes(hole) && [value, timeless].every((one) => textOf(one, layers).includes(hole));
    const stays = (hole: string) =>
      results.includes(hole)
        ? keptResults.includes(formerOf.get(hole) ?? "") || isIrreplaceable(hole, fresh.calls)
        : !changes(object) || (isOpaque(hole) && !isStale);
    if (fits && pattern.holes.every(stays)) return { value: old };
    if (!changes(object) && old !== undefined)
      return { value: old, outdated: pattern.holes.length > 0 && !isPodAnnotation(path) ? "differs" : undefined };

    const textFor = (hole: string) =>
      isOpaque(hole) && !isStale ? (former[pattern.holes.indexOf(hole)] ?? formerOf.get(hole)) : undefined;
    const isLost = (hole: string) =>
      results.includes(hole)
        ? !isComplete && !formerOf.get(hole) && isIrreplaceable(hole, fresh.calls)
        : isOpaque(hole) && textFor(hole) === undefined && (isStale || !isComplete);
    const { fixed, holes } = patternIn(output, rendering, slot);
    const text = fixed.map((before, index) => before + (textFor(holes[index] ?? "") ?? holes[index] ?? "")).join("");
    return {
      value: text === textOf(value, layers) ? value : encoded(text, layers),
      loses: old !== undefined && !path.includes("annotations") && !isName(path) && pattern.holes.some(isLost),
    };
  }

  const outlines: Kept["outlines"] = {};
  const objects = rendering.objects.map((object): Rendered => {
    const own = slots.filter((slot) => slot.object === object).map((slot) => ({ ...slot, ...settle(slot) }));
    if (own.length === 0) return object;
    outlines[object.id] = Object.fromEntries(
      own.map(({ path, pattern: { fixed, derived } }) => [formatPath(path), { fixed, derived }]),
    );
    const unread = own.filter(({ old }) => old === UNREADABLE).map(({ path }) => sentPath(path));
    return {
      ...object,
      manifest: own.reduce(
        (manifest, { path, value }) => withValue(manifest, path, value ?? at(manifest, ...path)),
        object.manifest,
      ),
      loses: own.filter(({ loses }) => loses).map(({ path }) => path),
      outdated: own.some(({ old }) => old === undefined && !isHook(object))
        ? "lost"
        : own.find(({ outdated }) => outdated)?.outdated,
      ...(unread.length > 0 && { options: { ignoreChanges: unread } }),
    };
  });
  return { objects, output, outlines };
}
