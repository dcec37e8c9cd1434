// Runs the transforms of a resource, of its parents and of the stack, in that order.
import { pick } from "./arguments.js";
import { checkOptions } from "./options.js";
import { copy, STATE } from "./output/data.js";
import { currentRun, type Run } from "./run.js";
import type { Resource, ResourceOptions, Transform, TransformResult } from "./state.js";
import type { Inputs } from "./types.js";

const ofStack = new WeakMap<Run, Transform[]>();

/** Applies to each resource that is made after this call. */
export function addStackTransform(transform: Transform): void {
  const run = currentRun("register a transformation");
  ofStack.set(run, [...(ofStack.get(run) ?? []), transform]);
}

/** How a component or a group meets transforms. Of their results, only `args` and `options` count. */
export interface Holder {
  /** The type that transforms see. */
  token: string;
  custom: boolean;
  /** Undefined for a component, whose constructor has its arguments already. */
  args?: readonly string[];
  options: readonly string[];
}

/** The options that Pulumi passes from a component to what is in it, and `aliases`. */
export const HOLDER_OPTIONS = ["aliases", "dependsOn", "protect", "provider", "providers"];

/** Sets the resource's `inputs` and `options`. `props` gives a copy of the arguments, and is called at once. */
export function transform(resource: Resource, props: () => Inputs, holder?: Holder): boolean {
  const state = resource[STATE];
  const { run, name, source } = state;
  const transforms = [...state.transforms, ...(ofStack.get(run) ?? [])];
  if (transforms.length === 0) return false;
  const about = {
    resource,
    name: state.pulumiName ?? name,
    type: holder?.token ?? state.type,
    custom: holder?.custom ?? true,
  };

  async function onHolder(one: Transform, before: TransformResult, { args, options }: Holder) {
    const given = copy(before) as TransformResult;
    const after = (await one({ ...about, ...given })) ?? given;
    const opts: ResourceOptions = { ...before.opts, ...pick(after.opts ?? {}, options) };
    return { props: args ? pick(after.props, args) : before.props, opts };
  }

  const own = (async () => {
    let current: TransformResult = { props: props(), opts: state.options };
    for (const one of transforms)
      current = holder ? await onHolder(one, current, holder) : ((await one({ ...about, ...current })) ?? current);
    checkOptions(current.opts ?? {});
    state.options = current.opts ?? {};
    return current.props;
  })().catch((error) => {
    throw run.host.explain(error, source);
  });
  state.inputs = Promise.all([own, state.parent?.inputs]).then(([inputs]) => inputs);
  // A failure is reported when the resource is evaluated.
  state.inputs.catch(() => {});
  return true;
}

/** The same, for a resource that has no use for a quicker way when there are no transforms. */
export function takeInputs(resource: Resource, args: unknown, holder?: Holder): void {
  const props = copy(args) as Inputs;
  const state = resource[STATE];
  if (!transform(resource, () => props, holder)) state.inputs = state.inputs.then(() => props);
  state.inputs.catch(() => {});
}
