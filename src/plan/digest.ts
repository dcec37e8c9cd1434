import { createHash } from "node:crypto";
import { canonicalJson } from "../resource/json.js";

/** Saved plans and the state's journal hold these, so the form must not change. */
export const digest = (value: unknown) =>
  createHash("sha256").update(canonicalJson(value)).digest("base64url").slice(0, 22);
