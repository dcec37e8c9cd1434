import type { JsonObject } from "../../../resource/json.js";
import type { KubeObject } from "../../../resource/object.js";
import { at, objectsAt, textAt } from "../../../resource/path.js";
import type { Condition } from "../../status.js";
import { isStale, latestConditions, obstacleOf, summaryOf } from "../conditions.js";
import { type OperatorRule, READY, type Reading, STALE, UNREPORTED, waitsFor } from "../reading.js";

const REQUIRED = ["Accepted", "Programmed", "ResolvedRefs"];

const requiredIn = (report: unknown): Condition[] =>
  latestConditions(report).filter(({ type }) => REQUIRED.includes(type));

const isOutdated = (object: KubeObject, report: unknown): boolean =>
  requiredIn(report).some((condition) => isStale(object, condition));

/** A route's or a policy's status has an entry for each parent. */
export const parentReports = ({ status }: KubeObject): JsonObject[] => [
  ...objectsAt(status, "parents"),
  ...objectsAt(status, "ancestors"),
];

/** A Gateway or a GatewayClass, with its listeners. */
export const readGatewayApi: OperatorRule = (object) => {
  if (requiredIn(object.status).length === 0) return undefined;
  if (isOutdated(object, object.status)) return STALE;
  const listeners = objectsAt(object, "status", "listeners").filter((listener) => !isOutdated(object, listener));
  const readings = [unmetIn(object.status, ""), ...listeners.map((each) => unmetIn(each, `listener ${each.name}: `))];
  return readings.find(Boolean) ?? READY;
};

export const readParents: OperatorRule = (object) => {
  const all = parentReports(object).filter((report) => refOf(report) ?? requiredIn(report).length > 0);
  if (all.length === 0 || summaryOf(object)) return undefined;
  // Controllers leave behind the entry of a parent that the spec no longer names.
  const reports = all.filter((report) => !isOutdated(object, report) || isNamed(object, refOf(report)));
  if (reports.length === 0) return UNREPORTED;
  const current = reports.filter((report) => !isOutdated(object, report));
  if (current.length === 0) return STALE;
  for (const report of current) {
    const name = textAt(refOf(report), "name");
    const prefix = name ? `parent ${name}: ` : "";
    if (latestConditions(report).length === 0) {
      return waitsFor({ reason: "NotAccepted", message: `${prefix}it has no Accepted condition yet` });
    }
    const unmet = unmetIn(report, prefix);
    if (unmet) return unmet;
  }
  // The controller of another parent may be slower, or gone.
  const behind = current.length < reports.length;
  return behind ? { state: "silent", note: "one of its parents has not reported on this generation" } : READY;
};

const refOf = (report: JsonObject): unknown => report.parentRef ?? report.ancestorRef;

function isNamed(object: KubeObject, ref: unknown): boolean {
  const wanted = objectsAt(object, "spec", "parentRefs");
  const identify = (each: unknown) =>
    [at(each, "namespace") ?? object.metadata.namespace, at(each, "name"), at(each, "sectionName")].join("/");
  // A policy names its targets and not their ancestors.
  return wanted.length === 0 || wanted.some((each) => identify(each) === identify(ref));
}

function unmetIn(report: unknown, prefix: string): Reading | undefined {
  const unmet = requiredIn(report).find(({ status }) => status !== "True");
  const obstacle = unmet && obstacleOf(unmet);
  return obstacle && waitsFor({ ...obstacle, message: prefix + obstacle.message });
}
