// What ConfigGroup, ConfigFile, Directory and Chart share: objects that are loaded, transformed and looked up.
import { KdeployError, problemsOf } from "../../resource/errors.js";
import { typeName } from "../../resource/hints.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { formatPath } from "../../resource/path.js";
import type { Resource as EngineResource } from "../../resource/resource.js";
import { finish } from "../finish.js";
import { copy, leaves, STATE } from "../output/data.js";
import { outputOf } from "../output/output.js";
import { property } from "../output/property.js";
import { unwrap } from "../output/unwrap.js";
import { known, type Lazy, type Need, type Scope, type Value } from "../output/value.js";
import { ComponentResource, FROM_GROUP } from "../resource.js";
import type { Manifests } from "../runtime.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Output } from "../types.js";
import { CustomResource, type CustomResourceArgs } from "./custom-resource.js";
import type { Classes } from "./generated/classes.js";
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

export interface GroupArgs {
  /** Put before the names of its resources in the program. It never changes a name in the cluster. */
  resourcePrefix?: string;
  skipAwait?: boolean;
  /** Each may change an object and its options in place. Setting `kind` to `List` leaves the object out. */
  transformations?: ((object: Manifest, options: ResourceOptions) => void)[];
}

export const GROUP_ARGS = ["resourcePrefix", "skipAwait", "transformations"];

/** One loaded object. Its manifest may still hold Outputs. */
export interface Member {
  resource: EngineResource;
  needs: readonly Need[];
  secret: boolean;
}

type ByType = {
  [Version in keyof Classes]: {
    [Kind in keyof Classes[Version] & string as `${Version}/${Kind}`]: Classes[Version][Kind];
  };
}[keyof Classes];
type ClassOf<Type extends string, Each = ByType> = Each extends Record<Type, infer Class> ? Class : never;
/** The class of `apps/v1/Deployment`, `v1/Service` and so on. */
type ResourceOf<Type extends string> = [ClassOf<Type>] extends [never] ? CustomResource : ClassOf<Type>;

type Class = new (name: string, args: CustomResourceArgs, options: ResourceOptions) => KubernetesResource;
let classes: Map<string, Class> | undefined;

function classOf({ apiVersion, kind }: Manifest): Class {
  const members = (namespace: object) => Object.values(namespace);
  classes ??= new Map(
    members(kinds)
      .flatMap(members)
      .flatMap(members)
      .filter((member) => member.definition)
      .map((type) => [`${type.definition.apiVersion}/${type.definition.kind}`, type]),
  );
  return classes.get(`${apiVersion}/${kind}`) ?? CustomResource;
}

export abstract class Group extends ComponentResource {
  readonly resources: Output<KubernetesResource[]>;

  constructor(
    type: string,
    name: string,
    args: GroupArgs,
    options: ResourceOptions | undefined,
    load: (scope: Scope) => Promise<Member[]>,
  ) {
    super(type, name, args, { ...options, skipAwait: args.skipAwait ?? options?.skipAwait });
    const state = this[STATE];
    const { resourcePrefix = name, transformations = [] } = args;
    state.load = async (scope) => {
      const members = await load(scope).catch((error) => {
        throw new KdeployError(problemsOf(error, { source: state.source }));
      });
      try {
        const add = () => members.flatMap((member) => this.#add(member, resourcePrefix, transformations) ?? []);
        return known(await state.run.host.call(add));
      } catch (error) {
        throw state.run.host.explain(error, state.source);
      }
    };
    state.run.groups.push(state.load);
    this.resources = outputOf(state.load);
  }

  /** The same as `resources`, under the name that Pulumi programs give to `dependsOn`. */
  get ready(): Output<KubernetesResource[]> {
    return this.resources;
  }

  /** One of its objects, such as `getResource("v1/Service", "web")`. */
  getResource<Type extends string>(type: Type, name: Input<string>): Output<ResourceOf<Type>>;
  getResource<Type extends string>(type: Type, namespace: Input<string>, name: Input<string>): Output<ResourceOf<Type>>;
  getResource(type: string, ...address: Input<string>[]): unknown {
    return outputOf(this.#find(type, address));
  }

  /** The same as `getResource(…)[field]`. */
  getResourceProperty<Type extends string, Field extends keyof ResourceOf<Type>>(
    type: Type,
    ...rest: [name: Input<string>, field: Field] | [namespace: Input<string>, name: Input<string>, field: Field]
  ): ResourceOf<Type>[Field];
  getResourceProperty(type: string, ...rest: unknown[]): unknown {
    return outputOf(property(this.#find(type, rest.slice(0, -1)), String(rest.at(-1))));
  }

  #add(member: Member, prefix: string, transformations: NonNullable<GroupArgs["transformations"]>) {
    const manifest = (
      transformations.length > 0 ? copy(member.resource.manifest) : member.resource.manifest
    ) as Manifest;
    const options: InternalOptions = {};
    for (const transform of transformations) transform(manifest, options);
    if (manifest.kind === "List") return undefined;
    const { namespace, name } = manifest.metadata ?? {};
    const own =
      [namespace, name].filter((part) => typeof part === "string").join("/") || String(this[STATE].children.length);
    const internal: InternalOptions = { ...options, parent: this, [FROM_GROUP]: member };
    return new (classOf(manifest))(prefix ? `${prefix}:${own}` : own, manifest, internal);
  }

  #find(type: string, address: unknown[]): Lazy {
    const { run, name: group, load } = this[STATE];
    const source = run.host.caller();
    const wanted = unwrap(address);
    return async (scope) => {
      const id = ((await scope.get(wanted)).data as string[]).filter(Boolean).join("/");
      const [name, namespace] = id.split("/").reverse();
      const resources = (await scope.get(load as Lazy)).data as KubernetesResource[];
      const candidates = await Promise.all(
        resources.flatMap((resource) => {
          const { object } = resource[STATE];
          if (!object || `${object.definition.apiVersion}/${object.definition.kind}` !== type) return [];
          return scope.written(object.manifest).then(({ data }) => ({ resource, ...(data as KubeObject).metadata }));
        }),
      );
      const found = candidates.filter(
        (one) => one.name === name && (!namespace || namespace === (one.namespace ?? run.host.namespace ?? namespace)),
      );
      if (found.length === 1) return known(found[0]?.resource);
      const names = (found.length > 0 ? found : candidates).map((one) =>
        [one.namespace, one.name].filter(Boolean).join("/"),
      );
      throw new KdeployError({
        source,
        message: `${group} has ${found.length || "no"} ${type} called ${id}`,
        hint:
          names.length > 0 ? `It has: ${names.slice(0, 10).join(", ")}.` : 'Write the type as in "apps/v1/Deployment".',
      });
    };
  }
}

/** Evaluates the arguments that decide which objects a group has, which the preview must know. */
export async function knownArgs<T>(scope: Scope, args: Lazy): Promise<Omit<Value, "data"> & { data: T }> {
  const value = await scope.get(args);
  const { data, secretPaths } = finish(value, false);
  const [path] = leaves(data).find(([, leaf]) => leaf === UNKNOWN) ?? [];
  if (!path) return { ...value, data: data as T, secrets: secretPaths };
  throw new KdeployError({
    message: `${formatPath(path)} depends on a value that only the cluster can give, so no preview could list the objects`,
    hint: "Set the field in a transformation instead, where it may be an Output.",
  });
}

export function membersOf(
  scope: Scope,
  { resources, warnings, stored }: Manifests,
  args: Pick<Value, "needs" | "secrets">,
): Member[] {
  scope.run.warnings.push(...warnings);
  Object.assign(scope.run.stored, stored);
  return resources.map((resource) => ({ resource, needs: args.needs, secret: args.secrets.length > 0 }));
}

/** Types are not checked when a program runs, and the loaders take strings on trust. */
export function checkTexts(values: Record<string, unknown>, { required = false } = {}): void {
  for (const [name, value] of Object.entries(values)) {
    if (required && (value === undefined || value === "")) throw new KdeployError(`the argument ${name} is missing`);
    for (const item of value === undefined ? [] : required ? [value] : [value].flat())
      if (typeof item !== "string")
        throw new KdeployError(`the argument ${name} takes text, but got ${typeName(item)}`);
  }
}
