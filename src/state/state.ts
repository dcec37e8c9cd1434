import { randomUUID } from "node:crypto";
import { ApiError, hasStatus, ignoring } from "../cluster/api-error.js";
import type { Cluster } from "../cluster/cluster.js";
import { CONFIG_MAPS, NAMESPACES } from "../cluster/core-kinds.js";
import { KdeployError, type Problem, problemsOf, RefusedError } from "../resource/errors.js";
import { stringifyJson } from "../resource/json.js";
import { SECRET } from "../resource/secret-marks.js";
import { type Revision, STATE_VERSION, type StateDocument } from "./document.js";
import { FileLock } from "./file-lock.js";
import { FileStore } from "./file-store.js";
import { parseDocument, parseRevision, toStored } from "./format.js";
import { inventoryName, inventoryOf, isOutlineOf, readOutline } from "./inventory.js";
import { LeaseLock } from "./lease-lock.js";
import type { Lock } from "./lock.js";
import { newPlanKey, publicKeyOf } from "./plan-key.js";
import { neededRevisions, Room, revisionBlob, secretsOverQuota } from "./room.js";
import type { RetryPolicy } from "./secret-blobs.js";
import { SecretBlobs, STATE_OF } from "./secret-blobs.js";

export interface StateAddress {
  stack: string;
  namespace: string;
  /** The folder that holds `.kdeploy/`. */
  dir: string;
  mode: "cluster" | "file";
  /** Set for a stack with several clusters, each of which has its own file. */
  context?: string;
}

export interface Snapshot {
  /** For a stack that was never deployed, an empty one with serial 0. */
  document: StateDocument;
  /** The copies that are missing or older. */
  behind: { file: boolean; cluster: boolean };
  /** The cluster should hold a copy and has none. */
  unshared: boolean;
  /** For a stack that was never deployed: another namespace to which this folder has deployed one of its name. */
  elsewhere?: string;
}

/** The cluster's copy: the state's Secret or, unless it is `whole`, the outline. */
interface Shared {
  document: StateDocument;
  whole: boolean;
  /** The account may not read the Secret. */
  forbidden?: boolean;
  outlineIsStale?: boolean;
}

/** Whether nothing was written between two readings of a state. */
export function sameVersion(
  a: Pick<StateDocument, "serial" | "lineage">,
  b: Pick<StateDocument, "serial" | "lineage">,
): boolean {
  return a.serial === b.serial && (a.serial === 0 || a.lineage === b.lineage);
}

/** A backup may be restored under another namespace. Its entries and its hooks still name the original's objects. */
function refuseMoved(found: StateDocument, { stack, namespace }: StateAddress): void {
  if (found.namespace === namespace && found.stack === stack) return;
  throw new RefusedError({
    message: `the state in namespace ${namespace} is a copy of that of stack ${found.stack} in namespace ${found.namespace}`,
    hint: `To make a stack of the copied objects, delete the copied state with \`kubectl delete secret,configmap -n ${namespace} -l ${STATE_OF}=${stack}\`, and run \`up\` with --take-over.`,
  });
}

function explainQuota(error: unknown): never {
  if (!hasStatus(error, 403) || !error.message.includes("exceeded quota")) throw error;
  throw new KdeployError({
    message: `there is no room for the stack's state: ${error.message}`,
    hint: "Raise the quota, or keep the state out of the cluster with --state file.",
  });
}

/** A stack's state, over its copies: the file and, unless the mode is `file`, the Secrets and the inventory. */
export class State {
  readonly address: StateAddress;
  readonly lock: Lock;
  readonly #cluster: Cluster;
  readonly #file: FileStore;
  readonly #blobs: SecretBlobs | undefined;
  readonly #room: Room | undefined;
  readonly #warn: (warning: Problem) => void;
  readonly #revisions = new Map<number, string | undefined>();
  #clusterId: Promise<string | undefined> | undefined;

  constructor(cluster: Cluster, address: StateAddress, warn: (warning: Problem) => void) {
    const { stack, namespace, dir, mode } = address;
    this.address = address;
    this.#cluster = cluster;
    this.#warn = warn;
    this.#file = new FileStore(dir, stack, namespace, address.context);
    this.#blobs = mode === "cluster" ? new SecretBlobs(cluster, namespace, stack) : undefined;
    this.#room = this.#blobs && new Room(this.#blobs, warn);
    this.lock = mode === "cluster" ? new LeaseLock(cluster, namespace, stack) : new FileLock(this.#file.path);
  }

  /** The same stack by its file alone, for when its namespace has gone. */
  fileOnly(): State {
    return new State(this.#cluster, { ...this.address, mode: "file" }, this.#warn);
  }

  /** The UID of kube-system, where it can be read. */
  #identify(): Promise<string | undefined> {
    this.#clusterId ??= this.#cluster
      .get(NAMESPACES, { name: "kube-system" })
      .then((system) => system?.metadata.uid, ignoring(403));
    return this.#clusterId;
  }

  /** `toUpdate`: for a run, which writes a missing outline again. Its `cluster` may be the recorded one. */
  async read({ toUpdate = false } = {}): Promise<Snapshot> {
    const { stack, namespace } = this.address;
    const file = this.#file.read();
    const [shared] = await Promise.all([this.#readShared(toUpdate), toUpdate || this.#identify()]);
    // A file that only repeats the cluster's own copy cannot be another cluster's.
    const isCopy = file && shared && file.cluster === shared.document.cluster && sameVersion(file, shared.document);
    const cluster = await (isCopy || !file ? this.#clusterId : this.#identify());
    if (!isCopy && file?.cluster && cluster && file.cluster !== cluster) {
      throw new KdeployError({
        source: { file: this.#file.path },
        message: `this state belongs to another cluster than context ${this.#cluster.context}`,
        hint: "Check --context, or give each cluster its own --stack. If that cluster is gone, delete the file.",
      });
    }
    if (shared) refuseMoved(shared.document, this.address);
    const lead =
      file && shared && file.lineage === shared.document.lineage
        ? file.serial - shared.document.serial
        : shared
          ? -1
          : 1;
    // At the same serial the Secrets know more than the file, and the file knows more than the outline.
    const newest = lead > 0 || (lead === 0 && !shared?.whole) ? file : shared?.document;
    const lostSecrets = this.#blobs && !shared?.forbidden && !(shared?.whole && newest === shared.document);
    const stored = newest && lostSecrets ? await this.#withRecoveredValues(newest) : newest;
    if (this.#room) this.#room.history = stored?.history ?? [];
    const fresh = {
      version: STATE_VERSION,
      stack,
      namespace,
      lineage: randomUUID(),
      serial: 0,
      objects: {},
      outputs: {},
      history: [],
    } as const;
    return {
      document: { ...(stored ?? { ...fresh, history: [] }), cluster: cluster ?? stored?.cluster },
      behind: {
        file: lead < 0,
        cluster: Boolean(stored && this.#blobs) && (lead > 0 || !shared?.whole || shared.outlineIsStale === true),
      },
      unshared: this.#blobs !== undefined && !shared,
      elsewhere: stored ? undefined : this.#file.elsewhere,
    };
  }

  /**
   * Stores the next serial. With `revision`, also keeps the document as that revision. A run's `first` write proves that
   * every copy can be written, and has room. After that, only the state's own Secret can fail a run.
   */
  async write(
    next: StateDocument,
    retry: RetryPolicy,
    { revision, first = false }: { revision?: number; first?: boolean } = {},
  ): Promise<StateDocument> {
    const document = { ...next, serial: next.serial + 1, cluster: (await this.#identify()) ?? next.cluster };
    const [blobs, room] = [this.#blobs, this.#room];
    if (!blobs || !room) {
      await this.lock.guard();
      if (revision) await this.#file.writeRevision(revision, document);
      await this.#file.write(document);
      return document;
    }
    document.planKey ??= newPlanKey();
    document.planPublicKey = publicKeyOf(document.planKey);
    room.history = document.history;
    const whole = toStored(document);
    if (revision) {
      const { version, objects, patches, outputs, stored, history } = whole;
      const send: RetryPolicy = (write) => retry(() => room.makeFor(write, [revision, ...neededRevisions(history)]));
      await blobs
        .write(revisionBlob(revision), stringifyJson({ version, objects, patches, outputs, stored }), send, {})
        .catch((error) => {
          if (secretsOverQuota(error) === 0) throw error;
          room.giveUp([revision]);
        });
    }
    const send: RetryPolicy = (write) => retry(() => room.makeFor(write));
    await blobs
      .write("state", stringifyJson({ ...whole, history: room.marked }), send, { fenced: true, reserve: first })
      .catch(explainQuota);
    document.history = room.marked;
    // A sweep that outlasted this write could take the parts of the next.
    const ends = await Promise.allSettled([
      retry(() => this.#cluster.apply(CONFIG_MAPS, inventoryOf(document), { force: true })).catch(explainQuota),
      revision && retry(() => room.sweep()),
      this.copyToFile(document),
    ]);
    for (const end of ends) {
      if (end.status === "fulfilled") continue;
      if (first) throw end.reason;
      for (const problem of problemsOf(end.reason))
        this.#warn({ ...problem, hint: "The run is recorded, and the next `up` makes up for this." });
    }
    return document;
  }

  /** Makes a write in the stack's namespace. If it is refused for a quota on Secrets, old revisions give way. */
  withRoom<T>(write: () => Promise<T>): Promise<T> {
    return this.#room?.makeFor(write) ?? write();
  }

  /** The cluster has the state, so a folder that cannot be written is no reason to stop. */
  async copyToFile(document: StateDocument): Promise<void> {
    await this.#file.write(document).catch((error) => problemsOf(error).forEach(this.#warn));
  }

  /** A revision that has been read is remembered, since a quota may take its Secret later in the run. */
  async readRevision(number: number): Promise<Revision | undefined> {
    const blob = revisionBlob(number);
    const text = (await this.#blobs?.read(blob)) ?? this.#revisions.get(number);
    this.#revisions.set(number, text);
    return this.#blobs && text ? parseRevision(text, this.#blobs.origin(blob)) : this.#file.readRevision(number);
  }

  /** `inCluster: false` where the namespace has gone, and taken the cluster's copy with it. */
  async remove({ inCluster }: { inCluster: boolean }, retry: RetryPolicy): Promise<void> {
    const { stack, namespace } = this.address;
    const blobs = this.#blobs;
    if (inCluster && blobs) {
      await retry(() => blobs.keepOnly([]));
      // Last: while it is there, another destroy finds the stack and sweeps what is left.
      await retry(() => this.#cluster.delete(CONFIG_MAPS, { namespace, name: inventoryName(stack) }));
    }
    this.#file.remove();
  }

  /** Without the state's Secret, secret stored values come from the last revision. Those that no revision has are gone. */
  async #withRecoveredValues(document: StateDocument): Promise<StateDocument> {
    const entries = Object.entries(document.stored ?? {});
    if (!entries.some(([, { value }]) => value === SECRET)) return document;
    const last = document.history.findLast(({ result }) => result !== "unfinished");
    const revision = last && (await this.readRevision(last.revision).catch(ignoring(403)));
    const recovered = entries.flatMap(([key, kept]) => {
      const found = kept.value === SECRET ? revision?.stored?.[key] : kept;
      return found && found.value !== SECRET ? [[key, found] as const] : [];
    });
    return { ...document, stored: Object.fromEntries(recovered) };
  }

  async #readShared(checksOutline: boolean): Promise<Shared | undefined> {
    const { stack, namespace } = this.address;
    if (!this.#blobs) return undefined;
    const forbidden = (error: unknown) => (hasStatus(error, 403) ? error : Promise.reject(error));
    const readInventory = () =>
      this.#cluster.get(CONFIG_MAPS, { namespace, name: inventoryName(stack) }).catch(forbidden);
    const [text, early] = await Promise.all([
      this.#blobs.read("state").catch(forbidden),
      checksOutline && readInventory(),
    ]);
    if (typeof text === "string") {
      const document = parseDocument(text, this.#blobs.origin("state"));
      const outlineIsStale = early !== false && !(early instanceof ApiError) && !isOutlineOf(early, document);
      return { document, whole: true, outlineIsStale };
    }
    const inventory = early === false ? await readInventory() : early;
    if (!(inventory instanceof ApiError))
      return inventory && { document: readOutline(inventory), whole: false, forbidden: text !== undefined };
    throw new KdeployError({
      message: `cannot read the stack's state: ${(text ?? inventory).message}`,
      hint: "Name a namespace that this account may use with -n, or keep the state out of the cluster with --state file.",
    });
  }
}
