import { canonicalGroup, groupKind, groupOf } from "../resource/identity.js";
import { objectsAt, textAt, textsAt } from "../resource/path.js";
import { ApiError } from "./api-error.js";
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

const AGGREGATED = "application/json;g=apidiscovery.k8s.io;v=v2;as=APIGroupDiscoveryList,application/json";

/** Two requests; on a server older than 1.30, one more for each group version. */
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
              });
          }
        }
      }
    }
  }
  const listed = await Promise.all(
    unaggregated.map(async (apiVersion) => {
      try {
        const { body } = await client.request({ path: versionPath(apiVersion), retryTimeoutMs: 1000, idleMs: 10_000 });
        return objectsAt(body, "resources")
          .filter(({ name }) => !String(name).includes("/"))
          .map((r) => ({
            apiVersion,
            kind: String(r.kind),
            plural: String(r.name),
            namespaced: r.namespaced === true,
            verbs: textsAt(r, "verbs"),
          }));
      } catch (error) {
        if (apiVersion === "v1" && error instanceof ApiError) throw error;
        broken.push(apiVersion);
        return [];
      }
    }),
  );
  return new Discovery([...kinds, ...listed.flat()], broken);
}
