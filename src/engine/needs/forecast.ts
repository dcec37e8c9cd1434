// Whether the pods that a plan starts can start. The API server accepts a workload whose pods it will refuse.

import { ApiError } from "../../cluster/api-error.js";
import { PODS } from "../../cluster/core-kinds.js";
import { type Need, needsOf, partsOf } from "../../graph/needs.js";
import { isDenial } from "../../plan/immutable.js";
import { hintForRefusal } from "../../readiness/refusals.js";
import type { Problem } from "../../resource/errors.js";
import { groupKind, keyFor, parseKey } from "../../resource/identity.js";
import { deepEqual, isObject } from "../../resource/json.js";
import { isCustom } from "../../resource/kinds.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { at, objectsAt, withValue } from "../../resource/path.js";
import { firstOrdinal, podsWanted, podTemplateOf } from "../../resource/pods.js";
import { amountsOverQuota } from "../../resource/quantity.js";
import { dryRunSkipReason } from "../preview/dry-run-skip.js";
import { type Blocker, type Decision, PODS_UNCHECKED } from "../preview/proposal.js";
import { type Aftermath, nextOf } from "./aftermath.js";
import { blockersIn } from "./blockers.js";
import type { MayBeCreated } from "./creators.js";
import { nameIn } from "./wording.js";

/** What is known of the pods that one step starts. */
export interface Forecast {
  decision: Decision;
  /** Why they cannot start. */
  doom: Pick<Problem, "message" | "hint">[];
  blockers: Blocker[];
  unchecked?: string;
  /** One of them, as admission leaves it if it has been asked. */
  pod: KubeObject;
  /** A quota's refusal of that pod. It says nothing yet, since the rollout itself may free the room. */
  overQuota?: string;
  /** They fit in a quota only once another step has freed room. */
  needsFreedRoom?: true;
  /** The step starts no pod, but the run changes the rules for its next. */
  bystander?: true;
}

/** The refusals that hold whoever creates the pod. */
const IMPARTIAL =
  /violates PodSecurity|(maximum|minimum) \S+ usage|limit to request|failed quota|service ?account .*not found|no PriorityClass with name|RuntimeClass "[^"]*" not found/;

/** The fields that admission looks up, by the kind that each names. */
const LOOKED_UP = new Map([
  ["ServiceAccount", ["serviceAccountName", "serviceAccount"]],
  ["PriorityClass", ["priorityClassName"]],
  ["RuntimeClass", ["runtimeClassName"]],
]);

export const refusedPods = (why: string, hint = hintForRefusal(why)) => ({
  message: `its pods would be refused: ${why}`,
  hint,
});

/** As long as the hashes that controllers put in names and labels. */
const HASH = "5c8d7f9b64";

/** One of a workload's pods, as its controller would send it. */
export function samplePod(workload: KubeObject): KubeObject {
  const template = podTemplateOf(workload);
  const [metadata = {}, spec = {}] = [template?.metadata, template?.spec].map((part) => (isObject(part) ? part : {}));
  const { name, namespace } = workload.metadata;
  const made = new Map([
    ["Deployment", { apiVersion: "apps/v1", kind: "ReplicaSet" }],
    ["CronJob", { apiVersion: "batch/v1", kind: "Job" }],
  ]);
  const { apiVersion, kind } = made.get(workload.kind) ?? workload;
  const ownerReferences = [{ apiVersion, kind, name, uid: "00000000-0000-0000-0000-000000000000", controller: true }];
  const pod = { apiVersion: "v1", kind: "Pod", spec };
  const generated = `${name.slice(0, 57).replace(/[.-]+$/, "")}-${HASH.slice(5)}`;
  if (kind !== "StatefulSet") return { ...pod, metadata: { ...metadata, name: generated, namespace, ownerReferences } };

  const podName = `${name}-${firstOrdinal(workload) + podsWanted(workload) - 1}`;
  const labels = { ...(isObject(metadata.labels) && metadata.labels), "controller-revision-hash": `${name}-${HASH}` };
  const claims = objectsAt(workload, "spec", "volumeClaimTemplates").map((claim) => at(claim, "metadata", "name"));
  const volumes = [
    ...objectsAt(spec, "volumes").filter((volume) => !claims.includes(volume.name)),
    ...claims.map((claim) => ({ name: claim, persistentVolumeClaim: { claimName: `${claim}-${podName}` } })),
  ];
  return {
    ...pod,
    metadata: { ...metadata, name: podName, namespace, labels, ownerReferences },
    spec: { ...spec, volumes, hostname: podName, subdomain: at(workload, "spec", "serviceName") || undefined },
  };
}

/** Whether a step makes a workload create pods. */
function startsPods(decision: Decision): boolean {
  const [{ live, outline }, next] = [decision, nextOf(decision)];
  if (!podTemplateOf(next) || podsWanted(next) === 0 || at(next, "spec", "paused") === true) return false;
  if (!live || outline.action === "replace") return true;
  if (groupKind(live) === "Pod") return false;
  const resumes = at(live, "spec", "paused") === true;
  return resumes || podsWanted(next) > podsWanted(live) || !deepEqual(podTemplateOf(live), podTemplateOf(next));
}

/** Another tool fills a ConfigMap or a Secret that asks for that, by an annotation or by being empty. */
const mayBeFilled = (config: KubeObject) =>
  partsOf(config)?.length === 0 ||
  Object.keys(config.metadata.annotations ?? {}).some((name) => !/(kdeploy\.dev|helm\.sh|kubernetes\.io)\//.test(name));

export class Forecaster {
  readonly #brought: Map<string, KubeObject>;

  /** `hooks`: the manifests of the hooks that this run owes. */
  constructor(
    private readonly aftermath: Aftermath,
    hooks: KubeObject[],
    private readonly mayBeCreated: MayBeCreated,
  ) {
    const manifests = [...aftermath.context.objects.map(({ manifest }) => manifest), ...hooks];
    this.#brought = new Map(manifests.map((manifest) => [keyFor(manifest), manifest]));
  }

  /** `decisions` may have Jobs to run that `aftermath` takes for unchanged. */
  forecasts(decisions: Decision[]): Promise<Forecast[]> {
    const starting = decisions.filter((one) => one.outline.action !== "same" && !one.unreadable && startsPods(one));
    return Promise.all(starting.map((decision) => this.#forecast(decision)));
  }

  async #forecast(decision: Decision): Promise<Forecast> {
    const next = nextOf(decision);
    const needs = needsOf(next).filter(({ strength }) => strength === "start");
    const states = await Promise.all(needs.map((need) => this.#stateOf(need)));
    const { namespace = "" } = next.metadata;
    const doom = needs.flatMap(({ key, part }, index) => {
      const name = nameIn(namespace, key);
      const optional = ["ConfigMap", "Secret"].includes(parseKey(key).kind) ? ", or mark the reference optional" : "";
      const lack =
        states[index] === "absent" ? `${name}, which does not exist` : `the ${part}, which ${name} does not have`;
      const problem = {
        message: `its pods need ${lack}`,
        hint: `Add that to the input, or correct the name${optional}.`,
      };
      return states[index] === "absent" || states[index] === "incomplete" ? [[problem.message, problem] as const] : [];
    });
    const isPod = groupKind(next) === "Pod";
    const forecast = { decision, doom: [...new Map(doom).values()], blockers: [], pod: isPod ? next : samplePod(next) };
    const isUnknown = hasUnknown(forecast.pod) || (decision.outline.unchecked && !decision.replacement);
    if (isPod || isUnknown || doom.length > 0) return forecast;
    // Admission stops at an account or a class that is yet to come, and would say nothing of the rest.
    const coming = needs.flatMap(({ key }, index) =>
      states[index] === "coming" ? (LOOKED_UP.get(parseKey(key).kind) ?? []) : [],
    );
    const pod = coming.reduce((rest, field) => withValue(rest, ["spec", field], undefined), forecast.pod);
    return { ...forecast, ...(await this.#admit(decision, pod, coming.length === 0)) };
  }

  async #stateOf({ key, part }: Need): Promise<"met" | "coming" | "absent" | "incomplete"> {
    const decision = this.aftermath.decisions.get(key);
    const brought = decision ? nextOf(decision) : this.#brought.get(key);
    const live = brought ? this.aftermath.before.get(key) : await this.aftermath.find(key);
    const patches = this.aftermath.patches.map(({ object }) => object.manifest).filter((one) => keyFor(one) === key);
    if (part && patches.some((patch) => partsOf(patch)?.includes(part))) return "coming";
    if (live === "unseen") return (await this.mayBeCreated(key)) ? "coming" : "met";
    if (live === "absent") return (await this.mayBeCreated(key)) ? "coming" : "absent";
    // A key that the plan takes away is a broken need, and is reported as that.
    const has = (object: KubeObject | undefined) => object && (!part || (partsOf(object)?.includes(part) ?? true));
    if (has(live) || decision?.unreadable) return "met";
    const isComing = has(brought) || has(this.#brought.get(key)) || (brought && !live && mayBeFilled(brought));
    return isComing || (await this.mayBeCreated(key)) ? "coming" : "incomplete";
  }

  /** The pod as admitted, or the refusal. A pod's name that is in use shows that it has passed. */
  async #dryRun(pod: KubeObject): Promise<KubeObject | ApiError> {
    try {
      return (await this.aftermath.context.cluster.dryRun.create(PODS, pod)).object;
    } catch (error) {
      if (!(error instanceof ApiError) || error.code === 401) throw error;
      return error.reason === "AlreadyExists" ? pod : error;
    }
  }

  /** `exact`: the pod is as its controller will send it. */
  async #admit({ object, live }: Decision, pod: KubeObject, exact: boolean): Promise<Partial<Forecast>> {
    const { context, decisions, changes } = this.aftermath;
    const answer = await this.#dryRun(pod);
    if (!(answer instanceof ApiError)) return { pod: answer };
    const why = answer.message.replace(/^pods? "[^"]*" is (forbidden|invalid): /i, "");
    const unchecked = (reason: string) => ({ unchecked: `${PODS_UNCHECKED}${reason}` });
    if (amountsOverQuota(why).length > 0) return { overQuota: why };
    if (answer.forbidden) return unchecked("this account may not create pods");
    const blockers = blockersIn(context, object.manifest, answer.message).filter(({ sure }) => sure);
    if (blockers.length > 0) return { blockers, ...unchecked("a pruned object refuses them, and is deleted first") };
    const reason = await dryRunSkipReason(answer, object, context, async (other) => {
      if (context.graph.closure([other.key]).has(object.key)) return false;
      const isChanged = (decisions.get(other.key)?.outline.action ?? "same") !== "same";
      if (isChanged) context.graph.add({ from: object.key, to: other.key, kind: "exists" });
      return isChanged;
    });
    if (reason) return unchecked(reason);

    const isPolicy = isDenial(answer.message) || !(IMPARTIAL.test(why) || answer.code === 422);
    const mayHelp = ({ object: { id, manifest } }: Decision) =>
      id.kind.startsWith("Mutating") ||
      (isPolicy && isCustom(manifest) && (id.kind.endsWith("Exception") || why.includes(id.name)));
    const helper = changes.find(mayHelp);
    if (helper) return unchecked(`they depend on ${nameIn("", helper.object.key)}, which this run changes`);
    // A namespace gets its default account a moment after it is made.
    if (
      answer.code === 404 ||
      answer.transient ||
      answer.quotaConflict ||
      /account "default" not found|status unknown/.test(why)
    )
      return unchecked(why);
    if (isPolicy) {
      // A policy may treat this account differently from a controller. If it passes the running template, it does not.
      const running = exact && live ? await this.#dryRun(samplePod(live)) : answer;
      if (running instanceof ApiError && amountsOverQuota(running.message).length === 0)
        return unchecked(`a policy refuses them from this account: ${why}`);
    }
    const isLong = object.id.kind === "StatefulSet" && /no more than 63/.test(why) && object.id.name.length > 52;
    return { doom: [refusedPods(why, isLong ? "Give the StatefulSet a name of at most 52 characters." : undefined)] };
  }
}
