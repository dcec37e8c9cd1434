import { isObject } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import { hasUnknown, type KubeObject } from "../../resource/object.js";
import { at, objectsAt, textsAt } from "../../resource/path.js";

/** Proxies refuse URLs above 8 KiB, and escaping makes a selector longer. */
const MAX_LENGTH = 4000;

/** The labels that all of a workload's pods have, sorted by key. */
function labelsOf(workload: KubeObject): [string, string][] {
  if (workload.kind === "Job" && at(workload, "spec", "manualSelector") !== true) {
    return [["job-name", workload.metadata.name]];
  }
  const labels =
    workload.kind === "ReplicationController"
      ? at(workload, "spec", "selector")
      : at(workload, "spec", "selector", "matchLabels");
  const entries = Object.entries(isObject(labels) ? labels : {});
  return entries.map(([key, value]): [string, string] => [key, String(value)]).sort(([a], [b]) => (a < b ? -1 : 1));
}

function expressionsOf(workload: KubeObject): string {
  return objectsAt(workload, "spec", "selector", "matchExpressions")
    .map((expression) => {
      const { key, operator } = expression;
      if (operator === "Exists" || operator === "DoesNotExist") return `${operator === "Exists" ? "" : "!"}${key}`;
      return `${key} ${String(operator).toLowerCase()} (${textsAt(expression, "values")})`;
    })
    .join(",");
}

const shapeOf = (workload: KubeObject) => `${workload.metadata.namespace} ${labelsOf(workload).map(([key]) => key)}`;
const slotOf = (workload: KubeObject) => `${workload.metadata.namespace} ${labelsOf(workload).join(" ")}`;
const LABEL_VALUE = /^[\w.-]{1,63}$/;

/** Gives each workload a label selector for its pods, shared with as many other expected workloads as fit. */
export class PodSelectors {
  readonly #expected = new Map<string, KubeObject[]>();
  readonly #chosen = new Map<string, string>();

  /** `expected`: the workloads that will probably be asked about. Their manifests need not be valid. */
  constructor(expected: KubeObject[]) {
    for (const workload of expected.toReversed()) this.expect(workload);
  }

  expect(workload: KubeObject): void {
    const labels = labelsOf(workload);
    if (hasUnknown(labels) || !labels.every(([, value]) => LABEL_VALUE.test(value))) return;
    getOrCreate(this.#expected, shapeOf(workload), () => []).push(workload);
  }

  selectorFor(workload: KubeObject): string {
    const labels = labelsOf(workload);
    if (labels.length === 0) return expressionsOf(workload);
    const chosen = this.#chosen.get(slotOf(workload));
    if (chosen) return chosen;

    const values = new Map(labels.map(([key]) => [key, new Set<string>()]));
    const slots: string[] = [];
    const others = this.#expected.get(shapeOf(workload)) ?? [];
    let length = 0;
    for (let next: KubeObject | undefined = workload; next; next = length < MAX_LENGTH ? others.pop() : undefined) {
      if (this.#chosen.has(slotOf(next))) continue;
      slots.push(slotOf(next));
      for (const [key, value] of labelsOf(next)) {
        if (!values.get(key)?.has(value)) length += value.length + 3;
        values.get(key)?.add(value);
      }
    }
    const selector = [...values].map(([key, set]) => `${key} in (${[...set]})`).join(",");
    for (const slot of slots) this.#chosen.set(slot, selector);
    return selector;
  }
}
