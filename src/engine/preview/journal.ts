// What a run records before its first write, so that the next run can finish it.

import type { Step } from "../../plan/plan.js";
import { identityOf, keyOf } from "../../resource/identity.js";
import type { OnceOnly } from "../../resource/resource.js";
import type { Journal } from "../../state/document.js";
import { onRelease } from "../../state/document.js";
import { endsWithGood } from "../../state/history.js";
import type { Decided } from "./proposal.js";

function undoOf({ request, scope, document }: Decided, steps: Step[]): Journal["undo"] {
  const before = document.journal?.undo;
  const changing = steps.filter(({ action }) => action !== "same");
  if (scope.kind !== "up" || !request.rollbackOnFailure || changing.length === 0) return before;
  const written = { ...before?.written };
  for (const { key, action } of changing) {
    const created = action === "create" || (action !== "adopt" && written[key] === "created");
    written[key] = created ? "created" : "changed";
  }
  return { fromGood: before?.fromGood ?? endsWithGood(document.history), written };
}

/** `hooks`: the entries of the run's hooks. */
export function journalOf(decided: Decided, steps: Step[], hooks: Record<string, OnceOnly>): Journal {
  const { document, scope, planned } = decided;
  // A run on the whole stack takes the place of what earlier runs set out to do, except that their Jobs stay owed.
  const carried = Object.entries(document.journal?.once ?? {}).filter(
    ([subject, { done }]) => !scope.whole || (!done && subject.startsWith(onRelease(""))),
  );
  const jobs = [...planned].flatMap(([key, { once }]) => (once ? [[onRelease(key), once] as const] : []));
  const once = Object.fromEntries([...carried, ...jobs, ...Object.entries(hooks)]);
  const detached = decided.phases.flatMap(({ hooks }) => hooks.flatMap(({ write }) => write?.object.manifest ?? []));
  const identities = [...(document.journal?.hooks ?? []), ...detached].map(
    ({ apiVersion, kind, metadata: { name, namespace } }) => ({ apiVersion, kind, metadata: { name, namespace } }),
  );
  const distinct = [...new Map(identities.map((one) => [keyOf(identityOf(one)), one])).values()];
  return {
    once: Object.keys(once).length > 0 ? once : undefined,
    hooks: distinct.length > 0 ? distinct : undefined,
    undo: undoOf(decided, steps),
  };
}

/** What is still owed once a run has succeeded: under --target, what lay outside its reach. */
export function journalAfterSuccess({ scope, planned, phases }: Decided, { once = {} }: Journal): Journal {
  const covered = new Set([
    ...[...planned.keys()].map(onRelease),
    ...phases.flatMap(({ hooks }) => hooks.map(({ subject }) => subject)),
  ]);
  const rest = Object.entries(scope.whole ? {} : once).filter(([subject]) => !covered.has(subject));
  return rest.length > 0 ? { once: Object.fromEntries(rest) } : {};
}
