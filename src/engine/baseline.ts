import { setTimeout as sleep } from "node:timers/promises";
import { ignoring } from "../cluster/api-error.js";
import { NAMESPACES } from "../cluster/core-kinds.js";
import { ExitCode, KdeployError } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";
import { objectsAt } from "../resource/path.js";
import type { Snapshot } from "../state/state.js";
import { EarlyLists } from "./live-objects.js";
import type { Session } from "./session.js";

/** What a plan starts from. */
export interface Baseline {
  snapshot: Snapshot;
  /** The stack's own namespace: undefined if it does not exist, "unknown" if the account may not look. */
  stackNamespace: KubeObject | "unknown" | undefined;
  early?: EarlyLists;
}

/** For a run's first preview, whose input may still be loading. */
export function withEarlyLists(session: Session, baseline: Baseline): Baseline {
  return { ...baseline, early: new EarlyLists(session, baseline.snapshot.document) };
}

function readStackNamespace({ cluster, state }: Session): Promise<Baseline["stackNamespace"]> {
  return cluster.get(NAMESPACES, { name: state.address.namespace }).catch((error) => ignoring(403)(error) ?? "unknown");
}

/** A namespace that is being deleted can hold neither a lock nor a new object, so that is waited out first. */
export async function readBaseline(session: Session, timeoutMs: number, toUpdate = false): Promise<Baseline> {
  const deadline = Date.now() + timeoutMs;
  const [first, read] = await Promise.all([
    readStackNamespace(session),
    session.state.read({ toUpdate }).catch((error: Error) => error),
  ]);
  let stackNamespace = first;
  while (typeof stackNamespace === "object" && stackNamespace.metadata.deletionTimestamp) {
    const message = `namespace ${stackNamespace.metadata.name} is being deleted`;
    if (Date.now() >= deadline) {
      const holding = objectsAt(stackNamespace, "status", "conditions").filter(({ status }) => status === "True");
      throw new KdeployError(
        { message, hint: holding.map((condition) => condition.message).join(" ") || "Run again once it has gone." },
        ExitCode.timeout,
      );
    }
    session.observer.emit({ type: "activity", message: `${message}; waiting until it is gone` });
    await sleep(1000, undefined, { signal: session.signal });
    stackNamespace = await readStackNamespace(session);
  }
  if (stackNamespace !== first) return { stackNamespace, snapshot: await session.state.read({ toUpdate }) };
  if (read instanceof Error) throw read;
  return { stackNamespace, snapshot: read };
}
