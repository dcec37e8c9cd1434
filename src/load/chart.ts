import { KdeployError, problemsOf } from "../resource/errors.js";
import { groupOf } from "../resource/identity.js";
import { isBuiltInNamespaced } from "../resource/kinds.js";
import { at, withValue } from "../resource/path.js";
import type { Resource } from "../resource/resource.js";
import type { ChartSpec } from "../sdk/runtime.js";
import { renderChart } from "./chart/helm.js";
import { hookOf, orderHooks } from "./chart/hooks.js";
import { steady } from "./chart/random.js";
import { releaseOf } from "./chart/release.js";
import { markSecrets, withOtherSecrets, withoutSecretLines } from "./chart/secret-values.js";
import type { LoadContext, Loaded } from "./input.js";

/** Renders a chart with the user's own `helm`, and turns its hooks into edges. */
export async function loadChart(spec: ChartSpec, context: LoadContext): Promise<Loaded> {
  const { name, values = {}, secretValues = [], namespace = context.namespace } = spec;
  const { lookups } = context;
  for (const path of secretValues) lookups.secrets.add(at(values, ...path));
  const cluster = await context.capabilities();
  const render = async (given: Record<string, unknown>): Promise<Loaded> => {
    const { resources, warnings } = await renderChart({ ...spec, namespace, values: given }, context, cluster);
    const wanted = resources.filter((resource) => !hookOf(resource)?.test);
    return { warnings, resources: wanted.map((resource) => inNamespace(resource, namespace)) };
  };
  // What differs between the first two is random, and what differs in the third is made from a secret.
  const third =
    secretValues.length > 0
      ? render(withOtherSecrets(values, secretValues)).catch(
          (error): Loaded => ({ resources: [], warnings: problemsOf(error) }),
        )
      : undefined;
  const [[first, second], altered] = await Promise.all([
    Promise.all([render(values), render(values)]).catch(async (error) => {
      throw third ? new KdeployError(withoutSecretLines(problemsOf(error), (await third).warnings)) : error;
    }),
    third,
  ]);
  const notes = altered ? withoutSecretLines(first.warnings, altered.warnings) : first.warnings;
  const marked = markSecrets(first.resources, second.resources, altered?.resources ?? [], lookups.secrets);
  const { resources, warnings } = steady(marked, second.resources);
  const ordered = orderHooks(
    resources,
    await releaseOf({ name, namespace, resources }, lookups, cluster !== undefined),
  );
  return { resources: ordered.resources, warnings: [...notes, ...warnings, ...ordered.warnings] };
}

function inNamespace(resource: Resource, namespace: string | undefined): Resource {
  const { manifest } = resource;
  const clusterScoped = isBuiltInNamespaced(groupOf(manifest.apiVersion), manifest.kind) === false;
  if (!namespace || manifest.metadata.namespace || clusterScoped) return resource;
  return { ...resource, manifest: withValue(manifest, ["metadata", "namespace"], namespace) };
}
