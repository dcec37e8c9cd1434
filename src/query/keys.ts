// When two keys are the same, and which comes first.

/** What can be sorted. A missing value comes last, in either direction. */
export type SortKey = string | number | bigint | boolean | Date | null | undefined;

const identities = new WeakMap<object, number>();
let identified = 0;

export function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

function spell(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(spell)}]`;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (isPlain(value)) {
    const names = Object.keys(value).filter((name) => value[name] !== undefined);
    return `{${names.sort().map((name) => `${spell(name)}:${spell(value[name])}`)}}`;
  }
  if (Object(value) !== value) return String(value);
  if (!identities.has(value as object)) identities.set(value as object, ++identified);
  return `#${identities.get(value as object)}`;
}

/** A Map key that is the same for equal lists, plain objects and dates, so that `[namespace, name]` can be a key. */
export function fingerprint(key: unknown): unknown {
  return typeof key === "object" || typeof key === "string" ? spell(key) : key;
}

export const isMissing = (key: unknown): key is null | undefined => key === undefined || key === null;

export function compare(a: SortKey, b: SortKey, direction: 1 | -1): number {
  if (isMissing(a) || isMissing(b)) return Number(isMissing(a)) - Number(isMissing(b));
  return direction * (Number(a > b) - Number(a < b));
}
