import { changesObjects } from "../../plan/summary.js";
import { refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { objectsAt } from "../../resource/path.js";
import type { OutputValue } from "../../resource/resource.js";
import type { Entry, RevisionSummary, StateDocument } from "../../state/document.js";
import { nextRevisionNumber, withRevision } from "../../state/history.js";
import { whoAmI } from "../../state/lock.js";
import { sameVersion } from "../../state/state.js";
import type { Releases } from "../hooks/releases.js";
import type { Locking } from "../locking.js";
import { outputChanges } from "../outputs.js";
import { StateBlocked, stateRetryPolicy } from "../retry.js";
import { judgeLastRevision, withLastHealth } from "../revision-health.js";
import { scrubbed } from "../scrub.js";
import type { ApplyRun } from "./run.js";

/** The failure may be what took a webhook down, and its report must not wait for that. */
const AFTER_FAILURE_MS = 10_000;

/** A run's two writes to the state: its intent before it touches an object, and its outcome. */
export class Recorder {
  readonly #run: ApplyRun;
  readonly #locking: Locking;
  readonly #releases: Releases;
  #document: StateDocument;
  #intended = false;
  #begun: RevisionSummary | undefined;
  /** The history before this run's revision, once its last revision has been judged. */
  #judged: RevisionSummary[] | undefined;

  constructor(run: ApplyRun, locking: Locking, releases: Releases) {
    this.#releases = releases;
    this.#run = run;
    this.#locking = locking;
    this.#document = run.proposal.snapshot.document;
  }

  async intent(): Promise<void> {
    const { session, pendingState, options, proposal } = this.#run;
    this.#intended = true;
    let { history } = this.#document;
    // Writes that only settle who owns which field make no revision.
    if (changesObjects(proposal.plan) || proposal.context.namespaceMissing) {
      const destroys = options.pruning === "destroy" && !options.targets?.length;
      [this.#begun, this.#judged] = await Promise.all([
        this.#summary(),
        destroys ? history : judgeLastRevision(session, this.#document, options.timeoutMs),
      ]);
      history = withRevision(this.#judged, this.#begun);
    }
    const fixes = (webhook: string | undefined) => this.#mayFix(webhook);
    try {
      const document = { ...this.#document, objects: pendingState.intent(), stored: this.#stored(false), history };
      this.#document = await session.state.write(document, stateRetryPolicy(session, options.timeoutMs, fixes));
    } catch (error) {
      if (!(error instanceof StateBlocked && fixes(error.webhook))) throw error;
      const message = `the stack's own webhook "${error.webhook}" cannot be reached, so this run is recorded only at its end`;
      session.observer.emit({ type: "warning", warning: { message } });
      // Some of the copies may have been written.
      this.#document = (await session.state.read()).document;
    }
  }

  /** Waiting for a webhook that only this run can fix would never end. */
  #mayFix(webhook: string | undefined): boolean {
    const { proposal, pendingState } = this.#run;
    const declares = ({ manifest }: Entry) =>
      manifest.kind.endsWith("WebhookConfiguration") &&
      objectsAt(manifest, "webhooks").some(({ name }) => name === webhook);
    return Object.values(proposal.snapshot.document.objects).some(declares) && pendingState.addsNothing;
  }

  /** False if the outcome of a failed run could not be stored. The next run then takes it for a killed one. */
  async #store(document: StateDocument, revision?: number): Promise<boolean> {
    const { session, options, results } = this.#run;
    const timeoutMs = results.clean ? options.timeoutMs : Math.min(options.timeoutMs, AFTER_FAILURE_MS);
    try {
      await session.state.write(document, stateRetryPolicy(session, timeoutMs), revision);
      return true;
    } catch (error) {
      if (results.clean || !(error instanceof StateBlocked)) throw error;
      for (const warning of error.problems) session.observer.emit({ type: "warning", warning });
      return false;
    }
  }

  /** Gives the number of the revision, if the run made one. */
  async outcome(result: RevisionSummary["result"], outputs: Record<string, OutputValue>): Promise<number | undefined> {
    const { session, pendingState, results, proposal } = this.#run;
    const { state } = session;
    const before = this.#document;
    const { behind } = proposal.snapshot;
    const last = before.history.at(-1);
    // What failed last time may have come right by itself, and is then a revision to roll back to.
    const recovered = result === "succeeded" && last?.result !== "succeeded";
    const isRevision = this.#begun !== undefined || recovered;
    const stored = this.#stored(results.clean);
    const health = isRevision ? last?.health : this.#healthFound(last?.health);
    if (!this.#intended) {
      const hasNews =
        recovered ||
        behind.cluster ||
        pendingState.hasNews ||
        health !== last?.health ||
        !deepEqual(before.stored, stored) ||
        outputChanges(before.outputs, outputs).length > 0;
      if (!hasNews) {
        if (behind.file) await state.copyToFile(before);
        return undefined;
      }
      await this.#locking.take();
      if (!sameVersion(before, (await state.read()).document)) return undefined;
    }
    const document = { ...before, objects: pendingState.objects(), outputs, stored };
    if (!isRevision) {
      await this.#store({ ...document, history: withLastHealth(before.history, health) });
      return undefined;
    }
    const [failure] = results.failures;
    const { create, update, replace, delete: deleted, adopt } = results.written;
    const summary = scrubbed<RevisionSummary>(
      {
        ...(this.#begun ?? (await this.#summary())),
        result,
        health: result === "succeeded" && !this.#sawWholeStack ? "unverified" : undefined,
        counts: { create, update, replace, delete: deleted, adopt },
        incomplete: results.counts.skipped > 0 || undefined,
        cause: failure && `${refOf(failure)}: ${failure.message}`,
      },
      session.lookups.secrets,
    );
    const history = withRevision(this.#judged ?? before.history, summary);
    return (await this.#store({ ...document, history }, summary.revision)) ? summary.revision : undefined;
  }

  get #coversWholeStack(): boolean {
    const { proposal, options } = this.#run;
    const keepsOthers = typeof options.pruning === "object" && proposal.context.pruneCandidates.size > 0;
    return !options.targets?.length && !keepsOthers;
  }

  get #sawWholeStack(): boolean {
    return this.#coversWholeStack && !this.#run.options.skipAwait;
  }

  /** What a run that changed nothing has learnt about the last revision, if that was not seen ready before. */
  #healthFound(known: RevisionSummary["health"]): RevisionSummary["health"] {
    const { results } = this.#run;
    if (known && results.failures.length > 0) return "broken";
    return results.clean && this.#sawWholeStack ? undefined : known;
  }

  /** The input's stored values over the state's. Those that the input has dropped go once all of it is deployed. */
  #stored(finished: boolean): StateDocument["stored"] {
    const { proposal, options } = this.#run;
    const whole = finished && options.pruning === "prune" && !options.targets?.length;
    const stored = { ...(whole ? {} : this.#document.stored), ...proposal.desired.stored };
    return Object.keys(stored).length > 0 ? this.#releases.recorded(stored) : undefined;
  }

  async #summary(): Promise<RevisionSummary> {
    const { options } = this.#run;
    const { history } = this.#document;
    // Only a run that replaces the stack's whole input says where that input comes from.
    const inherited = options.rollsBackTo || !this.#coversWholeStack ? history.at(-1)?.origin : undefined;
    const { repository } = this.#run.proposal.context.checkout;
    const readsInput = !options.rollsBackTo && options.pruning !== "destroy";
    const origin = inherited ?? (readsInput ? { ...options.reads, repository } : undefined);
    const commit = await options.commit();
    return {
      revision: nextRevisionNumber(history),
      time: options.time ?? new Date().toISOString(),
      user: whoAmI(),
      command: options.command,
      commit,
      result: "unfinished",
      targeted: !this.#coversWholeStack || undefined,
      origin,
      images: this.#run.proposal.desired.images,
      counts: { create: 0, update: 0, replace: 0, delete: 0, adopt: 0 },
    };
  }
}
