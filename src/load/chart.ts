import { groupOf } from "../resource/identity.js";
import { isObject } from "../resource/json.js";
import { isBuiltInNamespaced } from "../resource/kinds.js";
import { type Path, withValue } from "../resource/path.js";
import type { Resource } from "../resource/resource.js";
import type { Secrets } from "../resource/secrets.js";
import { renderChart } from "./chart/helm.js";
import { hookOf, orderHooks } from "./chart/hooks.js";
import { steady } from "./chart/random.js";
import { releaseOf } from "./chart/release.js";
import type { LoadContext, Loaded } from "./input.js";

export interface ChartSpec {
  /** The release's name. */
  name: string;
  /** A folder, an archive, an `oci://` or `https://` address, `repo/chart`, or a name in `repo`. */
  chart: string;
  version?: string;
  repo?: string;
  namespace?: string;
  /** They win over `valuesFiles`. Add any secret among them to `context.lookups.secrets` first. */
  values?: Record<string, unknown>;
  valuesFiles?: string[];
  skipCrds?: boolean;
}

/** Renders a chart with the user's own `helm`, and turns its hooks into edges. */
export async function loadChart(spec: ChartSpec, context: LoadContext): Promise<Loaded> {
  const namespace = spec.namespace ?? context.namespace;
  const cluster = await context.capabilities();
  const render = async (): Promise<Loaded> => {
    const { resources, warnings } = await renderChart({ ...spec, namespace }, context, cluster);
    const wanted = resources.filter((resource) => !hookOf(resource)?.test);
    return { warnings, resources: wanted.map((resource) => settle(resource, namespace, context.lookups.secrets)) };
  };
  // What differs between two renderings is random.
  const [first, second] = await Promise.all([render(), render()]);
  const { resources, warnings, random } = steady(first.resources, second.resources);
  const release = await releaseOf({ name: spec.name, namespace, resources, random }, cluster && context.lookups);
  const ordered = orderHooks(resources, release);
  return { resources: ordered.resources, warnings: [...first.warnings, ...warnings, ...ordered.warnings] };
}

function settle(resource: Resource, namespace: string | undefined, secrets: Secrets): Resource {
  let { manifest } = resource;
  const clusterScoped = isBuiltInNamespaced(groupOf(manifest.apiVersion), manifest.kind) === false;
  if (namespace && !manifest.metadata.namespace && !clusterScoped)
    manifest = withValue(manifest, ["metadata", "namespace"], namespace);
  return { ...resource, manifest, secretPaths: secretsIn(manifest, [], secrets) };
}

/** Where the templates put secret values. What names the object is left out: it cannot be hidden. */
function secretsIn(value: unknown, path: Path, secrets: Secrets): Path[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => secretsIn(item, [...path, index], secrets));
  if (isObject(value)) return Object.keys(value).flatMap((key) => secretsIn(value[key], [...path, key], secrets));
  const naming = path.length === 1 || (path.length === 2 && path[0] === "metadata");
  return !naming && secrets.scrub(String(value)) !== String(value) ? [path] : [];
}
