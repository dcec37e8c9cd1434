// The objects of a rendering, and how one is recognised in another rendering.
import { join } from "node:path";
import { groupOf, identityOf, keyOf } from "../../resource/identity.js";
import { isBuiltInNamespaced } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { type Path, withValue } from "../../resource/path.js";
import { hookEvents, type ObjectDigest } from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { redact } from "../../resource/secret-marks.js";
import type { Loaded } from "../input.js";
import { parseRendered } from "../rendered.js";
import { digestOf } from "./digest.js";

export interface Rendered extends Resource {
  /** Its key in the release's record. */
  id: string;
  /** The values that differ from one rendering to the next. */
  generated: Path[];
  /** The values that `lookup` took from a Secret. */
  lookedUp: Path[];
  /** What a digest must leave out: those two, a Secret's data and what secret config went into. */
  hidden: Path[];
  /** The object with a recipe in place of each generated value. */
  recipe?: KubeObject;
  /** It is from `crds/`. */
  crd?: true;
}

export const isHook = ({ manifest }: Pick<Resource, "manifest">) => hookEvents(manifest).length > 0;

const isClusterScoped = ({ apiVersion, kind }: KubeObject) => isBuiltInNamespaced(groupOf(apiVersion), kind) === false;

export function objectKey(manifest: KubeObject): string {
  const id = identityOf(manifest);
  const name = id.name || (manifest.metadata.generateName ?? "");
  return keyOf({ ...id, name, namespace: isClusterScoped(manifest) ? "" : id.namespace });
}

/** Gives each object of a rendering its id, in turn. An object with a random name goes by its template. */
export function identifier(): (resource: Resource, randomName?: boolean) => string {
  const counts = new Map<string, number>();
  return (resource, randomName) => {
    const template = resource.source.file.replace(/.*templates[/\\]/, "");
    const key = randomName ? `${resource.manifest.kind} in ${template}` : objectKey(resource.manifest);
    const id = isHook(resource) ? `hook:${key}` : key;
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return count > 1 ? `${id}#${count}` : id;
  };
}

/** The key in the stack of the object with this id, unless its name is random. */
export const keyInId = (id: string) => id.replace(/^hook:|#\d+$/g, "");

export const digestWithout = (manifest: KubeObject, hidden: Path[] = []) => digestOf(redact(manifest, hidden));

export const renderingDigest = (objects: Rendered[]) =>
  digestOf(...objects.map(({ manifest, hidden }) => redact(manifest, hidden)));

/** Whether an object is rendered as it was, but for the values that were hidden then. */
export function matches({ manifest }: Rendered, before: ObjectDigest | undefined): boolean {
  return before !== undefined && digestWithout(manifest, before.hidden) === before.digest;
}

interface Origin {
  /** How messages name the chart, and its folder if it is one. */
  chart: string;
  folder?: string;
  namespace?: string;
  scrub?(text: string): string;
}

/** The objects in Helm's output, without the test hooks. Each has its template as its place. */
export function parseOutput(output: string, { chart, folder, namespace, scrub }: Origin): Loaded {
  // Helm may report on a download before the first document.
  const text = output.slice(output.search(/^---$|$(?![\s\S])/m));
  let template = chart;
  const templates = text.split(/\r\n?|\n/).map((line) => {
    const [, name, path] = /^# Source: ([^/]+)\/(.+)/.exec(line) ?? [];
    if (name && path) template = join(folder ?? name, path);
    return template;
  });
  const { resources, warnings } = parseRendered(text, (line) => templates[line - 1] ?? chart, scrub);
  const isTest = (one: Resource) => isHook(one) && hookEvents(one.manifest).every((event) => event.startsWith("test"));
  const inNamespace = (one: Resource): Resource =>
    !namespace || one.manifest.metadata.namespace || isClusterScoped(one.manifest)
      ? one
      : { ...one, manifest: withValue(one.manifest, ["metadata", "namespace"], namespace) };
  return { resources: resources.filter((one) => !isTest(one)).map(inNamespace), warnings };
}
