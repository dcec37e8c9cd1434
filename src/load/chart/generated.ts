// Decides, for each value that a chart makes up, whether the deployed one stays.
import type { Problem } from "../../resource/errors.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { at, type Path, withValue } from "../../resource/path.js";
import { sentPath } from "../../resource/release.js";
import { isName } from "./differences.js";
import type { Rendered } from "./objects.js";
import { carryRandoms } from "./randoms.js";
import { UNREADABLE } from "./reader.js";
import { certificatesIn, hidesRandom, readsClock } from "./recipes.js";
import { fromText, type Slot } from "./slots.js";

export const isPodAnnotation = (path: Path) => path.slice(-4, -1).join(".") === "template.metadata.annotations";

/** Whether a value is there to restart pods or to tell the time. */
const followsRelease = ({ path, recipe = "" }: Slot) => isPodAnnotation(path) || readsClock(recipe);

/** The slots that take the rendering's value. */
function toRenew(slots: Slot[], changing: boolean): Set<Slot> {
  const rebuildable = (slot: Slot) => !hidesRandom(slot.recipe ?? "") || isPodAnnotation(slot.path);
  const renewed = new Set(
    slots.filter(
      (slot) =>
        slot.old === undefined ||
        (changing && (followsRelease(slot) || (slot.inputs === "changed" && rebuildable(slot)))),
    ),
  );
  // A CA that the chart makes up is lost after the rendering, so a certificate and its CA can only be new together.
  for (const slot of changing ? renewed : []) {
    const ids = certificatesIn(slot.recipe ?? "");
    for (const other of slots)
      if (certificatesIn(other.recipe ?? "").some((id) => ids.includes(id))) renewed.add(other);
  }
  // What refers to an object with a new random name must follow that name.
  const names = [...renewed].filter(({ path }) => isName(path));
  for (const slot of slots) if (names.some(({ fresh }) => slot.fresh.includes(fresh))) renewed.add(slot);
  return renewed;
}

/** Whether a generated value must change. One that cannot be made anew counts only until its recipe is recorded. */
export function isOutdated(slots: Slot[]): boolean {
  const texts = carryRandoms(slots, toRenew(slots, true));
  return slots.some((slot) => slot.inputs === "changed" && (texts.has(slot) || slot.remembered));
}

/** The objects with the deployed values in place of the generated ones that stay. `changing`: the release changes. */
export function keepGenerated(
  objects: Rendered[],
  slots: Slot[],
  changing: boolean,
): { objects: Rendered[]; warnings: Problem[] } {
  const renewed = toRenew(slots, changing);
  const texts = carryRandoms(slots, renewed);
  const warnings: Problem[] = [];
  const kept = objects.map((object) => {
    let { manifest } = object;
    const [ignoreChanges, doubtful]: [string[], string[]] = [[], []];
    for (const slot of slots.filter((one) => one.object === object)) {
      const { path, old, inputs } = slot;
      const text = texts.get(slot);
      const sent = sentPath(path);
      if (text !== undefined) {
        if (text !== slot.fresh) manifest = withValue(manifest, path, fromText(manifest, path, text));
        if (slot.untraced) ignoreChanges.push(sent);
        continue;
      }
      if (old === UNREADABLE) ignoreChanges.push(sent);
      else if (at(manifest, ...path) !== undefined) manifest = withValue(manifest, path, old);
      if (changing ? inputs !== "same" : inputs === "changed") doubtful.push(sent);
    }
    if (doubtful.length > 0) {
      warnings.push({
        source: { file: object.source.file },
        object: refOf(identityOf(manifest)),
        message: `keeps the deployed ${doubtful.join(", ")}: the chart generates a new value each time, and it may be out of date`,
        hint: "To choose the value yourself, set it in the chart's values.",
      });
    }
    return { ...object, manifest, ...(ignoreChanges.length > 0 && { options: { ignoreChanges } }) };
  });
  return { objects: kept, warnings };
}
