// What an object gets from its options and from those of the components and groups around it.
import { KdeployError } from "../../resource/errors.js";
import { UNKNOWN } from "../../resource/object.js";
import { type ResourceOptions as EngineOptions, mergeOptions } from "../../resource/options.js";
import { isResource, STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import { type Lazy, type Need, needsOf, type Scope } from "../output/value.js";
import { lineage, type Resource } from "../resource.js";
import type { ResourceOptions, State } from "../state.js";

/** The options that apply, outermost first. A parent that is itself an object passes on only its guards and provider. */
function layers(state: State, own: ResourceOptions): ResourceOptions[] {
  return lineage(state).map(({ options, object }, index, all) => {
    if (index === all.length - 1) return own;
    return object
      ? { protect: options.protect, retainOnDelete: options.retainOnDelete, provider: options.provider }
      : options;
  });
}

export function engineOptions(state: State, own: ResourceOptions): EngineOptions {
  return layers(state, own).reduce<EngineOptions>((merged, options) => {
    const { skipAwait, waitFor, ignoreChanges, protect, retainOnDelete, restartConsumers, customTimeouts } = options;
    return mergeOptions(merged, {
      skipAwait,
      ignoreChanges,
      protect,
      retainOnDelete,
      restartConsumers,
      waitFor: waitFor === undefined ? undefined : [waitFor].flat(),
      timeout: options.timeout ?? customTimeouts?.create ?? customTimeouts?.update,
    });
  }, {});
}

/** The default namespace of the nearest provider. */
export function providedNamespace(state: State, own: ResourceOptions): Lazy | undefined {
  const providers = layers(state, own).flatMap(({ provider, providers = [] }) => [
    ...Object.values(providers),
    provider,
  ]);
  return providers.findLast((provider) => provider !== undefined)?.[STATE].namespace;
}

/** The edges of `dependsOn` and `parent`, and the REFs that `dependsOn` names. */
export async function dependencies(
  scope: Scope,
  state: State,
  own: ResourceOptions,
): Promise<{ needs: Need[]; refs: string[] }> {
  const around = lineage(state);
  const needs = around.slice(0, -1).flatMap(({ object }) => (object ? [object.exists] : []));
  const written = layers(state, own).flatMap(({ dependsOn }) => (dependsOn ? [dependsOn] : []));
  if (written.length === 0) return { needs, refs: [] };

  const value = await scope.get(unwrap(written));
  const refs: string[] = [];
  for (const item of (value.data as unknown[]).flat(Infinity)) {
    if (isResource(item)) {
      const target = (item as Resource)[STATE];
      // Waiting for all of one's own component would be waiting for oneself.
      if (target.object || !around.includes(target)) needs.push(...(await readiness(scope, target)));
    } else if (typeof item === "string" && item !== UNKNOWN) refs.push(item);
    else if (item) {
      throw new KdeployError("dependsOn takes resources, or REFs such as Service/db, that are known before the apply");
    }
  }
  return { needs: needsOf([{ needs }, value]), refs };
}

/** The edges that wait for an object, or for all that is in a component or a group. */
export async function readiness(scope: Scope, state: State): Promise<Need[]> {
  if (state.object) return [state.object.ready];
  const within = async (one: State): Promise<Need[]> => {
    if (one.load) await scope.get(one.load);
    const below = await Promise.all(one.children.map(within));
    return [...(one.object ? [one.object.ready] : []), ...below.flat()];
  };
  return within(state);
}
