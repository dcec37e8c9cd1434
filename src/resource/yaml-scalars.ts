// What an unquoted word means to kubectl: YAML 1.1's booleans, Go's number syntax, and no dates or base 60.

export type Scalar = string | number | bigint | boolean | null;

const spelt = (value: Scalar, words: string) => words.split(" ").map((word): [string, Scalar] => [word, value]);
const WORDS = new Map([
  ...spelt(true, "y Y yes Yes YES true True TRUE on On ON"),
  ...spelt(false, "n N no No NO false False FALSE off Off OFF"),
  ...spelt(null, " ~ null Null NULL"),
  ...spelt(Number.NaN, ".nan .NaN .NAN"),
  ...spelt(Number.POSITIVE_INFINITY, ".inf .Inf .INF +.inf +.Inf +.INF"),
  ...spelt(Number.NEGATIVE_INFINITY, "-.inf -.Inf -.INF"),
]);

const INTEGER = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+|[1-9]\d*|0)$/i;
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i;
const FRACTION = /^\.\d+(_\d+)*(e[-+]?\d+(_\d+)*)?$/i;
const INT64 = 2n ** 63n;

export function resolvePlain(text: string): Scalar {
  const word = text.length <= 5 ? WORDS.get(text) : undefined;
  if (word !== undefined) return word;
  const first = text.charAt(0);
  if (first > "9" || !"0123456789+-.".includes(first) || (first === "." && !FRACTION.test(text))) return text;
  const digits = text.replaceAll("_", "");
  const whole = integer(digits.replace(/^0b(?<sign>[-+])/, "$<sign>0b"));
  if (whole !== undefined) return whole;
  return FLOAT.test(digits) && Number.isFinite(Number(digits)) ? Number(digits) + 0 : text;
}

function integer(text: string): number | bigint | undefined {
  const [, sign, digits] = INTEGER.exec(text) ?? [];
  if (!digits) return undefined;
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1n : 1n);
  if (value >= -INT64 && value < INT64) return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  return !sign && value < 2n * INT64 ? Number(value) : undefined;
}

/** The JSON key that an unquoted key becomes; undefined for a null, which cannot be one. */
export function resolveKey(text: string): string | undefined {
  const value = resolvePlain(text);
  if (value === null) return undefined;
  if (
    typeof value !== "number" ||
    integer(text.replaceAll("_", "").replace(/^0b(?<sign>[-+])/, "$<sign>0b")) !== undefined
  )
    return String(value);
  return floatKey(Math.fround(value), text.startsWith("-"));
}

/** Go's shortest `%g` form of a 32-bit float. */
function floatKey(value: number, negative: boolean): string {
  if (Number.isNaN(value)) return ".nan";
  if (!Number.isFinite(value)) return negative ? "-.inf" : ".inf";
  if (value === 0) return negative ? "-0" : "0";
  let precision = 0;
  while (Math.fround(Number(value.toExponential(precision))) !== value) precision++;
  const shortest = value.toExponential(precision);
  const exponent = Number(shortest.split("e")[1]);
  return exponent < -4 || exponent >= 6 ? shortest.replace(/(?<=e.)\d$/, "0$&") : String(Number(shortest));
}
