import type { Node } from "../graph/node.js";
import { annotatedOptions } from "../resource/annotations.js";
import { KdeployError } from "../resource/errors.js";
import { groupKind, type Identity, longRefOf, parseKey, refOf } from "../resource/identity.js";
import { deepEqual } from "../resource/json.js";
import { definedKind, isBuiltInNamespaced } from "../resource/kinds.js";
import { getOrCreate } from "../resource/maps.js";
import { textAt } from "../resource/path.js";
import type { ResolvedResource } from "../resource/resource.js";
import { isGroupKey } from "../resource/resource.js";
import { type Annotations, listText } from "./options.js";

const DEPENDS_ON = "config.kubernetes.io/depends-on";

/**
 * Gives the function that writes an object's `depends-on`: its declared dependencies, and with `waits`, those too, in
 * the strict form that other tools read. `omitted` holds the keys of objects that are not rendered.
 */
export function dependsOnWriter(objects: ResolvedResource[], omitted: Set<string>) {
  const keys = new Set(objects.map(({ key }) => key));
  const scopes = new Map(objects.map(({ manifest }) => [definedKind(manifest), textAt(manifest, "spec", "scope")]));
  const lacksNamespace = (id: Identity) =>
    !id.namespace && (isBuiltInNamespaced(id.group, id.kind) ?? scopes.get(groupKind(id)) !== "Cluster");

  const members = new Map<string, string[]>();
  for (const { key, groups = [] } of objects)
    for (const group of groups) getOrCreate(members, group, () => []).push(key);
  /** The annotation has no groups, so it names each member. All objects that wait for one group share that text. */
  const texts = new Map<string, Annotations>();

  function annotationFor(object: ResolvedResource, needed: string[], strict: boolean): Annotations {
    const wanted = new Set(
      needed.flatMap((key) => (isGroupKey(key) ? (members.get(key) ?? []) : key)).filter((key) => !omitted.has(key)),
    );
    const refs = [...wanted].sort().map((key) => {
      const id = parseKey(key);
      if (!keys.has(key) || !lacksNamespace(id)) return longRefOf(id);
      if (!strict) return `${groupKind(id)}/${id.name}`;
      throw new KdeployError({
        source: object.source,
        object: refOf(object.id),
        message: `depends-on cannot name ${refOf(id)}, which has no namespace`,
        hint: "Pass -n, or set its metadata.namespace.",
      });
    });
    return { [DEPENDS_ON]: refs.length > 0 ? listText(refs) : undefined };
  }

  return (object: ResolvedResource, waits?: Node[]): Annotations => {
    const declared = object.needs.filter(({ kind }) => kind === "ready").map(({ key }) => key);
    const asWritten =
      deepEqual(object.options.dependsOn, annotatedOptions(object).dependsOn) &&
      declared.length === (object.options.dependsOn?.length ?? 0) &&
      !declared.some((key) => omitted.has(key) || isGroupKey(key));
    if (asWritten && !waits) return {};
    const needed = [...declared, ...(waits ?? []).map(({ key }) => key)];
    return getOrCreate(texts, needed.join(" "), () => annotationFor(object, needed, waits !== undefined));
  };
}
