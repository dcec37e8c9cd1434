// Each class of random value: how it is made, how `import` gives it, and how it looks in a manifest.
import { KdeployError } from "../../resource/errors.js";
import { type Rules, supported } from "../arguments.js";
import type { Inputs } from "../types.js";
import { alphabetOf, makeId, makeInteger, makePet, makeText, makeUuid, textArguments } from "./generate.js";
import type { Source } from "./source.js";

/** One way in which a program writes a value into a manifest. */
export interface Form {
  write(result: string): string;
  read(text: string): string;
  /** A regular expression, with no capturing group, for what `write` gives. */
  pattern(args: Inputs): string;
}

export interface RandomKind {
  type: string;
  rules: Rules;
  secret?: boolean;
  withDefaults?(args: Inputs): Inputs;
  make(args: Inputs, source: Source): string;
  /** The value in an `import` option. Throws if the id is malformed or disagrees with the arguments. */
  fromId(id: string, args: Inputs): string;
  /** Whether these arguments can have made the value. */
  fits(result: string, args: Inputs): boolean;
  forms(args: Inputs): Form[];
  /** The texts that give the value away, if they are not just the value. */
  shown?(result: string): string[];
}

export const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

const rules = (names: string): Rules =>
  Object.fromEntries(
    `${names} keepers`
      .trim()
      .split(" ")
      .map((name) => [name, supported]),
  );
const same = (text: string) => text;
const asItIs = (pattern: Form["pattern"]): Form => ({ write: same, read: same, pattern });
const recoded = (from: BufferEncoding, to: BufferEncoding, pattern: Form["pattern"]): Form => ({
  write: (result) => Buffer.from(result, from).toString(to),
  read: (text) => Buffer.from(text, to).toString(from),
  pattern,
});
const IN_BASE64 = recoded("utf8", "base64", () => "[A-Za-z\\d+/]+=*");
const isWhole = (text: string, pattern: string) => new RegExp(`^(?:${pattern})$`, "u").test(text);

/** The id is never quoted, since it may be a password. */
function checked(result: string, isValid: boolean, wanted: string): string {
  if (isValid) return result;
  throw new KdeployError({
    message: `the import option must be ${wanted}`,
    hint: "Make the import option and the arguments agree.",
  });
}

const textPattern = (args: Inputs) => `(?:${alphabetOf(args).map(escaped).join("|")}){${args.length}}`;
const TEXT: Omit<RandomKind, "type"> = {
  rules: rules("length upper lower numeric number special minUpper minLower minNumeric minSpecial overrideSpecial"),
  withDefaults: textArguments,
  make: makeText,
  fromId: (id, { length }) => checked(id, [...id].length === length, `${length} characters long`),
  fits: (result, args) => isWhole(result, textPattern(args)),
  forms: () => [
    asItIs(textPattern),
    IN_BASE64,
    recoded("utf8", "hex", () => "[\\da-f]+"),
    {
      write: encodeURIComponent,
      read: decodeURIComponent,
      pattern: ({ length }) => `(?:%[\\dA-F]{2}|[^%]){${length}}`,
    },
    {
      write: (result) => JSON.stringify(result).slice(1, -1),
      read: (text) => JSON.parse(`"${text}"`),
      pattern: ({ length }) => `(?:\\\\.|[^\\\\]){${length}}`,
    },
  ],
};

const bytesIn = ({ byteLength }: Inputs) => Number(byteLength);
const base64Digits = (args: Inputs) => Math.ceil((bytesIn(args) * 4) / 3);
/** A RandomId is kept as its `b64Url`. */
export const ID_FORMS = {
  b64Url: asItIs((args) => `[\\w-]{${base64Digits(args)}}`),
  b64Std: recoded("base64url", "base64", (args) => `[A-Za-z\\d+/]{${base64Digits(args)}}=*`),
  hex: recoded("base64url", "hex", (args) => `[\\da-f]{${bytesIn(args) * 2}}`),
};
export const decimalOf = (id: string) => BigInt(`0x${ID_FORMS.hex.write(id)}`).toString();
const inDecimal = (args: Inputs): Form => ({
  write: decimalOf,
  read: (text) =>
    ID_FORMS.hex.read(
      BigInt(text)
        .toString(16)
        .padStart(bytesIn(args) * 2, "0"),
    ),
  pattern: () => "\\d+",
});
const isId = (id: string, args: Inputs) => isWhole(id, ID_FORMS.b64Url.pattern(args));

const UUID = "[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}";
const isUuid = (text: string) => isWhole(text, UUID);

function petPattern({ length, prefix, separator }: Inputs): string {
  const between = escaped(String(separator));
  return `${prefix ? escaped(String(prefix)) + between : ""}[a-z]+(?:${between}[a-z]+){${Number(length) - 1}}`;
}
const isPet = (text: string, args: Inputs) => isWhole(text, petPattern(args));
const isInRange = (text: string, { min, max }: Inputs) =>
  /^-?\d+$/.test(text) && Number(text) >= Number(min) && Number(text) <= Number(max);

export const KINDS = {
  RandomString: { ...TEXT, type: "random:index/randomString:RandomString" },
  RandomPassword: { ...TEXT, type: "random:index/randomPassword:RandomPassword", secret: true },
  RandomId: {
    type: "random:index/randomId:RandomId",
    rules: rules("byteLength prefix"),
    make: makeId,
    fromId(id, args) {
      const [, prefix, result = ""] = /^(?:(.*),)?(.*)$/s.exec(id) ?? [];
      checked(
        id,
        prefix === undefined || prefix === (args.prefix ?? ""),
        "PREFIX,B64URL with the resource's own prefix",
      );
      return checked(result, isId(result, args), `the id of ${args.byteLength} bytes, in URL-safe base64`);
    },
    fits: isId,
    forms: (args) => [...Object.values(ID_FORMS), inDecimal(args)],
    shown: (id) => [...Object.values(ID_FORMS).map(({ write }) => write(id)), decimalOf(id)],
  },
  RandomUuid: {
    type: "random:index/randomUuid:RandomUuid",
    rules: rules(""),
    make: makeUuid,
    fromId: (id) => checked(id.toLowerCase(), isUuid(id.toLowerCase()), "a UUID"),
    fits: isUuid,
    forms: () => [asItIs(() => UUID), IN_BASE64],
  },
  RandomPet: {
    type: "random:index/randomPet:RandomPet",
    rules: rules("length prefix separator"),
    withDefaults: (args) => ({ length: 2, separator: "-", ...args }),
    make: makePet,
    fromId: (id, args) => checked(id, isPet(id, args), `a name of ${args.length} words, with the prefix and separator`),
    fits: isPet,
    forms: () => [asItIs(petPattern), IN_BASE64],
  },
  RandomInteger: {
    type: "random:index/randomInteger:RandomInteger",
    rules: rules("min max seed"),
    make: makeInteger,
    fromId(id, args) {
      const [result = "", ...rest] = id.split(",");
      const own = [args.min, args.max, args.seed];
      checked(
        id,
        rest.every((part, index) => part === String(own[index] ?? "")),
        "RESULT,MIN,MAX[,SEED] with the resource's own arguments",
      );
      return checked(result, isInRange(result, args), `a whole number from ${args.min} to ${args.max}`);
    },
    fits: isInRange,
    forms: () => [asItIs(({ min }) => (Number(min) < 0 ? "-?\\d+" : "\\d+"))],
  },
} satisfies Record<string, RandomKind>;
