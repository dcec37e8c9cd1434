// Turns a release's objects into the stack's, in Helm's order: the pre hooks one by one, the ordinary objects, then the
// post hooks.
import { groupKind } from "../../resource/identity.js";
import { CRD } from "../../resource/kinds.js";
import { objectsAt, withValue } from "../../resource/path.js";
import {
  deletesHook,
  ENV_PATH,
  type HookPhase,
  hookEvents,
  hooksOf,
  POD_SUCCEEDED,
  type Release,
  type ReleasePart,
  type ReleaseRecord,
  runsToEnd,
  TOKEN_PATH,
  TOKEN_VARIABLE,
} from "../../resource/release.js";
import type { Resource } from "../../resource/resource.js";
import { isHook, isName, objectKey, type Rendered } from "./objects.js";

const PHASES = ["pre", "post"] as const;

/** Marks an immutable part of a Job or a Pod with the release's token, so that each change of the release replaces it. */
export function withToken(object: Rendered, token: string): Rendered {
  const { manifest, options } = object;
  if (!runsToEnd(manifest)) return object;
  if (manifest.kind === "Job") return { ...object, manifest: withValue(manifest, TOKEN_PATH, token) };
  const env = [...objectsAt(manifest, ...ENV_PATH), { name: TOKEN_VARIABLE, value: token }];
  const waiting = isHook(object) ? { ...options, waitFor: [POD_SUCCEEDED] } : options;
  return { ...object, manifest: withValue(manifest, ENV_PATH, env), options: waiting };
}

export interface Arrangement {
  objects: Rendered[];
  record: Pick<ReleaseRecord, "event" | "status" | "token" | "migrated">;
  release: Release;
  /** The ids of the objects that only an install renders. */
  installOnly?: Set<string>;
  /** Hook objects of earlier revisions. */
  leftovers?: Resource[];
  /** False under `--no-hooks`. */
  runsHooks?: boolean;
}

/**
 * A post hook with the name of an ordinary object is the last to write it, as where it fills a webhook configuration
 * that the chart has empty. So the object has the hook's content, and the hook finds nothing to change.
 */
function withPostHookContents(objects: Rendered[], event: string): Rendered[] {
  const lasting = objects.filter(({ manifest }) => !runsToEnd(manifest) && !deletesHook(manifest, "hook-succeeded"));
  const hooks = ["install", "upgrade", event].flatMap((one) => hooksOf(lasting, `post-${one}`));
  const last = new Map(hooks.map((hook) => [objectKey(hook.manifest), hook]));
  return objects.map((object) => {
    const hook = !isHook(object) && last.get(objectKey(object.manifest));
    if (!hook) return object;
    const own = Object.keys(hook.manifest.metadata.annotations ?? {}).filter((name) => name.startsWith("helm.sh/hook"));
    const manifest = own.reduce(
      (rest, name) => withValue(rest, ["metadata", "annotations", name], undefined),
      hook.manifest,
    );
    return { ...hook, id: object.id, manifest };
  });
}

/** Also fills in the release's detached hooks. */
export function arrange(arrangement: Arrangement): Resource[] {
  const { record, release, installOnly, leftovers = [], runsHooks = true } = arrangement;
  const { event, token } = record;
  const running = record.status === "pending" && runsHooks;
  const objects = withPostHookContents(arrangement.objects, event);
  const part = (object: Resource & Partial<Rendered>, stage: ReleasePart["stage"], position?: number): Resource => {
    const { manifest, source, locate, generated, recipes, loses, crd } = object;
    // As under Helm, hooks and `crds/` have no marks.
    const options =
      release.id && !crd && !isHook(object) ? { ...object.options, helmRelease: release.id } : object.options;
    return { manifest, source, locate, options, release: { release, stage, position, generated, recipes, loses, crd } };
  };
  const ordinary = objects.filter((object) => object.crd || !isHook(object));
  const taken = new Map<string, Rendered>(ordinary.map((object) => [objectKey(object.manifest), object]));
  const hooks: Record<HookPhase, Resource[]> = { pre: [], post: [] };
  for (const phase of PHASES) {
    for (const hook of hooksOf(objects, `${phase}-${event}`)) {
      const { manifest, source } = hook;
      const holder =
        manifest.metadata.name || hooks.pre.some((one) => one.locate === hook.locate)
          ? taken.get(objectKey(manifest))
          : undefined;
      const position = hooks[phase].length;
      if (!holder) {
        taken.set(objectKey(manifest), hook);
        hooks[phase].push(part(withToken(hook, token), running ? phase : "idle", position));
      } else if (running && !hook.crd && (holder !== hook || runsToEnd(manifest)))
        release.detached.push({ manifest, file: source.file, phase, position });
    }
  }
  // What the hook of another event made, such as a Secret, outlives this one.
  const lasting = objects.filter(
    ({ manifest }) =>
      hookEvents(manifest).some((one) => /-(install|upgrade)$/.test(one)) &&
      !runsToEnd(manifest) &&
      !deletesHook(manifest, "hook-succeeded") &&
      !taken.has(objectKey(manifest)),
  );
  const earlier = event === "install" ? leftovers : [...lasting, ...leftovers];

  // The hooks themselves may need these.
  const isGround = ({ manifest, crd }: Rendered) => crd || [CRD, "Namespace"].includes(groupKind(manifest));
  const body = ordinary
    .filter((object) => !isGround(object))
    .map((object) => {
      if (installOnly?.has(object.id) && runsToEnd(object.manifest)) return part(object, "idle");
      // A chart gives a Job a random name so that each upgrade runs it.
      const isRandom = !object.manifest.metadata.name || object.generated.some(isName);
      return part(isRandom && !record.migrated ? withToken(object, token) : object, "body");
    });
  const alone = (phase: HookPhase) => hooks[phase].map((hook) => [hook]);
  const stages = [...alone("pre"), body, ...alone("post")].filter((stage) => stage.length > 0);
  for (const [index, stage] of stages.entries()) {
    // Post hooks do not wait for the workloads to be ready, as those may be waiting for the hook.
    const needs = stages[index - 1]?.map((on) => ({
      on,
      kind: isHook(on) && runsToEnd(on.manifest) ? ("ready" as const) : ("exists" as const),
    }));
    for (const resource of stage) resource.needs = needs;
  }
  const unique = [...new Map(earlier.map((one) => [objectKey(one.manifest), one])).values()];
  return [
    ...ordinary.filter(isGround).map((one) => part(one, "ground")),
    ...stages.flat(),
    ...unique.map((one) => part(one, "idle")),
  ];
}
