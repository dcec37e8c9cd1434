// Reads objects by kubectl's names for them, without the cost of starting kubectl.
import type { Api, Json } from "../cluster/api.js";

interface Resource {
  apiVersion: string;
  kind: string;
  plural: string;
  namespaced: boolean;
  /** The plural, the singular and the short names. */
  names: string[];
}

const pathOf = (apiVersion: string) => `/${apiVersion === "v1" ? "api" : "apis"}/${apiVersion}`;

export class Resources {
  private builtIn?: Promise<Resource[]>;

  constructor(private readonly api: Api) {}

  /** Whether the server's discovery has this kind, which is spelt `GROUP/VERSION/Kind`. */
  async serves(type: string): Promise<boolean> {
    const resources = await this.discover([type.slice(0, type.lastIndexOf("/"))]);
    return resources.some(({ apiVersion, kind }) => `${apiVersion}/${kind}` === type);
  }

  /** Undefined if the object does not exist, or its CRD does not. */
  async get(type: string, namespace: string, name: string): Promise<Json> {
    const resource = await this.find(type);
    return resource && this.api.get(`${collectionOf(resource, namespace)}/${encodeURIComponent(name)}`);
  }

  async list(type: string, namespace: string, labelSelector = ""): Promise<Json[]> {
    const resource = await this.find(type);
    if (!resource) throw new Error(`The server has no resource type ${type}.`);
    const query = new URLSearchParams({ labelSelector });
    const { items } = await this.api.send("GET", `${collectionOf(resource, namespace)}?${query}`);
    return items.map((item: Json) => ({ apiVersion: resource.apiVersion, kind: resource.kind, ...item }));
  }

  /** `type` is a built-in kind's name, or `NAME.GROUP`. Tests add and remove groups, so those are not remembered. */
  private async find(type: string): Promise<Resource | undefined> {
    const [, name = "", group] = /^([^.]+)(?:\.(.+))?$/.exec(type.toLowerCase()) ?? [];
    if (group) {
      const { versions = [] } = (await this.api.get(`/apis/${group}`)) ?? {};
      const resources = await this.discover(versions.map(({ groupVersion }: Json) => groupVersion));
      return resources.find(({ names }) => names.includes(name));
    }
    this.builtIn ??= this.discoverBuiltIn();
    const resource = (await this.builtIn).find(({ names }) => names.includes(name));
    if (!resource) throw new Error(`${type} is not a built-in resource type. Give a custom one as NAME.GROUP.`);
    return resource;
  }

  private async discoverBuiltIn(): Promise<Resource[]> {
    const { groups } = await this.api.send("GET", "/apis");
    const builtIn = groups.filter(({ name }: Json) => /^[^.]+$|\.k8s\.io$/.test(name));
    return this.discover(["v1", ...builtIn.map(({ preferredVersion }: Json) => preferredVersion.groupVersion)]);
  }

  private async discover(apiVersions: string[]): Promise<Resource[]> {
    const lists = await Promise.all(apiVersions.map((apiVersion) => this.api.get(pathOf(apiVersion))));
    return lists.flatMap((list) =>
      (list?.resources ?? [])
        .filter(({ name }: Json) => !name.includes("/"))
        .map(({ name, kind, namespaced, shortNames = [] }: Json) => ({
          apiVersion: list.groupVersion,
          kind,
          plural: name,
          namespaced,
          names: [name, kind.toLowerCase(), ...shortNames],
        })),
    );
  }
}

function collectionOf({ apiVersion, plural, namespaced }: Resource, namespace: string): string {
  return `${pathOf(apiVersion)}${namespaced ? `/namespaces/${namespace}` : ""}/${plural}`;
}
