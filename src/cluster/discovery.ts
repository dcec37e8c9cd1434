import { canonicalGroup, groupKind, groupOf } from "../resource/identity.js";
import { objectsAt, textAt, textsAt } from "../resource/path.js";
import { ApiError, hasStatus } from "./api-error.js";
import type { Client } from "./client.js";

/** One kind at one version: all that is needed to build its URLs. */
export interface ApiKind {
  apiVersion: string;
  kind: string;
  plural: string;
  namespaced: boolean;
}

export interface ServedKind extends ApiKind {
  verbs: string[];
  /** Whether it has a status subresource; undefined where discovery does not say. */
  hasStatus?: boolean;
  /** By a subresource's name, its kind. */
  subresources?: Record<string, string>;
}

export function versionPath(apiVersion: string): string {
  return apiVersion.includes("/") ? `/apis/${apiVersion}` : `/api/${apiVersion}`;
}

/** What the cluster serves. */
export class Discovery {
  /** Each group's preferred version comes first. */
  readonly kinds: ServedKind[];
  /** The apiVersions whose server does not answer. Nothing is known of their kinds. */
  readonly broken: string[];
  readonly #byGroupKind = new Map<string, ServedKind[]>();

  constructor(kinds: ServedKind[], broken: string[]) {
    this.kinds = kinds;
    this.broken = broken;
    for (const api of kinds) {
      if (!this.#byGroupKind.get(groupKind(api))?.push(api)) this.#byGroupKind.set(groupKind(api), [api]);
    }
  }

  find(apiVersion: string, kind: string): ServedKind | undefined {
    return this.#byGroupKind.get(groupKind({ apiVersion, kind }))?.find((api) => api.apiVersion === apiVersion);
  }

  /** The kind at its preferred version, following a group that moved. */
  preferred(group: string, kind: string): ServedKind | undefined {
    return this.#byGroupKind.get(groupKind({ group: canonicalGroup(group, kind), kind }))?.[0];
  }

  isBroken(group: string): boolean {
    return this.broken.some((apiVersion) => groupOf(apiVersion) === group);
  }
}

/** Kubernetes 1.27 to 1.29 serve the same document as a beta. */
const AGGREGATED = ["v2", "v2beta1"]
  .map((version) => `application/json;g=apidiscovery.k8s.io;v=${version};as=APIGroupDiscoveryList`)
  .concat("application/json")
  .join(",");

/** Undefined if the server behind this group version does not answer. */
async function kindsOf(client: Client, apiVersion: string): Promise<ServedKind[] | undefined> {
  const path = versionPath(apiVersion);
  // An aggregated API that is down answers 503 or hangs, and must not hold up a run that does not use it. A built-in
  // group is never down by itself, and any other fault is the API server's or the network's.
  const builtIn = !groupOf(apiVersion).includes(".");
  try {
    const { body } = await client.request(builtIn ? { path } : { path, serverErrorMs: 1000, idleMs: 10_000 });
    const resources = objectsAt(body, "resources");
    return resources
      .filter(({ name }) => !String(name).includes("/"))
      .map((resource) => ({
        apiVersion,
        kind: String(resource.kind),
        plural: String(resource.name),
        namespaced: resource.namespaced === true,
        verbs: textsAt(resource, "verbs"),
        hasStatus: resources.some(({ name }) => name === `${resource.name}/status`),
        subresources: Object.fromEntries(
          resources.flatMap(({ name, kind }) => {
            const [parent, subresource] = String(name).split("/");
            return parent === resource.name && subresource ? [[subresource, String(kind)]] : [];
          }),
        ),
      }));
  } catch (error) {
    if (apiVersion === "v1" || hasStatus(error, 401, 429) || (builtIn && !(error instanceof ApiError))) throw error;
    return undefined;
  }
}

/** Two requests; on a server without aggregated discovery, one more for each group version. */
export async function discover(client: Client): Promise<Discovery> {
  const roots = await Promise.all(["/api", "/apis"].map((path) => client.request({ path, accept: AGGREGATED })));
  const kinds: ServedKind[] = [];
  const broken: string[] = [];
  const unaggregated: string[] = [];
  for (const { body } of roots) {
    unaggregated.push(...textsAt(body, "versions"));
    for (const version of objectsAt(body, "groups").flatMap((group) => objectsAt(group, "versions")))
      unaggregated.push(String(version.groupVersion));
    for (const group of objectsAt(body, "items")) {
      for (const version of objectsAt(group, "versions")) {
        const apiVersion = [textAt(group, "metadata", "name"), version.version].filter(Boolean).join("/");
        if (version.freshness === "Stale") broken.push(apiVersion);
        else {
          for (const resource of objectsAt(version, "resources")) {
            const kind = textAt(resource, "responseKind", "kind");
            const namespaced = resource.scope === "Namespaced";
            if (kind)
              kinds.push({
                apiVersion,
                kind,
                plural: String(resource.resource),
                namespaced,
                verbs: textsAt(resource, "verbs"),
                hasStatus: objectsAt(resource, "subresources").some(({ subresource }) => subresource === "status"),
                subresources: Object.fromEntries(
                  objectsAt(resource, "subresources").map((one) => [
                    one.subresource,
                    textAt(one, "responseKind", "kind") ?? kind,
                  ]),
                ),
              });
          }
        }
      }
    }
  }
  const listed = await Promise.all(unaggregated.map((apiVersion) => kindsOf(client, apiVersion)));
  broken.push(...unaggregated.filter((_, index) => !listed[index]));
  return new Discovery([...kinds, ...listed.flatMap((found) => found ?? [])], broken);
}
