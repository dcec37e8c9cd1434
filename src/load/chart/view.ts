import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt, withValue } from "../../resource/path.js";
import type { ReleaseRecord } from "../../resource/release.js";
import { Secrets } from "../../resource/secrets.js";
import { type Reader, UNREADABLE } from "./reader.js";

export interface ViewOptions {
  /** `lookup` finds nothing. */
  blind?: boolean;
  /** Shows these objects with only the data keys that an earlier rendering saw, or not at all. */
  replay?: ReleaseRecord["seen"];
  /** Shows these objects, by API path, in place of the cluster's. */
  overlay?: Map<string, KubeObject>;
  /** Gives every Secret other values, to find out where they end up. */
  otherSecrets?: boolean;
}

export const isSecretPath = (path: string) => /^\/api\/v1\/(namespaces\/[^/]+\/)?secrets(\/|$)/.test(path);
export const isPem = (text: string) => text.includes("-----BEGIN ");
export const decoded = (value: unknown) => Buffer.from(String(value), "base64").toString();

/** Another text of the same length. */
export const otherText = (text: string) => text.replace(/./gs, (one) => (one === "a" ? "b" : "a"));

/** What `lookup` finds in one rendering, and a log of what it asked for. */
export class View {
  readonly seen: ReleaseRecord["seen"] = {};
  /** By API path: the objects that were found, other than Secrets. */
  readonly found = new Map<string, KubeObject>();
  readonly forbidden = new Set<string>();
  /** The values of the Secrets that were found, decoded. */
  readonly secretValues = new Set<string>();
  readonly #reader: Reader;
  readonly #options: ViewOptions;

  constructor(reader: Reader, options: ViewOptions) {
    this.#reader = reader;
    this.#options = options;
  }

  async lookup(path: string): Promise<unknown> {
    const { blind, replay, overlay } = this.#options;
    const keys = replay?.[path];
    const found = blind ? undefined : (overlay?.get(path) ?? (await this.#reader.read(path)));
    if (found === UNREADABLE) this.forbidden.add(path);
    if (found === UNREADABLE || found === undefined || keys === null) {
      this.seen[path] = null;
      return undefined;
    }
    const data = isObject(found.data) ? Object.entries(found.data).filter(([key]) => keys?.includes(key) ?? true) : [];
    this.seen[path] = data.map(([key]) => key).sort();
    const object = isObject(found.data) ? { ...found, data: Object.fromEntries(data) } : found;
    if (!isSecretPath(path)) {
      this.found.set(path, withValue(object, ["metadata", "managedFields"], undefined));
      return object;
    }
    return "items" in object
      ? { ...object, items: objectsAt(object, "items").map((item) => this.#secret(item)) }
      : this.#secret(object);
  }

  /** The values that were found, to search a text for. */
  secrets(wanted = (_: string) => true): Secrets {
    const secrets = new Secrets();
    secrets.add([...this.secretValues].filter(wanted));
    return secrets;
  }

  #secret(secret: Record<string, unknown>): unknown {
    if (!isObject(secret.data)) return secret;
    const data = Object.entries(secret.data).map(([key, value]) => {
      const text = decoded(value);
      this.secretValues.add(text);
      // A chart parses a certificate or a key, so that stays valid, and only gains a line after its end.
      const other = isPem(text) ? `${text}\n` : otherText(text);
      return [key, this.#options.otherSecrets ? Buffer.from(other).toString("base64") : value];
    });
    return { ...secret, data: Object.fromEntries(data) };
  }
}
