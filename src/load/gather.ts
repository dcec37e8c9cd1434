import { KdeployError, type Problem, problemsOf } from "../resource/errors.js";
import type { Loaded } from "./input.js";

/** Awaits every source and joins what they give, in order. If any fail, throws all their errors together. */
export async function gather(sources: (Loaded | Promise<Loaded>)[]): Promise<Loaded> {
  const results = await Promise.allSettled(sources);
  const errors: Problem[] = results.flatMap((result) =>
    result.status === "rejected" ? problemsOf(result.reason) : [],
  );
  if (errors.length > 0) throw new KdeployError(errors);
  const loaded = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  const all = <T>(list: (one: Loaded) => T[] | undefined) =>
    loaded.some((one) => list(one)?.length) ? loaded.flatMap((one) => list(one) ?? []) : undefined;
  const stored = loaded.flatMap((one) => Object.entries(one.stored ?? {}));
  return {
    resources: loaded.flatMap((one) => one.resources),
    warnings: loaded.flatMap((one) => one.warnings),
    generated: all((one) => one.generated),
    checks: all((one) => one.checks),
    unconfirmed: all((one) => one.unconfirmed),
    shallowFolders: all((one) => one.shallowFolders),
    excluded: all((one) => one.excluded),
    stored: stored.length > 0 ? Object.fromEntries(stored) : undefined,
  };
}
