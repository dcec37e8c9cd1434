import { annotatedOptions } from "../resource/annotations.js";
import { deepEqual } from "../resource/json.js";
import type { PulumiOptions, ResourceOptions } from "../resource/options.js";
import type { ResolvedResource } from "../resource/resource.js";

/** An undefined value removes the annotation. */
export type Annotations = Record<string, string | undefined>;

const NAMES: Record<
  Exclude<keyof ResourceOptions, keyof PulumiOptions | "dependsOn" | "replaceOnChanges" | "helmRelease">,
  string
> = {
  skipAwait: "kdeploy.dev/skip-await",
  waitFor: "kdeploy.dev/wait-for",
  failOn: "kdeploy.dev/fail-on",
  stabilize: "kdeploy.dev/stabilize",
  run: "kdeploy.dev/run",
  timeout: "kdeploy.dev/timeout",
  ignoreChanges: "kdeploy.dev/ignore-changes",
  protect: "kdeploy.dev/protect",
  retainOnDelete: "kdeploy.dev/retain",
  disposable: "kdeploy.dev/disposable",
  restartConsumers: "kdeploy.dev/restart-consumers",
};

/** Separated by commas where that reads back the same, and otherwise JSON. */
export function listText(items: string[]): string {
  return items.some((item) => /,|^[[\s]|\s$/.test(item)) ? JSON.stringify(items) : items.join(",");
}

function textOf(option: keyof typeof NAMES, value: string | boolean | string[]): string {
  if (!Array.isArray(value)) return String(value);
  return (option === "waitFor" || option === "failOn") && value.length !== 1 ? JSON.stringify(value) : listText(value);
}

/** The options that were set in code or under `overrides`, as the annotations that mean the same. */
export function optionAnnotations(object: Pick<ResolvedResource, "manifest" | "source" | "options">): Annotations {
  const annotated = annotatedOptions(object);
  const annotations: Annotations = {};
  for (const option of Object.keys(NAMES) as (keyof typeof NAMES)[]) {
    const value = object.options[option];
    const byDefault = option === "restartConsumers" ? undefined : false;
    if (value === undefined || deepEqual(value, annotated[option] ?? byDefault)) continue;
    annotations[NAMES[option]] = textOf(option, value);
  }
  return annotations;
}
