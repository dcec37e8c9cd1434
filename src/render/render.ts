import { Graph } from "../graph/graph.js";
import type { Problem } from "../resource/errors.js";
import { refOf } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { withValue } from "../resource/path.js";
import type { Lookups, ResolvedResource } from "../resource/resource.js";
import { isGroupKey } from "../resource/resource.js";
import { syncWaves } from "./argocd.js";
import { dependsOnWriter } from "./depends-on.js";
import { byPath } from "./file-names.js";
import { changeRules } from "./kapp.js";
import { settleLateValues } from "./late-values.js";
import { type Annotations, optionAnnotations } from "./options.js";
import { heldSecrets, type SecretsPolicy, screenSecrets } from "./secrets.js";
import { needsAmong, waitsOf } from "./waits.js";

export interface RenderOptions {
  order?: "depends-on" | "argocd" | "kapp";
  secrets?: SecretsPolicy;
}

export interface RenderedFile {
  /** Within the folder, with forward slashes. */
  path: string;
  text: string;
  holdsSecrets: boolean;
  /** The `renderYamlToDirectory` of the object's provider. */
  folder?: string;
}

function annotate(object: KubeObject, annotations: Annotations): KubeObject {
  const { apiVersion, kind, metadata, ...rest } = Object.entries(annotations).reduce(
    (manifest, [name, text]) => withValue(manifest, ["metadata", "annotations", name], text),
    object,
  );
  return { apiVersion, kind, metadata, ...rest };
}

/** A file for each object, in the order in which to apply them. */
export async function render(
  input: ResolvedResource[],
  { order, secrets }: RenderOptions,
  { lookups, toYaml }: { lookups: Lookups; toYaml(object: KubeObject): string },
): Promise<{ files: RenderedFile[]; warnings: Problem[] }> {
  const graph = new Graph(input);
  const { objects, warnings } = screenSecrets(await settleLateValues(input, graph, lookups), secrets);
  const omitted = new Set(input.map(({ key }) => key));
  for (const { key } of objects) omitted.delete(key);

  for (const { options, id, source } of objects) {
    if (!options.replaceOnChanges) continue;
    const message = "replaceOnChanges has no annotation, so whatever applies these files updates the object in place";
    warnings.push({ object: refOf(id), source, message });
  }

  const needs = needsAmong(objects, graph);
  const dependsOn = dependsOnWriter(objects, omitted);
  const ordering = order === "argocd" ? syncWaves(needs) : order === "kapp" ? changeRules(needs) : undefined;
  const files = byPath(objects).map(([path, object]) => {
    const annotations = {
      ...optionAnnotations(object),
      ...dependsOn(
        object,
        order === "depends-on"
          ? waitsOf(object, needs).flatMap((one) => (isGroupKey(one.key) ? waitsOf(one, needs) : one))
          : undefined,
      ),
      ...ordering?.(object),
    };
    return {
      path,
      text: toYaml(annotate(object.manifest, annotations)),
      holdsSecrets: heldSecrets(object).length > 0,
      folder: object.declared[0]?.renderTo,
    };
  });
  return { files, warnings };
}
