import type { Graph } from "../graph/graph.js";
import { restartsFor } from "../plan/consumers.js";
import { KdeployError } from "../resource/errors.js";
import { findRef } from "../resource/identity.js";
import { normalize } from "../resource/normalize.js";
import { withValue } from "../resource/path.js";
import type {
  EdgeKind,
  EvaluationContext,
  Lookups,
  Observed,
  ResolvedResource,
  Resource,
} from "../resource/resource.js";

/** How the objects of a run see each other: as predicted in the preview, as they are during the apply. */
export class ReferenceResolver {
  readonly byKey: Map<string, ResolvedResource>;
  readonly #byResource: Map<Resource, ResolvedResource>;
  readonly #graph: Graph;
  readonly #base: Lookups & { preview: boolean };
  readonly #namespace: string;
  readonly #observe: (object: ResolvedResource, when: EdgeKind) => Promise<Observed>;

  constructor(
    stack: {
      objects: ResolvedResource[];
      patches?: ResolvedResource[];
      graph: Graph;
      namespace: string;
      lookups: Lookups;
      preview: boolean;
    },
    observe: (object: ResolvedResource, when: EdgeKind) => Promise<Observed>,
  ) {
    this.byKey = new Map(stack.objects.map((object) => [object.key, object]));
    this.#byResource = new Map(
      [...stack.objects, ...(stack.patches ?? [])].flatMap((object) =>
        object.declared.map((resource) => [resource, object]),
      ),
    );
    this.#graph = stack.graph;
    this.#base = { ...stack.lookups, preview: stack.preview };
    this.#namespace = stack.namespace;
    this.#observe = observe;
  }

  /** For an object's values or, with no reader, for the stack's outputs. */
  contextFor(reader?: ResolvedResource): EvaluationContext {
    const read = async (object: ResolvedResource | undefined, kind: EdgeKind, name: string) => {
      if (!object) throw new KdeployError(`${name} is not in the stack`);
      if (reader) this.#graph.add({ from: reader.key, to: object.key, kind });
      return this.#observe(object, kind);
    };
    return {
      ...this.#base,
      read: (resource, when) =>
        read(this.#byResource.get(resource), when, `${resource.manifest.kind}/${resource.manifest.metadata.name}`),
      readRef: async (ref, when) => read(findRef(ref, [...this.byKey.values()], this.#namespace), when, ref),
    };
  }

  /** The object with its late values filled in. Its identity was settled when it was loaded. */
  async evaluate(object: ResolvedResource): Promise<ResolvedResource> {
    if (!object.evaluate) return object;
    const { manifest } = normalize(await object.evaluate(this.contextFor(object)));
    const named = withValue(manifest, ["metadata", "name"], object.id.name);
    this.#base.secrets.addFrom(manifest);
    return {
      ...object,
      manifest: withValue(named, ["metadata", "namespace"], object.id.namespace || undefined),
    };
  }

  /** The revisions of the ConfigMaps and Secrets for which a workload restarts, or a Job runs again. */
  async revisionsFor(consumer: ResolvedResource): Promise<Map<string, string>> {
    const revisions = new Map<string, string>();
    for (const { config, revisionIn } of restartsFor(consumer, this.byKey)) {
      if (!this.#graph.edgesOf(consumer.key).has(config.key)) continue;
      const revision = revisionIn((await this.#observe(config, "exists")).object);
      if (revision) revisions.set(`${config.id.kind}/${config.id.name}`, revision);
    }
    return revisions;
  }
}
