import { checkKeys } from "../arguments.js";
import { atSource } from "../known.js";
import { STATE } from "../output/data.js";
import { outputOf } from "../output/output.js";
import { property } from "../output/property.js";
import type { Lazy } from "../output/value.js";
import { Resource, refuseOptions } from "../resource.js";
import type { ResourceOptions } from "../state.js";
import { takeInputs } from "../transform.js";
import type { Input, Output } from "../types.js";
import { unsupported } from "../unsupported.js";
import { keptValue } from "./kept.js";
import type { RandomKind } from "./kinds.js";

export interface RandomArgs {
  /** A change to any of these makes a new value. */
  keepers?: Input<Record<string, Input<string>> | undefined>;
}

export const KEPT = Symbol("kept");

/** Each argument is also an Output. */
export abstract class RandomResource extends Resource {
  static readonly get = unsupported("The get of a random value", "Pass the value as the import option.");

  declare readonly keepers: Output<Record<string, string> | undefined>;
  /** The value, as the state keeps it. */
  protected readonly [KEPT]: Output<string>;

  constructor(kind: RandomKind, name: string, args: object | undefined, options: ResourceOptions | undefined) {
    super(kind.type, name, options);
    const state = this[STATE];
    refuseOptions(state, ["id"]);
    const title = kind.type.split(":").at(-1);
    checkKeys(args ?? {}, kind.rules, `an argument of ${title}`);
    const own = ["aliases", "protect", "ignoreChanges", "import", "additionalSecretOutputs"];
    takeInputs(this, args ?? {}, { token: kind.type, custom: true, args: Object.keys(kind.rules), options: own });
    const kept: Lazy = atSource(state, (scope) => keptValue(scope, state, kind));
    state.run.eager.push(kept);
    const settled = property(kept, "args");
    for (const key of Object.keys(kind.rules))
      Reflect.set(this, key, outputOf(property(settled, key === "number" ? "numeric" : key)));
    this[KEPT] = outputOf(property(kept, "result"));
  }
}
