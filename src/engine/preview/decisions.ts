import { bodyOf, REPLICAS } from "../../plan/body.js";
import { diffObjects } from "../../plan/diff.js";
import { ownEntry } from "../../plan/fields/managers.js";
import { stampOf, takeOwnership, yieldsToManifest } from "../../plan/fields.js";
import { knownImmutable, narrowFields } from "../../plan/immutable.js";
import { isMember, isRestored, lastWriter, type Owner } from "../../plan/ownership.js";
import { withUnknowns } from "../../plan/predicted.js";
import { replacingFields } from "../../plan/replace-on-changes.js";
import { nameOf } from "../../plan/summary.js";
import { isFailedHook, jobHas, sameManifest } from "../../plan/unchanged.js";
import { releaseOf } from "../../resource/helm-record.js";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { at, withValue } from "../../resource/path.js";
import { isJob } from "../../resource/pods.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { redact } from "../../resource/secret-marks.js";
import { type Entry, formsOf } from "../../state/document.js";
import type { ApplyRequest } from "../send.js";
import type { Prediction } from "./dry-run.js";
import type { Decision, Outline } from "./proposal.js";

/** An object on its way to being planned. */
export interface Draft extends ApplyRequest {
  object: ResolvedResource;
  entry: Entry | undefined;
  targeted: boolean;
  owner?: Owner;
  notes?: string[];
  /** The manifests of its patches, whose secret values it may hold. */
  patchForms?: KubeObject[];
}

function outlineOf({ object }: Draft, action: Outline["action"]): Outline {
  const { file, line } = object.source;
  return { action, ...nameOf(object.manifest), source: { file, line } };
}

/** Whether the last apply finished, with this very manifest. Then any difference is somebody else's doing. */
const asApplied = ({ entry, object }: Draft) => entry?.stamp !== undefined && sameManifest(entry, object.manifest);

/** The count to go on with after a replacement that was cut short, unless the manifest has come to name another. */
export function formerReplicas(entry: Entry | undefined, manifest: KubeObject): number | undefined {
  const wanted = at(manifest, ...REPLICAS);
  return wanted === undefined || wanted === at(entry?.manifest, ...REPLICAS) ? entry?.replacing?.replicas : undefined;
}

export function decideSame(draft: Draft, live: KubeObject | undefined, note?: string): Decision {
  const outline = { ...outlineOf(draft, "same"), notes: note ? [note] : undefined };
  return {
    ...draft,
    outline,
    live,
    predicted: { object: live ?? draft.object.manifest, complete: live !== undefined },
    writes: false,
  };
}

export function decideCreate(draft: Draft, result: KubeObject | undefined, unchecked?: string): Decision {
  const { object, input, entry } = draft;
  const body = bodyOf(input, undefined);
  const drift = (entry?.stamp !== undefined && !entry.completed && !isJob(body)) || undefined;
  const outline = {
    ...outlineOf(draft, "create"),
    manifest: redact(object.manifest),
    drift,
    unchecked,
    notes:
      input.formerReplicas === undefined
        ? undefined
        : [`replicas stays at ${input.formerReplicas}, as before its replacement`],
  };
  return {
    ...draft,
    outline,
    predicted: { object: withUnknowns(result ?? body, undefined, body), complete: result !== undefined },
    writes: true,
  };
}

/** An object that cannot be read is judged by the state alone, and is written in any case. */
export function decideUnread(draft: Draft, unchecked: string): Decision {
  const { entry, object } = draft;
  const planned = entry ? decideSame(draft, undefined) : decideCreate(draft, undefined);
  const action = entry && !entry.partial && !sameManifest(entry, object.manifest) ? "update" : planned.outline.action;
  return {
    ...planned,
    unreadable: true,
    writes: true,
    outline: { ...planned.outline, action, unchecked, unread: true },
  };
}

/** Why a Job or a hook runs again, though its manifest may be the same. */
export function rerunReason({ object, targeted }: Draft, live: KubeObject): string | undefined {
  if (isFailedHook(live) || (targeted && jobHas("Failed", live)))
    return `it failed, and runs again because ${targeted ? "--target names it" : "it is a hook"}`;
  return object.options.replaceUnready && isJob(live) && !jobHas("Complete", live)
    ? "it has not completed, and runs again because of pulumi.com/replaceUnready"
    : undefined;
}

export function decideChange(draft: Draft, live: KubeObject, prediction: Prediction, unchecked?: string): Decision {
  const { object, input, entry, owner } = draft;
  const body = bodyOf(input, live);
  const next = withUnknowns(prediction.object, live, body);
  const applied = entry?.stamp && entry.uid === live.metadata.uid && !owner ? entry.manifest : undefined;
  const changesHiding = (hidden?: string[]) => [
    ...(prediction.changes ?? []),
    ...diffObjects(live, next, [object.manifest, ...formsOf(entry), ...(draft.patchForms ?? [])], applied, hidden),
  ];
  const changes = changesHiding();
  const notes = prediction.conflicts
    .filter(({ manager }) => !yieldsToManifest(manager, live) && !owner && !input.formerManagers.includes(manager))
    .map(({ manager, field }) => `takes ${field} from ${manager}`);
  notes.push(...(draft.notes ?? []), ...(prediction.notes ?? []));

  const immutable = prediction.immutable ?? (unchecked ? knownImmutable(live, changes) : undefined);
  const rerun = rerunReason(draft, live);
  const terminating = live.metadata.deletionTimestamp !== undefined;
  if (rerun) notes.push(rerun);
  if (terminating) notes.push("it is created again once it has gone");
  const adopted =
    owner !== undefined || !(isMember(live, input.membership) || isRestored(live, entry, input.membership));
  const forced = adopted || changes.length === 0 ? [] : replacingFields(object.options.replaceOnChanges, live, next);
  if (forced.length > 0) notes.push(`it is deleted and created again: replaceOnChanges names ${forced.join(", ")}`);
  const replaced = immutable !== undefined || forced.length > 0 || rerun !== undefined || terminating;
  const action = replaced
    ? "replace"
    : adopted && (owner || entry?.uid !== live.metadata.uid)
      ? "adopt"
      : adopted || changes.length > 0
        ? "update"
        : "same";
  if (adopted && action === "update") notes.push("puts the stack's label back");
  const movesFields = !ownEntry(live) || takeOwnership(live, body, input) !== live;
  const touchedByOthers = terminating || adopted || entry?.stamp !== stampOf(live);
  const drifted = changes.some(({ drift }) => drift) || (asApplied(draft) && touchedByOthers);
  const outline: Outline = {
    ...outlineOf(draft, action),
    changes: action === "same" ? undefined : changes,
    drift: (action !== "same" && action !== "adopt" && drifted) || undefined,
    unchecked,
    immutable: immutable && narrowFields(immutable, changes),
    adoptedFrom: adopted && action !== "update" ? (owner?.description ?? lastWriter(live)) : undefined,
    notes: notes.length > 0 ? notes : undefined,
  };
  const overrules = draft.overrules === "all" ? prediction.conflicts.map(({ manager }) => manager) : draft.overrules;
  const fresh = withValue(bodyOf(input, live, { anew: true }), ["status"], UNKNOWN);
  return {
    ...draft,
    outline,
    shownChanges: object.options.hideDiffs && outline.changes && changesHiding(object.options.hideDiffs),
    live,
    next,
    warnings: prediction.warnings,
    // Where no dry run could list the conflicts, --force-conflicts stands for all of them.
    overrules: unchecked ? draft.overrules : overrules,
    predicted: replaced
      ? { object: fresh, complete: false }
      : { object: changes.length > 0 ? next : live, complete: !unchecked || changes.length === 0 },
    writes:
      action !== "same" || !sameManifest(entry, object.manifest) || movesFields || releaseOf(live) !== releaseOf(body),
  };
}
