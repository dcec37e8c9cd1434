// The pods of a custom resource that has pod templates. Few say which revision is the present one, so that is
// mostly taken from the pods themselves.

import type { JsonObject } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, textAt } from "../../resource/path.js";
import { readyPods, runsOnce } from "../../resource/pods.js";
import { OPERATOR_MS, REACT_MS } from "../certainty.js";
import { type Facts, isMadeSinceWrite, known, slowAt } from "../facts.js";
import { podIssues } from "../pod-issues.js";
import { controllerOf, isFinished, isReady, isTerminating, type PodView } from "../pod-view.js";
import { refusalIssue } from "../refusals.js";
import { ofOldRevision, readyCount } from "../rollout.js";
import { ruleFor } from "../rules/index.js";
import { createdAt, lags, numberAt, statusCount } from "../status.js";
import { type Issue, type Verdict, waiting } from "../verdict.js";
import { readByOperator } from "./operators/index.js";

const containersIn = (pod: unknown) => ["initContainers", "containers"].flatMap((list) => objectsAt(pod, "spec", list));
const imagesIn = (templates: JsonObject[]) => new Set(templates.flatMap(containersIn).map(({ image }) => image));
const revisionOf = (pod: PodView) => `${controllerOf(pod)?.uid} ${Object.values(pod.metadata.labels ?? {})}`;

/** For each set of containers, the pods of the revision that was started last. */
function currentPods(object: KubeObject, pods: PodView[], facts: Facts): PodView[] {
  const { formerTemplates } = facts;
  const [wanted, former] = [imagesIn(facts.templates()), imagesIn(formerTemplates ?? [])];
  const runs = (pod: PodView, images: Set<unknown>) => containersIn(pod).filter(({ image }) => images.has(image));
  const isNew = (pod: PodView) =>
    isMadeSinceWrite(pod, facts) && runs(pod, former).every(({ image }) => wanted.has(image));
  const named = textAt(object, "status", "currentPodHash") ?? textAt(object, "status", "updateRevision");
  const isNamed = ({ metadata }: PodView) =>
    Number(Boolean(named) && Object.values(metadata.labels ?? {}).includes(String(named)));
  const roles = new Map<string, PodView[]>();
  for (const pod of formerTemplates ? pods.filter(isNew) : pods)
    getOrCreate(roles, String(containersIn(pod).map(({ name }) => name)), () => []).push(pod);
  return [...roles.values()].flatMap((alike) => {
    // Admission may have rewritten the images, so they only rank the pods.
    const [latest] = alike.toSorted(
      (a, b) =>
        isNamed(b) - isNamed(a) || runs(b, wanted).length - runs(a, wanted).length || createdAt(b) - createdAt(a),
    );
    return alike.filter((pod) => latest && revisionOf(pod) === revisionOf(latest));
  });
}

/** Whoever runs a pod that is meant to end decides what its exit means. */
const issuesOf = (pod: PodView, facts: Facts): Issue[] =>
  podIssues(pod, facts).map((issue) =>
    runsOnce(pod) && issue.cause.exitCode !== undefined ? { ...issue, severity: "transient" } : issue,
  );

/** Whether a workload has yet to make some of the pods of its present template. */
function lacksPods(workload: KubeObject): boolean {
  const wanted = numberAt(workload, "spec", "replicas") ?? statusCount(workload, "desiredNumberScheduled");
  const updated = statusCount(workload, "updatedReplicas") + statusCount(workload, "updatedNumberScheduled");
  return lags(workload, statusCount(workload, "observedGeneration")) || updated < wanted;
}

/** An operator may report success as soon as it has written a workload, before that has made a pod. */
function unfinishedWorkloads(facts: Facts): Verdict[] | "loading" {
  const seen = facts.ownedWorkloads();
  if (seen === "loading") return seen;
  return (known(seen) ?? []).filter(lacksPods).flatMap((workload) => {
    const verdict = ruleFor(workload)?.judge(workload, facts.about(workload));
    const message = `${workload.kind}/${workload.metadata.name}: ${verdict?.message}`;
    return verdict && verdict.state !== "ready" ? { ...verdict, message, blockers: undefined } : [];
  });
}

/** Adds the verdict of a custom resource's pods to that of its status. */
export function judgeOwnedPods(object: KubeObject, verdict: Verdict, facts: Facts): Verdict {
  const trusted = verdict.state === "ready" && !facts.written && !facts.unverified && facts.changedAt <= facts.since;
  if (trusted || facts.templates().length === 0) return { ...verdict, idle: readyPods(object) === 0 };
  const seen = facts.pods();
  const workloads = unfinishedWorkloads(facts);
  if (seen === "loading" || workloads === "loading")
    return verdict.state === "ready" ? waiting(verdict.message, { unsure: true }) : verdict;
  const pods = (known(seen) ?? []).filter((pod) => !isTerminating(pod) && !isFinished(pod));
  const current = new Set(currentPods(object, pods, facts));
  const refusals = workloads.flatMap(({ issues }) => issues.filter(({ cause }) => !cause.pod));
  const issues = [...[...current].flatMap((pod) => issuesOf(pod, facts)), ...refusals];
  const recheckAt = Math.min(verdict.recheckAt ?? Infinity, slowAt(facts) ?? Infinity);
  if (verdict.state !== "ready") {
    const old = pods.filter((pod) => !current.has(pod)).flatMap((pod) => issuesOf(pod, facts));
    const refusal = refusalIssue(object, pods, facts) ?? [];
    return {
      ...verdict,
      recheckAt,
      issues: [...[issues, refusal].flat(), ...verdict.issues, ...old.map(ofOldRevision)],
    };
  }
  if (workloads[0]) return waiting(workloads[0].message, { issues, recheckAt });
  const isUnreplaced = facts.formerTemplates && current.size === 0 && !pods.every(runsOnce);
  // Going back may need no new pod, and some operators replace a pod only when somebody deletes it.
  const isVouched = isUnreplaced && readByOperator(object) !== undefined;
  const dueAt = isVouched ? facts.changedAt + REACT_MS : Math.max(facts.since, facts.operatorsActAt()) + OPERATOR_MS;
  if (isUnreplaced && facts.now < dueAt)
    return waiting("waiting for its new pods", { recheckAt: dueAt, passive: dueAt === Infinity });
  const lasting = [...current].filter((pod) => !runsOnce(pod));
  if (!lasting.every(isReady) || issues.some(({ severity }) => severity !== "transient"))
    return waiting(readyCount(lasting.filter(isReady).length, lasting.length), { issues, recheckAt });
  const note = verdict.note ?? (isUnreplaced && !isVouched ? "its operator has replaced none of its pods" : undefined);
  return { ...verdict, note, isOld: (pod) => !current.has(pod) || runsOnce(pod), idle: pods.length === 0 };
}
