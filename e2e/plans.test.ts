// Reviewed plans, and accounts with few rights.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadAll } from "js-yaml";
import { expect, test } from "vitest";
import { ROOT, useCluster } from "./support/harness.js";
import {
  changesOf,
  configMap,
  deployment,
  MEMBERS,
  namesOf,
  namespace,
  object,
  planOf,
  secret,
  service,
  stackOf,
  stream,
  writesIn,
} from "./support/objects.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const input = (version, password = "first-value") => [
  deployment("web", { container: { image: `nginx:${version}` } }),
  secret("s", { password }),
  configMap("same"),
];

/** A deployed stack, and a plan that changes its image and Secret and prunes a ConfigMap. */
async function planned(options) {
  const p = await cluster.project({ "app.json": stream(input("1.27"), configMap("old")) });
  await p.ok("up --yes -s app -f app.json");
  p.write({ "app.json": stream(input("1.28", "second-value")) });
  await p.clone().ok(["preview", "-s", "app", "-f", "app.json", "--out", join(p.dir, "plan.json")], await options?.(p));
  return p;
}

const asViewer = async (p) => ({ kubeconfig: await p.account({ clusterRole: "view" }) });

test.concurrent.for([["the same account"], ["a read-only account", asViewer]])(
  "a plan made by %s is carried out on another machine, once",
  async ([, options]) => {
    const p = await planned(options);
    await p.kubectl([
      "patch",
      "deployment/web",
      "--subresource=status",
      "--type=merge",
      "-p",
      '{"status":{"collisionCount":1}}',
    ]);
    await p.clone().ok("up --plan plan.json --yes");
    expect(changesOf(await planOf(p, "-s app -f app.json"))).toEqual([]);
    expect((await p.kdeploy("up --plan plan.json --yes")).stderr).toContain("state has changed");
  },
);

test.concurrent.for([
  [
    "the input",
    (p) => p.write({ "app.json": stream(input("1.29", "second-value")) }),
    /Deployment\/web: has changed in the input/,
  ],
  [
    "a secret value",
    (p) => p.write({ "app.json": stream(input("1.28", "third-value")) }),
    /Secret\/s: has other secret values/,
  ],
  [
    "the list of objects",
    (p) => p.write({ "app.json": stream(input("1.28", "second-value"), configMap("x")) }),
    /ConfigMap\/x: is new in the input/,
  ],
  ["the state", (p) => p.ok("stack forget -s app ConfigMap/same"), /state has changed/],
  [
    "an object to update",
    (p) => p.kubectl("annotate deployment/web a=b"),
    /Deployment\/web: has changed in the cluster/,
  ],
  ["an object to delete", (p) => p.kubectl("label configmap/old a=b"), /ConfigMap\/old: has changed in the cluster/],
  [
    "an object to leave alone",
    (p) => p.kubectl("delete configmap/same"),
    /ConfigMap\/same: has changed in the cluster/,
  ],
])("a plan is refused before any write if %s has changed", async ([, change, message]) => {
  const p = await planned();
  await change(p);
  const requests = await p.audit(async () => {
    expect(await p.kdeploy("up --plan plan.json --yes")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
  });
  expect(writesIn(requests)).toEqual([]);
});

test.concurrent.for([
  ["a read-only account's plan", true, asViewer, ""],
  ["the plan of a first deploy", false, undefined, ""],
  ["a plan under --state file", true, undefined, " --state file"],
])("%s vouches for its secret values", async ([, deployed, options, flags]) => {
  const p = await cluster.project(stackOf(input("1.27")));
  if (deployed) await p.ok(`up --yes${flags}`);
  await p.write(stackOf(input("1.27", "reviewed-value"))).ok(`preview --out plan.json${flags}`, await options?.(p));
  p.write(stackOf(input("1.27", "unreviewed-value")));
  expect(await refusal(p, "up --plan plan.json --yes")).toContain("Secret/s: has other secret values");
  await p.write(stackOf(input("1.27", "reviewed-value"))).ok("up --plan plan.json --yes");
  expect(atob((await p.get("secret/s")).data.password)).toBe("reviewed-value");
});

test.concurrent("a read-only account previews changes, drift and deletions, marked as unchecked", async () => {
  const web = (cpu, image) =>
    deployment("web", { container: { image, resources: { limits: { cpu } }, ports: [{ containerPort: 80 }] } });
  const p = await cluster.project(
    stackOf(web("1", "nginx:1.27"), service("web"), configMap("edited"), secret("s", {}), secret("old", {})),
  );
  await p.ok("up --yes");
  await p.kubectl(["patch", "configmap/edited", "-p", '{"data":{"a":"2"}}']);
  p.write(stackOf(web("1000m", "nginx:1.28"), service("web"), configMap("edited"), secret("s", {}), configMap("new")));
  const plan = await planOf(p.clone(), "", await asViewer(p));
  expect(changesOf(plan)).toEqual([
    "create ConfigMap/new",
    "delete Secret/old",
    "update ConfigMap/edited",
    "update Deployment/web",
  ]);
  expect(plan.steps[0].changes).toEqual([
    { path: "spec.template.spec.containers[name=main].image", before: "nginx:1.27", after: "nginx:1.28" },
  ]);
  expect(plan.summary.unchecked).toBe(6);
});

/** The rules of the Role that the manual gives. */
function documentedRules() {
  const blocks = [...readFileSync(join(ROOT, "docs/permissions.md"), "utf8").matchAll(/```yaml\n([\s\S]*?)```/g)];
  return blocks.flatMap(([, text]) => loadAll(text)).find(({ kind }) => kind === "Role").rules;
}

test.concurrent("an account confined to one namespace, with the documented Role, deploys, prunes, rolls back and destroys", async () => {
  const p = await cluster.project(stackOf(deployment("web"), service("web"), configMap("old")));
  const options = { kubeconfig: await p.account({ rules: documentedRules() }) };
  await p.ok("up --yes", options);
  await p
    .write(stackOf(deployment("web", { container: { command: ["sh", "-c", "echo no database; exit 1"] } })))
    .kdeploy("up --yes", options)
    .then((result) => {
      expect(result).toMatchObject({ code: 1, stdout: expect.stringContaining("no database") });
    });
  for (const command of ["rollback --yes", "stack status", "stack ls", "destroy --yes"]) await p.ok(command, options);
  expect(await namesOf(p, "deployments,services,configmaps", MEMBERS)).toEqual([]);
});

test.concurrent("each missing permission is reported before the first write", async () => {
  const account = object("v1", "ServiceAccount", "old");
  const p = await cluster.project(stackOf(account));
  await p.ok("up --yes");
  const read = { apiGroups: [""], resources: ["serviceaccounts", "limitranges"], verbs: ["get", "list"] };
  const kubeconfig = await p.account({ rules: [...documentedRules(), read] });
  p.write(
    stackOf(
      configMap("fine"),
      object("v1", "LimitRange", "x", { spec: { limits: [] } }),
      namespace(`${p.namespace}-x`),
    ),
  );
  const requests = await p.audit(async () => {
    const { code, stderr } = await p.kdeploy("up --yes", { kubeconfig });
    expect(code).toBe(1);
    for (const text of ["create, patch limitranges", "delete serviceaccounts", "namespaces"])
      expect(stderr).toContain(text);
  });
  expect(writesIn(requests)).toEqual([]);
});

test.concurrent("an account that may not hold the state is pointed to --state file, which works", async () => {
  const p = await cluster.project(stackOf(deployment("web")));
  const kubeconfig = await p.account({
    rules: [{ apiGroups: ["apps"], resources: ["deployments"], verbs: ["get", "list", "create", "patch", "delete"] }],
  });
  expect(await p.kdeploy("up --yes", { kubeconfig })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--state file"),
  });
  await p.ok("up --yes --state file", { kubeconfig });
  expect((await p.get("deployment/web")).status.availableReplicas).toBe(1);
  await p.ok("destroy --yes --state file", { kubeconfig });
});
