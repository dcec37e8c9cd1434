import { ApiError } from "../../cluster/api-error.js";
import { bodyOf } from "../../plan/body.js";
import { type FieldPath, formatFieldPath } from "../../plan/fields/field-set.js";
import { suspectedLeftovers } from "../../plan/fields/leftovers.js";
import { holdsField, otherEntries } from "../../plan/fields/managers.js";
import { takeOwnership } from "../../plan/fields.js";
import { immutableFields } from "../../plan/immutable.js";
import { simulateApply } from "../../plan/simulate.js";
import type { KubeObject } from "../../resource/object.js";
import type { ApplyRequest, Conflict } from "../send.js";

/** Each suspect costs a dry run. */
const MAX_SUSPECTS = 40;

const invalidFields = ({ code, causes }: ApiError) =>
  causes
    .filter((cause) => code === 422 && cause.field && immutableFields([cause]).length === 0)
    .map(({ field }) => field);

/**
 * Finds the fewest live fields whose removal makes a merged object valid: a port under another number, the other half
 * of a one-of. Only the server knows which those are, so `dryRun` asks it. Undefined if the manifest itself is at fault.
 */
export async function findLeftovers(
  { input }: ApplyRequest,
  live: KubeObject,
  refusal: ApiError,
  dryRun: (leftovers: FieldPath[]) => Promise<unknown>,
): Promise<FieldPath[] | undefined> {
  const invalid = invalidFields(refusal);
  if (invalid.length === 0) return undefined;
  const immutable = immutableFields(refusal.causes);
  const suffices = (leftovers: FieldPath[]) =>
    dryRun(leftovers).then(
      () => true,
      (error) => {
        if (!(error instanceof ApiError)) throw error;
        // A replacement that the manifest needs in any case is no failure, but one that a removal would cause is.
        const still = immutableFields(error.causes);
        return (
          still.length > 0 && still.every((field) => immutable.includes(field)) && invalidFields(error).length === 0
        );
      },
    );

  const body = bodyOf(input, live);
  let suspects: FieldPath[] = [];
  for (const group of suspectedLeftovers(simulateApply(takeOwnership(live, body, input), body), body, invalid)) {
    suspects = [...group, ...suspects];
    if (suspects.length > MAX_SUSPECTS) break;
    if (!(await suffices(suspects))) continue;
    for (const suspect of suspects) {
      const rest = suspects.filter((other) => other !== suspect);
      if (rest.length > 0 && (await suffices(rest))) suspects = rest;
    }
    return suspects;
  }
  return undefined;
}

export function leftoverConflicts(live: KubeObject, leftovers: FieldPath[]): Conflict[] {
  return leftovers.flatMap((keys) =>
    otherEntries(live)
      .filter((entry) => holdsField(entry, keys))
      .map(({ manager }) => ({ manager, field: formatFieldPath(keys), leftover: true as const })),
  );
}
