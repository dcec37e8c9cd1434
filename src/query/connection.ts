import { Cluster } from "../cluster/cluster.js";
import type { ConnectionFlags } from "../cluster/kubeconfig.js";
import type { Reporting } from "../cluster/options.js";
import type { RunContext } from "../sdk/runtime.js";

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

export function configure(settings: Settings): void {
  holder[SETTINGS] = settings;
}

/**
 * The one connection of all queries; in a program that is being deployed, a connection to its stack's cluster. It
 * cannot write, and keeps no process alive while it is idle.
 */
export function connection(): { cluster: Cluster; namespace: string; signal?: AbortSignal } {
  // The SDK registers the run of a program that is being deployed.
  const { host } = (Reflect.get(globalThis, Symbol.for("kdeploy.run")) ?? {}) as Partial<RunContext>;
  const ofStack: Settings | undefined = host?.connection && { ...host.connection, namespace: host.namespace };
  const { namespace, signal, ...flags } = ofStack ?? holder[SETTINGS] ?? {};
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
