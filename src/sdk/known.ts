// Arguments that must be known at load, such as those that decide which objects a group has.
import { KdeployError, problemsOf } from "../resource/errors.js";
import { typeName } from "../resource/hints.js";
import { UNKNOWN } from "../resource/object.js";
import { formatPath } from "../resource/path.js";
import { finish } from "./finish.js";
import { leaves } from "./output/data.js";
import type { Lazy, Scope, Value } from "./output/value.js";
import type { State } from "./state.js";

const OF_GROUP = {
  why: "so no preview could list the objects",
  hint: "Set the field in a transformation instead, where it may be an Output.",
};
export const AT_LOAD = {
  why: "but is needed before the preview",
  hint: "Derive it from the program's inputs and config alone.",
};

export async function knownArgs<T>(
  scope: Scope,
  args: Lazy,
  { why, hint } = OF_GROUP,
): Promise<Omit<Value, "data"> & { data: T }> {
  const value = await scope.get(args);
  const { data, secrets } = finish(value, false);
  const [path] = leaves(data).find(([, leaf]) => leaf === UNKNOWN) ?? [];
  if (!path) return { ...value, data: data as T, secrets };
  throw new KdeployError({
    message: `${formatPath(path)} depends on a value that only the cluster can give, ${why}`,
    hint,
  });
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

/** Gives the errors of a computation the resource's line. */
export function atSource({ source }: State, lazy: Lazy): Lazy {
  return (scope) =>
    lazy(scope).catch((error) => {
      throw new KdeployError(problemsOf(error, { source }));
    });
}
