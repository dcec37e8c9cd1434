import { KdeployError, problemsOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import { isObject, type JsonObject } from "../../resource/json.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { at, type Path, textAt, withValue } from "../../resource/path.js";
import type { Resource } from "../../resource/resource.js";
import { markSecret } from "../../resource/secret-marks.js";
import { finish, readNeeds } from "../finish.js";
import { copy, holdsUnknown, leaves, STATE } from "../output/data.js";
import type { Evaluation } from "../output/scope.js";
import { unwrap } from "../output/unwrap.js";
import { isPrefix, known, type Lazy, type Need, needsOf, type Scope, type Value } from "../output/value.js";
import { lineage } from "../place.js";
import type { DeclaredObject, Definition } from "../run.js";
import type { Resource as Owner, State } from "../state.js";
import { transform } from "../transform.js";
import { checkIdentity, isIdentity, manifestOf, NAME, NAMESPACE } from "./identity.js";
import { dependencies, engineOptions, providedNamespace } from "./inherit.js";
import { objectName } from "./object-name.js";
import { providedOptions, providerSettings, type Settings } from "./provider.js";
import { secretName, secretsIn } from "./secret-scan.js";
import { withSchemaNames } from "./snake-case.js";

/** What a group knows of an object that it loaded. */
export interface Loaded {
  resource: Resource;
  needs: readonly Need[];
  /** It was made from text or values with a secret in them. */
  secret: boolean;
  /** The secret values of a manifest that was read. One that the program wrote has Outputs for those. */
  marked?: readonly Path[];
  /** A Namespace that only a Release's `createNamespace` asks for. */
  implicit?: boolean;
}

/** Tells a patch from the others of its object. */
function patchName(state: State, renderTo: string | undefined): string {
  const names = lineage(state).map(({ name }) => name);
  if (!renderTo) return names.join(".");
  throw new KdeployError({
    message: "a patch cannot go to renderYamlToDirectory: whatever applies its file would take it for the whole object",
    hint: "Give it another provider. To change an object of this program, use a transformation.",
  });
}

/** A Kubernetes object of this stack, from the program's inputs to the engine's Resource. */
export class Declared implements DeclaredObject {
  readonly name: string;
  /** Its manifest, options and edges are filled in by `settle`. */
  readonly resource: Resource;
  readonly exists: Need;
  readonly ready: Need;
  readonly implicit: boolean;
  readonly state: State;
  #autoName: string | undefined;
  readonly #loadedSecrets: Path[];
  readonly #props: Promise<Lazy>;

  constructor(
    owner: Owner,
    readonly definition: Definition,
    props: unknown,
    private readonly loaded?: Loaded,
  ) {
    const { apiVersion, kind } = definition;
    const state = owner[STATE];
    this.state = state;
    this.name = state.name;
    this.implicit = loaded?.implicit ?? false;
    this.resource = loaded?.resource ?? {
      source: state.source,
      manifest: { apiVersion, kind, metadata: { name: "" } },
    };
    this.#loadedSecrets = loaded?.marked?.filter((path) => !isIdentity(path)) ?? [];
    this.exists = { on: this.resource, kind: "exists" };
    this.ready = { on: this.resource, kind: "ready" };
    const transformed = transform(owner, () => ({ apiVersion, kind, ...(copy(props) as JsonObject) }));
    const untouched = transformed ? undefined : unwrap(props);
    this.#props = state.inputs.then((inputs) => untouched ?? unwrap(inputs));
    // A failure is reported when the object is settled.
    this.#props.catch(() => {});
    state.object = this;
    state.run.objects.push(this);
  }

  get autoNamed(): boolean {
    return this.#autoName !== undefined;
  }

  /** The manifest as it was written, with its name. */
  readonly manifest: Lazy = async (scope) => {
    const value = await scope.written(await this.#props);
    const lacksNamespace = this.definition.namespaced && !at(value.data, ...NAMESPACE);
    const fallback = lacksNamespace ? await providedNamespace(this.state)(scope) : known(undefined);
    try {
      return { ...(await this.#named(scope, value, fallback.data)), needs: needsOf([value, fallback]) };
    } catch (error) {
      throw new KdeployError(problemsOf(error, { source: this.resource.source, object: this.#label(value.data) }));
    }
  };

  async settle(evaluation: Evaluation): Promise<void> {
    const { resource, state } = this;
    await this.#props;
    let value: Value | undefined;
    try {
      value = await evaluation.get(this.manifest);
      const edges = await evaluation.get(async (scope) => {
        const { needs, refs } = await dependencies(scope, state);
        return { ...known({ refs, settings: await providerSettings(scope, state) }), needs };
      });
      const needs = needsOf([value, edges, { needs: this.loaded?.needs ?? [] }]);
      resource.manifest = this.#finish(value, false);
      resource.needs = [...(resource.needs ?? []), ...needs];
      const { refs, settings } = edges.data as { refs: string[]; settings: Settings };
      const about = { autoNamed: this.autoNamed, imported: lineage(state).some(({ options }) => options.import) };
      const provided = providedOptions(settings, resource.manifest, about);
      resource.options = { ...provided, ...resource.options, ...engineOptions(state) };
      const [path] = leaves(resource.options).find(([, leaf]) => Object(leaf) === leaf) ?? [];
      if (path) throw new KdeployError(`the resource option ${path[0]} must be a plain value`);
      if (this.autoNamed) Object.assign(resource, about);
      if (!this.loaded && at(value.data, "spec", "replicas") === null) resource.options.defaultReplicas = true;
      if (settings.folder) resource.renderTo = settings.folder;
      if (this.definition.patch) resource.patch = patchName(state, settings.folder);
      if (!this.definition.namespaced) resource.namespaced = false;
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

  async #named(scope: Scope, value: Value, fallbackNamespace: unknown): Promise<Value> {
    const { state, definition } = this;
    let data = manifestOf(value.data, definition);
    if (fallbackNamespace && isObject(data.metadata)) data = withValue(data, NAMESPACE, fallbackNamespace);
    checkIdentity(data, value.secrets);
    if (definition.patch && !at(data, ...NAME)) {
      throw new KdeployError({ message: "a patch must name the object that it changes", hint: "Set metadata.name." });
    }
    if (!scope.world) this.#autoName = await objectName(scope, state, definition, data as KubeObject);
    if (this.#autoName) data = withValue(data, NAME, this.#autoName);
    if (data.kind === "CustomResourceDefinition") data = withValue(data, ["spec"], withSchemaNames(data.spec));
    const found = this.#secretsWithin(data).filter((path) => !isIdentity(path));
    // An object with no namespace to pass on, as in a render, leaves this one without too.
    const unfilled = value.unfilled.filter(({ path, from }) => from || !isPrefix(NAMESPACE, path));
    return { ...value, data, secrets: [...value.secrets, ...found, ...this.#loadedSecrets], unfilled, open: [] };
  }

  /** The secrets that no Output marks, since they went through a parser, Helm or a callback as plain text. */
  #secretsWithin(data: JsonObject): Path[] {
    const { run, source, madeFrom } = this.state;
    const inSecretCallback = madeFrom.some(({ secrets }) => secrets.length > 0);
    const found = secretsIn(inSecretCallback || this.loaded?.secret ? run : { secrets: run.escaped }, data);
    if (!inSecretCallback || this.resource.source !== source) return found;
    if (found.some((path) => isPrefix(NAME, path))) throw secretName("metadata.name");
    // Nothing tells which of the fields that the callback wrote are derived from the secret.
    return leaves(data).map(([path]) => path);
  }

  #finish(value: Value, mayStillCome: boolean): KubeObject {
    // In YAML, a null may stand for the empty string.
    const { data, secrets } = finish(value, mayStillCome, { skipNulls: !this.loaded });
    return markSecret(data as KubeObject, secrets);
  }
}
