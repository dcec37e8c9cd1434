// Recognizes what SOPS has encrypted, and keeps it from being deployed.
import { KdeployError, type Problem } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { isObject, type JsonObject } from "../../resource/json.js";
import { definedKind } from "../../resource/kinds.js";
import { formatPath, leavesOf, type Path, textAt, withValue } from "../../resource/path.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { isSecretObject } from "../../resource/secret-marks.js";

const VALUE = String.raw`ENC\[AES256_GCM,data:[\w+/=]*,iv:[\w+/=]+,tag:[\w+/=]+,type:\w+\]`;
const WHOLE = new RegExp(String.raw`^\s*${VALUE}\s*$`);
const WITHIN = new RegExp(VALUE);

/** A quick test of a whole file, before it is parsed. */
export const mayBeEncrypted = (text: string) => text.includes("ENC[AES256_GCM,");

export const ciphertextsIn = (text: string): string[] => text.match(new RegExp(VALUE, "g")) ?? [];

export const ONLY_VALUES = "Encrypt only the values: sops encrypt --encrypted-regex '^(data|stringData)$'";

/** The authentication code of a document that SOPS wrote. The documents of one file share it. */
export const macOf = (document: unknown) => textAt(document, "sops", "mac");

/** Its operator decrypts it in the cluster, and needs it as it is. */
export const isSopsSecret = (document: unknown) => isObject(document) && document.kind === "SopsSecret";

export const needsDecrypting = (document: unknown) => Boolean(macOf(document)) && !isSopsSecret(document);

const isCiphertext = (value: unknown): value is string => typeof value === "string" && WHOLE.test(value);

/** SOPS turns a comment in a list into an item. */
export const withoutComments = (document: unknown): unknown =>
  leavesOf(document)
    .filter(([, leaf]) => isCiphertext(leaf) && leaf.endsWith("type:comment]"))
    .reduceRight((rest, [path]) => withValue(rest, path, undefined), document);

/** Where the encrypted values of a document lie once it is decrypted. */
export const encryptedPaths = (document: unknown): Path[] =>
  leavesOf(withoutComments(document)).flatMap(([path, leaf]) =>
    path[0] !== "sops" && isCiphertext(leaf) ? [path] : [],
  );

function findCiphertext({ manifest }: ResolvedResource): { path: Path; whole: boolean }[] {
  const found: { path: Path; whole: boolean }[] = [];
  const path: (string | number)[] = [];
  const secret = isSecretObject(manifest);
  const walk = (value: unknown) => {
    if (typeof value === "string") {
      const text = secret && path[0] === "data" ? Buffer.from(value, "base64").toString() : value;
      if (mayBeEncrypted(text) && WITHIN.test(text)) found.push({ path: [...path], whole: WHOLE.test(text) });
    } else if (typeof value === "object" && value !== null && !isSopsSecret(value)) {
      for (const key in value) {
        path.push(Array.isArray(value) ? Number(key) : key);
        walk((value as JsonObject)[key]);
        path.pop();
      }
    }
  };
  if (!definedKind(manifest)) walk(manifest);
  return found;
}

/**
 * Throws for ciphertext that reached an object by a way on which nothing decrypts, such as a `secretGenerator`.
 * A whole encrypted file outside a Secret is only a warning, because a pod may decrypt it.
 */
export function refuseCiphertext(objects: ResolvedResource[]): Problem[] {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  for (const object of objects) {
    const found = findCiphertext(object);
    const first = found.find(({ whole }) => whole) ?? found[0];
    if (!first) continue;
    (first.whole || isSecretObject(object.manifest) ? errors : warnings).push({
      object: refOf(object.id),
      source: { file: object.source.file, line: object.source.line },
      message: `has SOPS ciphertext in ${formatPath(first.path)}`,
      hint: "kdeploy decrypts whole manifests, values files and {sops, key} config, each with its sops: block. A file that a pod decrypts by itself belongs in a ConfigMap.",
    });
  }
  if (errors.length > 0) throw new KdeployError(errors);
  return warnings;
}
