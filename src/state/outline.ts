// The outline is the state for accounts that may read no Secrets. A preview reads the objects themselves from the cluster,
// so the outline has only what the cluster cannot tell, and its size does not follow that of the objects.

import { isObject, stringifyJson } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { leavesOf, textAt } from "../resource/path.js";
import { recordsIn } from "../resource/release.js";
import { isFileContent } from "../resource/rendered-files.js";
import { hasSecrets, isSecretObject, redact, SECRET } from "../resource/secret-marks.js";
import type { Entry, StateDocument } from "./document.js";
import { entriesOf, formsOf, mapValues, splitPatches, withoutSecrets } from "./document.js";

const LONG_TEXT = 4096;
const SHORT_ITEM = 200;
/** The limits for whole manifests, in characters of JSON: of each, and of all together. */
const WHOLE = { each: 16_000, all: 256_000 };

/** A long text is withheld, as a secret value is. */
function withoutLongTexts(manifest: KubeObject): KubeObject {
  const long = leavesOf(manifest).filter(([, value]) => typeof value === "string" && value.length > LONG_TEXT);
  return redact(
    manifest,
    long.map(([path]) => path),
  );
}

/** Only the places of the withheld values, with what finds each in the live object: an item's name, or its neighbours. */
function placesIn(value: unknown): unknown {
  if (Array.isArray(value)) {
    const places = value.map(placesIn);
    if (places.every((place) => place === undefined)) return undefined;
    const isNamed = value.every((item) => textAt(item, "name"));
    return places.flatMap((place, index) => {
      const item: unknown = value[index];
      return place !== undefined ? [place] : isNamed || stringifyJson(item).length > SHORT_ITEM ? [] : [item];
    });
  }
  if (!isObject(value)) return value === SECRET ? value : undefined;
  const places = Object.entries(mapValues(value, placesIn)).filter(([, place]) => place !== undefined);
  const name = textAt(value, "name");
  return places.length > 0
    ? { name: name && name.length <= SHORT_ITEM ? name : undefined, ...Object.fromEntries(places) }
    : undefined;
}

/** An object's identity, and where its secret values lie. A Secret's own lie where they always do. */
function skeletonOf(manifest: KubeObject): KubeObject {
  const { apiVersion, kind, metadata } = manifest;
  const places = hasSecrets(manifest) && !isSecretObject(manifest) ? placesIn(redact(manifest)) : undefined;
  const rest = isObject(places) ? places : {};
  const inMetadata = isObject(rest.metadata) ? rest.metadata : {};
  return { ...rest, apiVersion, kind, metadata: { ...inMetadata, name: metadata.name, namespace: metadata.namespace } };
}

function outlineOfEntry(entry: Entry): Entry {
  // The cluster may have removed a Job that has completed.
  if (entry.completed) return { ...entry, manifest: withoutLongTexts(entry.manifest) };
  const { manifest, options, images, restoredImages, retiring, replacing, successors, source, checkout, patchManager } =
    entry;
  const attempted = formsOf(entry).slice(1).map(skeletonOf).filter(hasSecrets);
  return {
    manifest: skeletonOf(manifest),
    attempted: attempted.length > 0 ? attempted : undefined,
    options,
    images,
    restoredImages,
    retiring,
    replacing,
    successors,
    source: source && { file: source.file },
    checkout,
    patchManager,
    partial: true,
  };
}

/**
 * An object with a secret value stays whole while there is room. A chart's `lookup` may have shaped it, and an account
 * that cannot repeat that lookup takes the object from here.
 */
function outlineOfObjects(objects: Record<string, Entry>): Record<string, Entry> {
  let room = WHOLE.all;
  return mapValues(objects, (entry) => {
    const isWanted = formsOf(entry).some(hasSecrets) && !isSecretObject(entry.manifest);
    const size = isWanted ? stringifyJson(entry).length : Infinity;
    if (size > Math.min(WHOLE.each, room)) return outlineOfEntry(entry);
    room -= size;
    return entry;
  });
}

export function outlineOf(document: StateDocument): StateDocument {
  const records = [...recordsIn(document.stored)].map(([key, record]) => {
    const hooks = record.hooks?.map((hook) => ({ ...hook, manifest: withoutLongTexts(hook.manifest) }));
    return [key, { value: { ...record, hooks } }];
  });
  return withoutSecrets({
    ...document,
    ...splitPatches(outlineOfObjects(entriesOf(document))),
    stored:
      document.stored &&
      Object.fromEntries([...Object.entries(document.stored).filter(([key]) => !isFileContent(key)), ...records]),
    // The cause of a failure can quote a pod's log, which is not for everyone who can read a ConfigMap.
    history: document.history.map(
      ({ cause: _, failures: _failures, omittedFailures: _omitted, ...summary }) => summary,
    ),
  });
}
