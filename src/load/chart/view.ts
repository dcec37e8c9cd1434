import { releaseOf, withHelmMarks } from "../../resource/helm-record.js";
import { isObject } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { objectsAt } from "../../resource/path.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import { Secrets } from "../../resource/secrets.js";
import { isHook, objectKey } from "./objects.js";
import { type Reader, UNREADABLE } from "./reader.js";

export interface ViewOptions {
  /** Hides the objects with these keys, and those with the release's marks, as before an install. */
  hidden?: string[];
  /** Shows these objects, by API path, in place of the cluster's. */
  overlay?: [string, KubeObject][];
  /** Gives every Secret other values, to find out where they end up. */
  otherSecrets?: boolean;
}

/** `namespace/name`, and the keys of the objects that the stack has deployed for the release. */
export type Owned = { release: string; keys: string[] };

export const isPem = (text: string) => text.includes("-----BEGIN ");
export const decoded = (value: unknown) => Buffer.from(String(value), "base64").toString();

/** Another text of the same length. */
export const otherText = (text: string) => text.replace(/./gs, (one) => (one === "a" ? "b" : "a"));

/** What `lookup` finds in one rendering, and a log of what it asked for. */
export class View {
  readonly asked = new Set<string>();
  readonly forbidden = new Set<string>();
  /** The values of the Secrets that were found, decoded. */
  readonly secretValues = new Set<string>();

  constructor(
    private readonly reader: Reader,
    private readonly owned: Owned,
    private readonly options: ViewOptions = {},
  ) {}

  async lookup(path: string): Promise<unknown> {
    this.asked.add(path);
    const found = new Map(this.options.overlay).get(path) ?? (await this.reader.read(path));
    if (found === UNREADABLE) return void this.forbidden.add(path);
    if (!found?.kind.endsWith("List")) return found && this.#shown(found);
    const { apiVersion, kind } = found;
    const items = objectsAt(found, "items").map((item) => ({ apiVersion, kind: kind.slice(0, -4), ...item }));
    return { ...found, items: items.flatMap((item) => this.#shown(item as KubeObject) ?? []) };
  }

  /** The values that were found, to search a text for. */
  secrets(wanted = (_: string) => true): Secrets {
    const secrets = new Secrets();
    secrets.add([...this.secretValues].filter(wanted));
    return secrets;
  }

  #shown(found: KubeObject): KubeObject | undefined {
    const { release, keys } = this.owned;
    const { hidden, otherSecrets } = this.options;
    const key = objectKey(found);
    if (hidden && (hidden.includes(key) || releaseOf(found) === release)) return undefined;
    // An object from format 1 or 2 gets its marks only in this run.
    const object =
      keys.includes(key) && !releaseOf(found) && !isHook({ manifest: found }) ? withHelmMarks(found, release) : found;
    if (!isSecretObject(object) || !isObject(object.data)) return object;
    const data = Object.entries(object.data).map(([name, value]) => {
      const text = decoded(value);
      this.secretValues.add(text);
      // A chart parses a certificate or a key, so that stays valid, and only gains a line after its end.
      const other = isPem(text) ? `${text}\n` : otherText(text);
      return [name, otherSecrets ? Buffer.from(other).toString("base64") : value];
    });
    return { ...object, data: Object.fromEntries(data) };
  }
}
