import type { Problem, Source } from "../resource/errors.js";
import type { GeneratedValue } from "../resource/generated.js";
import type { HelmRecords } from "../resource/helm-record.js";
import type { KubeObject } from "../resource/object.js";
import type { Override } from "../resource/options.js";
import type { DeployedStack, Lookups, Resource, StackOutput, StoredValue } from "../resource/resource.js";
import type { Promotion } from "./image-reference.js";
import type { Images } from "./images.js";
import type { OverridePatches } from "./override-patches.js";
import type { StackKinds } from "./stack-kinds.js";

export interface ConfigValue {
  value: unknown;
  secret: boolean;
  /** How a number or a boolean is spelt in kdeploy.yaml, if that is not how it prints: `1.10`, `no`. */
  written?: string;
}

/** Which stack a command is about. */
export interface StackChoice {
  /** Its name in the cluster and in `.kdeploy/`: `shop` for a project's default stack, `shop.prod` for another. */
  name: string;
  /** What `getProject()` and `getStack()` give. */
  project: string;
  stack: string;
  /** False if the name is only the working folder's. Such a stack never prunes. */
  named: boolean;
  /** The folder that holds `.kdeploy/`. */
  dir: string;
  context?: string;
  /** In place of `context`, for a stack with several clusters: the contexts of each wave. */
  waves?: string[][];
  namespace?: string;
  /** Where `ownNamespace: true` is written, if it holds for this stack. */
  ownNamespace?: Source;
}

/** kubectl's input flags, and `--config`. With `-f` or `-k`, the inputs that kdeploy.yaml lists are not read. */
export interface InputFlags {
  filename?: string[];
  recursive?: boolean;
  kustomize?: string[];
  config?: string[];
  image?: string[];
  /** What `--images-from` has found. A saved plan holds this, and not the flag. */
  promoted?: Promotion;
  /** For a chart that `-f` names, as Helm takes them. */
  values?: string[];
  set?: string[];
  setString?: string[];
  setFile?: string[];
  skipCrds?: boolean;
  version?: string;
}

export interface LoadContext {
  cwd: string;
  stack: StackChoice;
  /** The namespace of objects that name none. Undefined in a `render` that was given none. */
  namespace: string | undefined;
  /** True if the command will write nothing. */
  preview: boolean;
  /** `--take-over`, `--create-namespace`, and false for `--no-hooks`. */
  takeOver?: boolean;
  createNamespace?: boolean;
  hooks?: boolean;
  lookups: Lookups;
  /** Undefined where no cluster is used. */
  helmRecords?: HelmRecords;
  /** What the CRDs of the input define. */
  stackKinds?: StackKinds;
  /** Set if `overrides` hold patches. */
  patches?: OverridePatches;
  /** `--image` and `images:`. */
  images: Images;
  /** The stack's state, which is empty before the first deploy. Undefined in `render`, which has no state. */
  deployed(): Promise<DeployedStack | undefined>;
  /** The kubeconfig and the context that were asked for. Undefined where no cluster is used. */
  connection?: { kubeconfig?: string; kubeconfigText?: string; context?: string };
  /** A GET of an API path, as the run's user. Throws an ApiError. Undefined where no cluster is used. */
  read?(path: string): Promise<unknown>;
  /** The objects of a kind. Undefined if the account may not list them. */
  list?(
    api: Capabilities["kinds"][number],
    query: { namespace: string; metadataOnly: boolean },
  ): Promise<KubeObject[] | undefined>;
  /** The stack's cluster, and what another kubeconfig or context would connect to. Nothing is dialled. */
  cluster?: {
    context: string;
    server: string;
    resolve(other: { kubeconfig?: string; kubeconfigText?: string; context?: string }): {
      context: string;
      server: string;
      namespace: string;
    };
  };
  /** Takes what a program prints. */
  print(text: string): void;
  /** Takes what has to stop once the input has been deployed or shown. */
  atEnd(stop: () => Promise<void>): void;
  /** What a chart may ask about the cluster; undefined without one. */
  capabilities(): Promise<Capabilities | undefined>;
}

export interface Capabilities {
  kubeVersion: string;
  kinds: { apiVersion: string; kind: string; plural: string; namespaced: boolean }[];
}

/** What one source gives. */
export interface Loaded {
  resources: Resource[];
  warnings: Problem[];
  /** The values to keep in the state, under keys that start with the source's kind: `chart/NAME`, `random/ID`. */
  stored?: Record<string, StoredValue>;
  generated?: GeneratedValue[];
  /** Too slow for a run that changes nothing, such as a type check. Each throws what it finds. */
  checks?: (() => Promise<void>)[];
  /** Downloads whose server did not say where they end, so that one cut short looks whole. */
  unconfirmed?: string[];
  /** The folders whose subfolders were passed over, for want of -R or of `**` in a glob. */
  shallowFolders?: string[];
  /** The files that a `!glob` has left out. Both lists hold absolute paths. */
  excluded?: string[];
}

export interface Input extends Loaded {
  outputs: StackOutput[];
  overrides: Override[];
  patches?: OverridePatches;
  hasProgram: boolean;
  /** Only plain manifests, named by `-f` or `-k`: just what `kubectl apply` would have been given. */
  fromFlagsOnly: boolean;
}
