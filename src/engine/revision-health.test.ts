import { expect, test } from "vitest";
import { Secrets } from "../resource/secrets.js";
import { recordOf } from "./revision-health.js";

test("the history keeps the first failures and the end of each log, within a bound, and no piece of a secret", () => {
  const secrets = new Secrets();
  secrets.add("correct-horse-7");
  const log = Array.from({ length: 15 }, (_, index) => `${index} ${"x".repeat(490)}`);
  const cause = { reason: "Error", message: `${"y".repeat(990)}correct-horse-7${"y".repeat(9000)}`, hint: "", log };
  const name = { key: "k", apiVersion: "v1", kind: "Pod", namespace: "shop", name: "web" };
  const all = Array(200).fill({ ...name, message: "failed", timedOut: false, causes: Array(5).fill(cause) });
  const { failures = [], omittedFailures = 0 } = recordOf(all, secrets);
  expect(failures.length + omittedFailures).toBe(200);
  expect(failures[0]?.causes[0]?.log?.at(-1)).toBe(log.at(-1));
  expect(JSON.stringify(failures).length).toBeLessThan(21_000);
  expect(JSON.stringify(failures)).not.toContain("correct");
});
