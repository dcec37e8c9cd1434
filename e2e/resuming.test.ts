// What a stopped run still owes, and state that has been restored, moved or squeezed. `stops/` has the sweep.
import { createHash } from "node:crypto";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import * as chart from "./charts/templates.js";
import { accessOf, imageIn, kubeconfigWith } from "./releases/support.js";
import { eventually, useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  configMap,
  deployment,
  job,
  namesOf,
  object,
  planOf,
  secret,
  service,
  stackOf,
  stream,
  widgets,
} from "./support/objects.js";
import { program, TINY_CHART } from "./support/programs.js";
import { startProxy } from "./support/proxy.js";
import { limit, refusal, uidOf } from "./support/safety.js";

const cluster = useCluster();
const probed = (more = {}) => ({ readinessProbe: { exec: { command: ["true"] } }, ...more });
const version = (v) => stackOf(configMap("a", { v: `${v}` }));
const versionIn = async (p) => (await p.get("configmap/a")).data.v;

test.concurrent("a rollback that was interrupted goes on to its target, and only a finished one is turned back", async () => {
  const web = (image) => stackOf(deployment("web", { container: probed({ image }), spec: { minReadySeconds: 3 } }));
  const p = await cluster.project(web("nginx:1"));
  await p.ok("up --yes");
  await p.write(web("nginx:2")).ok("up --yes");
  const running = p.start("rollback --yes");
  await eventually(async () => expect(await imageIn(p)).toBe("nginx:1"));
  running.child.kill("SIGTERM");
  expect((await running.done).code).toBe(130);
  await p.clone().ok("rollback --yes");
  expect(await imageIn(p)).toBe("nginx:1");
  await p.ok("rollback --yes");
  expect(await imageIn(p)).toBe("nginx:2");
});

test.concurrent("an on-release Job that a failed release did not reach runs in the next up", async () => {
  const migrate = job("migrate", {
    metadata: annotated({ "kdeploy.dev/run": "on-release", "config.kubernetes.io/depends-on": "Deployment/web" }),
  });
  const release = (more) => stackOf(deployment("web", { container: probed(more) }), migrate);
  const p = await cluster.project(release({}));
  await p.ok("up --yes");
  const first = await uidOf(p, "job/migrate");
  p.write(release({ envFrom: [{ secretRef: { name: "later" } }] }));
  expect((await p.kdeploy("up --yes --no-fail-fast --timeout 3s")).code).toBe(3);
  await p.kubectl("create secret generic later");
  expect(changesOf(await planOf(p))).toEqual(["replace Job/migrate"]);
  await p.clone().ok("up --yes");
  expect(await uidOf(p, "job/migrate")).not.toBe(first);
  expect(changesOf(await planOf(p))).toEqual([]);
});

const ranIn = async (p, command, code = 0) => {
  const { result, ran } = await chart.observe(cluster, p, () => p.kdeploy(command));
  expect(result.code, result.output).toBe(code);
  return ran;
};

test.concurrent.for(["cluster", "file"])(
  "a new secret value after a stopped run lets the running Job end, and runs it again (--state %s)",
  async (mode) => {
    const migrate = job("migrate", {
      container: { command: ["sleep", "5"] },
      metadata: annotated({ "kdeploy.dev/run": "on-release" }),
    });
    const p = await cluster.project(stackOf(secret("key", { a: "not-a-real-1" }), migrate));
    await ranIn(p, `up --yes --timeout 1s --state ${mode}`, 3);
    const first = Date.parse((await p.get("job/migrate")).metadata.creationTimestamp);
    expect(
      await ranIn(p.write(stackOf(secret("key", { a: "not-a-real-2" }), migrate)), `up --yes --state ${mode}`),
    ).toEqual(["migrate"]);
    expect(Date.parse((await p.get("job/migrate")).metadata.creationTimestamp) - first).toBeGreaterThanOrEqual(5000);
  },
);

test.concurrent("a Job for a pre and a post event is awaited by the next run, and not cleaned up as the first", async () => {
  const both = chart.job("both", chart.hook("pre-install,post-install", "hook-succeeded"), "sleep 4");
  const p = await chart.chartProject(cluster, { "all.yaml": chart.documents(chart.configMap("app"), both) });
  const running = p.start("up --yes");
  await eventually(async () => expect([await p.get("cm/app"), await p.get("job/both")]).not.toContain(undefined));
  running.child.kill("SIGKILL");
  await running.done;
  expect([await ranIn(p.clone(), "up --yes"), await p.get("job/both")]).toEqual([[], undefined]);
});

test.concurrent("another command after a stopped rollback or destroy runs the hooks that it owes", async () => {
  const hooked = (name, events, script = "true", weight = 0) =>
    chart.job(name, chart.hook(events, "hook-succeeded,hook-failed", weight), script);
  const p = await chart.chartProject(cluster, {
    "all.yaml": chart.documents(
      chart.configMap("app"),
      hooked("register", "post-install"),
      hooked("migrate", "pre-upgrade"),
      hooked("undo", "pre-rollback", "exit {{ if eq (int .Values.tag) 1 }}1{{ else }}0{{ end }}"),
      hooked("deregister", "pre-delete"),
      hooked("back-up", "pre-delete", "exit 1", 1),
    ),
  });
  for (const tag of [1, 2]) await chart.withValues(p, { tag }).ok("up --yes");
  await ranIn(p, "rollback --yes", 1);
  expect(await ranIn(chart.withValues(p, { tag: 1 }), "up --yes")).toEqual(["migrate"]);
  expect(await ranIn(p, "destroy --yes", 1)).toEqual(["deregister", "back-up"]);
  expect(await ranIn(p, "up --yes")).toEqual(["register"]);
  await ranIn(p, "destroy --yes", 1);
  expect(await ranIn(p, "rollback 2 --yes")).toEqual(["undo"]);
  expect(await ranIn(chart.withValues(p, { tag: 2 }), "up --yes")).toEqual(["register"]);
});

test.concurrent("two charts run their rollback hooks of one name in turn, and up deletes a hook that a killed rollback left", async () => {
  const p = await cluster.project(
    chart.chartFiles({
      "all.yaml": chart.documents(
        chart.configMap('"{{ .Release.Name }}"'),
        chart.job("undo", chart.hook("pre-rollback", "hook-succeeded"), "sleep 2"),
      ),
    }),
  );
  const charts = (tag) =>
    p.write({
      "kdeploy.yaml": JSON.stringify({
        name: "s",
        charts: ["x", "z"].map((name) => ({ name, chart: "./chart", values: { tag } })),
      }),
    });
  for (const tag of [1, 2]) await charts(tag).ok("up --yes");
  expect(await ranIn(p, "rollback --yes")).toEqual(["undo", "undo"]);
  const running = p.start("rollback --yes");
  await eventually(() => p.get("job/undo"));
  running.child.kill("SIGKILL");
  await running.done;
  await charts(1).ok("up --yes");
  expect(await p.get("job/undo")).toBeUndefined();
});

test.concurrent("after a rollback to a revision that never worked, rollback goes to the last good one", async () => {
  const web = (image) => stackOf(deployment("web", { container: probed({ image }) }));
  const p = await cluster.project(web("nginx:no-such-tag"));
  await ranIn(p, "up --yes", 1);
  await p.write(web("nginx:1")).ok("up --yes");
  await ranIn(p, "rollback 1 --yes", 1);
  await p.ok("rollback --yes");
  expect(await imageIn(p)).toBe("nginx:1");
});

test.concurrent("a quota on Secrets takes neither a stopped rollback's target nor the revision that a failed run goes back to", async () => {
  const web = (image, ...more) =>
    stackOf(deployment("web", { container: probed({ image }), spec: { minReadySeconds: 3 } }), ...more);
  const p = await cluster.project();
  await limit(p, { secrets: "3" });
  for (const image of ["nginx:1", "nginx:2"]) await p.write(web(image)).ok("up --yes");
  await ranIn(p, "rollback --yes --timeout 1s", 3);
  await p.ok("rollback --yes");
  await ranIn(
    p.write(web("nginx:no-such-tag", secret("a", { a: "b" }), secret("b", { a: "b" }))),
    "up --yes --rollback-on-failure --allow-data-loss",
    1,
  );
  expect(await imageIn(p)).toBe("nginx:1");
});

test.concurrent("a delete hook that could not start runs anew once the cause is fixed", async () => {
  const drain = chart.job("drain", chart.hook("pre-delete"), "true", "serviceAccountName: later");
  const p = await chart.chartProject(cluster, { "all.yaml": chart.documents(chart.configMap("app"), drain) });
  await p.ok("up --yes");
  expect((await p.kdeploy("destroy --yes")).code).toBe(1);
  await p.kubectl("create serviceaccount later");
  expect((await chart.observe(cluster, p, () => p.clone().ok("destroy --yes"))).ran).toEqual(["drain"]);
});

test.concurrent("up after a destroy that deleted nothing runs no install hook", async () => {
  const p = await chart.chartProject(cluster, {
    "all.yaml": chart.documents(chart.configMap("app"), chart.job("seed", chart.hook("pre-install", "hook-succeeded"))),
  });
  await p.ok("up --yes");
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ method, path }) => (method === "DELETE" && path.endsWith("/app") ? { status: 403 } : "pass"),
  });
  expect((await p.kdeploy("destroy --yes", proxy).finally(() => proxy.close())).code).toBe(1);
  expect((await chart.observe(cluster, p, () => p.ok("up --yes"))).ran).toEqual([]);
});

test.concurrent("an object with a controller's finalizer goes while the stack's workloads still run", async () => {
  const ingress = object("networking.k8s.io/v1", "Ingress", "web", {
    metadata: annotated({ "kdeploy.dev/skip-await": "true" }),
    spec: { defaultBackend: { service: { name: "web", port: { number: 80 } } } },
  });
  const p = await cluster.project(stackOf(deployment("controller"), ingress));
  const hold = (finalizers) =>
    p.kubectl(["patch", "ingress/web", "--type=merge", "-p", JSON.stringify({ metadata: { finalizers } })]);
  await p.ok("up --yes");
  await hold(["lb.test/resources"]);
  expect((await p.kdeploy("destroy --yes --timeout 2s")).code).toBe(3);
  expect((await p.get("deployment/controller")).metadata.deletionTimestamp).toBeUndefined();
  await hold(null);
  await p.ok("destroy --yes");
});

test.concurrent("a namespace's admin renames a Role in one run", async () => {
  const rbac = (kind, name, rest) => object("rbac.authorization.k8s.io/v1", kind, name, rest);
  const withRole = (name) =>
    stream(
      rbac("Role", name, { rules: [{ apiGroups: [""], resources: ["pods"], verbs: ["get"] }] }),
      rbac("RoleBinding", "app", {
        roleRef: { apiGroup: "rbac.authorization.k8s.io", kind: "Role", name },
        subjects: [{ kind: "ServiceAccount", name: "default" }],
      }),
    );
  const p = await cluster.project({
    "old.json": withRole("old"),
    "new.json": withRole("new"),
    "part.json": withRole("old").split("\n")[0],
  });
  await p.kubectl("create rolebinding ci --clusterrole admin --user ci");
  await p.ok("up --yes --as ci -s s -f old.json");
  expect(await refusal(p, "up --yes -s s -f part.json")).toContain("does not read this file");
  expect(changesOf(await planOf(p, "--as ci -s s -f new.json"))).toEqual([
    "create Role/new",
    "delete Role/old",
    "replace RoleBinding/app",
  ]);
  await p.ok("up --yes --as ci -s s -f new.json");
  expect((await p.get("rolebinding/app")).roleRef.name).toBe("new");
});

/** Copies a namespace's ConfigMaps and Secrets, as a backup tool restores them. */
async function restore(from, to, keepsManagers = false) {
  const items = (await from.list("configmaps,secrets")).filter(({ metadata }) => metadata.name !== "kube-root-ca.crt");
  if (from === to)
    await from.kubectl(`delete ${items.map(({ kind, metadata }) => `${kind}/${metadata.name}`).join(" ")}`);
  const copies = items.map(({ metadata: { name, labels, annotations, managedFields }, ...rest }) => ({
    ...rest,
    metadata: { name, labels, annotations, ...(keepsManagers && { managedFields }) },
  }));
  await to.kubectl("create -f - --field-manager restorer", { input: stream(copies) });
}

test.concurrent.for([true, false])(
  "restored objects are still the stack's (with managedFields: %s)",
  async (keepsManagers) => {
    const p = await cluster.project(
      stackOf(configMap("a", { first: "1", second: "1", changed: "1" }), configMap("b"), configMap("c")),
    );
    await p.ok("up --yes");
    await restore(p, p, keepsManagers);
    await p.kubectl(["patch", "configmap/a", "--field-manager=operator", "-p", '{"data": {"theirs": "1"}}']);
    expect(changesOf(await planOf(p))).toEqual([]);
    await p.write(stackOf(configMap("a", { second: "1", changed: "1" }), configMap("b"))).ok("up --yes");
    expect([(await p.get("configmap/a")).data, await p.get("configmap/c")]).toEqual([
      { second: "1", changed: "1", theirs: "1" },
      undefined,
    ]);
    await p.write(stackOf(configMap("a", { changed: "2" }), configMap("b"))).ok("up --yes");
    expect((await p.get("configmap/a")).data).toEqual({ changed: "2", theirs: "1" });
    await restore(p, p, keepsManagers);
    await p.ok("destroy --yes");
    expect(await namesOf(p, "configmaps,secrets")).toEqual(["kube-root-ca.crt"]);
  },
);

test.concurrent("state that was restored under another namespace is refused, and its hint makes a stack of the copy", async () => {
  const [original, copy] = await Promise.all([cluster.project(version(1)), cluster.project(version(2))]);
  await original.ok("up --yes");
  await restore(original, copy);
  for (const command of ["destroy --yes", "rollback 1 --yes", "stack status"])
    expect(await refusal(copy, command)).toContain(`is a copy of that of stack app in namespace ${original.namespace}`);
  await copy.kubectl(/`kubectl ([^`]+)`/.exec(await refusal(copy))[1]);
  await copy.ok("up --yes --take-over");
  expect([await versionIn(original), await versionIn(copy)]).toEqual(["1", "2"]);
});

test.concurrent("clusters roll back to one release, though one runner's clock was fast", async () => {
  const [p, eu] = await Promise.all([cluster.project(), cluster.project()]);
  const kubeconfig = kubeconfigWith(p, { canary: accessOf(p), eu: accessOf(eu) });
  p.write({
    "fast.cjs":
      "const Real = Date; Date = class extends Real { constructor(...given) { super(...(given.length ? given : [Date.now()])); } static now() { return Real.now() + 120000; } };",
  });
  for (const v of [1, 2, 3]) {
    p.write({ ...version(v), "kdeploy.yaml": "name: app\nfiles: [app.json]\ncontext: [canary, eu]\n" });
    await p.ok("up --yes", { kubeconfig, env: v === 2 ? { NODE_OPTIONS: "-r ./fast.cjs" } : {} });
  }
  await p.ok("rollback --yes", { kubeconfig });
  expect([await versionIn(p), await versionIn(eu)]).toEqual(["2", "2"]);
});

test.concurrent("the history gives way to a quota on Secrets: to the next revision, and to the stack's own Secrets", async () => {
  const p = await cluster.project();
  await limit(p, { secrets: "3" });
  for (const v of [1, 2]) await p.write(version(v)).ok("up --yes");
  expect((await p.write(version(3)).ok("up --yes")).stderr).toContain("no room for revision 1");
  expect(await refusal(p, "rollback 1 --yes")).toContain("no longer stored");
  await p.ok("rollback --yes");
  expect(await versionIn(p)).toBe("2");
  // One Secret to a run. After two deletions at once, the quota's controller may recount from a cache that lacks the
  // Secret just admitted, and the API server then admits one too many.
  const secrets = (...names) => stackOf(...names.map((name) => secret(name, { a: "b" })));
  await p.write(secrets("one")).ok("up --yes");
  expect(await namesOf(p, "secrets")).toEqual(["kdeploy.revision-5.app", "kdeploy.state.app", "one"]);
  await p.write(secrets("one", "two")).ok("up --yes");
  expect(await namesOf(p, "secrets")).toEqual(["kdeploy.state.app", "one", "two"]);
  expect(JSON.parse((await p.ok("stack export")).stdout).history.at(-1)).toMatchObject({
    result: "succeeded",
    unstored: true,
  });
  expect(await refusal(p.write(secrets("one", "two", "three")))).toContain("exceeded quota");
});

test.concurrent("with no room for the state, no object is written", async () => {
  const p = await cluster.project(version(1));
  await limit(p, { secrets: "0" });
  expect(await p.kdeploy("up --yes")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no room for the stack's state"),
  });
  expect(await p.get("configmap/a")).toBeUndefined();
});

const bulk = (name) => createHash("shake256", { outputLength: 600_000 }).update(name).digest("base64");

test.concurrent("a state of two Secrets is recorded though the run's own Secret fills the quota, or nothing is applied", async () => {
  const large = stackOf(
    ["a", "b"].map((name) => configMap(name, { bulk: bulk(name) })),
    secret("own", { a: "b" }),
  );
  const [tight, enough] = await Promise.all([cluster.project(large), cluster.project(large)]);
  await Promise.all([limit(tight, { secrets: "2" }), limit(enough, { secrets: "4" })]);
  expect([(await tight.kdeploy("up --yes")).code, await tight.get("configmap/a")]).toEqual([1, undefined]);
  await enough.ok("up --yes");
  expect(JSON.parse((await enough.ok("stack history -o json")).stdout)).toMatchObject({
    history: [{ result: "succeeded" }],
  });
});

test.concurrent("large objects with a secret value leave the outline small, and up writes a missing outline again", async () => {
  const p = await cluster.project({
    ...program(`import { readFileSync } from "node:fs";
      for (const name of ["a", "b"]) new k8s.core.v1.ConfigMap(name, { metadata: { name }, data: { bulk: readFileSync(name, "utf8"), token: kdeploy.secret("not-a-real-token") } });`),
    a: bulk("a"),
    b: bulk("b"),
  });
  await p.ok("up --yes");
  await p.kubectl("delete configmap kdeploy.program");
  await p.ok("up --yes");
  expect(JSON.stringify(await p.get("configmap/kdeploy.program")).length).toBeLessThan(5000);
  const viewer = await p.account({ clusterRole: "view" });
  const { stdout } = await p
    .clone()
    .write(program('new k8s.core.v1.ConfigMap("a", { metadata: { name: "a" } });'))
    .ok("preview", { kubeconfig: viewer });
  expect(stdout).toContain("token");
  expect(stdout).not.toContain("not-a-real-token");
});

test.concurrent("an object whose deletion begins during the preview is created again", async () => {
  const held = (v) => stackOf(configMap("a", { v }, { finalizers: ["example.test/hold"] }));
  const p = await cluster.project(held("1"));
  await p.ok("up --yes");
  const proxy = await startProxy(p.kubeconfig, {
    fault: async ({ dryRun }) => void (dryRun && (await p.kubectl("delete configmap/a --wait=false"))),
  });
  expect(changesOf(await planOf(p.write(held("2")), "", proxy).finally(() => proxy.close()))).toEqual([
    "replace ConfigMap/a",
  ]);
  await p.kubectl(["patch", "configmap/a", "-p", '{"metadata": {"finalizers": null}}']);
});

test.concurrent("a write that loses the race for a quota is sent again", async () => {
  const p = await cluster.project(stackOf(service("web", { selector: undefined })));
  await p.ok("up --yes");
  const lost = new Set();
  const message =
    'Operation cannot be fulfilled on resourcequotas "q": the object has been modified; please apply your changes to the latest version and try again';
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ method, url }) =>
      ["GET", "DELETE"].includes(method) || lost.has(method + url)
        ? "pass"
        : lost.add(method + url) && { status: 409, message },
  });
  await p
    .write(stackOf(service("web", { selector: undefined, clusterIP: "None" })))
    .ok("up --yes", proxy)
    .finally(() => proxy.close());
  expect([(await p.get("service/web")).spec.clusterIP, lost.size > 4]).toEqual(["None", true]);
});

test.concurrent.for(["up --yes", "rollback --yes"])(
  "%s applies the fix while the stack's conversion webhook is down",
  async (command) => {
    const p = await cluster.project();
    const group = `${p.namespace}.test`;
    const crd = widgets(group, ["v1beta1", "v1"]);
    const webhook = {
      conversionReviewVersions: ["v1"],
      clientConfig: { service: { name: "missing", namespace: p.namespace } },
    };
    const widget = object(`${group}/v1beta1`, "Widget", "w", {
      metadata: annotated({ "kdeploy.dev/skip-await": "true" }),
      spec: { size: 1 },
    });
    await p.write(stackOf(crd, widget)).ok("up --yes");
    await p
      .write(stackOf({ ...crd, spec: { ...crd.spec, conversion: { strategy: "Webhook", webhook } } }, widget))
      .kdeploy("up --yes --target CustomResourceDefinition/*");
    await eventually(() => expect(p.kubectl(`get widgets.v1beta1.${group} w`)).rejects.toThrow("conversion webhook"));
    expect((await planOf(p.write(stackOf(crd, widget)))).steps).toMatchObject([
      { action: "update" },
      { name: "w", unchecked: expect.stringContaining("conversion webhook") },
    ]);
    await p.ok(command);
    expect(changesOf(await planOf(p))).toEqual([]);
    await p.ok("destroy --yes --allow-data-loss");
  },
);

test.concurrent("an object in a version that is no longer served stays, and the rest is rolled back", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.test`;
  const serve = (versions) => p.kubectl("apply -f -", { input: stream(widgets(group, versions)) });
  const release = (apiVersion, v) =>
    stackOf(
      object(`${group}/${apiVersion}`, "Widget", "w", { metadata: annotated({ "kdeploy.dev/skip-await": "true" }) }),
      configMap("a", { v }),
    );
  await serve(["v1beta1", "v1"]);
  await eventually(() => p.kubectl(`get widgets.v1beta1.${group}`));
  await p.write(release("v1beta1", "1")).ok("up --yes");
  await p.write(release("v1", "2")).ok("up --yes");
  await serve(["v1"]);
  await eventually(async () => expect(await p.kubectl("api-versions")).not.toContain(`${group}/v1beta1`));
  expect((await p.ok("rollback --yes")).stdout).toContain(`no longer serves ${group}/v1beta1`);
  expect([await versionIn(p), await p.kubectl(`get widgets.${group} -o name`)]).toEqual(["1", `widget.${group}/w\n`]);
  await p.kubectl(`delete crd widgets.${group} --wait=false`);
});

test.concurrent("the state grows with the objects of two components, not with their pairs", async () => {
  const p = await cluster.project(
    program(`const group = (name: string, dependsOn: kdeploy.Resource[]) => {
        const parent = new kdeploy.ComponentResource("test:index:Group", name, {}, { dependsOn });
        for (let i = 0; i < new kdeploy.Config().requireNumber("size"); i++) new k8s.core.v1.ConfigMap(name + i, {}, { parent });
        return parent;
      };
      group("apps", [group("base", [])]);`),
  );
  const sizeWith = async (size) =>
    (await p.ok(`up --yes -c size=${size}`)) && statSync(join(p.dir, ".kdeploy/program.json")).size;
  expect(await sizeWith(4)).toBeGreaterThan((await sizeWith(40)) / 10);
  const requests = await p.audit(() => p.clone().ok("destroy --yes"));
  const deleted = requests
    .filter(({ verb, name = "" }) => verb === "delete" && /^(apps|base)/.test(name))
    .map(({ name }) => name.slice(0, 4));
  expect(deleted).toEqual([...Array(40).fill("apps"), ...Array(40).fill("base")]);
});

test.concurrent.for([
  ["up --yes", "SIGTERM"],
  ["preview", "SIGINT"],
  ["render", "SIGTERM"],
  ["up --yes", "SIGHUP"],
])("no child process or temporary folder outlives %s after %s", async ([command, signal]) => {
  const p = await cluster.project({
    ...TINY_CHART,
    "bin/helm": '#!/bin/sh\nsleep 300 &\nprintf "$$\\n$!\\n" >> "$PIDS"\nwait\n',
  });
  const [temporary, pids] = [join(p.dir, "tmp"), join(p.dir, "pids")];
  mkdirSync(temporary);
  chmodSync(join(p.dir, "bin/helm"), 0o755);
  const env = { TMPDIR: temporary, PIDS: pids, PATH: `${join(p.dir, "bin")}${delimiter}${p.env().PATH}` };
  const running = chart.withValues(p).start(command, { env });
  await eventually(() => expect(readFileSync(pids, "utf8")).toMatch(/\d\n/));
  expect(readdirSync(temporary)).not.toEqual([]);
  running.child.kill(signal);
  expect((await running.done).code).toBeGreaterThan(128);
  expect(readdirSync(temporary)).toEqual([]);
  const isRunning = (pid) => existsSync(`/proc/${pid}`) && !readFileSync(`/proc/${pid}/stat`, "utf8").includes(") Z ");
  await eventually(() => expect(readFileSync(pids, "utf8").trim().split("\n").filter(isRunning)).toEqual([]));
});
