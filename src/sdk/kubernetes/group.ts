// What ConfigGroup, ConfigFile, Directory and Chart share: objects that are loaded, transformed and looked up.
import { secretsOf } from "../../resource/secret-marks.js";
import { checkKeys, checkValues, pick, type Rules, refusedKeys, supported } from "../arguments.js";
import { atSource, knownArgs } from "../known.js";
import { copy, STATE, withKeys } from "../output/data.js";
import { outputOf } from "../output/output.js";
import { property } from "../output/property.js";
import { unwrap } from "../output/unwrap.js";
import { known, type Lazy, type Scope, type Value } from "../output/value.js";
import { ComponentResource, FROM_GROUP, IS_GROUP, PULUMI_NAME } from "../resource.js";
import type { Manifests } from "../runtime.js";
import type { ResourceOptions, State } from "../state.js";
import { HOLDER_OPTIONS, takeInputs } from "../transform.js";
import type { Input, Inputs, Output } from "../types.js";
import { CustomResource, type CustomResourceArgs } from "./custom-resource.js";
import type { Loaded } from "./declared.js";
import { findMember, type ResourceOf } from "./find-member.js";
import * as kinds from "./generated/kinds.js";
import type { InternalOptions, KubernetesResource } from "./typed-resource.js";

/** An object as a transformation sees it. Its fields may be set to Inputs. */
export interface Manifest {
  apiVersion: string;
  kind: string;
  metadata: {
    name: string;
    namespace?: Input<string>;
    labels?: Record<string, Input<string>>;
    annotations?: Record<string, Input<string>>;
  };
  [field: string]: unknown;
}

type Transformation = (object: Manifest, options: ResourceOptions) => void;

export interface GroupArgs {
  /** Put before the names of its resources in the program. Only for `helm.v3.Chart` does it change names in the cluster. */
  resourcePrefix?: Input<string | undefined>;
  skipAwait?: Input<boolean | undefined>;
  /** Each may change an object and its options in place. Setting `kind` to `List` leaves the object out. */
  transformations?: Transformation[];
}

export const GROUP_RULES: Rules = { resourcePrefix: supported, skipAwait: supported, transformations: supported };

/** One loaded object. Its manifest may still hold Outputs. */
export type Member = Loaded;

/** What sets one class of group apart. */
export interface GroupKind {
  /** Automatic names below the group are made from it. */
  type: string;
  /** The type that Pulumi gives it, if that is another. */
  token?: string;
  rules: Rules;
  /** Set if Pulumi takes it for one resource: the options that a transform may then change. */
  ownOptions?: string[];
  /** `args` have been through the transforms, and may hold Outputs. */
  load(scope: Scope, args: Inputs, state: State): Promise<Member[]>;
}

type Class = new (name: string, args: CustomResourceArgs, options: ResourceOptions) => KubernetesResource;
let classes: Map<string, Class> | undefined;

function classOf({ apiVersion, kind }: Manifest): Class {
  const members = (namespace: object) => Object.values(namespace);
  classes ??= new Map(
    members(kinds)
      .flatMap(members)
      .flatMap(members)
      .filter((member) => member.definition && !member.definition.patch)
      .map((type) => [`${type.definition.apiVersion}/${type.definition.kind}`, type]),
  );
  return classes.get(`${apiVersion}/${kind}`) ?? CustomResource;
}

/** An exported group leaves these out: they may hold passwords that nothing marks. */
const CONTENTS = ["yaml", "objs", "values", "valueYamlFiles"];

/** Each argument is also an Output of the group. */
export abstract class Group extends ComponentResource {
  /** Set on Pulumi's older classes: their type. Their objects' names in the program lack the group's name. */
  protected static readonly olderToken?: string;

  declare readonly resources: Output<KubernetesResource[]>;
  declare readonly resourcePrefix: Output<string | undefined>;
  declare readonly skipAwait: Output<boolean | undefined>;

  constructor(kind: GroupKind, name: string, args: object | undefined, options: ResourceOptions | undefined) {
    const { olderToken } = new.target;
    const { type, token = olderToken ?? type, rules, ownOptions } = kind;
    super(type, name, undefined, { ...options, [IS_GROUP]: true } as ResourceOptions);
    const state = this[STATE];
    const title = token.split(":").at(-1);
    checkKeys(args ?? {}, rules, `an argument of ${title}`);
    const holder = { token, custom: Boolean(ownOptions), args: Object.keys(rules) };
    takeInputs(this, args ?? {}, { ...holder, options: [...HOLDER_OPTIONS, ...(ownOptions ?? [])] });
    for (const key of holder.args) {
      if (key === "transformations" || key in this) continue;
      const enumerable = !CONTENTS.includes(key);
      Object.defineProperty(this, key, {
        value: outputOf(argument(state, key)),
        enumerable,
        writable: true,
        configurable: true,
      });
    }
    if (rules.namespace) state.namespace = argument(state, "namespace");

    state.load = atSource(state, async (scope) => {
      const inputs = (await state.inputs) as GroupArgs & Inputs;
      checkValues(
        (await scope.get(unwrap(pick(inputs, refusedKeys(rules))))).data as Inputs,
        rules,
        (key) => `the argument ${key} of ${title}`,
      );
      const own = await knownArgs<{ resourcePrefix?: string; skipAwait?: boolean }>(
        scope,
        unwrap(pick(inputs, ["resourcePrefix", "skipAwait"])),
      );
      state.options.skipAwait = own.data.skipAwait ?? state.options.skipAwait;
      const members = await kind.load(scope, inputs, state);
      const older = olderToken !== undefined;
      const add = async () => this.#addAll(members, own.data.resourcePrefix, inputs.transformations ?? [], older);
      return known(await add().catch((error) => Promise.reject(state.run.host.explain(error, state.source))));
    });
    state.run.eager.push(state.load);
    // Not among the fields that an exported group shows: a chart's objects can be megabytes.
    Object.defineProperty(this, "resources", { value: outputOf(state.load) });
  }

  /** The same as `resources`, under the name that Pulumi programs give to `dependsOn`. */
  get ready(): Output<KubernetesResource[]> {
    return this.resources;
  }

  /** One of its objects, such as `getResource("v1/Service", "web")`. */
  getResource<Type extends string>(type: Type, name: Input<string>): Output<ResourceOf<Type>>;
  getResource<Type extends string>(type: Type, namespace: Input<string>, name: Input<string>): Output<ResourceOf<Type>>;
  getResource(type: string, ...address: Input<string>[]): unknown {
    return outputOf(findMember(this[STATE], type, address));
  }

  /** The same as `getResource(…)[field]`. */
  getResourceProperty<Type extends string, Field extends keyof ResourceOf<Type>>(
    type: Type,
    ...rest: [name: Input<string>, field: Field] | [namespace: Input<string>, name: Input<string>, field: Field]
  ): ResourceOf<Type>[Field];
  getResourceProperty(type: string, ...rest: unknown[]): unknown {
    return outputOf(property(findMember(this[STATE], type, rest.slice(0, -1)), String(rest.at(-1))));
  }

  /** The same as `getResource`, for a kind that has no built-in class. */
  getCustomResource<T = CustomResource>(type: string, ...address: Input<string>[]): Output<T> {
    return outputOf(findMember(this[STATE], type, address));
  }

  #addAll(
    members: Member[],
    prefix: string | undefined,
    transformations: Transformation[],
    older: boolean,
  ): KubernetesResource[] {
    const state = this[STATE];
    const resources: KubernetesResource[] = [];
    const byKey: Record<string, KubernetesResource> = {};
    for (const member of members) {
      const transforms = member.implicit ? [] : transformations;
      const manifest = (transforms.length > 0 ? copy(member.resource.manifest) : member.resource.manifest) as Manifest;
      const options: ResourceOptions = member.implicit ? { retainOnDelete: true } : {};
      for (const transform of transforms) transform(manifest, options);
      if (manifest.kind === "List") continue;
      const { namespace, name } = manifest.metadata ?? {};
      const own =
        [namespace, name].filter((part) => typeof part === "string").join("/") || String(state.children.length);
      const internal: InternalOptions = { ...options, parent: this, [FROM_GROUP]: member };
      const prefixed = prefix ? `${prefix}-${own}` : own;
      if (older) internal[PULUMI_NAME] = prefixed;
      const resource = new (classOf(manifest))(
        prefix === "" ? own : `${prefix ?? state.name}:${own}`,
        manifest,
        internal,
      );
      if (member.implicit) continue;
      resources.push(resource);
      byKey[`${manifest.apiVersion}/${manifest.kind}::${prefixed}`] = resource;
    }
    return withKeys(resources, byKey);
  }
}

/** One of a group's arguments, as the transforms left it. */
export function argument(state: State, key: string): Lazy {
  return async (scope) => scope.get(unwrap(((await state.inputs) as Inputs)[key]));
}

export function membersOf(
  scope: Scope,
  { resources, warnings, stored }: Manifests,
  args: Pick<Value, "needs" | "secrets">,
): Member[] {
  scope.run.warnings.push(...warnings);
  Object.assign(scope.run.stored, stored);
  return resources.map((resource) => ({
    resource,
    needs: args.needs,
    secret: args.secrets.length > 0,
    marked: secretsOf(resource.manifest),
  }));
}
