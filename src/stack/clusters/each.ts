// Runs one call for each of a stack's clusters.
import { ExitCode, isKdeployError, KdeployError, type Problem } from "../../resource/errors.js";
import { canonicalJson } from "../../resource/json.js";
import { type Call, ClustersError, publicError } from "../call.js";
import type { Selection } from "../selection.js";

export interface Part<T> {
  context: string;
  value: T;
}

/** The selection as `--context` would narrow it. */
export function inContext(selection: Selection, context: string): Selection {
  const { connection, cli } = selection;
  return { ...selection, waves: undefined, connection: { ...connection, context }, cli: { ...cli, context } };
}

/** The call, with each event marked as that cluster's. */
export function callIn(call: Call, context: string): Call {
  const { emit, trace } = call.observer;
  return {
    ...call,
    observer: {
      emit: (event) => emit({ ...event, context }),
      trace: trace && ((line) => trace(`${context}: ${line}`)),
    },
  };
}

/** The clusters' errors as one. A problem names its contexts, unless all have it, as with a mistake in the input. */
export function combinedError(errors: Part<unknown>[], clusters: number, { secrets }: Call): unknown {
  const bug = errors.find(({ value }) => !isKdeployError(value));
  if (bug) return bug.value;
  const known = errors.map(({ context, value }) => ({ context, error: publicError(value, secrets) as KdeployError }));
  const groups = new Map<string, { problem: Problem; contexts: Set<string> }>();
  for (const { context, error } of known) {
    for (const problem of error.problems) {
      const key = canonicalJson(problem);
      groups.set(key, { problem, contexts: (groups.get(key)?.contexts ?? new Set<string>()).add(context) });
    }
  }
  const problems = [...groups.values()].map(({ problem, contexts }) =>
    contexts.size === clusters
      ? problem
      : { ...problem, message: problem.message.replace(/$/m, () => ` (context ${[...contexts].join(", ")})`) },
  );
  // Exit code 4 says that waiting will help.
  const { error: first = new KdeployError([]) } =
    known.find(({ error }) => error.exitCode !== ExitCode.locked) ?? known[0] ?? {};
  const Kind = first.name === "KdeployError" ? ClustersError : (first.constructor as typeof KdeployError);
  return new Kind(problems, first.exitCode);
}

/** Works on all clusters at once. If any fails, it throws once all have ended. */
export async function inEachCluster<T>(
  selection: Selection,
  call: Call,
  work: (selection: Selection, call: Call, context: string) => Promise<T>,
): Promise<Part<T>[]> {
  const contexts = selection.waves?.flat() ?? [];
  const ends = await Promise.allSettled(
    contexts.map((context) => work(inContext(selection, context), callIn(call, context), context)),
  );
  const named = ends.map((end, index) => ({ end, context: contexts[index] ?? "" }));
  const errors = named.flatMap(({ end, context }) => (end.status === "rejected" ? { context, value: end.reason } : []));
  if (errors.length > 0) throw combinedError(errors, contexts.length, call);
  return named.flatMap(({ end, context }) => (end.status === "fulfilled" ? { context, value: end.value } : []));
}
