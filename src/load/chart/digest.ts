import { createHash } from "node:crypto";
import { canonicalJson } from "../../resource/json.js";

export function digestOf(...values: unknown[]): string {
  const hash = createHash("sha256");
  for (const value of values) hash.update(canonicalJson(value));
  return hash.digest("hex").slice(0, 16);
}
