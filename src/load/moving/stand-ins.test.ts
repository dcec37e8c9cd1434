import fc from "fast-check";
import { expect, test } from "vitest";
import { textArguments } from "../../sdk/random/generate.js";
import { KINDS } from "../../sdk/random/kinds.js";
import { sourceFor } from "../../sdk/random/source.js";
import { isNamedAfter } from "./names.js";
import { type StandIn, StandIns } from "./stand-ins.js";

const standIn = (kind: StandIn["kind"], args: StandIn["args"], result: string) => ({ key: result, kind, args, result });
const ALL = new StandIns([
  standIn(KINDS.RandomPassword, textArguments({ length: 8 }), "Xk29fqLm"),
  standIn(KINDS.RandomString, textArguments({ length: 4, special: false }), "Zq7w"),
  standIn(KINDS.RandomId, { byteLength: 4 }, "p-9hUg"),
  standIn(KINDS.RandomPet, { length: 2, separator: "-" }, "brave-otter"),
  standIn(KINDS.RandomInteger, { min: 1, max: 500 }, "42"),
]);

test.each([
  ["whole", "Xk29fqLm", "a:b@c#d1", ["a:b@c#d1"]],
  ["two in a URL", "pg://Zq7w:Xk29fqLm@db", "pg://user:a%3Ab%40c%23d1@db", ["user", "a:b@c#d1"]],
  ["side by side", "Zq7wXk29fqLm", "usera:b@c#d1", ["user", "a:b@c#d1"]],
  ["in base64", btoa("Xk29fqLm"), btoa("a:b@c#d1"), ["a:b@c#d1"]],
  ["beside a hash of it", '{"password":"Xk29fqLm","auth":"1"}', '{"password":"abcdefgh","auth":"2"}', ["abcdefgh"]],
  ["an id in hex", "logs-a7ef6152", "logs-00000001", ["AAAAAQ"]],
  ["an id in decimal", "2817483090", "1", ["AAAAAQ"]],
  ["a pet", "brave-otter-db", "casual-mastodon-db", ["casual-mastodon"]],
  ["a number", "42 3 * * *", "7 3 * * *", ["7"]],
  ["part of another number", "8420", "870", []],
  ["another length", "Xk29fqLm", "too-long-by-far", []],
  ["other characters", "Zq7w", "a-b!", []],
  ["outside the range", "42", "501", []],
])("%s", (_, text, live, results) => expect(ALL.read(text, live).map(({ result }) => result)).toEqual(results));

test("any password is read from any text around it", () => {
  const args = textArguments({ length: 12, overrideSpecial: '"\\/]^-%é' });
  const draw = (seed: string, label: string) => KINDS.RandomPassword.make(args, sourceFor(seed, label));
  const property = fc.property(fc.string(), fc.string(), fc.string(), (seed, before, after) => {
    const [made, live] = [draw(seed, "made"), draw(seed, "live")];
    const standIns = new StandIns([standIn(KINDS.RandomPassword, args, made)]);
    expect(standIns.read(before + made + after, before + live + after).map(({ result }) => result)).toEqual([live]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ["data-7f3a91c2", true],
  ["data-x9zq0k2m", true],
  ["data", true],
  ["data-old-7f3a91c2", false],
  ["data-old-7f3a", false],
  ["database-7f3a91c2", false],
])("%s is named after data: %s", (name, is) => expect(isNamedAfter(name, "data")).toBe(is));
