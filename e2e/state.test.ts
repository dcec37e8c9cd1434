// The state's copies, and the lock.
import { randomBytes } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  configMap,
  job,
  MEMBERS,
  namesOf,
  namespace,
  planOf,
  secret,
  stackOf,
  stream,
  writesIn,
} from "./support/objects.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

const stateFile = (p) => join(p.dir, ".kdeploy/app.json");
const members = (p) => namesOf(p, "configmaps", MEMBERS);
/** Holds a run up until the test annotates it. */
const gate = configMap("gate", {}, annotated({ "kdeploy.dev/wait-for": "jsonpath={.metadata.annotations.open}" }));
const openGate = (p) => p.kubectl("annotate configmap/gate open=yes");

async function heldRun(p, args = "") {
  const running = p.start(`up --yes ${args}`.trim());
  await eventually(async () => (await p.get("configmap/gate")) !== undefined);
  return running;
}

test.concurrent("a fresh copy with no .kdeploy prunes, and has the outputs", async () => {
  const project =
    'name: app\nfiles: [app.json]\noutputs:\n  value: {from: ConfigMap/a, path: "{.data.a}"}\n  key: {from: Secret/s, path: "{.data.key}"}\n';
  const p = await cluster.project({
    ...stackOf(configMap("a"), configMap("b"), secret("s", { key: "hidden-value" })),
    "kdeploy.yaml": project,
  });
  await p.ok("up --yes");
  const fresh = p.clone().write({ "app.json": stream(configMap("a"), secret("s", { key: "hidden-value" })) });
  expect((await fresh.ok("stack output value")).stdout).toBe("1\n");
  expect(await fresh.kdeploy("stack output key")).toMatchObject({ code: 1, stdout: "" });
  expect((await fresh.ok("stack output key --show-secrets")).stdout).toBe("hidden-value\n");
  expect(JSON.parse((await fresh.ok("stack output --json")).stdout)).toEqual({ value: "1", key: "(secret)" });
  await fresh.ok("up --yes");
  expect(await members(p)).toEqual(["a"]);
  // The first folder's file is behind now, and the higher serial wins.
  expect((await planOf(p)).steps.filter(({ action }) => action !== "same")).toMatchObject([
    { name: "b", action: "create" },
  ]);
  expect(JSON.parse((await p.ok(`stack ls -n ${p.namespace} -o json`)).stdout)).toMatchObject({
    stacks: [{ stack: "app", objects: 2 }],
  });
});

test.concurrent("a stack whose state Secret and file are both lost still prunes, by its inventory", async () => {
  const p = await cluster.project(stackOf(configMap("a"), secret("s", {})));
  await p.ok("up --yes");
  await p.kubectl("delete secret/kdeploy.state.app");
  await p
    .clone()
    .write(stackOf(configMap("a")))
    .ok("up --yes");
  expect(await namesOf(p, "configmaps,secrets", MEMBERS)).toEqual(["a"]);
});

test.concurrent("--state file keeps the cluster free of state, and still prunes and rolls back", async () => {
  const p = await cluster.project(stackOf(configMap("a"), configMap("b"), secret("s", { key: "first-value" })));
  await p.ok("up --yes --state file");
  await p.write(stackOf(configMap("a"), secret("s", { key: "first-value" }))).ok("up --yes --state file");
  expect(await namesOf(p, "configmaps,secrets,leases")).toEqual(["a", "kube-root-ca.crt", "s"]);
  await p.ok("rollback --yes --state file");
  expect(await members(p)).toEqual(["a", "b"]);
  expect((await p.get("secret/s")).data.key).toBe(btoa("first-value"));
  await p.ok("destroy --yes --state file");
  expect(await members(p)).toEqual([]);
});

test.concurrent.for([
  ["damaged", (text) => text.slice(0, 100), "is damaged"],
  ["empty", () => "", "is damaged"],
  ["from a newer kdeploy", (text) => text.replace(/"version": \d+/, '"version": 99'), "newer kdeploy"],
  ["from another cluster", (text) => text.replace(/"cluster": "\w/, '"cluster": "x'), "another cluster"],
])("a state file that is %s is refused, and left as it is", async ([, spoil, message]) => {
  const p = await cluster.project(stackOf(configMap("a")));
  await p.ok("up --yes");
  const spoilt = spoil(readFileSync(stateFile(p), "utf8"));
  p.write({ ...stackOf(configMap("b")), ".kdeploy/app.json": spoilt });
  expect(await p.kdeploy("up --yes")).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  expect(readFileSync(stateFile(p), "utf8")).toBe(spoilt);
  expect(await members(p)).toEqual(["a"]);
});

test.concurrent("a missing namespace needs --create-namespace, and each namespace has a stack of its own", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  const other = `${p.namespace}-x`;
  await p.ok("up --yes");
  expect((await p.kdeploy(`up --yes -n ${other}`)).stderr).toContain("--create-namespace");
  await p.ok(`up --yes -n ${other} --create-namespace`);
  await p.ok(`destroy --yes -n ${other}`);
  expect(await p.get(`configmap/a -n ${other}`)).toBeUndefined();
  expect(await p.get(`namespace/${other}`)).toBeDefined();
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent("a stack can create its own namespace, and destroy takes it away last", async () => {
  const p = await cluster.project();
  const name = `${p.namespace}-x`;
  await p.write(stackOf(configMap("a"), namespace(name))).ok(`up --yes -n ${name}`);
  expect(changesOf(await planOf(p.clone(), `-n ${name}`))).toEqual([]);
  await p.ok(`destroy --yes -n ${name}`);
  expect(await p.get(`namespace/${name}`)).toBeUndefined();
  expect(existsSync(stateFile(p))).toBe(false);
});

test.concurrent("only commands that read follow the state file to another namespace", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  const other = await cluster.project();
  await p.ok(`up --yes -n ${other.namespace}`);
  await p.ok(`up --yes -n ${p.namespace}`);
  await p.ok("destroy --yes");
  for (const args of ["destroy --yes", "rollback 1 --yes", "stack forget ConfigMap/a", "stack unlock"]) {
    expect(await p.kdeploy(args)).toMatchObject({ code: 1, stderr: expect.stringContaining(`-n ${other.namespace}`) });
  }
  expect(await other.get("configmap/a")).toBeDefined();
  expect(JSON.parse((await p.ok("stack export")).stdout).namespace).toBe(other.namespace);
});

test.concurrent("the file of a stack that was destroyed elsewhere does not count its Jobs as done", async () => {
  const p = await cluster.project(stackOf(configMap("a"), job("migrate", { spec: { ttlSecondsAfterFinished: 0 } })));
  await p.ok("up --yes");
  await p.clone().ok("destroy --yes");
  expect(changesOf(await planOf(p))).toEqual(["create ConfigMap/a", "create Job/migrate"]);
});

test.concurrent("a first deploy to another namespace says that the stack in the former one stays", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  await p.ok("up --yes");
  const { warnings } = await planOf(p, `-n ${p.namespace}-x --create-namespace`);
  expect(warnings.map(({ hint }) => hint).join()).toContain(`destroy -n ${p.namespace}`);
});

test.concurrent("a plan is for one stack only", async () => {
  const p = await cluster.project({ "a.json": JSON.stringify(configMap("a")) });
  await p.ok("preview -s first -f a.json --out plan.json");
  expect(await p.kdeploy("up --yes --plan plan.json -s second")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("made for stack first"),
  });
});

test.concurrent("forget orphans an object, and destroy then leaves it", async () => {
  const p = await cluster.project(stackOf(configMap("a"), configMap("b")));
  await p.ok("up --yes");
  await p.ok("stack forget ConfigMap/a");
  expect((await p.kdeploy("stack forget ConfigMap/a")).code).toBe(1);
  const again = (await planOf(p)).steps.find(({ name }) => name === "a");
  expect([again.action, again.adoptedFrom]).toEqual(["adopt", undefined]);
  await p.ok("destroy --yes");
  expect(await namesOf(p, "configmaps")).toEqual(["a", "kube-root-ca.crt"]);
  expect(await members(p)).toEqual([]);
});

test.concurrent.for(["cluster", "file"])(
  "with --state %s, a second run exits 4 and names the holder, or waits",
  async (mode) => {
    const p = await cluster.project({ ...stackOf(gate), "next.json": stream(configMap("next")) });
    const first = await heldRun(p, `--state ${mode}`);
    const second = `up --yes -f next.json --take-over --state ${mode}`;
    expect(await p.kdeploy(second)).toMatchObject({
      code: 4,
      stderr: expect.stringContaining(`pid ${first.child.pid}`),
    });
    const waiting = p.start(`${second} --lock-timeout 2m`);
    await waiting.waitFor("waiting for the lock");
    await openGate(p);
    expect([(await first.done).code, (await waiting.done).code]).toEqual([0, 0]);
    expect(await members(p)).toEqual(["next"]);
  },
);

test.concurrent("a lock is renewed while its run lasts; a dead run's frees itself, also for another machine", async () => {
  const p = await cluster.project(stackOf(gate));
  const running = await heldRun(p);
  const { spec } = await p.get("lease/kdeploy.app");
  await eventually(async () => (await p.get("lease/kdeploy.app")).spec.renewTime > spec.renewTime);
  running.child.kill("SIGKILL");
  await running.done;
  await p.kubectl("annotate lease/kdeploy.app --overwrite kdeploy.dev/process=elsewhere#1");
  expect(spec.leaseDurationSeconds).toBeLessThan(30);
  await p.write(stackOf(configMap("next"))).ok("up --yes --lock-timeout 30s");
  expect(await members(p)).toEqual(["next"]);
});

test.concurrent("a run whose lock is broken stops writing", async () => {
  const p = await cluster.project(
    stackOf(gate, configMap("later", {}, annotated({ "config.kubernetes.io/depends-on": "ConfigMap/gate" }))),
  );
  const running = await heldRun(p);
  const requests = await p.audit(async () => {
    expect((await p.ok("stack unlock")).stdout).toContain(`pid ${running.child.pid}`);
    expect(await running.done).toMatchObject({ code: 4, stderr: expect.stringContaining("lost the stack's lock") });
  });
  expect(writesIn(requests).filter(({ resource }) => resource !== "leases")).toEqual([]);
});

test.concurrent("the first Ctrl-C records what happened, frees the lock and exits 130", async () => {
  const p = await cluster.project(
    stackOf(gate, job("later", { metadata: annotated({ "config.kubernetes.io/depends-on": "ConfigMap/gate" }) })),
  );
  const running = await heldRun(p);
  running.child.kill("SIGINT");
  expect((await running.done).code).toBe(130);
  expect(await namesOf(p, "leases,jobs")).toEqual([]);
  const { objects, history } = JSON.parse((await p.ok("stack export")).stdout);
  expect([Object.keys(objects), history[0].result]).toEqual([[`/ConfigMap/${p.namespace}/gate`], "interrupted"]);
});

test.concurrent("a run that finds another serial under the lock previews again", async () => {
  const p = await cluster.project(stackOf(configMap("mine")));
  const rival = p.clone().write(stackOf(configMap("theirs")));
  const proxy = await startProxy(p.kubeconfig, {
    fault: async ({ method, path }) => {
      if (method === "POST" && path.endsWith("/leases")) await rival.ok("up --yes");
    },
  });
  const { output } = await p.ok("up --yes", { kubeconfig: proxy.kubeconfig }).finally(() => proxy.close());
  expect(output).toContain("another run changed the stack");
  expect(await members(p)).toEqual(["mine"]);
});

test.concurrent("a state that passes the size of a Secret after compression deploys, changes and rolls back", async () => {
  const noise = (name) => configMap(name, { noise: randomBytes(600_000).toString("base64") });
  const first = ["a", "b", "c"].map(noise);
  const p = await cluster.project(stackOf(first));
  await p.ok("up --yes");
  await p
    .clone()
    .write(stackOf(first[0], noise("b")))
    .ok("up --yes");
  await p.clone().ok("rollback --yes");
  expect(changesOf(await planOf(p.clone()))).toEqual([]);
  // The state and revisions 1 and 3 take three Secrets each, and revision 2 takes two: no part is left over.
  expect((await p.kubectl("get secrets -o name")).trim().split("\n")).toHaveLength(11);
  await p.ok("destroy --yes");
  expect(await namesOf(p, "secrets")).toEqual([]);
});
