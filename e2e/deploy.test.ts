import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  configMap,
  deployment,
  MEMBERS,
  namesOf,
  namespace,
  object,
  planOf,
  podUids,
  secret,
  service,
  stackOf,
  stream,
  writesIn,
} from "./support/objects.js";

const cluster = useCluster();

test.concurrent("the nginx example deploys, gives its address, and is destroyed", async () => {
  const p = (await cluster.project()).copy("nginx");
  expect((await p.kdeploy("preview --detailed-exitcode")).code).toBe(2);
  await p.ok("up --yes");
  expect((await p.get("deployment/nginx")).status.availableReplicas).toBe(2);
  const { ip } = (await p.get("service/nginx")).status.loadBalancer.ingress[0];
  expect((await p.ok("stack output frontendIp")).stdout).toBe(`${ip}\n`);
  expect((await p.kdeploy("preview --detailed-exitcode")).code).toBe(0);

  await p.ok("destroy --yes");
  expect(await namesOf(p, "deployments,pods,services,secrets,leases,configmaps")).toEqual(["kube-root-ca.crt"]);
  expect(existsSync(join(p.dir, ".kdeploy"))).toBe(false);
  // With no namespace named, another test's stack of this name would make this an error.
  expect((await p.ok(`destroy --yes -n ${p.namespace}`)).output).toContain("there is no stack nginx");
});

test.concurrent("without a terminal, up needs --yes and writes nothing", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  const requests = await p.audit(async () => {
    expect(await p.kdeploy("up")).toMatchObject({ code: 1, stderr: expect.stringContaining("--yes") });
  });
  expect(writesIn(requests)).toEqual([]);
});

test.concurrent("preview makes no write other than dry runs", async () => {
  const p = await cluster.project(stackOf(configMap("a"), configMap("gone"), deployment("web")));
  await p.ok("up --yes");
  await p.kubectl("apply -f -", { input: stream(configMap("theirs", { x: "1", y: "2" })) });
  p.write(
    stackOf(
      configMap("a", { a: "2" }),
      configMap("new"),
      configMap("theirs", { x: "1" }),
      deployment("web", { spec: { replicas: 2 } }),
    ),
  );
  const state = readFileSync(join(p.dir, ".kdeploy/app.json"), "utf8");
  let plan = {};
  const requests = await p.audit(async () => {
    plan = await planOf(p);
  });
  expect(changesOf(plan)).toEqual([
    "adopt ConfigMap/theirs",
    "create ConfigMap/new",
    "delete ConfigMap/gone",
    "update ConfigMap/a",
    "update Deployment/web",
  ]);
  expect(requests.filter(({ dryRun }) => dryRun).length).toBeGreaterThanOrEqual(4);
  expect(requests.filter(({ verb, dryRun }) => !["get", "list"].includes(verb) && !dryRun)).toEqual([]);
  expect(readFileSync(join(p.dir, ".kdeploy/app.json"), "utf8")).toBe(state);
});

test.concurrent("one bad object among a hundred fails before any write, and all errors come together", async () => {
  const objects = Array.from({ length: 100 }, (_, i) => configMap(`c${i}`));
  objects[41] = configMap("c41", {}, { labels: { team: "not valid!" } });
  objects[76] = { ...configMap("c76"), dta: {} };
  const p = await cluster.project(stackOf(objects));
  const requests = await p.audit(async () => {
    const { code, stderr } = await p.kdeploy("up --yes");
    expect(code).toBe(1);
    expect(stderr).toMatch(/app\.json:42\b[\s\S]*app\.json:77\b/);
  });
  expect(writesIn(requests)).toEqual([]);
});

test.concurrent("a bad object is caught though its Namespace does not exist yet", async () => {
  const p = await cluster.project();
  const name = `${p.namespace}-new`;
  p.write(
    stackOf(
      namespace(name),
      configMap("ok", {}, { namespace: name }),
      configMap("bad", {}, { namespace: name, labels: { a: "b c" } }),
    ),
  );
  expect(await p.kdeploy("up --yes")).toMatchObject({ code: 1, stderr: expect.stringContaining("app.json:3") });
  expect(await p.get(`namespace/${name}`)).toBeUndefined();
});

test.concurrent("an unchanged up writes nothing, and its requests do not grow with the objects", async () => {
  const app = (i) => [
    object("v1", "ServiceAccount", `a${i}`),
    configMap(`a${i}`),
    secret(`a${i}`, { key: `value-${i}` }),
    service(`a${i}`),
    deployment(`a${i}`),
  ];
  const counts = [];
  for (const apps of [1, 12]) {
    const p = await cluster.project(stackOf(...Array.from({ length: apps }, (_, i) => app(i))));
    await p.ok("up --yes");
    const requests = await p.audit(() => p.clone().ok("up --yes"));
    expect(requests.filter(({ verb }) => !["get", "list"].includes(verb))).toEqual([]);
    counts.push(requests.length);
  }
  expect(counts).toEqual([12, 12]);
});

test.concurrent("defaults, the spelling of quantities and list order are no change", async () => {
  const env = [
    { name: "A", value: "1" },
    { name: "B", value: "2" },
  ];
  const p = await cluster.project(
    stackOf(deployment("web", { container: { env, resources: { requests: { cpu: "1000m", memory: "1024Mi" } } } })),
  );
  await p.ok("up --yes");
  const pods = await podUids(p);
  p.write(
    stackOf(
      deployment("web", {
        container: {
          env: env.toReversed(),
          imagePullPolicy: "IfNotPresent",
          resources: { requests: { cpu: 1, memory: "1Gi" } },
        },
      }),
    ),
  );
  expect(changesOf(await planOf(p))).toEqual([]);
  await p.ok("up --yes");
  expect(await podUids(p)).toEqual(pods);
});

test.concurrent("the preview names fields by their keys, and states the blast radius", async () => {
  const uses = { envFrom: [{ configMapRef: { name: "settings" } }] };
  const files = (level, image) =>
    stackOf(
      configMap("settings", { level }),
      deployment("reader", { container: uses }),
      deployment("web", { spec: { replicas: 3 }, container: { image } }),
    );
  const p = await cluster.project(files("info", "nginx:1.27"));
  await p.ok("up --yes");
  await p.kubectl("apply -f -", { input: stream(deployment("outsider", { container: uses })) });
  await p.kubectl("rollout status deployment/outsider");
  const { steps } = await planOf(p.write(files("debug", "nginx:1.28")));
  expect(steps[0]).toMatchObject({
    changes: [{ path: "data.level", before: "info", after: "debug" }],
    staleConsumers: [`${p.namespace}/Deployment/outsider`],
  });
  expect(steps[1]).toMatchObject({ name: "reader", restartsPods: 1 });
  expect(steps[2]).toMatchObject({
    restartsPods: 3,
    changes: [{ path: "spec.template.spec.containers[name=main].image", before: "nginx:1.27", after: "nginx:1.28" }],
  });
});

test.concurrent("a Secret's values appear in no output and no file", async () => {
  const values = ["first-s3cret-value", "second-s3cret-value", "third-s3cret-value"];
  const p = await cluster.project(stackOf(secret("db", { password: values[1] })));
  await p.kubectl("apply -f -", { input: stream(secret("db", { password: values[0], old: values[0] })) });
  let seen = "";
  const run = async (args) => {
    seen += (await p.kdeploy(args)).output;
  };
  for (const value of values.slice(1)) {
    p.write(stackOf(secret("db", { password: value })));
    expect((await planOf(p)).steps[0].changes).toContainEqual({
      path: "data.password",
      before: "(secret)",
      after: "(secret)",
    });
    for (const args of [
      "preview --details",
      "preview -o markdown",
      "preview -o json --out plan.json",
      "preview --offline",
      "up --yes -o json",
      "stack export",
    ])
      await run(args);
    seen += ["plan.json", ".kdeploy/app.json"].map((file) => readFileSync(join(p.dir, file), "utf8"));
  }
  p.write(stackOf({ ...secret("db", { "not a key": values[2] }), type: "kubernetes.io/tls" }));
  await run("up --yes");
  expect(Buffer.from((await p.get("secret/db")).data.password, "base64").toString()).toBe(values[2]);
  for (const value of values) for (const form of [value, btoa(value)]) expect(seen).not.toContain(form);
});

test.concurrent("the inventory is an ApplySet parent, and members are labelled on their own metadata only", async () => {
  const p = await cluster.project(stackOf(deployment("web"), service("web")));
  await p.ok("up --yes");
  const { metadata } = await p.get("configmap/kdeploy.app");
  expect(metadata.annotations["applyset.kubernetes.io/contains-group-kinds"]).toBe("Deployment.apps,Service");
  const web = await p.get("deployment/web");
  expect(web.metadata.labels[MEMBERS]).toBe(metadata.labels["applyset.kubernetes.io/id"]);
  expect(JSON.stringify(web.spec)).not.toContain(MEMBERS);
  // kubectl works the id out for itself, and objects to the tool before it would to a wrong id.
  const foreign = p.kubectl("apply --prune --applyset=configmap/kdeploy.app -f - -n".split(" ").concat(p.namespace), {
    input: stream(configMap("x")),
    env: { KUBECTL_APPLYSET: "true" },
  });
  await expect(foreign).rejects.toThrow(/managed by tooling "kdeploy"/);
});

test.concurrent("--target deploys that object and what it needs, and nothing else", async () => {
  const web = deployment("web", { container: { envFrom: [{ configMapRef: { name: "settings" } }] } });
  const p = await cluster.project(stackOf(configMap("old")));
  await p.ok("up --yes");
  await p.write(stackOf(configMap("settings"), configMap("other"), web)).ok("up --yes --target deployment/web");
  expect(await namesOf(p, "configmaps,deployments", MEMBERS)).toEqual(["old", "settings", "web"]);
  expect(changesOf(await planOf(p, "--target ConfigMap/old"))).toEqual(["delete ConfigMap/old"]);
  expect((await p.kdeploy("preview --target ConfigMap/nope")).stderr).toContain("names no object");
});

test.concurrent("preview --offline compares with the state file, and needs no cluster", async () => {
  const p = await cluster.project(stackOf(configMap("a"), configMap("b")));
  await p.ok("up --yes");
  p.write(stackOf(configMap("a", { a: "2" }), configMap("c", {}, annotated({ x: "y" }))));
  const plan = await planOf(p, "--offline", { kubeconfig: join(p.dir, "none") });
  expect(changesOf(plan)).toEqual(["create ConfigMap/c", "delete ConfigMap/b", "update ConfigMap/a"]);
  expect(plan.summary.unchecked).toBe(3);
});

test.concurrent("kubectl's flags are accepted where that is safe, and get a pointer elsewhere", async () => {
  const p = await cluster.project({ "a.json": stream(configMap("a")) });
  for (const [flag, pointer] of [
    ["--dry-run=server", "kdeploy preview"],
    ["--wait=false", "--skip-await"],
    ["--prune", "--stack"],
    ["-l app=a", "--target"],
  ]) {
    expect(await p.kdeploy(`apply -f a.json --yes ${flag}`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(pointer),
    });
  }
  expect(await p.get("configmap/a")).toBeUndefined();
  await p.ok(`-n ${p.namespace} apply --server-side --force-conflicts=true --wait -f a.json --yes`);
  expect(await p.get("configmap/a")).toBeDefined();
  for (const command of ["destroy", "delete"])
    expect((await p.kdeploy(`${command} -f a.json --yes`)).stderr).toContain("--target");
  p.write({ "b.json": stream(configMap("b", {}, { namespace: "default" })) });
  expect((await p.kdeploy(`apply -n ${p.namespace} -f b.json --yes`)).stderr).toContain('is in namespace "default"');
});
