// The shapes that replacement, pruning, hooks and the stack's namespace have in the graph of tasks.
import { expect, test } from "vitest";
import { scopeOf } from "../scope.js";
import { annotated, configMap, deployment, job, object, proposalFor } from "../test-fixtures.js";
import { tasksOf } from "./tasks.js";

const DESTROY = { scope: scopeOf({ kind: "destroy" }) };

function describe({ operation }) {
  const { kind, name } = operation.write?.object.id ?? operation.id ?? {};
  if (operation.do === "record")
    return (
      operation.now && `record ${operation.progress.job ? "done" : Object.keys(operation.progress.stored ?? {}).join()}`
    );
  return kind && `${operation.dryRun ? "prove" : operation.do} ${kind}/${name}`;
}

/** The writes and the waits for readiness of a run that succeeds, in rounds: each follows all that it waits for. */
function roundsOf(tasks) {
  const byId = new Map(tasks.map((task) => [task.id, task]));
  const runs = (task) => !task.onFailureOf && (task.needs ?? []).every((id) => runs(byId.get(id)));
  const shown = (task) => (task.operation && runs(task) ? describe(task) : undefined);
  const depths = new Map();
  const depthOf = (task) => {
    const before = [...(task.needs ?? []), ...(task.after ?? [])].map((id) => byId.get(id));
    if (!depths.has(task))
      depths.set(task, Math.max(0, ...before.map((one) => depthOf(one) + Number(Boolean(shown(one))))));
    return depths.get(task);
  };
  const rounds = [];
  for (const task of tasks.filter(shown))
    rounds[depthOf(task)] = [...(rounds[depthOf(task)] ?? []), shown(task)].sort();
  return rounds.map((round) => round.join(", "));
}

const roundsFor = async (situation) => roundsOf((await proposalFor(situation)).tasks);

test("an unchanged stack has no task that writes", async () => {
  const stack = [configMap("a"), deployment("web")];
  expect(await roundsFor({ input: stack, deployed: stack })).toEqual(["await ConfigMap/a, await Deployment/web"]);
});

test("a replacement is proved, then deleted, then applied; pruning comes after every wait", async () => {
  const frozen = (data) => ({ ...configMap("frozen", data), immutable: true });
  expect(await roundsFor({ input: [frozen({ a: "2" })], deployed: [frozen({ a: "1" }), configMap("old")] })).toEqual([
    "prove ConfigMap/frozen",
    "delete ConfigMap/frozen",
    "apply ConfigMap/frozen",
    "await ConfigMap/frozen",
    "delete ConfigMap/old",
  ]);
});

test("a deletion can precede the write that needs it, while its dependents still go last", async () => {
  const dependent = configMap("dependent", {}, annotated({ "config.kubernetes.io/depends-on": "ConfigMap/old" }));
  const proposal = await proposalFor({
    input: [configMap("new")],
    deployed: [configMap("old"), dependent, configMap("other")],
  });
  const removals = proposal.removals.map((one) =>
    one.key.endsWith("/old") ? { ...one, precedes: ["/ConfigMap/ns/new"] } : one,
  );
  expect(roundsOf(tasksOf({ ...proposal, removals }))).toEqual([
    "delete ConfigMap/old",
    "apply ConfigMap/new",
    "await ConfigMap/new",
    "delete ConfigMap/dependent, delete ConfigMap/other",
  ]);
});

const holding =
  (...names) =>
  (live) =>
    names.includes(live.metadata.name)
      ? { ...live, metadata: { ...live.metadata, finalizers: ["lb.test/hold"] } }
      : live;
const controller = deployment("controller", { pod: { volumes: [{ name: "v", configMap: { name: "settings" } }] } });

test("what has a controller's finalizer goes while the workloads run, and the stack's namespace goes last", async () => {
  const deployed = [
    object("v1", "Namespace", "ns"),
    controller,
    configMap("settings"),
    object("networking.k8s.io/v1", "Ingress", "web"),
  ];
  expect(await roundsFor({ deployed, since: holding("web", "settings"), request: DESTROY })).toEqual([
    "delete Ingress/web",
    "delete ConfigMap/settings",
    "delete Deployment/controller",
    "delete Namespace/ns",
  ]);
  expect(await roundsFor({ deployed, request: DESTROY })).toEqual([
    "delete Deployment/controller, delete Ingress/web",
    "delete ConfigMap/settings",
    "delete Namespace/ns",
  ]);
});

test("an edge between two groups is one edge, in applying and in deleting", async () => {
  const sizeOf = async (count) => {
    const resources = (name, needs) =>
      Array.from({ length: count }, (_, index) => ({
        manifest: configMap(`${name}-${index}`),
        source: { file: "a" },
        needs,
      }));
    const base = resources("base");
    const all = [...base, ...resources("app", [{ on: { name: "base", members: base }, kind: "ready" }])];
    const runs = [await proposalFor({ input: all }), await proposalFor({ deployed: all, request: DESTROY })];
    const edges = runs.flatMap(({ tasks }) => tasks.flatMap(({ needs = [], after = [] }) => [...needs, ...after]));
    return {
      edges: edges.length,
      rounds: runs.map(({ tasks }) =>
        roundsOf(tasks).map((round) => [...new Set(round.replace(/-\d+/g, "").split(", "))].join()),
      ),
    };
  };
  const [small, large] = [await sizeOf(10), await sizeOf(100)];
  expect(large.edges).toBeLessThanOrEqual(10 * small.edges);
  expect(large.rounds).toEqual([
    ["apply ConfigMap/base", "await ConfigMap/base", "apply ConfigMap/app", "await ConfigMap/app"],
    ["delete ConfigMap/app", "delete ConfigMap/base"],
  ]);
});

const hook = (events, policy?) =>
  annotated({ "helm.sh/hook": events, ...(policy && { "helm.sh/hook-delete-policy": policy }) });
const KEY = "chart/ns/r";

function withHooks(status, once?) {
  const hooks = [job("drain", hook("pre-delete", "hook-succeeded")), job("goodbye", hook("post-delete"))].map(
    (manifest) => ({ manifest, file: "hooks.yaml" }),
  );
  const record = { name: "r", namespace: "ns", status, token: "t", objects: { "/ConfigMap/ns/app": {} }, hooks };
  return {
    deployed: [configMap("app")],
    request: DESTROY,
    document: { stored: { [KEY]: { value: record } }, journal: { once } },
  };
}

const AFTER_PRE_DELETE = [
  "delete ConfigMap/app",
  "delete Job/goodbye",
  "apply Job/goodbye",
  "await Job/goodbye",
  "record done",
  "patch Job/goodbye",
];
const DRAIN = `pre-delete ${KEY} batch/Job/ns/drain`;

test("a delete hook's success is recorded before its clean-up, and before anything is deleted", async () => {
  expect(await roundsFor(withHooks("deployed"))).toEqual([
    ...[
      "delete Job/drain",
      "apply Job/drain",
      "await Job/drain",
      "record done",
      "delete Job/drain",
      "patch Job/drain",
      `record ${KEY}`,
    ],
    ...AFTER_PRE_DELETE,
  ]);
});

test("a hook that is done is only cleaned up, and only for the release that it was done for", async () => {
  const done = (release) => withHooks("deployed", { [DRAIN]: { release, done: true } });
  expect(await roundsFor(done("t"))).toEqual([
    "delete Job/drain",
    "patch Job/drain",
    `record ${KEY}`,
    ...AFTER_PRE_DELETE,
  ]);
  expect(await roundsFor(done("another"))).toContain("apply Job/drain");
  expect(await roundsFor(withHooks("deleting"))).toEqual(AFTER_PRE_DELETE);
});

test("a hook that a stopped run started is awaited, unless it was seen to fail, or is from an earlier time", async () => {
  const others = [job("drain", { ...hook("pre-delete"), namespace: "ns", uid: "running" })];
  const owed = (uid, failed?) =>
    roundsFor({ ...withHooks("deployed", { [DRAIN]: { release: "t", uid, failed } }), others });
  expect((await owed("earlier", true))[0]).toBe("delete Job/drain");
  expect((await owed("earlier"))[0]).toBe("await Job/drain");
  expect((await owed("running")).slice(0, 2)).toEqual(["delete Job/drain", "apply Job/drain"]);
});

test("a hook whose name is somebody else's is refused before anything runs", async () => {
  await expect(roundsFor({ ...withHooks("deployed"), others: [job("goodbye", { namespace: "ns" })] })).rejects.toThrow(
    "belongs to somebody else",
  );
});

test("an edge that contradicts the order of hooks is refused, and does not hang the run", async () => {
  const release = {
    key: KEY,
    name: "r",
    event: "install",
    detached: [{ manifest: job("check"), file: "a", phase: "pre", position: 0 }],
  };
  const part = (manifest, stage) => ({ manifest, source: { file: "a" }, release: { release, stage } });
  const stored = { [KEY]: { value: { name: "r", status: "pending", token: "t", objects: {} } } };
  const withGround = (metadata) =>
    roundsFor({
      input: [part(object("v1", "Namespace", "other", {}, metadata), "ground"), part(configMap("app"), "body")],
      stored,
    });
  expect((await withGround({})).join()).toMatch(/apply Namespace.*apply Job.*record done.*apply ConfigMap/);
  await expect(withGround(annotated({ "config.kubernetes.io/depends-on": "ConfigMap/app" }))).rejects.toThrow(
    "dependency cycle",
  );
});
