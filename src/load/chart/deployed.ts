import { keyOf, parseKey } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, type Path, textAt, withValue } from "../../resource/path.js";
import type { ReleaseRecord } from "../../resource/release.js";
import type { DeployedStack } from "../../resource/resource.js";
import { isSecretObject, SECRET } from "../../resource/secret-marks.js";
import { decoded, type Found, type Reader, UNREADABLE } from "./lookup.js";
import { isHook, isName, objectKey, type Rendered } from "./objects.js";

export type Entry = DeployedStack["objects"][string] & { source?: { file: string } };

/** An item whose own name is generated cannot be found by that name. */
const nameAt = (manifest: KubeObject, path: Path, depth: number) =>
  path[depth + 1] === "name" ? undefined : textAt(manifest, ...path.slice(0, depth + 1), "name");

/** For two texts, the length of their common start. For two maps, the number of fields that are the same. */
function likeness(a: unknown, b: unknown): number {
  if (typeof a !== "string") return Object.keys(a ?? {}).filter((key) => deepEqual(at(a, key), at(b, key))).length;
  const length = [...a].findIndex((character, index) => character !== String(b)[index]);
  return length < 0 ? a.length : length < 3 ? 0 : length;
}

/** Where another form of an object has a path of `manifest`. Its lists may be in another order: -1 is an item that it lacks. */
function placeIn(manifest: KubeObject, path: Path, other: unknown): Path {
  const place = [...path];
  for (const [depth, step] of path.entries()) {
    const [ours, theirs] = [at(manifest, ...path.slice(0, depth)), at(other, ...place.slice(0, depth))];
    if (typeof step !== "number" || !Array.isArray(ours) || !Array.isArray(theirs)) continue;
    const name = nameAt(manifest, path, depth);
    // An item that is more like another of ours is that other's.
    const isOthers = (item: unknown) => ours.some((one) => likeness(one, item) > likeness(ours[step], item));
    const scoreOf = (item: unknown) => (isOthers(item) ? -1 : likeness(ours[step], item));
    const scores = theirs.map((item) => (name ? (at(item, "name") === name ? 0 : -1) : scoreOf(item)));
    const best = Math.max(0, ...scores);
    place[depth] = scores[step] === best ? step : scores.indexOf(best);
  }
  return place;
}

/** A path as a key that outlasts a change of order. `place` has the indexes of the items that have no name. */
export const slotKey = (manifest: KubeObject, path: Path, place = path) =>
  formatPath(place.map((step, depth) => (typeof step === "number" && nameAt(manifest, path, depth)) || step));

/** The value that another form of an object has at a path of `manifest`. */
export function counterpart(manifest: KubeObject, path: Path, other: KubeObject): unknown {
  if (isSecretObject(manifest) && path[0] === "stringData" && at(other, ...path) === undefined) {
    const encoded = at(other, "data", ...path.slice(1));
    return encoded === undefined || encoded === SECRET ? encoded : decoded(encoded);
  }
  return at(other, ...placeIn(manifest, path, other));
}

/** A release's objects as the state and the cluster hold them. */
export class Deployed {
  constructor(
    private readonly objects: Record<string, Entry>,
    private readonly reader: Reader,
    private readonly record?: ReleaseRecord,
  ) {}

  /** A custom resource may have turned out to be cluster-scoped. */
  entryAt(key: string): Entry | undefined {
    return this.objects[key] ?? this.objects[keyOf({ ...parseKey(key), namespace: "" })];
  }

  entry(manifest: KubeObject): Entry | undefined {
    const { name, generateName, namespace } = manifest.metadata;
    if (name) return this.entryAt(objectKey(manifest));
    return Object.values(this.objects).find(
      ({ manifest: { kind, metadata } }) =>
        kind === manifest.kind && metadata.generateName === generateName && metadata.namespace === namespace,
    );
  }

  live(manifest: KubeObject): Promise<Found> {
    const name = manifest.metadata.name || this.entry(manifest)?.manifest.metadata.name;
    return this.reader.live(withValue(manifest, ["metadata", "name"], name));
  }

  /** What the cluster has at a path, or else what was last applied there. */
  async value(manifest: KubeObject, path: Path): Promise<unknown> {
    const live = await this.live(manifest);
    const value = live && live !== UNREADABLE ? counterpart(manifest, path, live) : undefined;
    return value ?? this.applied(manifest, path) ?? (live === UNREADABLE ? UNREADABLE : undefined);
  }

  /** The same for a generated value. That of an object which a program's transformation has renamed cannot be read. */
  async generated({ id, manifest }: Rendered, path: Path): Promise<unknown> {
    const recorded = this.record?.objects[id];
    if (isName(path)) return recorded?.name;
    const named = recorded?.name ? withValue(manifest, ["metadata", "name"], recorded.name) : manifest;
    const isRenamed = recorded && this.record?.status === "deployed" && !isHook({ manifest }) && !this.entry(named);
    return (await this.value(named, path)) ?? (isRenamed ? UNREADABLE : undefined);
  }

  async slotKey(manifest: KubeObject, path: Path): Promise<string> {
    return slotKey(manifest, path, placeIn(manifest, path, await this.live(manifest)));
  }

  /** Undefined also where the state withholds the value. */
  applied(manifest: KubeObject, path: Path): unknown {
    const entry = this.entry(manifest);
    const value = entry && counterpart(manifest, path, entry.manifest);
    return value === SECRET ? undefined : value;
  }
}
