import type { Problem, Source } from "../resource/errors.js";
import { nearest, quoteHint, TEMPLATE_HINT, typeName } from "../resource/hints.js";
import { refOf } from "../resource/identity.js";
import { isObject, type JsonObject } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { at, formatPath, mapAt, type Path, textAt, withValue } from "../resource/path.js";
import { markSecret } from "../resource/secret-marks.js";
import type { Loaded } from "./input.js";
import { findMistakes } from "./mistakes.js";
import { isHarmless, mayHoldSecret } from "./secrecy.js";
import { needsDecrypting } from "./sops/ciphertext.js";
import type { YamlDocument } from "./yaml/documents.js";

type Locate = (path: Path) => Source;

export interface Collected extends Loaded {
  errors: Problem[];
}

/** Adds a document's object, or each object of a list, or else the reasons why it is none. `encrypted`: its secret values. */
export function collectObjects(document: YamlDocument, into: Collected, encrypted: Path[] = []): void {
  const collect = (value: unknown, prefix: Path) => {
    const locate = locator(document, prefix);
    if (isList(value)) {
      // The API server leaves these two out of a typed list's items.
      const implied = value.kind === "List" ? {} : { apiVersion: value.apiVersion, kind: value.kind.slice(0, -4) };
      // Helm reads its annotations from the whole document.
      const helm = Object.entries(mapAt(value, "metadata", "annotations")).filter(([name]) =>
        name.startsWith("helm.sh/"),
      );
      for (const [index, item] of (value.items ?? []).entries()) {
        const typed = isObject(item) && !item.kind ? { ...implied, ...item } : item;
        const annotate = (object: unknown, [name, text]: [string, unknown]) =>
          withValue(object, ["metadata", "annotations", name], text);
        collect(isObject(typed) ? helm.reduce(annotate, typed) : typed, [...prefix, "items", index]);
      }
      return;
    }
    const fault = headerFault(value, locate);
    if (fault) {
      into.errors.push(fault);
      return;
    }
    const manifest = value as KubeObject;
    const { file, line } = document.locate(prefix, false);
    const secrets = encrypted
      .filter((path) => prefix.every((step, index) => path[index] === step))
      .map((path) => path.slice(prefix.length));
    const resource = { manifest: markSecret(manifest, secrets), source: { file, line }, locate };
    const { errors, warnings } = findMistakes(resource);
    const { name, generateName = "", namespace } = manifest.metadata;
    const named = (problem: Problem) => ({
      ...problem,
      object: refOf({ kind: manifest.kind, namespace, name: name ?? generateName }),
    });
    into.errors.push(...errors.map(named));
    into.warnings.push(...warnings.map(named));
    into.resources.push(resource);
  };
  collect(document.value, []);
}

function locator({ text, locate }: YamlDocument, prefix: Path): Locate {
  return (path) => {
    const { excerpt, ...place } = locate([...prefix, ...path], true);
    return excerpt !== undefined && (isHarmless(path, excerpt) || !mayHoldSecret(text)) ? { ...place, excerpt } : place;
  };
}

function isList(value: unknown): value is { apiVersion: unknown; kind: string; items?: unknown[] | null } {
  const kind = textAt(value, "kind");
  const items = at(value, "items");
  return Boolean(kind?.endsWith("List")) && (Array.isArray(items) || items === null || (kind === "List" && !items));
}

function headerFault(value: unknown, locate: Locate): Problem | undefined {
  if (!isObject(value)) {
    const hint = Array.isArray(value)
      ? "Put --- between objects, or make them the items of a kind: List."
      : "An object is a map with apiVersion, kind and metadata.";
    return { source: locate([]), message: `this is ${typeName(value)}, not a Kubernetes object`, hint };
  }
  if (textAt(value, "apiVersion")?.startsWith("kustomize.config.k8s.io/"))
    return {
      source: locate(["kind"]),
      message: "this is a kustomization, not an object",
      hint: "Pass its folder to -k.",
    };
  if (needsDecrypting(value))
    return {
      source: locate(["sops"]),
      message: "this file is encrypted with SOPS",
      hint: "kdeploy decrypts it as a file of the input, but not as a chart's template or as text in a program.",
    };
  const { metadata } = value;
  const fault = textFault(value, ["apiVersion"], locate) ?? textFault(value, ["kind"], locate);
  if (fault) return fault;
  if (!isObject(metadata)) return missing(value, ["metadata"], locate);
  const name = !metadata.name && metadata.generateName ? "generateName" : "name";
  return (
    textFault(metadata, ["metadata", name], locate) ??
    ((metadata.namespace ?? "") === "" ? undefined : textFault(metadata, ["metadata", "namespace"], locate))
  );
}

function textFault(parent: JsonObject, path: Path, locate: Locate): Problem | undefined {
  const value = parent[String(path.at(-1))] ?? "";
  if (value === "") return missing(parent, path, locate);
  if (typeof value === "string" && !value.includes("{{")) return undefined;
  const source = locate(path);
  return typeof value === "string"
    ? { source, message: `${formatPath(path)} holds an unrendered {{ }} template`, hint: TEMPLATE_HINT }
    : { source, message: `${formatPath(path)} must be a string, but is ${typeName(value)}`, hint: quoteHint(source) };
}

function missing(parent: JsonObject, path: Path, locate: Locate): Problem {
  const key = String(path.at(-1));
  const message = `this object has no ${formatPath(path)}`;
  const written = nearest(key, Object.keys(parent));
  if (written && written !== key)
    return { source: locate([...path.slice(0, -1), written]), message, hint: `Did you mean ${key}, not ${written}?` };
  if (path.length === 1 && !["apiVersion", "kind", "metadata"].some((field) => field in parent)) {
    const hint = "Keep other YAML and JSON files out of the input, or name the manifests with a glob.";
    return { source: locate([]), message: "this is not a Kubernetes object: it has no apiVersion and no kind", hint };
  }
  const hint =
    key === "metadata" ? "Add metadata:, and name: indented under it." : `Add ${key}:, or check its indentation.`;
  return { source: locate(path), message, hint };
}
