import type { AsyncLocalStorage } from "node:async_hooks";
import { Cluster } from "../cluster/cluster.js";
import type { ConnectionFlags } from "../cluster/kubeconfig.js";
import type { Reporting } from "../cluster/options.js";
import type { Host, RunContext } from "../sdk/runtime.js";

/** What `kdeploy query` tells the library. Used on its own, it follows the kubeconfig's current context. */
export interface Settings extends ConnectionFlags, Reporting {
  namespace?: string;
  /** Ends watches and logs quietly, and fails lists. */
  signal?: AbortSignal;
}

// Registered, because an installed package may bring its own copy, which must not read another cluster.
const SETTINGS = Symbol.for("kdeploy.query.settings");
const holder = globalThis as { [SETTINGS]?: Settings };

/** A watch resumes after a restart of the API server with nothing lost, which is not worth a warning. */
const RESTART_GRACE_MS = 50_000;

let cluster: Cluster | undefined;
const stackClusters = new WeakMap<Host, Cluster>();

/** The host of the program that is being deployed, if the caller is a part of it. The SDK registers these symbols. */
function deployingHost(): Host | undefined {
  const registry = globalThis as Record<symbol, unknown>;
  const runs = registry[Symbol.for("kdeploy.runs")] as AsyncLocalStorage<RunContext | undefined> | undefined;
  return (runs?.getStore() ?? (registry[Symbol.for("kdeploy.run")] as RunContext | undefined))?.host;
}

export function configure(settings: Settings): void {
  holder[SETTINGS] = settings;
}

/**
 * The one connection of all queries; in a program that is being deployed, a connection to its stack's cluster. It
 * cannot write, and keeps no process alive while it is idle.
 */
export function connection(): { cluster: Cluster; namespace: string; signal?: AbortSignal } {
  const host = deployingHost();
  if (host?.connection) {
    const own = stackClusters.get(host) ?? new Cluster({ ...host.connection, readOnly: true });
    stackClusters.set(host, own);
    return { cluster: own, namespace: host.namespace || own.namespace };
  }
  const { namespace, signal, ...flags } = holder[SETTINGS] ?? {};
  cluster ??= new Cluster({ ...flags, readOnly: true, restartGraceMs: RESTART_GRACE_MS });
  return { cluster, namespace: namespace || cluster.namespace, signal };
}

/** A signal for one long read: it is aborted by `stop`, or with any of the others. */
export function stoppable(...others: (AbortSignal | undefined)[]): { signal: AbortSignal; stop(): void } {
  const controller = new AbortController();
  const stop = () => {
    for (const other of others) other?.removeEventListener("abort", stop);
    controller.abort();
  };
  for (const other of others) other?.addEventListener("abort", stop);
  if (others.some((other) => other?.aborted)) stop();
  return { signal: controller.signal, stop };
}
