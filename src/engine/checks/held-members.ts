import { groupKind, parseKey, refOf } from "../../resource/identity.js";
import { contains, isNamespaceOrCrd } from "../../resource/kinds.js";
import { about, type Check, deletions, replacements } from "./check.js";

/** A Namespace or a CRD is not deleted or replaced while it holds objects that the plan says will stay. */
export const heldMembers: Check = (proposal) => {
  const { document, scope, liveObjects, pruneCandidates } = proposal;
  const holders = [...deletions(proposal), ...replacements(proposal)].filter(
    ({ live }) => live && isNamespaceOrCrd(live),
  );
  if (holders.length === 0) return [];
  const leaving = new Set(proposal.removals.filter(({ orphan }) => !orphan || orphan.foreign).map(({ key }) => key));
  const members = new Set([...[...liveObjects.entries()].map(([key]) => key), ...pruneCandidates.keys()]);
  const staying = [...members]
    .filter((key) => !leaving.has(key) && (key in document.objects || pruneCandidates.has(key)))
    .map(parseKey);
  return holders.flatMap(({ step, live }) => {
    const member = live && staying.find((id) => contains(live, id));
    const holdsState = !scope.whole && groupKind(step) === "Namespace" && step.name === document.namespace;
    if (!member && !holdsState) return [];
    const replacing = step.action === "replace";
    return {
      ...about(step),
      message: `cannot be ${replacing ? "replaced" : "deleted"} while it holds ${member ? `${refOf(member)}, which stays in the stack` : "the stack's state"}`,
      hint: replacing
        ? "Undo the change, or first deploy the stack without the objects that it holds."
        : holdsState
          ? "Destroy the whole stack."
          : "Name what it holds with --target too.",
    };
  });
};
