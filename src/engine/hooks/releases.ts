// The engine's side of Helm releases: when each hook runs, and what the state records of how far a release has got.
import { ignoring } from "../../cluster/api-error.js";
import { parseKey } from "../../resource/identity.js";
import {
  hookEvents,
  MADE_BY_ANNOTATION,
  type Release,
  type ReleaseRecord,
  recordsIn,
  runsToEnd,
} from "../../resource/release.js";
import type { StoredValue } from "../../resource/resource.js";
import type { ApplyRun } from "../apply/run.js";
import type { Scheduler } from "../apply/scheduler.js";
import { interrupted, StepEnded } from "../apply/step-ended.js";
import type { Planned } from "../preview/proposal.js";
import { membershipOf } from "../session.js";
import { partOf } from "./parts.js";
import { Phase, type Reach } from "./phase.js";
import { leavingReleases, rolledBackReleases } from "./plan.js";
import type { HookRun } from "./planned.js";

type Stored = Record<string, StoredValue>;
const all = async (conditions: (boolean | Promise<boolean>)[]) => (await Promise.all(conditions)).every(Boolean);

export class Releases {
  readonly #run: ApplyRun;
  readonly #hooks: HookRun[];
  readonly #statuses = new Map<string, ReleaseRecord["status"]>();
  readonly #notes: string[] = [];
  /** By key: whether the object may be written. */
  readonly #turns = new Map<string, Promise<boolean>>();
  #rollbackMayStart = Promise.resolve(true);

  constructor(run: ApplyRun, hooks: HookRun[]) {
    this.#run = run;
    this.#hooks = hooks;
  }

  /** Each changed release's NOTES.txt. */
  get notes(): string[] {
    return this.#notes.toSorted();
  }

  /** Runs the rollout with its hooks. A bug is thrown only once both have ended, so that no write outlasts the run. */
  async around(scheduler: Pick<Scheduler, "run" | "reach">): Promise<void> {
    const hooks = this.#runHooks((key, when) => scheduler.reach(key, when).catch(() => undefined));
    for (const end of await Promise.allSettled([hooks, scheduler.run()]))
      if (end.status === "rejected") throw end.reason;
  }

  async #runHooks(reach: Reach): Promise<void> {
    const { planned, desired, context } = this.#run.proposal;
    const exist = (members: Planned[]) =>
      all(members.map(async ({ step }) => (await reach(step.key, "exists")) !== undefined));
    const changing = new Set(
      [...planned.values()].map(({ object }) => partOf(object)?.release).filter((one) => one?.event),
    );
    const ends = [...changing].map((release) => release && this.#deploy(release, reach, exist));

    const rolledBack = rolledBackReleases(context, desired);
    const pre = rolledBack.map(([key]) => this.#detached(key, "pre-rollback", true));
    this.#rollbackMayStart = all(pre);
    const post = rolledBack.map(([key, { objects }]) => {
      const members = [...planned.values()].filter(({ step }) => step.key in objects);
      return this.#detached(key, "post-rollback", all([...pre, exist(members)]));
    });
    await Promise.all([...ends, ...post]);
  }

  /** Waits until the hooks allow this object to be written. */
  async turn(key: string): Promise<void> {
    if ((await this.#rollbackMayStart) && ((await this.#turns.get(key)) ?? true)) return;
    throw this.#run.signal.aborted
      ? interrupted()
      : new StepEnded({ state: "abandoned", message: "needs a hook that did not succeed" });
  }

  async beforePrune(): Promise<void> {
    const { proposal, results, session } = this.#run;
    await this.#deleteHooks("pre-delete", "deleting");
    const crds = [...recordsIn(proposal.snapshot.document.stored).values()].flatMap((record) => record.crds ?? []);
    // The stack that made a CRD upgrades it, also after a destroy.
    const metadata = { annotations: { [MADE_BY_ANNOTATION]: membershipOf(session).name } };
    const marking = proposal.removals.map(
      ({ key, api, orphan }) =>
        results.clean &&
        api &&
        orphan &&
        !orphan.foreign &&
        crds.includes(key) &&
        session.cluster.patch(api, parseKey(key), { metadata }).catch(ignoring(404)),
    );
    await Promise.all(marking);
  }

  async afterPrune(): Promise<void> {
    const { proposal, results } = this.#run;
    if (results.clean)
      for (const [key] of leavingReleases(proposal.context, proposal.desired)) this.#statuses.set(key, "deleted");
    await this.#deleteHooks("post-delete", "deleted");
  }

  /** The stored values, with how far each release has got. */
  recorded(stored: Stored): Stored {
    const { context, desired, snapshot } = this.#run.proposal;
    const before = recordsIn(context.options.rollsBackTo ? snapshot.document.stored : {});
    const rolledBack = new Set(rolledBackReleases(context, desired).map(([key]) => key));
    const records = [...recordsIn(stored)].map(([key, record]) => {
      // As with Helm, a rollback is a revision of its own, so the next change counts on from there.
      const latest = Math.max(record.latest, (before.get(key)?.latest ?? 0) + Number(rolledBack.has(key)));
      return [key, { value: { ...record, latest, status: this.#statuses.get(key) ?? record.status } }];
    });
    return { ...stored, ...Object.fromEntries(records) };
  }

  async #deploy(release: Release, reach: Reach, exist: (members: Planned[]) => Promise<boolean>): Promise<void> {
    const { planned, desired } = this.#run.proposal;
    const hooks = this.#hooks;
    const { key, event } = release;
    const own = [...planned.values()].filter(({ object }) => partOf(object)?.release === release);
    const stage = (name: string) => own.filter(({ object }) => partOf(object)?.stage === name);
    const detached = (phase: string) =>
      hooks.filter((hook) => hook.release === key && hook.event === `${phase}-${event}`);
    const shared = stage("pre").filter(
      ({ object: { manifest } }) => !runsToEnd(manifest) && hookEvents(manifest).includes(`post-${event}`),
    );
    // A hook that is an object of the stack waits for what it needs by its own edges.
    const ground = detached("pre").length > 0 ? exist(stage("ground")) : Promise.resolve(true);
    const pre = new Phase(
      this.#run,
      reach,
      { members: stage("pre"), detached: detached("pre"), start: ground },
      { handedOn: shared },
    );
    const start = pre.done.then((succeeded) => succeeded && exist(stage("body")));
    const post = new Phase(
      this.#run,
      reach,
      { members: stage("post"), detached: detached("post"), start },
      { inherited: shared },
    );
    for (const { step } of stage("pre")) this.#turns.set(step.key, pre.turnOf(step.key));
    for (const { step } of stage("body")) this.#turns.set(step.key, pre.done);
    for (const { step } of stage("post")) this.#turns.set(step.key, post.turnOf(step.key));
    // --target may leave a part of the release out.
    const whole = desired.objects.every(
      (object) => partOf(object)?.release !== release || planned.has(object.key) || partOf(object)?.stage === "idle",
    );
    if (!(await all([post.done, exist(own), whole]))) return;
    this.#statuses.set(key, "deployed");
    if (release.notes) this.#notes.push(`Notes of release ${release.name}:\n${release.notes}`);
  }

  #detached(release: string, event: string, start: boolean | Promise<boolean>): Promise<boolean> {
    const detached = this.#hooks.filter((hook) => hook.release === release && hook.event === event);
    return new Phase(this.#run, async () => undefined, { detached, start: Promise.resolve(start) }).done;
  }

  async #deleteHooks(event: string, reached: ReleaseRecord["status"]): Promise<void> {
    const { proposal, results } = this.#run;
    for (const [key, { status }] of leavingReleases(proposal.context, proposal.desired))
      if ((await this.#detached(key, event, results.clean)) && status !== "deleted") this.#statuses.set(key, reached);
  }
}
