// Which of a chart's hooks a run owes. An install or upgrade hook is an object of the stack. The others are planned here:
// delete and rollback hooks, which come from the state, and those that share a name with another object.

import { ignoring } from "../../cluster/api-error.js";
import type { Discovery } from "../../cluster/discovery.js";
import { isMember, otherOwner } from "../../plan/ownership.js";
import type { Step } from "../../plan/plan.js";
import { nameOf } from "../../plan/summary.js";
import { isFailedHook, sameManifest } from "../../plan/unchanged.js";
import { RefusedError } from "../../resource/errors.js";
import { releaseId, releaseOf } from "../../resource/helm-record.js";
import type { Identity } from "../../resource/identity.js";
import { findRef, groupOf, identityOf, refOf } from "../../resource/identity.js";
import { deepEqual } from "../../resource/json.js";
import type { KubeObject } from "../../resource/object.js";
import type { DetachedHook, Release, ReleaseRecord } from "../../resource/release.js";
import {
  deletesHook,
  hookEvents,
  hookSubject,
  hooksOf,
  isDismantled,
  POD_SUCCEEDED,
  recordsIn,
  releaseInKey,
  runsToEnd,
  secretsIn,
} from "../../resource/release.js";
import { NOW_RENDERED } from "../../resource/rendered-files.js";
import { resolveResources } from "../../resource/resolve.js";
import type { OnceOnly, ResolvedResource, StoredValue } from "../../resource/resource.js";
import { markSecret, redact, withheldIn } from "../../resource/secret-marks.js";
import type { StateDocument } from "../../state/document.js";
import type { Owners } from "../peers.js";
import type { Desired } from "../request.js";
import { membershipOf } from "../session.js";
import type { Write } from "../tasks/task.js";
import type { PlanContext } from "./context.js";
import { kindFinder } from "./kinds.js";
import type { Decided, Hook, HookSequence, Planned, Removal } from "./proposal.js";
import { hookNote, partOf, releaseFinder } from "./release-parts.js";

type Known = Pick<
  PlanContext,
  "document" | "desired" | "scope" | "discovery" | "objects" | "liveObjects" | "vanished" | "helmRevisions" | "request"
>;

export const forgetHint = (id: { kind: string; namespace?: string; name: string }) =>
  `To go on without this hook, run \`kdeploy stack forget ${refOf(id)}\` and then this command again.`;

/** The releases that this run installs or upgrades. */
export function changingReleases(objects: ResolvedResource[]): Release[] {
  return [...new Set(objects.flatMap((object) => partOf(object)?.release ?? []))].filter(({ event }) => event);
}

/** --target may leave a part of a release out. */
export function coversRelease({ objects, planned }: Pick<Decided, "objects" | "planned">, release: Release): boolean {
  return objects.every(
    (object) => partOf(object)?.release !== release || planned.has(object.key) || partOf(object)?.stage === "idle",
  );
}

/** Whether the post phase needs this hook of a pre phase too, as both need a ServiceAccount. */
export function isSharedHook({ member, object: { manifest } }: Hook, event: string): boolean {
  return (
    member &&
    event.startsWith("pre-") &&
    !runsToEnd(manifest) &&
    hookEvents(manifest).includes(event.replace("pre", "post"))
  );
}

function leavingReleases({ document, desired, scope, objects, vanished }: Known): [string, ReleaseRecord][] {
  const removes = !scope.keeps && !vanished;
  // A renamed release keeps its objects, and a revision from before releases had records has objects and no record.
  const stays = (record: ReleaseRecord) =>
    objects.some(({ key }) => key in record.objects && !record.crds?.includes(key));
  return [...recordsIn(removes ? document.stored : {})].filter(
    ([key, record]) => scope.covers(key) && !desired.stored?.[key] && !stays(record),
  );
}

/** Whether a release leaves the stack without being deleted: it lives on under another owner, or Helm has uninstalled it. */
export function isHandedOver(
  { helmRevisions }: Known,
  { event, release, record }: HookSequence,
  removals: (Omit<Removal, "step"> & { deletes?: object })[],
  moved?: Owners,
): boolean {
  if (!event.endsWith("-delete")) return false;
  const own = removals.filter(({ key }) => key in record.objects && !record.crds?.includes(key));
  const taken = own.flatMap(({ orphan, live }) => (orphan?.foreign && live ? [releaseOf(live)] : []));
  const isUninstalled =
    record.status === "deployed" &&
    own.some(({ entry, live }) => entry.options?.helmRelease && !live) &&
    helmRevisions.get(release)?.every(({ status }) => status === "uninstalled" || status === "superseded");
  return (
    own.some(({ key, orphan }) => orphan?.reason === NOW_RENDERED || moved?.has(key)) ||
    taken.includes(releaseId(record)) ||
    ((taken.length > 0 || isUninstalled === true) && !own.some(({ deletes }) => deletes))
  );
}

/** The releases that a rollback takes to another revision. */
function rolledBackReleases({ document, desired, scope }: Known): [string, ReleaseRecord][] {
  const current = recordsIn(document.stored);
  return [...recordsIn(scope.restores ? desired.stored : {})].filter(
    ([key, { token }]) => scope.covers(key) && (current.get(key)?.token ?? token) !== token,
  );
}

/** The input's stored values, with what a rollback changes in a release's record. A release that --target leaves out keeps its own. */
export function storedOf(
  { document, desired, scope, liveObjects, helmRevisions, request, objects }: Known,
  planned: Decided["planned"],
): Record<string, StoredValue> {
  const restored = [...recordsIn(scope.restores ? desired.stored : {})].map(([key, record]) => {
    const current = recordsIn(document.stored).get(key);
    const hasLostObject = Object.keys(current?.objects ?? {}).some(
      (id) => !id.startsWith("hook:") && !liveObjects.get(id),
    );
    const last = helmRevisions.get(key)?.at(-1);
    const taken = request.takeOver && last && last.version > (current?.latest ?? 0) ? last.version : undefined;
    const value: ReleaseRecord = {
      ...record,
      // As with Helm, a rollback is a revision of its own, so the next change counts on from there.
      latest:
        (taken ?? current?.latest ?? record.latest) + Number(taken !== undefined || current?.token !== record.token),
      takenAt: taken ?? current?.takenAt,
      // A rollback runs no install hook, so after half a deletion the next `up` owes them.
      ...(current &&
        isDismantled(document.journal?.once, key, current, hasLostObject) && { status: "pending", event: "install" }),
    };
    return [key, { value }] as const;
  });
  const reached = objects.filter(({ key }) => planned.has(key));
  const releaseOfKey = releaseFinder(reached, desired.stored);
  const touched = new Set(reached.flatMap(({ key }) => releaseOfKey(key) ?? []).map(releaseId));
  const isLeftOut = (key: string) => {
    const release = releaseInKey(key);
    return release && !scope.covers(key) && !touched.has(releaseId(release));
  };
  return Object.fromEntries([...Object.entries(desired.stored ?? {}), ...restored].filter(([key]) => !isLeftOut(key)));
}

/** The stored values of a release that is rolled back. The state gets them only once the rollback's hooks have run. */
export function restoredValues({ stored }: Decided, { event, release }: HookSequence): Record<string, StoredValue> {
  const own = Object.entries(event === "post-rollback" ? stored : {});
  return Object.fromEntries(own.filter(([key]) => key === release || key.startsWith(`${release}/`)));
}

function resolveHook({ manifest, file }: DetachedHook, { stack, namespace }: StateDocument, discovery?: Discovery) {
  const options = manifest.kind === "Pod" ? { waitFor: [POD_SUCCEEDED] } : undefined;
  const namespaced = (apiVersion: string, kind: string) => discovery?.preferred(groupOf(apiVersion), kind)?.namespaced;
  return resolveResources([{ manifest, source: { file }, options }], { stack, namespace, namespaced }).objects;
}

/** The hooks of each event that the run comes to, and which of them an earlier run has done. */
export function findPhases(known: Known): HookSequence[] {
  const { document, desired, discovery, objects } = known;
  const detached = (hook: DetachedHook) =>
    resolveHook(hook, document, discovery).map((object) => ({ object, member: false }));

  function phaseOf(
    release: string,
    record: ReleaseRecord,
    event: string,
    found: Pick<Hook, "object" | "member">[],
  ): HookSequence {
    const hooks = found.map((hook): Hook => {
      const subject = runsToEnd(hook.object.manifest) ? hookSubject(event, release, hook.object.key) : undefined;
      const noted = subject && !known.vanished ? document.journal?.once?.[subject] : undefined;
      return { ...hook, subject, done: noted?.release === record.token && noted.done === true };
    });
    // What only served the Jobs has done its work too, once all of those have.
    const served = hooks.every(({ subject, done }) => done || !subject)
      ? hooks.findLastIndex(({ subject }) => subject)
      : -1;
    const isSpent = (hook: Hook) =>
      !hook.member || (deletesHook(hook.object.manifest, "hook-succeeded") && !isSharedHook(hook, event));
    return {
      release,
      record,
      event,
      hooks: hooks.map((hook, index) => (index < served && isSpent(hook) ? { ...hook, done: true } : hook)),
    };
  }

  function storedPhases(
    stored: Desired["stored"],
    [key, record]: [string, ReleaseRecord],
    events: string[],
  ): HookSequence[] {
    const unmasked = secretsIn(stored, key)?.hooks ?? [];
    const hooks = ((known.request.hooks !== false && record.hooks) || []).map((hook) => {
      const whole = unmasked.find(({ manifest }) => sameManifest(hook, manifest));
      return whole ? { ...hook, manifest: markSecret(whole.manifest, withheldIn(hook.manifest)) } : hook;
    });
    return events.map((event) => phaseOf(key, record, event, hooksOf(hooks, event).flatMap(detached)));
  }

  function deployPhases(release: Release): HookSequence[] {
    const record = recordsIn(desired.stored).get(release.key);
    if (!record) return [];
    return (["pre", "post"] as const).map((stage) => {
      const members = objects
        .filter((object) => partOf(object)?.release === release && partOf(object)?.stage === stage)
        .map((object) => ({ position: partOf(object)?.position ?? 0, hooks: [{ object, member: true }] }));
      const others = release.detached
        .filter(({ phase }) => phase === stage)
        .map((hook) => ({ position: hook.position, hooks: detached(hook) }));
      const inOrder = [...others, ...members].sort((a, b) => a.position - b.position).flatMap(({ hooks }) => hooks);
      return phaseOf(release.key, record, `${stage}-${release.event}`, inOrder);
    });
  }

  const deleteEvents = ({ status }: ReleaseRecord) => [
    ...(status.startsWith("delet") ? [] : ["pre-delete"]),
    "post-delete",
  ];
  return [
    ...changingReleases(objects).flatMap(deployPhases),
    ...rolledBackReleases(known).flatMap((one) => storedPhases(desired.stored, one, ["pre-rollback", "post-rollback"])),
    ...leavingReleases(known).flatMap((one) => storedPhases(document.stored, one, deleteEvents(one[1]))),
  ];
}

const sameContent = (a: KubeObject, b: KubeObject) => deepEqual({ ...a, metadata: {} }, { ...b, metadata: {} });

type Others = Pick<Decided, "planned" | "removals">;

/** A hook with the name of an ordinary object sees its own content, and the object then gets its content back. */
function borrowing(
  { document }: PlanContext,
  ordinary: Planned,
  { manifest }: ResolvedResource,
  event: string,
): Partial<Hook> {
  const entry = document.objects[ordinary.object.key];
  const writeOf = (content: KubeObject): Write => ({
    ...ordinary,
    object: { ...ordinary.object, manifest: content },
    input: { ...ordinary.input, manifest: content },
    overrules: "all",
  });
  const recorded = entry && !entry.partial ? (!entry.stamp && entry.applied) || entry.manifest : undefined;
  const own = event.startsWith("post-") ? ordinary.object.manifest : recorded;
  // Without the manifest that it was applied with, the object could not be given its content back.
  if (!own || withheldIn(own).length > 0 || sameContent(own, manifest)) return { borrows: {} };
  return { write: writeOf(manifest), borrows: { restore: writeOf(own) } };
}

async function planDetached(
  context: PlanContext,
  { planned, removals }: Others,
  hook: Hook,
  event: string,
): Promise<Hook> {
  const { cluster, discovery, objects, address } = context;
  const { object, done } = hook;
  const { manifest, key, id, source } = object;
  const refuse = (message: string) => new RefusedError({ object: refOf(id), source, message, hint: forgetHint(id) });
  // An account that may not read the state's Secret can preview the hook, and `checks/withheld-hooks.ts` refuses its run.
  if (!done && withheldIn(manifest).length > 0 && address.mode === "file") throw refuse(withheldMessage(event));
  context.lookups.secrets.addFrom(manifest);

  const ordinary = planned.get(key);
  const mayBorrow = ordinary && !runsToEnd(manifest) && hookEvents(ordinary.object.manifest).length === 0;
  if (mayBorrow && (ordinary.live || event.startsWith("post-")))
    return { ...hook, ...(done ? { borrows: {} } : borrowing(context, ordinary, object, event)) };

  const { apiVersion, kind } = manifest;
  const served = discovery.find(apiVersion, kind);
  // The apply looks again for a kind that is not served yet.
  const api = served ??
    kindFinder(discovery, objects)(object)?.api ?? { apiVersion, kind, plural: "", namespaced: id.namespace !== "" };
  const live = served && (await cluster.get(served, id).catch(ignoring(403)));
  const membership = membershipOf(context);
  const removal = removals.find((one) => one.key === key);
  const isOurs = live && (ordinary || (removal ? removal.step || event !== "post-delete" : isMember(live, membership)));
  const owner = live && !ordinary ? otherOwner(live, membership) : undefined;
  if (live && (owner || (!isOurs && hookEvents(live).length === 0))) {
    if (done) return hook;
    const problem = `this ${event} hook cannot run: an object of its name exists, and belongs to ${owner?.description ?? "somebody else"}`;
    throw /-(delete|rollback)$/.test(event)
      ? refuse(problem)
      : new RefusedError({ object: refOf(id), source, message: problem });
  }
  const input = { manifest, options: {}, membership, formerManagers: [], autoscaled: false, revisions: new Map() };
  // An object of the stack is left to the stack.
  const isStacks = live && !runsToEnd(manifest) && (ordinary ?? (event === "post-delete" ? undefined : removal));
  return { ...hook, write: { object, api, input, overrules: "all", live }, borrows: isStacks ? {} : undefined };
}

export const withheldMessage = (event: string) =>
  `this ${event} hook holds values that this copy of the state does not have`;

/**
 * Completes the phases that this run covers, and gives what the journal is to say of them.
 * `taken`: the keys of the plan's other steps.
 */
export async function planHooks(
  context: PlanContext,
  others: Others,
  found: HookSequence[],
  taken: Set<string>,
): Promise<{ phases: HookSequence[]; once: Record<string, OnceOnly> }> {
  const { planned } = others;
  const { objects } = context;
  const idle = changingReleases(objects).filter(
    (release) =>
      !coversRelease({ objects, planned }, release) &&
      ![...planned.values()].some(({ object, writes }) => writes && partOf(object)?.release === release),
  );
  const planning = found
    .filter(({ release }) => !idle.some(({ key }) => key === release))
    .map(async (phase) => {
      const hooks = phase.hooks.filter(({ member, object }) => !member || planned.has(object.key));
      const detached = hooks.map((hook) => (hook.member ? hook : planDetached(context, others, hook, phase.event)));
      return { ...phase, hooks: await Promise.all(detached) };
    });

  const noted = context.document.journal?.once ?? {};
  const accountedFor = new Set(Object.values(noted).map(({ uid }) => uid));
  const once: Record<string, OnceOnly> = {};
  /** The keys of the Jobs that are owed so far. Of two runs of one Job, only the first can have been started. */
  const owed = new Set<string>();

  function settle({ record, event }: HookSequence, hook: Hook): Hook {
    const { object, subject, done, member } = hook;
    const live = member ? context.liveObjects.get(object.key) : hook.write?.live;
    const before = subject && noted[subject]?.release === record.token ? noted[subject] : undefined;
    const isNew = live && before && !before.failed && !owed.has(object.key) && !accountedFor.has(live.metadata.uid);
    const started = Boolean(isNew && !isFailedHook(live) && !live.metadata.deletionTimestamp);
    if (subject)
      once[subject] = before && (done || started) ? before : { release: record.token, uid: live?.metadata.uid };
    if (!done) owed.add(object.key);
    if (done) return { ...hook, superseded: live && before && live.metadata.uid !== before.uid };
    if (member) return hook;
    // Each step needs a key of its own.
    let { key } = object;
    while (taken.has(key)) key += `#${event}`;
    taken.add(key);
    const step: Step = {
      action: "create",
      ...nameOf(object.manifest),
      key,
      source: object.source,
      manifest: redact(object.manifest),
      unchecked: "this hook is checked when it runs",
      notes: [
        hookNote(object.manifest, event, record.name),
        ...(started ? ["the last run started it, so it is only awaited"] : []),
      ],
    };
    return { ...hook, step, started };
  }

  const phases = (await Promise.all(planning)).map((phase) => ({
    ...phase,
    hooks: phase.hooks.map((hook) => settle(phase, hook)),
  }));
  return { phases, once };
}

/** The state without the delete or rollback hook that a REF names. Undefined if it names none. */
export function withoutHook(
  document: StateDocument,
  ref: string,
): { document: StateDocument; id: Identity } | undefined {
  for (const [key, record] of recordsIn(document.stored)) {
    const hooks = (record.hooks ?? []).map((hook) => ({
      hook,
      id: resolveHook(hook, document)[0]?.id ?? identityOf(hook.manifest),
    }));
    const named = hooks.filter((one) => findRef(ref, [one]));
    if (!named[0]) continue;
    const value = { ...record, hooks: hooks.filter((one) => !named.includes(one)).map(({ hook }) => hook) };
    return { document: { ...document, stored: { ...document.stored, [key]: { value } } }, id: named[0].id };
  }
  return undefined;
}
