// The run itself changes what admission asks of pods: a LimitRange, a quota or a namespace's Pod Security level. A dry
// run cannot show that yet, and the workloads that do not change would learn of it with their next pod.

import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import { limitRefusal, withDefaults } from "../../plan/limit-ranges.js";
import { groupKind, keyFor } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, leavesOf } from "../../resource/path.js";
import { isJob, matchesSelector, podsWanted, podTemplateOf } from "../../resource/pods.js";
import type { Decision } from "../preview/proposal.js";
import { type Aftermath, nextOf } from "./aftermath.js";
import { type Forecast, refusedPods, samplePod } from "./forecast.js";

const LIMITING = ["LimitRange", "ResourceQuota"];

/** The parts of a workload's pod template that Pod Security reads. */
const privilegesOf = (workload: KubeObject) =>
  leavesOf(podTemplateOf(workload)).filter(([path]) =>
    path.some((step) =>
      /^(securityContext|host(?!name|Aliases).*|volumes|os|runtimeClassName)$|apparmor/.test(`${step}`),
    ),
  );

/** The server's dry run of a Namespace names the pods that its new level would refuse, as `POD (and others): WHY`. */
function violations({ warnings = [] }: Decision): { pod: string; why: string }[] {
  const level = warnings
    .map((text) => /violate the new PodSecurity enforce level (".*")/.exec(text)?.[1])
    .find(Boolean);
  return (level ? warnings : []).flatMap((text) => {
    const [, pod, why] = /^([\w.-]+)(?: \(.*?\))?: (.*)/.exec(text) ?? [];
    return pod ? { pod, why: `violates PodSecurity ${level}, which this run sets: ${why}` } : [];
  });
}

async function checkNamespace(aftermath: Aftermath, namespace: string, starting: Forecast[]): Promise<Forecast[]> {
  const { context, decisions, deletions } = aftermath;
  const [pods = [], ...lists] = await Promise.all(["Pod", ...LIMITING].map((kind) => context.list(kind, namespace)));
  const podsOf = ({ live }: Decision) =>
    pods.filter(
      (pod) => at(live, "spec", "selector") && matchesSelector(at(live, "spec", "selector"), pod.metadata.labels),
    );
  const here = [...decisions.values()].filter(({ object }) => object.id.namespace === namespace);
  const isStarting = new Set(starting.map(({ decision }) => decision.object.key));
  const bystanders = here.flatMap((decision): Forecast[] => {
    const next = nextOf(decision);
    const lasts = podTemplateOf(next) && !isJob(next) && next.kind !== "Pod" && podsWanted(next) > 0;
    if (!lasts || isStarting.has(decision.object.key)) return [];
    return [{ decision, doom: [], blockers: [], pod: podsOf(decision)[0] ?? samplePod(next), bystander: true }];
  });

  const before = lists.flatMap((items) => items ?? []);
  const after = [
    ...before.filter((one) => !deletions.has(keyFor(one)) && !decisions.has(keyFor(one))),
    ...here.filter(({ object }) => LIMITING.includes(groupKind(object.id))).map(nextOf),
  ];
  const own = decisions.get(namespaceKey(namespace));
  const violating = own ? violations(own) : [];
  for (const forecast of [...starting, ...bystanders].filter(({ doom }) => doom.length === 0)) {
    const { decision, pod, bystander } = forecast;
    const [{ live }, next] = [decision, nextOf(decision)];
    // What a webhook has added counts, and what the former LimitRange has added does not.
    const asked = pod.metadata.annotations?.["kubernetes.io/limit-ranger"] ? samplePod(next) : pod;
    const why = lists.includes(undefined) ? undefined : limitRefusal(asked, after);
    if (why && !(bystander && limitRefusal(asked, before))) forecast.doom.push(refusedPods(why));
    if (!lists.includes(undefined)) forecast.pod = withDefaults(asked, after);
    if (!deepEqual(forecast.pod, pod)) forecast.overQuota = undefined;

    const running = live && deepEqual(privilegesOf(live), privilegesOf(next)) ? podsOf(decision) : [];
    const violation = violating.find((one) => running.some(({ metadata }) => metadata.name === one.pod));
    if (violation) forecast.doom.push(refusedPods(violation.why));
  }
  return bystanders;
}

/** Corrects these forecasts, and gives those of the stack's other workloads in the namespaces whose rules change. */
export async function underNewLimits(aftermath: Aftermath, forecasts: Forecast[]): Promise<Forecast[]> {
  const { changes, deletions } = aftermath;
  const touched = [...changes.map(nextOf), ...[...deletions.values()].flatMap(({ live }) => live ?? [])];
  const namespaces = new Set([
    ...touched.flatMap((one) => (LIMITING.includes(groupKind(one)) ? (one.metadata.namespace ?? "") : [])),
    ...changes.flatMap((one) => (violations(one).length > 0 ? one.object.id.name : [])),
  ]);
  const checking = [...namespaces].map((namespace) =>
    checkNamespace(
      aftermath,
      namespace,
      forecasts.filter(({ decision }) => decision.object.id.namespace === namespace),
    ),
  );
  return (await Promise.all(checking)).flat();
}
