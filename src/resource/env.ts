// Server-side apply takes each name once in an `env` list. kubectl takes repeats, and the kubelet lets a later entry
// refer to an earlier one of its name, as in `OPTS: $(OPTS) -Dagent=on`.
import { KdeployError } from "./errors.js";
import { deepEqual, isObject, type JsonObject } from "./json.js";
import { UNKNOWN } from "./object.js";
import { at, textAt } from "./path.js";
import { isMarked } from "./secret-marks.js";

/** `$$` is an escaped dollar sign. */
const REFERENCE = /\$\$|\$\(([^)]*)\)/g;

function withReplaced(item: unknown, name: string, replacement: string): unknown {
  const value = textAt(item, "value");
  const replaced = value?.replace(REFERENCE, (whole, referred) => (referred === name ? replacement : whole));
  return isObject(item) && replaced !== value ? { ...item, value: replaced } : item;
}

/** A value that means the same wherever it is written. */
function literalOf(item: JsonObject): string | undefined {
  const { value = "", valueFrom } = item;
  const isLiteral = !valueFrom && typeof value === "string" && value !== UNKNOWN && !value.includes("$");
  return isLiteral && !isMarked(item, "value") ? value : undefined;
}

/**
 * A list with no repeats that gives the container the same values. Each item has its index in the written list.
 * An earlier entry that is referred to is written into the references or, if it is no literal, stays under another name.
 */
export function withoutRepeats(written: unknown[]): {
  items: { item: unknown; index: number }[];
  overridden: number[];
} {
  const list = [...written];
  const names = list.map((item) => at(item, "name"));
  const overridden: number[] = [];
  const items = [...names.entries()].flatMap(([index, name]) => {
    const [item, next] = [list[index], names.indexOf(name, index + 1)];
    if (typeof name !== "string" || name === UNKNOWN || next < 0 || !isObject(item)) return { item, index };
    const literal = literalOf(item);
    const isOptional = Object.values(at(list[next], "valueFrom") ?? {}).some(
      (source) => at(source, "optional") === true,
    );
    if (isOptional && literal !== "" && !deepEqual(item, list[next])) {
      throw new KdeployError({
        message: `env ${name} falls back on an earlier entry of its name, and server-side apply takes each name once`,
        hint: "Remove one entry, or give the fallback through envFrom, which env overrides.",
      });
    }
    const renamed = `${name}__${index}`;
    const readers = list.slice(index + 1, next + 1);
    const rewritten = readers.map((reader) => withReplaced(reader, name, literal ?? `$(${renamed})`));
    list.splice(index + 1, readers.length, ...rewritten);
    const isRead = rewritten.some((reader, position) => reader !== readers[position]);
    if (!isRead) overridden.push(index);
    return isRead && literal === undefined ? { item: { ...item, name: renamed }, index } : [];
  });
  return { items, overridden };
}
