import { groupKind, keyOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at, textAt } from "../../resource/path.js";
import { about, type Check } from "./check.js";

/** The kinds that roll out another workload's pod template, each with the field that names the workload. */
const REFERENCES = new Map([
  ["Rollout.argoproj.io", "workloadRef"],
  ["Canary.flagger.app", "targetRef"],
]);

function workloadOf(manifest: KubeObject): string | undefined {
  const field = REFERENCES.get(groupKind(manifest));
  const reference = field && at(manifest, "spec", field);
  const [kind, name] = [textAt(reference, "kind"), textAt(reference, "name")];
  return kind && name && keyOf({ group: "apps", kind, name, namespace: manifest.metadata.namespace ?? "" });
}

/** Warns where an unchanged Rollout or Canary can pass before its controller has seen the workload's new template. */
export const delegatedRollout: Check = ({ planned, request: { skipAwait } }) =>
  [...planned.values()].flatMap(({ step, object }) => {
    const workload = step.action === "same" ? planned.get(workloadOf(object.manifest) ?? "")?.step : undefined;
    const changed = workload?.changes?.some(({ path }) => path.startsWith("spec.template"));
    if (!workload || !changed || skipAwait || object.options.skipAwait) return [];
    return {
      warning: true,
      ...about(workload),
      message: `its new pods are rolled out by ${step.kind}/${step.name}, and this run may end before that has begun`,
      hint: "Follow the update with `kdeploy stack status`.",
    };
  });
