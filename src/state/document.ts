import type { Source } from "../resource/errors.js";
import type { SetImages } from "../resource/images.js";
import type { KubeObject } from "../resource/object.js";
import type { ResourceOptions } from "../resource/options.js";
import type { EdgeKind, OnceOnly, OutputValue, ResolvedResource, StoredValue } from "../resource/resource.js";
import { hasSecrets, maskedValue, redact } from "../resource/secret-marks.js";
import type { Checkout, InputOrigin } from "./origin.js";

/** `format.ts` says what the older versions lack, and reads them. */
export const STATE_VERSION = 3;

/** One object of the stack, or one patch. */
export interface Entry {
  /** Set for a patch: its field manager. */
  patchManager?: string;
  /** Absent until a write is known to have succeeded. */
  uid?: string;
  /** As last applied, without what kdeploy adds. */
  manifest: KubeObject;
  /** Under --state file: changes whenever a secret value is overwritten, since the file cannot hold the values. */
  secretsVersion?: string;
  images?: SetImages;
  /**
   * For a Job that a rollback has left alone: the `images` of the restored revision, which are the ones to promote.
   * The Job keeps its own, or the next run would repeat an old migration.
   */
  restoredImages?: SetImages;
  options?: ResourceOptions;
  /** Declared edges. Inferred ones are found again from the manifests. */
  needs?: { key: string; kind: EdgeKind }[];
  groups?: ResolvedResource["groups"];
  source?: Source;
  /** Marks kdeploy's hold on the live fields after the last apply. Absent: a write may have been under way. */
  stamp?: string;
  /** Where `source` starts from. */
  checkout?: Checkout;
  /** For an entry with no stamp: the manifest that was last known to be applied, without secret values. */
  applied?: KubeObject;
  /** For an entry with no stamp: the manifests that killed runs may have applied since, without secret values. */
  attempted?: KubeObject[];
  /** A Job that has completed. */
  completed?: true;
  /** The UIDs of the ReplicaSets that a Deployment had before it was replaced, until they are deleted. */
  retiring?: string[];
  /**
   * For a workload whose replacement has begun, what goes with the old object: the selector of the pods that it
   * leaves running, and a count of replicas that the manifest does not decide.
   */
  replacing?: { selector?: unknown; replicas?: number };
  /** For a running workload that has left the input: the keys of what must be seen ready before it is pruned. */
  successors?: string[];
  /** Read from the inventory, so that `manifest` holds only the object's identity. */
  partial?: true;
}

/** Every manifest that the live object may come from, and so every place where it may have a secret value. */
export const formsOf = (entry: Entry | undefined): KubeObject[] =>
  entry ? [entry.manifest, ...(entry.applied ? [entry.applied] : []), ...(entry.attempted ?? [])] : [];

/** One `--image`: containers with the image `name` got `ref`. `flag` is the text that was given. */
export interface ImageFlag {
  name: string;
  ref: string;
  flag: string;
}

export interface RevisionSummary {
  revision: number;
  time: string;
  user: string;
  /** `up`, or `rollback to N`. */
  command: string;
  commit?: string;
  /** `unfinished`: still running, or killed. */
  result: "succeeded" | "failed" | "timed-out" | "interrupted" | "unfinished";
  /**
   * For a revision that succeeded. `unverified`: its run did not see the whole stack ready, as under --skip-await
   * or --target. `broken`: the next run then found it failing, so no rollback goes to it by default.
   */
  health?: "unverified" | "broken";
  /** Its run covered only a part of the stack. */
  targeted?: true;
  /** Its run had --skip-await. */
  unawaited?: true;
  origin?: InputOrigin;
  /** A rollback has those of the revision that it restores. */
  images?: ImageFlag[];
  /** The REFs of the objects that `--rerun` restarted or ran again. */
  rerun?: string[];
  /** The writes that were made. All zero while the revision is unfinished. */
  counts: { create: number; update: number; replace: number; delete: number; adopt: number };
  /** Identifies the run, which also names itself in the lock. */
  run?: string;
  /** For a run on several clusters. By the lineage of each cluster's state: its last revision before this run. */
  seen?: Record<string, number>;
  /** A quota on Secrets has left no room for its objects, so no rollback can go to it. */
  unstored?: true;
  /** Set if some of the plan's steps were never started. */
  incomplete?: true;
  cause?: string;
  /** Why it failed, or was found broken: scrubbed, and cut to a size. */
  failures?: RecordedFailure[];
  /** How many more failures there were. */
  omittedFailures?: number;
}

/** A failure as the run's result had it. The engine's types say what each field means. */
export interface RecordedFailure extends Record<"key" | "apiVersion" | "kind" | "namespace" | "name", string> {
  message: string;
  timedOut: boolean;
  causes: {
    reason: string;
    message: string;
    hint: string;
    pod?: string;
    podCount?: number;
    container?: string;
    exitCode?: number;
    events?: string[];
    log?: string[];
  }[];
}

/** What a run wanted: enough to deploy it again. */
export interface Revision {
  objects: Record<string, Entry>;
  patches?: Record<string, Entry>;
  outputs: Record<string, OutputValue>;
  stored?: Record<string, StoredValue>;
}

/** What the runs since the last successful run set out to do, and how far they got. */
export interface Journal {
  /** By event and key, as in `on-release batch/Job/shop/migrate`. */
  once?: Record<string, OnceOnly>;
  /** The identities of the hooks that are no objects of the stack, so that any next run finds what is left of them. */
  hooks?: KubeObject[];
  /** What `--rollback-on-failure` may take back. `fromGood`: the first of those runs started at a good revision. */
  undo?: { fromGood: boolean; written: Record<string, "created" | "changed"> };
}

export const onRelease = (key: string) => `on-release ${key}`;

export interface StateDocument extends Revision {
  version: typeof STATE_VERSION;
  stack: string;
  namespace: string;
  /** The UID of kube-system, where it could be read. */
  cluster?: string;
  /** Tells a stack from an earlier, destroyed one of the same name, whose serials mean nothing to this one. */
  lineage: string;
  serial: number;
  /** Oldest first. */
  history: RevisionSummary[];
  journal?: Journal;
  /** A random key, with which a saved plan can vouch for secret values without giving them away. */
  planKey?: string;
  /** Its public half, for an account that may not read `planKey`. */
  planPublicKey?: string;
}

/** One row of `stack ls`. */
export interface StackSummary {
  stack: string;
  namespace: string;
  objects: number;
  last?: RevisionSummary;
}

export function mapValues<T, U>(record: Record<string, T>, change: (value: T) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

export type Entries = Pick<Revision, "objects" | "patches">;

export const entriesOf = ({ objects, patches }: Entries) => (patches ? { ...objects, ...patches } : objects);

/** The reverse of `entriesOf`. */
export function splitPatches(entries: Record<string, Entry>): Entries {
  const all = Object.entries(entries);
  const patches = all.filter(([, { patchManager }]) => patchManager);
  if (patches.length === 0) return { objects: entries, patches: undefined };
  const objects = all.filter(([, { patchManager }]) => !patchManager);
  return { objects: Object.fromEntries(objects), patches: Object.fromEntries(patches) };
}

export function mapEntries({ objects, patches }: Entries, change: (entry: Entry) => Entry): Entries {
  return { objects: mapValues(objects, change), ...(patches && { patches: mapValues(patches, change) }) };
}

/** Secret values are stored only inside the cluster's Secrets. Every other copy goes through here. */
export function withoutSecrets<T extends Revision & { journal?: Journal }>(revision: T): T {
  const { journal } = revision;
  const mask = <V extends StoredValue>(held: V): V => (held.secret ? { ...held, value: maskedValue(held) } : held);
  return {
    ...revision,
    planKey: undefined,
    journal: journal && {
      ...journal,
      once: journal.once && mapValues(journal.once, ({ secretInput: _, ...rest }) => rest),
    },
    ...mapEntries(revision, (entry) =>
      hasSecrets(entry.manifest) ? { ...entry, manifest: redact(entry.manifest) } : entry,
    ),
    outputs: mapValues(revision.outputs, mask),
    stored: revision.stored && mapValues(revision.stored, mask),
  };
}
