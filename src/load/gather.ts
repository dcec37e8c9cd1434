import { KdeployError, type Problem, problemsOf } from "../resource/errors.js";
import type { Loaded } from "./input.js";

/** Awaits every source and joins what they give, in order. If any fail, throws all their errors together. */
export async function gather(sources: Promise<Loaded>[]): Promise<Loaded> {
  const results = await Promise.allSettled(sources);
  const errors: Problem[] = results.flatMap((result) =>
    result.status === "rejected" ? problemsOf(result.reason) : [],
  );
  if (errors.length > 0) throw new KdeployError(errors);
  const loaded = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
  const all = (list: "unconfirmed" | "unreadFolders") =>
    loaded.some((one) => one[list]?.length) ? loaded.flatMap((one) => one[list] ?? []) : undefined;
  const stored = loaded.flatMap((one) => Object.entries(one.stored ?? {}));
  return {
    resources: loaded.flatMap((one) => one.resources),
    warnings: loaded.flatMap((one) => one.warnings),
    unconfirmed: all("unconfirmed"),
    unreadFolders: all("unreadFolders"),
    stored: stored.length > 0 ? Object.fromEntries(stored) : undefined,
  };
}
