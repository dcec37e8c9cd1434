// The calls that read a stack with several clusters.
import { KdeployError } from "../../resource/errors.js";
import type { RevisionSummary, StateDocument } from "../../state/document.js";
import type { Call } from "../call.js";
import * as single from "../deployed.js";
import { diff as diffOne, type Span, spanOf } from "../diff.js";
import type { InContext, StackDiff, StackStatus } from "../reports.js";
import type { Selection } from "../selection.js";
import { combineOutputs, marked } from "./combine.js";
import { inEachCluster, type Part } from "./each.js";
import { counterpart } from "./revisions.js";

/** A stack with several clusters has at least two parts. */
function withContexts<T>(parts: Part<T>[]): [InContext<T>, ...InContext<T>[]] {
  return parts.map(({ context, value }) => ({ context, ...value })) as [InContext<T>, ...InContext<T>[]];
}

export async function status(selection: Selection, call: Call): Promise<StackStatus> {
  const clusters = withContexts(await inEachCluster(selection, call, single.status));
  const [{ stack, namespace }] = clusters;
  const objects = marked(clusters, (cluster) => cluster.objects);
  return { stack, namespace, healthy: clusters.every(({ healthy }) => healthy), objects, clusters };
}

export async function outputs(
  selection: Selection,
  call: Call,
  given: Parameters<typeof single.outputs>[2],
): Promise<Record<string, unknown>> {
  return combineOutputs(await inEachCluster(selection, call, (one, own) => single.outputs(one, own, given)));
}

export async function history(selection: Selection, call: Call): Promise<InContext<RevisionSummary>[]> {
  const parts = await inEachCluster(selection, call, single.history);
  return parts
    .flatMap(({ context, value }) => value.map((summary) => ({ context, ...summary })))
    .sort((a, b) => a.time.localeCompare(b.time));
}

export async function diff(selection: Selection, call: Call, from?: number, to?: number): Promise<StackDiff> {
  const documents = await inEachCluster(selection, call, single.exportState);
  const [first] = withContexts(documents);
  const lead = spanOf(first, from, to);
  function spanIn({ history }: StateDocument, context: string): Span {
    if (context === first.context) return lead;
    const finished = history.filter(({ result }) => result !== "unfinished");
    const [before, after] = [lead.from, lead.to].map(
      (one) => one && counterpart(first.history, one.revision, finished),
    );
    // With no revision that old, the cluster was empty then, unless its history has been cut.
    if (after && (before || !lead.from || history[0]?.revision === 1)) return { from: before, to: after };
    throw new KdeployError({
      message: `the history does not reach back to revision ${(after ? lead.from : lead.to)?.revision} of ${first.context}`,
      hint: "Compare one cluster's revisions with --context.",
    });
  }
  const clusters = withContexts(
    await inEachCluster(selection, call, (one, own, context) =>
      diffOne(one, own, (document) => spanIn(document, context)),
    ),
  );
  const { context: _, ...head } = clusters[0];
  return {
    ...head,
    objects: marked(clusters, (cluster) => cluster.objects),
    outputs: marked(clusters, (cluster) => cluster.outputs),
    notes: [...new Set(clusters.flatMap(({ notes }) => notes))],
    clusters,
  };
}
