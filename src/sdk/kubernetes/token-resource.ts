import { KdeployError } from "../../resource/errors.js";
import { OTHER_PROVIDER } from "../missing.js";
import { parseToken } from "../place.js";
import type { ResourceOptions } from "../state.js";
import type { Inputs } from "../types.js";
import { definitionFor } from "./custom-resource.js";
import { KubernetesResource } from "./typed-resource.js";

export const LIST_HINT = "Declare each item as a resource, or pass the list to yaml.v2.ConfigGroup as objs.";

/** The base of the classes that crd2pulumi generates. `type` is such as `kubernetes:cert-manager.io/v1:Certificate`. */
export class CustomResource extends KubernetesResource {
  constructor(type: string, name: string, props?: Inputs, options?: ResourceOptions) {
    const object = parseToken(String(type));
    if (!object) {
      const message = `${type} is a resource of the provider "${String(type).split(":")[0]}", which is not supported`;
      throw new KdeployError({ message, hint: OTHER_PROVIDER });
    }
    // A kind's own name may end in Patch too.
    const patch = object.kind === `${props?.kind}Patch`;
    const kind = patch ? String(props?.kind) : object.kind;
    if (kind.endsWith("List") && !patch && props && "items" in props)
      throw new KdeployError({ message: `${kind} is not supported`, hint: LIST_HINT });
    super({ ...definitionFor(object.apiVersion, kind, props ?? {}), patch }, name, props, options);
  }

  /** In Pulumi, every Kubernetes object is a CustomResource. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass knows only its own instances
    return Function.prototype[Symbol.hasInstance].call(this === CustomResource ? KubernetesResource : this, value);
  }
}
