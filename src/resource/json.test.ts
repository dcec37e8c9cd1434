import fc from "fast-check";
import { expect, test } from "vitest";
import { canonicalJson, parseJson, stringifyJson } from "./json.js";
import { at, withValue } from "./path.js";

test("64-bit integers survive a round trip, and digits inside strings are left alone", () => {
  const big = fc.bigInt({ min: 2n ** 53n, max: 2n ** 63n - 1n });
  const property = fc.property(
    big,
    fc.string(),
    fc.double({ noNaN: true, min: 1e-9, max: 1e9 }),
    (n, text, fraction) => {
      const value = { n, negative: [-n], text: `${text}:${n},`, fraction };
      expect(parseJson(stringifyJson(value))).toEqual(value);
    },
  );
  fc.assert(property, { seed: 1 });
});

test("the order of keys does not change the canonical text", () => {
  expect(canonicalJson({ b: [{ d: 1, c: undefined }], a: null })).toBe('{"a":null,"b":[{"d":1}]}');
});

test("__proto__ is a key like any other", () => {
  const object = withValue({}, ["__proto__", "polluted"], true);
  expect([JSON.stringify(object), {}.polluted, at({}, "constructor")]).toEqual([
    '{"__proto__":{"polluted":true}}',
    undefined,
    undefined,
  ]);
});

test("beside a large integer, every string and key is plain data", () => {
  const text = '{"n":9007199254740993,"text":"kdeploy-bigint-5d1c9e37:1","__proto__":{"a":1}}';
  expect(parseJson(text).text).toBe("kdeploy-bigint-5d1c9e37:1");
  expect(stringifyJson(parseJson(text))).toBe(text);
});
