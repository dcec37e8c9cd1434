// Events become values here rather than in js-yaml's constructor, which cannot be told kubectl's rules for keys,
// merges and unknown tags, and does not bound what aliases expand to.
import { type AliasEvent, EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { deepEqual, isObject, type JsonObject, setOwn } from "../../resource/json.js";
import { resolveKey, resolvePlain, type Scalar } from "../../resource/yaml-scalars.js";
import { MAX_ALIASED_VALUES, MAX_BYTES, MAX_DEPTH } from "../limits.js";
import type { Parsed } from "./events.js";
import { Fault } from "./fault.js";
import { depthFault, ODD_SPACE, spaceFault, templateFault } from "./syntax.js";
import { startOf } from "./tree.js";

export const SWALLOWED = "this value starts with !, so YAML takes it for a tag and drops it";

export interface BuildOptions {
  /** What the file's aliases have expanded to so far. */
  aliased: { values: number; characters: number };
  /** A repeated key is a warning even where its values differ. */
  lastKeyWins: boolean;
  mayHoldSecret(): boolean;
  warn(fault: Fault): void;
}

const TAG_TYPES: Record<string, string[]> = {
  bool: ["boolean"],
  int: ["number", "bigint"],
  float: ["number", "bigint"],
  null: ["object"],
};

/** Each document's value, and the index of its first event. Faults carry offsets in the parsed text. */
export function build({ text, events }: Parsed, options: BuildOptions): { value: unknown; root: number }[] {
  const { aliased } = options;
  const anchors = new Map<string, number>();
  const targets = new Map<AliasEvent, number>();
  let next = 0;
  /** The outermost alias that is being expanded. */
  let expanding: AliasEvent | undefined;
  const warn = (fault: Fault) => expanding || options.warn(fault);

  function node(depth: number): unknown {
    const event = events[next++];
    if (!event || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) return null;
    if (depth > MAX_DEPTH) throw depthFault(startOf(expanding ?? event));
    if (event.type === EVENT_ID.ALIAS) return expand(event, depth);
    if (expanding) {
      if (event.type === EVENT_ID.SCALAR) aliased.characters += event.valueEnd - event.valueStart;
      if (++aliased.values > MAX_ALIASED_VALUES || aliased.characters > MAX_BYTES) {
        const message = `this file's aliases expand to more than ${MAX_ALIASED_VALUES} values or ${MAX_BYTES >> 20} MiB`;
        throw new Fault(startOf(expanding), message, "Look for aliases of aliases, or split the file.");
      }
    } else if (event.anchorStart >= 0) anchors.set(text.slice(event.anchorStart, event.anchorEnd), next - 1);
    if (event.type === EVENT_ID.SCALAR) return scalar(event);
    if (event.type === EVENT_ID.MAPPING) return mapping(depth);
    const list: unknown[] = [];
    while (events[next]?.type !== EVENT_ID.POP) list.push(node(depth + 1));
    next++;
    return list;
  }

  /** Builds the anchor's value anew, so that changing one use of it never changes another. */
  function expand(alias: AliasEvent, depth: number): unknown {
    const target = targets.get(alias) ?? anchors.get(text.slice(alias.anchorStart, alias.anchorEnd));
    if (target === undefined) {
      const hint = "Quote a value that starts with *. An anchor must come first, in the same document.";
      throw new Fault(startOf(alias), "this alias has no anchor", hint);
    }
    targets.set(alias, target);
    const [resume, outer] = [next, expanding];
    [next, expanding] = [target, outer ?? alias];
    const value = node(depth);
    [next, expanding] = [resume, outer];
    return value;
  }

  function scalar(event: ScalarEvent): Scalar {
    const written = getScalarValue(text, event);
    const value = event.tagStart >= 0 ? tagged(event, written) : isPlain(event) ? resolvePlain(written) : written;
    if (typeof value === "number" && !Number.isFinite(value))
      throw new Fault(startOf(event), "JSON has no infinity and no NaN", "Put the value in quotes.");
    return value;
  }

  function tagged(event: ScalarEvent, written: string): Scalar {
    const tag = text.slice(event.tagStart, event.tagEnd);
    const name = /^(?:!!|!<tag:yaml\.org,2002:)(str|binary|timestamp|bool|int|float|null)>?$/.exec(tag)?.[1];
    const hint = "If the ! is part of the value, quote the value.";
    // `password: !s3cret` is a tag with an empty value, and `!my secret` is the value `secret`.
    const swallows = !name && event.style === SCALAR_STYLE.PLAIN && (written === "" || options.mayHoldSecret());
    if (swallows) throw new Fault(event.tagStart, SWALLOWED, hint);
    if (!name && tag !== "!") warn(new Fault(event.tagStart, "this YAML tag is dropped", hint));
    const types = name && TAG_TYPES[name];
    if (!types && name !== "binary") return written;
    if (types) {
      const value = resolvePlain(written);
      if (types.includes(typeof value)) return name === "float" ? Number(value) : value;
    } else if (/^[\w+/\n]*[=\n]*$/.test(written)) return Buffer.from(written, "base64").toString();
    throw new Fault(event.tagStart, `this value is not a valid !!${name}`, "Remove the tag, or fix the value.");
  }

  function mapping(depth: number): JsonObject {
    const map: JsonObject = {};
    /** Keys that a merge set, and that may be set again. */
    let merged: Set<string> | undefined;
    for (let event = events[next]; event && event.type !== EVENT_ID.POP; event = events[next]) {
      const offset = startOf(event);
      const written = node(depth + 1);
      const plain = event.type === EVENT_ID.SCALAR && isPlain(event);
      if (plain && written === "<<") {
        merged ??= new Set();
        // As in kubectl, a merge also replaces the keys above it.
        for (const source of [node(depth + 1)].flat().reverse()) {
          if (!isObject(source)) throw new Fault(offset, "<< takes a map or a list of maps", "Write <<: *anchor.");
          for (const key of Object.keys(source)) {
            setOwn(map, key, source[key]);
            merged.add(key);
          }
        }
        continue;
      }
      const key = typeof written === "string" ? written : otherKey(written, offset, event);
      if (key.charCodeAt(0) >= 0xa0 && plain && ODD_SPACE.test(key.charAt(0))) throw spaceFault(offset);
      const value = node(depth + 1);
      if (Object.hasOwn(map, key) && !merged?.has(key)) {
        const fault = new Fault(
          offset,
          `the key ${JSON.stringify(key)} is set twice`,
          "Remove one, or put --- between two objects.",
        );
        if (!options.lastKeyWins && !deepEqual(map[key], value)) throw fault;
        warn(fault);
      }
      merged?.delete(key);
      setOwn(map, key, value);
    }
    next++;
    return map;
  }

  function otherKey(value: unknown, offset: number, event: Event): string {
    if (isObject(value) && text.startsWith("{{", offset - 1)) throw templateFault(offset - 1);
    if (typeof value === "object")
      throw new Fault(Math.max(0, offset), "a key must be a string", "Put the key in quotes.");
    if (event.type !== EVENT_ID.SCALAR) return String(value);
    const written = getScalarValue(text, event);
    const key = resolveKey(written) ?? written;
    if (key !== written)
      warn(
        new Fault(offset, `the key ${written} is read as "${key}", as by kubectl`, `To keep it, write "${written}".`),
      );
    return key;
  }

  const documents = [];
  while (next < events.length) {
    anchors.clear();
    const root = ++next;
    documents.push({ root, value: node(0) });
    next++;
  }
  return documents;
}

function isPlain(event: ScalarEvent): boolean {
  return event.style === SCALAR_STYLE.PLAIN && event.tagStart < 0;
}
