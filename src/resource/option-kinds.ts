// The options that work only on some kinds. On any other they would silently do nothing.

import { annotatedOptions } from "./annotations.js";
import { targetOf } from "./delegation.js";
import { parseDuration } from "./duration.js";
import type { Problem } from "./errors.js";
import { groupKind, parseKey, refOf } from "./identity.js";
import { isConfig } from "./kinds.js";
import type { KubeObject } from "./object.js";
import type { Override, ResourceOptions } from "./options.js";
import { at } from "./path.js";
import { isJob, podTemplatesOf } from "./pods.js";
import type { ResolvedResource } from "./resource.js";

interface Limited {
  name: string;
  /** Its value, unless that only asks for nothing to happen. */
  valueIn(options: ResourceOptions): unknown;
  worksOn(manifest: KubeObject): boolean;
  hint: string;
}

const LIMITED: Limited[] = [
  {
    name: "stabilize",
    valueIn: ({ stabilize }) => stabilize && parseDuration(stabilize),
    worksOn: (one) => !/^(Cron)?Job\.batch$/.test(groupKind(one)) && Boolean(podTemplatesOf(one)[0] ?? targetOf(one)),
    hint: "It watches pods that keep running. Put it on a workload, or on a custom resource that has a pod template.",
  },
  {
    name: "run",
    valueIn: ({ run }) => run === "on-release",
    worksOn: isJob,
    hint: "Only a Job can run again on each release.",
  },
  {
    name: "restart-consumers",
    valueIn: ({ restartConsumers }) => restartConsumers,
    worksOn: isConfig,
    hint: "Put it on a ConfigMap or a Secret of the stack. kdeploy does not see a change to one that an operator writes.",
  },
];

/** An option that several objects get together, as from an override or a component, must work on one of them. */
export function optionsWithoutEffect(
  objects: ResolvedResource[],
  overrides: Map<Override, ResolvedResource[]>,
): Problem[] {
  return LIMITED.flatMap(({ name, valueIn, worksOn, hint }) => {
    // A patch is awaited, though its manifest may not show its target's pods. It runs and restarts nothing.
    const works = (one: ResolvedResource) => (one.patchManager ? name === "stabilize" : worksOn(one.manifest));
    const idle = (group: ResolvedResource[]) => (group.some(works) ? [] : group);
    const problem = ({ key, id, source }: ResolvedResource) => ({
      object: refOf(id),
      source,
      message: `the option ${name} cannot work on a ${parseKey(key).kind}`,
      hint,
    });
    const having = objects.filter(({ options }) => valueIn(options));
    const annotated = having.filter((one) => valueIn(annotatedOptions(one)));
    // kustomize's commonAnnotations go on every object, and into pod templates too.
    const isCommon = annotated.some(({ manifest }) =>
      at(manifest, "spec", "template", "metadata", "annotations", `kdeploy.dev/${name}`),
    );
    const declared = having.filter((one) => one.declared.some(({ options }) => options && valueIn(options)));
    return [
      ...[...(isCommon ? [] : annotated.flatMap((one) => idle([one]))), ...idle(declared)].map(problem),
      ...[...overrides].flatMap(([{ options, source }, matched]) =>
        idle(valueIn(options) ? matched : [])
          .slice(0, 1)
          .map((one) => ({ ...problem(one), source })),
      ),
    ];
  });
}
