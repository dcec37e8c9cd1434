// Which lines of a manifest an error may show. A Secret is recognized loosely, since the mistake may be in its kind.
import { distance } from "fastest-levenshtein";
import type { Path } from "../resource/path.js";

const KIND = /kind\W{1,20}(\w+)/gi;
const SECRET_FIELD = /string_?data|\btype\W{1,20}(opaque|kubernetes\.io\/)/i;

export function mayHoldSecret(text: string): boolean {
  if (SECRET_FIELD.test(text)) return true;
  const kinds = [...text.matchAll(KIND)].map(([, kind = ""]) => kind.toLowerCase());
  if (/\bdata["']?\s*:/.test(text) && !kinds.includes("configmap")) return true;
  return kinds.length === 0 || kinds.some((kind) => kind === "secretlist" || distance(kind, "secret") <= 2);
}

/** In a text that may hold a Secret: whether this line is that path's alone, and the path no place for a value. */
export function isHarmless(path: Path, line: string): boolean {
  const [field, inner] = path;
  const harmless =
    field === "metadata"
      ? ["name", "namespace", "labels"].includes(String(inner))
      : path.length === 1 && ["apiVersion", "kind", "type", "immutable"].includes(String(field));
  return harmless && /^[\s-]*"?([\w./-]+)"?:[^{}[\]#,]*,?$/.exec(line)?.[1] === path.at(-1);
}
