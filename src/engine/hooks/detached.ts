// Runs a hook that is no object of the stack.
import { ApiError } from "../../cluster/api-error.js";
import type { ApiKind } from "../../cluster/discovery.js";
import { type ApplyInput, bodyOf } from "../../plan/body.js";
import { dataHeldBy } from "../../plan/data-loss.js";
import { isProtectedLive } from "../../plan/guards.js";
import { isMember, otherOwner } from "../../plan/ownership.js";
import { KdeployError } from "../../resource/errors.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { hookEvents, runsToEnd } from "../../resource/release.js";
import { withheldIn } from "../../resource/secret-marks.js";
import { outcomeOfError, timeoutOf } from "../apply/apply-object.js";
import { unmark } from "../apply/prune.js";
import type { ApplyRun } from "../apply/run.js";
import { interrupted, StepEnded } from "../apply/step-ended.js";
import { retryTimeoutFor } from "../apply/write.js";
import { withRetry } from "../retry.js";
import { membershipOf } from "../session.js";
import type { Outcome } from "../wait/contract.js";
import { forgetHint } from "./plan.js";
import type { HookRun } from "./planned.js";

/** Deletes a hook's object, and waits until it and its pods are gone. */
export async function deleteHook(run: ApplyRun, api: ApiKind, live: KubeObject): Promise<void> {
  if (isProtectedLive(live)) throw new KdeployError("it is protected");
  // The chart itself asks for this deletion, so only a volume stands in its way.
  const holdsVolume = /^(PersistentVolume(Claim)?|StatefulSet)$/.test(live.kind);
  const loss = holdsVolume && !run.options.allowDataLoss && dataHeldBy(live);
  if (loss) throw new KdeployError({ message: loss, hint: "If that is what you want, add --allow-data-loss." });
  const lingers = await run.session.cluster.delete(api, live.metadata, { foreground: live.kind === "Job" });
  const outcome = lingers ? await run.waiter.gone(api, live) : undefined;
  if (outcome && outcome.state !== "ready") throw new StepEnded(outcome);
}

const sameContent = (a: KubeObject, b: KubeObject) => deepEqual({ ...a, metadata: {} }, { ...b, metadata: {} });

export class DetachedRun {
  /** The object, if this run created it. */
  #created: { api: ApiKind; live: KubeObject } | undefined;
  /** Gives an ordinary object of the same name its own content back. */
  #restore: (() => Promise<unknown>) | undefined;

  constructor(
    private readonly run: ApplyRun,
    readonly hook: HookRun,
  ) {}

  /** True if the hook succeeded. */
  async start(): Promise<boolean> {
    const { step, object, event } = this.hook;
    let outcome = await this.#run().catch((error) => this.#outcomeOf(error));
    if ("causes" in outcome && /-(delete|rollback)$/.test(event)) {
      const stopped = `this ${event} hook did not succeed, so the ${event.endsWith("delete") ? "deletion" : "rollback"} stops`;
      const advice = event.endsWith("delete")
        ? forgetHint(object.id)
        : "To go on without this hook, deploy that revision's input with `up`.";
      outcome = { ...outcome, causes: [...outcome.causes, { reason: "HookFailed", message: stopped, hint: advice }] };
    }
    return this.run.results.finish(step, outcome);
  }

  /** Ends the hook's phase. As with Helm, an object that its policy does not delete stays, and is nobody's. */
  async finish(deleted: boolean): Promise<void> {
    const { session, proposal } = this.run;
    await this.#restore?.();
    if (!this.#created) return;
    const { api, live } = this.#created;
    if (deleted) await deleteHook(this.run, api, live);
    else if (!proposal.planned.has(this.hook.object.key))
      await unmark(session.cluster, api, live.metadata, membershipOf(session));
  }

  #outcomeOf(error: unknown): Promise<Outcome> | Outcome {
    const { event, object } = this.hook;
    const gone =
      error instanceof ApiError && (error.about.kind === "namespaces" || /is being terminated/.test(error.message));
    if (gone && event.endsWith("delete"))
      return { state: "ready", object: object.manifest, note: "not run: its namespace has gone" };
    return outcomeOfError(this.run, object, error);
  }

  async #run(): Promise<Outcome> {
    const { session, waiter, results, signal } = this.run;
    const { object, step } = this.hook;
    const { manifest } = object;
    if (signal.aborted) throw interrupted();
    const api =
      this.hook.api ?? (await session.cluster.discovery({ refresh: true })).find(manifest.apiVersion, manifest.kind);
    if (!api) throw new KdeployError(`the cluster serves no ${manifest.kind} in ${manifest.apiVersion}`);
    results.tell(step.key, "applying");
    const current = await waiter.writing(object, api, () => this.#write(api));
    results.written.create++;
    // As with Helm, only a Job or a Pod is awaited.
    return runsToEnd(manifest) ? waiter.ready(object, api, current) : { state: "ready", object: current };
  }

  async #write(api: ApiKind): Promise<KubeObject> {
    const { session, proposal, pendingState } = this.run;
    const { manifest, key, id } = this.hook.object;
    const live = await session.cluster.get(api, id);
    const ordinary = proposal.planned.get(key);
    if (live && ordinary && !runsToEnd(manifest) && hookEvents(ordinary.object.manifest).length === 0) {
      const own = pendingState.objects()[key];
      // Without the manifest that it was applied with, the object could not be given its content back.
      const withheld = own && withheldIn(own.manifest).length > 0;
      if (!own?.stamp || withheld || sameContent(own.manifest, manifest)) return live;
      this.#restore = () => this.#apply(api, own.manifest, live, ordinary.input);
      return this.#apply(api, manifest, live, ordinary.input);
    }
    const membership = membershipOf(session);
    const owner = live && otherOwner(live, membership);
    if (live && (owner || (!isMember(live, membership) && hookEvents(live).length === 0)))
      throw new KdeployError(`an object of this name exists, and belongs to ${owner?.description ?? "somebody else"}`);
    if (live && runsToEnd(manifest)) await deleteHook(this.run, api, live);
    const current = await this.#apply(api, manifest, runsToEnd(manifest) ? undefined : live);
    // An object of the stack is left to the stack.
    if (current.metadata.uid !== proposal.snapshot.document.objects[key]?.uid) this.#created = { api, live: current };
    return current;
  }

  async #apply(
    api: ApiKind,
    manifest: KubeObject,
    live: KubeObject | undefined,
    given?: ApplyInput,
  ): Promise<KubeObject> {
    const { session, results, signal } = this.run;
    const input = given ?? {
      options: {},
      membership: membershipOf(session),
      formerManagers: [],
      autoscaled: false,
      revisions: new Map(),
    };
    const send = () => session.cluster.apply(api, bodyOf({ ...input, manifest }, live), { force: true });
    const written = await withRetry(send, {
      limitMs: (error) =>
        error.about.kind === "namespaces"
          ? 0
          : retryTimeoutFor(error, timeoutOf(this.run, this.hook.object.options), {}),
      signal,
      tell: (message) => results.tell(this.hook.step.key, "waiting", message),
    });
    return written.object;
  }
}
