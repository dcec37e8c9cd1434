// kustomize builds from ciphertext, which is right only as long as it just moves each value. Where it has to look into
// one, to split it or to find a list's item by it, it builds something else and reports nothing. Those builds are refused.
import { KdeployError } from "../../resource/errors.js";
import { deepEqual, isObject, type JsonObject } from "../../resource/json.js";
import { at, formatPath, leavesOf, objectsAt, type Path, textAt, textsAt } from "../../resource/path.js";
import { displayPath } from "../files.js";
import { type KustomizationFiles, objectsIn, valuesIn } from "../passed-on.js";
import { ciphertextsIn, encryptedPaths, mayBeEncrypted, ONLY_VALUES, withoutComments } from "./ciphertext.js";

/** The fields by which a patch finds a list's item. */
const MERGE_KEY = /^(name|mountPath|devicePath|containerPort|port|ip|topologyKey)$/;
const OWN_KEY = "Give that part a key of its own, or write the whole value in an encrypted patch.";

/** A document that kustomize reads: a resource, a patch, a transformer or a kustomization. */
export interface Written {
  value: unknown;
  file: string;
  /** Only a resource's name is sure to be that of its object. */
  isResource?: boolean;
}

/** The local documents of the kustomization `file`, and those that they hold as text. */
export async function writtenIn(files: KustomizationFiles, file: string, cwd: string): Promise<Written[]> {
  const reading = [...files.resources, ...files.patches, ...files.transformers].map(async (path) =>
    ((await objectsIn(path)) ?? []).map((value) => ({
      value: withoutComments(value),
      file: displayPath(path, cwd),
      isResource: files.resources.includes(path),
    })),
  );
  const all: Written[] = [...files.settings.map((value) => ({ value, file })), ...(await Promise.all(reading)).flat()];
  for (const { value, file, isResource } of all)
    for (const [path, leaf] of isResource ? [] : leavesOf(value))
      if (/(^|\.)patch$|^(patchesStrategicMerge|transformers)\.\d+$/.test(path.join(".")))
        all.push(...valuesIn(String(leaf)).map((inner) => ({ value: inner, file })));
  return all;
}

/** Each map that has this key, with its path. */
function holdersOf(key: string, value: unknown, path: Path = []): [Path, JsonObject][] {
  if (Array.isArray(value)) return value.flatMap((item, index) => holdersOf(key, item, [...path, index]));
  if (!isObject(value)) return [];
  const inner = Object.keys(value).flatMap((name) => holdersOf(key, value[name], [...path, name]));
  return key in value ? [[path, value], ...inner] : inner;
}

export function refuseEncryptedDirectives(written: Written[]): void {
  for (const { value, file } of written)
    for (const [path, holder] of holdersOf("$patch", value)) {
      const keys = typeof path.at(-1) === "number" ? Object.keys(holder).filter((key) => MERGE_KEY.test(key)) : [];
      const hidden = ["$patch", ...keys].find((key) => mayBeEncrypted(String(holder[key])));
      if (!hidden) continue;
      throw new KdeployError({
        source: { file },
        message: `kustomize cannot follow this patch, since its ${formatPath([...path, hidden])} is encrypted`,
        hint: "Move $patch to a plain patch that comes before this one. To empty a map there, set it to null.",
      });
    }
}

/** A field of the objects that a replacement selects. A step is a key, an index, `*` or `[key=value]`. */
interface Field {
  select?: unknown;
  steps: string[];
}

/** As kustomize splits a field's path: a dot within brackets or after a backslash is part of a key. */
const fieldOf = (select: unknown, text = "metadata.name"): Field => ({
  select,
  steps: (text.match(/\[.*?\](?=\.|$)|(?:\\.|[^.])+/g) ?? []).map((step) =>
    step.replace(/^\[([^=]*)\]$/, "$1").replaceAll("\\.", "."),
  ),
});

const fieldAt = (pointer: unknown): Field => ({
  steps: String(pointer)
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~")),
});

const isItem = (step: string) => /^(\d+|\*|\[.*\])$/.test(step);

function isEncryptedIn(value: unknown, [step, ...rest]: string[]): boolean {
  if (step === undefined) return typeof value === "string" && ciphertextsIn(value)[0] === value.trim();
  if (!Array.isArray(value)) return isEncryptedIn(at(value, step), rest);
  // A patch may have shifted the items, so an index stands for any.
  const [, key, wanted] = /^\[(.+?)=([\w-]*)\]$/.exec(step) ?? [];
  const isChosen = (item: unknown) => !key || String(at(item, key)).includes(wanted ?? "");
  return value.some((item) => isChosen(item) && isEncryptedIn(item, rest));
}

/** An overlay may have added a prefix or a suffix to a name, and a selector may be a pattern. */
function maySelect(select: unknown, kind?: string, name?: string): boolean {
  const mayBe = (wanted = "", own = "") => /[^\w.-]/.test(wanted + own) || wanted.includes(own) || own.includes(wanted);
  return mayBe(textAt(select, "kind"), kind) && mayBe(textAt(select, "name"), name);
}

/** Throws if a replacement splits an encrypted value, in its source or in a target. Gives whether any splits a value. */
export function refuseSplitting(written: Written[], built: unknown[], file: string): boolean {
  const instructions = written.flatMap(({ value, isResource }) => (isResource ? [] : [value]));
  const copies = holdersOf("from", instructions).map(([, { from, path }]) => ({
    from: fieldAt(from),
    to: fieldAt(path),
  }));
  const split: Field[] = [];
  for (const [, replacement] of holdersOf("targets", instructions)) {
    const from = fieldOf(replacement.source, textAt(replacement, "source", "fieldPath"));
    if (at(replacement, "source", "options", "delimiter")) split.push(from);
    for (const target of objectsAt(replacement, "targets"))
      for (const to of textsAt(target, "fieldPaths").map((text) => fieldOf(target.select, text)))
        if (at(target, "options", "delimiter")) split.push(to);
        else copies.push({ from, to });
  }
  const documents = [...written, ...built.map((value) => ({ value, isResource: true }))];
  const keysOf = ({ steps }: Field) => steps.filter((step) => !isItem(step));
  const isSame = (a: Field, b: Field) =>
    deepEqual(keysOf(a), keysOf(b)) && maySelect(a.select, textAt(b.select, "kind"), textAt(b.select, "name"));
  for (const field of split) {
    const origins = new Set([field]);
    for (const one of origins) for (const { from, to } of copies) if (isSame(one, to)) origins.add(from);
    const isEncrypted = ({ select, steps }: Field) =>
      documents.some(
        ({ value, isResource }) =>
          maySelect(select, textAt(value, "kind"), isResource ? textAt(value, "metadata", "name") : undefined) &&
          isEncryptedIn(value, steps),
      );
    if (![...origins].some(isEncrypted)) continue;
    const message = `a replacement cannot split ${field.steps.join(".")}, which is encrypted`;
    throw new KdeployError({ source: { file }, message, hint: OWN_KEY });
  }
  return split.length > 0;
}

/** So many random characters are in no text by chance. */
const PIECE = 12;
const piecesOf = (text: string) =>
  (text.match(/[\w+/]+/g) ?? []).flatMap((run) =>
    Array.from({ length: run.length - PIECE + 1 }, (_, start) => run.slice(start, start + PIECE)),
  );

/**
 * Throws for a part of a ciphertext in the output, whatever has cut it. `splits`: a replacement splits some value, so
 * that even a ciphertext's opening, which a script may hold too, is such a part.
 */
export function refuseFragments(written: Written[], built: unknown[], file: string, splits: boolean): void {
  const whole = leavesOf([written, built]).flatMap(([, leaf]) => ciphertextsIn(String(leaf)));
  const pieces = new Set(whole.flatMap(piecesOf));
  for (const object of built)
    for (const [path, leaf] of leavesOf(object)) {
      const rest = ciphertextsIn(String(leaf)).reduce((text, one) => text.replace(one, " "), String(leaf));
      const isCut = /[\w+/]{22}==?,(tag|type)\b/.test(rest) || (splits && /ENC\[AES256_GCM,data\b/.test(rest));
      if (!isCut && !piecesOf(rest).some((piece) => pieces.has(piece))) continue;
      const message = `kustomize has cut an encrypted value, and left a part of its ciphertext in ${formatPath(path)}`;
      throw new KdeployError({ source: { file }, object: nameOf(object), message, hint: OWN_KEY });
    }
}

export const nameOf = (object: unknown) => `${textAt(object, "kind")}/${textAt(object, "metadata", "name")}`;

/** The problem if kustomize had to read a field in order to build this object right, and could not. */
export function unreadField(
  encrypted: unknown,
  decrypted: unknown,
  sources: unknown[],
  written: Written[],
  { settings }: KustomizationFiles,
): { message: string; hint: string } | undefined {
  const isAsWritten = (path: Path) => sources.some((one) => deepEqual(at(one, ...path), at(encrypted, ...path)));
  const named = [["apiVersion"], ["kind"], ["metadata", "name"]];
  const hidden = named.find((path) => at(encrypted, ...path) !== at(decrypted, ...path));
  // A patch whose target matches nothing is no error to kustomize.
  const isMissed = settings
    .flatMap((one) => [...objectsAt(one, "patches"), ...objectsAt(one, "patchesJson6902")])
    .some(({ target }) => target && [undefined, at(decrypted, "kind")].includes(at(target, "kind")));
  const keysOf = (path: Path) => path.filter((step) => typeof step === "string");
  const images = settings.flatMap((one) => objectsAt(one, "images")).map(({ name }) => name);
  const isOverlooked = (path: Path) => {
    const [list, key, own] = [path.slice(0, -2), String(path.at(-1)), at(decrypted, ...path)];
    if (key === "image") return images.includes(String(own).replace(/@.*|:[^/]*$/, ""));
    if (!MERGE_KEY.test(key)) return false;
    // A patch's item that should have been merged with the base's lies beside it.
    const hasTwin = objectsAt(decrypted, ...list).filter((item) => item[key] === own).length > 1 && !isAsWritten(list);
    const deletes = ([place, item]: [Path, JsonObject]) => item[key] === own && deepEqual(keysOf(place), keysOf(list));
    return hasTwin || written.some(({ value, isResource }) => !isResource && holdersOf("$patch", value).some(deletes));
  };
  const isChanged = isMissed || (sources.length > 0 && !isAsWritten([]));
  const path = hidden && isChanged ? hidden : encryptedPaths(encrypted).find(isOverlooked);
  return (
    path && {
      message: `kustomize cannot change this object, since its ${formatPath(path)} is encrypted`,
      hint: ONLY_VALUES,
    }
  );
}
