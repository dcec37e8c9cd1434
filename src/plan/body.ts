import { withHelmMarks } from "../resource/helm-record.js";
import { groupKind, groupOf } from "../resource/identity.js";
import { getOwn, isObject, type JsonObject, setOwn, stringifyJson } from "../resource/json.js";
import { compilePath } from "../resource/jsonpath.js";
import { isConfig, isCustom } from "../resource/kinds.js";
import { PART_OF, STACK_ANNOTATION, withoutExported } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import type { ResourceOptions } from "../resource/options.js";
import { at, type Path, withValue } from "../resource/path.js";
import { podTemplateOf } from "../resource/pods.js";
import { withAssignedValues } from "./fields/assigned.js";
import type { FieldsInput } from "./fields/input.js";
import { respectLiveValues } from "./fields/live-values.js";
import { withMeaningfulNulls } from "./fields/nulls.js";
import { withoutAggregatedRules } from "./fields/placeholders.js";
import { holds, ownEntry, takeOwnership } from "./fields.js";
import { itemKey, sameItemIn } from "./list-keys.js";
import type { Membership } from "./ownership.js";
import {
  nextRevision,
  revisionOf,
  sameContent,
  withConsumedRevisions,
  withKeyRevisions,
  withRevision,
} from "./restart.js";
import { simulateApply } from "./simulate.js";

/** Everything, besides the live object, that decides what is sent for a manifest. */
export interface ApplyInput extends FieldsInput {
  options: ResourceOptions;
  membership: Membership;
  /** Somebody else decides `replicas`: an autoscaler, or whoever scaled last. */
  autoscaled: boolean;
  /** The content revisions of the ConfigMaps and Secrets that this workload restarts for. */
  revisions: Map<string, string>;
  /** Under `--rerun`: the count of reruns that the pod templates are to have. */
  rerun?: string;
  /** For a ConfigMap or a Secret: the keys that deployed workloads read only once. */
  watchedKeys?: string[];
  /** Set if its creation changes what those workloads would read: the revision that says so. */
  createdRevision?: string;
  /** The UID that the object had when it was last applied. */
  formerUid?: string;
  /** The count that the object had when a run deleted it to replace it, and did not get to create it again. */
  formerReplicas?: number;
}

export const REPLICAS: Path = ["spec", "replicas"];

/** What is sent. `anew`: for an object that takes the live one's place. */
export function bodyOf(input: ApplyInput, live: KubeObject | undefined, { anew = false } = {}): KubeObject {
  const { options, watchedKeys: watched = [], createdRevision } = input;
  let body = declaredBody(input, live);
  if (!live) {
    if (input.formerReplicas !== undefined) body = withValue(body, REPLICAS, input.formerReplicas);
    if (createdRevision) body = withKeyRevisions(body, { next: body, watched, revision: createdRevision });
    const recreated = options.restartConsumers && isConfig(body) && input.formerUid;
    return recreated ? withRevision(body, nextRevision({ uid: input.formerUid })) : body;
  }

  const claimed = () => takeOwnership(live, body, input);
  if (!anew) {
    body = respectLiveValues(input, body, live).body;
    body = withAssignedValues(input, body, live, claimed);
  }
  const scalable = groupOf(body.apiVersion) === "apps" || groupKind(body) === "ReplicationController";
  // Left at the zero to which its controller has scaled it, it would run no pod, and an autoscaler would not wake it.
  if (input.takesBack && at(live, ...REPLICAS) === 0) body = withValue(body, REPLICAS, at(body, ...REPLICAS) ?? 1);
  const givesUp = options.defaultReplicas && input.previous?.some((one) => at(one, ...REPLICAS) !== undefined);
  if (input.autoscaled || (scalable && !givesUp && at(body, ...REPLICAS) === undefined)) {
    // If its only holder stopped sending the field, it would fall back to one pod.
    body = withValue(body, REPLICAS, anew || holds(ownEntry(claimed()), REPLICAS) ? at(live, ...REPLICAS) : undefined);
  }
  if (isConfig(body)) {
    const [next, revision] = [
      options.restartConsumers || watched.length > 0 ? simulateApply(claimed(), body) : live,
      nextRevision(live.metadata),
    ];
    body = withRevision(body, options.restartConsumers && !sameContent(live, next) ? revision : revisionOf(live));
    body = withKeyRevisions(body, { live, next, watched, revision });
  }
  return body;
}

/** What the manifest and its options ask for, before other writers are taken into account. */
export function declaredBody(input: ApplyInput, live: KubeObject | undefined): KubeObject {
  const { manifest, options, membership } = input;
  let body = isCustom(manifest) ? withMeaningfulNulls(manifest, input.schema, live) : withoutAggregatedRules(manifest);
  body = withConsumedRevisions(body, live, input);
  if (live && (podTemplateOf(body) || groupKind(body) === "Service")) body = inLiveOrder(body, live, "") as KubeObject;
  if (live) body = withIgnoredValues(body, live, options);
  if (options.helmRelease) body = withHelmMarks(body, options.helmRelease);
  body = withValue(body, ["metadata", "labels", PART_OF], membership.id);
  return withValue(body, ["metadata", "annotations", STACK_ANNOTATION], membership.name);
}

export function withIgnoredValues(
  body: KubeObject,
  live: KubeObject,
  { ignoreChanges = [] }: ResourceOptions,
): KubeObject {
  return ignoreChanges.reduce((result, path) => withLiveValues(result, sendable(live, result), path), body);
}

/** A live object without what no manifest may state, and without the finalizers and owners that controllers added. */
function sendable(live: KubeObject, body: KubeObject): KubeObject {
  const theirs = ["finalizers", "ownerReferences"].filter((field) => at(body, "metadata", field) === undefined);
  const object = { ...withoutExported(live), apiVersion: body.apiVersion };
  return theirs.reduce((rest, field) => withValue(rest, ["metadata", field], undefined), object);
}

/** `ignoreChanges`: whatever the live object has at the path, or lacks, is sent back as it is. */
function withLiveValues(body: KubeObject, live: KubeObject, expression: string): KubeObject {
  const select = compilePath(expression);
  let result = body;
  for (const { path } of select(body).reverse()) {
    const there = sameItemIn(live, body, path);
    // A list item that is new is being created, so it keeps its values.
    if (!there.includes(-1)) result = withValue(result, path, at(live, ...there));
  }
  for (const { path, value } of select(live)) {
    const here = sameItemIn(result, live, path);
    const lastIndex = here.findLastIndex((step) => typeof step === "number");
    const fits = at(result, ...here.slice(0, lastIndex + 1)) !== undefined;
    if (fits && at(result, ...here) === undefined) result = withValue(result, here, value);
  }
  return result;
}

const UNORDERED = new Set(["env", "ports", "volumes", "volumeMounts"]);

/** Moving the items of these lists about means nothing, but would restart the pods. */
function inLiveOrder(wanted: unknown, live: unknown, field: string): unknown {
  if (isObject(wanted) && isObject(live)) {
    const copy: JsonObject = {};
    for (const key in wanted) setOwn(copy, key, inLiveOrder(wanted[key], getOwn(live, key), key));
    return copy;
  }
  const nameOf = Array.isArray(wanted) && Array.isArray(live) && itemKey(wanted, live);
  if (!nameOf) return wanted;
  const position = new Map(live.map((item, index) => [nameOf(item), index]));
  const positionOf = (item: unknown) => position.get(nameOf(item)) ?? -1;
  // A variable can refer only to those before it.
  const free =
    UNORDERED.has(field) &&
    wanted.every((item) => positionOf(item) >= 0) &&
    !(field === "env" && stringifyJson(wanted).includes("$("));
  const items = free ? wanted.toSorted((a, b) => positionOf(a) - positionOf(b)) : wanted;
  return items.map((item) => inLiveOrder(item, live[positionOf(item)], ""));
}
