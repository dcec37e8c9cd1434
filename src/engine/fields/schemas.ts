import { ignoring } from "../../cluster/api-error.js";
import type { ClusterView } from "../../cluster/cluster.js";
import { CRDS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { groupOf } from "../../resource/identity.js";
import { isObject } from "../../resource/json.js";
import { definedKind, versionIn } from "../../resource/kinds.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt } from "../../resource/path.js";

const schemaIn = (crd: KubeObject, api: ApiKind) => at(versionIn(crd, api), "schema", "openAPIV3Schema");

/** The schemas of custom kinds, each read once. */
export class Schemas {
  readonly #cluster: ClusterView;
  readonly #read = new Map<string, Promise<unknown>>();

  constructor(cluster: ClusterView) {
    this.#cluster = cluster;
  }

  /** `provider`: the CRD or APIService in the stack. Undefined if the schema cannot be read. */
  async of(api: ApiKind, provider: KubeObject | undefined): Promise<unknown> {
    if (provider && definedKind(provider)) return schemaIn(provider, api);
    const id = `${api.apiVersion} ${api.kind}`;
    const reading = this.#read.get(id) ?? this.#fromCluster(api);
    this.#read.set(id, reading);
    return reading;
  }

  /** The OpenAPI document is large and lags behind a changed CRD, but every account may read it. */
  async #fromCluster(api: ApiKind): Promise<unknown> {
    const group = groupOf(api.apiVersion);
    const crd = await this.#cluster.get(CRDS, { name: `${api.plural}.${group}` }).catch(ignoring(403));
    if (crd) return schemaIn(crd, api);
    const schemas = await this.#cluster.schemas(api.apiVersion);
    return Object.values(isObject(schemas) ? schemas : {}).find((schema) =>
      objectsAt(schema, "x-kubernetes-group-version-kind").some((of) => of.kind === api.kind && of.group === group),
    );
  }
}
