import { entriesOf, type StateDocument } from "../state/document.js";
import { isGood } from "../state/history.js";
import type { Session } from "./session.js";

/** After a failed run, old pods still hold the secret values of the last good revision, and their logs may be shown. */
export async function noteFormerSecrets({ state, lookups }: Session, { history }: StateDocument): Promise<void> {
  const good = history.findLast(isGood);
  if (!good || good === history.at(-1)) return;
  // An account that cannot read the revision cannot learn its values either.
  const revision = await state.readRevision(good.revision).catch(() => undefined);
  for (const { manifest } of Object.values(revision ? entriesOf(revision) : {})) lookups.secrets.addFrom(manifest);
}
