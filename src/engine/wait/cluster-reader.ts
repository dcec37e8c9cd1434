import type { Readable } from "node:stream";
import { ignoring } from "../../cluster/api-error.js";
import { type Cluster, pathOf } from "../../cluster/cluster.js";
import type { Contact } from "../../cluster/contact.js";
import { PODS, SECRETS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { type WatchEvent, type WatchOptions, watch } from "../../cluster/watch.js";
import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { configUses } from "../../resource/pods.js";
import type { Secrets } from "../../resource/secrets.js";

export interface LogQuery {
  namespace: string | undefined;
  pod: string;
  container: string | undefined;
  previous?: boolean;
  tailLines?: number;
  follow?: boolean;
  timestamps?: boolean;
  sinceTime?: string;
  signal: AbortSignal;
}

/** All that waiting needs of the cluster, and its clock. The waiter's unit tests script this interface. */
export interface ClusterReader extends Pick<Cluster, "get" | "list" | "pages" | "can" | "discovery"> {
  /** By the server's clock, which the times in objects are compared with. */
  now(): number;
  watch(api: ApiKind, options: WatchOptions): AsyncIterable<WatchEvent>;
  readLog(query: LogQuery): Promise<string>;
  /** The log in chunks, until the container ends. */
  followLog(query: LogQuery): AsyncIterable<string>;
  contact: Pick<Contact, "problem" | "staleness" | "subscribe">;
}

/** A Job may print nothing for hours. */
const SILENT_LOG_MS = 24 * 3_600_000;
const STALLED_LOG_MS = 70_000;

function logRequest(query: LogQuery) {
  const { namespace, pod, container, previous, tailLines, follow, timestamps, sinceTime, signal } = query;
  return {
    path: `${pathOf(PODS, namespace, pod)}/log`,
    query: {
      container,
      previous: previous || undefined,
      tailLines,
      follow: follow || undefined,
      timestamps,
      sinceTime,
    },
    accept: "*/*",
    retryTimeoutMs: 0,
    signal,
  };
}

export async function streamLog({ client }: Cluster, query: LogQuery): Promise<Readable> {
  const body = await client.stream({ ...logRequest(query), idleMs: query.follow ? SILENT_LOG_MS : STALLED_LOG_MS });
  return body.setEncoding("utf8");
}

/** Reads the Secrets that these pods or workloads of one namespace name, as far as the account may. */
export async function learnSecretsOf(cluster: Cluster, secrets: Secrets, users: KubeObject[]): Promise<void> {
  const namespace = users[0]?.metadata.namespace;
  const uses = users.flatMap(configUses).filter(({ kind, how }) => kind === "Secret" && how !== "pull");
  const reading = [...new Set(uses.map((use) => use.name))].map((name) =>
    cluster.get(SECRETS, { namespace, name }).catch(ignoring(403)),
  );
  for (const secret of await Promise.all(reading)) if (secret) secrets.addFrom(secret);
}

type PodName = Pick<LogQuery, "namespace" | "pod">;

/** The reasons of the events that quote what a probe or a lifecycle hook has printed. */
const QUOTES_OUTPUT = /^(Unhealthy|ProbeWarning|Failed\w+Hook)$/;

/**
 * A pod may print any Secret that it names, also one that an operator made. So those are read before its output is
 * shown. For a pod that has gone, or that may not be read, the stack's manifests say which they are.
 */
function secretLearner(cluster: Cluster, secrets: Secrets, manifests: KubeObject[]) {
  const learning = new Map<string, Promise<void>>();
  async function learn({ namespace, pod: name }: PodName): Promise<void> {
    const pod = await cluster.get(PODS, { namespace, name }).catch(ignoring(403));
    const users = pod ? [pod] : manifests.filter(({ metadata }) => metadata.namespace === namespace);
    await learnSecretsOf(cluster, secrets, users);
  }
  return (query: PodName) => {
    const key = `${query.namespace}/${query.pod}`;
    const learnt = learning.get(key) ?? learn(query);
    learning.set(key, learnt);
    // The next read of the log tries again.
    learnt.catch(() => learning.delete(key));
    return learnt;
  };
}

export function readerOf(cluster: Cluster, secrets: Secrets, manifests: KubeObject[]): ClusterReader {
  const { client, contact } = cluster;
  const learnSecrets = secretLearner(cluster, secrets, manifests);
  return {
    contact,
    now: () => client.now(),
    get: cluster.get.bind(cluster),
    list: cluster.list.bind(cluster),
    pages: cluster.pages.bind(cluster),
    discovery: cluster.discovery.bind(cluster),
    can: cluster.can.bind(cluster),
    async *watch(api, options) {
      const quoted: PodName[] = [];
      const trim = (event: KubeObject) => {
        const pod = QUOTES_OUTPUT.test(textAt(event, "reason") ?? "") && textAt(event, "involvedObject", "name");
        if (pod) quoted.push({ namespace: event.metadata.namespace, pod });
        return options.trim?.(event) ?? event;
      };
      for await (const event of watch(cluster, api, api.kind === "Event" ? { ...options, trim } : options)) {
        if (quoted.length > 0) await Promise.all(quoted.splice(0).map(learnSecrets));
        yield event;
      }
    },
    async readLog(query) {
      const learning = learnSecrets(query);
      // Where the log cannot be read, the container's termination message is still shown.
      const { body } = await client.request(logRequest(query)).finally(() => learning);
      return typeof body === "string" ? body : "";
    },
    async *followLog(query) {
      // With no lines of the past, the caller waits only for the log's end.
      const learning = query.tailLines === 0 ? undefined : learnSecrets(query);
      const [body] = await Promise.all([streamLog(cluster, { ...query, follow: true }), learning]);
      yield* body;
    },
  };
}
