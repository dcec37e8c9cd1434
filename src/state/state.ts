import { randomUUID } from "node:crypto";
import { hasStatus, ignoring } from "../cluster/api-error.js";
import type { Cluster } from "../cluster/cluster.js";
import { CONFIG_MAPS, NAMESPACES } from "../cluster/core-kinds.js";
import { KdeployError, type Problem, problemsOf } from "../resource/errors.js";
import { stringifyJson } from "../resource/json.js";
import { SECRET } from "../resource/secret-marks.js";
import { type Revision, STATE_VERSION, type StateDocument } from "./document.js";
import { FileLock } from "./file-lock.js";
import { FileStore } from "./file-store.js";
import { parseDocument, parseRevision, toStored } from "./format.js";
import { inventoryName, inventoryOf, readOutline } from "./inventory.js";
import { LeaseLock } from "./lease-lock.js";
import type { Lock } from "./lock.js";
import { newPlanKey, publicKeyOf } from "./plan-key.js";
import { SecretBlobs } from "./secret-blobs.js";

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

/** Makes one write, and may try it again. */
export type RetryPolicy = <T>(write: () => Promise<T>) => Promise<T>;

/** Whether nothing was written between two readings of a state. */
export function sameVersion(
  a: Pick<StateDocument, "serial" | "lineage">,
  b: Pick<StateDocument, "serial" | "lineage">,
): boolean {
  return a.serial === b.serial && (a.serial === 0 || a.lineage === b.lineage);
}

const revisionBlob = (number: number) => `revision-${number}`;

/** A stack's state, over its copies: the file and, unless the mode is `file`, the Secrets and the inventory. */
export class State {
  readonly address: StateAddress;
  readonly lock: Lock;
  readonly #cluster: Cluster;
  readonly #file: FileStore;
  readonly #blobs: SecretBlobs | undefined;
  readonly #warn: (warning: Problem) => void;
  #clusterId: Promise<string | undefined> | undefined;

  constructor(cluster: Cluster, address: StateAddress, warn: (warning: Problem) => void) {
    const { stack, namespace, dir, mode } = address;
    this.address = address;
    this.#cluster = cluster;
    this.#warn = warn;
    this.#file = new FileStore(dir, stack, namespace, address.context);
    this.#blobs = mode === "cluster" ? new SecretBlobs(cluster, namespace, stack) : undefined;
    this.lock = mode === "cluster" ? new LeaseLock(cluster, namespace, stack) : new FileLock(this.#file.path);
  }

  /** The same stack by its file alone, for when its namespace has gone. */
  fileOnly(): State {
    return new State(this.#cluster, { ...this.address, mode: "file" }, this.#warn);
  }

  async read(): Promise<Snapshot> {
    const { stack, namespace } = this.address;
    const file = this.#file.read();
    this.#clusterId ??= this.#cluster
      .get(NAMESPACES, { name: "kube-system" })
      .then((system) => system?.metadata.uid, ignoring(403));
    const [cluster, shared] = await Promise.all([this.#clusterId, this.#readShared()]);
    if (file?.cluster && cluster && file.cluster !== cluster) {
      throw new KdeployError({
        source: { file: this.#file.path },
        message: `this state belongs to another cluster than context ${this.#cluster.context}`,
        hint: "Check --context, or give each cluster its own --stack. If that cluster is gone, delete the file.",
      });
    }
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
      behind: { file: lead < 0, cluster: Boolean(stored && this.#blobs) && (lead > 0 || !shared?.whole) },
      unshared: this.#blobs !== undefined && !shared,
      elsewhere: stored ? undefined : this.#file.elsewhere,
    };
  }

  /** Stores the next serial. With `revision`, also keeps the document as that revision. */
  async write(next: StateDocument, retry: RetryPolicy, revision?: number): Promise<StateDocument> {
    const document = { ...next, serial: next.serial + 1 };
    const blobs = this.#blobs;
    if (!blobs) {
      await this.lock.guard();
      if (revision) await this.#file.writeRevision(revision, document);
      await this.#file.write(document);
      return document;
    }
    document.planKey ??= newPlanKey();
    document.planPublicKey = publicKeyOf(document.planKey);
    const whole = toStored(document);
    const { version, objects, outputs, stored, history } = whole;
    if (revision) {
      const text = stringifyJson({ version, objects, outputs, stored });
      await retry(() => blobs.write(revisionBlob(revision), text, { fenced: false }));
    }
    await retry(() => blobs.write("state", stringifyJson(whole), { fenced: true }));
    const kept = ["state", ...history.map((summary) => revisionBlob(summary.revision))];
    // A sweep that outlasted this write could take the parts of the next.
    const ends = await Promise.allSettled([
      retry(() => this.#cluster.apply(CONFIG_MAPS, inventoryOf(document), { force: true })),
      revision && retry(() => blobs.keepOnly(kept)),
      this.copyToFile(document),
    ]);
    for (const end of ends) if (end.status === "rejected") throw end.reason;
    return document;
  }

  /** The cluster has the state, so a folder that cannot be written is no reason to stop. */
  async copyToFile(document: StateDocument): Promise<void> {
    await this.#file.write(document).catch((error) => problemsOf(error).forEach(this.#warn));
  }

  async readRevision(number: number): Promise<Revision | undefined> {
    const blob = revisionBlob(number);
    const text = await this.#blobs?.read(blob);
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

  async #readShared(): Promise<{ document: StateDocument; whole: boolean; forbidden?: boolean } | undefined> {
    const { stack, namespace } = this.address;
    if (!this.#blobs) return undefined;
    let refusal: unknown;
    const text = await this.#blobs.read("state").catch((error) => {
      if (!hasStatus(error, 403)) throw error;
      refusal = error;
    });
    if (text) return { document: parseDocument(text, this.#blobs.origin("state")), whole: true };
    try {
      const inventory = await this.#cluster.get(CONFIG_MAPS, { namespace, name: inventoryName(stack) });
      return inventory && { document: readOutline(inventory), whole: false, forbidden: refusal !== undefined };
    } catch (error) {
      if (!hasStatus(error, 403)) throw error;
      throw new KdeployError({
        message: `cannot read the stack's state: ${((refusal as Error | undefined) ?? error).message}`,
        hint: "Name a namespace that this account may use with -n, or keep the state out of the cluster with --state file.",
      });
    }
  }
}
