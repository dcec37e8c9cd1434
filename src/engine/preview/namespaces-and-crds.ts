import { KdeployError } from "../../resource/errors.js";
import { groupKind, parseKey, refOf } from "../../resource/identity.js";
import { definedKind } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import type { PlanContext } from "./planner.js";
import type { Removal } from "./proposal.js";

/** The first of these objects that a Namespace or a CRD would take with it, as a REF. */
function firstInside(container: KubeObject, keys: string[]): string | undefined {
  const [defined, isNamespace] = [definedKind(container), groupKind(container) === "Namespace"];
  if (!defined && !isNamespace) return undefined;
  const found = keys
    .map(parseKey)
    .find((id) => (isNamespace ? id.namespace === container.metadata.name : groupKind(id) === defined));
  return found && refOf(found);
}

/**
 * Keeps a Namespace or CRD from taking with it what the plan says will stay, which no flag allows.
 * `retained` are let go of, and so is what holds them. `staying` remain in the stack, and make the deletion an error.
 */
export function sparingContents(
  { document, targeted }: PlanContext,
  removal: Removal,
  { retained, staying }: { retained: string[]; staying: string[] },
): Removal {
  const { step, live } = removal;
  if (!step || !live) return removal;
  const member = firstInside(live, staying);
  const holdsState = targeted.size > 0 && groupKind(live) === "Namespace" && step.name === document.namespace;
  if (member || holdsState) {
    throw new KdeployError({
      message: `cannot be deleted while it holds ${member ? `${member}, which stays in the stack` : "the stack's state"}`,
      hint:
        targeted.size === 0
          ? undefined
          : holdsState
            ? "Destroy the whole stack."
            : "Name what it holds with --target too.",
    });
  }
  const kept = firstInside(live, retained);
  if (!kept) return removal;
  return { ...removal, step: undefined, release: { reason: `it holds ${kept}, which is retained`, unmark: true } };
}
