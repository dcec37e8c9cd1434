import { KdeployError } from "../../resource/errors.js";
import { STATE } from "../output/data.js";
import { outputOf, secret } from "../output/output.js";
import { property } from "../output/property.js";
import { concat } from "../output/text.js";
import { unwrap } from "../output/unwrap.js";
import type { Lazy } from "../output/value.js";
import { typeToken } from "../place.js";
import { FROM_GROUP, PULUMI_NAME, Resource } from "../resource.js";
import type { Definition } from "../run.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Output } from "../types.js";
import { Declared, type Loaded } from "./declared.js";
import { declaredField, existingObject } from "./fields.js";
import type { meta } from "./generated/output.js";

export type InternalOptions = ResourceOptions & { [FROM_GROUP]?: Loaded; [PULUMI_NAME]?: string };

/** The options of `.get`. An id that is left out is refused later, and must not deploy an object. */
export const reading = (id: Input<string>, options?: ResourceOptions): ResourceOptions => ({
  ...options,
  id: id || "/",
});

const tokenOf = ({ apiVersion, kind, patch }: Definition) => typeToken(apiVersion, patch ? `${kind}Patch` : kind);

/** Any Kubernetes object in a program, or a patch of one. */
export abstract class KubernetesResource extends Resource {
  declare readonly apiVersion: Output<string>;
  declare readonly kind: Output<string>;
  /** The name, namespace, labels and annotations of the object, and what the server adds to them. */
  declare readonly metadata: Output<meta.v1.ObjectMeta>;
  readonly #namespaced: boolean;

  constructor(definition: Definition, name: string, args: unknown, options?: InternalOptions) {
    super(tokenOf(definition), name, options);
    this.#namespaced = definition.namespaced;
    const state = this[STATE];
    let read: (field: string) => Lazy;
    if (options?.id) {
      const existing = existingObject(state, definition, unwrap(options.id));
      read = (field) => property(existing, field);
    } else {
      const declared = new Declared(this, definition, args ?? {}, options?.[FROM_GROUP]);
      read = (field) => declaredField(declared, field);
    }
    for (const field of definition.fields) {
      const value = outputOf(read(field));
      Reflect.set(this, field, options?.additionalSecretOutputs?.includes(field) ? secret(value) : value);
    }
  }

  /** `namespace/name`, or the name alone for a cluster-scoped kind. */
  get id(): Output<string> {
    const { namespace, name } = this.metadata;
    return this.#namespaced ? concat(namespace, "/", name) : name;
  }
}

/** The base of each generated class, built-in or written by `kdeploy types`. */
export abstract class TypedResource<Args> extends KubernetesResource {
  /** `args` may be left out if the kind requires no field. */
  constructor(
    name: string,
    ...rest: Partial<Args> extends Args
      ? [args?: Args, options?: ResourceOptions]
      : [args: Args, options?: ResourceOptions]
  ) {
    super(definitionOf(new.target), name, rest[0], rest[1]);
  }

  /** Reads an object that this stack does not own. `id` is `name` or `namespace/name`. */
  static get<R>(
    this: abstract new (
      ...args: never[]
    ) => R,
    name: string,
    id: Input<string>,
    options?: ResourceOptions,
  ): R {
    // biome-ignore lint/complexity/noThisInStatic: the subclass decides the kind
    return Reflect.construct(TypedResource, [name, undefined, reading(id, options)], this);
  }

  /** Unlike `instanceof`, it also knows a resource that was made by another copy of the package. */
  static override isInstance<R extends Resource>(this: { prototype: R }, value: unknown): value is R {
    // biome-ignore lint/complexity/noThisInStatic: the subclass decides the kind
    const token = tokenOf(definitionOf(this));
    return (value as Partial<Resource> | undefined)?.[STATE]?.type === token;
  }
}

function definitionOf(type: object): Definition {
  const { definition } = type as { definition?: Definition };
  if (definition) return definition;
  throw new KdeployError("only the classes that kdeploy types writes may extend TypedResource");
}
