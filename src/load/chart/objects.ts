// The objects of a rendering, and how one is recognised in another rendering.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { groupOf, identityOf, keyOf } from "../../resource/identity.js";
import { canonicalJson, deepEqual, isObject } from "../../resource/json.js";
import { isBuiltInNamespaced } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, type Path, withValue } from "../../resource/path.js";
import { hookEvents } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { redact } from "../../resource/secret-marks.js";
import type { Loaded } from "../input.js";
import { parseRendered } from "../rendered.js";

export interface Rendered extends Resource {
  /** Its key in the release's record. */
  id: string;
  /** Its place among the resources of its rendering. */
  index: number;
  /** The values that depend on a random function or on the clock. */
  generated: Path[];
  /** The values that `lookup` took from a Secret. */
  lookedUp: Path[];
  /** What a digest must leave out: those two, a Secret's data and what secret config went into. */
  hidden: Path[];
  /** As `ReleasePart` has these. */
  recipes?: Record<string, unknown>;
  loses?: Path[];
  /** Set if a generated value is not deployed any more, or no longer agrees with the input. */
  outdated?: "lost" | "differs";
  /** It is from `crds/`. */
  crd?: true;
}

export function digestOf(...values: unknown[]): string {
  const hash = createHash("sha256");
  for (const value of values) hash.update(canonicalJson(value));
  return hash.digest("hex").slice(0, 16);
}

/** The deepest places at which `a` is not as `b`. */
export function differences(a: unknown, b: unknown, path: Path = []): Path[] {
  const lists = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  const keys = lists ? [...a.keys()] : isObject(a) && isObject(b) ? Object.keys(a) : undefined;
  if (!keys) return deepEqual(a, b) ? [] : [path];
  return keys.flatMap((key) => differences(at(a, key), at(b, key), [...path, key]));
}

export const isName = (path: Path) => path.length === 2 && path[0] === "metadata" && path[1] === "name";
export const uniquePaths = (paths: Path[]) => [...new Map(paths.map((path) => [formatPath(path), path])).values()];

export const isHook = ({ manifest }: Pick<Resource, "manifest">) => hookEvents(manifest).length > 0;

const isClusterScoped = ({ apiVersion, kind }: KubeObject) => isBuiltInNamespaced(groupOf(apiVersion), kind) === false;

export function objectKey(manifest: KubeObject): string {
  const id = identityOf(manifest);
  const name = id.name || (manifest.metadata.generateName ?? "");
  return keyOf({ ...id, name, namespace: isClusterScoped(manifest) ? "" : id.namespace });
}

const templateOf = ({ file }: Resource["source"]) => file.replace(/.*templates[/\\]/, "");

/** Gives each object of a rendering its id, in turn. An object with a random name goes by its template. */
export function identifier(): (resource: Resource, randomName?: boolean) => string {
  const counts = new Map<string, number>();
  return (resource, randomName) => {
    const key = randomName
      ? `${resource.manifest.kind} in ${templateOf(resource.source)}`
      : objectKey(resource.manifest);
    const id = isHook(resource) ? `hook:${key}` : key;
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return count > 1 ? `${id}#${count}` : id;
  };
}

/** The key in the stack of the object with this id, unless its name is random. */
export const keyInId = (id: string) => id.replace(/^hook:|#\d+$/g, "");

export const renderingDigest = (objects: Rendered[]) =>
  digestOf(...objects.map(({ manifest, hidden }) => redact(manifest, hidden)));

/** Whether an object of another rendering is this one. */
export function isSameObject(object: Rendered, other: Resource): boolean {
  const { manifest, hidden, source } = object;
  if (isHook(object) !== isHook(other) || manifest.kind !== other.manifest.kind) return false;
  const randomName = !manifest.metadata.name || hidden.some(isName);
  return randomName
    ? templateOf(source) === templateOf(other.source)
    : objectKey(manifest) === objectKey(other.manifest);
}

/** Whether two objects are equal but for the values at these paths and their names, which may be random. */
export function equalBut(paths: readonly Path[], ...[one, other]: KubeObject[]): boolean {
  const bare = (manifest: KubeObject | undefined) =>
    manifest && {
      ...redact(manifest, paths),
      metadata: { ...redact(manifest, paths).metadata, name: "", generateName: "" },
    };
  return deepEqual(bare(one), bare(other));
}

interface Origin {
  /** How messages name the chart, and its folder if it is one. */
  chart: string;
  folder?: string;
  namespace?: string;
  scrub?(text: string): string;
  patch?(resource: Resource): Resource;
}

/** The objects in Helm's output. Each has its template as its place. */
export function parseOutput(
  output: string,
  { chart, folder, namespace, scrub, patch = (one) => one }: Origin,
): Loaded & { tests: Resource[] } {
  // Helm may report on a download before the first document.
  const text = output.slice(output.search(/^---$|$(?![\s\S])/m));
  let template = chart;
  const templates = text.split(/\r\n?|\n/).map((line) => {
    const [, name, path] = /^# Source: ([^/]+)\/(.+)/.exec(line) ?? [];
    if (name && path) template = join(folder ?? name, path);
    return template;
  });
  const { resources: written, warnings } = parseRendered(text, (line) => templates[line - 1] ?? chart, scrub);
  const resources = written.map(patch);
  const isTest = (one: Resource) => isHook(one) && hookEvents(one.manifest).every((event) => event.startsWith("test"));
  const inNamespace = (one: Resource): Resource =>
    !namespace || one.manifest.metadata.namespace || isClusterScoped(one.manifest)
      ? one
      : { ...one, manifest: withValue(one.manifest, ["metadata", "namespace"], namespace) };
  return {
    resources: resources.filter((one) => !isTest(one)).map(inNamespace),
    tests: resources.filter(isTest),
    warnings,
  };
}
