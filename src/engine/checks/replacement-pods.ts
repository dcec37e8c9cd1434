import { ApiError } from "../../cluster/api-error.js";
import { PODS } from "../../cluster/core-kinds.js";
import { groupKind } from "../../resource/identity.js";
import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt } from "../../resource/path.js";
import { podTemplateOf } from "../../resource/pods.js";
import { about, type Check, replacements } from "./check.js";

/** Refusals that hold whoever creates the pod, by the kind that decides on them. A policy may refuse only a bare pod. */
const ADMISSION = new Map([
  ["Namespace", /violates PodSecurity/],
  ["LimitRange", /(maximum|minimum) \S+ usage|limit to request/],
  ["ServiceAccount", /serviceaccount "[^"]*" not found/],
  ["PriorityClass.scheduling.k8s.io", /no PriorityClass with name/],
  ["RuntimeClass.node.k8s.io", /RuntimeClass "[^"]*" not found/],
]);

/** One of a workload's pods, as its controller would send it. */
function samplePod(workload: KubeObject): KubeObject {
  const template = podTemplateOf(workload);
  const [metadata, spec] = [template?.metadata, template?.spec].map((part) => (isObject(part) ? part : {}));
  const claims = objectsAt(workload, "spec", "volumeClaimTemplates").map((claim) => at(claim, "metadata", "name"));
  const volumes = [
    ...objectsAt(spec, "volumes").filter(({ name }) => !claims.includes(name)),
    ...claims.map((name) => ({ name, persistentVolumeClaim: { claimName: name } })),
  ];
  const { name, namespace } = workload.metadata;
  return {
    apiVersion: "v1",
    kind: "Pod",
    metadata: { ...metadata, name: `${name.slice(0, 40)}-kdeploy-preview`, namespace },
    spec: { ...spec, volumes },
  };
}

/** The server accepts a workload whose pods it will refuse. Where the old pods go first, nothing would be left running. */
export const replacementPods: Check = async (proposal) => {
  const { cluster } = proposal;
  const changing = [...proposal.planned.values()].filter(({ step }) => step.action !== "same");
  const stopping = replacements(proposal).filter(
    ({ step, live }) => step.downtime && step.kind !== "Pod" && podTemplateOf(live),
  );
  const finding = stopping.map(async ({ step, object }) => {
    try {
      await cluster.dryRun.create(PODS, samplePod(object.manifest));
      return [];
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const [kind] = [...ADMISSION].find(([, wording]) => wording.test(error.message)) ?? [];
      if (!kind || changing.some((other) => groupKind(other.step) === kind)) return [];
      return {
        ...about(step),
        message: `would be deleted with its pods, and the new pods would be refused: ${error.message.replace(/^.*? is forbidden: /, "")}`,
        hint: "Nothing has been written. Change the pod template, or what refuses it.",
      };
    }
  });
  return (await Promise.all(finding)).flat();
};
