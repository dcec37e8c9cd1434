import { findRef, type Identity, identityOf } from "../../resource/identity.js";
import { type DetachedHook, recordsIn } from "../../resource/release.js";
import { resolveResources } from "../../resource/resolve.js";
import type { StateDocument } from "../../state/document.js";

/** The state without the delete or rollback hook that a REF names. Undefined if it names none. */
export function withoutHook(
  document: StateDocument,
  ref: string,
): { document: StateDocument; id: Identity } | undefined {
  const { stack, namespace } = document;
  const idOf = ({ manifest, file }: DetachedHook) =>
    resolveResources([{ manifest, source: { file } }], { stack, namespace }).objects[0]?.id ?? identityOf(manifest);
  for (const [key, record] of recordsIn(document.stored)) {
    const hooks = (record.hooks ?? []).map((hook) => ({ hook, id: idOf(hook) }));
    const named = hooks.filter((one) => findRef(ref, [one]));
    if (!named[0]) continue;
    const value = { ...record, hooks: hooks.filter((one) => !named.includes(one)).map(({ hook }) => hook) };
    return { document: { ...document, stored: { ...document.stored, [key]: { value } } }, id: named[0].id };
  }
  return undefined;
}
