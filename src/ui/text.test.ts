import fc from "fast-check";
import { expect, test } from "vitest";
import { formatJson } from "./json.js";
import { canAnimate, paintFor } from "./terminal.js";
import { ACTED_ON, awkwardText } from "./test-fixtures.js";
import { clean, duration, oneLine, visible } from "./text.js";

test.each([
  ["\x1b[31mred\x1b[0m", "red"],
  ["a\x1b]8;;http://example.com\x1b\\link\x1b]8;;\x07b", "alinkb"],
  ["\x1bcreset\r\n", "reset\n"],
  ["left\u202eright", "leftright"],
  ["  ::set-output name=a::b", "  : :set-output name=a::b"],
  [":\x1b[m:error::joined by stripping", ": :error::joined by stripping"],
  ["at ##[error]x", "at ## [error]x"],
  ["::1 and ::ffff:10.0.0.1\tstd::string 日本", "::1 and ::ffff:10.0.0.1\tstd::string 日本"],
])("cleans %j", (text, expected) => {
  expect(clean(text)).toBe(expected);
});

test("leaves nothing that a terminal or a runner acts on", () => {
  const safe = fc.property(awkwardText, (text) => {
    for (const show of [clean, oneLine, visible, formatJson]) expect(show(text)).not.toMatch(ACTED_ON);
    expect(JSON.parse(formatJson(text))).toBe(text);
  });
  fc.assert(safe, { seed: 1, numRuns: 2000 });
});

test("keeps a large integer exact in JSON", () => {
  expect(formatJson({ n: 9223372036854775807n })).toBe('{"n":9223372036854775807}\n');
});

test("rounds durations without showing sixty seconds", () => {
  expect([0.04, 9.96, 59.6, 61, 3725].map(duration)).toEqual(["0.0s", "10s", "1m00s", "1m01s", "1h02m"]);
});

test.each([
  [true, {}, true, true],
  [false, {}, false, false],
  [true, { NO_COLOR: "1" }, false, true],
  [true, { NO_COLOR: "" }, true, true],
  [false, { FORCE_COLOR: "1" }, true, false],
  [true, { FORCE_COLOR: "0" }, false, true],
  [true, { TERM: "dumb" }, false, false],
  [true, { CI: "true" }, true, false],
  [true, { CI: "false" }, true, true],
])("terminal %s with %j: colour %s, animation %s", (isTTY, env, colour, animation) => {
  expect(paintFor({ isTTY }, env).red("x") !== "x").toBe(colour);
  expect(canAnimate({ isTTY }, env)).toBe(animation);
});
