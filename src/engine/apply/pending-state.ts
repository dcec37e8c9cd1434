import { bodyOf, REPLICAS } from "../../plan/body.js";
import { stampOf } from "../../plan/fields.js";
import type { Step } from "../../plan/plan.js";
import { jobHas, sameManifest } from "../../plan/unchanged.js";
import { deepEqual, stringifyJson } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath } from "../../resource/path.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { hasSecrets, redact, SECRET, secretsOf } from "../../resource/secret-marks.js";
import { type Entry, formsOf } from "../../state/document.js";
import { type Planned, type Proposal, UNREADABLE } from "../preview/proposal.js";

/** The places of an entry's secret values, in any of its forms. */
const secretPlaces = (entry: Entry | undefined) =>
  new Set(formsOf(entry).flatMap((manifest) => secretsOf(manifest).map(formatPath)));

const overwritesSecret = ({ action, changes = [], unchecked }: Step) =>
  action === "create" ||
  unchecked === UNREADABLE ||
  changes.some(({ before }) => before !== undefined && stringifyJson(before).includes(SECRET));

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
      else this.#entries.set(key, { ...this.#before[key], ...this.#entryOf(object) });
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
    return Object.entries(this.intent()).every(([key, entry]) => {
      const known = secretPlaces(this.#before[key]);
      return key in this.#before && [...secretPlaces(entry)].every((place) => known.has(place));
    });
  }

  /** Call before a write is sent: the server may make it even if its answer never arrives. */
  attempting(object: ResolvedResource): void {
    this.#entries.set(object.key, this.#inDoubt(object));
  }

  applied(object: ResolvedResource, live: KubeObject): void {
    const { uid } = live.metadata;
    this.#entries.set(object.key, {
      uid,
      ...this.#entryOf(object),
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
    const gist = ({ uid, manifest, options, images, needs, source, completed, stamp, retiring }: Entry) => ({
      uid,
      retiring,
      options,
      // An edge to a hook that has been deleted orders nothing.
      needs: (needs ?? []).filter(({ key }) => this.#entries.has(key)),
      completed,
      images,
      file: source?.file,
      secrets: secretsOf(manifest),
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

  #entryOf({ key, manifest, options, images, needs, source }: ResolvedResource): Entry {
    const { planned, context, desired } = this.#proposal;
    const from = desired.recorded?.[key] ?? {
      source: { file: source.file, line: source.line },
      checkout: context.checkout,
    };
    const step = planned.get(key)?.step;
    const renewed = context.session.state.address.mode === "file" && step && overwritesSecret(step);
    const { lineage, serial } = context.document;
    const version = renewed ? `${lineage.slice(0, 8)}-${serial}` : this.#before[key]?.secretsVersion;
    return {
      manifest,
      secretsVersion: hasSecrets(manifest) ? version : undefined,
      options: Object.keys(options).length > 0 ? options : undefined,
      images,
      needs: needs.length > 0 ? needs : undefined,
      source: from.source,
      checkout: from.checkout,
    };
  }

  /** The live object may be in this form or in any earlier one, so the secrets of each must stay masked. */
  #inDoubt(object: ResolvedResource): Entry {
    const before = this.#before[object.key];
    const unsure = before && !before.stamp && hasSecrets(before.manifest) ? [redact(before.manifest)] : [];
    const others = unsure.filter(
      (one) => ![redact(object.manifest), ...(before?.attempted ?? [])].some((form) => deepEqual(form, one)),
    );
    const attempted = [...(before?.attempted ?? []), ...others];
    return {
      uid: before?.uid,
      applied: before?.stamp ? redact(before.manifest) : before?.applied,
      attempted: attempted.length > 0 ? attempted : undefined,
      ...this.#entryOf(object),
      replacing: replacingOf(this.#proposal.planned.get(object.key)) ?? before?.replacing,
    };
  }
}
