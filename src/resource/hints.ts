import { distance } from "fastest-levenshtein";
import type { Source } from "./errors.js";

const plain = (text: string) => text.normalize("NFKC").toLowerCase().replace(/[-_]/g, "");
const letters = (text: string) => [...plain(text)].sort().join("");

/** The candidate that a word is most likely a misspelling of, if any is near enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(word.length / 3))) + 1;
  for (const candidate of candidates) {
    const edits = distance(plain(word), plain(candidate));
    // Two letters that changed places are one slip, not two.
    const slips = edits === 2 && letters(word) === letters(candidate) ? 1 : edits;
    if (slips < least) [best, least] = [candidate, slips];
  }
  return best;
}

/**
 * Stricter than `nearest`, for where a miss is an error: the candidate that a word can hardly be meant to differ from.
 * `web-eu` and `web-us`, `api` and `app`, and `data-1` and `data-2` are different names.
 */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  const withoutDigits = (text: string) => text.replace(/\d+/g, "");
  const allowed = (other: string) =>
    Number(Math.max(word.length, other.length) >= (word.length === other.length ? 5 : 4));
  const isSlip = (other: string) =>
    withoutDigits(plain(word)) === withoutDigits(plain(other))
      ? plain(word) === plain(other)
      : distance(plain(word), plain(other)) <= allowed(other) || letters(word) === letters(other);
  return nearest(
    word,
    [...candidates].filter((other) => other !== word && isSlip(other)),
  );
}

/** For an output that a stack does not have. Undefined if it has none at all. */
export function outputHint(name: string, names: string[]): string | undefined {
  const meant = nearest(name, names);
  return meant ? `Did you mean ${meant}?` : names.length > 0 ? `It has: ${names.join(", ")}.` : undefined;
}

export const OTHER_STACK = "If the entry is for another stack, move it there, under stacks:.";

/** For a number or boolean where a string belongs. It repeats what was written (`yes`, `0644`), not what was read. */
export function quoteHint({ excerpt }: Source): string {
  const [, lead, written] = /^\s*(?:- +)*?(- |[^\s{}[\],#]+: )\s*([\w.+-]+)\s*(?:#.*)?$/.exec(excerpt ?? "") ?? [];
  return written ? `Put it in quotes: ${lead}"${written}"` : "Put the value in quotes.";
}

/** A JSON value's type, as a message names it. */
export function typeName(value: unknown): string {
  if (value === null || value === undefined) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a map";
  return typeof value === "bigint" ? "a number" : `a ${typeof value}`;
}

export const TEMPLATE_HINT =
  "Render the template first (a Helm chart goes under charts: in kdeploy.yaml). If the braces are meant, quote the value.";
