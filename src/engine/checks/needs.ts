import type { Check } from "./check.js";

/** What works now must go on working, and the new pods must be able to start. `engine/needs/` has worked that out. */
export const needs: Check = ({ foreseen }) =>
  foreseen.map((finding) =>
    finding.warning ? finding : { ...finding, hint: `Nothing has been written. ${finding.hint}` },
  );
