import { KdeployError } from "../../resource/errors.js";
import { groupOf } from "../../resource/identity.js";
import { isBuiltInNamespaced } from "../../resource/kinds.js";
import type { Definition } from "../run.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Output } from "../types.js";
import type { meta } from "./generated/input.js";
import { KubernetesResource, reading } from "./typed-resource.js";

export interface CustomResourceArgs {
  apiVersion: string;
  kind: string;
  metadata?: Input<meta.v1.ObjectMeta>;
  [field: string]: unknown;
}

type Fields = Record<string, unknown>;

const ALWAYS = ["apiVersion", "kind", "metadata", "spec", "status"];

/** For a kind that has no generated class. */
export function definitionFor(apiVersion: string, kind: string, args: object): Definition {
  const namespaced = isBuiltInNamespaced(groupOf(apiVersion), kind) ?? true;
  const written = Object.keys(args).filter((field) => !(field in KubernetesResource.prototype));
  return { apiVersion, kind, namespaced, fields: [...new Set([...ALWAYS, ...written])] };
}

abstract class AnyKind<Status, Spec> extends KubernetesResource {
  declare readonly spec: Output<Spec>;
  declare readonly status: Output<Status>;
  readonly #args: CustomResourceArgs;

  constructor(name: string, args: CustomResourceArgs, options: ResourceOptions | undefined, patch: boolean) {
    const { apiVersion, kind } = args ?? {};
    if (typeof apiVersion !== "string" || typeof kind !== "string") {
      throw new KdeployError("an object needs its apiVersion and its kind, as plain strings");
    }
    super({ ...definitionFor(apiVersion, kind, args), patch }, name, args, options);
    this.#args = args;
  }

  getInputs(): CustomResourceArgs {
    return this.#args;
  }
}

export type CustomResourcePatchArgs = CustomResourceArgs;

/** Some fields of an existing object of any kind. */
export class CustomResourcePatch<Status = Fields, Spec = Fields> extends AnyKind<Status, Spec> {
  constructor(name: string, args: CustomResourcePatchArgs, options?: ResourceOptions) {
    super(name, args, options, true);
  }
}

/** An object of any kind. For checked fields, generate a class with `kdeploy types`. */
export class CustomResource<Status = Fields, Spec = Fields> extends AnyKind<Status, Spec> {
  constructor(name: string, args: CustomResourceArgs, options?: ResourceOptions) {
    super(name, args, options, false);
  }

  /** Reads an object that this stack does not own. `id` is `name` or `namespace/name`. */
  static get<Status = Fields, Spec = Fields>(
    name: string,
    { apiVersion, kind, id, ...options }: { apiVersion: string; kind: string; id: Input<string> } & ResourceOptions,
  ): CustomResource<Status, Spec> {
    return new CustomResource(name, { apiVersion, kind }, reading(id, options));
  }
}
