// A group's `getResource`.
import { KdeployError } from "../../resource/errors.js";
import type { KubeObject } from "../../resource/object.js";
import { STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import { known, type Lazy } from "../output/value.js";
import type { State } from "../state.js";
import type { CustomResource } from "./custom-resource.js";
import type { Classes } from "./generated/classes.js";
import type { KubernetesResource } from "./typed-resource.js";

type ByType = {
  [Version in keyof Classes]: {
    [Kind in keyof Classes[Version] & string as `${Version}/${Kind}`]: Classes[Version][Kind];
  };
}[keyof Classes];
type ClassOf<Type extends string, Each = ByType> = Each extends Record<Type, infer Class> ? Class : never;
/** The class of `apps/v1/Deployment`, `v1/Service` and so on. */
export type ResourceOf<Type extends string> = [ClassOf<Type>] extends [never] ? CustomResource : ClassOf<Type>;

export function findMember(state: State, type: string, address: unknown[]): Lazy {
  const { run, name: group, load } = state;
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
