// What becomes of each argument and option: it is done, it cannot matter, or it is refused by name.
import { KdeployError } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";

export type Rule = { is: "supported" | "accepted" } | { is: "refused"; hint: string; harmless: unknown[] };
export type Rules = Record<string, Rule>;

export const supported: Rule = { is: "supported" };
/** For a setting that cannot affect the cluster, or that asks for what kdeploy always does. */
export const accepted: Rule = { is: "accepted" };
/** `harmless` are the values that ask for nothing. */
export const refused = (hint: string, harmless: unknown[] = [false, ""]): Rule => ({ is: "refused", hint, harmless });

/** Programs run without a type check, and a misspelt `protect` must not pass in silence. */
export function checkKeys(given: object, rules: Rules, what: string): void {
  const [stray] = Object.entries(given).find(([key, value]) => value !== undefined && !Object.hasOwn(rules, key)) ?? [];
  if (stray === undefined) return;
  const names = Object.keys(rules).filter((name) => rules[name] === supported);
  const meant = nearest(stray, names);
  const hint = meant ? `Did you mean ${meant}?` : `There are: ${names.join(", ")}.`;
  throw new KdeployError({ message: `"${stray}" is not ${what}`, hint });
}

export const refusedKeys = (rules: Rules) => Object.keys(rules).filter((key) => rules[key]?.is === "refused");

export function checkValues(given: object, rules: Rules, describe: (key: string) => string): void {
  const problems = Object.entries(given).flatMap(([key, value]) => {
    const rule = rules[key];
    if (rule?.is !== "refused" || value === undefined || value === null || rule.harmless.includes(value)) return [];
    return { message: `${describe(key)} is not supported`, hint: rule.hint };
  });
  if (problems.length > 0) throw new KdeployError(problems);
}

export const pick = (from: object, keys: readonly string[]): Record<string, unknown> =>
  Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)));
