import type { Problem } from "../../resource/errors.js";
import { identityOf, refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { formatPath } from "../../resource/path.js";
import type { Resource } from "../../resource/resource.js";
import type { Loaded } from "../input.js";
import { differences, isName } from "./differences.js";
import { runsToEnd } from "./hooks.js";

/**
 * Compares two renderings of a chart. A value that differs, such as a generated password, is set when its object is
 * created and kept from then on. It counts as secret.
 */
export function steady(first: Resource[], second: Resource[]): Loaded {
  const warnings: Problem[] = [];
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
    const paths = differences(rendered.manifest, twin).filter((path) => !isName(path));
    if (paths.length === 0) return resource;
    resource.secretPaths = [...(resource.secretPaths ?? []), ...paths];
    // A Secret's stringData is sent, and so compared, as data.
    const sent = paths.map((path) => formatPath(path[0] === "stringData" ? ["data", ...path.slice(1)] : path));
    resource.options = { ignoreChanges: sent };
    warn(
      `the chart makes up ${sent.join(", ")} anew each time; the first value is kept`,
      "To choose it yourself, set it in the chart's values.",
    );
    return resource;
  });
  return { resources, warnings };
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
