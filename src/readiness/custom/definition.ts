// What a CRD tells of its objects' status. A definition is one entry of the CRD's `spec.versions`.
import type { JsonObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt, textAt } from "../../resource/path.js";
import { findCondition } from "./conditions.js";
import type { Obstacle, Signal } from "./reading.js";
import { ASIDE, STATE, toneOf, WANTED } from "./words.js";

const CONDITION = /^\.status\.conditions\[\?\(@\.type ?== ?["']([^"']+)["']\)\]\.\w+$/;
/** Fields that may stay empty while all is well, whatever their column is called. */
const REMARK = /(message|reason|error|description)s?$/i;
/** Columns that each object gets a value in, the most telling first. Others, such as `Finished`, may stay empty. */
const PROMISED = ["ready", "phase", "state", "status", "available", "succeeded"];

/** Whether the CRD shows that a controller will write a verdict on each object. */
export const promisesVerdict = (definition?: JsonObject): boolean => promisedColumn(definition) !== undefined;

/** A counter is no promise, since it is left out at zero. */
export const promisedColumn = (definition?: JsonObject) =>
  PROMISED.flatMap((wanted) => verdictColumns(definition).filter(({ name }) => name === wanted)).find(
    ({ field }) => at(schemaOf(definition, field), "type") !== "integer",
  );

/** The promised verdict, while it is absent. A good state stands in for it, but `Synced` may come before `Ready`. */
export function missingVerdict(object: KubeObject, good: Signal[], definition?: JsonObject): Obstacle | undefined {
  const { field, condition } = promisedColumn(definition) ?? {};
  if (!field || good.some(({ source }) => !condition || !findCondition(object, source))) return undefined;
  const value = condition ? findCondition(object, condition) : at(object.status, ...field.split("."));
  if (value !== undefined && value !== "") return undefined;
  return { reason: "NotReady", message: `it has no ${condition ? `${condition} condition` : field} yet` };
}

/** The columns of `kubectl get` that judge the whole object. Each shows a condition, or else a field of the status. */
export function verdictColumns(definition?: JsonObject): { name: string; field: string; condition?: string }[] {
  return objectsAt(definition, "additionalPrinterColumns").flatMap((column) => {
    const [name, jsonPath] = [textAt(column, "name")?.toLowerCase() ?? "", textAt(column, "jsonPath") ?? ""];
    const condition = CONDITION.exec(jsonPath)?.[1];
    const field = condition ? "conditions" : /^\.status\.([\w.]+)$/.exec(jsonPath)?.[1];
    if (!field || !(STATE.test(name) || WANTED.has(name)) || ASIDE.test(field) || REMARK.test(field)) return [];
    if (condition && (toneOf(condition) ?? "good") !== "good") return [];
    // The API server drops a field that the schema lacks, so its column stays empty.
    const isKept = schemaOf(definition, field) ?? at(schemaOf(definition), "x-kubernetes-preserve-unknown-fields");
    return isKept ? [{ name, field, condition }] : [];
  });
}

/** The schema of the status, or of a field in it such as `cluster.state`. */
export function schemaOf(definition?: JsonObject, field?: string): unknown {
  const path = ["status", ...(field?.split(".") ?? [])].flatMap((key) => ["properties", key]);
  return at(definition, "schema", "openAPIV3Schema", ...path);
}
