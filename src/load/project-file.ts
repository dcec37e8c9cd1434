import * as z from "zod/mini";
import { KdeployError, type Problem, problemsOf, type Source } from "../resource/errors.js";
import { nearest, quoteHint, typeName } from "../resource/hints.js";
import { parseRef } from "../resource/identity.js";
import { getOwn, isObject } from "../resource/json.js";
import { compilePath, compileTemplate } from "../resource/jsonpath.js";
import { type Override, parseDuration } from "../resource/options.js";
import { at, formatPath, leavesOf, type Path, textAt } from "../resource/path.js";
import { parseWaitFor } from "../resource/wait-for.js";
import { checkImageName, checkReference } from "./image-reference.js";
import { readDocuments } from "./yaml/documents.js";

/** A list or a map with nothing in it, as when its entries are commented out, is the same as none. */
const entries = <T extends z.ZodMiniType>(schema: T) =>
  z.optional(
    z.pipe(
      z.transform((value): unknown => value ?? undefined),
      z.optional(schema),
    ),
  );

const listOf = <T extends z.ZodMiniType>(item: T) =>
  entries(
    z.pipe(
      z.transform((value): unknown => (typeof value === "string" ? [value] : value)),
      z.array(item),
    ),
  );

/** A map whose unknown keys are errors that know the right ones. */
const fields = <T extends z.core.$ZodLooseShape>(shape: T) =>
  z.strictObject(shape, {
    error: (issue) => (issue.code === "unrecognized_keys" ? Object.keys(shape).join(", ") : undefined),
  });

/** A string that one of kdeploy's own parsers accepts. */
const readBy = (parse: (text: string) => unknown) =>
  z.string().check(({ value, issues }) => {
    try {
      parse(value);
    } catch (error) {
      for (const { message, hint } of problemsOf(error))
        issues.push({ code: "custom", input: value, message, params: { hint } });
    }
  });

const text = z.string().check(z.minLength(1));
const flag = z.optional(z.boolean());
const anyMap = z.record(z.string(), z.unknown());

const chart = fields({
  name: text,
  chart: text,
  version: z.optional(text),
  repo: z.optional(text),
  namespace: z.optional(text),
  values: entries(anyMap),
  valuesFiles: listOf(text),
  valuesFromConfig: entries(z.record(z.string(), text)),
  skipCrds: flag,
  dependsOn: listOf(readBy(parseRef)),
});

const OPERANDS = { add: "value", replace: "value", test: "value", move: "from", copy: "from", remove: "path" };

/** Why this is no operation of a JSON Patch. */
function operationFault(operation: unknown): string | undefined {
  const operand = getOwn(OPERANDS, textAt(operation, "op") ?? "");
  if (typeof operand !== "string") return `needs an op, which is one of ${Object.keys(OPERANDS).join(", ")}`;
  if (getOwn(operation, operand) === undefined) return `needs a ${operand}`;
  const pointer = ["path", operand].find((key) => key !== "value" && !textAt(operation, key)?.startsWith("/"));
  return pointer && `needs a ${pointer} that starts with /, such as /spec/replicas`;
}

const patch = z.pipe(
  z.unknown().check(({ value, issues }) => {
    const fail = (path: Path, message: string, hint?: string) =>
      issues.push({ code: "custom", input: value, path: [...path], message, params: { hint } });
    if (Array.isArray(value)) {
      for (const [index, fault] of value.map(operationFault).entries())
        if (fault) fail([index], `this operation of a JSON Patch ${fault}`);
    } else if (!isObject(value) || "op" in value) {
      fail([], "patch must be a map of fields, which is a merge patch, or a list of operations, which is a JSON Patch");
    } else {
      const isDirective = (step: unknown) =>
        /^\$(patch|retainKeys|setElementOrder|deleteFromPrimitiveList)/.test(String(step));
      const [path] = leavesOf(value).find(([place]) => place.some(isDirective)) ?? [];
      if (path)
        fail(
          path,
          `a merge patch has no ${path.find(isDirective)}`,
          "Remove a key with null, and a list's item with a JSON Patch.",
        );
    }
  }),
  z.transform((value) => value as Override["patch"]),
);

const override = fields({
  match: readBy(parseRef),
  patch: entries(patch),
  patchFromConfig: entries(z.record(z.string(), text)),
  dependsOn: listOf(readBy(parseRef)),
  skipAwait: flag,
  waitFor: listOf(readBy(parseWaitFor)),
  failOn: listOf(readBy(parseWaitFor)),
  timeout: z.optional(readBy(parseDuration)),
  stabilize: z.optional(readBy(parseDuration)),
  ignoreChanges: listOf(readBy(compilePath)),
  protect: flag,
  retainOnDelete: flag,
  disposable: flag,
  restartConsumers: flag,
  run: z.optional(z.enum(["on-change", "on-release"])),
});

/** One context, or a list of waves, each of which is a context or a list of them. */
const contexts = z.union([text, z.array(z.union([text, z.array(text)]))]).check(({ value, issues }) => {
  if (!Array.isArray(value)) return;
  const twice = value.flat().find((name, index, names) => names.indexOf(name) !== index);
  const empty = [value, ...value].some((wave) => Array.isArray(wave) && wave.length === 0);
  const message = twice ? `context lists ${twice} twice` : "context has an empty list";
  if (twice || empty) issues.push({ code: "custom", input: value, message });
});

const images = z.record(z.string(), text).check(({ value, issues }) => {
  for (const [name, reference] of Object.entries(value)) {
    try {
      checkImageName(name);
      checkReference(reference.replaceAll("{stack}", "stack"));
    } catch (error) {
      for (const { message, hint } of problemsOf(error))
        issues.push({ code: "custom", input: value, path: [name], message, params: { hint } });
    }
  }
});

/** What a stack may set for itself. */
const settings = {
  context: z.optional(contexts),
  namespace: z.optional(text),
  ownNamespace: flag,
  needs: listOf(text),
  images: entries(images),
  config: entries(anyMap),
  files: listOf(text),
  kustomize: listOf(text),
  charts: entries(z.array(chart)),
  main: z.optional(text),
  overrides: entries(z.array(override)),
};

export const schema = fields({
  name: z.optional(text),
  projects: listOf(text),
  ...settings,
  outputs: entries(
    z.record(z.string(), fields({ from: readBy(parseRef), path: readBy(compileTemplate), secret: flag })),
  ),
  stacks: entries(z.record(z.string(), z.nullable(fields(settings)))),
});

export type ProjectFile = z.infer<typeof schema>;

export interface ParsedProject {
  settings: ProjectFile;
  warnings: Problem[];
  locate(path: Path): Source;
  /** A scalar as it is written. */
  spelling(path: Path): string | undefined;
}

/** Reads and checks the text of a kdeploy.yaml. Throws all of its errors together. */
export function parseProjectFile(written: string, file: string): ParsedProject {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  // A secret is normally read from the environment, but may be written out.
  const quote = !/\b(secret|value|patch)"?:/.test(written);
  const [document, second] = readDocuments(written, file, { errors, warnings, quotable: () => quote });
  if (second)
    errors.push({
      source: second.locate([], false),
      message: `${file} must be one document`,
      hint: "Remove the --- above.",
    });
  if (errors.length > 0) throw new KdeployError(errors);
  const locate = (path: Path) =>
    document?.locate(path, quote || !(path.includes("config") || path.includes("patch"))) ?? { file };
  const value = document?.value ?? {};
  if (getOwn(value, "apiVersion")) {
    const message = `${file} holds a project's settings, but this is a Kubernetes object`;
    throw new KdeployError({ source: locate([]), message, hint: "Give the manifest another file name." });
  }
  const result = schema.safeParse(value);
  if (result.success) return { settings: result.data, warnings, locate, spelling: (path) => document?.spelling(path) };
  const problems = result.error.issues.flatMap((issue) => explain(issue, value, locate));
  throw new KdeployError(problems.sort((a, b) => (a.source?.line ?? 0) - (b.source?.line ?? 0)));
}

const EXPECTED: Record<string, string> = { string: "a string", boolean: "true or false", array: "a list" };

function explain(issue: z.core.$ZodIssue, root: unknown, locate: (path: Path) => Source): Problem[] {
  const path = issue.path.filter((step) => typeof step !== "symbol");
  const source = locate(path);
  const name = formatPath(path) || "the file";
  if (issue.code === "custom") return [{ source, message: issue.message, hint: issue.params?.hint }];
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => {
      const meant = nearest(key, issue.message.split(", "));
      const hint = meant ? `Did you mean ${meant}?` : `The keys here are ${issue.message}.`;
      return { source: locate([...path, key]), message: `unknown key ${formatPath([...path, key])}`, hint };
    });
  }
  const value = at(root, ...path);
  if (issue.code === "invalid_value") return [{ source, message: `${name} must be ${issue.values.join(" or ")}` }];
  if (issue.code === "invalid_union" && value !== null) {
    const hint = "Write one context, or its waves: [canary, [eu, us]]. Put a number in quotes.";
    return [{ source, message: `${name} must be a name, or a list of names and of lists of names`, hint }];
  }
  if (issue.code !== "invalid_type" || value === undefined || value === null) {
    const parent = at(root, ...path.slice(0, -1));
    // A misspelt key is reported once, as unknown.
    const misspelt = value === undefined && isObject(parent) && nearest(String(path.at(-1)), Object.keys(parent));
    return misspelt ? [] : [{ source, message: `${name} needs a value` }];
  }
  const message = `${name} must be ${EXPECTED[issue.expected] ?? "a map"}, but is ${typeName(value)}`;
  if (path.at(-1) === "timeout" || path.at(-1) === "stabilize")
    return [{ source, message, hint: "Write it with a unit: 90s, 5m or 1h30m." }];
  const quotable = issue.expected === "string" && !Array.isArray(value);
  return [{ source, message, hint: quotable ? quoteHint(source) : undefined }];
}
