import { refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import { objectsAt } from "../../resource/path.js";
import type { OutputValue } from "../../resource/resource.js";
import type { Entry, RevisionSummary, StateDocument } from "../../state/document.js";
import { nextRevisionNumber, withRevision } from "../../state/history.js";
import { whoAmI } from "../../state/lock.js";
import { sameVersion } from "../../state/state.js";
import type { Locking } from "../locking.js";
import { outputChanges } from "../outputs.js";
import { StateBlocked, stateRetryPolicy } from "../retry.js";
import type { Run } from "./run.js";

/** The failure may be what took a webhook down, and its report must not wait for that. */
const AFTER_FAILURE_MS = 10_000;

/** A run's two writes to the state: its intent before it touches an object, and its outcome. */
export class Recorder {
  readonly #run: Run;
  readonly #locking: Locking;
  #document: StateDocument;
  #begun: RevisionSummary | undefined;

  constructor(run: Run, locking: Locking) {
    this.#run = run;
    this.#locking = locking;
    this.#document = run.proposal.snapshot.document;
  }

  async intent(): Promise<void> {
    const { session, pendingState, options } = this.#run;
    this.#begun = await this.#summary();
    const history = withRevision(this.#document.history, this.#begun);
    const mends = (webhook: string | undefined) => this.#mayMend(webhook);
    try {
      const document = { ...this.#document, objects: pendingState.intent(), stored: this.#stored(false), history };
      this.#document = await session.state.write(document, stateRetryPolicy(session, options.timeoutMs, mends));
    } catch (error) {
      if (!(error instanceof StateBlocked && mends(error.webhook))) throw error;
      const message = `the stack's own webhook "${error.webhook}" cannot be reached, so this run is recorded only at its end`;
      session.observer.emit({ type: "warning", warning: { message } });
      // Some of the copies may have been written.
      this.#document = (await session.state.read()).document;
    }
  }

  /** Waiting for a webhook that only this run can mend would never end. */
  #mayMend(webhook: string | undefined): boolean {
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
    // What failed last time may have come right by itself, and is then a revision to roll back to.
    const recovered = result === "succeeded" && before.history.at(-1)?.result !== "succeeded";
    const isRevision = this.#begun !== undefined || recovered;
    const stored = this.#stored(results.clean);
    if (!this.#begun) {
      if (
        !recovered &&
        !behind.cluster &&
        !pendingState.hasNews &&
        deepEqual(before.stored, stored) &&
        outputChanges(before.outputs, outputs).length === 0
      ) {
        if (behind.file) await state.copyToFile(before);
        return undefined;
      }
      await this.#locking.take();
      if (!sameVersion(before, (await state.read()).document)) return undefined;
    }
    const document = { ...before, objects: pendingState.objects(), outputs, stored };
    if (!isRevision) {
      await this.#store(document);
      return undefined;
    }
    const [failure] = results.failures;
    const summary = {
      ...(this.#begun ?? (await this.#summary())),
      result,
      cause: failure && `${refOf(failure)}: ${failure.message}`,
    };
    const history = withRevision(before.history, summary);
    return (await this.#store({ ...document, history }, summary.revision)) ? summary.revision : undefined;
  }

  /** The input's stored values over the state's. Those that the input has dropped go once all of it is deployed. */
  #stored(finished: boolean): StateDocument["stored"] {
    const { proposal, options } = this.#run;
    const whole = finished && options.departed === "prune" && !options.targets?.length;
    const stored = { ...(whole ? {} : this.#document.stored), ...proposal.desired.stored };
    return Object.keys(stored).length > 0 ? stored : undefined;
  }

  async #summary(): Promise<RevisionSummary> {
    const { proposal, options } = this.#run;
    const { create, update, replace, delete: deleted, adopt } = proposal.plan.summary;
    return {
      revision: nextRevisionNumber(this.#document.history),
      time: new Date().toISOString(),
      user: whoAmI(),
      command: options.command,
      commit: await options.commit(),
      result: "unfinished",
      counts: { create, update, replace, delete: deleted, adopt },
    };
  }
}
