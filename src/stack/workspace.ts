import { Cluster } from "../cluster/cluster.js";
import { clusterLookups } from "../engine/lookups.js";
import type { Session } from "../engine/session.js";
import { KdeployError, type Problem } from "../resource/errors.js";
import type { StateDocument } from "../state/document.js";
import { FileStore } from "../state/file-store.js";
import { State } from "../state/state.js";
import type { Call } from "./call.js";
import { checkNamespace, type Selection } from "./selection.js";
import { stateFileContext } from "./state-file.js";

/** A selected stack with its connection and its state, for the length of one call. */
export interface Workspace extends Selection {
  session: Session;
  call: Call;
}

interface Needs {
  /**
   * What the call does to a stack that is deployed already. Where no namespace is given, a read goes to the namespace
   * of the folder's state file. A write never does: the file may be of production, and the context not.
   */
  existing?: "reads" | "writes";
  /** Instead of the context's. */
  defaultNamespace?: string;
  parallel?: number;
}

export function connect(
  { connection, cwd, cli }: Pick<Selection, "connection" | "cwd" | "cli">,
  call: Call,
  parallel?: number,
): Cluster {
  const { observer, print, signal } = call;
  const warn = (warning: Problem) => observer.emit({ type: "warning", warning });
  return new Cluster({
    ...connection,
    cwd,
    parallel,
    warn,
    trace: observer.trace,
    print,
    signal,
    lendTerminal: cli.lendTerminal,
  });
}

const isDeployed = async (state: State) => (await state.read()).document.serial > 0;

export async function inWorkspace<T>(
  selection: Selection,
  call: Call,
  needs: Needs,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const { observer, signal, secrets } = call;
  const cluster = connect(selection, call, needs.parallel);
  const given = selection.namespace || needs.defaultNamespace;
  const { name, dir } = selection.stack;

  try {
    const context = await stateFileContext(selection, cluster, given);
    const stateIn = (namespace: string) =>
      new State(cluster, { stack: name, namespace, dir, context, mode: selection.mode }, (warning) =>
        observer.emit({ type: "warning", warning }),
      );
    const fileIn = (namespace?: string) => new FileStore(dir, name, namespace, context).read();
    const filed = !given && needs.existing ? (fileIn(cluster.namespace) ?? fileIn())?.namespace : undefined;
    const namespace = checkNamespace(given || (needs.existing === "reads" && filed) || cluster.namespace);
    const state = stateIn(namespace);
    const filedElsewhere = filed === namespace ? undefined : filed;
    if (filedElsewhere && !(await isDeployed(state))) {
      const there = await stateIn(filedElsewhere)
        .read()
        .catch(() => undefined);
      const hint = `This folder deployed it to ${filedElsewhere}. If you mean that one, add -n ${filedElsewhere}.`;
      // The file outlives a destroy from another folder.
      if (!there?.unshared) throw notDeployed(state.address, hint);
    }
    const session = { cluster, state, observer, signal, lookups: clusterLookups(cluster, state.address, secrets) };
    return await work({ ...selection, session, call });
  } finally {
    cluster.close();
  }
}

export function notDeployed(
  { stack, namespace }: Pick<StateDocument, "stack" | "namespace">,
  hint = "`kdeploy stack ls` lists the stacks; choose one with --stack and -n.",
): KdeployError {
  return new KdeployError({ message: `there is no stack ${stack} in namespace ${namespace}`, hint });
}

export async function readDeployed({ state }: Session): Promise<StateDocument> {
  const { document } = await state.read();
  if (document.serial === 0) throw notDeployed(document);
  return document;
}
