import type { Problem } from "../../resource/errors.js";
import { groupKind } from "../../resource/identity.js";
import { deepEqual, getOwn, isObject, type JsonObject, setOwn } from "../../resource/json.js";
import { isCustom } from "../../resource/kinds.js";
import type { KubeObject, ManagedFields } from "../../resource/object.js";
import { formatPath, withValue } from "../../resource/path.js";
import { SECRET } from "../../resource/secret-marks.js";
import { covers, holdsQuantities, isZero, quantity } from "../covers.js";
import { formatFieldPath, valueAt } from "./field-set.js";
import type { FieldsInput } from "./input.js";
import { allFields, deployToolOf, holdsField, ownEntry, yieldsToManifest } from "./managers.js";
import { keepsDroppedKey, meansTheSame } from "./meaning.js";
import { isEmpty, isOpenPlaceholder, isPlaceholderFor } from "./placeholders.js";
import { splitEntries } from "./take-over.js";
import { differingFields, type Field } from "./walk.js";

/** A field of the manifest whose live value (`other`) differs. */
interface Difference extends Field {
  input: FieldsInput;
  /** Its value in each previous manifest. */
  before: unknown[];
  /** The manifest has had this value since the last apply. */
  unchanged: boolean;
  /** kdeploy still holds it, so nobody has written to it since. */
  own: boolean;
  /** A manager that holds it and that the manifest does not overrule. */
  controller: ManagedFields | undefined;
  /** Whether any such manager has written to the object. */
  operated: boolean;
}

export type Warning = Pick<Problem, "message" | "hint">;

/** What to send in place of the manifest's value, and what the preview should say of that. */
interface Decision {
  send: unknown;
  warning?: Warning;
  note?: string;
}

/** Leaves the live value. A field that nobody else would hold has to be sent, or the apply would remove it. */
const leave = ({ controller, other }: Difference): Decision => ({ send: controller ? undefined : other });

/** A forced patch of the same stack has the last word. */
function patched(field: Difference): Decision | undefined {
  const { input, keys, controller } = field;
  const patch = input.patches?.find(({ manager }) => manager === controller?.manager);
  return patch?.forced && valueAt(patch.manifest, ...keys) !== undefined ? leave(field) : undefined;
}

function placeholder(field: Difference): Decision | undefined {
  const { input, path, value, other, before, own, controller } = field;
  if (other === undefined) return undefined;
  const wasSet = before.some((earlier) => earlier !== undefined && earlier !== SECRET && !deepEqual(earlier, value));
  // A bundle that the manifest itself had is taken away. An address or a volume stays, as when its line is dropped.
  const filled = isOpenPlaceholder(input.manifest, path, value)
    ? !(own && wasSet && path.at(-1) === "caBundle")
    : controller && isPlaceholderFor(controller.manager, input.manifest, path, value) && !(isEmpty(value) && wasSet);
  return filled ? leave(field) : undefined;
}

function grownClaim(field: Difference): Decision | undefined {
  const { input, path, value, other, before, own } = field;
  if (groupKind(input.manifest) !== "PersistentVolumeClaim" || formatPath(path) !== "spec.resources.requests.storage")
    return undefined;
  const size = (amount: unknown) => Number(quantity(amount));
  const lowered = own && before.some((earlier) => size(earlier) >= size(other));
  if (!(size(other) > size(value)) || lowered) return undefined;
  const message = `has been grown to ${other}, and cannot shrink to the manifest's ${value}`;
  return { ...leave(field), warning: { message, hint: `Set spec.resources.requests.storage to ${other}.` } };
}

/** An operator that writes an object back leaves out `false`, `0` and what is empty. */
function omittedZero({ input, path, value, other, unchanged, operated }: Difference): Decision | undefined {
  const omitted = other === undefined && value !== null && isZero(value) && (operated || !isObject(value));
  return omitted && unchanged && isCustom(input.manifest) && path[0] !== "metadata" ? { send: undefined } : undefined;
}

function sameMeaning(field: Difference): Decision | undefined {
  const { input, path, value, other, before, controller } = field;
  if (!controller || other === undefined) return undefined;
  const same = meansTheSame(input.manifest, path, other, value, deployToolOf(controller.manager) !== undefined);
  return same && !before.some((earlier) => keepsDroppedKey(other, value, earlier)) ? leave(field) : undefined;
}

function withAddedKeys(wanted: unknown, live: unknown, before: unknown[]): unknown {
  if (!isObject(wanted) || !isObject(live)) return wanted;
  const merged: JsonObject = { ...wanted };
  for (const key in live) {
    const earlier = before.map((map) => getOwn(map, key));
    if (Object.hasOwn(wanted, key)) setOwn(merged, key, withAddedKeys(wanted[key], live[key], earlier));
    else if (typeof live[key] === "string" && earlier.every((value) => value === undefined))
      setOwn(merged, key, live[key]);
  }
  return merged;
}

/** A selector is replaced whole, so a key that a controller added has to be sent along with the manifest's. */
function addedSelectorKeys({ input, path, value, other, before, own, controller }: Difference): Decision | undefined {
  const known = !input.takesBack && before.some(isObject) && /^selector$/.test(String(path.at(-1)));
  const added = own || (controller && !deployToolOf(controller.manager));
  return known && added && !isZero(value) ? { send: withAddedKeys(value, other, before) } : undefined;
}

/** Nothing tells whether such a value is a placeholder, so the preview names whoever filled it in. */
function emptyValue(field: Difference): Decision | undefined {
  const { input, keys, path, value, other, before, controller } = field;
  const freeForm = isCustom(input.manifest) || ["metadata", "data"].includes(String(path[0]));
  if (!freeForm || !controller || input.force || other === undefined || isObject(value) || !isEmpty(value)) return;
  if (deployToolOf(controller.manager) || !before.every((earlier) => deepEqual(earlier, value))) return undefined;
  const message = `${formatFieldPath(keys)} is empty in the manifest, and keeps the value that ${controller.manager} set`;
  const hint = "Take the field out of the manifest, or empty it with --force-conflicts.";
  return { ...leave(field), warning: { message, hint } };
}

function admitted({ input, keys, path, value, other, own, unchanged }: Difference): Decision | undefined {
  if (!input.keepsAdmitted || !own || !unchanged) return undefined;
  const spelling = covers(
    other,
    value,
    path.some((step) => holdsQuantities(String(step))),
  );
  return { send: other, note: spelling ? undefined : `${formatFieldPath(keys)} stays as admission set it` };
}

/** The first rule that decides wins. Where none does, the manifest's value is sent. */
const RULES = [patched, placeholder, grownClaim, omittedZero, sameMeaning, admitted, addedSelectorKeys, emptyValue];

/** The body without the values that must not be sent over the live ones, and what a preview should say of those. */
export function respectLiveValues(input: FieldsInput, body: KubeObject, live: KubeObject) {
  const result = { body, warnings: [] as Warning[], notes: [] as string[] };
  const fields = differingFields(body, live, allFields(live)).filter(({ value, other }) => !deepEqual(value, other));
  if (fields.length === 0) return result;
  const controllers = splitEntries(live, input).others.filter(
    ({ manager, subresource }) => subresource !== "status" && !yieldsToManifest(manager, live),
  );
  // Backwards, so that leaving out a list item moves none that is still to come.
  for (const field of fields.reverse()) {
    const before = (input.previous ?? []).map((manifest) => valueAt(manifest, ...field.keys));
    const difference: Difference = {
      ...field,
      input,
      before,
      unchanged: before.length > 0 && before.every((earlier) => deepEqual(earlier, field.value)),
      own: holdsField(ownEntry(live), field.keys),
      controller: controllers.find((entry) => holdsField(entry, field.keys)),
      operated: controllers.length > 0,
    };
    let decision: Decision | undefined;
    for (const rule of RULES) decision ??= rule(difference);
    if (!decision) continue;
    result.body = withValue(result.body, field.path, decision.send);
    if (decision.warning) result.warnings.unshift(decision.warning);
    if (decision.note) result.notes.unshift(decision.note);
  }
  return result;
}
