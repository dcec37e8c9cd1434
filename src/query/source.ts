import { KdeployError } from "../resource/errors.js";
import { typeName } from "../resource/hints.js";

export type Awaitable<T> = T | PromiseLike<T>;

type Items<T> = (Iterable<T> & object) | AsyncIterable<T> | null | undefined;

/** Items in any form. A missing list has none, as Kubernetes leaves empty lists out. A function is called for each pass. */
export type Source<T> = Awaitable<Items<T>> | (() => Awaitable<Items<T>>);

export async function* itemsOf<T>(source: Source<T>): AsyncGenerator<T> {
  const items = (await (typeof source === "function" ? source() : source)) ?? [];
  if (typeof items !== "object" || !(Symbol.asyncIterator in items || Symbol.iterator in items)) {
    throw new KdeployError({
      message: `expected a list or a query, but got ${typeName(items)}`,
      hint: typeof items === "object" ? "For a map's entries, write Object.entries(…)." : "For one value, use map.",
    });
  }
  yield* items;
}

/** Call it where the user's code does. A query runs later, so the function given moves an error back to this line. */
export function callSite(): (error: unknown) => unknown {
  const site = new Error();
  return (error) => {
    if (error instanceof KdeployError) error.stack = site.stack?.replace("Error", () => String(error));
    return error;
  };
}
