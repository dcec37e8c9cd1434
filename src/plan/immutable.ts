import { groupKind } from "../resource/identity.js";
import type { KubeObject } from "../resource/object.js";
import { hasUnknown } from "../resource/object.js";
import { isJob } from "../resource/pods.js";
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

const FIXED: [kinds: RegExp, fields: string[]][] = [
  [/^Job\.batch$/, ["spec.template"]],
  [/^(Cluster)?RoleBinding\.rbac\./, ["roleRef"]],
  [/^(Deployment|StatefulSet|DaemonSet|ReplicaSet)\.apps$/, ["spec.selector"]],
  [/^StatefulSet\.apps$/, ["spec.serviceName", "spec.podManagementPolicy"]],
  [/^Secret$/, ["type"]],
  [/^StorageClass\.storage\./, ["provisioner", "parameters", "reclaimPolicy", "volumeBindingMode"]],
  [/^PriorityClass\.scheduling\./, ["value"]],
];

/** With no dry run to say so: the changed fields that no server changes in place. Undefined if there is none. */
export function knownImmutable(live: KubeObject, changes: Change[]): string[] | undefined {
  const kind = groupKind(live);
  const frozen = live.immutable === true && /^(ConfigMap|Secret)$/.test(kind) ? ["data", "binaryData"] : [];
  // A value that is not known yet may turn out the same. A Job is replaced even so, since it reads that value anew.
  const certain = changes.filter(({ after }) => isJob(live) || (after !== undefined && !hasUnknown(after)));
  const fields = [...FIXED.flatMap(([kinds, fixed]) => (kinds.test(kind) ? fixed : [])), ...frozen].filter((field) =>
    certain.some(({ path }) => path === field || path.startsWith(`${field}.`) || path.startsWith(`${field}[`)),
  );
  return fields.length > 0 ? fields : undefined;
}
