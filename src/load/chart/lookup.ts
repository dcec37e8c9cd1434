// What a chart's `lookup` finds, and what kdeploy itself reads of a release's objects.
import { releaseOf, withHelmMarks } from "../../resource/helm-record.js";
import { groupOf } from "../../resource/identity.js";
import { isObject } from "../../resource/json.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt } from "../../resource/path.js";
import { isSecretObject } from "../../resource/secret-marks.js";
import { Secrets } from "../../resource/secrets.js";
import type { Capabilities, LoadContext } from "../input.js";
import { objectKey } from "./objects.js";

/** The account may not read it, or there is no cluster. */
export const UNREADABLE = Symbol("unreadable");

export type Found = KubeObject | undefined | typeof UNREADABLE;

/** Reads the cluster for one chart. Each path is read once, so that all renderings see the same objects. */
export class Reader {
  /** The API paths that `lookup` has asked for, and may not read. */
  readonly forbidden = new Set<string>();
  readonly #answers = new Map<string, Promise<Found>>();

  /** `release` is `namespace/name`, and `unmarked` has the keys of its objects that get Helm's marks only in this run. */
  constructor(
    private readonly get: LoadContext["read"],
    private readonly kinds: Capabilities["kinds"],
    readonly release = "",
    readonly unmarked: string[] = [],
  ) {}

  read(path: string): Promise<Found> {
    const failed = (error: unknown) =>
      at(error, "code") === 403 ? UNREADABLE : at(error, "code") === 404 ? undefined : Promise.reject(error);
    return getOrCreate(this.#answers, path, async () =>
      this.get ? ((await this.get(path).catch(failed)) as Found) : UNREADABLE,
    );
  }

  /** Empty if the cluster does not serve the kind. */
  pathOf({ apiVersion, kind, metadata }: KubeObject): string {
    const api = this.kinds.find((other) => other.kind === kind && other.apiVersion === apiVersion);
    if (!api || !metadata.name) return "";
    const scope = api.namespaced ? `/namespaces/${encodeURIComponent(metadata.namespace ?? "")}` : "";
    return `/${groupOf(apiVersion) ? "apis" : "api"}/${apiVersion}${scope}/${api.plural}/${encodeURIComponent(metadata.name)}`;
  }

  async live(manifest: KubeObject): Promise<Found> {
    return this.pathOf(manifest) || !this.get ? this.read(this.pathOf(manifest)) : undefined;
  }
}

export interface ViewOptions {
  /** Hides the objects with these keys, and those with the release's marks, as before an install. */
  hidden?: string[];
  /** Shows these objects in place of the cluster's. */
  overlay?: KubeObject[];
  /** Gives every Secret other values, to find out where they end up. */
  otherSecrets?: boolean;
}

export const isPem = (text: string) => text.includes("-----BEGIN ");
export const decoded = (value: unknown) => Buffer.from(String(value), "base64").toString();

/** Another text of the same length. */
export const otherText = (text: string) => text.replace(/./gs, (one) => (one === "a" ? "b" : "a"));

/** What `lookup` finds in one rendering. */
export class View {
  readonly asked = new Set<string>();
  /** The values of the Secrets that were found, decoded. */
  readonly secretValues = new Set<string>();

  constructor(
    private readonly reader: Reader,
    private readonly options: ViewOptions = {},
  ) {}

  async lookup(path: string): Promise<unknown> {
    const { reader } = this;
    this.asked.add(path);
    const found = this.options.overlay?.find((one) => reader.pathOf(one) === path) ?? (await reader.read(path));
    if (found === UNREADABLE) return void reader.forbidden.add(path);
    if (!Array.isArray(found?.items)) return found && this.#shown(found);
    const type = { apiVersion: found.apiVersion, kind: found.kind.replace(/List$/, "") };
    return {
      ...found,
      items: objectsAt(found, "items").flatMap((item) => this.#shown({ ...type, ...item } as KubeObject) ?? []),
    };
  }

  /** The values that were found, to search a text for. */
  secrets(wanted = (_: string) => true): Secrets {
    const secrets = new Secrets();
    secrets.add([...this.secretValues].filter(wanted));
    return secrets;
  }

  #shown(manifest: KubeObject): KubeObject | undefined {
    const { release, unmarked } = this.reader;
    const { hidden, otherSecrets } = this.options;
    if (hidden && (hidden.includes(objectKey(manifest)) || releaseOf(manifest) === release)) return undefined;
    const object = unmarked.includes(objectKey(manifest)) ? withHelmMarks(manifest, release) : manifest;
    if (!isSecretObject(object) || !isObject(object.data)) return object;
    const data = Object.entries(object.data).map(([name, value]) => {
      const text = decoded(value);
      this.secretValues.add(text);
      // A chart parses a certificate or a key, so that stays valid, and only gains a line after its end.
      return [name, otherSecrets ? Buffer.from(isPem(text) ? `${text}\n` : otherText(text)).toString("base64") : value];
    });
    return { ...object, data: Object.fromEntries(data) };
  }
}
