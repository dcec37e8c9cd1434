import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Board } from "../progress/board.js";
import { NO_PAINT, paintFor } from "../terminal.js";
import { ACTED_ON, awkwardText, plan, step } from "../test-fixtures.js";
import { renderFrame } from "./frame.js";

const steps = (length: number) => Array.from({ length }, (_, index) => step("create", `Deployment/app-${index}`));
const keyOf = (index: number) => `/Deployment/shop/app-${index}`;

test("shows a failure first among a thousand objects, and accounts for the rest", () => {
  const board = new Board(plan(steps(1000)), 0);
  for (let index = 0; index < 500; index++) board.update(keyOf(index), "waiting", "0/1 pods ready", 1000);
  for (let index = 0; index < 300; index++) board.update(keyOf(index), "done", "", 2000);
  board.update(keyOf(499), "failed", "no such image", 3000);
  expect(renderFrame({ board, now: 12_000, columns: 80, rows: 12, paint: NO_PAINT }).join("\n")).toMatchInlineSnapshot(`
    "━━━━━━────────────── 301/1000  12s  1 failed
    ✗ create  Deployment/app-499    2s  failed: no such image
    ⠋ create  Deployment/app-300   11s  0/1 pods ready
    ⠋ create  Deployment/app-301   11s  0/1 pods ready
    ⠋ create  Deployment/app-302   11s  0/1 pods ready
      196 more in progress, 500 to start, 300 done"
  `);
});

test("fits any terminal, whatever the steps say", () => {
  const phase = fc.constantFrom("blocked", "applying", "waiting", "deleting", "done", "failed", "skipped");
  const events = fc.array(fc.tuple(fc.nat(39), phase, awkwardText), { maxLength: 60, size: "max" });
  const size = fc.record({ columns: fc.integer({ min: 5, max: 200 }), rows: fc.integer({ min: 3, max: 60 }) });
  const fits = fc.property(fc.integer({ min: 1, max: 40 }), events, size, (objects, moves, { columns, rows }) => {
    const board = new Board(plan(steps(objects)), 0);
    for (const [index, to, message] of moves) board.update(keyOf(index), to, message.repeat(5), 0);
    const scene = { board, now: 5000, columns, rows };
    const lines = renderFrame({ ...scene, paint: paintFor({ isTTY: true }, {}) }).map(stripVTControlCharacters);
    expect(lines.length + 1).toBeLessThan(rows);
    for (const line of lines) expect(line.replace(/[日本😀]/gu, "xx").length).toBeLessThan(columns);
    expect(renderFrame({ ...scene, paint: NO_PAINT }).join("\n")).not.toMatch(ACTED_ON);
    expect(board.finished).toBe(board.rows().filter(({ phase }) => /done|failed|skipped/.test(phase)).length);
  });
  fc.assert(fits, { seed: 8, numRuns: 60 });
});

test("Services that wait for their workloads do not crowd those out", () => {
  const all = [...Array.from({ length: 20 }, (_, index) => step("create", `Service/app-${index}`)), ...steps(2)];
  const board = new Board(plan(all), 0);
  for (const { key } of all) board.update(key, "waiting", "", 0);
  const frame = renderFrame({ board, now: 0, columns: 80, rows: 12, paint: NO_PAINT }).join("\n");
  expect(frame.match(/\w+\/app-\d+/g)).toEqual([
    "Deployment/app-0",
    "Deployment/app-1",
    "Service/app-0",
    "Service/app-1",
  ]);
});
