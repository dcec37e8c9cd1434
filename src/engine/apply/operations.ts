// Does the six operations.

import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import pLimit, { type LimitFunction } from "p-limit";
import { ApiError } from "../../cluster/api-error.js";
import { PODS } from "../../cluster/core-kinds.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import type { Cause } from "../../readiness/cause.js";
import { parseDuration } from "../../resource/duration.js";
import { KdeployError, messageOf, type Problem, problemsOf, RefusedError } from "../../resource/errors.js";
import { identityOf, keyOf, parseKey, refOf } from "../../resource/identity.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { hasUnknown } from "../../resource/object.js";
import { shownWarnings } from "../../resource/options.js";
import type { EdgeKind, Observed, ResolvedResource } from "../../resource/resource.js";
import { isUnverified } from "../../state/history.js";
import type { Phase } from "../events.js";
import { explainApiError } from "../explain-api-error.js";
import { selectorOf } from "../live-objects.js";
import type { Locking } from "../locking.js";
import { blockerHint } from "../needs/blockers.js";
import { serves } from "../needs/successors.js";
import { evaluateOutputs } from "../outputs.js";
import { allPlanned, type Proposal } from "../preview/proposal.js";
import { proveCreatable } from "../preview/replacement/proof.js";
import { goingAnyway } from "../preview/steps.js";
import { ReferenceResolver } from "../reference-resolver.js";
import { withRetry } from "../retry.js";
import type { Session } from "../session.js";
import { membershipOf } from "../session.js";
import { withSkipAwait } from "../tasks/rollout.js";
import type { Apply, Await, Delete, Operation, PatchFields, Task, Write } from "../tasks/task.js";
import { milestoneOf } from "../tasks/task.js";
import type { Outcome, WaitContext, Waiter } from "../wait/contract.js";
import { deadlineAfter } from "../wait/wait-run.js";
import { createWaiter } from "../wait/waiter.js";
import { deleteObject, isOwnWrite } from "./delete.js";
import { Executor } from "./executor.js";
import type { Recorder } from "./recorder.js";
import type { Ending, StepResults } from "./step-results.js";
import { interrupted, refused, TaskEnded } from "./step-results.js";
import { applyPatch, changedSincePreview, createObject, patchObject, retryTimeoutFor, updateObject } from "./write.js";

/** A replacement whose object has been deleted gets this long after Ctrl-C to create the new one. */
const GRACE_MS = 60_000;

/** A signal that aborts a while after `stopping`, or at once with `lockLost`. */
function afterGrace(stopping: AbortSignal, lockLost: AbortSignal): AbortSignal {
  const late = new AbortController();
  stopping.addEventListener("abort", () => setTimeout(() => late.abort(), GRACE_MS).unref(), { once: true });
  return AbortSignal.any([late.signal, lockLost]);
}

const isNamespaceGone = (error: unknown) =>
  error instanceof ApiError && (error.about.kind === "namespaces" || /is being terminated/.test(error.message));

export class Operations {
  readonly executor: Executor;
  /** How late values and outputs read the stack's objects. */
  readonly references: ReferenceResolver;
  callbackErrors: Problem[] = [];
  /** Aborted on Ctrl-C, and when the lock is lost. */
  readonly #signal: AbortSignal;
  readonly #lateSignal: AbortSignal;
  readonly #waitContext: WaitContext;
  readonly #waiter: Waiter;
  #lateWaiter: Waiter | undefined;
  /** Queues a write here rather than in the client, so that one that has not started can still be called off. */
  readonly #inTurn: LimitFunction;
  readonly #toDelete: Set<string>;
  /** Each write gets its late values and its kind when its turn comes. */
  readonly #completed = new Map<Write, Promise<Write>>();
  readonly #outside = new Map<KubeObject, Promise<Outcome>>();
  /** An object outside the run has no row, so by its key: the tasks in whose rows its progress is shown. */
  readonly #awaitingOutside = new Map<string, Task[]>();

  constructor(
    private readonly session: Session,
    private readonly proposal: Proposal,
    private readonly recorder: Recorder,
    private readonly results: StepResults,
    private readonly locking: Locking,
  ) {
    const { cluster, observer, lookups, address } = session;
    const { request, document, objects, patches, graph, liveObjects } = proposal;
    this.#signal = AbortSignal.any([session.signal, locking.lost]);
    this.#lateSignal = afterGrace(session.signal, locking.lost);
    setMaxListeners(0, this.#signal, this.#lateSignal);
    this.#inTurn = pLimit(request.parallel);
    this.#toDelete = goingAnyway(proposal.removals);
    const planned = [...proposal.planned.values()];
    this.#waitContext = {
      cluster,
      selector: selectorOf(session),
      members: planned.map(({ object }) => withSkipAwait(object, request.skipAwait)),
      changing: new Set(planned.filter(({ writes }) => writes).map(({ step }) => step.key)),
      listings: liveObjects.listings,
      timeoutMs: request.timeoutMs,
      failFast: request.failFast,
      stabilizeMs: request.stabilizeMs,
      unverified: isUnverified(document),
      secrets: lookups.secrets,
      signal: this.#signal,
      progress: (key, message) => {
        const dependents = this.#awaitingOutside.get(key);
        if (!dependents) results.tell(key, "waiting", message);
        for (const task of dependents ?? [])
          this.#tell(task, "blocked", `waits for ${refOf(parseKey(key))}: ${message}`);
      },
      warn: (warning) => results.warn(warning),
      log: (key, lines) => observer.emit({ type: "log", key, lines }),
      deletePod: async (live) => {
        await locking.take();
        const deletion = { api: PODS, id: identityOf(live), which: "previewed", live, mayLoseData: false } as const;
        await deleteObject(session, { do: "delete", ...deletion }, this.#toDelete);
      },
    };
    this.#waiter = createWaiter(this.#waitContext);
    this.executor = new Executor(
      proposal.tasks,
      (task, operation) => this.#perform(task, operation),
      results,
      this.#signal,
    );
    const stack = { objects, patches, graph, namespace: address.namespace, lookups, preview: false };
    // What waits for an object that will never be written need not wait on.
    for (const { step, writes } of planned) {
      const written = writes ? this.executor.endingOf(milestoneOf(step.key, "exists")) : undefined;
      void written?.then(({ state }) => state === "ready" || this.#waiter.giveUp(step.key));
    }
    this.references = new ReferenceResolver(stack, (object, when) => this.#read(object, when));
  }

  close(): void {
    this.#waiter.close();
    this.#lateWaiter?.close();
  }

  /** An object of the stack once it exists, or is ready. */
  async #read({ key, id }: ResolvedResource, when: EdgeKind): Promise<Observed> {
    const { planned, plannedPatches, liveObjects } = this.proposal;
    const ending = (await this.executor.endingOf(milestoneOf(key, when))) ?? { state: "ready" };
    const previewed = planned.get(key) ?? plannedPatches.get(key);
    const object =
      ending.state === "ready" &&
      (ending.object ?? previewed?.live ?? previewed?.object.manifest ?? liveObjects.get(key));
    if (object) return { object, complete: true };
    throw this.#signal.aborted ? interrupted() : new TaskEnded({ state: "abandoned", message: `needs ${refOf(id)}` });
  }

  async #perform(task: Task, operation: Operation): Promise<Ending> {
    const { step, about = step } = task;
    const write = "write" in operation ? operation.write : "successor" in operation ? operation.successor : undefined;
    const ending = await this.#do(task, operation).catch(async (error): Promise<Ending> => {
      if (error instanceof TaskEnded) return error.outcome;
      if (!about) throw error;
      if (error instanceof RefusedError && operation.do === "delete" && operation.ifGuarded) {
        this.results.warn({ ...operation.ifGuarded, message: `${operation.ifGuarded.message}: ${messageOf(error)}` });
        return { state: "abandoned", message: "a guard keeps it" };
      }
      if (!(error instanceof ApiError && write && operation.do === "apply")) return refused(problemsOf(error));
      const { object } = await this.#complete(write).catch(() => write);
      return refused(
        await explainApiError(this.session.cluster, object, error, this.session.lookups.secrets),
        error.webhookDown,
      );
    });
    if (ending.state !== "ready" && task.outlastsInterrupt && step?.action === "replace") this.results.written.delete++;
    if (!write || !("causes" in ending)) return ending;
    const hintFor = ({ message, hint }: Cause) => blockerHint(this.proposal, write.object.manifest, message) ?? hint;
    return { ...ending, causes: ending.causes.map((cause) => ({ ...cause, hint: hintFor(cause) })) };
  }

  async #do(task: Task, operation: Operation): Promise<Ending> {
    switch (operation.do) {
      case "apply":
        return this.#apply(task, operation);
      case "patch":
        if ("fields" in operation) return this.#patchFields(task, operation);
        await this.#send(task, () => patchObject(this.session, operation));
        return { state: "ready" };
      case "delete":
        return this.#delete(task, operation);
      case "await":
        return this.#await(task, operation);
      case "file":
        operation.carryOut();
        if (task.step && task.step.action !== "delete") this.results.written[task.step.action]++;
        return { state: "ready" };
      case "record": {
        const { progress, now } = operation;
        await this.recorder.progress(
          progress,
          progress.job && (await this.executor.endingOf(progress.job.awaitedBy)),
          now,
        );
        return { state: "ready" };
      }
    }
  }

  #timeoutOf({ timeout }: Task): number {
    return timeout === undefined ? this.proposal.request.timeoutMs : parseDuration(timeout);
  }

  #tell({ step }: Task, phase: Phase, message?: string): void {
    if (step) this.results.tell(step.key, phase, message);
  }

  /** Sends a task's requests in their turn, and again while a webhook is down, or for as long as `limitMs` says. */
  #send<T>(task: Task, send: () => Promise<T>, limitMs?: (error: ApiError) => number): Promise<T> {
    const signal = task.outlastsInterrupt ? this.#lateSignal : this.#signal;
    return withRetry(() => this.#inTurn(() => (signal.aborted ? Promise.reject(interrupted()) : send())), {
      limitMs: limitMs ?? ((error) => (error.webhookDown ? this.#timeoutOf(task) : 0)),
      signal,
      tell: (message) => this.#tell(task, "waiting", message),
    });
  }

  #complete(write: Write, untracked = false): Promise<Write> {
    return getOrCreate(this.#completed, write, async () => {
      let { object } = write;
      if (object.evaluate && hasUnknown(object.manifest)) object = await this.references.evaluate(object);
      const revisions = untracked ? write.input.revisions : await this.references.revisionsFor(object);
      return {
        ...write,
        object,
        input: { ...write.input, manifest: object.manifest, revisions },
        api: await this.#served(write.api),
      };
    });
  }

  /** An aggregated API names its resources only once it runs. */
  async #served(api: ApiKind): Promise<ApiKind> {
    for (let tries = 0; !api.plural && tries < 20; tries++) {
      const found = (await this.session.cluster.discovery({ refresh: true })).find(api.apiVersion, api.kind);
      if (found) return found;
      await sleep(500);
    }
    if (!api.plural) throw new KdeployError(`the cluster serves no ${api.kind} in ${api.apiVersion}`);
    return api;
  }

  async #apply(task: Task, operation: Apply): Promise<Ending> {
    const { session, recorder, results } = this;
    const { cluster, state, address } = session;
    const { replaces, unblocked, dryRun, untracked, ifNamespaceExists } = operation;
    const write = await this.#complete(operation.write, untracked);
    const { object, api, live } = write;
    const { step } = task;
    // The preview showed that a replacement fits its quotas, once they no longer count its deleted predecessor.
    const refundDue = unblocked || (replaces !== undefined && !dryRun);
    const lags = { unchecked: step?.unchecked !== undefined, refundDue, unblocked };
    const limitMs = (error: ApiError) =>
      ifNamespaceExists && isNamespaceGone(error) ? 0 : retryTimeoutFor(error, this.#timeoutOf(task), lags);
    const send = <T>(request: () => Promise<T>) =>
      this.#waiter.writing(object, api, () => this.#send(task, request, limitMs));
    if (dryRun && replaces) {
      await send(() => proveCreatable(cluster, write, replaces));
      return { state: "ready" };
    }

    let tries = 0;
    const request = async () => {
      if (!untracked) recorder.pending.attempting(object);
      if (tries++ === 0) this.#tell(task, "applying");
      if (replaces || (!live && !untracked)) return createObject(cluster, write, replaces);
      // The preview may have read it at another version, and the run itself may have written it since.
      const current = live?.apiVersion === api.apiVersion && !untracked ? live : await cluster.get(api, object.id);
      if (untracked && current && !isOwnWrite(current, live, membershipOf(session)))
        throw changedSincePreview("was created by somebody else");
      const previous = untracked ? current : (current ?? live);
      return previous ? updateObject(cluster, write, previous) : createObject(cluster, write);
    };
    const besideHistory = object.id.namespace === address.namespace && !replaces;
    const written = await send(besideHistory ? () => state.withRoom(request) : request).catch((error) => {
      if (!(ifNamespaceExists && isNamespaceGone(error))) throw error;
    });
    if (!written) return { state: "ready", note: "not run: its namespace has gone" };
    for (const message of shownWarnings(object.options, written.warnings).filter(
      (warning) => !write.warnings?.includes(warning),
    ))
      results.warn({ object: refOf(object.id), source: step?.source, message });
    if (!untracked) recorder.pending.applied(object, written.object);
    if (step) results.written[step.action]++;
    return { state: "ready", object: written.object };
  }

  async #patchFields(task: Task, { fields, leaves }: PatchFields): Promise<Ending> {
    const { session, recorder, results } = this;
    const { cluster, lookups } = session;
    const { step } = task;
    const object = hasUnknown(fields.object.manifest) ? await this.references.evaluate(fields.object) : fields.object;
    const timeoutMs = this.#timeoutOf(task);
    const limitMs = (error: ApiError) => retryTimeoutFor(error, timeoutMs, { unchecked: Boolean(step?.unchecked) });
    const send = (api: ApiKind) => {
      if (!leaves) recorder.pending.attempting(object);
      return applyPatch(cluster, { ...fields, api, object });
    };
    const explain = async (error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      throw new TaskEnded(refused(await explainApiError(cluster, object, error, lookups.secrets), error.webhookDown));
    };
    this.#tell(task, "applying");
    for (const deadline = deadlineAfter(Date.now(), timeoutMs); ; await sleep(500)) {
      // Whatever makes the target may bring its kind too.
      const { apiVersion, kind, plural } = fields.api;
      const api = plural ? fields.api : (await cluster.discovery({ refresh: true })).find(apiVersion, kind);
      const written =
        api &&
        (await this.#waiter.writing(object, api, () => this.#send(task, () => send(api), limitMs)).catch(explain));
      if (leaves) return { state: "ready", object: written?.object };
      if (written) {
        for (const message of written.warnings.filter((warning) => !fields.warnings?.includes(warning)))
          results.warn({ object: refOf(object.id), source: step?.source, message });
        recorder.pending.applied(object, written.object);
        if (step) results.written[step.action]++;
        return { state: "ready", object: written.object };
      }
      if (!step?.unchecked) throw changedSincePreview("its target was deleted");
      if (this.#signal.aborted) throw interrupted();
      const hint = "Correct the name and namespace in the patch, or give it a longer timeout.";
      if (Date.now() > deadline) return refused([{ message: `${refOf(object.id)} has not appeared`, hint }], true);
      this.#tell(task, "waiting", `waits for ${refOf(object.id)} to appear`);
    }
  }

  /** While a replacement is under way, the run counts as making progress. */
  async #makingWay(successor: Write | undefined, work: (successor?: Write) => Promise<Ending>): Promise<Ending> {
    if (!successor) return work();
    const write = await this.#complete(successor);
    return this.#waiter.writing(write.object, write.api, () => work(write));
  }

  #delete(task: Task, operation: Delete): Promise<Ending> {
    const { session, recorder } = this;
    const holdsState = keyOf(operation.id) === namespaceKey(session.address.namespace) && !operation.successor;
    return this.#makingWay(operation.successor, async (successor) => {
      const api = await this.#served(operation.api);
      if (successor) recorder.pending.attempting(successor.object);
      // The deletion of a hook's last run is not what its row is about.
      if (task.step?.action !== "create") this.#tell(task, "deleting");
      const send = () =>
        this.#send(task, () => deleteObject(session, { ...operation, api, successor }, this.#toDelete));
      const ending = await (holdsState ? this.locking.deletingNamespace(send) : send());
      if (holdsState) recorder.goesWithNamespace();
      // Only a pruned object's row tells that it was left alone.
      return task.step?.action === "delete" || ending.state !== "ready" ? ending : { ...ending, note: undefined };
    });
  }

  async #objectOf(id: string | undefined): Promise<KubeObject | undefined> {
    const ending = id === undefined ? undefined : await this.executor.endingOf(id);
    return ending?.state === "ready" ? ending.object : undefined;
  }

  /** A program's late callback may turn out to create an object that the pruning would delete. */
  async #runCallbacks(): Promise<void> {
    const { desired, removals, scope } = this.proposal;
    if (!scope.whole || !this.results.clean || !removals.some(({ step }) => step)) return;
    const outputs = desired.outputs.filter(({ required }) => !required);
    this.callbackErrors = (await evaluateOutputs(outputs, this.references.contextFor(), false)).errors;
    if (this.callbackErrors.length > 0) this.results.cutShort();
  }

  async #await(task: Task, operation: Await): Promise<Ending> {
    const waiter = this.#waiter;
    switch (operation.until) {
      case "ready": {
        const { write, of, skipAwait, change } = operation;
        const { object, api } = (await this.#completed.get(write)) ?? write;
        const current = of === undefined ? write.live : await this.#objectOf(of);
        return current ? waiter.ready(withSkipAwait(object, skipAwait), api, current, change) : { state: "ready" };
      }
      case "patched": {
        const { patch, live, of, change } = operation;
        const current = of === undefined ? live : await this.#objectOf(of);
        if (!current) return { state: "ready" };
        const member = withSkipAwait({ ...patch.object, manifest: current }, this.proposal.request.skipAwait);
        return waiter.ready(member, await this.#served(patch.api), current, change);
      }
      case "gone": {
        const lingering = await this.#objectOf(operation.of);
        if (!lingering) return { state: "ready" };
        if (task.outlastsInterrupt)
          this.#lateWaiter ??= createWaiter({ ...this.#waitContext, members: [], signal: this.#lateSignal });
        const chosen = (task.outlastsInterrupt && this.#lateWaiter) || waiter;
        const api = await this.#served(operation.api);
        return this.#makingWay(operation.successor, () => chosen.gone(api, lingering, this.#timeoutOf(task)));
      }
      case "ended": {
        const { object, api, live } = operation.write;
        // A waiter of its own, to which a failure is no reason to give up on other objects.
        const own = createWaiter({ ...this.#waitContext, members: [] });
        const outcome =
          live &&
          (await this.#makingWay(operation.write, () => own.ready(object, api, live)).finally(() => own.close()));
        return !outcome || outcome.state === "ready" || outcome.state === "failed" ? { state: "ready" } : outcome;
      }
      case "ready outside": {
        const { api, live, change, options } = operation;
        const ref = refOf(identityOf(live));
        this.#tell(task, "blocked", `waits for ${ref}${change ? "" : ", outside the stack"}`);
        getOrCreate(this.#awaitingOutside, keyOf(identityOf(live)), () => []).push(task);
        const outcome = await getOrCreate(this.#outside, live, () => waiter.readyOutside(api, live, change, options));
        return outcome.state === "ready"
          ? { state: "ready" }
          : { ...outcome, message: `needs ${ref}: ${outcome.message}` };
      }
      case "still ready":
        for (const [key, outcome] of await waiter.lookAgain()) {
          const step = allPlanned(this.proposal).get(key)?.step;
          if (step) this.results.finishAgain(step, outcome);
        }
        await this.#runCallbacks();
        return { state: "ready" };
      case "serving": {
        const live = await this.session.cluster.get(operation.api, operation.id);
        return live && serves(live, operation.awaited)
          ? { state: "ready" }
          : { state: "abandoned", message: "its new pods do not serve yet" };
      }
    }
  }
}
