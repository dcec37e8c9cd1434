// How each kind of random value is made from its arguments.
import { KdeployError } from "../../resource/errors.js";
import type { Inputs } from "../types.js";
import { type Source, sourceFor } from "./source.js";
import { ADJECTIVES, ADVERBS, ANIMALS } from "./words.js";

const MAX_LENGTH = 65_536;
const CLASSES = [
  ["upper", "minUpper", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
  ["lower", "minLower", "abcdefghijklmnopqrstuvwxyz"],
  ["numeric", "minNumeric", "0123456789"],
  ["special", "minSpecial", "!@#$%&*()-_=+[]{}<>:?"],
] as const;

function count(args: Inputs, key: string, least: number): number {
  const value = args[key];
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= MAX_LENGTH) return value;
  throw new KdeployError(`the argument ${key} must be a whole number from ${least} to ${MAX_LENGTH}`);
}

/** With the defaults filled in, so that writing one out is no change. `number` is the older name of `numeric`. */
export function textArguments({ number, ...args }: Inputs): Inputs {
  const defaults = CLASSES.flatMap(([flag, least]) => [
    [flag, flag === "numeric" ? (number ?? true) : true],
    [least, 0],
  ]);
  return { ...Object.fromEntries(defaults), ...args };
}

function classesOf(args: Inputs) {
  return CLASSES.map(([flag, least, usual]) => {
    if (typeof args[flag] !== "boolean") throw new KdeployError(`the argument ${flag} must be true or false`);
    const characters = flag === "special" && args.overrideSpecial ? String(args.overrideSpecial) : usual;
    return { used: args[flag], least: count(args, least, 0), characters: [...characters] };
  });
}

/** Every character that a text may hold. */
export const alphabetOf = (args: Inputs) => [
  ...new Set(classesOf(args).flatMap(({ used, least, characters }) => (used || least > 0 ? characters : []))),
];

export function makeText(args: Inputs, source: Source): string {
  const length = count(args, "length", 1);
  const classes = classesOf(args);
  const required = classes.reduce((sum, { least }) => sum + least, 0);
  if (required > length) throw new KdeployError(`the length is ${length}, but the minimums add up to ${required}`);
  const allowed = classes.flatMap(({ used, characters }) => (used ? characters : []));
  if (allowed.length === 0) throw new KdeployError("one of upper, lower, numeric and special must be true");

  const draw = (from: string[], times: number) => Array.from({ length: times }, () => from[source.below(from.length)]);
  const drawn = [
    ...classes.flatMap(({ characters, least }) => draw(characters, least)),
    ...draw(allowed, length - required),
  ];
  for (let last = drawn.length - 1; last > 0; last--) {
    const other = source.below(last + 1);
    [drawn[last], drawn[other]] = [drawn[other], drawn[last]];
  }
  return drawn.join("");
}

export const makeId = (args: Inputs, source: Source): string => source.bytes(count(args, "byteLength", 1), "base64url");

/** Version 4. */
export function makeUuid(_args: Inputs, source: Source): string {
  const hex = source.bytes(16, "hex");
  const variant = "89ab"[source.below(4)];
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20)}`;
}

export function makePet(args: Inputs, source: Source): string {
  const length = count(args, "length", 1);
  const lists = [...Array.from({ length }, () => ADVERBS), ADJECTIVES, ANIMALS].slice(-length);
  const words = lists.map((list) => list[source.below(list.length)]);
  return [...(args.prefix ? [args.prefix] : []), ...words].join(String(args.separator));
}

/** The same `seed` and range give the same number in every stack. */
export function makeInteger({ min, max, seed }: Inputs, source: Source): string {
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || Number(min) > Number(max))
    throw new KdeployError("the arguments min and max must be whole numbers, and min must not be above max");
  const [least, most] = [BigInt(Number(min)), BigInt(Number(max))];
  // So many more bits than the range has that no number is measurably likelier.
  const drawn = BigInt(`0x${(seed ? sourceFor(String(seed), "") : source).bytes(24, "hex")}`);
  return String(least + (drawn % (most - least + 1n)));
}
