import { groupKind, groupOf } from "../../resource/identity.js";
import { getOwn, isObject } from "../../resource/json.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at, type Path } from "../../resource/path.js";
import { covers, holdsQuantities, isZero, quantity } from "../covers.js";

/** What the server fills in within lists and maps that are replaced whole, where no field set shows it. */
const NESTED_DEFAULTS = new Map<string, unknown[]>([
  ["apiGroup", ["", "rbac.authorization.k8s.io"]],
  ["apiVersion", ["v1"]],
  ["creationTimestamp", [null]],
  ["divisor", ["0"]],
  ["expirationSeconds", [3600]],
  ["kind", ["PersistentVolumeClaim"]],
  ["protocol", ["TCP"]],
  ["scope", ["*"]],
  ["volumeMode", ["Filesystem"]],
]);

export function isNestedDefault(key: string, value: unknown): boolean {
  return key === "status" || (NESTED_DEFAULTS.get(key)?.includes(value) ?? false);
}

/** In these kinds an added key grants or denies access. */
const ACCESS_RULES = /\.rbac\.authorization\.k8s\.io$|^NetworkPolicy\.networking\.k8s\.io$/;
const SECONDS: Record<string, number> = { ms: 0.001, s: 1, m: 60, h: 3600 };

function seconds(text: unknown): number | undefined {
  if (typeof text !== "string" || !/^(\d+(\.\d+)?(ms|s|m|h))+$/.test(text)) return undefined;
  const parts = [...text.matchAll(/([\d.]+)(ms|s|m|h)/g)];
  return parts.reduce((sum, [, amount, unit = ""]) => sum + Number(amount) * (SECONDS[unit] ?? 0), 0);
}

/** An operator writes `1000m` back as `1`, and `90m` as `1h30m0s`. A bare `1.10` may be a version, and is not `1.1`. */
function respelled(live: unknown, wanted: unknown): boolean {
  if (seconds(wanted) !== undefined && seconds(wanted) === seconds(live)) return true;
  const hasUnit = [live, wanted].some((value) => typeof value === "string" && /[a-z]$/i.test(value));
  const typed = typeof wanted === "number" && typeof live === "string";
  return (hasUnit || typed) && quantity(wanted) !== undefined && quantity(wanted) === quantity(live);
}

/**
 * Whether a value that another manager wrote back still means what a manifest says. `byDeployTool`: that manager
 * wrote a manifest of its own, so a key that only the live value has is a real difference.
 */
export function meansTheSame(object: KubeObject, path: Path, live: unknown, wanted: unknown, byDeployTool = false) {
  const custom = isCustom(object);
  const webhooks = groupOf(object.apiVersion) === "admissionregistration.k8s.io";
  const strict = byDeployTool || ACCESS_RULES.test(groupKind(object));
  const mayBeAdded = (key: string, value: unknown) =>
    !strict || isNestedDefault(key, value) || key.startsWith("kapp.k14s.io/");

  function same(has: unknown, wants: unknown, field: string, quantities: boolean): boolean {
    if (has === undefined || has === null) return isZero(wants);
    if (Array.isArray(wants) && Array.isArray(has)) {
      // Cloud providers and operators add expressions that keep a webhook away from their own namespaces.
      if (webhooks && !strict && field === "matchExpressions")
        return wants.every((item) => has.some((other) => same(other, item, "", false)));
      return has.length === wants.length && wants.every((item, i) => same(has[i], item, "", quantities));
    }
    if (isObject(wants) && isObject(has)) {
      // An empty selector selects everything.
      if (/selector$/i.test(field) && isZero(wants) && !webhooks) return isZero(has);
      return Object.keys({ ...has, ...wants }).every((key) =>
        Object.hasOwn(wants, key)
          ? same(getOwn(has, key), wants[key], key, quantities || holdsQuantities(key))
          : mayBeAdded(key, has[key]),
      );
    }
    if (typeof has === "object" || typeof wants === "object") return false;
    return covers(has, wants, quantities) || (custom && field !== "value" && respelled(has, wants));
  }
  const quantities = path.some((step) => holdsQuantities(String(step)));
  return path[0] === "metadata" ? live === wanted : same(live, wanted, String(path.at(-1)), quantities);
}

/** Whether a live value still has a key that an earlier manifest had and the present one lacks. */
export function keepsDroppedKey(live: unknown, wanted: unknown, earlier: unknown): boolean {
  if (typeof earlier !== "object" || earlier === null || live === undefined) return false;
  const steps = Array.isArray(earlier) ? [...earlier.keys()] : Object.keys(earlier);
  return steps.some((step) =>
    at(wanted, step) === undefined
      ? at(live, step) !== undefined
      : keepsDroppedKey(at(live, step), at(wanted, step), at(earlier, step)),
  );
}
