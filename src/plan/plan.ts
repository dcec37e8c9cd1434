import type { Problem, Source } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";
import type { StoredValue } from "../resource/resource.js";

// Everything here is plain JSON with its secrets already masked, and is what `preview -o json` prints.

export type Action = "create" | "update" | "replace" | "delete" | "adopt" | "same";

export interface ObjectName {
  /** `group/kind/namespace/name`. */
  key: string;
  apiVersion: string;
  kind: string;
  /** Empty for a cluster-scoped object. */
  namespace: string;
  name: string;
}

/** One field. No `before`: it is added. No `after`: it is removed. Values may be or hold UNKNOWN and SECRET. */
export interface Change {
  /** List items go by their key: `spec.template.spec.containers[name=web].image`. */
  path: string;
  before?: unknown;
  after?: unknown;
  /** Somebody changed this field in the cluster, and the input did not. */
  drift?: true;
}

/** A field that somebody has changed in the cluster: `before` is what was deployed, and `after` what is live. */
export interface DriftedField extends Omit<Change, "drift"> {
  /** The field manager that wrote it last. Nothing records who removed a field. */
  manager?: string;
}

/** A step is made once, in `engine/preview/steps.ts`, and never changed. */
export type Step = Readonly<StepFields>;

interface StepFields extends ObjectName {
  action: Action;
  source?: Source;
  /** Set if the step is for this rendered file, and not for the cluster. Its key is then `file/` and the path. */
  file?: string;
  /** For update, replace and adopt. */
  changes?: Change[];
  /** As the input has it, or for a delete as it was last applied. Only a create has it where no JSON is asked for. */
  manifest?: KubeObject;
  /** The manifest is as it was last applied: the cluster was changed behind kdeploy's back. */
  drift?: boolean;
  /** Why the server could not check this step. */
  unchecked?: string;
  /** For replace: the fields that cannot be changed in place. */
  immutable?: string[];
  /** For adopt: who had it, such as `kubectl` or `Helm release shop`. */
  adoptedFrom?: string;
  /** The same object under another name in the state: a ConfigMap or Secret whose name holds a hash of its content. */
  renamedFrom?: string;
  /** Blast radius: how many running pods this step restarts. */
  restartsPods?: number;
  /** Blast radius: why those pods all go down together, and not one by one. */
  downtime?: string;
  /** For an object that has left the input: REFs of the objects that still need it, and for which it is kept. */
  usedBy?: string[];
  /** Blast radius: REFs of workloads that use this ConfigMap or Secret and keep running with the old values. */
  staleConsumers?: string[];
  /** Blast radius: REFs of objects outside the stack that are deleted with this one. */
  alsoDeletes?: string[];
  /** Why this step needs --allow-data-loss. */
  dataLoss?: string;
  /** Why this step needs --target: it stops all of a workload's pods, for a change that kubectl would refuse. */
  outage?: string;
  /** The object, or its secret values, could not be read. So even a `same` step may change it. */
  unread?: true;
  notes?: string[];
}

export interface Plan {
  version: 1;
  stack: string;
  /** The stack's own namespace. */
  namespace: string;
  /** The kubeconfig context; absent offline. */
  context?: string;
  steps: Step[];
  /** Objects that leave the stack and stay in the cluster. */
  released: (ObjectName & { reason: string })[];
  /** Stack outputs that will be added, changed or removed; `path` is the output's name. */
  outputs: Change[];
  summary: Record<Action, number> & { unchecked: number; restartsPods: number };
  warnings: Problem[];
}

/** The secret values that a plan was made with. `engine/vouching.ts` says under which key. */
export type Vouched = ({ publicKey: string } | { salt: string }) & {
  /** By key and path. */
  digests: Record<string, Record<string, string>>;
};

/** What a saved plan was made from. */
export interface Basis {
  cluster?: string;
  serial: number;
  lineage: string;
  /** By key: a digest of the manifest and options, without secret values. */
  input: Record<string, string>;
  /** In plans that have no `vouched`. By key: the secret values under the stack's key, if the account could read that. */
  secrets: Record<string, string>;
  vouched?: Vouched;
  /** By key, for the objects that the plan touches and that the account could read. */
  live: Record<string, string>;
  /** The random values that the plan shows. Without the stack's key, its run could not make the same ones. */
  random?: Record<string, StoredValue>;
}
