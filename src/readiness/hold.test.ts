import { expect, test } from "vitest";
import { judge } from "./judge.js";
import { condition, facts, pod, stamp, T0, workload } from "./test-fixtures.js";

const at = (seconds: number) => T0 + seconds * 1000;

/** Its container started at 10 s, and it was called available at 12 s. */
function verdictAt(seconds: number, { container = {}, written = true } = {}) {
  const spec = { replicas: 1, template: { spec: { containers: [{ name: "app", ...container }] } } };
  const conditions = [condition("Available", "True", { lastTransitionTime: stamp(12) })];
  const status = { replicas: 1, updatedReplicas: 1, availableReplicas: 1, terminatingReplicas: 0, conditions };
  const pods = () => [pod({ ready: true, state: { running: { startedAt: stamp(10) } } })];
  const wait = written ? { changedAt: at(12.2) } : { since: at(seconds), changedAt: at(seconds) };
  return judge(
    workload("Deployment", spec, status),
    facts({ now: at(seconds), pods, templates: () => [spec.template], written, ...wait }),
  );
}

test("a container with no probe must stay up for a little, and one with a probe need not", () => {
  expect(verdictAt(12.2)).toMatchObject({ state: "waiting", message: expect.stringContaining("early crash") });
  expect(verdictAt(12.2, { container: { readinessProbe: { tcpSocket: { port: 80 } } } }).state).toBe("ready");
  expect(verdictAt(14).state).toBe("ready");
});

test("a run that only finds a workload just started holds the window too", () => {
  expect(verdictAt(12.5, { written: false }).state).toBe("waiting");
});

test("the window lasts until the next run would have none to hold", () => {
  expect(verdictAt(13.5)).toMatchObject({ state: "waiting", recheckAt: at(14) });
});

test.each([
  ["the probed container", ["changed", "same"], "ready"],
  ["the container with no probe", ["same", "changed"], "waiting"],
])("a workload with and without a probe, 5 s into an update of %s", (_, images, state) => {
  const templateOf = ([side, app]) => ({
    spec: {
      containers: [
        { name: "side", image: side, readinessProbe: {} },
        { name: "app", image: app },
      ],
    },
  });
  const status = { replicas: 1, updatedReplicas: 1, availableReplicas: 1 };
  const pods = () => [pod({ ready: true, state: { running: { startedAt: stamp(10) } } })];
  const change = {
    templates: () => [templateOf(images)],
    formerTemplates: [templateOf(["same", "same"])],
    replacesPods: true,
  };
  const given = facts({ ...change, pods, changedAt: at(11), now: at(16) });
  expect(judge(workload("Deployment", { replicas: 1 }, status), given).state).toBe(state);
});

test.each([
  [10.9, 12.9],
  [11.7, 15.3],
  [20, 29.5],
])("a container that started at 10 s, and was reported at %d s, is held until %d s", (reported, end) => {
  const started = pod({ ready: true, state: { running: { startedAt: stamp(10) } } });
  const history = { containers: new Map([["app", { readyAt: at(reported) }]]) };
  const pods = () => [{ ...started, status: { ...started.status, startTime: stamp(9) }, history }];
  const templates = () => [{ spec: { containers: [{ name: "app" }] } }];
  const status = { replicas: 1, updatedReplicas: 1, availableReplicas: 1 };
  const given = facts({ pods, templates, changedAt: at(reported), now: at(reported) });
  expect(judge(workload("Deployment", { replicas: 1 }, status), given).recheckAt).toBe(at(end));
});

test.each([true, false])("a crash counts while the workload's status still trails it (written: %s)", (written) => {
  const spec = { replicas: 1, template: { spec: { containers: [{ name: "app" }] } } };
  const conditions = [condition("Available", "True", { lastTransitionTime: stamp(12) })];
  const status = { replicas: 1, updatedReplicas: 1, availableReplicas: 1, terminatingReplicas: 0, conditions };
  const terminated = { exitCode: 1, startedAt: stamp(11), finishedAt: stamp(13) };
  const pods = () => [pod({ restartCount: 2, state: { terminated } })];
  const wait = { since: at(12.9), changedAt: at(12.9), now: at(20) };
  const verdict = judge(
    workload("Deployment", spec, status),
    facts({ ...wait, pods, templates: () => [spec.template], written }),
  );
  expect(verdict).toMatchObject({ state: "waiting", issues: [{ cause: { exitCode: 1 } }] });
});
