import { bodyOf, REPLICAS } from "../../plan/body.js";
import { seenBy } from "../../plan/fields/patches.js";
import { stampOf } from "../../plan/fields.js";
import type { Step } from "../../plan/plan.js";
import { jobHas, sameManifest } from "../../plan/unchanged.js";
import { containerImages, repositoryOf } from "../../resource/images.js";
import { deepEqual, stringifyJson } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import { at, formatPath } from "../../resource/path.js";
import { hookEvents } from "../../resource/release.js";
import type { ResolvedResource, StoredValue } from "../../resource/resource.js";
import { isGroupKey } from "../../resource/resource.js";
import { hasSecrets, redact, SECRET, secretsOf } from "../../resource/secret-marks.js";
import type { Journal } from "../../state/document.js";
import { type Entries, type Entry, entriesOf, formsOf, splitPatches } from "../../state/document.js";
import { restoredValues } from "../preview/hooks.js";
import { allPlanned, type Planned, type Proposal, UNREADABLE } from "../preview/proposal.js";
import type { StateChange } from "../tasks/task.js";
import type { Ending } from "./step-results.js";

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

/** The state as a run goes: what is to be stored before it writes, on its way, and after. */
export class PendingState {
  journal: Journal;
  /** The input's stored values, with how far each release has got. */
  stored: Record<string, StoredValue>;
  readonly #before: Record<string, Entry>;
  /** The objects that the run has yet to write, by key. */
  readonly #unwritten = new Map<string, ResolvedResource>();
  readonly #entries: Map<string, Entry>;
  readonly #proposal: Proposal;
  /** By a Deployment's key, the UIDs of the ReplicaSets that are still to be deleted. */
  readonly #retiring = new Map<string, string[]>();

  constructor(proposal: Proposal) {
    this.#proposal = proposal;
    this.journal = proposal.journal;
    const later = new Set(proposal.phases.flatMap((phase) => Object.keys(restoredValues(proposal, phase))));
    this.stored = Object.fromEntries(Object.entries(proposal.stored).filter(([key]) => !later.has(key)));
    this.#before = entriesOf(proposal.document);
    this.#entries = new Map([
      ...Object.entries(this.#before),
      ...proposal.removals.map(({ key, entry }) => [key, entry] as const),
      ...proposal.kept.flatMap(({ step, entry }) => (entry.successors ? [[step.key, entry] as const] : [])),
    ]);
    for (const { ownerKey, child } of proposal.retiring)
      this.#retiring.set(ownerKey, [...(this.#retiring.get(ownerKey) ?? []), child.metadata.uid ?? ""]);
    for (const [key, { object, live, writes }] of allPlanned(proposal)) {
      if (writes) this.#unwritten.set(key, object);
      else if (proposal.planned.get(key)?.leftAlone) this.#leaveAlone(object);
      else if (live) this.applied(object, live);
      else this.#entries.set(key, { ...this.#before[key], ...this.#entryOf(object) });
    }
  }

  /** An object that the run does not write still follows it in the images that it keeps. */
  #leaveAlone({ key, manifest, images }: ResolvedResource): void {
    const [entry, recorded] = [this.#before[key], this.#proposal.desired.recorded?.[key]];
    if (entry && hookEvents(manifest).length > 0) this.#entries.set(key, { ...entry, images });
    else if (entry && recorded) {
      const restored = recorded.restoredImages ?? images ?? {};
      this.#entries.set(key, {
        ...entry,
        restoredImages: deepEqual(restored, entry.images ?? {}) ? undefined : restored,
      });
    }
  }

  /** They last until the Job gets another image, or a run asks for the one that it has. */
  #restoredImages(key: string, manifest: KubeObject): Entry["restoredImages"] {
    const before = this.#before[key];
    if (!before?.restoredImages) return undefined;
    const { images = [], releasedImages = [], dropsKeptImages } = this.#proposal.desired;
    const named = [...images.map(({ ref }) => ref), ...releasedImages].map(repositoryOf);
    const now = containerImages(manifest);
    const isAsked = dropsKeptImages || now.some(({ image }) => named.includes(repositoryOf(image)));
    return isAsked || !deepEqual(now, containerImages(before.manifest)) ? undefined : before.restoredImages;
  }

  /** Old plus new, with no stamp on anything that is still to be written. */
  intent(): Entries {
    const widened = new Map(this.#entries);
    for (const [key, object] of this.#unwritten) widened.set(key, this.#inDoubt(object));
    return this.#withRetiring(widened);
  }

  /** Whether the state lists each object and each secret already, so that a run with no recorded intent loses none. */
  get addsNothing(): boolean {
    return Object.entries(entriesOf(this.intent())).every(([key, entry]) => {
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
    this.#unwritten.delete(object.key);
    this.#entries.set(object.key, {
      uid,
      ...this.#entryOf(object),
      stamp: stampOf(object.patchManager ? seenBy(object.patchManager, live) : live),
      completed: (!object.patchManager && jobHas("Complete", live)) || undefined,
    });
  }

  /** `ending`: how the wait for the change's Job has ended. Gives whether any of it was news. */
  learn({ job, completed, left = [], retired, stored }: StateChange, ending: Ending | undefined): boolean {
    const { once = {} } = this.journal;
    const owed = job && once[job.subject];
    if (job && owed && ending) {
      // After a timeout the Job may yet succeed.
      const news =
        ending.state === "ready"
          ? { uid: ending.object?.metadata.uid ?? owed.uid, done: true as const }
          : { failed: ending.state === "failed" || undefined };
      this.journal = { ...this.journal, once: { ...once, [job.subject]: { ...owed, ...news } } };
    }
    // A Job that its TTL removed at once may never have been seen complete.
    const entry = completed === undefined ? undefined : this.#entries.get(completed);
    if (completed && entry) this.#entries.set(completed, { ...entry, completed: true });
    for (const key of left) this.#entries.delete(key);
    if (retired) this.#retiring.set(retired, []);
    this.stored = { ...this.stored, ...stored };
    return Boolean(owed || (entry && !entry.completed) || left.length > 0 || retired || stored);
  }

  entries(): Entries {
    return this.#withRetiring(this.#entries);
  }

  #withRetiring(entries: Map<string, Entry>): Entries {
    const objects = Object.fromEntries(entries);
    for (const [key, uids] of this.#retiring) {
      const entry = objects[key];
      if (entry) objects[key] = { ...entry, retiring: uids.length > 0 ? uids : undefined };
    }
    return splitPatches(objects);
  }

  /** Whether these entries differ from the stored ones. A moved line or a newer stamp is not worth a write. */
  get hasNews(): boolean {
    if (this.#entries.size !== Object.keys(this.#before).length) return true;
    const gist = ({
      uid,
      manifest,
      options,
      images,
      restoredImages,
      needs,
      groups,
      source,
      completed,
      stamp,
      retiring,
    }: Entry) => ({
      uid,
      retiring,
      options,
      // An edge to a hook that has been deleted orders nothing.
      needs: (needs ?? []).filter(({ key }) => this.#entries.has(key) || isGroupKey(key)),
      groups,
      completed,
      images,
      restoredImages,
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

  #entryOf({ key, manifest, options, images, needs, groups, source, patchManager }: ResolvedResource): Entry {
    const { planned, plannedPatches, desired, checkout, address, document } = this.#proposal;
    const from = desired.recorded?.[key] ?? {
      source: { file: source.file, line: source.line },
      checkout,
    };
    const step = (planned.get(key) ?? plannedPatches.get(key))?.step;
    const renewed = address.mode === "file" && step && overwritesSecret(step);
    const { lineage, serial } = document;
    const version = renewed ? `${lineage.slice(0, 8)}-${serial}` : this.#before[key]?.secretsVersion;
    return {
      patchManager,
      manifest,
      secretsVersion: hasSecrets(manifest) ? version : undefined,
      options: Object.keys(options).length > 0 ? options : undefined,
      images,
      restoredImages: this.#restoredImages(key, manifest),
      needs: needs.length > 0 ? needs : undefined,
      groups,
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
