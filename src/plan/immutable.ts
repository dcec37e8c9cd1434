import type { Change } from "./plan.js";

interface Cause {
  field: string;
  message: string;
}

// Each must end the message or be its own sentence: the message may also quote the user's values.
const WORDINGS = [
  /\bis immutable( after creation[^"]*| when `immutable` is set[^"]*| once [^"]*)?\.?$/i,
  /^Forbidden: [^"]*\bis immutable\b/,
  /: may not change once set$/,
  /^Forbidden: pod updates may not (change fields|add or remove containers)/,
  /^Forbidden: updates to [^"]* are forbidden/,
  /^Forbidden: may not be changed in an update/,
  /: cannot change roleRef$/,
];

/** Whether a policy or a webhook refused the request. Its message can use any words, and name any field. */
export function isDenial(message: string): boolean {
  return /admission webhook "[^"]*" denied the request|AdmissionPolicy '[^']*'.* denied request/.test(message);
}

/** The fields that the server refused only because they cannot change. Any other 422 is the manifest's fault. */
export function immutableFields(causes: Cause[]): string[] {
  return [
    ...new Set(
      causes
        .filter(
          ({ field, message }) => field && !isDenial(message) && WORDINGS.some((wording) => wording.test(message)),
        )
        .map(({ field }) => field),
    ),
  ];
}

/** The server often names a whole `spec` or template: narrow each to the changes within it. */
export function narrowFields(fields: string[], changes: Change[]): string[] {
  return fields.flatMap((named) => {
    // The server checks the list that it derives from clusterIP.
    const field =
      named === "spec.clusterIPs[0]" && changes.some(({ path }) => path === "spec.clusterIP")
        ? "spec.clusterIP"
        : named;
    const inside = changes.filter(({ path }) => path.startsWith(`${field}.`) || path.startsWith(`${field}[`));
    return inside.length > 0 ? inside.map(({ path }) => path) : [field];
  });
}
