import { isUtf8 } from "node:buffer";
import { KdeployError } from "../resource/errors.js";

const SAVE_AS_UTF8 = "Save it as UTF-8.";

/** A file's text, from UTF-8, UTF-16 or UTF-32, which YAML tells apart by the first bytes. A code page is refused. */
export function decode(bytes: Buffer, file: string): string {
  const [a, b, c, d] = bytes;
  const refuse = (message: string, hint: string, line?: number, column?: number) =>
    new KdeployError({ source: { file, line, column }, message, hint });
  if ((a === 0x1f && b === 0x8b) || (a === 0x50 && b === 0x4b && c === 3))
    throw refuse("this is a compressed archive, not YAML or JSON", "Unpack it first.");
  try {
    if (a === 0 && b === 0) return utf32(bytes, false);
    if (c === 0 && d === 0) return utf32(bytes, true);
    if (a === 0 || (a === 0xfe && b === 0xff)) return utf16(Buffer.from(bytes).swap16());
    if (b === 0 || (a === 0xff && b === 0xfe)) return utf16(bytes);
  } catch {
    throw refuse("this is neither text nor a whole UTF-16 or UTF-32 file", SAVE_AS_UTF8);
  }
  const text = bytes.toString("utf8");
  if (isUtf8(bytes)) return text;
  const lines = text.slice(0, text.indexOf("\uFFFD")).split("\n");
  const message = "this character is not UTF-8: the file is in a legacy code page, or is not text";
  throw refuse(message, SAVE_AS_UTF8, lines.length, (lines.at(-1)?.length ?? 0) + 1);
}

function utf16(littleEndian: Buffer): string {
  return new TextDecoder("utf-16le", { fatal: true }).decode(littleEndian);
}

function utf32(bytes: Buffer, littleEndian: boolean): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 4)
    text += String.fromCodePoint(littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  return text;
}
