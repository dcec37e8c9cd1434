import { type GeneratedValue, withRecipes } from "../../resource/generated.js";
import { canonicalJson } from "../../resource/json.js";
import { UNKNOWN } from "../../resource/object.js";
import type { RunContext } from "../runtime.js";
import { leaves } from "./data.js";

/** Shorter texts occur inside others by chance. */
export const SHORTEST_TRACED = 4;

/** Follows random values through a callback, which may hash or encode them beyond recognition. */
export function noteDerived({ generated }: RunContext, input: unknown, result: unknown): void {
  if (generated.length === 0) return;
  const textsIn = (value: unknown) => leaves(value).flatMap(([, leaf]) => (typeof leaf === "string" ? leaf : []));
  const given = textsIn(input);
  const holds = (text: string, { texts }: GeneratedValue) => [...texts.keys()].some((form) => text.includes(form));
  const sources = generated.filter((value) => given.some((text) => holds(text, value)));
  if (sources.length === 0) return;
  const recipes = given.map((text) => withRecipes(text, generated));
  const results = textsIn(result);
  // A result that still holds the value as it is was put together, not computed.
  if (results.some((text) => sources.some((value) => holds(text, value)))) return;
  for (const [index, text] of results.entries()) {
    if (text.length >= SHORTEST_TRACED && text !== UNKNOWN)
      for (const { texts } of sources) texts.set(text, canonicalJson([recipes, index]));
  }
}
