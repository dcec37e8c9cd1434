import { keyOf, parseKey } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at, type Path, withValue } from "../../resource/path.js";
import type { ReleaseRecord } from "../../resource/release.js";
import type { DeployedStack } from "../../resource/resource.js";
import { isSecretObject, SECRET } from "../../resource/secret-marks.js";
import { decoded, type Found, type Reader, UNREADABLE } from "./lookup.js";
import { isHook, isName, objectKey, type Rendered } from "./objects.js";

export type Entry = DeployedStack["objects"][string] & { source?: { file: string } };

/** The value that another form of an object has at a path of `manifest`, whose lists may be in another order. */
export function counterpart(manifest: KubeObject, path: Path, other: KubeObject): unknown {
  if (isSecretObject(manifest) && path[0] === "stringData" && at(other, ...path) === undefined) {
    const encoded = at(other, "data", ...path.slice(1));
    return encoded === undefined || encoded === SECRET ? encoded : decoded(encoded);
  }
  let [here, there]: unknown[] = [manifest, other];
  for (const [depth, step] of path.entries()) {
    here = at(here, step);
    const name = path[depth + 1] === "name" ? undefined : at(here, "name");
    const named =
      Array.isArray(there) && name !== undefined ? there.find((item) => at(item, "name") === name) : undefined;
    // An item whose own name is generated can only be found by its place.
    there = named ?? (Array.isArray(there) && name !== undefined ? undefined : at(there, step));
  }
  return there;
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

  /** Undefined also where the state withholds the value. */
  applied(manifest: KubeObject, path: Path): unknown {
    const entry = this.entry(manifest);
    const value = entry && counterpart(manifest, path, entry.manifest);
    return value === SECRET ? undefined : value;
  }
}
