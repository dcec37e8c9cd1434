// The fields that say which object a manifest is. They must be known at load, and cannot be hidden.
import { KdeployError } from "../../resource/errors.js";
import { isObject, type JsonObject } from "../../resource/json.js";
import { UNKNOWN } from "../../resource/object.js";
import { at, formatPath, type Path } from "../../resource/path.js";
import { isContainer } from "../output/data.js";
import { covers, isPrefix } from "../output/value.js";
import { secretName } from "./secret-scan.js";

export const NAME: Path = ["metadata", "name"];
export const NAMESPACE: Path = ["metadata", "namespace"];
const IDENTITY: Path[] = [["apiVersion"], ["kind"], ["metadata"], NAME, NAMESPACE, ["metadata", "generateName"]];

export const isIdentity = (path: Path) => IDENTITY.some((one) => one.length === path.length && isPrefix(one, path));

/** A resource's arguments, with the apiVersion, kind and metadata that they may leave out. */
export function manifestOf(args: unknown, type: { apiVersion: string; kind: string }): JsonObject {
  if (args === UNKNOWN) return { metadata: UNKNOWN };
  if (!isContainer(args) || !isObject(args)) throw new KdeployError("a resource's second argument must be an object");
  const { apiVersion, kind, metadata, ...rest } = args;
  return { apiVersion: apiVersion ?? type.apiVersion, kind: kind ?? type.kind, metadata: metadata ?? {}, ...rest };
}

export function checkIdentity(manifest: JsonObject, secrets: readonly Path[]): void {
  for (const path of IDENTITY) {
    const value = at(manifest, ...path);
    if (value === UNKNOWN) {
      throw new KdeployError({
        message: `${formatPath(path)} depends on a value that only the cluster can give`,
        hint: "An object's apiVersion, kind, name and namespace must follow from the program's inputs.",
      });
    }
    if (value === undefined) continue;
    if (covers(secrets, path)) throw secretName(formatPath(path));
    const isMap = path.at(-1) === "metadata";
    if (isMap ? !isObject(value) : typeof value !== "string" && value !== null) {
      throw new KdeployError(`${formatPath(path)} must be ${isMap ? "an object" : "a string"}`);
    }
  }
}
