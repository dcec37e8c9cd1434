import type { Readable } from "node:stream";
import { hasStatus } from "../cluster/api-error.js";
import { pathOf } from "../cluster/cluster.js";
import { PODS } from "../cluster/core-kinds.js";
import { lines } from "../cluster/watch.js";
import { isKdeployError, KdeployError, messageOf } from "../resource/errors.js";
import { textAt } from "../resource/path.js";
import { checkOptions } from "./collection.js";
import { connection, stoppable } from "./connection.js";
import { Query } from "./query.js";
import { callSite } from "./source.js";

export interface LogOptions {
  /** By default, the one that `kubectl logs` would pick. */
  container?: string;
  /** Go on until the container ends, which is the default. With `false`, give only what is there now. */
  follow?: boolean;
}

async function open(namespace: string, name: string, options: LogOptions, signal: AbortSignal): Promise<Readable> {
  const { cluster } = connection();
  const path = `${pathOf(PODS, namespace, name)}/log`;
  try {
    // A quiet container is no sign of a dead connection.
    return await cluster.client.stream({ path, query: { ...options }, idleMs: options.follow ? 0 : 70_000, signal });
  } catch (error) {
    if (options.container || !hasStatus(error, 400) || !/container name must be/.test(error.message)) throw error;
    const pod = await cluster.get(PODS, { namespace, name }, { signal });
    const container =
      textAt(pod, "metadata", "annotations", "kubectl.kubernetes.io/default-container") ||
      textAt(pod, "spec", "containers", 0, "name");
    if (!container) throw error;
    return open(namespace, name, { ...options, container }, signal);
  }
}

/** The lines of a container's log, from its start. */
export function podLogs(namespace: string, name: string, options: LogOptions = {}): Query<string> {
  if (![namespace, name].every((text) => typeof text === "string" && /^[a-z\d][a-z\d.-]*$/.test(text)))
    throw new KdeployError("podLogs needs a namespace and a pod's name");
  checkOptions(options, { container: ["a string"], follow: ["a boolean"] });
  const { container, follow = true } = options;
  const placed = callSite();
  return new Query(async function* () {
    const { signal, stop } = stoppable(connection().signal);
    try {
      const stream = await open(namespace, name, { container, follow }, signal);
      yield* lines(stream, true);
      // Node ends an HTTP/2 stream as usual when its connection is lost, and says so only here.
      if ("rstCode" in stream && stream.rstCode) throw new Error("the connection was lost");
    } catch (error) {
      if (signal.aborted && follow) return;
      if (signal.aborted || isKdeployError(error)) throw placed(error);
      throw placed(new KdeployError(`the log of ${namespace}/Pod/${name} was cut short: ${messageOf(error)}`));
    } finally {
      stop();
    }
  }, follow);
}
