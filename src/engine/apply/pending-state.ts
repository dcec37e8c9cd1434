import { bodyOf, REPLICAS } from "../../plan/body.js";
import { stampOf } from "../../plan/fields.js";
import { jobHas, sameManifest } from "../../plan/unchanged.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at } from "../../resource/path.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { redact } from "../../resource/secrets.js";
import type { Entry } from "../../state/document.js";
import type { Planned, Proposal } from "../preview/proposal.js";

function entryOf({ manifest, secretPaths, options, needs, source }: ResolvedResource): Entry {
  return {
    manifest,
    secretPaths: secretPaths.length > 0 ? secretPaths : undefined,
    options: Object.keys(options).length > 0 ? options : undefined,
    needs: needs.length > 0 ? needs : undefined,
    source: { file: source.file, line: source.line },
  };
}

function replacingOf(planned: Planned | undefined): Entry["replacing"] {
  const { replacement, live, input } = planned ?? {};
  if (!replacement || !live || !input) return undefined;
  const selector = replacement.pods === "adopted" ? at(live, "spec", "selector") : undefined;
  const count = at(bodyOf(input, live, { anew: true }), ...REPLICAS);
  const replicas = typeof count === "number" && count !== at(input.manifest, ...REPLICAS) ? count : undefined;
  return selector || replicas !== undefined ? { selector, replicas } : undefined;
}

/** The stack's objects as a run goes: what is to be stored before it writes, and what after. */
export class PendingState {
  readonly #before: Record<string, Entry>;
  readonly #entries: Map<string, Entry>;
  readonly #proposal: Proposal;
  /** By a Deployment's key, the UIDs of the ReplicaSets that are still to be deleted. */
  readonly #retiring = new Map<string, string[]>();

  constructor(proposal: Proposal) {
    this.#proposal = proposal;
    this.#before = proposal.snapshot.document.objects;
    this.#entries = new Map([
      ...Object.entries(this.#before),
      ...proposal.removals.map(({ key, entry }) => [key, entry] as const),
    ]);
    for (const { ownerKey, child } of proposal.retiring)
      this.#retiring.set(ownerKey, [...(this.#retiring.get(ownerKey) ?? []), child.metadata.uid ?? ""]);
    for (const [key, { object, live, writes, leftAlone }] of proposal.planned) {
      if (writes || leftAlone) continue;
      if (live) this.applied(object, live);
      else this.#entries.set(key, { ...this.#before[key], ...entryOf(object) });
    }
  }

  /** Old plus new, with no stamp on anything that is about to be written. */
  intent(): Record<string, Entry> {
    const widened = new Map(this.#entries);
    for (const [key, { object, writes }] of this.#proposal.planned) if (writes) widened.set(key, this.#inDoubt(object));
    return this.#withRetiring(widened);
  }

  /** Whether the state lists each object and each secret already, so that a run with no recorded intent loses none. */
  get addsNothing(): boolean {
    return Object.entries(this.intent()).every(
      ([key, { secretPaths }]) => key in this.#before && deepEqual(secretPaths, this.#before[key]?.secretPaths),
    );
  }

  /** Call before a write is sent: the server may make it even if its answer never arrives. */
  attempting(object: ResolvedResource): void {
    this.#entries.set(object.key, this.#inDoubt(object));
  }

  applied(object: ResolvedResource, live: KubeObject): void {
    const { uid } = live.metadata;
    this.#entries.set(object.key, {
      uid,
      ...entryOf(object),
      stamp: stampOf(live),
      completed: jobHas("Complete", live) || undefined,
    });
  }

  /** A Job that its TTL removed at once may never have been seen complete. */
  completed(key: string): void {
    const entry = this.#entries.get(key);
    if (entry) this.#entries.set(key, { ...entry, completed: true });
  }

  removed(key: string): void {
    this.#entries.delete(key);
  }

  objects(): Record<string, Entry> {
    return this.#withRetiring(this.#entries);
  }

  retired(key: string): void {
    this.#retiring.set(key, []);
  }

  #withRetiring(entries: Map<string, Entry>): Record<string, Entry> {
    const objects = Object.fromEntries(entries);
    for (const [key, uids] of this.#retiring) {
      const entry = objects[key];
      if (entry) objects[key] = { ...entry, retiring: uids.length > 0 ? uids : undefined };
    }
    return objects;
  }

  /** Whether these entries differ from the stored ones. A moved line or a newer stamp is not worth a write. */
  get hasNews(): boolean {
    if (this.#entries.size !== Object.keys(this.#before).length) return true;
    const gist = ({ uid, options, needs, completed, secretPaths, stamp, retiring }: Entry) => ({
      uid,
      retiring,
      options,
      // An edge to a hook that has been deleted orders nothing.
      needs: (needs ?? []).filter(({ key }) => this.#entries.has(key)),
      completed,
      secretPaths,
      stamped: stamp !== undefined,
    });
    for (const [key, entry] of this.#entries) {
      const before = this.#before[key];
      if (
        !before ||
        !deepEqual(gist(before), gist(entry)) ||
        (before !== entry && !sameManifest(before, entry.manifest))
      )
        return true;
    }
    return false;
  }

  /** The live object may be in either form, so the secrets of both must stay masked. */
  #inDoubt(object: ResolvedResource): Entry {
    const [before, next] = [this.#before[object.key], entryOf(object)];
    const keepsOld =
      before?.secretPaths &&
      !before.secretPaths.every((path) => object.secretPaths.some((other) => deepEqual(path, other)));
    return {
      uid: before?.uid,
      applied: before?.stamp ? redact(before.manifest, before.secretPaths ?? []) : before?.applied,
      ...next,
      replacing: replacingOf(this.#proposal.planned.get(object.key)) ?? before?.replacing,
      ...(keepsOld && { manifest: before.manifest, secretPaths: before.secretPaths }),
    };
  }
}
