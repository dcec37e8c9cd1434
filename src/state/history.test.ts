import { expect, test } from "vitest";
import { lastGoodBeforeCurrent, neverSeenReady, nextRevisionNumber, withRevision } from "./history.js";

const historyOf = (...results) =>
  results.reduce((history, result) => withRevision(history, { revision: nextRevisionNumber(history), result }), []);

test("the last good revision outlives any number of failures", () => {
  const history = historyOf("succeeded", "succeeded", ...Array(15).fill("failed"));
  expect(history.map(({ revision }) => revision)).toEqual([2, 9, 10, 11, 12, 13, 14, 15, 16, 17]);
  expect(lastGoodBeforeCurrent(history).revision).toBe(2);
});

test("the current revision is never the one to roll back to", () => {
  expect(lastGoodBeforeCurrent(historyOf("succeeded"))).toBeUndefined();
  expect(lastGoodBeforeCurrent(historyOf("succeeded", "unfinished", "succeeded")).revision).toBe(1);
});

test("a rollback's target stays in the history, with the revision after it, however often the rollback is stopped", () => {
  let history = Array.from({ length: 10 }, (_, index) => ({ revision: index + 1, command: "up", result: "succeeded" }));
  for (let revision = 11; revision < 30; revision++)
    history = withRevision(history, { revision, command: "rollback to 1", result: "unfinished" });
  expect([history.length, ...history.slice(0, 3).map(({ revision }) => revision)]).toEqual([10, 1, 2, 10]);
});

const [seen, failed] = [{ result: "succeeded" }, { result: "failed" }];
const skipped = { ...seen, health: "unverified", unawaited: true };
const targeted = { ...seen, health: "unverified", targeted: true };

test.for([
  [[skipped, seen, targeted], undefined],
  [[seen, skipped], 1],
  [[seen, skipped, targeted], 1],
  [[seen, failed, targeted], 1],
  [[seen, { ...targeted, unawaited: true }], 1],
])("a run with --target has seen only its own changes ready (%#)", ([runs, unseen]) => {
  expect(neverSeenReady(runs.map((run, revision) => ({ ...run, revision })))?.revision).toBe(unseen);
});
