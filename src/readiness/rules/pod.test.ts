import { expect, test } from "vitest";
import { judge } from "../judge.js";
import { viewPod } from "../pod-history.js";
import { facts, pod, stuck, T0 } from "../test-fixtures.js";

/** As before Kubernetes 1.33, where a pod has no generation. It was created at T0. */
function withoutGeneration(status) {
  const { metadata, ...rest } = pod(status, { phase: "Pending" });
  return { ...rest, metadata: { ...metadata, generation: undefined } };
}

const badName = withoutGeneration(stuck("InvalidImageName"));
const unscheduled = { ...badName, status: { phase: "Pending" } };

/** `answer` is the answer to the write, and `later` is what the watch shows a second on. */
function causes(since, answer, later, waitedMs = 1000) {
  const view = viewPod(later, viewPod(answer, undefined, since), since + 1000);
  const { issues } = judge(view, facts({ since, changedAt: since, now: since + waitedMs, pods: () => [view] }));
  return issues.map(({ cause }) => cause.reason);
}

test.each([300, 60_000])("a status from before the write does not fail a Pod that is %i ms old", (ageMs) => {
  expect(causes(T0 + ageMs, badName, badName)).toEqual([]);
});

test("that status counts once the kubelet has had time to replace it", () => {
  expect(causes(T0 + 300, badName, badName, 15_000)).toEqual(["InvalidImageName"]);
});

test.each([300, 5000])("the first status of a new Pod counts at once, though its creation took %i ms", (tookMs) => {
  expect(causes(T0 + tookMs, unscheduled, badName)).toEqual(["InvalidImageName"]);
});
