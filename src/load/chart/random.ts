import type { Problem } from "../../resource/errors.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { deepEqual, isObject } from "../../resource/json.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import type { Resource } from "../../resource/resource.js";
import type { Loaded } from "../input.js";
import { runsToEnd } from "./hooks.js";

/**
 * Compares two renderings of a chart. A value that differs, such as a generated password, is set when its object is
 * created and kept from then on. `random` holds each resource's paths of that sort.
 */
export function steady(first: Resource[], second: Resource[]): Loaded & { random: Map<Resource, Path[]> } {
  const warnings: Problem[] = [];
  const random = new Map<Resource, Path[]>();
  const resources = first.map((rendered, index) => {
    const twin = second[index]?.manifest;
    if (twin?.kind !== rendered.manifest.kind || deepEqual(rendered.manifest, twin)) return rendered;
    const resource = { ...rendered };
    const warn = (message: string, hint: string) =>
      warnings.push({ source: resource.source, object: refOf(identityOf(resource.manifest)), message, hint });
    if (twin.metadata.name !== resource.manifest.metadata.name) {
      if (runsToEnd(resource)) {
        const name = commonWords(resource.manifest.metadata.name, twin.metadata.name);
        resource.manifest = {
          ...resource.manifest,
          metadata: { ...resource.manifest.metadata, name: "", generateName: `${name}-` },
        };
      } else warn("the chart gives it a random name, so every run replaces it", "Set the name in the chart's values.");
    }
    const paths = differences(rendered.manifest, twin, []).filter((path) => formatPath(path) !== "metadata.name");
    if (paths.length === 0) return resource;
    random.set(resource, paths);
    // A Secret's stringData is sent, and so compared, as data.
    const sent = paths.map((path) => formatPath(path[0] === "stringData" ? ["data", ...path.slice(1)] : path));
    resource.options = { ignoreChanges: sent };
    warn(
      `the chart makes up ${sent.join(", ")} anew each time; the first value is kept`,
      "To choose it yourself, set it in the chart's values.",
    );
    return resource;
  });
  return { resources, warnings, random };
}

function commonWords(a: string, b: string): string {
  const others = b.split("-");
  return (
    a
      .split("-")
      .filter((word, index) => word === others[index])
      .join("-") || "hook"
  );
}

function differences(a: unknown, b: unknown, path: Path): Path[] {
  const lists = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  const keys = lists ? [...a.keys()] : isObject(a) && isObject(b) ? Object.keys(a) : undefined;
  if (!keys) return deepEqual(a, b) ? [] : [path];
  return keys.flatMap((key) => differences(at(a, key), at(b, key), [...path, key]));
}
