import { KdeployError, problemsOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { isObject, type JsonObject } from "../../resource/json.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { at, type Path, textAt, withValue } from "../../resource/path.js";
import type { Resource } from "../../resource/resource.js";
import { finish, readNeeds } from "../finish.js";
import { copy, holdsUnknown } from "../output/data.js";
import type { Evaluation } from "../output/scope.js";
import { unwrap } from "../output/unwrap.js";
import { isPrefix, known, type Lazy, type Need, needsOf, type Value } from "../output/value.js";
import { lineage, placeOf } from "../resource.js";
import type { DeclaredObject, Definition } from "../run.js";
import type { ResourceOptions, State } from "../state.js";
import { autoName } from "./auto-name.js";
import { checkIdentity, isIdentity, manifestOf, NAME, NAMESPACE } from "./identity.js";
import { dependencies, engineOptions, providedNamespace } from "./inherit.js";
import { secretsIn } from "./secret-scan.js";

/** What a group knows of an object that it loaded. */
export interface Loaded {
  resource: Resource;
  needs: readonly Need[];
  /** It was made from text or values with a secret in them. */
  secret: boolean;
}

/** A Kubernetes object of this stack, from the program's inputs to the engine's Resource. */
export class Declared implements DeclaredObject {
  readonly name: string;
  /** Its manifest, options and edges are filled in by `settle`. */
  readonly resource: Resource;
  readonly exists: Need;
  readonly ready: Need;
  autoNamed = false;
  readonly #loadedSecrets: Path[];
  readonly #inputs: Promise<{ props: Lazy; options: ResourceOptions }>;

  constructor(
    readonly state: State,
    readonly definition: Definition,
    props: unknown,
    private readonly loaded?: Loaded,
  ) {
    const { apiVersion, kind } = definition;
    this.name = state.name;
    this.resource = loaded?.resource ?? {
      source: state.source,
      manifest: { apiVersion, kind, metadata: { name: "" } },
    };
    this.#loadedSecrets = this.resource.secretPaths?.filter((path) => !isIdentity(path)) ?? [];
    this.exists = { on: this.resource, kind: "exists" };
    this.ready = { on: this.resource, kind: "ready" };
    this.#inputs = transformed(state, definition, props);
    state.object = this;
    state.run.objects.push(this);
  }

  /** The manifest as it was written, with its name. */
  readonly manifest: Lazy = async (scope) => {
    const { props, options } = await this.#inputs;
    const value = await scope.written(props);
    const provided = this.definition.namespaced && providedNamespace(this.state, options);
    const fallback = provided && !at(value.data, ...NAMESPACE) ? await scope.written(provided) : known(undefined);
    try {
      return { ...this.#named(value, fallback.data), needs: needsOf([value, fallback]) };
    } catch (error) {
      throw new KdeployError(problemsOf(error, { source: this.resource.source, object: this.#label(value.data) }));
    }
  };

  async settle(evaluation: Evaluation): Promise<void> {
    const { resource, state } = this;
    const { options } = await this.#inputs;
    let value: Value | undefined;
    try {
      value = await evaluation.get(this.manifest);
      const edges = await evaluation.get(async (scope) => {
        const { needs, refs } = await dependencies(scope, state, options);
        return { ...known(refs), needs };
      });
      const needs = needsOf([value, edges, { needs: this.loaded?.needs ?? [] }]);
      Object.assign(resource, this.#finish(value, false));
      resource.needs = [...(resource.needs ?? []), ...needs];
      resource.options = { ...this.#defaults(), ...resource.options, ...engineOptions(state, options) };
      const refs = edges.data as string[];
      if (refs.length > 0) resource.options.dependsOn = [...(resource.options.dependsOn ?? []), ...refs];
      if (!holdsUnknown(resource.manifest)) return;
      resource.evaluate = async (world) => {
        const late = await evaluation.against(world, this.manifest);
        await readNeeds(
          world,
          late.needs.filter((need) => !needs.includes(need)),
        );
        return this.#finish(late, world.preview);
      };
    } catch (error) {
      throw new KdeployError(problemsOf(error, { source: resource.source, object: this.#label(value?.data) }));
    }
  }

  #label(manifest: unknown): string {
    const name = textAt(manifest, ...NAME);
    const hidden = !name || name === UNKNOWN || secretsIn(this.state.run, name).length > 0;
    return refOf({ kind: this.definition.kind, name: hidden ? this.state.name : name });
  }

  #named(value: Value, fallbackNamespace: unknown): Value {
    const { name, run } = this.state;
    let data = manifestOf(value.data, this.definition);
    if (fallbackNamespace && isObject(data.metadata)) data = withValue(data, NAMESPACE, fallbackNamespace);
    checkIdentity(data, value.secrets);
    if (!at(data, ...NAME) && !at(data, "metadata", "generateName")) {
      data = withValue(data, NAME, autoName(name, this.definition.kind, run.host.stack.name, placeOf(this.state)));
      this.autoNamed = true;
    }
    const found = this.loaded?.secret ? secretsIn(run, data).filter((path) => !isIdentity(path)) : [];
    // An object with no namespace to pass on, as in a render, leaves this one without too.
    const unfilled = value.unfilled.filter(({ path, from }) => from || !isPrefix(NAMESPACE, path));
    return { ...value, data, secrets: [...value.secrets, ...found, ...this.#loadedSecrets], unfilled, open: [] };
  }

  #finish(value: Value, mayStillCome: boolean): { manifest: KubeObject; secretPaths: Path[] } {
    // In YAML, a null may stand for the empty string.
    const { data, secretPaths } = finish(value, mayStillCome, { skipNulls: !this.loaded });
    return { manifest: data as KubeObject, secretPaths };
  }

  /** A stable name no longer changes with the content, so it is the restart that brings a change to the pods. */
  #defaults(): Resource["options"] {
    const { apiVersion, kind, metadata } = this.resource.manifest;
    const holdsConfig = apiVersion === "v1" && (kind === "ConfigMap" || kind === "Secret");
    const annotated = at(metadata.annotations, "kdeploy.dev/restart-consumers") !== undefined;
    return this.autoNamed && holdsConfig && !annotated ? { restartConsumers: true } : {};
  }
}

/** Runs the transforms of the resource and then of its parents, on a copy of the inputs that is taken at once. */
function transformed(state: State, { apiVersion, kind }: Definition, given: unknown) {
  const transforms = lineage(state)
    .reverse()
    .flatMap(({ options }) => [...(options.transformations ?? []), ...(options.transforms ?? [])]);
  if (transforms.length === 0) return Promise.resolve({ props: unwrap(given), options: state.options });
  const start = { props: { apiVersion, kind, ...(copy(given) as JsonObject) } as JsonObject, opts: state.options };
  const result = (async () => {
    let current = start;
    for (const transform of transforms)
      current = (await transform({ type: state.type, name: state.name, ...current })) ?? current;
    return { props: unwrap(current.props), options: current.opts };
  })().catch((error) => {
    throw state.run.host.explain(error, state.source);
  });
  // It is reported when the object is settled.
  result.catch(() => {});
  return result;
}
