// What an object gets from its options and from those of the components and groups around it.

import { KdeployError } from "../../resource/errors.js";
import { UNKNOWN } from "../../resource/object.js";
import { type ResourceOptions as EngineOptions, mergeOptions } from "../../resource/options.js";
import type { AwaitedGroup } from "../../resource/resource.js";
import { isResource, STATE } from "../output/data.js";
import { unwrap } from "../output/unwrap.js";
import { known, type Lazy, type Need, needsOf, type Scope } from "../output/value.js";
import { lineage } from "../place.js";
import { providersIn, type Resource } from "../resource.js";
import type { ResourceOptions, State } from "../state.js";

/**
 * The options that apply, outermost first; final once the resource's `inputs` have settled. A parent that is itself
 * an object passes on only its guards and provider.
 */
function layers(state: State): ResourceOptions[] {
  return lineage(state).map((one) => {
    const { protect, retainOnDelete, provider } = one.options;
    return one.object && one !== state ? { protect, retainOnDelete, provider } : one.options;
  });
}

const listOf = (value: string | string[] | undefined) => (value === undefined ? undefined : [value].flat());

export function engineOptions(state: State): EngineOptions {
  const inherited = layers(state).reduce<EngineOptions>((merged, options) => {
    const { skipAwait, stabilize, ignoreChanges, protect, retainOnDelete, restartConsumers, customTimeouts } = options;
    return mergeOptions(merged, {
      skipAwait,
      stabilize,
      run: options.run,
      ignoreChanges,
      protect,
      retainOnDelete,
      disposable: options.disposable,
      restartConsumers,
      waitFor: listOf(options.waitFor),
      failOn: listOf(options.failOn),
      timeout: options.timeout ?? customTimeouts?.create ?? customTimeouts?.update,
      updateTimeout: !options.timeout && customTimeouts?.create ? customTimeouts.update : undefined,
      deleteTimeout: customTimeouts?.delete,
      // A Release's `values` and `manifest` may be anywhere in its objects.
      hideDiffs: options.hideDiffs?.map((path) =>
        options === state.options ? path : path.replace(/^(values|manifest)\b.*/, "*"),
      ),
    });
  }, {});
  // As in Pulumi, these do not pass from a component to what is in it.
  const { replaceOnChanges, deleteBeforeReplace } = state.options;
  return mergeOptions(inherited, {
    replaceOnChanges: replaceOnChanges?.length ? replaceOnChanges : undefined,
    deleteBeforeReplace,
  });
}

export const PROVIDER_TYPE = "kubernetes:Provider";

export const providerOf = (state: State): State | undefined =>
  layers(state)
    .flatMap(providersIn)
    .findLast((one) => one[STATE].type === PROVIDER_TYPE)?.[STATE];

/** The default namespace that the nearest group or provider gives, if any. */
export function providedNamespace(state: State): Lazy {
  return async (scope) => {
    await state.inputs;
    const options = layers(state);
    for (const [index, { namespace }] of [...lineage(state).entries()].reverse()) {
      const own = namespace && (await scope.written(namespace));
      if (own?.data) return own;
      const provider = providersIn(options[index] ?? {}).at(-1)?.[STATE];
      if (provider) return provider.namespace ? scope.written(provider.namespace) : known(undefined);
    }
    return known(undefined);
  };
}

/** The edges of `dependsOn`, `parent` and the callbacks that created the resource, and the REFs that `dependsOn` names. */
export async function dependencies(scope: Scope, state: State): Promise<{ needs: Need[]; refs: string[] }> {
  await state.inputs;
  const around = lineage(state);
  const needs = around.slice(0, -1).flatMap(({ object }) => (object ? [object.exists] : []));
  needs.push(...needsOf(state.madeFrom));
  const written = layers(state).flatMap(({ dependsOn }) => (dependsOn ? [dependsOn] : []));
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

/** The edge that waits for an object, or for all that is in a component or a group. */
export async function readiness(scope: Scope, state: State): Promise<readonly Need[]> {
  if (state.object) return [state.object.ready];
  state.readiness ??= async (own) => {
    const within = async (one: State): Promise<AwaitedGroup["members"]> => {
      if (one.load) await own.get(one.load);
      const below = await Promise.all(one.children.map(within));
      return [...(one.object ? [one.object.resource] : []), ...below.flat()];
    };
    const members = await within(state);
    const name = lineage(state)
      .map((one) => one.name)
      .join("/");
    const [only, another] = members;
    return { ...known(undefined), needs: only ? [{ on: another ? { name, members } : only, kind: "ready" }] : [] };
  };
  return (await scope.get(state.readiness)).needs;
}
