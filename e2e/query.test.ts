import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eventually, type Project, ROOT, useCluster } from "./support/harness.js";
import { startProxy } from "./support/proxy.js";

const cluster = useCluster();

const KQ = `import * as kq from "kdeploy/query";\n`;

const object = (kind: string, name: string, rest: object = {}, labels?: object) => ({
  apiVersion: kind === "Deployment" ? "apps/v1" : "v1",
  kind,
  metadata: { name, labels },
  ...rest,
});
const podSpec = (image: string, container: object = {}) => ({ containers: [{ name: "app", image, ...container }] });
const pod = (name: string, spec: object, labels?: object) => object("Pod", name, { spec }, labels);
const deployment = (app: string, image: string) =>
  object("Deployment", app, {
    spec: { selector: { matchLabels: { app } }, template: { metadata: { labels: { app } }, spec: podSpec(image) } },
  });

const create = (p: Project, ...items: object[]) =>
  p.kubectl("create -f -", { input: JSON.stringify({ apiVersion: "v1", kind: "List", items }) });
const examples = async () => (await cluster.project()).copy("queries");
const json = async (p: Project, args: string) => JSON.parse((await p.ok(`query ${args} -o json`)).stdout);

test.concurrent("a default export is printed as a table or as JSON, and nothing is written", async () => {
  const p = await examples();
  await create(p, deployment("good", "nginx:1.27"), deployment("broken", "nginx:does-not-exist"));
  await p.kubectl("rollout status deployment/good");
  const requests = await p.audit(async () => {
    expect((await p.ok("query unavailable.ts")).stdout).toBe("NAME     WANTED\nbroken   1\n");
  });
  expect(requests.filter(({ resource }) => resource).map(({ verb }) => verb)).toEqual(["list"]);
  expect(await json(p, "unavailable.ts")).toEqual([{ name: "broken", wanted: 1 }]);
});

test("the manual's programs are the examples that are tested here", () => {
  const shown = [...readFileSync(join(ROOT, "docs/query.md"), "utf8").matchAll(/```ts\n\/\/ (\S+)\n(.*?)```/gs)];
  expect(shown).toHaveLength(2);
  for (const [, file = "", code] of shown) expect(readFileSync(join(ROOT, file), "utf8")).toContain(code);
});

test.concurrent("the distinct versions of an image, by a forEach that nobody awaits", async () => {
  const p = await examples();
  const images = ["mysql:8.4", "mysql:5.7", "mysql:8.4", "nginx:1.27"];
  await create(p, ...images.map((image, index) => pod(`p${index}`, podSpec(image))));
  expect((await p.ok("query image-versions.ts")).output).toBe("mysql:5.7\nmysql:8.4\n");
});

test.concurrent("the pods on nodes under memory pressure", async () => {
  const p = await examples();
  const node = `${p.namespace}-node`;
  const conditions = [{ type: "MemoryPressure", status: "True" }];
  const taints = [{ key: "example.com/unusable", effect: "NoSchedule" }];
  await create(p, object("Node", node, { spec: { unschedulable: true, taints }, status: { conditions } }));
  try {
    await create(p, pod("pressed", { ...podSpec("nginx"), nodeName: node }), pod("fine", podSpec("nginx")));
    const rows = await json(p, "memory-pressure.ts -n default");
    expect(rows.filter(({ namespace }: { namespace: string }) => namespace === p.namespace)).toEqual([
      { namespace: p.namespace, pod: "pressed", node },
    ]);
  } finally {
    await p.kubectl(`delete node/${node} pod/pressed --force --ignore-not-found`);
  }
});

test.concurrent("the pods behind a LoadBalancer", async () => {
  const p = await examples();
  const service = (name: string, type: string, selector?: object) =>
    object("Service", name, { spec: { type, selector, ports: [{ port: 80 }] } });
  await create(
    p,
    pod("web", podSpec("nginx"), { app: "shop", tier: "web" }),
    pod("db", podSpec("nginx"), { app: "shop", tier: "db" }),
    service("public", "LoadBalancer", { app: "shop", tier: "web" }),
    service("private", "ClusterIP", { tier: "db" }),
    service("manual", "LoadBalancer"),
  );
  const address = await eventually(async () => (await p.get("service/public")).status.loadBalancer.ingress[0].ip);
  expect(await json(p, "exposed-pods.ts")).toEqual([{ pod: "web", service: "public", address }]);
});

test.concurrent("the pods that use each Secret", async () => {
  const p = await examples();
  const env = ["A", "B"].map((name) => ({ name, valueFrom: { secretKeyRef: { name: "db", key: "k" } } }));
  const volumes = ["db", "tls"].map((name) => ({ name, secret: { secretName: name } }));
  await create(
    p,
    ...["db", "tls", "unused"].map((name) => object("Secret", name, { stringData: { k: "v" } })),
    pod("api", podSpec("nginx", { env })),
    pod("web", { ...podSpec("nginx"), volumes }),
  );
  expect((await p.ok("query secret-users.ts")).stdout).toBe("SECRET   PODS\ndb       api, web\ntls      web\nunused\n");
});

test.concurrent.for(["rollout-watch.ts", "rollout-set.ts"])("%s follows a rollout until Ctrl-C", async (file) => {
  const p = await examples();
  await create(p, deployment("nginx", "nginx:1.27"), deployment("other", "nginx:1.27"));
  const running = p.start(`query ${file}`);
  await running.waitFor("Normal [ScalingReplicaSet] Scaled up replica set nginx-");
  await p.kubectl("set image deployment/nginx app=nginx:1.28");
  await running.waitFor("Scaled down");
  running.child.kill("SIGINT");
  const { code, stdout, stderr } = await running.done;
  expect(stdout.match(/Scaled \w+/g)).toEqual(["Scaled up", "Scaled up", "Scaled down"]);
  expect({ code, stderr }).toEqual({ code: 130, stderr: "" });
});

test.concurrent("a check exits 1 with its findings, and 0 once they are fixed", async () => {
  const p = await examples();
  await create(p, deployment("a", "nginx:1.27"), deployment("b", "example.com:5000/nginx"));
  expect(await p.kdeploy("query pinned-images.ts")).toMatchObject({
    code: 1,
    output: "DEPLOYMENT   IMAGE\nb            example.com:5000/nginx\n",
  });
  await p.kubectl("set image deployment/b app=nginx:1.27");
  expect((await p.ok("query pinned-images.ts")).output).toBe("");
});

test.concurrent("a list reads only the pages that it needs, and outlives their expiry", async () => {
  const list = `kq.list("v1", "ConfigMap", { labelSelector: "bulk" }).map((map) => map.metadata.name)`;
  const p = await cluster.project({
    "one.ts": `${KQ}export default ${list}.take(1)`,
    "all.ts": `${KQ}export default ${list}`,
  });
  const names = Array.from({ length: 520 }, (_, index) => `c${index}`).sort();
  for (let from = 0; from < names.length; from += 40) {
    const path = `/api/v1/namespaces/${p.namespace}/configmaps`;
    await Promise.all(
      names.slice(from, from + 40).map((name) => cluster.api.create(path, object("ConfigMap", name, {}, { bulk: "" }))),
    );
  }
  const pages = async (file: string, expected: string[]) =>
    (await p.audit(async () => expect(await json(p, file)).toEqual(expected))).filter(({ verb }) => verb === "list");
  expect(await pages("one.ts", ["c0"])).toHaveLength(1);
  expect(await pages("all.ts", names)).toHaveLength(2);

  let continued = 0;
  const proxy = await startProxy(p.kubeconfig, {
    fault: ({ url }) => (String(url).includes("continue=") && ++continued === 1 ? { status: 410 } : "pass"),
  });
  try {
    expect(await json(p, `all.ts --kubeconfig ${proxy.kubeconfig}`)).toEqual(names);
    expect(continued).toBe(2);
  } finally {
    await proxy.close();
  }
});

test.concurrent("namespaces, selectors and custom resources", async () => {
  const [p, other] = await Promise.all([cluster.project(), cluster.project()]);
  const group = `${p.namespace}.example.com`;
  const versions = [{ name: "v1", served: true, storage: true, schema: { openAPIV3Schema: { type: "object" } } }];
  await create(p, {
    ...object("CustomResourceDefinition", `widgets.${group}`),
    apiVersion: "apiextensions.k8s.io/v1",
    spec: { group, scope: "Namespaced", names: { kind: "Widget", plural: "widgets" }, versions },
  });
  await p.established(`widgets.${group}`);
  const widget = (name: string, labels?: object) => ({
    ...object("Widget", name, {}, labels),
    apiVersion: `${group}/v1`,
  });
  await eventually(() => create(p, widget("a", { size: "big" }), widget("b")));
  await create(other, widget("c", { size: "big" }));
  p.write({
    "q.ts": `${KQ}const names = (...scope) => kq.list("${group}/v1", "Widget", ...scope).map((w) => w.metadata.name).orderBy(String);
      console.log("on stderr, under -o json");
      export default {
        current: names(),
        named: names("${other.namespace}"),
        labels: names({ allNamespaces: true, labelSelector: "size in (big)" }),
        fields: names("${p.namespace}", { fieldSelector: "metadata.name=b" }),
      };`,
  });
  expect(await json(p, "q.ts")).toEqual({ current: ["a", "b"], named: ["c"], labels: ["a", "c"], fields: ["b"] });
  expect((await json(p, `q.ts -n ${other.namespace}`)).current).toEqual(["c"]);
  await p.kubectl(`delete --wait=false crd/widgets.${group}`);
});

test.concurrent("podLogs gives lines: those so far, or all until the container ends", async () => {
  const p = await cluster.project();
  const container = (name: string, script: string) => ({ name, image: "busybox", command: ["sh", "-c", script] });
  const containers = [
    container("a", "echo one; echo two; sleep infinity"),
    container("b", "echo 1; sleep 3; printf 2"),
  ];
  await create(p, pod("talk", { restartPolicy: "Never", containers }));
  await eventually(async () => (await p.kubectl("logs talk -c a")).includes("two") && p.kubectl("logs talk -c b"));
  const logs = (options: string) => `kq.podLogs("${p.namespace}", "talk", ${options})`;
  p.write({
    "q.ts": `${KQ}export default { ended: ${logs('{ container: "b" }')}, now: ${logs("{ follow: false }")}, cut: ${logs("{}")}.take(1) }`,
  });
  expect(await json(p, "q.ts")).toEqual({ ended: ["1", "2"], now: ["one", "two"], cut: ["one"] });
});

test.concurrent("an exported watch prints each row as it comes, and code after a loop runs on Ctrl-C", async () => {
  const p = await cluster.project({
    "rows.ts": `${KQ}export default kq.watch("v1", "Secret");`,
    "loop.ts": `${KQ}for await (const { type } of kq.watch("v1", "Secret")) console.log(type);\nconsole.log("after");`,
  });
  await create(p, object("Secret", "a"));
  const runs = ["rows.ts", "rows.ts -o json", "loop.ts"].map((args) => p.start(`query ${args}`));
  await Promise.all(runs.map((run) => run.waitFor("ADDED")));
  await p.kubectl("delete secret/a");
  await Promise.all(runs.map((run) => run.waitFor("DELETED")));
  for (const { child } of runs) child.kill("SIGINT");
  const [table, lines, loop] = await Promise.all(runs.map(async ({ done }) => (await done).output));
  expect(table).toMatch(
    new RegExp(`^TYPE +OBJECT\nADDED +${p.namespace}/Secret/a\nDELETED +${p.namespace}/Secret/a\n$`),
  );
  expect(
    lines
      ?.trim()
      .split("\n")
      .map((line) => JSON.parse(line).type),
  ).toEqual(["ADDED", "DELETED"]);
  expect(loop).toBe("ADDED\nDELETED\nafter\n");
});

test.concurrent("as a plain library, it lets the process end after break and after close", async () => {
  const p = await cluster.project({
    "q.mjs": `${KQ}for await (const { type } of kq.watch("v1", "ServiceAccount")) { console.log(type); break; }
      const set = new kq.ResourceSet([kq.watch("v1", "ServiceAccount"), kq.watch("batch/v1", "Job")]);
      await set.onUpdate(async ([accounts, jobs]) => { console.log(await accounts.count(), await jobs.count()); set.close(); });
      kq.list("v1", "ServiceAccount").map((account) => account.metadata.name).forEach(console.log);`,
  });
  mkdirSync(join(p.dir, "node_modules"));
  symlinkSync(ROOT, join(p.dir, "node_modules/kdeploy"));
  expect(await p.spawn(process.execPath, ["q.mjs"]).done).toMatchObject({ code: 0, output: "ADDED\n1 0\ndefault\n" });
});

test.concurrent.for([
  [`export default kq.list("apps/v1", "Deploymnt");`, /no kind Deploymnt.*\n.*Did you mean "apps\/v1", "Deployment"/],
  [`kq.watch("extensions/v1beta1", "Ingress").forEach(console.log);`, /Did you mean "networking.k8s.io\/v1"/],
  [`export default kq.list("v1", "Pod", { allNamespace: true });`, /no option allNamespace\n.*allNamespaces/],
  [`export default kq.list("v1", "Pod", { fieldSelector: "spec.colour=red" });`, /field label not supported/],
  [`export default kq.list("v1", "Secret");`, /cannot list resource "secrets"/],
  [`new kq.ResourceSet([kq.watch("v1", "Secret")]).onUpdate(() => {});`, /cannot list resource "secrets"/],
  [`export default kq.list("v1", "Pod").first();`, /first found no item/],
  [`kq.from([{}]).forEach((o) => o.a.b); setInterval(() => {}, 1000);`, /TypeError: Cannot read properties/],
  [`import * as k8s from "kdeploy/kubernetes"; new k8s.core.v1.ConfigMap("a", {});`, /A query only reads/],
] as const)("fails at the user's line: %s", async ([program, message]) => {
  const p = await cluster.project({ "q.ts": KQ + program });
  const kubeconfig = await p.account({ rules: [{ apiGroups: [""], resources: ["pods"], verbs: ["list"] }] });
  const { code, stdout, stderr } = await p.kdeploy("query q.ts", { kubeconfig });
  expect(stderr).toMatch(/^error: q\.ts:2:\d+: /);
  expect(stderr).toMatch(message);
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
});

test.concurrent("a query that could print nothing does not pass in silence", async () => {
  const p = await cluster.project({
    "named.ts": `${KQ}export const pods = kq.list("v1", "Pod");`,
    "stuck.ts": "export default new Promise(() => {});",
  });
  expect((await p.ok("query named.ts")).stderr).toContain("export default pods;");
  expect(await p.kdeploy("query stuck.ts")).toMatchObject({ code: 1, stderr: expect.stringContaining("ever settle") });
});
