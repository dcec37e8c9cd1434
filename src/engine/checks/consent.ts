import { mayHoldData } from "../../plan/data-loss.js";
import { shellWord } from "../../resource/shell.js";
import type { Removal } from "../preview/proposal.js";
import { about, type Check, deletions, type Finding } from "./check.js";

/** Only a run is refused for this, since the account of a preview is often meant not to read Secrets. */
function unseenLoss({ live, api, entry, disposable }: Removal): string | undefined {
  if (live || disposable || !mayHoldData(entry.manifest)) return undefined;
  return `it may hold data: this account may not get ${api?.plural}`;
}

/** A destructive step needs --allow-data-loss or, for an outage, --target. `--yes` is no consent to either. */
export const consent: Check = (proposal) => {
  const { allowDataLoss } = proposal.request;
  const writes = [...proposal.planned.values()].map(({ step, remedy }) => ({ step, remedy, loss: step.dataLoss }));
  const deletes = deletions(proposal).map((one) => ({ ...one, loss: one.step.dataLoss ?? unseenLoss(one) }));
  return [...writes, ...deletes].flatMap(({ step, remedy, loss }) => {
    const refusal = (why: string, flag: string, instead?: string): Finding => ({
      ...about(step),
      message: `would be ${step.action.replace(/e?$/, "ed")}, and ${why}`,
      hint: `Nothing has been written. ${instead ? `${instead} ` : ""}If that is what you want, add ${flag}, or mark the object as disposable.`,
    });
    const outage = step.outage && !proposal.targeted.has(step.key);
    return [
      ...(loss && !allowDataLoss
        ? [refusal(loss, "--allow-data-loss", loss.includes("this account may not") ? "Grant that right." : remedy)]
        : []),
      ...(outage
        ? [
            refusal(
              `all of its pods would stop together, because ${step.outage}`,
              `--target ${shellWord(`${step.kind}/${step.name}`)}`,
              `${step.immutable?.join(", ")} cannot be changed in place.`,
            ),
          ]
        : []),
    ];
  });
};
