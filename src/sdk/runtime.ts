// What joins a running program to the CLI. The SDK does no I/O: it asks its host.

import { KdeployError, type Problem, type Source } from "../resource/errors.js";
import type { Path } from "../resource/path.js";
import type { Lookups, Resource } from "../resource/resource.js";
import type { Declared } from "./kubernetes/declared.js";
import type { Lazy } from "./output/value.js";

export interface Manifests {
  resources: Resource[];
  warnings: Problem[];
}

export interface ChartSpec {
  /** The release's name. */
  name: string;
  /** A folder, an archive, an `oci://` or `https://` address, `repo/chart`, or a name in `repo`. */
  chart: string;
  version?: string;
  repo?: string;
  namespace?: string;
  /** They win over `valuesFiles`. */
  values?: Record<string, unknown>;
  /** The paths in `values` that are secret. */
  secretValues?: Path[];
  valuesFiles?: string[];
  skipCrds?: boolean;
}

export interface Host {
  stack: { name: string; project: string; stack: string };
  namespace: string | undefined;
  preview: boolean;
  config: Record<string, { value: unknown; secret: boolean; written?: string }>;
  lookups: Lookups;
  /** The user's line that led to this call. */
  caller(): Source;
  /** Places what the user's code threw. */
  explain(error: unknown, fallback?: Source): KdeployError;
  print(line: string): void;
  loadFiles(entries: string[]): Promise<Manifests>;
  parseYaml(text: string, name: string): Promise<Manifests>;
  loadKustomization(dir: string): Promise<Manifests>;
  loadChart(request: ChartSpec): Promise<Manifests>;
}

/** One run of one program. */
export interface Run {
  host: Host;
  /** Set once the program's body has ended and its Outputs are being evaluated. */
  sealed: boolean;
  objects: Declared[];
  /** Each adds the objects of a group. */
  groups: Lazy[];
  /** Every `.apply()` of the program's body. */
  callbacks: Lazy[];
  warnings: Problem[];
  /** The config keys that it asked for, set or not. */
  configRead: Set<string>;
  /** The secret texts met so far. */
  secrets: Set<string>;
}

// Registered, because an installed package may bring its own copy of the SDK.
const CURRENT = Symbol.for("kdeploy.run");
const holder = globalThis as { [CURRENT]?: Run };

export function startRun(host: Host): Run {
  holder[CURRENT] = {
    host,
    sealed: false,
    objects: [],
    groups: [],
    callbacks: [],
    warnings: [],
    configRead: new Set(),
    secrets: new Set(),
  };
  return holder[CURRENT];
}

export const activeRun = (): Run | undefined => holder[CURRENT];

/** `action` completes "cannot …". */
export function currentRun(action: string): Run {
  const run = activeRun();
  if (run) return run;
  throw new KdeployError({
    message: `cannot ${action} here: no stack is being deployed`,
    hint: "Run this file with kdeploy up, preview or render. A query only reads.",
  });
}

export function noteSecret(run: Run, value: unknown): void {
  run.host.lookups.secrets.add(value);
  const visit = (item: unknown): void => {
    if (Array.isArray(item) || item?.constructor === Object) Object.values(item as object).forEach(visit);
    else if (typeof item === "string" || typeof item === "number") run.secrets.add(String(item));
  };
  visit(value);
}
