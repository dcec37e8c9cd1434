// Decrypts what kustomize has built. kustomize works on the ciphertext, so no file ever holds plaintext. Each
// `ENC[…]` is unique, and so is found in the output wherever a patch or a replacement has taken it. Its plaintext comes
// from the file that it was written in, since each file has a key of its own.
import { KdeployError } from "../../resource/errors.js";
import { isObject } from "../../resource/json.js";
import { at, leavesOf, type Path, withValue } from "../../resource/path.js";
import { dumpYaml } from "../../resource/yaml-dump.js";
import { displayPath, readText } from "../files.js";
import type { Loaded } from "../input.js";
import type { Collected } from "../objects.js";
import type { KustomizationFiles } from "../passed-on.js";
import { ciphertextsIn, encryptedPaths, isSopsSecret, macOf, mayBeEncrypted, withoutComments } from "./ciphertext.js";
import { decryptDocuments, decryptTogether, documentsOf } from "./decrypt.js";
import { collectDecrypted } from "./manifests.js";
import { nameOf, refuseFragments, refuseSplitting, unreadField, type Written } from "./unreadable.js";

/** By its ciphertext, each value of the local files that the output has a part of. Also gives those files' documents. */
async function decryptSources(paths: string[], built: Set<string>, cwd: string) {
  const plain = new Map<string, unknown>();
  const sources = paths.map(async (path) => {
    const file = displayPath(path, cwd);
    const text = await readText(path, file);
    if (!ciphertextsIn(text).some((one) => built.has(one))) return [];
    const documents = documentsOf(text, file, { lastKeyWins: true });
    // As under Flux, a file's plain fields may be edited without sops. Each value is still authenticated with its path.
    for (const [{ value }, decrypted] of await decryptTogether(documents, file, cwd, { ignoreMac: true })) {
      const written = withoutComments(value);
      for (const place of encryptedPaths(written))
        plain.set(String(at(written, ...place)).trim(), at(decrypted, ...place));
    }
    return documents.map(({ value }) => withoutComments(value));
  });
  return { plain, sources: (await Promise.all(sources)).flat() };
}

/** A remote base or an inline patch has no file here. Its values are tried with the `sops:` block that the object has kept. */
async function decryptRest(value: unknown, plain: Map<string, unknown>, file: string, cwd: string): Promise<void> {
  const rest = encryptedPaths(value).filter((path) => !plain.has(String(at(value, ...path)).trim()));
  if (rest.length === 0 || !macOf(value)) return;
  // sops authenticates a value with the keys of its path, and not with the indexes.
  const places = rest.map((path) => path.filter((step) => typeof step === "string"));
  const texts = rest.map((path) => String(at(value, ...path)).trim());
  const alone = places.map((place, index) => dumpYaml(withValue({ sops: at(value, "sops") }, place, texts[index])));
  const documents = documentsOf(alone.join("---\n"), file);
  const decrypted = await decryptDocuments(documents, file, cwd, { ignoreMac: true }).catch((error) => {
    if (!/decrypting tree/.test(error.message)) throw error;
    throw new KdeployError({
      source: { file },
      object: nameOf(value),
      message: "cannot be decrypted: a patch has moved or mixed encrypted values that come from no local file",
      hint: "Keep the encrypted resource and its patches in files of this repository.",
    });
  });
  for (const [index, text] of texts.entries()) plain.set(text, at(decrypted[index], ...(places[index] ?? [])));
}

/** The objects in the output of the kustomization `file`. */
export async function decryptBuilt(
  text: string,
  file: string,
  cwd: string,
  files: KustomizationFiles,
  written: Written[],
): Promise<Loaded> {
  const documents = documentsOf(text, file, { lastKeyWins: true }).map(({ value }) => value);
  refuseFragments(written, documents, file, refuseSplitting(written, documents, file));
  const wanted = documents.filter((value) => !isSopsSecret(value));
  const leaves = (value: unknown) =>
    leavesOf(value).filter(([[field], leaf]) => field !== "sops" && mayBeEncrypted(String(leaf)));
  const built = new Set(wanted.flatMap(leaves).flatMap(([, leaf]) => ciphertextsIn(String(leaf))));
  const { plain, sources } = await decryptSources([...new Set([...files.resources, ...files.patches])], built, cwd);
  for (const document of wanted) await decryptRest(withoutComments(document), plain, file, cwd);

  const all: Collected = { resources: [], warnings: [], errors: [] };
  for (const document of documents) {
    const isWanted = wanted.includes(document);
    const encrypted = isWanted && isObject(document) ? withoutComments(document) : document;
    let value = isWanted && macOf(encrypted) ? withValue(encrypted, ["sops"], undefined) : encrypted;
    const paths: Path[] = [];
    for (const [path, leaf] of isWanted ? leaves(encrypted) : []) {
      const parts = ciphertextsIn(String(leaf));
      // Any other ciphertext, such as a generator's file, is for `refuseCiphertext` to judge.
      if (parts.length === 0 || !parts.every((part) => plain.has(part))) continue;
      const within = () =>
        parts.reduce((whole, part) => whole.replace(part, () => String(plain.get(part))), String(leaf));
      value = withValue(value, path, plain.get(String(leaf).trim()) ?? within());
      paths.push(path);
    }
    const unread = unreadField(encrypted, value, sources, written, files);
    if (unread) all.errors.push({ source: { file }, object: nameOf(value), ...unread });
    else collectDecrypted(value, paths, () => ({ file }), all);
  }
  if (all.errors.length > 0) throw new KdeployError(all.errors);
  return { resources: all.resources, warnings: all.warnings };
}
