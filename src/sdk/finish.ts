// The last step for a value that leaves the program, as a manifest or as a stack output.
import { KdeployError } from "../resource/errors.js";
import { type JsonObject, setOwn } from "../resource/json.js";
import { UNKNOWN } from "../resource/object.js";
import { formatPath, type Path } from "../resource/path.js";
import { copy, isContainer, isResource, put } from "./output/data.js";
import { covers, type Need, type Value } from "./output/value.js";
import type { World } from "./runtime.js";

/**
 * Gives plain JSON and the path of each secret in it. A field that the cluster has not set is unknown if it
 * `mayStillCome`, and otherwise an error.
 */
export function finish(
  value: Value,
  mayStillCome: boolean,
  { skipFunctions = false, skipNulls = false } = {},
): { data: unknown; secrets: Path[] } {
  if (value.unfilled.length > 0 && !mayStillCome) {
    throw new KdeployError(
      value.unfilled.map(({ path, message, hint }) => ({
        message: path.length > 0 ? `${formatPath(path)}: ${message}` : message,
        hint,
      })),
    );
  }
  const inFile = value.unfilled.find(({ from }) => from?.resource?.renderTo);
  if (inFile) {
    throw new KdeployError({
      message: `${formatPath(inFile.path) || "a value"} comes from what a cluster would fill in on ${inFile.from?.object}, which is only rendered to a file`,
      hint: "Read what the program has written, such as its name, or give it a Provider that deploys.",
    });
  }
  const root = value.unfilled.reduce((data, { path }) => put(copy(data), path, UNKNOWN), value.data);
  const secrets: Path[] = [];
  // They differ once an undefined item has been dropped from a list.
  const from: (string | number)[] = [];
  const to: (string | number)[] = [];

  function child(item: unknown, written: string | number, kept: string | number): unknown {
    from.push(written);
    to.push(kept);
    const result = convert(item);
    from.pop();
    to.pop();
    return result;
  }

  function convert(item: unknown): unknown {
    if (item === undefined || (skipNulls && item === null) || (skipFunctions && typeof item === "function"))
      return undefined;
    if (Array.isArray(item)) {
      const list: unknown[] = [];
      for (const [index, entry] of item.entries()) {
        const converted = child(entry, index, list.length);
        if (converted !== undefined) list.push(converted);
      }
      return list;
    }
    if (isContainer(item)) {
      const object: JsonObject = {};
      for (const key of Object.keys(item)) {
        const converted = child(item[key], key, key);
        if (converted !== undefined) setOwn(object, key, converted);
      }
      return object;
    }
    if (covers(value.secrets, from)) secrets.push([...to]);
    return scalar(item, from);
  }

  return { data: convert(root), secrets };
}

function scalar(item: unknown, path: Path): unknown {
  const type = typeof item;
  if (item === null || type === "string" || type === "boolean" || type === "bigint" || Number.isFinite(item))
    return item;
  if (item instanceof Date || item instanceof URL) return item.toJSON();
  const [what, hint] = isResource(item)
    ? ["a resource", "Pass one of its fields, such as .metadata.name."]
    : item instanceof Uint8Array
      ? ["a Buffer", 'Write .toString() or .toString("base64").']
      : [type === "number" ? String(item) : `a ${type === "object" ? item?.constructor.name : type}`];
  throw new KdeployError({ message: `${formatPath(path) || "the value"} is ${what}, which JSON cannot hold`, hint });
}

/** Makes edges of what an evaluation turned out to need. */
export async function readNeeds(world: World, needs: readonly Need[]): Promise<void> {
  await Promise.all(
    needs.flatMap(({ on, kind }) => ("members" in on ? on.members : [on]).map((one) => world.read(one, kind))),
  );
}
