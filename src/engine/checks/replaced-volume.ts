import { runningPods } from "../../plan/blast-radius.js";
import { groupKind } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { mountedClaims } from "../../resource/pods.js";
import { about, type Check, type Finding, firstFew, replacements } from "./check.js";

const NOT_UNDONE = "Its deletion would never finish, and could not be undone.";
const names = (objects: KubeObject[]) => firstFew(objects.map(({ kind, metadata }) => `${kind}/${metadata.name}`));

/** A claim that a pod mounts, or a volume that a claim is bound to, stays Terminating until its user has gone. */
export const replacedVolume: Check = async (proposal) => {
  const { list, liveObjects } = proposal;
  const mounts = (claim: { name: string; namespace: string }) => (workload: KubeObject) =>
    workload.metadata.namespace === claim.namespace && mountedClaims(workload).includes(claim.name);
  const findings: Finding[] = [];

  for (const { step, live } of replacements(proposal)) {
    if (groupKind(step) === "PersistentVolume" && textAt(live, "status", "phase") === "Bound") {
      findings.push({
        ...about(step),
        message: `cannot be replaced while the claim ${textAt(live, "spec", "claimRef", "name")} is bound to it`,
        hint: `${NOT_UNDONE} Give the new volume another name, or delete the claim first.`,
      });
    }
    if (groupKind(step) !== "PersistentVolumeClaim") continue;
    // Where pods cannot be listed, the stack's own workloads stand for them.
    const running = () => [...liveObjects.entries()].map(([, workload]) => workload).filter(runningPods);
    const pods = (await list("Pod", step.namespace))?.filter(({ metadata }) => !metadata.deletionTimestamp);
    const users = (pods?.filter((pod) => textAt(pod, "spec", "nodeName")) ?? running()).filter(mounts(step));
    if (users.length === 0) continue;
    findings.push({
      ...about(step),
      message: `cannot be replaced while it is mounted by ${names(users)}`,
      hint: `${NOT_UNDONE} Give the new claim another name, or first stop the pods that mount it.`,
    });
  }
  return findings;
};
