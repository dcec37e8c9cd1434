import { KdeployError, type Problem } from "../resource/errors.js";
import { checkOptions } from "./options.js";
import { inCallback, refuseCreation } from "./output/callback.js";
import { copy, isResource, STATE } from "./output/data.js";
import { all, output, outputOf } from "./output/output.js";
import { known } from "./output/value.js";
import { lineage, placeOf, statesOf } from "./place.js";
import { currentRun } from "./run.js";
import type { ResourceOptions, State } from "./state.js";
import { HOLDER_OPTIONS, transform } from "./transform.js";
import type { Input, Inputs, Output } from "./types.js";

/** Among a resource's options, it marks one that a group makes from what it loaded. */
export const FROM_GROUP = Symbol("from group");
/** Among the options of such a resource, its `pulumiName`. */
export const PULUMI_NAME = Symbol("Pulumi's name");
/** Among a component's options, it marks a group, which runs its transforms itself. */
export const IS_GROUP = Symbol("group");

export abstract class Resource {
  declare readonly [STATE]: State;

  constructor(type: string, name: string, given?: ResourceOptions) {
    const options = given ?? {};
    const parent = options.parent?.[STATE];
    const group = FROM_GROUP in options ? parent : undefined;
    const run = group?.run ?? currentRun("create a resource");
    if (run.sealed) refuseCreation(run);
    const calling = group ? undefined : inCallback.getStore();
    calling?.creates();
    if (typeof name !== "string" || !name) {
      throw new KdeployError({
        message: "a resource's first argument must be its name in the program, as a plain string",
        hint: "To name the object from an Output, set metadata.name.",
      });
    }
    checkOptions(options);
    if (options.parent && !isResource(options.parent)) throw new KdeployError("the parent option must be a resource");
    const state: State = {
      run,
      type,
      name,
      pulumiName: Reflect.get(options, PULUMI_NAME),
      source: group?.source ?? run.host.caller(),
      options: copy(options) as ResourceOptions,
      inputs: parent?.inputs ?? Promise.resolve(),
      transforms: [...(options.transformations ?? []), ...(options.transforms ?? []), ...(parent?.transforms ?? [])],
      parent,
      children: [],
      madeFrom: [...(parent?.madeFrom ?? []), ...(calling?.inputs ?? [])],
    };
    parent?.children.push(state);
    if (!group) for (const one of lineage(state)) one.readiness = undefined;
    statesOf(run).push(state);
    Object.defineProperty(this, STATE, { value: state });
    // The `isInstance` of Pulumi's generated classes compares it.
    Object.defineProperty(this, "__pulumiType", { value: type, writable: true, configurable: true });
  }

  static isInstance(value: unknown): value is Resource {
    // biome-ignore lint/complexity/noThisInStatic: the subclass decides
    return value instanceof this;
  }

  /** Its place in the program, as text. */
  get urn(): Output<string> {
    return output(placeOf(this[STATE]));
  }

  /** The provider that it was given, or else its nearest parent's. */
  getProvider(_type?: string): Resource | undefined {
    return lineage(this[STATE])
      .flatMap(({ options }) => providersIn(options))
      .at(-1);
  }
}

/** In rising precedence. */
export function providersIn({ provider, providers }: ResourceOptions): Resource[] {
  return [...Object.values(providers ?? []), provider].filter((one) => isResource(one)) as Resource[];
}

/** Options that only an object or a value can obey. */
export function refuseOptions({ options, name }: State, names: (keyof ResourceOptions)[]): void {
  const set = names.find((option) => [options[option] ?? []].flat().length > 0);
  if (!set) return;
  const hint = "Set it on the objects themselves, in a transformation if they are a group's.";
  throw new KdeployError({
    message: `the resource option ${set} is not supported on ${name}, which is no object`,
    hint,
  });
}

/** Gives the resource a field whose reading fails. An export of the resource leaves the field out. */
export function refuseField(resource: Resource, key: string, problem: Problem): void {
  const { source } = resource[STATE];
  const value = outputOf(() => Promise.reject(new KdeployError({ ...problem, source })));
  Object.defineProperty(resource, key, { value, enumerable: false });
}

/** A reusable set of resources. Give each of them `{ parent: this }`. */
export class ComponentResource<Data = unknown> extends Resource {
  readonly #data: Promise<Data>;

  constructor(type: string, name: string, args?: unknown, options?: ResourceOptions, remote = false) {
    super(type, name, options);
    if (remote) {
      const hint = "Write its objects in the program, or install its chart with helm.v4.Chart.";
      throw new KdeployError({ message: `${type} is a component of a Pulumi plugin, which is not supported`, hint });
    }
    const state = this[STATE];
    refuseOptions(state, ["id"]);
    const holder = { token: type, custom: false, options: HOLDER_OPTIONS };
    if (!(options && IS_GROUP in options) && transform(this, () => ({ ...(args as Inputs) }), holder))
      state.run.eager.push(() => state.inputs.then(() => known(undefined)));
    this.#data = (async () => this.initialize?.((args ?? {}) as Inputs, options, name, type) as Data)();
  }

  /** A subclass may make its resources here, if that takes `await`. */
  protected initialize?(args: Inputs, options?: ResourceOptions, name?: string, type?: string): Promise<Data>;

  protected getData(): Promise<Data> {
    return this.#data;
  }

  /** What the component shows as when the program exports it. Without any, that is its fields. */
  protected registerOutputs(outputs: Input<Inputs> | object = {}): void {
    this[STATE].outputs = output(outputs);
  }
}

export const resourceType = (resource: Resource): string => resource[STATE].type;
export const resourceName = (resource: Resource): string => resource[STATE].name;

/** The `urn` that a resource of this name, type and parent has, for `aliases`. */
export function createUrn(name: Input<string>, type: Input<string>, parent?: Resource | Input<string>): Output<string> {
  const around = isResource(parent) ? (parent as Resource).urn : (parent as Input<string> | undefined);
  return all([name, type, around]).apply(([own, token, urn]) => `${urn ? `${urn}$` : ""}${token}::${own}`);
}
