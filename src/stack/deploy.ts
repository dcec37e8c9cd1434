// `up`, `destroy` and `rollback`.

import { resolve } from "node:path";
import { untilAborted } from "../engine/abort.js";
import type { Result } from "../engine/events.js";
import { defaultRollbackRevision, desiredFromRevision } from "../engine/rollback.js";
import type { Desired } from "../engine/session.js";
import { deploy, emptyResult } from "../engine/up.js";
import type { Basis } from "../plan/plan.js";
import { isKdeployError } from "../resource/errors.js";
import type { StateDocument } from "../state/document.js";
import { type Snapshot, sameVersion } from "../state/state.js";
import type { Call } from "./call.js";
import { desiredIn } from "./desired.js";
import { refuseIfRunning, refuseSecondCopy } from "./elsewhere.js";
import type { DestroyOptions, RollbackOptions, UpOptions } from "./options.js";
import type { SavedPlan } from "./plan-file.js";
import { checkOptionNames, runOptions } from "./run-options.js";
import { type Selection, withImages } from "./selection.js";
import { inWorkspace, notDeployed, readDeployed, type Workspace } from "./workspace.js";

/** A run that is stopped before its first write is interrupted too, and has changed nothing. */
export async function resultOf(call: Call, run: () => Promise<Result>): Promise<Result> {
  try {
    call.signal.throwIfAborted();
    return call.report(await run());
  } catch (error) {
    if (!call.signal.aborted || isKdeployError(error)) throw error;
    const result = emptyResult("interrupted");
    call.observer.emit({ type: "result", result });
    return result;
  }
}

/**
 * Starts loading before the state has been read. A source that reads the state gets the document that is planned
 * against, and is loaded again if another run replaces that document.
 */
function startLoading(workspace: Workspace, reviewed: Basis | undefined) {
  let provide!: (snapshot: Snapshot) => void;
  let fail!: (error: unknown) => void;
  let planned = new Promise<Snapshot>((resolve, reject) => {
    [provide, fail] = [resolve, reject];
  });
  planned.catch(() => {});
  let used: Snapshot | undefined;
  async function plannedSnapshot() {
    used = await planned;
    return used;
  }
  const load = () => desiredIn(workspace, false, plannedSnapshot, reviewed);
  let loading = load();
  return {
    first: loading,
    fail,
    async desired(document: StateDocument, snapshot: Snapshot): Promise<Desired> {
      provide(snapshot);
      if (!reviewed) await refuseSecondCopy(workspace, snapshot);
      if (used && !sameVersion(used.document, document)) {
        planned = Promise.resolve(snapshot);
        loading = load();
      }
      return loading;
    },
  };
}

/** The CLI reads a saved plan itself, for the flags that choose the stack. */
export type UpRequest = Omit<UpOptions, "plan"> & { plan?: string | SavedPlan };

export function up(selected: Selection, call: Call, { plan, ...options }: UpRequest): Promise<Result> {
  return resultOf(call, async () => {
    checkOptionNames(selected, options);
    const files = plan === undefined ? undefined : await import("./plan-file.js");
    const whole = typeof plan === "string" ? files?.readPlanFile(resolve(selected.cwd, plan), plan) : plan;
    const saved = whole && files?.planFor(whole, selected.connection.context);
    const given = saved && files ? files.replayFlags(saved, options) : options;
    const selection = withImages(selected, given.image);
    const needs = { defaultNamespace: saved?.namespace, parallel: given.parallel };
    return inWorkspace(selection, call, needs, async (workspace) => {
      const run = { ...runOptions("up", workspace, given), reviewed: saved };
      const { first, desired, fail } = startLoading(workspace, saved?.basis);
      const deploying = deploy(workspace.session, { options: run, desired }, given);
      deploying.catch(fail);
      // An error in the input is reported at once, and before any about the cluster.
      await untilAborted(first, call.signal);
      return deploying;
    });
  });
}

export function destroy(selection: Selection, call: Call, given: DestroyOptions): Promise<Result> {
  return resultOf(call, () => {
    checkOptionNames(selection, given);
    return inWorkspace(selection, call, { existing: "writes", parallel: given.parallel }, (workspace) =>
      deploy(workspace.session, {
        options: { ...runOptions("destroy", workspace, given), pruning: "destroy" },
        async desired(document, snapshot) {
          if (document.serial === 0) await refuseIfRunning(workspace, snapshot);
          // Not an error: a clean-up step may run twice, or after a deploy that never began.
          return { objects: [], outputs: [], warnings: document.serial === 0 ? notDeployed(document).problems : [] };
        },
      }),
    );
  });
}

export function rollback(
  selection: Selection,
  call: Call,
  revision: number | undefined,
  given: RollbackOptions,
): Promise<Result> {
  return resultOf(call, () => {
    checkOptionNames(selection, given);
    return inWorkspace(selection, call, { existing: "writes", parallel: given.parallel }, async (workspace) => {
      const { session } = workspace;
      const number = revision ?? (await defaultRollbackRevision(session, await readDeployed(session)));
      return deploy(session, {
        options: { ...runOptions(`rollback to ${number}`, workspace, given), rollsBackTo: number },
        desired: (document) => desiredFromRevision(session, document, number),
      });
    });
  });
}
