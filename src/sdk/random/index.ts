import { all, output } from "../output/output.js";
import { refuseField } from "../resource.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Output } from "../types.js";
import { unsupported } from "../unsupported.js";
import { decimalOf, ID_FORMS, KINDS } from "./kinds.js";
import { KEPT, type RandomArgs, RandomResource } from "./resource.js";

type Optional<T> = Input<T | undefined>;

export interface RandomStringArgs extends RandomArgs {
  length: Input<number>;
  /** Whether such characters may occur. All are true by default. */
  upper?: Optional<boolean>;
  lower?: Optional<boolean>;
  numeric?: Optional<boolean>;
  special?: Optional<boolean>;
  /** The older name of `numeric`. */
  number?: Optional<boolean>;
  minUpper?: Optional<number>;
  minLower?: Optional<number>;
  minNumeric?: Optional<number>;
  minSpecial?: Optional<number>;
  /** The special characters, in place of `!@#$%&*()-_=+[]{}<>:?`. */
  overrideSpecial?: Optional<string>;
}
export type RandomPasswordArgs = RandomStringArgs;

export interface RandomIdArgs extends RandomArgs {
  byteLength: Input<number>;
  /** Put before each form of the value. */
  prefix?: Optional<string>;
}
export type RandomUuidArgs = RandomArgs;

export interface RandomPetArgs extends RandomArgs {
  /** In words. 2 by default. */
  length?: Optional<number>;
  prefix?: Optional<string>;
  /** `-` by default. */
  separator?: Optional<string>;
}

export interface RandomIntegerArgs extends RandomArgs {
  /** Both ends are included. */
  min: Input<number>;
  max: Input<number>;
  /** The same seed and range always give the same number. */
  seed?: Optional<string>;
}

export class RandomString extends RandomResource {
  declare readonly length: Output<number>;
  readonly result: Output<string> = this[KEPT];
  readonly id: Output<string> = this[KEPT];

  constructor(name: string, args: RandomStringArgs, options?: ResourceOptions) {
    super(KINDS.RandomString, name, args, options);
  }
}

/** A RandomString whose result is secret. */
export class RandomPassword extends RandomResource {
  declare readonly length: Output<number>;
  readonly result: Output<string> = this[KEPT];
  readonly id: Output<string> = output("none");
  declare readonly bcryptHash: never;

  constructor(name: string, args: RandomPasswordArgs, options?: ResourceOptions) {
    super(KINDS.RandomPassword, name, args, options);
    const hint = "Hash .result with a bcrypt package in .apply(), with a salt from a RandomId.";
    refuseField(this, "bcryptHash", { message: "the bcryptHash of a RandomPassword is not supported", hint });
  }
}

export class RandomId extends RandomResource {
  declare readonly byteLength: Output<number>;
  declare readonly prefix: Output<string | undefined>;
  readonly id: Output<string> = this[KEPT];
  readonly b64Url = this.#form(ID_FORMS.b64Url.write);
  readonly b64Std = this.#form(ID_FORMS.b64Std.write);
  readonly hex = this.#form(ID_FORMS.hex.write);
  readonly dec = this.#form(decimalOf);

  constructor(name: string, args: RandomIdArgs, options?: ResourceOptions) {
    super(KINDS.RandomId, name, args, options);
  }

  #form(encode: (id: string) => string): Output<string> {
    return all([this.prefix, this[KEPT]]).apply(([prefix = "", id]) => prefix + encode(id));
  }
}

export class RandomUuid extends RandomResource {
  readonly result: Output<string> = this[KEPT];
  readonly id: Output<string> = this[KEPT];

  constructor(name: string, args?: RandomUuidArgs, options?: ResourceOptions) {
    super(KINDS.RandomUuid, name, args, options);
  }
}

export class RandomPet extends RandomResource {
  declare readonly length: Output<number>;
  declare readonly prefix: Output<string | undefined>;
  declare readonly separator: Output<string>;
  /** The name, such as `brave-otter`. */
  readonly id: Output<string> = this[KEPT];

  constructor(name: string, args?: RandomPetArgs, options?: ResourceOptions) {
    super(KINDS.RandomPet, name, args, options);
  }
}

export class RandomInteger extends RandomResource {
  declare readonly min: Output<number>;
  declare readonly max: Output<number>;
  declare readonly seed: Output<string | undefined>;
  readonly result: Output<number> = this[KEPT].apply(Number);
  readonly id: Output<string> = this[KEPT];

  constructor(name: string, args: RandomIntegerArgs, options?: ResourceOptions) {
    super(KINDS.RandomInteger, name, args, options);
  }
}

export const RandomBytes = unsupported("RandomBytes", 'Use a RandomId, with additionalSecretOutputs: ["hex"].');
export const RandomShuffle = unsupported("RandomShuffle", "Derive it from a RandomId with .apply().");
export const RandomUuid4 = unsupported("RandomUuid4", "Use RandomUuid, which makes version 4.");
export const RandomUuid7 = unsupported("RandomUuid7", "Use RandomUuid, which makes version 4.");
export const Provider = unsupported("random.Provider", "Remove it: random values need no provider.");
