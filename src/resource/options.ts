import { parseDuration } from "./duration.js";
import { KdeployError, type Source } from "./errors.js";
import { compilePath } from "./jsonpath.js";
import { parseWaitFor } from "./wait-for.js";

/** The per-object options, however they were spelt. */
export interface ResourceOptions extends PulumiOptions {
  /** REFs. */
  dependsOn?: string[];
  skipAwait?: boolean;
  waitFor?: string[];
  /** In the syntax of `waitFor`: the object has failed when one of these holds. */
  failOn?: string[];
  /** A duration such as `90s`. */
  timeout?: string;
  /** A duration for which a changed workload must stay ready. */
  stabilize?: string;
  ignoreChanges?: string[];
  /** Paths whose change replaces the object. Only a program sets this. */
  replaceOnChanges?: string[];
  protect?: boolean;
  retainOnDelete?: boolean;
  /** A destructive step on this object needs no flag. `protect` wins. */
  disposable?: boolean;
  /** True: any change restarts the workloads that use it. False: none does. By default, a change to what they read at start. */
  restartConsumers?: boolean;
  /** For a Job: run when its own manifest changes, which is the default, or whenever the run changes anything. */
  run?: "on-change" | "on-release";
  /** `namespace/name` of the Helm release whose marks it carries. Only a chart's loader sets this. */
  helmRelease?: string;
}

/** The options that only Pulumi's spellings set. */
export interface PulumiOptions {
  /** In place of `timeout`: for an object that exists, and for its deletion. */
  updateTimeout?: string;
  deleteTimeout?: string;
  /** Overrule other field managers, except for an autoscaler. */
  forceConflicts?: boolean;
  /** The field manager under which Pulumi has applied it. */
  formerManager?: string;
  /** A Job that has not completed is replaced. */
  replaceUnready?: boolean;
  /** Refuse to adopt an object that Pulumi has not deployed. */
  createOnly?: boolean;
  /** True: no old pod serves beside the new ones. False: refuse a replacement that keeps no pods. */
  deleteBeforeReplace?: boolean;
  /** The program has written `replicas: null`, which gives up a count that it has set before. */
  defaultReplicas?: boolean;
  /** Paths whose values no diff shows. */
  hideDiffs?: string[];
  /** Give no warning of a deprecation, or of a hook that is left out. */
  quietDeprecations?: boolean;
  quietHooks?: boolean;
}

/** One operation of a JSON Patch. */
export type PatchOperation =
  | { op: "add" | "replace" | "test"; path: string; value: unknown }
  | { op: "move" | "copy"; path: string; from: string }
  | { op: "remove"; path: string };

/** How an override changes the manifests that it matches. */
export interface ManifestPatches {
  /** A map is a JSON merge patch, and a list is a JSON Patch. */
  patch?: Record<string, unknown> | PatchOperation[];
  /** By a JSONPath, the config key whose value goes there. */
  patchFromConfig?: Record<string, string>;
}

/** An entry under `overrides` in kdeploy.yaml. */
export interface Override extends ManifestPatches {
  /** A REF, in which `*` matches anything. */
  match: string;
  options: ResourceOptions;
  /** It is written for this stack alone. */
  ownStack?: boolean;
  source?: Source;
}

export { parseDuration };

function flag(text: string): boolean {
  if (!/^(true|false)$/i.test(text)) throw new KdeployError(`"${text}" is neither "true" nor "false"`);
  return text.toLowerCase() === "true";
}

function parseRun(text: string): NonNullable<ResourceOptions["run"]> {
  if (text === "on-change" || text === "on-release") return text;
  throw new KdeployError(`"${text}" is neither "on-change" nor "on-release"`);
}

/** A deletion reads it from the live object. */
export const PROPAGATION = "pulumi.com/deletionPropagationPolicy";

function checkPropagation(text: string): ResourceOptions {
  if (/^(foreground|background|orphan)$/i.test(text)) return {};
  throw new KdeployError(`"${text}" is none of "foreground", "background" and "orphan"`);
}

function jsonList(text: string): string[] | undefined {
  if (!text.startsWith("[")) return undefined;
  try {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list) && list.every((item) => typeof item === "string")) return list;
  } catch {}
  throw new KdeployError(`${text} is not a JSON list of strings`);
}

const commaList = (text: string) =>
  jsonList(text) ??
  text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);

const retainedIf = (pattern: RegExp) => (text: string) => (pattern.test(text) ? { retainOnDelete: true } : {});

/** Flux takes this as a label too. */
export const FLUX_PRUNE = "kustomize.toolkit.fluxcd.io/prune";

/** In rising precedence: kdeploy's own spelling wins over a synonym. */
export const OPTION_ANNOTATIONS = new Map<string, (text: string) => ResourceOptions>([
  ["pulumi.com/skipAwait", (text) => ({ skipAwait: text === "ready" || flag(text) })],
  ["pulumi.com/waitFor", (text) => ({ waitFor: jsonList(text) ?? [text] })],
  ["pulumi.com/timeoutSeconds", (text) => ({ timeout: `${text}s` })],
  ["pulumi.com/patchForce", (text) => ({ forceConflicts: flag(text) })],
  ["pulumi.com/patchFieldManager", (text) => ({ formerManager: text })],
  ["pulumi.com/replaceUnready", (text) => ({ replaceUnready: flag(text) })],
  [PROPAGATION, checkPropagation],
  // Pulumi writes these two for itself.
  ["pulumi.com/autonamed", () => ({})],
  ["pulumi.com/initialApiVersion", () => ({})],
  ["helm.sh/resource-policy", retainedIf(/^keep$/i)],
  ["argocd.argoproj.io/sync-options", retainedIf(/(^|,)\s*(Prune|Delete)=(false|confirm)\s*(,|$)/)],
  [FLUX_PRUNE, retainedIf(/^disabled$/i)],
  ["kapp.k14s.io/delete-strategy", retainedIf(/^orphan$/)],
  ["cli-utils.sigs.k8s.io/on-remove", retainedIf(/^keep$/)],
  ["client.lifecycle.config.k8s.io/deletion", retainedIf(/^detach$/)],
  ["config.kubernetes.io/depends-on", (text) => ({ dependsOn: commaList(text) })],
  ["kdeploy.dev/skip-await", (text) => ({ skipAwait: flag(text) })],
  ["kdeploy.dev/wait-for", (text) => ({ waitFor: jsonList(text) ?? [text] })],
  ["kdeploy.dev/fail-on", (text) => ({ failOn: jsonList(text) ?? [text] })],
  ["kdeploy.dev/stabilize", (text) => ({ stabilize: text })],
  ["kdeploy.dev/timeout", (text) => ({ timeout: text })],
  ["kdeploy.dev/ignore-changes", (text) => ({ ignoreChanges: commaList(text) })],
  ["kdeploy.dev/protect", (text) => ({ protect: flag(text) })],
  ["kdeploy.dev/retain", (text) => ({ retainOnDelete: flag(text) })],
  ["kdeploy.dev/disposable", (text) => ({ disposable: flag(text) })],
  ["kdeploy.dev/restart-consumers", (text) => ({ restartConsumers: flag(text) })],
  ["kdeploy.dev/run", (text) => ({ run: parseRun(text) })],
]);

/** Throws if an option's text cannot be read, so that it fails before the first write. */
export function checkOptions(options: ResourceOptions): void {
  for (const duration of [options.timeout, options.updateTimeout, options.deleteTimeout, options.stabilize])
    if (duration !== undefined) parseDuration(duration);
  if (options.run !== undefined) parseRun(options.run);
  options.waitFor?.forEach(parseWaitFor);
  options.failOn?.forEach(parseWaitFor);
  options.ignoreChanges?.forEach(compilePath);
  options.replaceOnChanges?.forEach(compilePath);
  options.hideDiffs?.forEach(compilePath);
}

/** The later value wins, but dependencies add up. */
export function mergeOptions(base: ResourceOptions, later: ResourceOptions = {}): ResourceOptions {
  const merged = { ...base, ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined)) };
  if (base.dependsOn && later.dependsOn) merged.dependsOn = [...new Set([...base.dependsOn, ...later.dependsOn])];
  if (later.timeout && !later.updateTimeout) delete merged.updateTimeout;
  return merged;
}

/** The server's warnings about an object that are to be shown. */
export const shownWarnings = ({ quietDeprecations }: ResourceOptions, warnings: string[]): string[] =>
  warnings.filter((text) => !(quietDeprecations && /deprecated/i.test(text)));
