import { getOwn, isObject } from "../resource/json.js";

const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)(?:([KMGTPE])i|([numkMGTPE]))?$/;
const QUANTITY_FIELDS = new Set([
  "resources",
  "limits",
  "hard",
  "capacity",
  "sizeLimit",
  "overhead",
  "divisor",
  "target",
]);

/** A text that is the same for every spelling of an amount. */
export function quantity(value: unknown): string | undefined {
  const [, digits, binary, decimal] = QUANTITY.exec(String(value)) ?? [];
  const scale = binary ? 1024 ** ("KMGTPE".indexOf(binary) + 1) : 1000 ** ("num kMGTPE".indexOf(decimal ?? " ") - 3);
  return digits && (Number(digits) * scale).toPrecision(14);
}

export function isZero(value: unknown): boolean {
  return typeof value === "object" && value !== null ? Object.keys(value).length === 0 : !value;
}

export const holdsQuantities = (field: string) => QUANTITY_FIELDS.has(field);

/** Whether a live value has all that a manifest asks for, allowing for defaults and for the server's spelling. */
export function covers(live: unknown, wanted: unknown, quantities = false): boolean {
  if (live === wanted) return true;
  if (live === undefined || live === null) return isZero(wanted);
  if (Array.isArray(wanted)) {
    return (
      Array.isArray(live) &&
      live.length === wanted.length &&
      wanted.every((item, i) => covers(live[i], item, quantities))
    );
  }
  if (!isObject(wanted)) return quantities && quantity(wanted) !== undefined && quantity(wanted) === quantity(live);
  for (const key in wanted)
    if (!covers(getOwn(live, key), wanted[key], quantities || holdsQuantities(key))) return false;
  return isObject(live);
}
