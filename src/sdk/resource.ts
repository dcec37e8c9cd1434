import { KdeployError } from "../resource/errors.js";
import { checkKeys, OPTION_NAMES } from "./options.js";
import { copy, isResource, STATE } from "./output/data.js";
import { output } from "./output/output.js";
import { unwrap } from "./output/unwrap.js";
import type { Lazy } from "./output/value.js";
import { currentRun } from "./run.js";
import type { ResourceOptions, State } from "./state.js";
import type { Input, Inputs, Output } from "./types.js";

/** Among a resource's options, it marks one that a group makes from what it loaded. */
export const FROM_GROUP = Symbol("from group");

export abstract class Resource {
  declare readonly [STATE]: State;

  constructor(type: string, name: string, options: ResourceOptions = {}) {
    const parent = options.parent?.[STATE];
    const group = FROM_GROUP in options ? parent : undefined;
    const run = group?.run ?? currentRun("create a resource");
    if (run.sealed && !group) {
      throw new KdeployError({
        message: "cannot create a resource inside .apply(), a timer or a late callback: no preview could show it",
        hint: "Create it in the program's body: pass an Output to it as an input, and await other work first.",
      });
    }
    if (typeof name !== "string" || !name) {
      throw new KdeployError({
        message: "a resource's first argument must be its name in the program, as a plain string",
        hint: "To name the object from an Output, set metadata.name.",
      });
    }
    checkKeys(options, OPTION_NAMES, "a resource option");
    if (options.parent && !isResource(options.parent)) throw new KdeployError("the parent option must be a resource");
    const source = group?.source ?? run.host.caller();
    const state: State = { run, type, name, source, options: copy(options) as ResourceOptions, parent, children: [] };
    parent?.children.push(state);
    Object.defineProperty(this, STATE, { value: state });
  }

  /** Its place in the program, as text. */
  get urn(): Output<string> {
    return output(placeOf(this[STATE]));
  }
}

/** The resource and its parents, outermost first. */
export function lineage(state: State): State[] {
  return state.parent ? [...lineage(state.parent), state] : [state];
}

export function placeOf(state: State): string {
  return lineage(state)
    .map(({ type, name }) => `${type}::${name}`)
    .join("$");
}

/** A reusable set of resources. Give each of them `{ parent: this }`. */
export class ComponentResource extends Resource {
  constructor(type: string, name: string, _args?: unknown, options?: ResourceOptions) {
    super(type, name, options);
  }

  /** What the component shows as when the program exports it. */
  protected registerOutputs(outputs: Input<Inputs> | object = {}): void {
    this[STATE].exported = unwrap(outputs, exportedForm);
  }
}

export function exportedForm(value: object): Lazy | undefined {
  if (!isResource(value)) return undefined;
  const state = (value as Resource)[STATE];
  return (scope) => scope.get(state.exported ?? unwrap(placeOf(state)));
}
