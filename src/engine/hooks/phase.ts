import { jobHas } from "../../plan/unchanged.js";
import { messageOf, problemsOf } from "../../resource/errors.js";
import { refOf } from "../../resource/identity.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import { deletesHook, hookEvents, runsToEnd } from "../../resource/release.js";
import type { EdgeKind, ResolvedResource } from "../../resource/resource.js";
import type { ApplyRun } from "../apply/run.js";
import type { Planned } from "../preview/proposal.js";
import { DetachedRun, deleteHook } from "./detached.js";
import { partOf } from "./parts.js";
import type { HookRun } from "./planned.js";

/** An object of this run once it has got that far, or undefined once it never will. */
export type Reach = (key: string, when: EdgeKind) => Promise<KubeObject | undefined>;

const isUnfinished = (live: KubeObject) =>
  runsToEnd(live) && !jobHas("Complete", live) && at(live, "status", "phase") !== "Succeeded";

/** The hooks of one event of one release. They run one by one, and are then deleted as their policies say. */
export class Phase {
  readonly #hooks: (Planned | DetachedRun)[];
  /** For each hook: whether all before it have succeeded. The last is for the whole phase. */
  readonly #turns: Promise<boolean>[];
  /** Whether every hook has succeeded. It settles once they have been cleaned up. */
  readonly done: Promise<boolean>;

  /** `members` are the hooks that are objects of the stack, which the rollout applies. `start`: whether to run at all. */
  constructor(
    private readonly run: ApplyRun,
    private readonly reach: Reach,
    { members = [], detached = [], start }: { members?: Planned[]; detached?: HookRun[]; start: Promise<boolean> },
    /** Hooks of an earlier phase that also belong to this one, and those of this one that a later phase needs. */
    private readonly shared: { inherited?: Planned[]; handedOn?: Planned[] } = {},
  ) {
    const place = (hook: Planned | DetachedRun) =>
      hook instanceof DetachedRun ? hook.hook.position - 0.5 : (partOf(hook.object)?.position ?? 0);
    this.#hooks = [...members, ...detached.map((hook) => new DetachedRun(run, hook))].sort(
      (a, b) => place(a) - place(b),
    );
    this.#turns = [start];
    let turn = start;
    for (const hook of this.#hooks) {
      turn = turn.then((due) => this.#await(hook, due));
      this.#turns.push(turn);
    }
    this.done = turn.then(async (succeeded) => {
      await this.#cleanUp(succeeded);
      return succeeded;
    });
    // A bug is thrown at whoever awaits the phase.
    this.done.catch(() => {});
  }

  /** Whether the hook that is this object of the stack may be written. */
  async turnOf(key: string): Promise<boolean> {
    return (
      (await this.#turns[this.#hooks.findIndex((hook) => !(hook instanceof DetachedRun) && hook.step.key === key)]) ??
      true
    );
  }

  async #await(hook: Planned | DetachedRun, due: boolean): Promise<boolean> {
    if (!(hook instanceof DetachedRun))
      return (
        due && (await this.reach(hook.step.key, runsToEnd(hook.object.manifest) ? "ready" : "exists")) !== undefined
      );
    if (due) return hook.start();
    this.run.results.skip(hook.hook.step, this.run.signal.aborted ? "interrupted" : "not run, because of the failure");
    return false;
  }

  async #cleanUp(allSucceeded: boolean): Promise<void> {
    const { results, signal } = this.run;
    const { inherited = [], handedOn = [] } = this.shared;
    const succeeded = await Promise.all(this.#turns.slice(1));
    const hooks = [
      ...inherited.map((hook) => ({ hook, succeeded: true })),
      ...this.#hooks.map((hook, index) => ({ hook, succeeded: succeeded[index] })),
    ];
    const jobs = hooks.flatMap(({ hook, succeeded }) =>
      succeeded && !(hook instanceof DetachedRun) && runsToEnd(hook.object.manifest) ? hook : [],
    );
    // Under --skip-await a hook may still be running, and may need the others.
    const running = (await Promise.all(jobs.map(({ step }) => this.reach(step.key, "ready")))).some(
      (live, index) =>
        live && (this.run.options.skipAwait || jobs[index]?.object.options.skipAwait) && isUnfinished(live),
    );
    for (const { hook, succeeded } of hooks.reverse()) {
      const { object, step } = hook instanceof DetachedRun ? hook.hook : hook;
      const failed = results.failures.some(({ key }) => key === step.key);
      const due =
        (succeeded || failed) &&
        !signal.aborted &&
        deletesHook(object.manifest, failed ? "hook-failed" : "hook-succeeded");
      try {
        if (due && running) this.#warn(object, "the hooks were not awaited");
        if (hook instanceof DetachedRun) await hook.finish(Boolean(due) && !running);
        else if (due && !running && !(allSucceeded && handedOn.includes(hook))) await this.#deleteMember(hook);
      } catch (error) {
        problemsOf(error);
        this.#warn(object, messageOf(error));
      }
    }
  }

  async #deleteMember({ object, api, step }: Planned): Promise<void> {
    const { session, pendingState } = this.run;
    if (object.options.protect) return this.#warn(object, "it is protected");
    // Its own wait must end first.
    await this.reach(step.key, "ready");
    const live = await session.cluster.get(api, object.id);
    if (live && hookEvents(live).length === 0) return;
    if (live) await deleteHook(this.run, api, live);
    pendingState.removed(step.key);
  }

  #warn({ id, source }: ResolvedResource, why: string): void {
    const warning = {
      object: refOf(id),
      source: { file: source.file },
      message: `is not cleaned up after its hook: ${why}`,
    };
    this.run.session.observer.emit({ type: "warning", warning });
  }
}
