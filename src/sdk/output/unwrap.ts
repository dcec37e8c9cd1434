import type { Path } from "../../resource/path.js";
import { copy, lazyOf, put } from "./data.js";
import { known, type Lazy, needsOf, type Value } from "./value.js";

/**
 * The computation that replaces each promise and Output in `input` by its value. The input is copied at once, so
 * that changing it later has no effect. `other` may give a computation for any other object that is not plain data.
 */
export function unwrap(input: unknown, other?: (value: object) => Lazy | undefined): Lazy {
  const direct = lazyOf(input);
  if (direct) return direct;
  const holes: { path: Path; lazy: Lazy }[] = [];
  const open: Path[] = [];
  const template = copy(
    input,
    (value, path) => {
      const lazy = lazyOf(value) ?? (value instanceof Promise ? awaited(value, other) : other?.(value));
      if (lazy) holes.push({ path, lazy });
      return value;
    },
    (path) => open.push(path),
  );
  if (holes.length === 0) return async () => ({ ...known(template), open });

  return async (scope) => {
    const parts = await Promise.all(holes.map(async ({ path, lazy }) => ({ path, value: await scope.get(lazy) })));
    if (parts[0]?.path.length === 0) return parts[0].value;
    const data = copy(template);
    for (const { path, value } of parts) put(data, path, value.data);
    return {
      data,
      open: [...open, ...parts.flatMap(({ path, value }) => value.open.map((place) => [...path, ...place]))],
      needs: needsOf(parts.map(({ value }) => value)),
      secrets: parts.flatMap(({ path, value }) => value.secrets.map((secret) => [...path, ...secret])),
      unfilled: parts.flatMap(({ path, value }) =>
        value.unfilled.map((one) => ({ ...one, path: [...path, ...one.path] })),
      ),
    };
  };
}

function awaited(promise: Promise<unknown>, other?: (value: object) => Lazy | undefined): Lazy {
  const inner = promise.then((value) => unwrap(value, other));
  // A rejection is reported to whoever reads the value, and is no crash before that.
  inner.catch(() => {});
  return async (scope): Promise<Value> =>
    scope.get(
      await inner.catch((error) => {
        throw scope.run.host.explain(error);
      }),
    );
}
