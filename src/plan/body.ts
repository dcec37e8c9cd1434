import { groupKind, groupOf } from "../resource/identity.js";
import { getOwn, isObject, type JsonObject, setOwn, stringifyJson } from "../resource/json.js";
import { compilePath } from "../resource/jsonpath.js";
import { PART_OF, STACK_ANNOTATION } from "../resource/normalize.js";
import type { KubeObject } from "../resource/object.js";
import type { ResourceOptions } from "../resource/options.js";
import { at, type Path, withValue } from "../resource/path.js";
import { podTemplateOf, rollsPods } from "../resource/pods.js";
import { holds, ownEntry, takeOwnership } from "./fields.js";
import { itemKey } from "./list-keys.js";
import type { Membership } from "./ownership.js";
import { isConfig, nextRevision, revisionOf, sameContent, withConsumedRevisions, withRevision } from "./restart.js";
import { simulateApply } from "./simulate.js";

/** Everything, besides the live object, that decides what is sent for a manifest. */
export interface ApplyInput {
  manifest: KubeObject;
  options: ResourceOptions;
  membership: Membership;
  /** Managers, besides kubectl's and Pulumi's, whose fields move to kdeploy. */
  formerManagers: string[];
  /** An autoscaler decides `replicas`. */
  autoscaled: boolean;
  /** The content revisions of the ConfigMaps and Secrets that this workload restarts for. */
  revisions: Map<string, string>;
  /** The UID that the object had when it was last applied. */
  formerUid?: string;
}

export const REPLICAS: Path = ["spec", "replicas"];

/** What is sent. `anew`: for an object that takes the live one's place. */
export function bodyOf(input: ApplyInput, live: KubeObject | undefined, { anew = false } = {}): KubeObject {
  const { manifest, options, membership } = input;
  let body = withValue(manifest, ["metadata", "labels", PART_OF], membership.id);
  body = withValue(body, ["metadata", "annotations", STACK_ANNOTATION], membership.name);
  if (rollsPods(body)) body = withConsumedRevisions(body, live, input.revisions);
  if (!live) {
    const recreated = options.restartConsumers && isConfig(body) && input.formerUid;
    return recreated ? withRevision(body, nextRevision({ uid: input.formerUid })) : body;
  }

  if (podTemplateOf(body) || groupKind(body) === "Service") body = inLiveOrder(body, live, "") as KubeObject;
  for (const expression of options.ignoreChanges ?? []) body = withLiveValues(body, live, expression);
  const claimed = () => takeOwnership(live, body, input.formerManagers);
  const scalable = groupOf(body.apiVersion) === "apps" || groupKind(body) === "ReplicationController";
  if (input.autoscaled || (scalable && at(body, ...REPLICAS) === undefined)) {
    // If its only holder stopped sending the field, it would fall back to one pod.
    body = withValue(body, REPLICAS, anew || holds(ownEntry(claimed()), REPLICAS) ? at(live, ...REPLICAS) : undefined);
  }
  if (isConfig(body)) {
    const changes = options.restartConsumers && !sameContent(live, simulateApply(claimed(), body));
    body = withRevision(body, changes ? nextRevision(live.metadata) : revisionOf(live));
  }
  return body;
}

/** Finds a path of one object in another, following list items by their keys. */
function sameItemIn(target: unknown, source: unknown, path: Path): Path {
  const result: (string | number)[] = [];
  for (const [depth, step] of path.entries()) {
    const [from, to] = [at(source, ...path.slice(0, depth)), at(target, ...result)];
    const nameOf = Array.isArray(from) && Array.isArray(to) && itemKey(from, to);
    result.push(nameOf ? to.findIndex((item) => nameOf(item) === nameOf(from[Number(step)])) : step);
  }
  return result;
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
    if (fits && path[0] !== "status" && at(result, ...here) === undefined) result = withValue(result, here, value);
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
