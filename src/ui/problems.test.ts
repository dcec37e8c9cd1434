import { expect, test } from "vitest";
import { problemLines } from "./problems.js";
import { formatResult } from "./result.js";
import { NO_PAINT } from "./terminal.js";
import { failure, result } from "./test-fixtures.js";

test("points at the column, and says what to do", () => {
  const source = { file: "a.yaml", line: 12, column: 3, excerpt: "  replcas: 2" };
  const problem = { message: "unknown field", object: "Deployment/web", source, hint: "Write replicas." };
  expect(problemLines([problem], "error", NO_PAINT)).toEqual([
    "error: a.yaml:12:3 Deployment/web: unknown field",
    "  12 │   replcas: 2",
    "     │   ^",
    "  hint: Write replicas.",
  ]);
});

test("keeps the caret under its character in a very long line", () => {
  const source = { file: "a.json", line: 1, column: 501, excerpt: `${"a".repeat(500)}X${"a".repeat(500)}` };
  const [, excerpt = "", caret = ""] = problemLines([{ message: "bad", source }], "error", NO_PAINT);
  expect(excerpt[caret.indexOf("^")]).toBe("X");
  expect(excerpt.length).toBeLessThan(120);
});

test("folds problems that share a message", () => {
  const problems = Array.from({ length: 100 }, (_, index) => ({ message: "forbidden", object: `Secret/s${index}` }));
  const lines = problemLines(problems, "warning", NO_PAINT);
  expect([lines[0], lines[1], lines.at(-1)]).toEqual(["warning: forbidden", "  Secret/s0", "  and 90 more"]);
});

const cause = {
  reason: "CrashLoopBackOff",
  message: "the container keeps exiting",
  pod: "web-1",
  podCount: 3,
  container: "app",
  exitCode: 1,
  events: ["BackOff: restarting"],
  log: ["starting", "\x1b[31mno database\x1b[0m"],
  hint: "Read the log.",
};

test("tells a failure's place, pod, events, log and what to try", () => {
  const failures = [failure("Deployment/web", { source: { file: "web.yaml", line: 1 }, causes: [cause] })];
  const failed = result({ status: "failed", failures, counts: { create: 1, failed: 1 }, revision: 2 });
  expect(formatResult(failed, "up", NO_PAINT, "shop")).toMatchInlineSnapshot(`
    "✗ Deployment/web failed  web.yaml:1
      a pod keeps crashing
      CrashLoopBackOff: the container keeps exiting
        pod:    web-1 (and 2 more like it), container app, exit code 1
        events: BackOff: restarting
        log:    │ starting
                │ no database
        try:    Read the log.

    Failed after 4.2s: 1 created, 1 failed (revision 2)
    "
  `);
});

test("tells many failures of one cause once", () => {
  const failures = Array.from({ length: 200 }, (_, index) => failure(`Deployment/d${index}`, { causes: [cause] }));
  const text = formatResult(result({ status: "failed", failures }), "up", NO_PAINT, "shop");
  expect(text.match(/no database/g)).toHaveLength(1);
  expect(text).toContain("The same for 199 others: Deployment/d1, ");
});

test("a message about many objects keeps its subject", () => {
  const problems = ["Secret/a", "Secret/b"].map((object) => ({ object, message: "belongs to stack shop" }));
  expect(problemLines(problems, "error", NO_PAINT)[0]).toBe("error: each of these belongs to stack shop");
});
