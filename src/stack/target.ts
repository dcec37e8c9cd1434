import { Cluster } from "../cluster/cluster.js";
import { clusterLookups } from "../engine/lookups.js";
import type { Session } from "../engine/session.js";
import { KdeployError, NotFound, type Problem } from "../resource/errors.js";
import type { StoredValue } from "../resource/resource.js";
import { Secrets } from "../resource/secrets.js";
import type { StateDocument } from "../state/document.js";
import { FileStore } from "../state/file-store.js";
import { State } from "../state/state.js";
import type { Call } from "./call.js";
import type { Part } from "./combine.js";
import { combinedError, placeOf } from "./combine.js";
import type { Place } from "./reports.js";
import { checkNamespace, type Selection } from "./selection.js";
import { stateFileContext } from "./state-file.js";

/** One project of a call in one cluster, with its connection and its state. */
export interface Target extends Session, Place {
  /** As `-C` and `--context` would narrow it. */
  selection: Selection;
  /** With each event marked as this target's, and with its project's secrets. */
  call: Call;
  /** Stored values that the call adds to those of the state. */
  stored?: Record<string, StoredValue>;
  /** This is a project's second preview, once those that it needs are ready. */
  previewed?: true;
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

/** For each call, by context. */
const connections = new WeakMap<Call["atEnd"], Map<string | undefined, Cluster>>();

/** All stacks of a call share the connection to a context, and its discovery. `call` is the whole call's. */
export function connect(
  { connection, cli }: Pick<Selection, "connection" | "cli">,
  call: Call,
  parallel?: number,
  context?: string,
): Cluster {
  const { observer, print, signal, atEnd } = call;
  const options = {
    ...connection,
    parallel,
    warn: (warning: Problem) => observer.emit({ type: "warning", warning, ...placeOf({ context }) }),
    trace: observer.trace && ((line: string) => observer.trace?.(context === undefined ? line : `${context}: ${line}`)),
    print,
    signal,
    lendTerminal: cli.lendTerminal,
  };
  const open = connections.get(atEnd) ?? new Map<string | undefined, Cluster>();
  connections.set(atEnd, open);
  const cluster = new Cluster(options, open.get(connection.context));
  if (!open.has(connection.context)) atEnd(async () => cluster.close());
  open.set(connection.context, cluster);
  return cluster;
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

/** For each project and each of its clusters, its selection, and the call with each event marked as from there. */
export function clustersOf(whole: Selection, call: Call): Pick<Target, "project" | "context" | "selection" | "call">[] {
  const { emit, trace } = call.observer;
  return (whole.projects ?? [whole]).flatMap((selection) => {
    const secrets = whole.projects ? new Secrets(call.secrets) : call.secrets;
    return (selection.waves?.flat() ?? [undefined]).map((context) => {
      const place = placeOf({ project: selection.folder, context });
      if (!whole.projects && context === undefined) return { selection, call };
      const observer: Call["observer"] = {
        emit: (event) => emit({ ...event, ...place }),
        trace: trace && ((line) => trace(`${Object.values(place).join(" ")}: ${line}`)),
      };
      return {
        ...place,
        selection: context === undefined ? selection : inContext(selection, context),
        call: { ...call, observer, secrets },
      };
    });
  });
}

/** Works on all stacks at once. If any fails, it throws once all have ended. */
export async function inEach<C extends Place, T>(
  stacks: C[],
  call: Call,
  work: (stack: C) => Promise<T>,
): Promise<Part<T>[]> {
  const ends = await Promise.allSettled(stacks.map(async (stack) => work(stack)));
  const named = ends.map((end, index) => ({ end, place: placeOf(stacks[index] ?? {}) }));
  const errors = named.flatMap(({ end, place }) => (end.status === "rejected" ? { ...place, value: end.reason } : []));
  if (errors.length > 0) throw combinedError(errors, stacks, call);
  return named.flatMap(({ end, place }) => (end.status === "fulfilled" ? { ...place, value: end.value } : []));
}

/** As `inEach`, but of several projects only those answer that have what is asked for. It is an error if none has. */
export async function whereFound<C extends Place, T>(
  stacks: C[],
  call: Call,
  work: (stack: C) => Promise<T>,
): Promise<Part<T>[]> {
  const misses: Part<unknown>[] = [];
  const parts = await inEach(stacks, call, (stack) =>
    work(stack).then(
      (value) => [value],
      (error) => {
        if (stack.project === undefined || !(error instanceof NotFound)) throw error;
        misses.push({ ...placeOf(stack), value: error });
        return [];
      },
    ),
  );
  if (misses.length === stacks.length) throw combinedError(misses, stacks, call);
  return parts.flatMap(({ value, ...place }) => value.map((value) => ({ ...place, value })));
}

/** Connects to each of the call's stacks. The connections last as long as the call. */
export async function withTargets<T>(
  selection: Selection,
  call: Call,
  needs: Needs,
  work: (targets: Target[]) => Promise<T>,
): Promise<T> {
  const parts = await inEach(clustersOf(selection, call), call, async (one): Promise<Target> => {
    const { observer, signal, secrets } = one.call;
    const cluster = connect(one.selection, call, needs.parallel, one.context);
    const state = await stateOf(one.selection, cluster, one.call, needs);
    const { address } = state;
    return { ...one, cluster, state, address, observer, signal, lookups: clusterLookups(cluster, address, secrets) };
  });
  return work(parts.map(({ value }) => value));
}

export function inEachTarget<T>(
  selection: Selection,
  call: Call,
  needs: Needs,
  work: (target: Target) => Promise<T>,
): Promise<Part<T>[]> {
  return withTargets(selection, call, needs, (targets) => whereFound(targets, call, work));
}

export function notDeployed(
  { stack, namespace }: Pick<StateDocument, "stack" | "namespace">,
  hint = "`kdeploy stack ls` lists the stacks; choose one with --stack and -n.",
): KdeployError {
  return new KdeployError({ message: `there is no stack ${stack} in namespace ${namespace}`, hint });
}

export async function readDeployed({ state }: Session): Promise<StateDocument> {
  const { document } = await state.read();
  if (document.serial === 0) throw new NotFound(notDeployed(document).problems);
  return document;
}
