import { problemsOf } from "../resource/errors.js";
import { groupOf } from "../resource/identity.js";
import { getOrCreate } from "../resource/maps.js";
import type { KubeObject } from "../resource/object.js";
import { at, objectsAt, textAt, textsAt } from "../resource/path.js";
import { hasStatus, ignoring } from "./api-error.js";
import { Client, type ClientOptions, type Request } from "./client.js";
import type { Contact } from "./contact.js";
import { loginMethod } from "./credentials.js";
import { type ApiKind, type Discovery, discover, versionPath } from "./discovery.js";
import { loadTarget, type Target } from "./kubeconfig.js";
import { describeCluster } from "./unreachable.js";

export const FIELD_MANAGER = "kdeploy";

export interface ListQuery {
  /** Absent or empty: every namespace. */
  namespace?: string;
  labelSelector?: string;
  fieldSelector?: string;
  /** The page size. Absent: the server may answer in one page. */
  limit?: number;
  metadataOnly?: boolean;
  signal?: AbortSignal;
}

export interface ObjectList {
  items: KubeObject[];
  resourceVersion: string;
  /** The server's warnings, as of a deprecated version. */
  warnings?: string[];
}

export interface Written {
  object: KubeObject;
  created: boolean;
  warnings: string[];
}

type Address = { name: string; namespace?: string };
type Tuning = Pick<Request, "urgent" | "retryTimeoutMs" | "idleMs" | "firstIdleMs" | "signal">;
type WriteOptions = Tuning & { dryRun?: boolean; manager?: string };
type DeleteOptions = Tuning & {
  /** The object stays until its dependents are deleted. */
  foreground?: boolean;
  /** The object's dependents are kept. */
  orphan?: boolean;
  resourceVersion?: string;
};

export interface UserInfo {
  username: string;
  groups: string[];
}

/** All that planning and checks may ask of a cluster. Nothing here changes it. */
export type ClusterView = Pick<
  Cluster,
  "context" | "discovery" | "schemas" | "get" | "list" | "dryRun" | "can" | "whyAllowed" | "whoAmI"
>;

const METADATA_LIST = "application/json;as=PartialObjectMetadataList;g=meta.k8s.io;v=v1,application/json";

export function pathOf(api: ApiKind, namespace?: string, name?: string): string {
  const scope = api.namespaced && namespace ? `/namespaces/${encodeURIComponent(namespace)}` : "";
  return `${versionPath(api.apiVersion)}${scope}/${api.plural}${name === undefined ? "" : `/${encodeURIComponent(name)}`}`;
}

function describeTarget(target: Target): string {
  const { cluster, user, namespace, namespaceSource } = target;
  return [
    `using ${describeCluster(target)}${cluster.path ? ` from ${cluster.path}` : ""}`,
    `user ${user.name ?? "anonymous"} (${loginMethod(target)})`,
    `default namespace ${namespace}${namespaceSource === "default" ? "" : ` (the ${namespaceSource}'s)`}`,
  ].join(", ");
}

/** The Kubernetes verbs, on plain JSON. Nothing is dialled before the first request. */
export class Cluster {
  readonly client: Client;
  readonly context: string;
  /** The context's namespace, else that of the pod that kdeploy runs in, else `default`. */
  readonly namespace: string;
  /** Somebody has chosen `namespace`, which is neither `default` nor merely that of the pod. */
  readonly contextHasNamespace: boolean;
  readonly contact: Contact;
  readonly #target: Target;
  readonly #known: { discovery?: Promise<Discovery> };
  readonly #schemas = new Map<string, Promise<unknown>>();

  /** The writes, with `dryRun=All`. */
  readonly dryRun = {
    apply: (api: ApiKind, object: KubeObject, options: { force?: boolean; manager?: string } = {}) =>
      this.apply(api, object, { ...options, dryRun: true }),
    create: (api: ApiKind, object: KubeObject) => this.create(api, object, { dryRun: true }),
    patch: (api: ApiKind, address: Address, patch: object) => this.patch(api, address, patch, { dryRun: true }),
  };

  /** With `shared`, it is the same connection and discovery for another stack, whose lock guards its own writes. */
  constructor(options: ClientOptions, shared?: Cluster) {
    const target = shared ? shared.#target : loadTarget(options);
    this.#target = target;
    this.#known = shared ? shared.#known : {};
    this.client = new Client(target, options, shared?.client);
    this.context = target.context;
    this.contextHasNamespace = target.namespaceSource === "context" && target.namespace !== "default";
    this.namespace = target.namespace;
    this.contact = this.client.contact;
    if (!shared) options.trace?.(describeTarget(target));
  }

  /** The API server's URL. Two contexts may name one cluster. */
  get server(): string {
    return this.#target.server.href;
  }

  discovery({ refresh = false } = {}): Promise<Discovery> {
    if (refresh || !this.#known.discovery) this.#known.discovery = discover(this.client);
    return this.#known.discovery;
  }

  /** The OpenAPI schemas of a group's version, by name. Undefined if they cannot be read. */
  schemas(apiVersion: string): Promise<unknown> {
    const request = { path: `/openapi/v3${versionPath(apiVersion)}`, retryTimeoutMs: 2000, idleMs: 10_000 };
    return getOrCreate(this.#schemas, apiVersion, () =>
      this.client.request(request).then(
        ({ body }) => at(body, "components", "schemas"),
        (error) => void problemsOf(error),
      ),
    );
  }

  /** Undefined only on a 404: any other failure throws. */
  async get(api: ApiKind, { namespace, name }: Address, tuning?: Tuning): Promise<KubeObject | undefined> {
    const answer = await this.client.request({ ...tuning, path: pathOf(api, namespace, name) }).catch(ignoring(404));
    return answer?.body as KubeObject | undefined;
  }

  /** Fetches each page only when it is asked for. Throws a 410 if the list expires between two pages. */
  async *pages(api: ApiKind, query: ListQuery = {}): AsyncGenerator<ObjectList> {
    const { namespace, labelSelector, fieldSelector, limit, metadataOnly, signal } = query;
    let next: string | undefined;
    do {
      const { body, warnings } = await this.client.request({
        path: pathOf(api, namespace),
        query: { labelSelector, fieldSelector, limit, continue: next },
        accept: metadataOnly ? METADATA_LIST : undefined,
        signal,
      });
      const items = objectsAt(body, "items");
      for (const item of items) [item.apiVersion, item.kind] = [api.apiVersion, api.kind];
      next = textAt(body, "metadata", "continue");
      yield {
        items: items as KubeObject[],
        resourceVersion: textAt(body, "metadata", "resourceVersion") ?? "",
        warnings,
      };
    } while (next);
  }

  async list(api: ApiKind, query: ListQuery = {}): Promise<ObjectList> {
    const pages: ObjectList[] = [];
    try {
      for await (const page of this.pages(api, query)) pages.push(page);
    } catch (error) {
      if (hasStatus(error, 410) && pages.length > 0) return this.list(api, { ...query, limit: undefined });
      throw error;
    }
    return { resourceVersion: "", ...pages[0], items: pages.flatMap((page) => page.items) };
  }

  /** Server-side apply. */
  apply(api: ApiKind, object: KubeObject, options: WriteOptions & { force?: boolean } = {}): Promise<Written> {
    const path = pathOf(api, object.metadata.namespace, object.metadata.name);
    const query = { force: options.force || undefined };
    return this.#write(
      { method: "PATCH", path, query, body: object, contentType: "application/apply-patch+yaml" },
      options,
    );
  }

  create(api: ApiKind, object: KubeObject, options: WriteOptions = {}): Promise<Written> {
    return this.#write({ method: "POST", path: pathOf(api, object.metadata.namespace), body: object }, options);
  }

  update(api: ApiKind, object: KubeObject, options: WriteOptions = {}): Promise<Written> {
    return this.#write(
      { method: "PUT", path: pathOf(api, object.metadata.namespace, object.metadata.name), body: object },
      options,
    );
  }

  /** A JSON patch if `patch` is a list, else a merge patch. */
  patch(api: ApiKind, { namespace, name }: Address, patch: object, options: WriteOptions = {}): Promise<Written> {
    const contentType = Array.isArray(patch) ? "application/json-patch+json" : "application/merge-patch+json";
    return this.#write({ method: "PATCH", path: pathOf(api, namespace, name), body: patch, contentType }, options);
  }

  /** Deletes the object only if it still has the UID given. Resolves to false if it is certainly gone by then. */
  async delete(
    api: ApiKind,
    { namespace, name, uid }: Address & { uid?: string },
    { foreground, orphan, resourceVersion, ...tuning }: DeleteOptions = {},
  ): Promise<boolean> {
    const body = {
      propagationPolicy: orphan ? "Orphan" : foreground ? "Foreground" : "Background",
      preconditions: { uid, resourceVersion },
    };
    try {
      const answer = await this.client.request({
        ...tuning,
        method: "DELETE",
        path: pathOf(api, namespace, name),
        body,
      });
      return at(answer.body, "kind") !== "Status";
    } catch (error) {
      if (hasStatus(error, 404) || (hasStatus(error, 409) && /UID in (the )?precondition/.test(error.message)))
        return false;
      throw error;
    }
  }

  /** Whether the account may do this. */
  async can(verb: string, api: ApiKind, namespace?: string, name?: string): Promise<boolean> {
    const asked = { verb, group: groupOf(api.apiVersion), resource: api.plural, namespace, name };
    return (await this.whyAllowed(asked)) !== undefined;
  }

  /** The authorizer's reason, which may be empty. Undefined if the account may not do this. */
  async whyAllowed(resourceAttributes: Record<string, string | undefined>): Promise<string | undefined> {
    const { body } = await this.client.request({
      method: "POST",
      path: "/apis/authorization.k8s.io/v1/selfsubjectaccessreviews",
      body: { apiVersion: "authorization.k8s.io/v1", kind: "SelfSubjectAccessReview", spec: { resourceAttributes } },
    });
    return at(body, "status", "allowed") === true ? (textAt(body, "status", "reason") ?? "") : undefined;
  }

  /** Who the server takes the account for. Undefined if the server does not say. */
  async whoAmI(): Promise<UserInfo | undefined> {
    // Kubernetes 1.27 serves only the beta.
    for (const apiVersion of ["authentication.k8s.io/v1", "authentication.k8s.io/v1beta1"]) {
      const answer = await this.client
        .request({
          method: "POST",
          path: `/apis/${apiVersion}/selfsubjectreviews`,
          body: { apiVersion, kind: "SelfSubjectReview" },
        })
        .catch(ignoring(403, 404, 405));
      const user = at(answer?.body, "status", "userInfo");
      const username = textAt(user, "username");
      if (username) return { username, groups: textsAt(user, "groups") };
    }
    return undefined;
  }

  close(): void {
    this.client.close();
  }

  async #write(request: Request, options: WriteOptions): Promise<Written> {
    const { dryRun, urgent, retryTimeoutMs, idleMs, firstIdleMs, signal } = options;
    const query = {
      ...request.query,
      fieldManager: options.manager ?? FIELD_MANAGER,
      fieldValidation: "Strict",
      dryRun: dryRun ? "All" : undefined,
    };
    const { status, body, warnings } = await this.client.request({
      ...request,
      query,
      urgent,
      retryTimeoutMs,
      idleMs,
      firstIdleMs,
      signal,
    });
    return { object: body as KubeObject, created: status === 201, warnings };
  }
}
