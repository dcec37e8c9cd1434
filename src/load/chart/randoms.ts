// A value that is made anew may hold a random string that must stay, as a configuration file holds a password.
import { fixedParts, isPlain, randomsIn } from "./recipes.js";
import type { Slot } from "./slots.js";

/** A shorter string may occur in another value by chance. */
const MIN_LENGTH = 6;

/** The random string that a deployed value has after the same start of a line, or before the same end. */
function inContext(old: string, before: string, after: string, length: number): string | undefined {
  const [start, end] = [before.slice(before.lastIndexOf("\n") + 1), after.split("\n")[0] ?? ""];
  const lines = old.split("\n");
  const starting = start ? lines.filter((line) => line.startsWith(start)) : [];
  if (starting.length === 1) return starting[0]?.slice(start.length, start.length + length);
  const ending = end ? lines.filter((line) => line.endsWith(end)) : [];
  return ending.length === 1 ? ending[0]?.slice(0, -end.length).slice(-length) : undefined;
}

/** Each random string of a slot's fresh value, with the deployed string in its place where that can be found. */
function pairs({ fresh, recipe, oldText, oldRecipe }: Slot): [string, string | undefined][] {
  const randoms = (recipe && randomsIn(fresh, recipe)) || [];
  if (!recipe || oldText === undefined) return randoms.map((random) => [random, undefined]);
  const known = randomsIn(oldText, oldRecipe ?? recipe);
  if (known?.length === randoms.length) return randoms.map((random, index) => [random, known[index]]);
  const parts = fixedParts(recipe);
  return randoms.map((random, index) => [
    random,
    inContext(oldText, parts[index] ?? "", parts[index + 1] ?? "", random.length),
  ]);
}

/**
 * The new text of each renewed slot, with the deployed random strings in it. A slot is left out, and so keeps its
 * value, if renewing it might lose one.
 */
export function carryRandoms(slots: Slot[], renewed: Set<Slot>): Map<Slot, string> {
  const deployed = new Map<string, string>();
  // A value that is renewed for the sake of being new offers none of its strings.
  const offers = (slot: Slot) => !renewed.has(slot) || slot.inputs === "changed";
  for (const slot of [...slots.filter((one) => renewed.has(one)), ...slots.filter((one) => !renewed.has(one))]) {
    if (!offers(slot)) continue;
    for (const [random, old] of pairs(slot)) if (old) deployed.set(random, old);
    if (!renewed.has(slot) && slot.oldText !== undefined) deployed.set(slot.fresh, slot.oldText);
  }
  const texts = new Map<Slot, string>();
  for (const slot of renewed) {
    const own = pairs(slot).map(([random]) => random);
    const lost = own.filter((random) => !deployed.has(random)).length;
    const added = slot.oldRecipe === undefined ? 0 : own.length - (fixedParts(slot.oldRecipe).length - 1);
    if (slot.old !== undefined && slot.inputs === "changed" && isPlain(slot.recipe ?? "") && lost > Math.max(0, added))
      continue;
    const known = [...deployed].filter(([random]) => random.length >= MIN_LENGTH || own.includes(random));
    texts.set(
      slot,
      known
        .sort(([a], [b]) => b.length - a.length)
        .reduce((text, [random, old]) => text.replaceAll(random, () => old), slot.fresh),
    );
  }
  return texts;
}
