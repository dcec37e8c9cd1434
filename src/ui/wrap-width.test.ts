import stringWidth from "string-width";
import { expect, test } from "vitest";
import { columns } from "./table.js";
import { widthOf, wrap } from "./wrap.js";

test("the shortcut for narrow text agrees with the library", () => {
  const characters = Array.from({ length: 0x3100 - 0xa0 }, (_, index) => String.fromCharCode(0xa0 + index));
  expect(characters.filter((character) => widthOf(character) !== stringWidth(character))).toEqual([]);
});

test("columns line up under wide and combining characters", () => {
  const rows = ["日本語", "e\u0301", "👩‍💻"].map((name) => [name, "x"]);
  expect(columns(rows)).toEqual(["日本語   x", "e\u0301        x", "👩‍💻       x"]);
});

test("wide text wraps at the terminal's width", () => {
  expect(wrap(["日本語 日本語 日本語"], 14)).toEqual(["日本語 日本語", "  日本語"]);
});
