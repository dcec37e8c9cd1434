import type { Basis, Plan, Step } from "../plan/plan.js";
import type { Problem } from "../resource/errors.js";
import type { GeneratedValue } from "../resource/generated.js";
import type { Identity } from "../resource/identity.js";
import type { Override } from "../resource/options.js";
import type { ResolvedResource, StackOutput, StoredValue } from "../resource/resource.js";
import type { Entry, ImageFlag, StateDocument } from "../state/document.js";
import type { Checkout, InputOrigin } from "../state/origin.js";
import type { Snapshot } from "../state/state.js";
import type { Scope } from "./scope.js";

/** What the stack is to hold. */
export interface Desired {
  objects: ResolvedResource[];
  patches?: ResolvedResource[];
  outputs: StackOutput[];
  warnings: Problem[];
  stored?: Record<string, StoredValue>;
  generated?: GeneratedValue[];
  /** The checks of the input that only a run with changes needs. */
  checks?: (() => Promise<void>)[];
  /** For a revision: where the input had each object. A later run asks whether that file has been read. */
  recorded?: Record<string, Pick<Entry, "source" | "checkout" | "restoredImages">>;
  /** Why these objects may be missing from the input only because it was not read whole. */
  findUnread?(pruned: Entry[], document: StateDocument, request: Request): Promise<(Problem & { ids?: Identity[] })[]>;
  /** What `--image` has set. */
  images?: ImageFlag[];
  /** The names that `--image NAME-` gives. */
  releasedImages?: string[];
  /** Among several projects: the names of the `--image` flags that are for none of this one's containers. */
  strayImages?: string[];
  /** Under `--images-from`, no image of an earlier run stays. */
  dropsKeptImages?: boolean;
}

export interface FilesRequest {
  desired: Desired;
  /** The state's stored values. */
  recorded: StateDocument["stored"];
  scope: Scope;
}

/** What is to be done with a rendered file. */
export interface FileChange {
  step: Step;
  /** It waits until the stack's objects are ready. */
  late?: boolean;
  carryOut?(): void;
}

export const objectsAndPatches = (all: ResolvedResource[]) => ({
  objects: all.filter(({ patchManager }) => !patchManager),
  patches: all.filter(({ patchManager }) => patchManager),
});

/** What a preview or a run was asked to do. */
export interface Request {
  scope: Scope;
  /** Asked again if another run changes the state first. */
  desired(snapshot: Snapshot): Promise<Desired>;
  /** Asked only if the input or the state has a rendered file. */
  planFiles?(request: FilesRequest): Promise<FileChange[]>;
  /** The stack's name is only that of its folder, which other repositories have too. */
  unnamed: boolean;
  /** Those of kdeploy.yaml, for the objects that have left the input. */
  overrides: Override[];
  reads: Omit<InputOrigin, "repository">;
  checkout: Promise<Checkout>;
  commit(): Promise<string | undefined>;
  /** The flags that select this stack and its input, for a hint that gives a whole command. */
  selectingFlags: string;
  /** The saved plan that the run must keep to. */
  reviewed?: Plan & { basis: Basis };
  /** Each step of the plan is to have its manifest. Masking them all takes time, so only JSON gets them. */
  manifests?: boolean;
  /** The REFs of `--rerun`. */
  rerun?: string[];
  takeOver?: boolean;
  forceConflicts?: boolean;
  createNamespace?: boolean;
  /** False under `--no-hooks`. */
  hooks?: boolean;
  allowDataLoss?: boolean;
  rollbackOnFailure?: boolean;
  skipAwait?: boolean;
  failFast: boolean;
  stabilizeMs?: number;
  timeoutMs: number;
  lockTimeoutMs: number;
  parallel: number;
}
