import fc from "fast-check";
import { expect, test } from "vitest";
import { paintFor } from "./terminal.js";
import { awkwardText } from "./test-fixtures.js";
import { widthOf, wrap } from "./wrap.js";

test("breaks between words, and lines the rest up behind the label", () => {
  const lines = ["warning: the namespace will be created soon", "    try:    Read its log, then fix the program."];
  expect(wrap(lines, 30)).toEqual([
    "warning: the namespace will be",
    "  created soon",
    "    try:    Read its log, then",
    "            fix the program.",
  ]);
});

test("a long word gives up the indent before it is broken", () => {
  expect(wrap(["    events: no docker.io/library/nginx here"], 25)).toEqual([
    "    events: no",
    "  docker.io/library/nginx",
    "            here",
  ]);
});

test("colour takes no room", () => {
  const paint = paintFor({ isTTY: true }, {});
  const line = `  ${paint.cyan("hint:")} one ${paint.red("two three")} four`;
  expect(wrap([line], 21).map(widthOf)).toEqual([21, 12]);
});

test("keeps commands, logs and source lines in one piece", () => {
  expect(wrap(["  hint: See `kdeploy stack history`.", "See why with: kubectl get pod web"], 32)).toEqual([
    "  hint: See",
    "        `kdeploy stack history`.",
    "See why with:",
    "  kubectl get pod web",
  ]);
  const quoted = ["    log:    │ one two three four", "            │ one two three four", "  12 │ one two three four"];
  expect(wrap(quoted, 20)).toEqual(quoted);
});

test("changes nothing but spaces", () => {
  const kept = fc.property(fc.array(awkwardText), fc.integer({ min: 1, max: 60 }), (parts, width) => {
    const line = parts.join(" ").replaceAll("\n", "");
    expect(wrap([line], width).join("").replaceAll(" ", "")).toBe(line.replaceAll(" ", ""));
  });
  fc.assert(kept, { seed: 3 });
});
