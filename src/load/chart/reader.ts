import { groupOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import type { Kind } from "./discovery.js";

export type Get = (path: string, query?: Record<string, string>) => Promise<unknown>;

/** The account may not read the object, or there is no cluster. */
export const UNREADABLE = Symbol("unreadable");
export type Found = KubeObject | undefined | typeof UNREADABLE;

/** Reads the cluster for one chart. Each path is read once, so that all renderings see the same objects. */
export class Reader {
  readonly #get: Get | undefined;
  readonly #kinds: Kind[];
  readonly #answers = new Map<string, Promise<Found>>();

  constructor(get: Get | undefined, kinds: Kind[]) {
    this.#get = get;
    this.#kinds = kinds;
  }

  read(path: string, query?: Record<string, string>): Promise<Found> {
    const key = JSON.stringify([path, query]);
    const answer = this.#answers.get(key) ?? this.#read(path, query);
    this.#answers.set(key, answer);
    return answer;
  }

  /** Undefined if the cluster does not serve the kind. */
  pathOf({ apiVersion, kind, metadata }: KubeObject): string | undefined {
    const api = this.#kinds.find((other) => other.kind === kind && other.apiVersion === apiVersion);
    if (!api || !metadata.name) return undefined;
    const scope = api.namespaced ? `/namespaces/${encodeURIComponent(metadata.namespace ?? "")}` : "";
    const root = groupOf(apiVersion) ? "apis" : "api";
    return `/${root}/${apiVersion}${scope}/${api.plural}/${encodeURIComponent(metadata.name)}`;
  }

  async live(manifest: KubeObject): Promise<Found> {
    if (!this.#get) return UNREADABLE;
    const path = this.pathOf(manifest);
    return path ? this.read(path) : undefined;
  }

  async #read(path: string, query?: Record<string, string>): Promise<Found> {
    if (!this.#get) return UNREADABLE;
    try {
      return (await this.#get(path, query)) as KubeObject;
    } catch (error) {
      if (at(error, "code") === 404) return undefined;
      if (at(error, "code") === 403) return UNREADABLE;
      throw error;
    }
  }
}
