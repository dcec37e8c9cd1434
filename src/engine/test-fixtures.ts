// Plans from data alone. The view is that of an account that may read but make no dry run, so no server is imitated.
import { ApiError } from "../cluster/api-error.js";
import type { ClusterView } from "../cluster/cluster.js";
import { Discovery } from "../cluster/discovery.js";
import { declaredBody } from "../plan/body.js";
import { stampOf } from "../plan/fields.js";
import { groupKind, groupOf, identityOf, keyOf } from "../resource/identity.js";
import { isObject, type JsonObject } from "../resource/json.js";
import { pluralOf } from "../resource/kind-names.js";
import { isBuiltInNamespaced } from "../resource/kinds.js";
import type { KubeObject } from "../resource/object.js";
import { resolveResources } from "../resource/resolve.js";
import type { Resource } from "../resource/resource.js";
import { Secrets } from "../resource/secrets.js";
import { type Entry, STATE_VERSION, type StateDocument } from "../state/document.js";
import { noLookups } from "./lookups.js";
import { propose } from "./preview/preview.js";
import type { Proposal } from "./preview/proposal.js";
import type { Request } from "./request.js";
import { scopeOf } from "./scope.js";
import { membershipOf } from "./session.js";

const address = { stack: "app", namespace: "ns", dir: ".", mode: "cluster" } as const;

export const object = (
  apiVersion: string,
  kind: string,
  name: string,
  rest: JsonObject = {},
  metadata: JsonObject = {},
) => ({ apiVersion, kind, ...rest, metadata: { name, ...metadata } }) as KubeObject;

export const annotated = (annotations: JsonObject) => ({ annotations });

export const configMap = (name: string, data: JsonObject = {}, metadata?: JsonObject) =>
  object("v1", "ConfigMap", name, { data }, metadata);

export function deployment(
  name: string,
  { app = name, pod = {}, metadata = {} }: { app?: string; pod?: JsonObject; metadata?: JsonObject } = {},
) {
  const template = { metadata: { labels: { app } }, spec: { containers: [{ name: "main", image: "web:1" }], ...pod } };
  return object("apps/v1", "Deployment", name, { spec: { selector: { matchLabels: { app } }, template } }, metadata);
}

export function job(name: string, metadata?: JsonObject): KubeObject {
  const template = { spec: { restartPolicy: "Never", containers: [{ name: "main", image: "job:1" }] } };
  return object("batch/v1", "Job", name, { spec: { template } }, metadata);
}

const fieldsOf = (value: unknown): JsonObject =>
  Object.fromEntries(Object.entries(isObject(value) ? value : {}).map(([key, child]) => [`f:${key}`, fieldsOf(child)]));

const resolve = (inputs: (KubeObject | Resource)[]) =>
  resolveResources(
    inputs.map((one) => ("kind" in one ? { manifest: one, source: { file: "app.yaml" } } : one)),
    address,
  ).objects;

function viewOf(live: KubeObject[], known: KubeObject[], allowed: boolean): ClusterView {
  const kinds = [...new Map(known.map((one) => [`${one.apiVersion} ${one.kind}`, one])).values()].map(
    ({ apiVersion, kind }) => ({
      apiVersion,
      kind,
      plural: pluralOf(kind),
      namespaced: isBuiltInNamespaced(groupOf(apiVersion), kind) ?? true,
      verbs: ["get", "list", "delete"],
    }),
  );
  const forbidden = () => Promise.reject(new ApiError(403, { message: 'cannot patch resource "any"' }));
  const itemsOf: (...asked: Parameters<ClusterView["list"]>) => KubeObject[] = (
    api,
    { namespace, labelSelector = "" } = {},
  ) => {
    const [, label = "", not, value] = /^(.*?)(!?)=(.*)$/.exec(labelSelector) ?? [];
    return live.filter(
      ({ metadata, ...one }) =>
        groupKind(one) === groupKind(api) &&
        (!namespace || !api.namespaced || metadata.namespace === namespace) &&
        (metadata.labels?.[label] === value) !== Boolean(not),
    );
  };
  return {
    context: "test",
    discovery: async () => new Discovery(kinds, []),
    schemas: async () => undefined,
    get: async (api, { namespace, name }) => itemsOf(api, { namespace }).find(({ metadata }) => metadata.name === name),
    list: async (api, query) => ({ items: itemsOf(api, query), resourceVersion: "1" }),
    dryRun: { apply: forbidden, create: forbidden, patch: forbidden },
    can: async () => allowed,
    whyAllowed: async () => undefined,
    whoAmI: async () => undefined,
  };
}

export interface Situation {
  input?: (KubeObject | Resource)[];
  /** What the stack has applied. */
  deployed?: (KubeObject | Resource)[];
  /** What has become of a deployed object. Undefined if it has gone. */
  since?(live: KubeObject): KubeObject | undefined;
  /** Objects that are not the stack's, each with its namespace. */
  others?: KubeObject[];
  document?: Partial<StateDocument>;
  stored?: StateDocument["stored"];
  request?: Partial<Request>;
  /** The account has no right to write. */
  readOnly?: boolean;
}

export function proposalFor(situation: Situation): Promise<Proposal> {
  const { input = [], deployed = [], since = (one) => one, others = [] } = situation;
  const objects: Record<string, Entry> = {};
  const live = resolve(deployed).flatMap(({ key, manifest, options, needs, groups }) => {
    const fields = { manifest, options, membership: membershipOf({ address }), formerManagers: [], autoscaled: false };
    const body = declaredBody({ ...fields, revisions: new Map() }, undefined);
    const { apiVersion, kind, metadata, ...content } = body;
    const fieldsV1 = fieldsOf({ ...content, metadata: { labels: metadata.labels, annotations: metadata.annotations } });
    const managedFields = [
      { manager: "kdeploy", operation: "Apply" as const, apiVersion, time: "2026-01-01T00:00:00Z", fieldsV1 },
    ];
    const applied = { ...body, metadata: { ...metadata, uid: key, resourceVersion: "1", managedFields } };
    objects[key] = { uid: key, manifest, options, needs, groups, stamp: stampOf(applied) };
    return since(applied) ?? [];
  });
  const withUids = others.map((one) => ({ ...one, metadata: { uid: keyOf(identityOf(one)), ...one.metadata } }));
  const desired = { objects: resolve(input), outputs: [], warnings: [], stored: situation.stored };
  const manifests = [...desired.objects, ...Object.values(objects)].map(({ manifest }) => manifest);
  const cluster = viewOf([...live, ...withUids], [...manifests, ...others, job("any")], !situation.readOnly);
  const { stack, namespace } = address;
  const document = {
    version: STATE_VERSION,
    stack,
    namespace,
    lineage: "l",
    serial: 1,
    objects,
    outputs: {},
    history: [],
    ...situation.document,
  } satisfies StateDocument;
  const request: Request = {
    scope: scopeOf({ kind: "up" }),
    desired: async () => desired,
    unnamed: false,
    overrides: [],
    reads: { input: "project" },
    checkout: Promise.resolve({}),
    commit: async () => undefined,
    selectingFlags: "",
    failFast: true,
    timeoutMs: 1000,
    lockTimeoutMs: 0,
    parallel: 1,
    ...situation.request,
  };
  const view = {
    cluster,
    address,
    lookups: noLookups("a test", new Secrets()),
    observer: { emit() {} },
    signal: new AbortController().signal,
  };
  const snapshot = { document, behind: { file: false, cluster: false }, unshared: false };
  return propose(view, { snapshot, stackNamespace: "unknown" }, desired, request);
}

/** `action Kind/name` for each step that changes something. */
export const changesOf = ({ plan }: Proposal): string[] =>
  plan.steps.flatMap(({ action, kind, name }) => (action === "same" ? [] : `${action} ${kind}/${name}`)).sort();
