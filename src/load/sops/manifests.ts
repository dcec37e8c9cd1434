import { KdeployError } from "../../resource/errors.js";
import { at } from "../../resource/path.js";
import { Secrets } from "../../resource/secrets.js";
import type { Loaded } from "../input.js";
import { type Collected, collectObjects } from "../objects.js";
import type { YamlDocument } from "../yaml/documents.js";
import { encryptedPaths, macOf, needsDecrypting } from "./ciphertext.js";
import { decryptDocuments, documentsOf } from "./decrypt.js";

/** What names an object shows in every plan, encrypted or not. */
const IDENTITY = /^(items\.\d+\.)*(apiVersion|kind|metadata\.(name|generateName|namespace))$/;

function collectDecrypted(encrypted: YamlDocument, value: unknown, into: Collected): void {
  const paths = encryptedPaths(encrypted.value).filter((path) => !IDENTITY.test(path.join(".")));
  const own: Collected = { resources: into.resources, warnings: [], errors: [] };
  const locate: YamlDocument["locate"] = (path) => encrypted.locate(path, false);
  collectObjects({ value, text: "", locate, spelling: () => undefined }, own, paths);
  const secrets = new Secrets();
  for (const path of paths) secrets.add(at(value, ...path));
  for (const list of ["errors", "warnings"] as const)
    into[list].push(...own[list].map((problem) => ({ ...problem, message: secrets.scrub(problem.message) })));
}

/**
 * The objects of a text in which some documents are encrypted. `rebuilt`: kustomize has reordered the keys and may
 * have added labels, so the code over the whole file cannot hold. Each value is still authenticated with its path.
 */
export async function decryptManifests(
  text: string,
  file: string,
  cwd: string,
  { rebuilt = false } = {},
): Promise<Loaded> {
  const documents = documentsOf(text, file);
  const macs = new Set(documents.filter(({ value }) => needsDecrypting(value)).map(({ value }) => macOf(value)));
  const plain = new Map<YamlDocument, unknown>();
  await Promise.all(
    [...macs].map(async (mac) => {
      const together = documents.filter(({ value }) => macOf(value) === mac);
      const values = await decryptDocuments(together, file, cwd, { ignoreMac: rebuilt });
      for (const [index, document] of together.entries()) plain.set(document, values[index]);
    }),
  );
  const all: Collected = { resources: [], warnings: [], errors: [] };
  for (const document of documents) {
    const value = plain.get(document);
    if (!needsDecrypting(document.value)) collectObjects(document, all);
    else if (at(value, "kind") !== "SopsSecret") collectDecrypted(document, value, all);
    else {
      const hint = "Encrypt only its templates: sops encrypt --encrypted-suffix Templates";
      all.errors.push({ source: { file }, message: "the kind of this SopsSecret is encrypted too", hint });
    }
  }
  if (all.errors.length > 0) throw new KdeployError(all.errors);
  return { resources: all.resources, warnings: all.warnings };
}
