import { type Cluster, pathOf } from "../../cluster/cluster.js";
import type { Contact } from "../../cluster/contact.js";
import { PODS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { type WatchEvent, type WatchOptions, watch } from "../../cluster/watch.js";

export interface LogQuery {
  namespace: string | undefined;
  pod: string;
  container: string | undefined;
  previous?: boolean;
  tailLines: number;
  signal: AbortSignal;
}

/** All that waiting needs of the cluster, and its clock. The waiter's unit tests script this interface. */
export interface ClusterReader extends Pick<Cluster, "get" | "list" | "can"> {
  /** By the server's clock, which the times in objects are compared with. */
  now(): number;
  watch(api: ApiKind, options: WatchOptions): AsyncIterable<WatchEvent>;
  /** Whether a kind has a status subresource; undefined if the server does not say. */
  hasStatus(apiVersion: string, kind: string): Promise<boolean | undefined>;
  readLog(query: LogQuery): Promise<string>;
  /** The log in chunks, until the container ends. */
  followLog(query: LogQuery): AsyncIterable<string>;
  contact: Pick<Contact, "problem" | "staleness" | "subscribe">;
}

/** A Job may print nothing for hours. */
const SILENT_LOG_MS = 24 * 3_600_000;

function logRequest({ namespace, pod, container, previous, tailLines, signal }: LogQuery, follow?: true) {
  return {
    path: `${pathOf(PODS, namespace, pod)}/log`,
    query: { container, previous: previous || undefined, tailLines, follow },
    accept: "*/*",
    retryTimeoutMs: 0,
    signal,
  };
}

export function readerOf(cluster: Cluster): ClusterReader {
  const { client, contact } = cluster;
  return {
    contact,
    now: () => client.now(),
    get: cluster.get.bind(cluster),
    list: cluster.list.bind(cluster),
    can: cluster.can.bind(cluster),
    watch: (api, options) => watch(cluster, api, options),
    hasStatus: async (apiVersion, kind) => (await cluster.discovery()).find(apiVersion, kind)?.hasStatus,
    async readLog(query) {
      const { body } = await client.request(logRequest(query));
      return typeof body === "string" ? body : "";
    },
    async *followLog(query) {
      const body = await client.stream({ ...logRequest(query, true), idleMs: SILENT_LOG_MS });
      yield* body.setEncoding("utf8");
    },
  };
}
