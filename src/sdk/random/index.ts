// The `kdeploy/random` module: values that are made once, and kept with the stack's secret values.
import { KdeployError } from "../../resource/errors.js";
import { type Rules, supported } from "../arguments.js";
import { atSource } from "../known.js";
import { STATE } from "../output/data.js";
import { all, output, outputOf } from "../output/output.js";
import type { ResourceOptions } from "../state.js";
import type { Input, Output } from "../types.js";
import { unsupported } from "../unsupported.js";
import { makeId, makeText, makeUuid, textArguments } from "./generate.js";
import type { RandomKind } from "./kept.js";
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

const rules = (names: string): Rules => Object.fromEntries(names.split(" ").map((name) => [name, supported]));

const TEXT = {
  rules: rules(
    "length upper lower numeric number special minUpper minLower minNumeric minSpecial overrideSpecial keepers",
  ),
  withDefaults: textArguments,
  make: makeText,
};
const STRING: RandomKind = { ...TEXT, type: "random:index/randomString:RandomString" };
const PASSWORD: RandomKind = { ...TEXT, type: "random:index/randomPassword:RandomPassword", secret: true };
const FORMS = {
  b64Url: (bytes: Buffer) => bytes.toString("base64url"),
  b64Std: (bytes: Buffer) => bytes.toString("base64"),
  hex: (bytes: Buffer) => bytes.toString("hex"),
  dec: (bytes: Buffer) => BigInt(`0x${bytes.toString("hex")}`).toString(),
};
const ID: RandomKind = {
  type: "random:index/randomId:RandomId",
  rules: rules("byteLength prefix keepers"),
  make: makeId,
  forms: (id) => Object.values(FORMS).map((encode) => encode(Buffer.from(id, "base64url"))),
};
const UUID: RandomKind = { type: "random:index/randomUuid:RandomUuid", rules: rules("keepers"), make: makeUuid };

export class RandomString extends RandomResource {
  declare readonly length: Output<number>;
  readonly result: Output<string> = this[KEPT];
  readonly id: Output<string> = this[KEPT];

  constructor(name: string, args: RandomStringArgs, options?: ResourceOptions) {
    super(STRING, name, args, options);
  }
}

/** A RandomString whose result is secret. */
export class RandomPassword extends RandomResource {
  declare readonly length: Output<number>;
  readonly result: Output<string> = this[KEPT];
  readonly id: Output<string> = output("none");
  readonly bcryptHash = outputOf(
    atSource(this[STATE], async () => {
      const hint = "Hash .result with a bcrypt package in .apply(), with a salt from a RandomId.";
      throw new KdeployError({ message: "the bcryptHash of a RandomPassword is not supported", hint });
    }),
  ) as never;

  constructor(name: string, args: RandomPasswordArgs, options?: ResourceOptions) {
    super(PASSWORD, name, args, options);
  }
}

export class RandomId extends RandomResource {
  declare readonly byteLength: Output<number>;
  declare readonly prefix: Output<string | undefined>;
  readonly id: Output<string> = this[KEPT];
  readonly b64Url = this.#form(FORMS.b64Url);
  readonly b64Std = this.#form(FORMS.b64Std);
  readonly hex = this.#form(FORMS.hex);
  readonly dec = this.#form(FORMS.dec);

  constructor(name: string, args: RandomIdArgs, options?: ResourceOptions) {
    super(ID, name, args, options);
  }

  #form(encode: (bytes: Buffer) => string): Output<string> {
    return all([this.prefix, this[KEPT]]).apply(([prefix = "", id]) => prefix + encode(Buffer.from(id, "base64url")));
  }
}

export class RandomUuid extends RandomResource {
  readonly result: Output<string> = this[KEPT];
  readonly id: Output<string> = this[KEPT];

  constructor(name: string, args?: RandomUuidArgs, options?: ResourceOptions) {
    super(UUID, name, args, options);
  }
}

const DERIVE = "Derive it from a RandomId with .apply().";
export const RandomBytes = unsupported("RandomBytes", 'Use a RandomId, with additionalSecretOutputs: ["hex"].');
export const RandomInteger = unsupported("RandomInteger", DERIVE);
export const RandomShuffle = unsupported("RandomShuffle", DERIVE);
export const RandomPet = unsupported("RandomPet", "Use a RandomString with upper: false and special: false.");
export const RandomUuid4 = unsupported("RandomUuid4", "Use RandomUuid, which makes version 4.");
export const RandomUuid7 = unsupported("RandomUuid7", "Use RandomUuid, which makes version 4.");
export const Provider = unsupported("random.Provider", "Remove it: random values need no provider.");
