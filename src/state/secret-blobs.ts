import { randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { gunzipSync, gzip } from "node:zlib";
import { hasStatus } from "../cluster/api-error.js";
import type { Cluster } from "../cluster/cluster.js";
import { SECRETS } from "../cluster/core-kinds.js";
import { ExitCode, KdeployError } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";
import { textAt } from "../resource/path.js";
import { damaged, type Origin } from "./format.js";

/** On every object that holds a stack's state or lock. Its value is the stack's name. */
export const STATE_OF = "kdeploy.dev/state-of";
const WRITE = "kdeploy.dev/write";
const PARTS = "kdeploy.dev/parts";
/** A Secret holds 1 MiB, and a proxy in front of the API server often takes no larger a request. */
const PART_BYTES = 700_000;

/** Makes one write, and may try it again. */
export type RetryPolicy = <T>(write: () => Promise<T>) => Promise<T>;

/**
 * Texts of any size, compressed, in Secrets. A text's head holds its first part and names the others. Those are
 * written first and under new names, so replacing the head is the one step that commits a write.
 */
export class SecretBlobs {
  readonly #cluster: Cluster;
  readonly #namespace: string;
  readonly #stack: string;
  /** The head that was last read or written, by blob: a write replaces only that. */
  readonly #heads = new Map<string, KubeObject | undefined>();

  /** The last write of each blob. Its parts are not swept, though no head may name them yet. */
  readonly #writes = new Map<string, string[]>();

  constructor(cluster: Cluster, namespace: string, stack: string) {
    this.#cluster = cluster;
    this.#namespace = namespace;
    this.#stack = stack;
  }

  origin(blob: string): Origin {
    return {
      place: `Secret ${this.#namespace}/${this.#name(blob)}`,
      remedy: "If you delete that Secret, the next `up` rebuilds the state from the state file or the inventory.",
    };
  }

  async read(blob: string, tries = 3): Promise<string | undefined> {
    const head = await this.#get(blob);
    this.#heads.set(blob, head);
    if (!head) return undefined;
    const parts = [head, ...(await Promise.all(partsOf(head).map((part) => this.#get(part))))];
    // Another run may have replaced the head, and swept its parts, since it was read.
    if (parts.includes(undefined) && tries > 1) return this.read(blob, tries - 1);
    try {
      return gunzipSync(
        Buffer.concat(parts.map((part) => Buffer.from(textAt(part, "data", "gzip") ?? "", "base64"))),
      ).toString();
    } catch {
      throw damaged(this.origin(blob), "a part of it is missing or does not unpack");
    }
  }

  /**
   * With `fenced`, it fails unless the blob is still as this run last saw it. Each Secret is written through `send`.
   * With `reserve`, it leaves as many stale parts as the next write needs, so that a quota has room for that write.
   */
  async write(blob: string, text: string, send: RetryPolicy, { fenced = false, reserve = false }): Promise<void> {
    const bytes = await promisify(gzip)(text);
    const annotations = {
      [WRITE]: randomBytes(5).toString("hex"),
      [PARTS]: String(Math.ceil(bytes.length / PART_BYTES)),
    };
    const secret = (name: string, index: number, metadata: Partial<KubeObject["metadata"]> = {}): KubeObject => ({
      apiVersion: "v1",
      kind: "Secret",
      metadata: {
        name: this.#name(name),
        namespace: this.#namespace,
        labels: { [STATE_OF]: this.#stack },
        ...metadata,
      },
      type: "kdeploy.dev/state",
      data: { gzip: bytes.subarray(index * PART_BYTES, (index + 1) * PART_BYTES).toString("base64") },
    });
    const former = this.#heads.get(blob);
    const replaced = former ? partsOf(former).length : 0;
    const resourceVersion = fenced ? former?.metadata.resourceVersion : undefined;
    const head = secret(blob, 0, { annotations, resourceVersion });
    const put = (object: KubeObject) => this.#cluster.apply(SECRETS, object, { force: true });
    const parts = partsOf(head);
    const spares = reserve ? parts.slice(replaced).map((part) => `spare-${part}`) : [];
    this.#writes.set(blob, [...parts, ...spares]);
    for (const [index, part] of [...parts, ...spares].entries()) await send(() => put(secret(part, index + 1)));
    const commit = () =>
      !fenced ? put(head) : resourceVersion ? this.#cluster.update(SECRETS, head) : this.#cluster.create(SECRETS, head);
    let stored: KubeObject | undefined;
    try {
      stored = (await send(commit)).object;
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      // The conflict may be with this very write, sent again after its answer was lost.
      stored = await this.#get(blob);
      if (stored?.metadata.annotations?.[WRITE] !== annotations[WRITE]) {
        throw new KdeployError(
          { message: "another run has changed the stack's state", hint: "Run again." },
          ExitCode.locked,
        );
      }
    }
    this.#writes.set(blob, parts);
    this.#heads.set(blob, stored);
  }

  /** Deletes every blob but these, and the parts that no head names. Gives how many Secrets that were. */
  async keepOnly(blobs: string[]): Promise<number> {
    const query = { namespace: this.#namespace, labelSelector: `${STATE_OF}=${this.#stack}`, metadataOnly: true };
    const { items } = await this.#cluster.list(SECRETS, query);
    const heads = items.filter(({ metadata }) => blobs.some((blob) => this.#name(blob) === metadata.name));
    const written = blobs.flatMap((blob) => this.#writes.get(blob) ?? []);
    const wanted = new Set([...blobs, ...written, ...heads.flatMap(partsOf)].map((blob) => this.#name(blob)));
    const unwanted = items.filter(({ metadata }) => !wanted.has(metadata.name));
    // Heads first: one that outlived its parts would read as damage.
    for (const isHead of [true, false]) {
      const batch = unwanted.filter(({ metadata }) => (metadata.annotations?.[WRITE] !== undefined) === isHead);
      await Promise.all(batch.map(({ metadata }) => this.#cluster.delete(SECRETS, metadata)));
    }
    return unwanted.length;
  }

  #name(blob: string): string {
    return `kdeploy.${blob}.${this.#stack}`;
  }

  #get(blob: string): Promise<KubeObject | undefined> {
    return this.#cluster.get(SECRETS, { namespace: this.#namespace, name: this.#name(blob) });
  }
}

function partsOf({ metadata: { annotations = {} } }: KubeObject): string[] {
  return Array.from(
    { length: Math.min(1000, Number(annotations[PARTS] ?? 1)) - 1 },
    (_, index) => `part-${annotations[WRITE]}-${index + 1}`,
  );
}
