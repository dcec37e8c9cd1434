// What joins a running program to the CLI. The SDK does no I/O: it asks its host.

import type { KdeployError, Problem, Source } from "../resource/errors.js";
import type { GeneratedValue } from "../resource/generated.js";
import type { Path } from "../resource/path.js";
import type { ReleaseSettings } from "../resource/release.js";
import type { DeployedStack, EvaluationContext, Lookups, Resource, StoredValue } from "../resource/resource.js";

export interface Manifests {
  resources: Resource[];
  warnings: Problem[];
  stored?: Record<string, StoredValue>;
  /** Set for a chart. */
  status?: { name: string; namespace?: string; revision: number; chart: string; version: string; appVersion?: string };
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
  /** As Helm's `--set`, `--set-string` and `--set-file` take them. */
  set?: string[];
  setString?: string[];
  setFile?: string[];
  /** With no values, the release keeps those that it has, as under `helm upgrade`. */
  keepsValues?: boolean;
  skipCrds?: boolean;
  /** Its objects go to files, so it makes no release. */
  forFiles?: boolean;
  /** Added to `.Capabilities.APIVersions`. */
  apiVersions?: string[];
  /** In place of the cluster's `.Capabilities.KubeVersion`. */
  kubeVersion?: string;
  /** Set for a `helm.v3.Release`. */
  settings?: ReleaseSettings;
}

/** A ChartSpec whose values files may also be given as their text. */
export type ChartRequest = Omit<ChartSpec, "valuesFiles"> & { valuesFiles: (string | { text: string })[] };

/** Where a kubeconfig's context leads. */
export interface ClusterAddress {
  context: string;
  server: string;
  namespace?: string;
}

export interface Host {
  stack: { name: string; project: string; stack: string; dir: string };
  namespace: string | undefined;
  preview: boolean;
  config: Record<string, { value: unknown; secret: boolean; written?: string; unreadable?: Problem }>;
  lookups: Omit<Lookups, "secrets">;
  /** From now on the text is scrubbed from all that is printed. */
  noteSecret(text: string): void;
  /** How to reach the stack's cluster as its user. Undefined where no cluster is used. */
  connection?: { kubeconfig?: string; kubeconfigText?: string; context?: string; as?: string; asGroup?: string[] };
  /** Undefined where no cluster is used. `resolve` takes a kubeconfig as a path or as text, and dials nothing. */
  cluster?: ClusterAddress & {
    resolve(kubeconfig: string | undefined, context: string | undefined): Promise<ClusterAddress>;
  };
  /** The stack's state. Undefined in `render`. */
  deployed(): Promise<DeployedStack | undefined>;
  /** The user's line that led to this call. */
  caller(): Source;
  /** Places what the user's code threw. */
  explain(error: unknown, fallback?: Source): KdeployError;
  /** Ends the run with this error, whatever the program goes on to do. */
  fail(error: KdeployError): void;
  /** Resolves once all work that the program has started has ended. */
  idle(): Promise<void>;
  print(line: string): void;
  /** A path of the program's, as seen from the working folder. */
  resolvePath(path: string): string;
  readFile(path: string): Promise<string>;
  loadFiles(entries: string[]): Promise<Manifests>;
  parseYaml(text: string, name: string): Promise<Manifests>;
  loadKustomization(dir: string): Promise<Manifests>;
  loadChart(request: ChartRequest): Promise<Manifests>;
}

/** What late values are evaluated against. */
export type World = Omit<EvaluationContext, "secrets" | "readRef">;

/** The part of a run that the evaluation of Outputs needs. */
export interface RunContext {
  host: Host;
  warnings: Problem[];
  /** The secret texts met so far. */
  secrets: Set<string>;
  /** Those of them that a callback has handed to the program as plain text. */
  escaped: Set<string>;
  /** By its computation, each callback that has stopped at load, on a field that the program has not written. */
  stopped: Map<unknown, KdeployError>;
  generated: GeneratedValue[];
  /** What the state is to keep. */
  stored: Record<string, StoredValue>;
}

export function noteSecret(run: RunContext, value: unknown): void {
  if (typeof value === "object" && value !== null) {
    // A callback may give a resource, whose fields are Outputs.
    if (!(Symbol.for("kdeploy.resource") in value || ArrayBuffer.isView(value)))
      for (const item of Object.values(value)) noteSecret(run, item);
  } else if (/^(string|number|bigint)$/.test(typeof value) && !run.secrets.has(String(value))) {
    run.secrets.add(String(value));
    run.host.noteSecret(String(value));
  }
}
