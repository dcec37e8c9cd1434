import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Scheduler } from "./scheduler.js";
import { StepEnded } from "./step-ended.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const keyOf = (name) => `/Thing//${name}`;
const nameOf = (key) => key.split("/").at(-1);
const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Plays a script of `{ needs, same, applyMs, readyMs, fails }` by name, and gives when each thing happened. */
async function play(script, abortAt?) {
  const began = Date.now();
  const now = () => Date.now() - began;
  const stopping = new AbortController();
  const seen = Object.fromEntries(Object.keys(script).map((name) => [name, { outcomes: [], blockedOn: [] }]));
  const steps = {
    keys: Object.keys(script).map(keyOf),
    edgesOf: (key) => new Map(Object.entries(script[nameOf(key)].needs ?? {}).map(([to, kind]) => [keyOf(to), kind])),
    writes: (key) => !script[nameOf(key)].same,
    async awaitOutside(key) {
      if (script[nameOf(key)].fails === "outside")
        throw new StepEnded({ state: "timed-out", message: "outside", causes: [] });
    },
    async apply(key) {
      const { same, applyMs, fails } = script[nameOf(key)];
      if (!same) {
        Object.assign(seen[nameOf(key)], { started: now(), startedAfterAbort: stopping.signal.aborted });
        await pause(applyMs);
        if (fails === "bug") throw new TypeError("bug");
        if (fails === "apply") throw new StepEnded({ state: "failed", message: "refused", causes: [] });
      }
      seen[nameOf(key)].exists = now();
      return { key };
    },
    async awaitReady(key, object) {
      const { readyMs, fails } = script[nameOf(key)];
      await pause(readyMs);
      if (fails === "ready") return { state: "failed", message: "crashed", causes: [] };
      seen[nameOf(key)].ready = now();
      return { state: "ready", object };
    },
    blocked: (key, on) => seen[nameOf(key)].blockedOn.push(nameOf(on)),
    async outcomeOf(_, error) {
      if (error instanceof StepEnded) return error.outcome;
      throw error;
    },
    finished: (key, outcome) => seen[nameOf(key)].outcomes.push(outcome),
  };
  if (abortAt !== undefined) setTimeout(() => stopping.abort(), abortAt);
  const ended = new Scheduler(steps, stopping.signal).run().then(
    () => ({ seen, endedAt: now() }),
    (error) => ({ seen, endedAt: now(), error }),
  );
  await vi.runAllTimersAsync();
  return ended;
}

test("a step starts when its own edges allow, and no later", async () => {
  const { seen } = await play({
    db: { applyMs: 10, readyMs: 500 },
    config: { applyMs: 20, readyMs: 900 },
    web: { needs: { db: "ready", config: "exists" } },
    worker: { needs: { config: "exists" } },
  });
  expect([seen.worker.started, seen.web.started]).toEqual([20, 510]);
  expect(seen.web.blockedOn).toEqual(["db"]);
});

test("order holds through an unchanged object", async () => {
  const chain = (migration) => ({
    migration,
    api: { same: true, needs: { migration: "ready" } },
    web: { needs: { api: "ready" } },
  });
  expect((await play(chain({ applyMs: 5, readyMs: 300 }))).seen.web.started).toBe(305);

  const { seen } = await play(chain({ readyMs: 300, fails: "ready" }));
  expect(seen.web.started).toBeUndefined();
  expect(seen.web.outcomes).toEqual([{ state: "abandoned", message: "needs Thing/migration" }]);
  expect(seen.api.outcomes).toMatchObject([{ state: "ready" }]);
});

test("an `exists` edge that is passed on stays one", async () => {
  const { seen } = await play({
    claim: { applyMs: 40, readyMs: 900 },
    api: { same: true, needs: { claim: "exists" } },
    web: { needs: { api: "ready" } },
  });
  expect(seen.web.started).toBe(40);
});

test("a bug in one step is thrown once the other writes have ended", async () => {
  const { error, endedAt } = await play({
    a: { fails: "bug" },
    b: { applyMs: 700, readyMs: 100 },
    c: { needs: { a: "exists" } },
  });
  expect([error.message, endedAt]).toEqual(["bug", 800]);
});

const scripts = fc
  .array(
    fc.record({
      same: fc.boolean(),
      applyMs: fc.integer({ min: 1, max: 50 }),
      readyMs: fc.integer({ min: 1, max: 200 }),
      fails: fc.constantFrom(...Array(9).fill(undefined), "apply", "ready", "outside"),
      edges: fc.array(fc.tuple(fc.nat(), fc.constantFrom("exists", "ready")), { maxLength: 3 }),
    }),
    { minLength: 1, maxLength: 14 },
  )
  // Edges go to earlier names only, so there is no cycle. Reversed, so that the order of keys is no help.
  .map((steps) =>
    Object.fromEntries(
      steps
        .map(({ edges, ...step }, index) => [
          `n${index}`,
          { ...step, needs: Object.fromEntries(index > 0 ? edges.map(([to, kind]) => [`n${to % index}`, kind]) : []) },
        ])
        .reverse(),
    ),
  );

test("on any graph, with failures and a cancellation, each write starts exactly when its needs are met", async () => {
  const property = fc.asyncProperty(scripts, fc.option(fc.nat(400), { nil: undefined }), async (script, abortAt) => {
    const { seen, error } = await play(script, abortAt);
    /** When all that a step waits for is there; NaN if that never happens. */
    const metAt = (name) =>
      Math.max(
        script[name].fails === "outside" ? Number.NaN : 0,
        ...Object.entries(script[name].needs).flatMap(([to, kind]) => [
          seen[to][kind] ?? Number.NaN,
          script[to].same ? metAt(to) : 0,
        ]),
      );
    expect(error).toBeUndefined();
    for (const [name, { started, startedAfterAbort, outcomes, ready }] of Object.entries(seen)) {
      expect(outcomes).toHaveLength(1);
      expect(outcomes[0].state === "ready").toBe(ready !== undefined);
      if (script[name].same) continue;
      if (started !== undefined) expect([started, startedAfterAbort]).toEqual([metAt(name), false]);
      else expect(Number.isNaN(metAt(name)) || metAt(name) >= abortAt).toBe(true);
    }
  });
  await fc.assert(property, { seed: 12, numRuns: 500 });
});
