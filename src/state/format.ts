import { KdeployError, messageOf } from "../resource/errors.js";
import { isObject, parseJson } from "../resource/json.js";
import { at, textAt } from "../resource/path.js";
import { type Revision, STATE_VERSION, type StateDocument } from "./document.js";

/** Where stored state came from, and what to do if it is damaged. */
export interface Origin {
  place: string;
  remedy: string;
}

export function damaged({ place, remedy }: Origin, what: string): KdeployError {
  return new KdeployError({
    message: `the state in ${place} is damaged: ${what}`,
    hint: `It has been left as it is. ${remedy}`,
  });
}

/** Reads a stored revision, or the part of a state document that is one. */
export function parseRevision(text: string, origin: Origin): Revision {
  let stored: unknown;
  try {
    stored = parseJson(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw damaged(origin, `it is not JSON${/ at position \d+/.exec(messageOf(error))?.[0] ?? ""}`);
  }
  const version = at(stored, "version");
  if (typeof version === "number" && version > STATE_VERSION) {
    throw new KdeployError({
      message: `the state in ${origin.place} was written by a newer kdeploy (format ${version}; this one reads up to ${STATE_VERSION})`,
      hint: "Upgrade kdeploy.",
    });
  }
  if (version !== 1 && version !== 2) throw damaged(origin, "it has no format version");
  const objects = at(stored, "objects");
  if (!isObject(objects) || !isObject(at(stored, "outputs"))) throw damaged(origin, "it lacks its objects or outputs");
  for (const [key, entry] of Object.entries(objects)) {
    const whole = [["apiVersion"], ["kind"], ["metadata", "name"]].every((path) => textAt(entry, "manifest", ...path));
    if (!whole) throw damaged(origin, `${key} has no manifest`);
  }
  return stored as Revision;
}

export function parseDocument(text: string, origin: Origin): StateDocument {
  const stored = parseRevision(text, origin);
  const named = ["stack", "namespace", "lineage"].every((field) => textAt(stored, field));
  if (!named || !Number.isInteger(at(stored, "serial")) || !Array.isArray(at(stored, "history"))) {
    throw damaged(origin, "it lacks its name, serial or history");
  }
  return stored as StateDocument;
}
