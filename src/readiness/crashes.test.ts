import { expect, test } from "vitest";
import { containersOf } from "./container.js";
import { crashIssue } from "./crashes.js";
import { crashing, facts, pod, stamp, T0 } from "./test-fixtures.js";

test.for([
  ["by the node's time, which is before it was seen", 18, 18],
  ["no later than it was seen, if the node's clock is ahead", 60, 20],
  ["not long before it was seen, if the node's clock is behind", -60, 15],
])("a third crash's try began %s", ([, byNode, expected]) => {
  const end = { terminated: { exitCode: 1, startedAt: stamp(byNode), finishedAt: stamp(byNode) } };
  const history = { containers: new Map([["app", { triedAt: T0 + 20_000 }]]) };
  const [container] = containersOf({ ...pod(crashing(2, end)), history });
  expect(crashIssue(container, facts()).triedAt).toBe(T0 + expected * 1000);
});
