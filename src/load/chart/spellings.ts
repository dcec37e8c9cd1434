// The ways in which a template writes a call's result into a value, and how the result is read back from each.
import querystring from "node:querystring";
import { type Call, textsOf, wholeOf } from "./calls.js";
import { decoded } from "./lookup.js";

export interface Spelling {
  /** One of `textsOf` the call. */
  text: string;
  /** A regular expression for another result in this spelling, if the hole's own characters do not show that. */
  shape?: string;
  /** Absent where the spelling loses something, as `lower` does. What is left then serves as the result. */
  read?(hole: string): string;
}

const hex = (prefix: string) => (character: string) => prefix + character.charCodeAt(0).toString(16);
const JSON_TEXT = /(?:[^"\\\n]|\\["\\n]|\\u00\w\w)+/.source;
const fromJson = (hole: string) => (new RegExp(`^${JSON_TEXT}$`).test(hole) ? JSON.parse(`"${hole}"`) : hole);

/** By the text that a value would hold. Where two spellings are the same, the later wins. */
function spellings(call: Call, text: string): [string, Omit<Spelling, "text">?][] {
  const json = JSON.stringify(text).slice(1, -1);
  const url = new URLSearchParams({ "": text }).toString().slice(1);
  const [before, after] = wholeOf(call);
  const indented = (width: number) => text.replaceAll("\n", `\n${" ".repeat(width + 1)}`);
  const fromBase64 = (hole: string) => decoded(hole).replace(before ? /^.*\$2.\$/s : after ? /\n$/ : /^/, "");
  return [
    ...[text, text.replaceAll("-", "")].flatMap((one): [string][] => [[one], [one.toLowerCase()], [one.toUpperCase()]]),
    ...Array.from({ length: after ? 24 : 0 }, (_, width): [string, object] => [indented(width), { read: unindented }]),
    [json, { shape: JSON_TEXT, read: fromJson }],
    [json.replace(/[<>&]/g, hex("\\u00")), { shape: JSON_TEXT, read: fromJson }],
    [url, { shape: "[\\w%+.~-]+", read: (hole) => querystring.unescape(hole.replaceAll("+", " ")) }],
    [Buffer.from(before + text + after).toString("base64"), { shape: "[A-Za-z0-9+/]+=*", read: fromBase64 }],
    [text, { read: (hole) => hole }],
  ];
}

const unindented = (hole: string) => hole.replace(/\n +/g, "\n");

export function spellingsOf(calls: Call[]): Map<string, Spelling> {
  const texts = calls.flatMap((call) => textsOf(call).flatMap((text) => (text ? { call, text } : [])));
  return new Map(
    texts.flatMap(({ call, text }) => spellings(call, text).map(([shown, how]) => [shown, { text, ...how }] as const)),
  );
}
