import fc from "fast-check";
import { expect, test } from "vitest";
import { lastRevisionsOf, madeUntil } from "./revisions.js";

/** `reaches`: the clusters in which the run makes a revision. `alone`: it was run with --context. */
const runs = fc.array(
  fc.record({ reaches: fc.subarray(["first", "other"], { minLength: 1 }), alone: fc.boolean(), clock: fc.nat(1000) }),
  { minLength: 1, maxLength: 12 },
);

function historiesOf(played) {
  const clusters = { first: { lineage: "first", history: [] }, other: { lineage: "other", history: [] } };
  for (const [order, { reaches, alone, clock }] of played.entries()) {
    const seen = alone ? undefined : lastRevisionsOf(Object.values(clusters));
    for (const { history } of reaches.slice(0, alone ? 1 : 2).map((name) => clusters[name]))
      history.push({ revision: history.length + 1, order, seen, time: new Date(clock * 1000).toISOString() });
  }
  return clusters;
}

function expectTrueOrder({ first, other }) {
  for (const { revision } of first.history) {
    const until = first.history[revision]?.order ?? Infinity;
    expect(madeUntil(first, revision, other)).toEqual(other.history.filter(({ order }) => order < until));
  }
}

test("whatever the clocks say, revisions are paired as they were made, unless both clusters were deployed alone", () => {
  const property = fc.property(runs, fc.constantFrom("first", "other"), (played, mayBeAlone) =>
    expectTrueOrder(historiesOf(played.map((run) => ({ ...run, alone: run.alone && run.reaches[0] === mayBeAlone })))),
  );
  fc.assert(property, { seed: 26, numRuns: 500 });
});

test("where both were deployed alone, true clocks pair them", () => {
  const property = fc.property(runs, (played) =>
    expectTrueOrder(historiesOf(played.map((run, clock) => ({ ...run, clock })))),
  );
  fc.assert(property, { seed: 26, numRuns: 500 });
});
