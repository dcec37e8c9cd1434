import { KdeployError, type Source } from "../../resource/errors.js";
import { at, type Path } from "../../resource/path.js";
import { Secrets } from "../../resource/secrets.js";
import type { Loaded } from "../input.js";
import { type Collected, collectObjects } from "../objects.js";
import { encryptedPaths, needsDecrypting } from "./ciphertext.js";
import { decryptTogether, documentsOf } from "./decrypt.js";

/** What names an object shows in every plan, encrypted or not. */
const IDENTITY = /^(items\.\d+\.)*(apiVersion|kind|metadata\.(name|generateName|namespace))$/;

/** `encrypted`: where `value` had ciphertext. */
export function collectDecrypted(
  value: unknown,
  encrypted: Path[],
  place: (path: Path) => Source,
  into: Collected,
): void {
  const paths = encrypted.filter((path) => !IDENTITY.test(path.join(".")));
  const own: Collected = { resources: into.resources, warnings: [], errors: [] };
  collectObjects({ value, text: "", locate: place, spelling: () => undefined }, own, paths);
  const secrets = new Secrets();
  for (const path of paths) secrets.add(at(value, ...path));
  for (const list of ["errors", "warnings"] as const)
    into[list].push(...own[list].map((problem) => ({ ...problem, message: secrets.scrub(problem.message) })));
}

/** The objects of a text in which some documents are encrypted. */
export async function decryptManifests(text: string, file: string, cwd: string): Promise<Loaded> {
  const documents = documentsOf(text, file);
  const plain = await decryptTogether(documents, file, cwd);
  const all: Collected = { resources: [], warnings: [], errors: [] };
  for (const document of documents) {
    const value = plain.get(document);
    if (!needsDecrypting(document.value)) collectObjects(document, all);
    else if (at(value, "kind") !== "SopsSecret")
      collectDecrypted(value, encryptedPaths(document.value), (path) => document.locate(path, false), all);
    else {
      const hint = "Encrypt only its templates: sops encrypt --encrypted-suffix Templates";
      all.errors.push({ source: { file }, message: "the kind of this SopsSecret is encrypted too", hint });
    }
  }
  if (all.errors.length > 0) throw new KdeployError(all.errors);
  return { resources: all.resources, warnings: all.warnings };
}
