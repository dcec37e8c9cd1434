import fc from "fast-check";
import { expect, test } from "vitest";
import { OPERATOR_MS, RERUN_MS } from "../../readiness/certainty.js";
import type { Issue } from "../../readiness/verdict.js";
import { NEXT_TRY_MS, RunActivity } from "./run-activity.js";

const START = 1_000_000;
const cause = { reason: "CrashLoopBackOff", message: "keeps exiting", hint: "Read the log." };
const tried = (after?: number, more?: Partial<Issue>): Issue[] => [
  { cause, severity: "suspect", triedAt: after === undefined ? undefined : START + after, ...more },
];

function isFatal(activity: RunActivity, who: string, issues: Issue[], after: number, dependents?: string[]) {
  activity.waiting(who, issues, START + after);
  return activity.fatal(issues, START + after, dependents).length > 0;
}

test("a crash loop waits for a database, and then for its own next try", () => {
  const activity = new RunActivity(START);
  activity.waiting("db", [], START);
  expect(isFatal(activity, "app", tried(1000), 2000)).toBe(false);
  activity.changed(START + 5000, false);
  activity.ended("db");
  expect(isFatal(activity, "app", tried(1000), 6000)).toBe(false);
  expect(isFatal(activity, "app", tried(11_000), 11_100)).toBe(true);
});

test("two crash loops do not keep each other alive, but each gets its try", () => {
  const activity = new RunActivity(START);
  activity.waiting("b", tried(), START);
  expect(isFatal(activity, "a", tried(1000), 1100)).toBe(false);
  expect(isFatal(activity, "b", tried(1500), 1600)).toBe(true);
  expect(isFatal(activity, "a", tried(1000), 1700)).toBe(true);
});

test("a suspect that never tries again does not hold the others for ever", () => {
  const activity = new RunActivity(START);
  activity.waiting("b", tried(), START);
  expect(isFatal(activity, "a", tried(1000), NEXT_TRY_MS - 1)).toBe(false);
  expect(isFatal(activity, "a", tried(1000), NEXT_TRY_MS)).toBe(true);
});

test("an operator gets its time for a Secret, and none for a crash", () => {
  const activity = new RunActivity(START);
  activity.changed(START, true);
  expect(isFatal(activity, "app", tried(1000), 1000)).toBe(true);
  expect(isFatal(activity, "app", tried(20_000, { creatable: true }), 20_000)).toBe(false);
  expect(isFatal(activity, "app", tried(OPERATOR_MS, { creatable: true }), OPERATOR_MS)).toBe(true);
});

test("a rerun gives an earlier failure a moment for another try", () => {
  const activity = new RunActivity(START);
  expect(isFatal(activity, "app", tried(-60_000), 100)).toBe(false);
  expect(isFatal(activity, "app", tried(-60_000), RERUN_MS)).toBe(true);
});

test("the workloads that wait for a claim cannot fix it", () => {
  const activity = new RunActivity(START);
  activity.waiting("app", [], START);
  expect(isFatal(activity, "claim", tried(1000), 1000)).toBe(false);
  expect(isFatal(activity, "claim", tried(1000), 1000, ["app"])).toBe(true);
});

test("in any run, a suspect is fatal exactly when nothing moves and it has tried since the last change", () => {
  const step = fc.tuple(fc.constantFrom("begin", "finish", "wait", "ready", "fail", "try"), fc.constantFrom("a", "b"));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      const activity = new RunActivity(START);
      const moving = new Set<string>();
      let [writes, changed, lastTry] = [0, 0, 0];
      steps.forEach(([action, who], index) => {
        const after = index + 1;
        if (action === "try") lastTry = after;
        else if (action === "begin") {
          writes++;
          activity.beginWrite();
        } else if (action === "finish" && writes > 0) {
          [writes, changed] = [writes - 1, after];
          activity.endWrite(START + after);
        } else if (action === "wait") {
          moving.add(who);
          activity.waiting(who, [], START + after);
        } else if (action !== "finish" && moving.delete(who)) {
          if (action === "ready") changed = after;
          activity.changed(START + changed, false);
          activity.ended(who);
        }
        expect(isFatal(activity, "app", tried(lastTry), after)).toBe(writes + moving.size === 0 && lastTry >= changed);
      });
    }),
    { seed: 4, numRuns: 500 },
  );
});
