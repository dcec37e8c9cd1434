// What was asked for is done, or refused.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { annotated, configMap, deployment, planOf, secret, service, stackOf } from "./support/objects.js";
import { program, pulumiProgram, TINY_CHART } from "./support/programs.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const settings = (text) => ({ "kdeploy.yaml": `name: app\nfiles: [app.json]\n${text}\n` });
const web = deployment("web", { container: { image: "docker.io/library/nginx:1.20" } });
const SETTINGS = `new k8s.core.v1.ConfigMap("settings", {
  metadata: { name: "settings" },
  data: { database: new kdeploy.Config().get("database") ?? "default" },
});`;

test.concurrent.for([
  ["an override", settings("overrides: [{match: ConfigMap/setings, protect: true}]"), "ConfigMap/settings?"],
  ["a short name", settings("overrides: [{match: Deployment/webb, timeout: 1m}]"), "Deployment/web?"],
  ["a group", settings("overrides: [{match: Deployment.app/web, timeout: 1m}]"), "Deployment/web?"],
  ["the kind to protect", settings("overrides: [{match: StatefulSet/web, protect: true}]"), "Deployment/web?"],
  ["an image", settings('images: {ngnix: "nginx:1.28"}'), "docker.io/library/nginx"],
  [
    "an annotation",
    stackOf(configMap("a", {}, annotated({ "kdeploy.dev/protected": "true" }))),
    "kdeploy.dev/protect?",
  ],
  ["a domain", stackOf(configMap("a", {}, annotated({ "kdeploy.io/protect": "true" }))), "kdeploy.dev/protect?"],
  ["a label", stackOf(configMap("a", {}, { labels: { "kdeploy.dev/retain": "true" } })), "metadata.annotations"],
  ["a config key", { ...program(SETTINGS), "kdeploy.yaml": "main: index.ts\nconfig: {databse: x}\n" }, "database?"],
])("a near miss in %s is an error", async ([, files, hint]) => {
  const p = await cluster.project({ ...stackOf(web, configMap("settings")), ...files });
  expect(await refusal(p)).toContain(hint);
});

test.concurrent("a short image name matches, and a setting for another stack is only a warning", async () => {
  const shared = 'images: {nginx: "nginx:1.28", worker: "worker:2"}\noverrides: [{match: "Job/seed-*", timeout: 1m}]';
  const p = await cluster.project({ ...stackOf(web), ...settings(shared) });
  expect((await planOf(p)).warnings).toHaveLength(2);
  await p.ok("up --yes");
  expect((await p.get("deployment/web")).spec.template.spec.containers[0].image).toBe("nginx:1.28");
});

test.concurrent("a misspelt --config or Pulumi stack, and Pulumi config that is not read, deploy no default", async () => {
  const p = await cluster.project({
    "Pulumi.yaml": "name: shop\nruntime: nodejs\n",
    "Pulumi.production.yaml": "config: {shop:database: prod-db}\n",
    "index.ts": pulumiProgram(SETTINGS.replace("kdeploy", "pulumi")),
  });
  expect(await refusal(p, "up --yes -s production -c databse=x")).toContain("Did you mean database?");
  expect(await refusal(p, "up --yes -s production -c shop:databse=x")).toContain("database?");
  expect(await refusal(p, "up --yes -s prodution")).toContain("Did you mean --stack production?");
  p.write({ "kdeploy.yaml": "name: shop\nmain: index.ts\n" });
  expect(await refusal(p, "up --yes -s production")).toContain("Pulumi.production.yaml is not read");
  await p.ok("up --yes -s production -c database=prod-db");
});

test.concurrent("the namespace that the config names is obeyed, beside a deployed stack too", async () => {
  const [p, trial] = [await cluster.project(program(SETTINGS)), await cluster.project()];
  await p.ok("up --yes -c database=prod-db");
  await p.ok(`up --yes -c database=test-db -c kubernetes:namespace=${trial.namespace}`);
  const databases = await Promise.all(
    [p, trial].map(async (one) => (await one.get("configmap/settings")).data.database),
  );
  expect(databases).toEqual(["prod-db", "test-db"]);
});

test.concurrent("an empty --context never means the current context", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  expect(await refusal(p, "up --yes --context=")).toContain("--context is empty");
  expect(await refusal(p.write(settings("context: production")), "up --yes --context=")).toContain("production");
});

test.concurrent.for(["--filename", "--as", "--out", "--config", "--version"])(
  "an empty %s is an error",
  async (flag) => {
    const p = await cluster.project(stackOf(configMap("a")));
    expect(await refusal(p, `preview ${flag}=`)).toContain(`${flag} is empty`);
  },
);

test.concurrent("--version after a command is that of the chart", async () => {
  const p = await cluster.project({ ...TINY_CHART, "a.json": JSON.stringify(configMap("a")) });
  expect(await refusal(p, "up --yes -s app -f chart --version 0.2.0")).toContain("has the version 0.1.0, not 0.2.0");
  expect(await refusal(p, "up --yes -s app -f a.json --version 0.1.0")).toContain("--version is for a chart");
  expect((await p.kdeploy("destroy --yes -s app --version 0.1.0")).code).toBe(1);
  await p.ok("up --yes -s app -f chart --version 0.1.0");
  expect(await p.get("configmap/app")).toBeDefined();
});

test.concurrent("an env entry that appends to an earlier one of its name keeps both parts", async () => {
  const env = [
    { name: "OPTS", value: "-Xmx1g" },
    { name: "OPTS", value: "$(OPTS) -Dagent=on" },
  ];
  const p = await cluster.project(stackOf(deployment("web", { container: { env } })));
  await p.kubectl("apply -f app.json");
  await p.ok("up --yes");
  const [container] = (await p.get("deployment/web")).spec.template.spec.containers;
  expect(container.env).toEqual([{ name: "OPTS", value: "-Xmx1g -Dagent=on" }]);
  expect((await p.ok("preview")).stdout).toContain("No changes");
});

test.concurrent("a declared output that nothing fills fails the run", async () => {
  const output = (path) => settings(`outputs: {ip: {from: Service/web, path: "${path}"}}`);
  const p = await cluster.project({ ...stackOf(service("web")), ...output("{.status.loadBalancer.ingress[0].ip}") });
  const run = await p.kdeploy("up --yes");
  expect([run.code, run.output]).toEqual([1, expect.stringContaining("output ip")]);
  await p.write(output("{.spec.clusterIP}")).ok("up --yes");
});

test.concurrent("with no namespace named, up makes no second copy of a stack", async () => {
  const [p, home] = [await cluster.project(), await cluster.project()];
  const flags = `--yes -s ${p.namespace} -f a.json`;
  p.write({
    "a.json": JSON.stringify(configMap(p.namespace)),
    "no-namespace": readFileSync(p.kubeconfig, "utf8").replace(p.namespace, "default"),
  });
  await p.ok(`up ${flags} -n ${home.namespace}`);
  const advice = `To update that stack, add -n ${home.namespace}`;
  expect(await refusal(p, `up ${flags}`)).toContain(advice);
  expect(await refusal(p.clone(), `up ${flags}`, { kubeconfig: "no-namespace" })).toContain(advice);
  // A context with a namespace of its own is how each developer has a copy.
  await p.clone().ok(`up ${flags}`);
});

test.concurrent("--state file reports no rollback and no destroy that it could not do", async () => {
  const input = (password, level) => stackOf(secret("db", { password }), configMap("a", { level }));
  const p = await cluster.project();
  for (const files of [input("first-one", "1"), input("second-one", "1"), input("second-one", "2")])
    await p.write(files).ok("up --yes --state file");
  expect(await refusal(p, "rollback 1 --yes --state file")).toContain("neither in the state file nor in the cluster");
  await p.ok("rollback 2 --yes --state file");
  expect(await refusal(p.clone(), "destroy --yes --state file")).toContain("belongs to it");
  await p.ok("destroy --yes --state file");
  await p.clone().ok("destroy --yes --state file");
});

test.concurrent("a preview does not say No changes of what it could not read", async () => {
  const p = await cluster.project(stackOf(configMap("a"), secret("db", { password: "first-one" })));
  await p.ok("up --yes");
  const kubeconfig = await p.account({ clusterRole: "view" });
  const { code, stdout } = await p.kdeploy("preview --detailed-exitcode", { kubeconfig });
  expect([code, stdout]).toEqual([2, expect.stringContaining("1 object could not be compared")]);
  expect((await p.ok("preview --offline")).stdout).toContain("1 object could not be compared");
  expect((await p.ok("preview --detailed-exitcode")).stdout).toContain("No changes");
});
