import { refOf } from "../../resource/identity.js";
import type { OutputValue } from "../../resource/resource.js";
import type { RevisionSummary, StateDocument } from "../../state/document.js";
import { nextRevisionNumber, withRevision } from "../../state/history.js";
import { whoAmI } from "../../state/lock.js";
import { sameVersion } from "../../state/state.js";
import type { Locking } from "../locking.js";
import { outputChanges } from "../outputs.js";
import type { Run } from "./run.js";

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
    const { session, ledger } = this.#run;
    this.#begun = await this.#summary();
    const history = withRevision(this.#document.history, this.#begun);
    this.#document = await session.state.write({ ...this.#document, objects: ledger.intent(), history });
  }

  /** Gives the number of the revision, if the run made one. */
  async outcome(result: RevisionSummary["result"], outputs: Record<string, OutputValue>): Promise<number | undefined> {
    const { session, ledger, tally, proposal } = this.#run;
    const { state } = session;
    const before = this.#document;
    const { behind } = proposal.snapshot;
    // What failed last time may have come right by itself, and is then a revision to roll back to.
    const recovered = result === "succeeded" && before.history.at(-1)?.result !== "succeeded";
    const isRevision = this.#begun !== undefined || recovered;
    if (!this.#begun) {
      if (!recovered && !behind.cluster && !ledger.hasNews && outputChanges(before.outputs, outputs).length === 0) {
        if (behind.file) await state.copyToFile(before);
        return undefined;
      }
      await this.#locking.take();
      if (!sameVersion(before, (await state.read()).document)) return undefined;
    }
    const document = { ...before, objects: ledger.objects(), outputs };
    if (!isRevision) {
      await state.write(document);
      return undefined;
    }
    const [failure] = tally.failures;
    const summary = {
      ...(this.#begun ?? (await this.#summary())),
      result,
      cause: failure && `${refOf(failure)}: ${failure.message}`,
    };
    await state.write({ ...document, history: withRevision(before.history, summary) }, summary.revision);
    return summary.revision;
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
