import pLimit from "p-limit";
import { changesObjects } from "../../plan/summary.js";
import { refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { objectsAt } from "../../resource/path.js";
import type { OutputValue } from "../../resource/resource.js";
import type { Entry, Journal, RevisionSummary, StateDocument } from "../../state/document.js";
import { isGood, nextRevisionNumber, withRevision } from "../../state/history.js";
import { whoAmI } from "../../state/lock.js";
import { sameVersion } from "../../state/state.js";
import type { Locking } from "../locking.js";
import { outputChanges } from "../outputs.js";
import { journalAfterSuccess } from "../preview/journal.js";
import type { Proposal } from "../preview/proposal.js";
import { StateBlocked, stateRetryPolicy } from "../retry.js";
import { judgeLastRevision, recordOf, withLastHealth } from "../revision-health.js";
import { scrubbed } from "../scrub.js";
import type { Session } from "../session.js";
import type { StateChange } from "../tasks/task.js";
import { PendingState } from "./pending-state.js";
import type { Ending, StepResults } from "./step-results.js";

/** The failure may be what took a webhook down, and its report must not wait for that. */
const AFTER_FAILURE_MS = 10_000;

/** What the revisions of one run on several clusters have in common. */
export type SharedByClusters = Partial<Pick<RevisionSummary, "time" | "seen">>;

const orNone = (journal: Journal) => (journal.once || journal.hooks || journal.undo ? journal : undefined);

/** A run's writes to the state: its intent before it touches an object, what must not be repeated, and its outcome. */
export class Recorder {
  readonly pending: PendingState;
  #document: StateDocument;
  #intended = false;
  #begun: RevisionSummary | undefined;
  /** The history, with this run's revision once it has begun. */
  #history: RevisionSummary[];
  readonly #oneAtATime = pLimit(1);
  #hasNews = false;
  #goesWithNamespace = false;

  constructor(
    private readonly session: Session,
    private readonly proposal: Proposal,
    private readonly locking: Locking,
    private readonly results: StepResults,
    private readonly shared: SharedByClusters,
  ) {
    this.pending = new PendingState(proposal);
    this.#document = proposal.document;
    this.#history = proposal.document.history;
  }

  async intent(): Promise<void> {
    const { session, proposal } = this;
    const { document, scope, request } = proposal;
    this.#intended = true;
    // The run's own Secrets may take the place of the revision that it would go back to.
    const good = request.rollbackOnFailure && document.history.findLast(isGood);
    if (good) await session.state.readRevision(good.revision);
    // Writes that only settle who owns which field make no revision.
    if (changesObjects(proposal.plan) || proposal.namespaceMissing) {
      const judging = scope.removesStack ? document.history : judgeLastRevision(session, document, request.timeoutMs);
      const [begun, judged] = await Promise.all([this.#summary(), judging]);
      this.#begun = begun;
      this.#history = withRevision(judged, begun);
    }
    const blocker = await this.#writeIntent(
      true,
      (webhook) => declares(Object.values(document.objects), webhook) && this.pending.addsNothing,
    );
    const message = `the stack's own webhook "${blocker}" cannot be reached, so this run is recorded only at its end`;
    if (blocker) this.results.warn({ message });
  }

  /** `now`: it is in the state before this resolves. A run that writes no object records only its outcome. */
  async progress(progress: StateChange, ending: Ending | undefined, now = false): Promise<void> {
    const { document, objects } = this.proposal;
    if (!this.pending.learn(progress, ending) || !now || !this.#intended) return;
    this.#hasNews = true;
    // One write serves all that have queued meanwhile.
    await this.#oneAtATime(async () => {
      if (!this.#hasNews) return;
      this.#hasNews = false;
      await this.#writeIntent(false, (webhook) =>
        declares([...Object.values(document.objects), ...objects], webhook),
      ).catch((error) => {
        this.#hasNews = true;
        throw error;
      });
    });
  }

  /** The stack's own namespace is being deleted, so nothing more can be stored in the cluster. */
  goesWithNamespace(): void {
    this.#goesWithNamespace = true;
  }

  /** Waiting for a webhook that only this run can fix would never end. Gives the name of such a webhook, if it blocks. */
  async #writeIntent(first: boolean, fixes: (webhook: string | undefined) => boolean): Promise<string | undefined> {
    const { session, pending } = this;
    const document = {
      ...this.#document,
      ...pending.intent(),
      stored: this.stored(false),
      journal: orNone(pending.journal),
      history: this.#history,
    };
    try {
      this.#document = await session.state.write(
        document,
        stateRetryPolicy(session, this.proposal.request.timeoutMs, fixes),
        { first },
      );
      return undefined;
    } catch (error) {
      if (!(error instanceof StateBlocked && fixes(error.webhook))) throw error;
      // Some of the copies may have been written.
      this.#document = (await session.state.read()).document;
      return error.webhook;
    }
  }

  /** False if the outcome of a failed run could not be stored. The next run then takes it for a killed one. */
  async #store(document: StateDocument, revision?: number): Promise<boolean> {
    const { session, results } = this;
    const { timeoutMs } = this.proposal.request;
    try {
      const retry = stateRetryPolicy(session, results.clean ? timeoutMs : Math.min(timeoutMs, AFTER_FAILURE_MS));
      await session.state.write(document, retry, { revision });
      return true;
    } catch (error) {
      if (results.clean || !(error instanceof StateBlocked)) throw error;
      for (const warning of error.problems) results.warn(warning);
      return false;
    }
  }

  /** Gives the number of the revision, if the run made one. */
  async outcome(result: RevisionSummary["result"], outputs: Record<string, OutputValue>): Promise<number | undefined> {
    const { session, pending, results, proposal } = this;
    const { state } = session;
    const inCluster = !this.#goesWithNamespace;
    if (proposal.scope.removesStack && results.clean)
      await state.remove({ inCluster }, stateRetryPolicy(session, proposal.request.timeoutMs));
    if ((proposal.scope.removesStack && results.clean) || !inCluster) return undefined;

    const before = this.#document;
    const { behind } = proposal.snapshot;
    const last = before.history.at(-1);
    // What failed last time may have come right by itself, and is then a revision to roll back to.
    const recovered = result === "succeeded" && last?.result !== "succeeded";
    const isRevision = this.#begun !== undefined || recovered;
    const stored = this.stored(results.clean);
    const journal = orNone(result === "succeeded" ? journalAfterSuccess(proposal, pending.journal) : pending.journal);
    const health = isRevision ? last?.health : this.#healthFound(last?.health);
    if (!this.#intended) {
      const hasNews =
        recovered ||
        behind.cluster ||
        pending.hasNews ||
        health !== last?.health ||
        !deepEqual([before.stored, before.journal], [stored, journal]) ||
        outputChanges(before.outputs, outputs).length > 0;
      if (!hasNews) {
        if (behind.file) await state.copyToFile(before);
        await state.lock.clearAbandoned();
        return undefined;
      }
      await this.locking.take();
      if (!sameVersion(before, (await state.read()).document)) return undefined;
    }
    const document = { ...before, ...pending.entries(), outputs, stored, journal };
    const failures = recordOf(results.failures, session.lookups.secrets);
    if (!isRevision) {
      await this.#store({ ...document, history: withLastHealth(before.history, health, failures) });
      return undefined;
    }
    const [failure] = failures.failures ?? [];
    const { create, update, replace, delete: deleted, adopt } = results.written;
    const summary = scrubbed<RevisionSummary>(
      {
        ...(this.#begun ?? (await this.#summary())),
        result,
        health: result === "succeeded" && !this.#sawWholeStack ? "unverified" : undefined,
        counts: { create, update, replace, delete: deleted, adopt },
        incomplete: results.counts.skipped > 0 || undefined,
        cause: failure && `${refOf(failure)}: ${failure.message}`,
        ...failures,
      },
      session.lookups.secrets,
    );
    const history = withRevision(this.#history, summary);
    return (await this.#store({ ...document, history }, summary.revision)) ? summary.revision : undefined;
  }

  get #coversWholeStack(): boolean {
    const { scope, pruneCandidates, patchCandidates } = this.proposal;
    return scope.whole && !(scope.keeps && pruneCandidates.size + patchCandidates.size > 0);
  }

  get #sawWholeStack(): boolean {
    return this.#coversWholeStack && !this.proposal.request.skipAwait;
  }

  /** What a run that changed nothing has learnt about the last revision, if that was not seen ready before. */
  #healthFound(known: RevisionSummary["health"]): RevisionSummary["health"] {
    const { results } = this;
    if (known && results.failures.length > 0) return "broken";
    return results.clean && this.#sawWholeStack ? undefined : known;
  }

  /** The input's stored values over the state's. Those that the input has dropped go once all of it is deployed. */
  stored(finished: boolean): StateDocument["stored"] {
    const { scope, stored: given } = this.proposal;
    const all = { ...this.#document.stored, ...this.pending.stored };
    const kept = Object.entries(all).filter(
      ([key]) => key in given || !(finished && !scope.keeps && scope.covers(key)),
    );
    return kept.length > 0 ? Object.fromEntries(kept) : undefined;
  }

  async #summary(): Promise<RevisionSummary> {
    const { request, scope, checkout, desired, document, planned } = this.proposal;
    const rerun = [...planned.values()].flatMap((one) => (one.rerun ? refOf(one.step) : []));
    const { cluster, state } = this.session;
    const { history } = document;
    // Only a run that replaces the stack's whole input says where that input comes from.
    const inherited = scope.restores || !this.#coversWholeStack ? history.at(-1)?.origin : undefined;
    return {
      revision: nextRevisionNumber(history),
      time: this.shared.time ?? new Date(cluster.client.now()).toISOString(),
      user: whoAmI(),
      command: scope.command,
      commit: await request.commit(),
      run: state.lock.run,
      seen: this.shared.seen,
      result: "unfinished",
      targeted: !this.#coversWholeStack || undefined,
      unawaited: request.skipAwait || undefined,
      origin: inherited ?? (scope.kind === "up" ? { ...request.reads, repository: checkout.repository } : undefined),
      images: desired.images,
      rerun: rerun.length > 0 ? rerun : undefined,
      counts: { create: 0, update: 0, replace: 0, delete: 0, adopt: 0 },
    };
  }
}

function declares(holders: Pick<Entry, "manifest">[], webhook: string | undefined): boolean {
  return holders.some(
    ({ manifest }) =>
      manifest.kind.endsWith("WebhookConfiguration") &&
      objectsAt(manifest, "webhooks").some(({ name }) => name === webhook),
  );
}
