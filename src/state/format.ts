import { KdeployError, messageOf } from "../resource/errors.js";
import { isObject, parseJson } from "../resource/json.js";
import { at, type Path, textAt } from "../resource/path.js";
import { UNRECORDED } from "../resource/resource.js";
import { markSecret, secretsOf } from "../resource/secret-marks.js";
import type { Journal } from "./document.js";
import { type Entry, mapEntries, onRelease, type Revision, STATE_VERSION, type StateDocument } from "./document.js";

/** JSON cannot hold the marks of secret values, so a stored entry lists their paths. */
type StoredEntry = Entry & { secretPaths?: readonly Path[] };

export function toStored<T extends Revision>(revision: T): T {
  const withPaths = (entry: Entry): StoredEntry => {
    const secretPaths = secretsOf(entry.manifest);
    return secretPaths.length > 0 ? { ...entry, secretPaths } : entry;
  };
  return { ...revision, ...mapEntries(revision, withPaths) };
}

function fromStored({ secretPaths = [], ...entry }: StoredEntry): Entry {
  return { ...entry, manifest: markSecret(entry.manifest, secretPaths) };
}

/**
 * The one way in for older formats. Format 1 had no record of a chart's release, and formats 1 and 2 did not store every
 * automatic name, nor the image that an `--image` replaced. Only the input can supply those, so the migration leaves a
 * flag for the next load. The flag goes, as any stored value that the input does not give, when a run has deployed the
 * whole input.
 */
function migrate(revision: Revision, version: number): Revision & { version: typeof STATE_VERSION } {
  const flags = [
    ...(version < 2 ? [UNRECORDED.releases] : []),
    ...(version < 3 ? [UNRECORDED.names, UNRECORDED.images] : []),
  ];
  const flagged = Object.fromEntries(flags.map((flag) => [flag, { value: true }]));
  const stored = flags.length > 0 ? { ...revision.stored, ...flagged } : revision.stored;
  const journal = version < 3 ? owedJobs(revision) : undefined;
  const entries = mapEntries(revision, fromStored);
  return { ...revision, version: STATE_VERSION, ...entries, stored, ...(journal && { journal }) };
}

/** Formats 1 and 2 had no journal. An on-release Job that a killed run owes has no stamp there. */
function owedJobs({ objects }: Revision): Journal | undefined {
  const owed = Object.entries(objects)
    .filter(([, { options, stamp, partial }]) => options?.run === "on-release" && !stamp && !partial)
    .map(([key, { uid }]) => [onRelease(key), { release: "", uid }] as const);
  return owed.length > 0 ? { once: Object.fromEntries(owed) } : undefined;
}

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
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    throw damaged(origin, "it has no format version");
  const objects = at(stored, "objects");
  if (!isObject(objects) || !isObject(at(stored, "outputs"))) throw damaged(origin, "it lacks its objects or outputs");
  for (const [key, entry] of Object.entries({ ...objects, ...(at(stored, "patches") as object) })) {
    const whole = [["apiVersion"], ["kind"], ["metadata", "name"]].every((path) => textAt(entry, "manifest", ...path));
    if (!whole) throw damaged(origin, `${key} has no manifest`);
  }
  return migrate(stored as Revision, version);
}

export function parseDocument(text: string, origin: Origin): StateDocument {
  const stored = parseRevision(text, origin);
  const named = ["stack", "namespace", "lineage"].every((field) => textAt(stored, field));
  if (!named || !Number.isInteger(at(stored, "serial")) || !Array.isArray(at(stored, "history"))) {
    throw damaged(origin, "it lacks its name, serial or history");
  }
  return stored as StateDocument;
}
