import type { Problem } from "../../resource/errors.js";
import { groupKind, identityOf, refOf } from "../../resource/identity.js";
import { CRD } from "../../resource/kinds.js";
import { objectsAt, textAt, withValue } from "../../resource/path.js";
import type { Resource } from "../../resource/resource.js";
import type { Loaded } from "../input.js";

type Phase = "pre" | "post";

export interface Hook {
  install?: Phase;
  upgrade?: Phase;
  test: boolean;
  /** The events at which it will not run. */
  unmet: string[];
  weight: number;
}

export interface Release {
  event: "install" | "upgrade";
  /** Changes when the rendering does. */
  digest: string;
  /** To be applied once everything else has been. */
  record?: Resource;
}

const DIGEST_ANNOTATION = "kdeploy.dev/release-digest";

export function hookOf({ manifest }: Resource): Hook | undefined {
  const annotation = (name: string) => textAt(manifest, "metadata", "annotations", name);
  const events = annotation("helm.sh/hook")
    ?.toLowerCase()
    .match(/[^\s,]+/g);
  if (!events) return undefined;
  const phase = (event: string) => (["pre", "post"] as const).find((when) => events.includes(`${when}-${event}`));
  const [install, upgrade] = [phase("install"), phase("upgrade")];
  const others = events.filter((event) => !event.startsWith("test"));
  return {
    install,
    upgrade,
    test: others.length === 0,
    unmet: others.filter((event) => event !== `${install}-install` && event !== `${upgrade}-upgrade`),
    weight: Number.parseInt(annotation("helm.sh/hook-weight") ?? "", 10) || 0,
  };
}

/** A Job or a Pod: what Helm waits for when it is a hook. */
export function runsToEnd({ manifest }: Resource): boolean {
  return ["Job.batch", "Pod"].includes(groupKind(manifest));
}

/** Orders a release as Helm does: the pre hooks one by one, then the ordinary objects, then the post hooks. */
export function orderHooks(rendered: Resource[], { event, digest, record }: Release): Loaded {
  const warnings: Problem[] = [];
  const ordinary: Resource[] = [];
  const hooks: { resource: Resource; phase: Phase; weight: number }[] = [];
  for (const resource of rendered) {
    const hook = hookOf(resource);
    if (!hook) {
      ordinary.push({ ...resource });
      continue;
    }
    const runs = runsToEnd(resource);
    if (hook.unmet.length > 0 && (runs || !(hook.install ?? hook.upgrade))) {
      const message = `kdeploy does not run this hook on ${hook.unmet.join(" or ")}`;
      const hint = "If that step matters, do it by hand.";
      warnings.push({ source: resource.source, object: refOf(identityOf(resource.manifest)), message, hint });
    }
    // What an install hook made, such as a Secret, outlives every upgrade.
    const phase = hook[event] ?? (runs ? undefined : hook.install);
    if (phase)
      hooks.push({ resource: runs ? rerunning(resource, digest) : { ...resource }, phase, weight: hook.weight });
  }
  const nameOf = ({ manifest: { metadata } }: Resource) => metadata.name || (metadata.generateName ?? "");
  hooks.sort(
    (a, b) =>
      a.weight - b.weight ||
      Number(runsToEnd(a.resource)) - Number(runsToEnd(b.resource)) ||
      Number(nameOf(a.resource) > nameOf(b.resource)) - Number(nameOf(a.resource) < nameOf(b.resource)),
  );

  const alone = (phase: Phase) => hooks.filter((hook) => hook.phase === phase).map((hook) => [hook.resource]);
  // The hooks themselves may need these.
  const isGround = ({ manifest }: Resource) => [CRD, "Namespace"].includes(groupKind(manifest));
  const body = ordinary.filter((resource) => !isGround(resource));
  const stages = [...alone("pre"), body, ...alone("post"), record ? [record] : []].filter((stage) => stage.length > 0);
  for (const [index, stage] of stages.entries()) {
    // Post hooks do not wait for the workloads to be ready, as those may be waiting for the hook.
    const needs = stages[index - 1]?.map((on) => ({
      on,
      kind: hookOf(on) && runsToEnd(on) ? ("ready" as const) : ("exists" as const),
    }));
    for (const resource of stage) resource.needs = needs;
  }
  return { resources: [...ordinary.filter(isGround), ...stages.flat()], warnings };
}

/** Marks an immutable part of a hook with the release's digest, so that it runs again whenever the release changes. */
function rerunning(resource: Resource, digest: string): Resource {
  const { manifest, options } = resource;
  if (manifest.kind === "Job") {
    const path = ["spec", "template", "metadata", "annotations", DIGEST_ANNOTATION];
    return { ...resource, manifest: withValue(manifest, path, digest) };
  }
  const env = ["spec", "containers", 0, "env"];
  const marked = [...objectsAt(manifest, ...env), { name: "KDEPLOY_RELEASE_DIGEST", value: digest }];
  const waitFor = ["jsonpath={.status.phase}=Succeeded"];
  return { ...resource, manifest: withValue(manifest, env, marked), options: { ...options, waitFor } };
}
