// The executor, on the tasks that planning makes, with scripted operations.
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { configMap, proposalFor } from "../test-fixtures.js";
import { Executor } from "./executor.js";
import { StepResults } from "./step-results.js";

afterEach(() => void vi.useRealTimers());

const nameOf = (key) => key.split("/").at(-1);
const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

async function execute(tasks, perform, abortAt?) {
  vi.useFakeTimers();
  const began = Date.now();
  const now = () => Date.now() - began;
  const stopping = new AbortController();
  const events = [];
  const results = new StepResults({ emit: (event) => events.push(event) });
  if (abortAt !== undefined) setTimeout(() => stopping.abort(), abortAt);
  const executor = new Executor(tasks, (task) => perform(task, now, stopping.signal), results, stopping.signal);
  const ended = executor.run().then(
    () => ({ events, results, endedAt: now() }),
    (error) => ({ events, results, endedAt: now(), error }),
  );
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  return ended;
}

/** Plays a script of `{ needs, same, applyMs, readyMs, fails }` by name, and gives when each thing happened. */
async function play(script, abortAt?) {
  const names = Object.keys(script);
  const outside = (name) => annotate(name, script[name].fails === "outside");
  const annotate = (name, waits) =>
    configMap(
      name,
      {},
      waits ? { annotations: { "config.kubernetes.io/depends-on": "/namespaces/other/ConfigMap/outside" } } : {},
    );
  const resources = Object.fromEntries(
    names.map((name) => [name, { manifest: outside(name), source: { file: "test" } }]),
  );
  for (const name of names)
    resources[name].needs = Object.entries(script[name].needs ?? {}).map(([to, kind]) => ({ on: resources[to], kind }));
  const { tasks } = await proposalFor({
    input: Object.values(resources),
    deployed: names.filter((name) => script[name].same).map(outside),
    others: [configMap("outside", {}, { namespace: "other" })],
  });
  const seen = Object.fromEntries(names.map((name) => [name, script[name].same ? { exists: 0 } : {}]));
  const ending = await execute(
    tasks,
    async ({ operation, step }, now, signal) => {
      if (!step) return { state: "ready" };
      const [{ applyMs, readyMs, fails }, own] = [script[step.name], seen[step.name]];
      if (operation.until === "ready outside") return { state: "timed-out", message: "outside", causes: [] };
      if (operation.do === "apply") Object.assign(own, { started: now(), startedAfterAbort: signal.aborted });
      await pause(operation.do === "apply" ? applyMs : readyMs);
      if (fails === "bug") throw new TypeError("bug");
      if (fails === (operation.do === "apply" ? "apply" : "ready"))
        return { state: "failed", message: "refused", causes: [] };
      own[operation.do === "apply" ? "exists" : "ready"] = now();
      return { state: "ready" };
    },
    abortAt,
  );
  for (const name of names) {
    const own = ending.events.filter(({ type, key }) => type === "step" && nameOf(key) === name);
    seen[name].blockedOn = own
      .filter(({ phase }) => phase === "blocked")
      .map(({ message }) => message.split(" ").at(-1));
    seen[name].outcomes = own
      .filter(({ phase }) => phase !== "blocked")
      .map(({ phase, message }) => ({ phase, message }));
  }
  return { ...ending, seen };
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
  expect(seen.web.outcomes).toEqual([{ phase: "skipped", message: "needs ns/ConfigMap/migration" }]);
  expect(seen.api.outcomes).toMatchObject([{ phase: "done" }]);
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
      expect(outcomes[0].phase === "done").toBe(ready !== undefined);
      if (script[name].same) continue;
      if (started !== undefined) expect([started, startedAfterAbort]).toEqual([metAt(name), false]);
      else expect(Number.isNaN(metAt(name)) || metAt(name) >= abortAt).toBe(true);
    }
  });
  await fc.assert(property, { seed: 12, numRuns: 500 });
});

const write = { do: "patch" };
const failure = { state: "failed", message: "refused", causes: [] };
const about = { key: "/ConfigMap/ns/a", kind: "ConfigMap", name: "a" };

async function ranOf(tasks, { fails = [], abortAt = undefined } = {}) {
  const ran = [];
  const perform = async ({ id }) => {
    ran.push(id);
    await pause(10);
    return fails.includes(id) ? failure : { state: "ready" };
  };
  return {
    ran,
    ...(await execute(
      tasks.map((task) => ({ operation: write, about, ...task })),
      perform,
      abortAt,
    )),
  };
}

test.for([
  [[], ["hook", "on success", "unless failure", "always", "next stage"]],
  [["hook"], ["hook", "on failure", "always"]],
])("with the failures %j, these tasks run: %j", async ([fails, expected]) => {
  const tasks = [
    { id: "hook" },
    { id: "on success", needs: ["hook"] },
    { id: "on failure", onFailureOf: ["hook"] },
    { id: "unless failure", unlessFailureOf: ["hook", "on failure"] },
    { id: "always", after: ["on success", "on failure"] },
    { id: "next stage", after: ["always"], ifClean: true },
  ];
  expect((await ranOf(tasks, { fails })).ran).toEqual(expected);
});

test("after an interrupt only what outlasts it starts, and a run that leaves a task out is not clean", async () => {
  const tasks = [
    { id: "delete" },
    { id: "create", needs: ["delete"], outlastsInterrupt: true },
    { id: "clean up", needs: ["create"] },
  ];
  const { ran, results } = await ranOf(tasks, { abortAt: 5 });
  expect([ran, results.clean]).toEqual([["delete", "create"], false]);
});
