import type { Graph } from "../graph/graph.js";
import { KdeployError, type Problem, problemsOf } from "../resource/errors.js";
import { findRef, refOf } from "../resource/identity.js";
import { normalize } from "../resource/normalize.js";
import { UNKNOWN } from "../resource/object.js";
import { formatPath, leavesOf, withValue } from "../resource/path.js";
import {
  type EdgeKind,
  type EvaluationContext,
  type Lookups,
  type ResolvedResource,
  sourceOf,
} from "../resource/resource.js";

const unknownPaths = (value: unknown) => leavesOf(value).flatMap(([path, leaf]) => (leaf === UNKNOWN ? [path] : []));

/** Evaluates what programs left open. Each value that only a cluster can give is an error that names both ends. */
export async function settleLateValues(
  objects: ResolvedResource[],
  graph: Graph,
  lookups: Lookups,
  {
    only = (_: ResolvedResource): unknown => true,
    hint = "Write the value in the program or pass it with --config, or deploy with `kdeploy up`.",
  } = {},
): Promise<ResolvedResource[]> {
  const byResource = new Map(objects.flatMap((object) => object.declared.map((resource) => [resource, object])));

  async function settle(reader: ResolvedResource): Promise<ResolvedResource> {
    if (!reader.evaluate) return reader;
    const origins = new Set<string>();
    // As in a preview of a new object, whatever was not written is unknown: no callback meets a false `undefined`.
    const read = async (origin: ResolvedResource | undefined, kind: EdgeKind) => {
      if (!origin) throw new KdeployError("it reads an object that is not in the stack");
      graph.add({ from: reader.key, to: origin.key, kind });
      origins.add(`${kind === "ready" ? "the status of" : "what the server fills in on"} ${refOf(origin.id)}`);
      return { object: { ...origin.manifest, status: UNKNOWN }, complete: false };
    };
    const world: EvaluationContext = {
      ...lookups,
      preview: true,
      read: (resource, kind) => read(byResource.get(resource), kind),
      readRef: (ref, kind) => read(findRef(ref, objects, reader.id.namespace), kind),
    };
    const { manifest } = normalize(await reader.evaluate(world));
    const from = [...origins].sort().join(" and ") || "the cluster";
    const problems = unknownPaths(manifest).map((path) => ({
      source: sourceOf(reader, path),
      message: `${formatPath(path)} comes from ${from}, which only a cluster can give`,
      hint,
    }));
    if (problems.length > 0) throw new KdeployError(problems);
    const named = withValue(manifest, ["metadata", "name"], reader.id.name);
    const placed = withValue(named, ["metadata", "namespace"], reader.id.namespace || undefined);
    return { ...reader, manifest: placed };
  }

  const settled: ResolvedResource[] = [];
  const errors: Problem[] = [];
  for (const object of objects.filter(only)) {
    try {
      settled.push(await settle(object));
    } catch (error) {
      errors.push(...problemsOf(error, { source: object.source, object: refOf(object.id) }));
    }
  }
  if (errors.length > 0) throw new KdeployError(errors);
  return settled;
}
