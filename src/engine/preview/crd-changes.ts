// What a change of a CRD takes from the resources that are stored under it. The server drops a field that the schema
// no longer has, and the resource's next write makes that final.
import { ignoring } from "../../cluster/api-error.js";
import { identityOf, keyOf, refOf } from "../../resource/identity.js";
import { deepEqual, isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath, mapAt, objectsAt, type Path, textAt } from "../../resource/path.js";
import { firstFew } from "../checks/check.js";
import type { PlanContext } from "./context.js";

/** Every resource has these, and its controller writes the status again. */
const ALWAYS_KEPT = ["apiVersion", "kind", "metadata", "status"];

const schemaAt = (schema: unknown, key: string) => at(schema, "properties", key) ?? at(schema, "additionalProperties");

/** The fields of a value that `next` prunes, apart from those that only hold a default of `before`. */
export function prunedFields(value: unknown, before: unknown, next: unknown, path: Path = []): Path[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => prunedFields(item, at(before, "items"), at(next, "items"), [...path, index]));
  if (!isObject(value) || !isObject(next)) return [];
  const isResource = path.length === 0 || next["x-kubernetes-embedded-resource"];
  return Object.entries(value).flatMap(([key, item]) => {
    const [old, schema] = [before, next].map((one) => schemaAt(one, key));
    if ((isResource && ALWAYS_KEPT.includes(key)) || deepEqual(item, at(old, "default"))) return [];
    if (schema) return prunedFields(item, old, schema, [...path, key]);
    return next["x-kubernetes-preserve-unknown-fields"] ? [] : [[...path, key]];
  });
}

/** A value with every field of a schema. */
function exampleOf(schema: unknown): unknown {
  if (at(schema, "items")) return [exampleOf(at(schema, "items"))];
  return Object.fromEntries(Object.entries(mapAt(schema, "properties")).map(([key, one]) => [key, exampleOf(one)]));
}

/** Resources of the input are left out: the run checks those against the new CRD, and writes them. */
export async function lostByCrdChange(
  { cluster, discovery, objects }: PlanContext,
  live: KubeObject,
  next: KubeObject,
) {
  const [before = [], after = []] = [live, next].map((crd) => objectsAt(crd, "spec", "versions"));
  const [group, kind = ""] = [textAt(live, "spec", "group"), textAt(live, "spec", "names", "kind")];
  const storage = after.find((one) => one.storage);
  // Without a conversion webhook, all versions have the same fields.
  const converts = textAt(next, "spec", "conversion", "strategy") === "Webhook";
  const served = before.filter((one) => one.served);
  const read = served.find(({ name }) => name === storage?.name) ?? served.find((one) => one.storage) ?? served[0];
  const written = converts ? after.find(({ name }) => name === read?.name) : storage;
  const [old, schema] = [read, written].map((one) => at(one, "schema", "openAPIV3Schema"));
  const gone = served
    .filter(({ name }) => !after.some((one) => one.served && one.name === name))
    .map(({ name }) => `${group}/${name}`);
  const api = discovery.find(`${group}/${read?.name}`, kind);
  if (!api || (gone.length === 0 && deepEqual(old, schema))) return undefined;

  const stored = (await cluster.list(api).catch(ignoring(403)))?.items;
  if (!stored) {
    const dropped = [...gone, ...prunedFields(exampleOf(old), undefined, schema).map(formatPath)];
    return dropped.length > 0 ? `it drops ${firstFew(dropped)}, and its resources could not be listed` : undefined;
  }
  const own = new Set(objects.map(({ key }) => key));
  const losses = stored.flatMap((resource) => {
    const writers = resource.metadata.managedFields?.filter(({ subresource }) => !subresource) ?? [];
    // A version is in use while a resource has been written at no other.
    const versions = writers.every(({ apiVersion = "" }) => gone.includes(apiVersion))
      ? writers.map(({ apiVersion }) => apiVersion)
      : [];
    const [lost] = [...prunedFields(resource, old, schema).map(formatPath), ...versions];
    return lost && !own.has(keyOf(identityOf(resource))) ? `${lost} of ${refOf(identityOf(resource))}` : [];
  });
  return losses.length > 0 ? `it drops what stored resources use: ${firstFew(losses)}` : undefined;
}
