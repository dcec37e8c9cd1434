import type { Source } from "./errors.js";
import type { Guess } from "./guess.js";
import type { Identity } from "./identity.js";
import type { SetImages } from "./images.js";
import type { KubeObject } from "./object.js";
import type { ResourceOptions } from "./options.js";
import type { Path } from "./path.js";
import type { ReleasePart } from "./release.js";
import type { Secrets } from "./secrets.js";

/** `exists`: wait until the other object is applied. `ready`: until it also runs. */
export type EdgeKind = "exists" | "ready";

/** Objects that others wait for together, such as a component's. An edge to a group is one edge, whatever its size. */
export interface AwaitedGroup {
  name: string;
  members: Resource[];
}

/** A group's key in the graph and in the state. No object's key starts like it. */
export const groupKey = (name: string) => `#${name}`;
export const isGroupKey = (key: string) => key.startsWith("#");
export const groupName = (key: string) => key.slice(1);

/** One object of the input, from YAML or from a program. */
export interface Resource {
  /**
   * May hold UNKNOWN, but never in apiVersion, kind, name or namespace. The name may be absent beside generateName.
   * Its secret values are marked: see secret-marks.ts.
   */
  manifest: KubeObject;
  source: Source;
  /** The place of a field in the source, or of its nearest ancestor that is written there. */
  locate?(path: Path): Source;
  /** Options set in code. They win over annotations, and `overrides` win over them. */
  options?: ResourceOptions;
  /** Edges that are known before anything is evaluated against the cluster. */
  needs?: { on: Resource | AwaitedGroup; kind: EdgeKind }[];
  /** What its generated class says of its scope. */
  namespaced?: boolean;
  /** A program has left its name to kdeploy. */
  autoNamed?: boolean;
  /** The `import` option gives its name. */
  imported?: boolean;
  /** The folder of its Provider's `renderYamlToDirectory`. */
  renderTo?: string;
  /** Set if it is only some fields of an object: its name in the program. See patch.ts. */
  patch?: string;
  /** Set for what a chart renders. */
  release?: ReleasePart;
  /** Set if the manifest holds UNKNOWN. Called for the preview and, if values are still unknown, during the apply. */
  evaluate?(context: EvaluationContext): Promise<KubeObject>;
}

export interface OutputValue {
  /** JSON. In a preview it may be or hold UNKNOWN. */
  value: unknown;
  secret: boolean;
  /** Set if only these parts of the value are secret. */
  secretPaths?: Path[];
  /** Where it was read, if kdeploy.yaml declares it, so that a rollback can read it again. */
  declared?: { from: string; path: string };
}

/** What a source of input keeps in the state between runs, such as an automatic name or a generated password. */
export interface StoredValue {
  /** JSON. */
  value: unknown;
  /** A secret value is kept only in the cluster's Secrets. Every other copy of the state has SECRET in its place. */
  secret?: boolean;
  /** Only while a stack is `moving`, and only within the load. */
  guess?: Guess;
}

/** The keys of the stored values by which a migrated state says what its format did not record. */
export const UNRECORDED = {
  releases: "unrecorded/releases",
  names: "unrecorded/names",
  images: "unrecorded/images",
} as const;

/** Something that happens once for each release: a hook's Job, or an on-release Job. */
export interface OnceOnly {
  /** The release: a chart's token, or a digest of the stack's input without its secret values. */
  release: string;
  /** A digest of the input's secret values. */
  secretInput?: string;
  /** Until it is done, the UID of the Job's previous run, so that any other Job of its name is this run. Then its own. */
  uid?: string;
  done?: true;
  /** A run has seen it fail, which the Job itself may not show, as when its image is missing. */
  failed?: true;
}

/** What loading may know of the stack as it is deployed. */
export interface DeployedStack {
  /** By key. A `partial` entry comes from the inventory, and its manifest holds only the object's identity. */
  objects: Record<
    string,
    { manifest: KubeObject; uid?: string; options?: ResourceOptions; images?: SetImages; partial?: true }
  >;
  stored: Record<string, StoredValue>;
  /** What a stopped run has begun or done. */
  once?: Record<string, OnceOnly>;
  /** False under `--state file`. */
  keepsSecrets: boolean;
  /** The cluster has no copy of the state, so the stack may have been destroyed from another folder. */
  unshared?: boolean;
  /** A secret that is new with each write of the state, so that a saved plan and its run generate the same values. */
  seed?: string;
  /** Set for a Pulumi project. `tried`: by stored key, a random value to draw no second time. */
  moving?: { tried: Record<string, string> };
}

/** A stack output, from `kdeploy.yaml` or from a program's exports. */
export interface StackOutput {
  name: string;
  source?: Source;
  /** kdeploy.yaml declares it, so it must have a value. */
  required?: boolean;
  /** Throws if the cluster never filled the value in. One whose value is undefined is evaluated only for its effects. */
  evaluate(context: EvaluationContext): Promise<OutputValue>;
}

/** What loading may ask of the cluster. Each throws a KdeployError where there is none, as in `render`. */
export interface Lookups {
  /** An existing object, or undefined. A namespaced kind defaults to the stack's namespace. */
  get(apiVersion: string, kind: string, name: string, namespace?: string): Promise<KubeObject | undefined>;
  /** The outputs of another stack, given as `stack` or `namespace/stack`. */
  stackOutputs(stack: string): Promise<Record<string, OutputValue>>;
  /** Takes each secret value that is met, so that it can be scrubbed from messages. */
  secrets: Secrets;
}

export interface Observed {
  /** May hold UNKNOWN, and has `status: UNKNOWN` in a preview that changes the object. */
  object: KubeObject;
  /** False if the server has not seen the object: then an absent field is unknown rather than unset. */
  complete: boolean;
}

/** What late values are evaluated against. */
export interface EvaluationContext extends Lookups {
  preview: boolean;
  /** An object of this stack, once it exists or is ready. The call is itself an edge; a cycle is an error. */
  read(resource: Resource, when: EdgeKind): Promise<Observed>;
  /** The same, by REF. */
  readRef(ref: string, when: EdgeKind): Promise<Observed>;
}

/** A resource with its identity settled, its manifest normalized and its options merged. */
export interface ResolvedResource extends Omit<Resource, "options" | "needs" | "patch"> {
  key: string;
  id: Identity;
  /** Set for a patch: its field manager. */
  patchManager?: string;
  options: ResourceOptions;
  /** Declared edges, `depends-on` included, by key. A key may be a group's, or lie outside the stack. */
  needs: { key: string; kind: EdgeKind }[];
  /** The keys of the groups that are ready only once it is. */
  groups?: string[];
  images?: SetImages;
  /** The resources of the input that it stands for: more than one if there were identical duplicates. */
  declared: Resource[];
}

export function sourceOf(resource: Pick<Resource, "source" | "locate">, path: Path): Source {
  return resource.locate?.(path) ?? resource.source;
}

/** The object with `rewrite` applied, also to the manifest that its late values give. */
export function rewritten(object: ResolvedResource, rewrite: (manifest: KubeObject) => KubeObject): ResolvedResource {
  const { manifest, evaluate } = object;
  return {
    ...object,
    manifest: rewrite(manifest),
    evaluate: evaluate && (async (context) => rewrite(await evaluate(context))),
  };
}
