import type { Problem } from "../../resource/errors.js";
import { quoteHint } from "../../resource/hints.js";
import { refOf } from "../../resource/identity.js";
import type { Path } from "../../resource/path.js";
import { type ResolvedResource, sourceOf } from "../../resource/resource.js";

/** What is wrong with one field of an object. */
export interface Finding {
  path: Path;
  message: string;
  hint?: string;
  /** The fix is to put quotes around the value. */
  needsQuotes?: boolean;
}

export const REMOVE_QUOTES = "Remove the quotes.";
const GIVE_TYPE =
  "This config is text. Under patch:, first set the field to 0 or false: the config then takes the type of that value.";

export function problemOf(object: ResolvedResource, { path, message, hint, needsQuotes }: Finding): Problem {
  const { fromConfig, ...source } = path.length > 0 ? sourceOf(object, path) : object.source;
  if (fromConfig && hint === REMOVE_QUOTES) hint = GIVE_TYPE;
  return { object: refOf(object.id), source, message, hint: needsQuotes ? quoteHint(source) : hint };
}
