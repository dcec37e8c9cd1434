// The tasks of the objects that leave the stack. An object leaves the state only once it has gone.

import type { ApiKind } from "../../cluster/discovery.js";
import { namespaceKey } from "../../graph/namespaces-and-crds.js";
import type { RemovalOrder } from "../../graph/removal.js";
import { removalOrder } from "../../graph/removal.js";
import { nameOf } from "../../plan/summary.js";
import type { Identity } from "../../resource/identity.js";
import { parseKey, refOf } from "../../resource/identity.js";
import { getOrCreate } from "../../resource/maps.js";
import { PART_OF, STACK_ANNOTATION } from "../../resource/normalize.js";
import { targetKey } from "../../resource/patch.js";
import { crdsOf, MADE_BY_ANNOTATION } from "../../resource/release.js";
import { commandFor, nameIn } from "../needs/wording.js";
import type { Decided, LeavingPatch, Planned, Removal } from "../preview/proposal.js";
import { nodeOf } from "../preview/prune.js";
import { membershipOf } from "../session.js";
import { changeByPatch } from "./rollout.js";
import type { Delete, Patch, TaskList } from "./task.js";

/** Takes the stack's marks off an object. `madeBy`: the stack that goes on upgrading it. */
export function unmarking(api: ApiKind, id: Identity, madeBy?: string): Patch {
  const annotations = { [STACK_ANNOTATION]: null, ...(madeBy && { [MADE_BY_ANNOTATION]: madeBy }) };
  return { do: "patch", api, id, patch: { metadata: { labels: { [PART_OF]: null }, annotations } }, ifLabelled: true };
}

export class RemovalTasks {
  readonly #list: TaskList;
  readonly #decided: Decided;
  readonly #deletions: Map<string, Removal>;
  readonly #takingBack: Planned[];
  readonly #added = new Set<string>();
  readonly #ownNamespace: Removal | undefined;
  readonly #order: RemovalOrder;
  /** By the key of a write, the deletions that precede it. */
  readonly #blockers = new Map<string, Removal[]>();
  /** The deletions that wait for a later run unless a successor serves: a predecessor, and what it needs. */
  readonly #optional = new Set<string>();

  /** Adds the deletions that come first, unless they can wait until the one write that they block is due. */
  constructor(list: TaskList, decided: Decided) {
    this.#list = list;
    this.#decided = decided;
    this.#deletions = new Map(decided.removals.filter(({ step }) => step).map((removal) => [removal.key, removal]));
    this.#takingBack = [...decided.planned.values()].filter(({ input }) => input.takesBack);
    const own = namespaceKey(decided.address.namespace);
    this.#ownNamespace = this.#deletions.get(own);
    this.#deletions.delete(own);
    const patches = decided.leavingPatches.map(({ key, entry }) => nodeOf({ key, entry }));
    this.#order = removalOrder([...[...this.#deletions.values()].map(nodeOf), ...patches]);
    for (const removal of this.#deletions.values()) {
      const { key, precedes = [], awaits } = removal;
      const writes = [...new Set(precedes)].filter((blocked) => decided.planned.get(blocked)?.writes);
      for (const blocked of writes) getOrCreate(this.#blockers, blocked, () => []).push(removal);
      if (precedes.length > 0 && (writes.length !== 1 || writes.length < new Set(precedes).size))
        this.#addDeletion(removal, []);
      if (awaits) this.#optional.add(key);
    }
    for (let known = 0; known < this.#optional.size; ) {
      known = this.#optional.size;
      for (const [key, dependents] of this.#order.after)
        if (dependents.some((dependent) => this.#optional.has(dependent))) this.#optional.add(key);
    }
  }

  /** Adds the deletions that block an object's write, to start once `needs` allow. Gives all that the write needs. */
  makeWayFor(key: string, needs: string[]): string[] {
    const blockers = this.#blockers.get(key) ?? [];
    for (const removal of blockers) if (!this.#added.has(removal.key)) this.#addDeletion(removal, needs);
    return [...needs, ...blockers.map((removal) => `gone ${removal.key}`)];
  }

  /** Orphans what stays, and deletes the rest in reverse order. Gives the end of that stage. */
  addPruning(start: string): string {
    const list = this.#list;
    const { removals, document } = this.#decided;
    const crds = crdsOf(document.stored);
    const unshown = removals.filter(({ step, orphan }) => !step && !orphan);
    for (const removal of unshown) if (removal.live) this.#addDeletion(removal, [start]);
    const vanished = unshown.filter(({ live }) => !live);
    // A Job that its TTL has removed is part of what is being deleted, and must run again for what comes after.
    const now = vanished.some(({ entry }) => entry.completed);
    const progress = { left: vanished.map(({ key }) => key) };
    if (vanished.length > 0)
      list.add({ id: "record vanished", operation: { do: "record", progress, now }, needs: [start] });
    for (const { key, api, entry, orphan } of removals) {
      if (!orphan) continue;
      // The stack that made a chart's CRD upgrades it, also after a destroy.
      const madeBy = crds.has(key) && !orphan.foreign ? membershipOf(this.#decided).name : undefined;
      const operation = api && orphan.unmark ? unmarking(api, parseKey(key), madeBy) : undefined;
      this.#addLeaving(
        key,
        list.add({ id: `orphan ${key}`, operation, needs: [start], about: nameOf(entry.manifest) }),
      );
    }
    let stage = list.endStage("orphaned");
    // An object that is stuck needs its controller, which a later wave would delete.
    for (const [index, wave] of this.#order.waves.entries()) {
      this.#addWave(wave, [stage]);
      stage = list.endStage(`pruned ${index + 1}`);
    }
    return stage;
  }

  /** The stack's own namespace takes the state and the lock with it, so nothing can follow it. */
  addOwnNamespace(start: string): void {
    if (this.#ownNamespace) this.#addDeletion(this.#ownNamespace, [start]);
  }

  #addWave(keys: string[], start: string[]): void {
    for (const key of keys.filter((one) => !this.#added.has(one))) {
      const removal = this.#deletions.get(key);
      const dependents = (this.#order.after.get(key) ?? []).map((dependent) => `gone ${dependent}`);
      const successors = (removal?.awaits ?? []).map((successor) => this.#addServing(key, successor, start));
      const patch = this.#decided.leavingPatches.find((one) => one.key === key);
      if (removal) this.#addDeletion(removal, [...start, ...dependents, ...successors]);
      else if (patch) this.#addGivingUp(patch, [...start, ...dependents]);
      // It is a group.
      else this.#list.add({ id: `gone ${key}`, needs: dependents });
    }
  }

  /** A run that succeeded does not show that a successor serves: its status may say nothing, or it may have no pod. */
  #addServing(key: string, successor: string, needs: string[]): string {
    const { api, step } = this.#decided.planned.get(successor) ?? {};
    const [id, predecessor] = [parseKey(successor), parseKey(key)];
    const name = nameIn(predecessor.namespace, successor);
    const warning = {
      object: refOf(predecessor),
      message: `has left the input, but is kept: ${name} has not been seen ready`,
      hint: `A later run prunes it once its successor is ready. To delete it now:\n${commandFor(this.#decided, [predecessor])}`,
    };
    return this.#list.add({
      id: `serving ${successor}, for ${key}`,
      operation: api && { do: "await", until: "serving", api, id, awaited: true },
      needs,
      about: step,
      unmet: `kept until ${name} has been seen ready`,
      maySkip: { warning },
    });
  }

  #addDeletion({ key, api, live, entry, step, disposable, disowns }: Removal, needs: string[]): void {
    this.#added.add(key);
    if (!api) return;
    const operation: Delete = {
      do: "delete",
      api,
      id: parseKey(key),
      which: live ? "previewed" : "own",
      live,
      mayLoseData: Boolean(this.#decided.request.allowDataLoss || disposable),
      orphan: disowns,
    };
    const maySkip = this.#optional.has(key) ? {} : undefined;
    const row = {
      step,
      about: nameOf(entry.manifest),
      maySkip,
      timeout: entry.options?.deleteTimeout ?? entry.options?.timeout,
      unmet: `${refOf(operation.id)} is still there`,
    };
    const gone = this.#list.addDeletion(key, operation, { needs }, row);
    this.#addLeaving(key, gone);
    // For as long as a Rollout or a Canary exists, its controller may take back what the run has just taken from it.
    for (const write of this.#takingBack.filter(({ input }) => input.takesBack?.includes(key))) {
      const again = { do: "apply", write, untracked: true } as const;
      const { step: about } = write;
      this.#list.add({
        id: `take ${about.key} from ${key}`,
        operation: again,
        needs: [gone],
        about,
        maySkip,
        outlastsInterrupt: true,
      });
    }
  }

  /** A patch gives up its fields. If that restarts the pods of a target that stays, they are awaited. */
  #addGivingUp(leaving: LeavingPatch, needs: string[]): void {
    const { key, entry, step, write: patch } = leaving;
    const maySkip = this.#optional.has(key) ? {} : undefined;
    const row = { step, maySkip, timeout: entry.options?.timeout, unmet: `${refOf(parseKey(key))} is still there` };
    const operation = patch && ({ do: "patch", fields: patch, leaves: true } as const);
    const of = this.#list.add({ ...row, id: `give up ${key}`, operation, needs });
    this.#addLeaving(key, of);
    const isAwaited = patch && step?.restartsPods && !this.#deletions.has(targetKey(entry));
    this.#list.add({
      ...row,
      id: `gone ${key}`,
      operation: isAwaited ? { do: "await", until: "patched", patch, of, change: changeByPatch(leaving) } : undefined,
      needs: [of],
    });
  }

  #addLeaving(key: string, gone: string): void {
    const operation = { do: "record", progress: { left: [key] } } as const;
    this.#list.add({ id: `record left ${key}`, operation, needs: [gone], outlastsInterrupt: true });
  }
}
