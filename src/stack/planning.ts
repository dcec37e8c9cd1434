// Previews all stacks of a call: each project in each of its clusters. `engine/peers.ts` says what they tell each other.

import pLimit from "p-limit";
import type { Result } from "../engine/events.js";
import type { NextOwner, Outlook, Peers } from "../engine/peers.js";
import type { Proposal } from "../engine/preview/proposal.js";
import { membershipOf } from "../engine/session.js";
import type { NeededProject } from "../load/projects.js";
import { changesObjects } from "../plan/summary.js";
import { isKdeployError, KdeployError, type Problem, RefusedError } from "../resource/errors.js";
import { groupOf, keyOf, parseKey, refOf } from "../resource/identity.js";
import { containerImages, imageName, repositoryOf } from "../resource/images.js";
import { deepEqual } from "../resource/json.js";
import { getOrCreate } from "../resource/maps.js";
import { hasUnknown } from "../resource/object.js";
import { shellWord } from "../resource/shell.js";
import type { Call } from "./call.js";
import { type NeededStack, nearestTo, needsOf, readNeeded, refuseIfNeeded, withNeeded } from "./needed.js";
import { inEach, type Target } from "./target.js";

export type PlannedTarget = Target & { proposal: Proposal };

/** How many stacks load their input at once. Each may run helm, kustomize or a program. */
const LOADS = 16;

/** Ends a preview that waits for one that has failed. Only that failure is reported. */
const blocked = () => Promise.reject(new KdeployError([]));

const unknownConfig = ({ selection }: Target) =>
  Object.entries(selection.project?.fromOutputs ?? {}).flatMap(([key, { value }]) => (hasUnknown(value) ? key : []));

/** Whether a preview had to do without a config value. */
export const hasGuessed = (target: Target) => unknownConfig(target).length > 0;

function signalled<T>(): { promise: Promise<T>; resolve(value: T | Promise<T>): void } {
  let resolve!: (value: T | Promise<T>) => void;
  const promise = new Promise<T>((given) => {
    resolve = given;
  });
  promise.catch(() => {});
  return { promise, resolve };
}

export class Planning {
  readonly #outlooks = new Map<Target, Outlook>();
  readonly #first = new Map<string | undefined, Set<string | undefined>>();
  readonly #deployed = new Map<Target, Promise<NeededStack>>();
  /** By server. */
  readonly #owners = new Map<string, Map<string, NextOwner>>();

  constructor(
    readonly targets: Target[],
    private readonly call: Call,
    private readonly kind: "preview" | "up" | "destroy" | "rollback",
    private readonly planFor: (target: Target) => Promise<Proposal>,
  ) {}

  /** The projects whose runs end before this one's begins, directly or through others. A destroy goes in reverse. */
  first(project: string | undefined): Set<string | undefined> {
    return getOrCreate(this.#first, project, () => {
      const own = this.targets.find((one) => one.project === project)?.selection;
      const needs = (one: Target["selection"] | undefined, other: Target["selection"] | undefined) =>
        one?.needs?.some(({ dir }) => dir === other?.cwd);
      const direct = this.targets.filter(({ selection }) =>
        this.kind === "destroy" ? needs(selection, own) : needs(own, selection),
      );
      return new Set(direct.flatMap((one) => [one.project, ...this.first(one.project)]));
    });
  }

  async all(): Promise<PlannedTarget[]> {
    this.#refuseSharedStack();
    const told = new Map<Target, Outlook>();
    let planned = await this.#round(told, []);
    // An object has got a new automatic name after others had read the old one.
    if ([...told].some(([target, { outputs }]) => !deepEqual(outputs, this.#outlooks.get(target)?.outputs)))
      planned = await this.#round(new Map(), planned);
    const [stray = [], ...others] = planned.map(({ proposal }) => proposal.desired.strayImages ?? []);
    const unmatched = stray.filter((name) => others.every((names) => names.includes(name)));
    if (unmatched.length > 0)
      throw new KdeployError(
        unmatched.map((name) => ({ message: `--image ${name} matches no container of any project` })),
      );
    await inEach(planned, this.call, async (one) => {
      refuseLostImages(one, planned);
      // Only those that the files put first are gone by the time that this stack is destroyed.
      const isCovered = ({ project }: Target) => this.kind !== "destroy" || this.first(one.project).has(project);
      await refuseIfNeeded(one, one.proposal, this.targets.filter(isCovered), this.call);
    });
    return planned;
  }

  /** Whether a stack's run has made the previews of those that need it out of date. */
  changes({ proposal: { plan, desired, document } }: PlannedTarget, { revision }: Result): boolean {
    const wasPending = plan.outputs.length > 0 || desired.outputs.some(({ name }) => !(name in document.outputs));
    return this.kind === "up" && (changesObjects(plan) || revision !== undefined || wasPending);
  }

  /** A preview against the cluster as it is, once the needed stacks are ready. */
  async again(planned: PlannedTarget): Promise<PlannedTarget> {
    const target = this.#original(planned);
    await target.cluster.discovery({ refresh: true });
    const deployed = (other: Target) =>
      getOrCreate(this.#deployed, other, async () => ({
        ...other,
        outputs: (await other.state.read()).document.outputs,
      }));
    const peers = this.#peers(target, [], [], async () => {});
    return this.#plan({ ...target, peers, previewed: true, stored: generatedIn(planned) }, deployed);
  }

  #original({ project, context }: Target): Target {
    return this.targets.find((one) => one.project === project && one.context === context) as Target;
  }

  async #round(told: Map<Target, Outlook>, earlier: PlannedTarget[]): Promise<PlannedTarget[]> {
    const { targets, kind } = this;
    const firstHalves = new Map(targets.map((target) => [target, signalled<Outlook>()]));
    const outlookOf = (target: Target) => firstHalves.get(target)?.promise ?? blocked();
    const allTold = Promise.all(targets.map(outlookOf));
    allTold.catch(() => {});
    const plans = new Map<Target, Promise<PlannedTarget>>();
    const limit = pLimit(LOADS);
    this.#owners.clear();

    const planOne = async (target: Target): Promise<PlannedTarget> => {
      const first = targets.filter(({ project }) => this.first(target.project).has(project));
      const here = first.filter(({ cluster }) => cluster.server === target.cluster.server);
      const destroyed = kind === "destroy" ? await Promise.all(here.map(plan)).catch(blocked) : [];
      const outlooks = kind === "destroy" ? [] : await Promise.all(here.map(outlookOf));
      if (kind !== "destroy") await Promise.all(first.map(outlookOf));
      const peers = this.#peers(target, outlooks, destroyed, async (outlook) => {
        if (!told.has(target)) told.set(target, outlook);
        this.#outlooks.set(target, outlook);
        firstHalves.get(target)?.resolve(outlook);
        if (kind !== "destroy") await allTold;
      });
      const before = earlier.find((one) => this.#original(one) === target);
      const foreseen = async (other: Target) => ({ ...other, outputs: (await outlookOf(other)).outputs });
      return new Promise((resolve) =>
        limit(() => {
          resolve(this.#plan({ ...target, peers, stored: before && generatedIn(before) }, foreseen));
          return outlookOf(target).catch(() => {});
        }),
      );
    };
    const plan = (target: Target): Promise<PlannedTarget> =>
      getOrCreate(plans, target, () =>
        planOne(target).catch((error) => {
          if (!told.has(target)) firstHalves.get(target)?.resolve(blocked());
          throw error;
        }),
      );
    return (await inEach(targets, this.call, plan)).map(({ value }) => value);
  }

  /** `inRun` gives a needed stack that the run covers. */
  async #plan(given: Target, inRun: (other: Target) => Promise<NeededStack>): Promise<PlannedTarget> {
    const { kind, call, targets } = this;
    const needs = kind === "up" || kind === "preview" ? (given.selection.needs ?? needsOf(given.selection)) : [];
    const finding = needs.map(async (need): Promise<[NeededProject, NeededStack[]]> => {
      const covered = targets.filter(({ project, selection }) => project !== undefined && selection.cwd === need.dir);
      const stacks = await (covered.length > 0 ? Promise.all(covered.map(inRun)) : readNeeded(given, need, call));
      return [need, nearestTo(given, stacks)];
    });
    const target = needs.length > 0 ? seeingAhead(withNeeded(given, await Promise.all(finding), kind === "up")) : given;
    const proposal = await this.planFor(target).catch((error) => Promise.reject(withUnknownConfig(error, target)));
    const [key] = unknownConfig(target);
    if (key && !changesObjects(proposal.plan))
      proposal.plan.warnings.push({ message: `the config ${key} is not known yet, so this stack may still change` });
    return { ...target, proposal };
  }

  #peers(target: Target, first: Outlook[], destroyed: PlannedTarget[], wait: (outlook: Outlook) => Promise<void>) {
    const { project, cluster } = target;
    if (project === undefined) return undefined;
    const others = this.targets.filter((one) => one.project !== project && one.cluster.server === cluster.server);
    const changes = first.flatMap(({ decisions }) => decisions.filter(({ outline }) => outline.action !== "same"));
    const owners = getOrCreate(this.#owners, cluster.server, () => new Map<string, NextOwner>());
    return {
      stacks: new Set(others.map((one) => membershipOf(one).name)),
      changedFirst: new Map(changes.map((decision) => [decision.object.key, decision])),
      destroyedFirst: destroyed.map(({ proposal }) => proposal),
      async meet(outlook) {
        const twice = outlook.decisions.flatMap(({ object: { key, source } }): Problem[] => {
          const other = owners.get(key)?.project ?? project;
          const hint =
            "An object belongs to one stack. Take it out of one project, and let that project need the other.";
          const message = `is also in the project ${other}`;
          return other === project ? [] : [{ object: refOf(parseKey(key)), source, message, hint }];
        });
        if (twice.length > 0) throw new RefusedError(twice);
        for (const { object, leftAlone } of outlook.decisions) owners.set(object.key, { project, leftAlone });
        for (const key of outlook.releases) owners.set(key, { project });
        await wait(outlook);
        // A later preview of this project, as for its rollback, may lack what an earlier one had.
        const get = (key: string) => (owners.get(key)?.project === project ? undefined : owners.get(key));
        return { get, has: (key) => get(key) !== undefined };
      },
      objects: () =>
        new Map(
          others.flatMap((other) => {
            const { decisions = [], leaving = [] } = this.#outlooks.get(other) ?? {};
            const keys = [...decisions.map(({ object }) => object.key), ...leaving];
            return keys.map((key) => [key, other.project ?? ""] as const);
          }),
        ),
    } satisfies Peers;
  }

  /** Each would prune the other's objects. */
  #refuseSharedStack(): void {
    const owners = new Map<string, string | undefined>();
    for (const { project, cluster, address } of this.targets) {
      const other = getOrCreate(owners, `${cluster.server} ${address.namespace} ${address.stack}`, () => project);
      if (other === project) continue;
      throw new KdeployError({
        message: `the projects ${other} and ${project} are both the stack ${address.stack} in namespace ${address.namespace}`,
        hint: "Give each its own name: in its kdeploy.yaml.",
      });
    }
  }
}

/** The state of the former owner has what `--image` set, so an object that moves would go back to its input's image. */
function refuseLostImages({ proposal: { planned, desired }, cluster }: PlannedTarget, all: PlannedTarget[]): void {
  const released = (desired.releasedImages ?? []).map(repositoryOf);
  const leaving = all.flatMap((one) => (one.cluster.server === cluster.server ? one.proposal.removals : []));
  const problems = leaving.flatMap(({ key, entry }) => {
    const { object, step } = planned.get(key) ?? {};
    const images =
      object && step?.action !== "same" && !desired.dropsKeptImages ? containerImages(object.manifest) : [];
    return images.flatMap(({ image }) => {
      const [kept, name] = [entry.images?.[image], imageName(image)];
      if (!kept || kept === image || object?.images?.[image] || released.includes(repositoryOf(image))) return [];
      return {
        object: refOf(parseKey(key)),
        source: object?.source,
        message: `runs ${kept}, which --image has set, and would go back to ${image} as it moves here`,
        hint: `To keep that image, add --image ${shellWord(`${name}=${kept}`)}. To go back, add --image ${shellWord(`${name}-`)}.`,
      };
    });
  });
  if (problems.length > 0) throw new RefusedError(problems);
}

/** The random values and automatic names that a preview has shown. One that replaces a stored value may rest on a guess. */
function generatedIn(planned: PlannedTarget): Target["stored"] {
  const { desired, document } = planned.proposal;
  const stays = (key: string) => /^(random|name)\//.test(key) && !(hasGuessed(planned) && document.stored?.[key]);
  return Object.fromEntries(Object.entries(desired.stored ?? {}).filter(([key]) => stays(key)));
}

/** A program's `.get` finds what a needed project is about to write. */
function seeingAhead(target: Target): Target {
  const { lookups, peers, address } = target;
  const get: Target["lookups"]["get"] = async (apiVersion, kind, name, namespace = address.namespace) => {
    const keyIn = (namespace: string) => keyOf({ group: groupOf(apiVersion), kind, namespace, name });
    const decision = peers?.changedFirst.get(keyIn(namespace)) ?? peers?.changedFirst.get(keyIn(""));
    if (decision) lookups.secrets.addFrom(decision.predicted.object);
    return decision ? decision.predicted.object : lookups.get(apiVersion, kind, name, namespace);
  };
  return { ...target, lookups: { ...lookups, get } };
}

/** A chart or a program may fail only for want of the real value. */
function withUnknownConfig(error: unknown, target: Target): unknown {
  const [key] = unknownConfig(target);
  if (key === undefined) return error;
  const need = needsOf(target.selection).find(({ reads }) => reads.some((read) => read.key === key));
  if (!need || !isKdeployError(error) || error.name === "RefusedError") return error;
  const why = `The config ${key} is not known until ${need.from} is deployed. If that is the cause, deploy that project first, with -C.`;
  const problems = error.problems.map((one) =>
    one.object ? one : { ...one, hint: [one.hint, why].filter(Boolean).join(" ") },
  );
  return new KdeployError(problems, error.exitCode);
}
