// Runs the user's own `sops`. Plaintext comes back through a pipe, and is never written to a file.

import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import pLimit from "p-limit";
import { scratchFolder } from "../../host/leftovers.js";
import { KdeployError, type Problem } from "../../resource/errors.js";
import { runTool } from "../tool.js";
import { readDocuments, type YamlDocument } from "../yaml/documents.js";
import { macOf, needsDecrypting } from "./ciphertext.js";

const inTurn = pLimit(4);
const NO_KEY_HINT =
  "Give sops one of the file's keys, as for `sops decrypt`: for age, set SOPS_AGE_KEY or SOPS_AGE_KEY_FILE.";
const CHANGED_HINT = "The file was changed after it was encrypted. Restore it, and change it with `sops edit`.";

/** `file` is how messages name the file at `path`. */
export async function runSops(path: string, file: string, cwd: string, flags: string[]): Promise<string> {
  const source = { file };
  const result = await inTurn(() => runTool("sops", ["--decrypt", ...flags, path], cwd));
  if (!result) {
    const hint = "Install it: https://getsops.io/";
    throw new KdeployError({ source, message: "decrypting this file needs sops, which is not on the PATH", hint });
  }
  if (result.ok) return result.stdout;
  // Its digests are of the plaintext, and so would help to guess a short secret.
  const said = result.stderr
    .replaceAll(path, file)
    .replace(/MAC mismatch.*/s, "MAC mismatch")
    .replace(/Input string .* does not match/s, "a value does not match")
    .replace(/\s*Recovery failed because.*/s, "")
    .replace(/\n{2,}/g, "\n");
  const hint = /data key/i.test(said)
    ? NO_KEY_HINT
    : /MAC mismatch|decrypting tree/.test(said)
      ? CHANGED_HINT
      : undefined;
  throw new KdeployError({ source, message: `sops cannot decrypt this file: ${said}`, hint });
}

/** The documents of a text, with no line of it in any error. */
export function documentsOf(text: string, file: string, { lastKeyWins = false } = {}): YamlDocument[] {
  const errors: Problem[] = [];
  const documents = [...readDocuments(text, file, { errors, warnings: [], quotable: () => false, lastKeyWins })];
  if (errors.length > 0) throw new KdeployError(errors);
  return documents;
}

/** The plain values of documents that were encrypted together, in their order. */
export async function decryptDocuments(
  documents: YamlDocument[],
  file: string,
  cwd: string,
  { ignoreMac = false } = {},
): Promise<unknown[]> {
  const pieces = [...new Set(documents.map(({ text }) => text))];
  const ciphertext = pieces.join("---\n");
  const type = /^\s*\{/.test(ciphertext) && documents.length === 1 ? "json" : "yaml";
  // The text may come from a pipe or a URL, and older versions of sops read only files.
  const folder = scratchFolder("sops");
  try {
    const path = join(folder.path, `encrypted.${type}`);
    await writeFile(path, ciphertext);
    const plain = await runSops(path, file, cwd, ignoreMac ? ["--ignore-mac"] : []);
    const errors: Problem[] = [];
    const read = [...readDocuments(plain, file, { errors, warnings: [], quotable: () => false })];
    // The parser's own message could quote a value.
    if (errors.length > 0 || read.length !== documents.length)
      throw new KdeployError({ source: { file }, message: "what sops decrypted is not the YAML that was expected" });
    return read.map(({ value }) => value);
  } finally {
    folder.remove();
  }
}

/** The plain value of each document that needs decrypting. A text may join files that were encrypted apart. */
export async function decryptTogether(
  documents: YamlDocument[],
  file: string,
  cwd: string,
  { ignoreMac = false } = {},
) {
  const macs = new Set(documents.filter(({ value }) => needsDecrypting(value)).map(({ value }) => macOf(value)));
  const files = [...macs].map(async (mac) => {
    const together = documents.filter(({ value }) => macOf(value) === mac);
    const values = await decryptDocuments(together, file, cwd, { ignoreMac });
    return together.map((document, index) => [document, values[index]] as const);
  });
  return new Map((await Promise.all(files)).flat());
}
