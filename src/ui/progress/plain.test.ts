import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Phase } from "../../engine/events.js";
import type { Action } from "../../plan/plan.js";
import { NO_PAINT } from "../terminal.js";
import { plan, step } from "../test-fixtures.js";
import { Board } from "./board.js";
import { PlainProgress } from "./plain.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function run(action: Action) {
  const lines: string[] = [];
  const web = step(action, "Deployment/web");
  const board = new Board(plan([web]), Date.now());
  const progress = new PlainProgress((text) => lines.push(text.trimEnd()), NO_PAINT);
  progress.start(board);
  const move = (phase: Phase, message = "", thenMs = 0) => {
    const row = board.update(web.key, phase, message, Date.now());
    if (row) progress.changed(row);
    vi.advanceTimersByTime(thenMs);
  };
  return { lines, move, progress };
}

test("prints a line for each change, and none for a repeat or a brief block", () => {
  const { lines, move } = run("create");
  move("blocked", "waits for ConfigMap/a", 100);
  move("applying");
  move("waiting", "0/2 pods ready", 1000);
  move("waiting", "0/2 pods ready", 1000);
  move("done");
  expect(lines).toEqual(["… Deployment/web 0/2 pods ready", "✓ Deployment/web created (2.0s)"]);
});

test("prints nothing for an unchanged object that is ready at once", () => {
  const { lines, move } = run("same");
  move("waiting", "checking", 100);
  move("done", "2/2 pods ready", 60_000);
  expect(lines).toEqual([]);
});

test("tells of an unchanged object that keeps the run waiting, and gives signs of life", () => {
  const { lines, move, progress } = run("same");
  move("waiting", "1/2 pods ready", 65_000);
  move("done");
  progress.stop();
  expect(lines).toEqual([
    "… Deployment/web 1/2 pods ready (2.0s)",
    "Still waiting after 32s, 0/1 done: Deployment/web (1/2 pods ready)",
    "Still waiting after 1m02s, 0/1 done: Deployment/web (1/2 pods ready)",
    "✓ Deployment/web ready (1m05s)",
  ]);
  expect(vi.getTimerCount()).toBe(0);
});
