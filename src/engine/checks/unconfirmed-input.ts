import { type Check, deletions } from "./check.js";

/** Pruning needs the whole input, and a download with no length cannot be told from one that broke off. */
export const unconfirmedInput: Check = (proposal) =>
  (deletions(proposal).length > 0 ? (proposal.desired.unconfirmed ?? []) : []).map((file) => ({
    source: { file },
    message: "the server does not say where this download ends, so it may be cut short, and the plan would prune",
    hint: "Download the file and pass it to -f, or add --no-prune.",
  }));
