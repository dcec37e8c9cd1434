import type { KubeObject } from "../resource/object.js";
import { textsAt } from "../resource/path.js";
import type { Cause } from "./cause.js";
import { conditionsIn } from "./status.js";

const HINTS: Record<string, string> = {
  foregroundDeletion: "Its pods are still terminating. Check their grace period, their finalizers and their node.",
  "kubernetes.io/pvc-protection": "A pod still uses the claim. Delete that pod first.",
  "kubernetes.io/pv-protection": "A claim is still bound to the volume. Delete that claim first.",
  "customresourcecleanup.apiextensions.k8s.io": "Its custom resources are not gone yet. Check their finalizers.",
  kubernetes: "Something in the namespace is not gone yet. Check the finalizers of what is left.",
};

/** What keeps a deleted object from going. */
export function deletionCause(object: KubeObject): Cause {
  const finalizers = [
    ...(object.metadata.finalizers ?? []),
    ...(object.kind === "Namespace" ? textsAt(object, "spec", "finalizers") : []),
  ];
  const [first] = finalizers;
  if (first === undefined) {
    return { reason: "Terminating", message: "still terminating", hint: "Check its grace period, and its node." };
  }
  const remaining = conditionsIn(object.status)
    .filter(({ type, status }) => status === "True" && type.startsWith("Namespace"))
    .map(({ message }) => message);
  const foreign = finalizers.find((name) => !Object.hasOwn(HINTS, name));
  const { name, namespace } = object.metadata;
  const edit = `kubectl edit ${object.kind.toLowerCase()} ${name}${namespace ? ` -n ${namespace}` : ""}`;
  return {
    reason: "Finalizer",
    message: [`held by the finalizer${finalizers.length > 1 ? "s" : ""} ${finalizers.join(", ")}`, ...remaining].join(
      "; ",
    ),
    hint: foreign
      ? `Check the controller that owns ${foreign}. If it is gone for good, remove the finalizer with: ${edit}`
      : (HINTS[first] ?? ""),
  };
}
