import { KdeployError } from "../../resource/errors.js";
import { groupOf } from "../../resource/identity.js";
import { isBuiltInNamespaced } from "../../resource/kinds.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Output } from "../types.js";
import type { meta } from "./generated/input.js";
import { EXISTING, type InternalOptions, KubernetesResource } from "./typed-resource.js";

export interface CustomResourceArgs {
  apiVersion: string;
  kind: string;
  metadata?: Input<meta.v1.ObjectMeta>;
  [field: string]: unknown;
}

type Fields = Record<string, unknown>;

const ALWAYS = ["apiVersion", "kind", "metadata", "spec", "status"];

/** An object of any kind. For checked fields, generate a class with `kdeploy types`. */
export class CustomResource<Status = Fields, Spec = Fields> extends KubernetesResource {
  declare readonly spec: Output<Spec>;
  declare readonly status: Output<Status>;

  constructor(name: string, args: CustomResourceArgs, options?: ResourceOptions) {
    const { apiVersion, kind } = args ?? {};
    if (typeof apiVersion !== "string" || typeof kind !== "string") {
      throw new KdeployError("an object needs its apiVersion and its kind, as plain strings");
    }
    const namespaced = isBuiltInNamespaced(groupOf(apiVersion), kind) ?? true;
    const written = Object.keys(args).filter((field) => !(field in CustomResource.prototype));
    super({ apiVersion, kind, namespaced, fields: [...new Set([...ALWAYS, ...written])] }, name, args, options);
  }

  /** Reads an object that this stack does not own. `id` is `name` or `namespace/name`. */
  static get<Status = Fields, Spec = Fields>(
    name: string,
    { apiVersion, kind, id, ...options }: { apiVersion: string; kind: string; id: Input<string> } & ResourceOptions,
  ): CustomResource<Status, Spec> {
    const internal: InternalOptions = { ...options, [EXISTING]: id };
    return new CustomResource(name, { apiVersion, kind }, internal);
  }
}
