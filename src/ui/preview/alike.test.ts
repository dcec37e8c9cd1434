import fc from "fast-check";
import { expect, test } from "vitest";
import type { Change, Step } from "../../plan/plan.js";
import { step } from "../test-fixtures.js";
import { type Alike, findAlike } from "./alike.js";

const shownFor = (one: Step, groups: Alike[] = []): Change[] =>
  groups
    .filter(({ steps }) => steps.includes(one))
    .flatMap(({ changes, parts }) => [...changes, ...shownFor(one, parts)]);

test("shows each change of each object exactly once, and no other", () => {
  const fields = fc.subarray([..."abcde"], { minLength: 1 });
  const shape = fc.tuple(fc.constantFrom("update" as const, "replace" as const), fields, fc.nat(1));
  const holds = fc.property(fc.array(shape, { maxLength: 40, size: "max" }), (shapes) => {
    const steps = shapes.map(([action, paths, restartsPods], index) =>
      step(action, `Pod/p${index}`, { changes: paths.map((path) => ({ path, after: 1 })), restartsPods }),
    );
    const groups = findAlike(steps, false);
    for (const one of steps)
      expect(shownFor(one, groups).sort((a, b) => a.path.localeCompare(b.path))).toEqual(one.changes);
    for (const group of groups) expect(new Set(group.steps.map(({ action }) => action)).size).toBe(1);
  });
  fc.assert(holds, { seed: 3 });
});

test("finds the common change of objects that each have one of their own", () => {
  const label = { path: "metadata.labels.version", after: "2" };
  const steps = [..."abcd"].map((name) =>
    step("update", `Pod/${name}`, { changes: [{ path: name, after: 1 }, label] }),
  );
  expect(findAlike(steps, false)).toMatchObject([{ steps, changes: [label] }]);
  expect(findAlike(steps.slice(1), false)).toHaveLength(3);
});
