import { isObject, stringifyJson } from "../resource/json.js";
import { KNOWN_LATER, UNKNOWN } from "../resource/object.js";
import { visible } from "./text.js";

export { KNOWN_LATER };

const READS_AS_ANOTHER_TYPE =
  /^(?:~|null|true|false|yes|no|on|off|y|n|[-+]?\.?\d[\d_]*\.?\d*(?:e[-+]?\d+)?|0x[\da-f]+)$/i;
const NEEDS_QUOTES = /^$|^[\s"'{[|>&*!#]|^- |\s$|: | → |[\p{Cc}\p{Cf}]/u;

export function isText(value: unknown): value is string {
  return typeof value === "string" && value.includes("\n");
}

/** A value on one line. Strings are quoted only where `1` and `"1"`, or `a` and `"a "`, would look alike. */
export function inline(value: unknown): string {
  const bare = typeof value === "string" && !READS_AS_ANOTHER_TYPE.test(value) && !NEEDS_QUOTES.test(value);
  return visible(bare ? value : (stringifyJson(value) ?? "null")).replaceAll(UNKNOWN, KNOWN_LATER);
}

export function textLines(text: string): string[] {
  return visible(text.replace(/\n$/, "")).replaceAll(UNKNOWN, KNOWN_LATER).split("\n");
}

export function isNested(value: unknown): boolean {
  return typeof value === "object" && value !== null && Object.keys(value).length > 0;
}

/** A value as YAML-like lines: for reading, not for parsing. */
export function valueLines(value: unknown): string[] {
  if (isText(value)) return ["|", ...textLines(value).map((line) => `  ${line}`)];
  if (Array.isArray(value) && value.length > 0) {
    return value.flatMap((item) => valueLines(item).map((line, index) => `${index === 0 ? "-" : " "} ${line}`));
  }
  if (isObject(value) && isNested(value)) {
    return Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : fieldLines(inline(key), item)));
  }
  return [inline(value)];
}

export function fieldLines(label: string, value: unknown): string[] {
  const lines = valueLines(value);
  if (isNested(value)) return [`${label}:`, ...lines.map((line) => `  ${line}`)];
  return [`${label}: ${lines[0]}`, ...lines.slice(1)];
}
