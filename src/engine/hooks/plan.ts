// Plans the hooks that are no objects of the stack: delete and rollback hooks, which come from the state, and those
// that share a name with another object.

import type { Step } from "../../plan/plan.js";
import { nameOf } from "../../plan/summary.js";
import { sameManifest } from "../../plan/unchanged.js";
import { RefusedError } from "../../resource/errors.js";
import { groupOf, refOf } from "../../resource/identity.js";
import {
  type DetachedHook,
  deletesHook,
  hooksOf,
  POD_SUCCEEDED,
  type ReleaseRecord,
  recordsIn,
  secretsIn,
} from "../../resource/release.js";
import { resolveResources } from "../../resource/resolve.js";
import { markSecret, redact, withheldIn } from "../../resource/secret-marks.js";
import type { PlanContext } from "../preview/context.js";
import type { Planned } from "../preview/proposal.js";
import type { Desired } from "../session.js";
import { partOf } from "./parts.js";
import type { HookRun } from "./planned.js";

type Wanted = Pick<HookRun, "release" | "event" | "position"> & { name: string; hook: DetachedHook };

export const forgetHint = (id: { kind: string; namespace?: string; name: string }) =>
  `To go on without this hook, run \`kdeploy stack forget ${refOf(id)}\` and then this command again.`;

/** The releases that this run removes. */
export function leavingReleases({ document, options, objects, targeted, vanished }: PlanContext, desired: Desired) {
  const removes = typeof options.pruning === "string" && targeted.size === 0 && !vanished;
  // A renamed release keeps its objects, and a revision from before releases had records has objects and no record.
  const stays = (record: ReleaseRecord) =>
    objects.some(({ key }) => key in record.objects && !record.crds?.includes(key));
  return [...recordsIn(removes ? document.stored : {})].filter(
    ([key, record]) => !desired.stored?.[key] && !stays(record),
  );
}

/** The releases that a rollback takes to another revision. */
export function rolledBackReleases({ document, options }: PlanContext, desired: Desired) {
  const current = recordsIn(options.rollsBackTo ? document.stored : {});
  return [...recordsIn(desired.stored)].filter(([key, { token }]) => (current.get(key)?.token ?? token) !== token);
}

function storedHooks(
  stored: Desired["stored"],
  [release, record]: [string, ReleaseRecord],
  events: string[],
): Wanted[] {
  const unmasked = secretsIn(stored, release)?.hooks ?? [];
  const hooks = (record.hooks ?? []).map((hook) => {
    const whole = unmasked.find(({ manifest }) => sameManifest(hook, manifest));
    return whole ? { ...hook, manifest: markSecret(whole.manifest, withheldIn(hook.manifest)) } : hook;
  });
  return events.flatMap((event) =>
    hooksOf(hooks, event).map((hook) => ({ release, name: record.name, event, position: 0, hook })),
  );
}

function wantedHooks(context: PlanContext, desired: Desired, planned: Map<string, Planned>): Wanted[] {
  const { document, targeted } = context;
  const writing = new Set(
    [...planned.values()].flatMap(({ object, writes }) => (writes && partOf(object)?.release) || []),
  );
  const deleteEvents = ({ status }: ReleaseRecord) =>
    status.startsWith("delet") ? ["post-delete"] : ["pre-delete", "post-delete"];
  return [
    ...[...writing].flatMap(({ key, name, event, detached }) =>
      detached.map((hook) => ({ release: key, name, event: `${hook.phase}-${event}`, position: hook.position, hook })),
    ),
    ...(targeted.size > 0 ? [] : rolledBackReleases(context, desired)).flatMap((one) =>
      storedHooks(desired.stored, one, ["pre-rollback", "post-rollback"]),
    ),
    ...leavingReleases(context, desired).flatMap((one) => storedHooks(document.stored, one, deleteEvents(one[1]))),
  ];
}

/** `steps` are the plan's others. */
export function planHooks(
  context: PlanContext,
  desired: Desired,
  planned: Map<string, Planned>,
  steps: Step[],
): HookRun[] {
  const { discovery, document, session } = context;
  const keys = new Set(steps.map(({ key }) => key));
  return wantedHooks(context, desired, planned).flatMap(({ name, hook, ...run }) => {
    const { manifest, file } = hook;
    const source = { file };
    const options = manifest.kind === "Pod" ? { waitFor: [POD_SUCCEEDED] } : undefined;
    const namespaced = (apiVersion: string, kind: string) => discovery.preferred(groupOf(apiVersion), kind)?.namespaced;
    const settings = { stack: document.stack, namespace: document.namespace, namespaced };
    return resolveResources([{ manifest, source, options }], settings).objects.map((object): HookRun => {
      if (withheldIn(manifest).length > 0) {
        const message = `this ${run.event} hook holds secret values, which this copy of the state does not have`;
        const problem = { object: refOf(object.id), source, message, hint: forgetHint(object.id) };
        if (session.state.address.mode === "file") throw new RefusedError(problem);
      }
      session.lookups.secrets.addFrom(object.manifest);
      // Each step needs a key of its own.
      let { key } = object;
      while (keys.has(key)) key += `#${run.event}`;
      keys.add(key);
      const deleted = deletesHook(manifest, "hook-succeeded") ? ", deleted once the hooks have succeeded" : "";
      const step: Step = {
        action: "create",
        ...nameOf(object.manifest),
        key,
        source,
        manifest: redact(object.manifest),
        unchecked: "this hook is checked when it runs",
        notes: [`${run.event} hook of release ${name}${deleted}`],
      };
      return { ...run, object, api: discovery.find(manifest.apiVersion, manifest.kind), step };
    });
  });
}
