// Mistakes that need no schema to be seen. Found here, they also stop `render` and objects that no dry run can check.
import type { Problem } from "../resource/errors.js";
import { quoteHint, TEMPLATE_HINT, typeName } from "../resource/hints.js";
import { groupOf } from "../resource/identity.js";
import { isObject } from "../resource/json.js";
import { isBuiltInGroup } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { at, formatPath, type Path } from "../resource/path.js";
import { podTemplateOf } from "../resource/pods.js";
import type { Resource } from "../resource/resource.js";

const paths = (...patterns: string[]) => patterns.map((pattern) => pattern.split("."));
const METADATA = ["metadata.labels.*", "metadata.annotations.*"];
const CONTAINER = ["name", "image", "command.*", "args.*", "env.*.name", "env.*.value"];
const POD = [
  "spec.nodeSelector.*",
  ...["containers", "initContainers"].flatMap((list) => CONTAINER.map((field) => `spec.${list}.*.${field}`)),
];
const template = (prefix: string) => [...METADATA, ...POD].map((path) => `${prefix}.${path}`);

const OF_ANY_KIND = paths(...METADATA);
const OF_WORKLOADS = paths("spec.selector.matchLabels.*", ...template("spec.template"));
const OF_KIND = new Map([
  ["ConfigMap", paths("data.*", "binaryData.*")],
  ["Secret", paths("data.*", "stringData.*")],
  ["Service", paths("spec.selector.*")],
  ["Pod", paths(...POD)],
  ["CronJob", paths(...template("spec.jobTemplate.spec.template"))],
]);

function stringFields(object: KubeObject): string[][] {
  if (!isBuiltInGroup(groupOf(object.apiVersion))) return OF_ANY_KIND;
  return [...OF_ANY_KIND, ...(OF_KIND.get(object.kind) ?? (podTemplateOf(object) ? OF_WORKLOADS : []))];
}

export const mustBeString = (object: KubeObject, path: Path): boolean =>
  stringFields(object).some(
    (pattern) => pattern.length === path.length && pattern.every((step, depth) => step === "*" || step === path[depth]),
  );

function visit(
  value: unknown,
  pattern: string[],
  path: (string | number)[],
  found: (value: unknown, path: Path) => void,
): void {
  const step = pattern[path.length];
  if (value === undefined || value === null) return;
  if (step === undefined) {
    found(value, path);
    return;
  }
  const keys = step !== "*" ? [step] : Array.isArray(value) ? value.keys() : isObject(value) ? Object.keys(value) : [];
  for (const key of keys) {
    path.push(key);
    visit(at(value, key), pattern, path, found);
    path.pop();
  }
}

const HELM_TEMPLATE = /^[^\n]*\{\{-?\s*(\.Values|\.Release|\.Chart)\.[^\n]*$/;

/** Values that must be strings and are not, and templates that nothing rendered. */
export function findMistakes(resource: Required<Pick<Resource, "manifest" | "locate">>): {
  errors: Problem[];
  warnings: Problem[];
} {
  const { manifest, locate } = resource;
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  const check = (value: unknown, path: Path) => {
    if (typeof value !== "string") {
      const source = locate(path);
      const hint =
        typeof value === "object" ? "Put it in quotes, or write it as a block of text after |." : quoteHint(source);
      errors.push({ source, message: `${formatPath(path)} must be a string, but is ${typeName(value)}`, hint });
    } else if (value.includes("{{")) {
      // Braces are ordinary in scripts, alert rules and configuration, but never in a label or an image.
      const certain = path.at(-2) === "labels" || (path.at(-1) === "image" && typeof path.at(-2) === "number");
      if (!certain && !HELM_TEMPLATE.test(value)) return;
      const message = `${formatPath(path)} holds an unrendered {{ }} template`;
      (certain ? errors : warnings).push({ source: locate(path), message, hint: TEMPLATE_HINT });
    }
  };
  for (const pattern of stringFields(manifest)) visit(manifest, pattern, [], check);
  return { errors, warnings };
}
