import { Cluster } from "../cluster/cluster.js";
import { clusterLookups } from "../engine/lookups.js";
import type { Session } from "../engine/session.js";
import { KdeployError, type Problem } from "../resource/errors.js";
import type { StateDocument } from "../state/document.js";
import { FileStore } from "../state/file-store.js";
import { State } from "../state/state.js";
import type { Call } from "./call.js";
import type { Part } from "./combine.js";
import { combinedError } from "./combine.js";
import { checkNamespace, type Selection } from "./selection.js";
import { stateFileContext } from "./state-file.js";

/** One cluster of a call, with its connection and its state. A stack with one cluster is one wave of one target. */
export interface Target extends Session {
  /** As `--context` would narrow it. */
  selection: Selection;
  /** Set only where the call is about several clusters. */
  context?: string;
}

interface Needs {
  /**
   * What the call does to a stack that is deployed already. Where no namespace is given, a read goes to the namespace
   * of the folder's state file. A write never does: the file may be of production, and the context not.
   */
  existing?: "reads" | "writes";
  /** Instead of the context's. */
  defaultNamespace?(selection: Selection): string | undefined;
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

async function stateOf(selection: Selection, cluster: Cluster, { observer }: Call, needs: Needs): Promise<State> {
  const saved = needs.defaultNamespace?.(selection);
  const given = selection.namespace || saved;
  const { name, dir } = selection.stack;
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
  return state;
}

/** The selection as `--context` would narrow it. */
export function inContext(selection: Selection, context: string): Selection {
  const { connection, cli } = selection;
  return { ...selection, waves: undefined, connection: { ...connection, context }, cli: { ...cli, context } };
}

/** For each of the stack's clusters, its selection, and the call with each event marked as that cluster's. */
export function clustersOf(selection: Selection, call: Call): { context?: string; selection: Selection; call: Call }[] {
  const { emit, trace } = call.observer;
  return (
    selection.waves?.flat().map((context) => {
      const observer: Call["observer"] = {
        emit: (event) => emit({ ...event, context }),
        trace: trace && ((line) => trace(`${context}: ${line}`)),
      };
      return { context, selection: inContext(selection, context), call: { ...call, observer } };
    }) ?? [{ selection, call }]
  );
}

/** Works on all clusters at once. If any fails, it throws once all have ended. */
export async function inEach<C extends { context?: string }, T>(
  clusters: C[],
  call: Call,
  work: (cluster: C) => Promise<T>,
): Promise<Part<T>[]> {
  const ends = await Promise.allSettled(clusters.map(async (cluster) => work(cluster)));
  const named = ends.map((end, index) => ({ end, context: clusters[index]?.context }));
  const errors = named.flatMap(({ end, context }) => (end.status === "rejected" ? { context, value: end.reason } : []));
  if (errors.length > 0) throw combinedError(errors, clusters.length, call);
  return named.flatMap(({ end, context }) => (end.status === "fulfilled" ? { context, value: end.value } : []));
}

/** Connects to each of the stack's clusters, for the length of the work. */
export async function withTargets<T>(
  selection: Selection,
  call: Call,
  needs: Needs,
  work: (targets: Target[]) => Promise<T>,
): Promise<T> {
  const connected: Cluster[] = [];
  try {
    const parts = await inEach(
      clustersOf(selection, call),
      call,
      async ({ context, selection, call }): Promise<Target> => {
        const { observer, signal, secrets } = call;
        const cluster = connect(selection, call, needs.parallel);
        connected.push(cluster);
        const state = await stateOf(selection, cluster, call, needs);
        const { address } = state;
        return {
          context,
          selection,
          cluster,
          state,
          address,
          observer,
          signal,
          lookups: clusterLookups(cluster, address, secrets),
        };
      },
    );
    return await work(parts.map(({ value }) => value));
  } finally {
    for (const cluster of connected) cluster.close();
  }
}

export function inEachTarget<T>(
  selection: Selection,
  call: Call,
  needs: Needs,
  work: (target: Target) => Promise<T>,
): Promise<Part<T>[]> {
  return withTargets(selection, call, needs, (targets) => inEach(targets, call, work));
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
