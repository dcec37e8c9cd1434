import { resolve } from "node:path";
import { KdeployError } from "../../resource/errors.js";
import { getOwn, isObject, type JsonObject, setOwn } from "../../resource/json.js";
import { at, type Path } from "../../resource/path.js";
import type { ChartSpec } from "../../sdk/runtime.js";
import { decode } from "../decode.js";
import { displayPath, readText, statOf } from "../files.js";
import { encryptedPaths, macOf, mayBeEncrypted } from "./ciphertext.js";
import { decryptDocuments, documentsOf } from "./decrypt.js";

/** As Helm merges values files: maps key by key, and anything else whole. */
function merged(base: unknown, later: unknown): unknown {
  if (!isObject(base) || !isObject(later)) return later;
  const result = { ...base };
  for (const [key, value] of Object.entries(later)) setOwn(result, key, merged(getOwn(base, key), value));
  return result;
}

async function read(entry: string, cwd: string): Promise<{ text: string; file: string }> {
  if (/^https?:\/\//i.test(entry)) {
    const { bytes, shown } = await (await import("../url.js")).download(entry);
    return { text: decode(bytes, shown), file: shown };
  }
  const file = displayPath(resolve(cwd, entry), cwd);
  return { text: await readText(resolve(cwd, entry), file), file };
}

async function isEncrypted(entry: string, cwd: string): Promise<boolean> {
  if (!statOf(resolve(cwd, entry))?.isFile()) return false;
  const { text, file } = await read(entry, cwd);
  return mayBeEncrypted(text) && documentsOf(text, file, { lastKeyWins: true }).some(({ value }) => macOf(value));
}

/**
 * The chart with its encrypted values files decrypted into `values`, which reach Helm through a pipe. Helm reads those
 * last, so the files after the first encrypted one are merged in too.
 */
export async function withDecryptedValues(spec: ChartSpec, cwd: string): Promise<ChartSpec> {
  const { valuesFiles = [], secretValues = [] } = spec;
  const encrypted = await Promise.all(valuesFiles.map((entry) => isEncrypted(entry, cwd)));
  const first = encrypted.indexOf(true);
  if (first < 0) return spec;
  let values: unknown = {};
  const secrets: { path: Path; value: unknown }[] = [];
  for (const [index, entry] of [...valuesFiles.entries()].slice(first)) {
    const { text, file } = await read(entry, cwd);
    const documents = documentsOf(text, file, { lastKeyWins: true });
    const written = documents.map(({ value }) => value);
    const plain = encrypted[index] ? await decryptDocuments(documents, file, cwd) : written;
    for (const [position, layer] of plain.entries()) {
      if (!isObject(layer)) throw new KdeployError({ source: { file }, message: "a values file must be a map" });
      values = merged(values, layer);
      for (const path of encryptedPaths(written[position])) secrets.push({ path, value: at(layer, ...path) });
    }
  }
  const all = merged(values, spec.values ?? {}) as JsonObject;
  const inForce = secrets.filter(({ path, value }) => at(all, ...path) === value).map(({ path }) => path);
  return {
    ...spec,
    valuesFiles: valuesFiles.slice(0, first),
    values: all,
    secretValues: [...secretValues, ...inForce],
  };
}
