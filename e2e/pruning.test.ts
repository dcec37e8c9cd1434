// Pruning needs the whole input, and spares what is still needed.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { eventually, KDEPLOY, useCluster } from "./support/harness.js";
import {
  changesOf,
  configMap,
  deployment,
  job,
  MEMBERS,
  namesOf,
  object,
  planOf,
  secret,
  service,
  stackOf,
  stream,
  writesIn,
} from "./support/objects.js";
import { deny, limit, refusal } from "./support/safety.js";

const cluster = useCluster();

const needing = (name, rest = {}) => ({ container: { envFrom: [{ secretRef: { name, ...rest } }] } });

test.concurrent("an empty pipe is an error, and nothing is pruned", async () => {
  const p = await cluster.project({ "a.json": stream(configMap("a")) });
  await p.ok("up --yes -s app -f a.json -f -", { input: stream(secret("db", { a: "1" })) });
  for (const input of ["", "# failed\n---\n"])
    expect(await refusal(p, "up --yes -s app -f a.json -f -", { input })).toContain("stdin: this input is empty");
  const substituted = await p.spawn("bash", [
    "-c",
    `"$0" "$1" up --yes -s app -f a.json -f <(false)`,
    process.execPath,
    KDEPLOY,
  ]).done;
  expect([substituted.code, substituted.stderr]).toEqual([1, expect.stringContaining("this input is empty")]);
  expect(await p.get("secret/db")).toBeDefined();
});

test.concurrent("-f in place of the project's files may not empty the stack; a rename in them may", async () => {
  const p = await cluster.project({ ...stackOf(configMap("old")), "extra.json": stream(configMap("extra")) });
  await p.ok("up --yes");
  await p.write(stackOf(configMap("new"))).ok("up --yes");
  expect(await refusal(p, "up --yes -f extra.json")).toMatch(/keeps none[\s\S]*--no-prune[\s\S]*--take-over/);
  await p.ok("up --yes -f extra.json --take-over");
  // The last revision came from -f too.
  await p.ok("up --yes -f app.json");
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["new"]);
});

test.concurrent("another repository may not empty the stack; another spelling of the remote may", async () => {
  const p = await cluster.project();
  const checkout = (remote, name) => {
    const clone = p.clone().write(stackOf(configMap(name)));
    for (const args of ["init -q", `remote add origin ${remote}`])
      execFileSync("git", args.split(" "), { cwd: clone.dir });
    return clone;
  };
  await checkout("https://token@git.example.invalid/acme/billing.git", "billing").ok("up --yes");
  const output = await refusal(checkout("https://git.example.invalid/acme/search.git", "search"));
  expect(output).toContain(
    "last deployed from git.example.invalid/acme/billing, and this is git.example.invalid/acme/search",
  );
  await checkout("git@git.example.invalid:acme/billing", "renamed").ok("up --yes");
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["renamed"]);
});

test.concurrent("what a workload still needs is kept with a warning, and pruned once it is free", async () => {
  const secrets = ["own", "outside", "running", "finished", "optional", "dropped"].map((name) =>
    secret(name, { a: "1" }),
  );
  const account = object("v1", "ServiceAccount", "web");
  const web = deployment("web", { ...needing("own"), pod: { serviceAccountName: "web" } });
  const p = await cluster.project(stackOf(secrets, account, web, deployment("updated", needing("dropped"))));
  await p.ok("up --yes");
  const others = [
    deployment("theirs", needing("outside")),
    deployment("lenient", needing("optional", { optional: true })),
    job("running", { container: { ...needing("running").container, command: ["sleep", "infinity"] } }),
    job("finished", needing("finished")),
  ];
  await p.kubectl("apply -f -", { input: stream(others) });
  await p.kubectl("wait --for=condition=Complete job/finished --timeout=120s");

  const { stdout } = await p.write(stackOf(web, deployment("updated"))).ok("up --yes");
  for (const user of ["Deployment/web", "Deployment/theirs", "Job/running"])
    expect(stdout).toContain(`still used by ${user}`);
  expect(await namesOf(p, "secrets,serviceaccounts", MEMBERS)).toEqual(["outside", "own", "running", "web"]);
  await p.ok("preview --detailed-exitcode");
  expect(writesIn(await p.audit(() => p.ok("up --yes")))).toEqual([]);

  await p.kubectl("delete job/running");
  expect(changesOf(await planOf(p))).toEqual(["delete Secret/running"]);
  expect((await p.ok("destroy --yes")).stdout).toContain("still used by Deployment/theirs");
  expect(await namesOf(p, "secrets,serviceaccounts", MEMBERS)).toEqual([]);
});

const ingress = (name) =>
  object("networking.k8s.io/v1", "Ingress", name, { spec: { rules: [{ host: "shop.example.com" }] } });
const agent = (name, hostPort) => {
  const { spec, ...rest } = deployment(name, { container: { ports: [{ containerPort: 80, hostPort }] } });
  return { ...rest, kind: "DaemonSet", spec };
};

/** Each deploys the object `old`, and gives its successor. */
const HOLDERS = {
  async "a node port"(p) {
    await p.write(stackOf(service("old", { type: "NodePort" }))).ok("up --yes");
    return service("new", { type: "NodePort", ports: (await p.get("service/old")).spec.ports });
  },
  async "a cluster IP"(p) {
    await p.write(stackOf(service("old"))).ok("up --yes");
    return service("new", { clusterIP: (await p.get("service/old")).spec.clusterIP });
  },
  async "a host port"(p) {
    const port = 20_000 + (Number.parseInt(p.namespace.slice(-4), 16) % 9000);
    await p.write(stackOf(agent("old", port))).ok("up --yes");
    return agent("new", port);
  },
  async "a quota of pods"(p) {
    await p.write(stackOf(deployment("old"))).ok("up --yes");
    await limit(p, { pods: "1" });
    return deployment("new");
  },
  async "a quota of Services"(p) {
    await p.write(stackOf(service("old"))).ok("up --yes");
    await limit(p, { services: "1" });
    return service("new");
  },
};

test.concurrent.for(Object.keys(HOLDERS))(
  "a rename that needs %s names its holder, and a command that frees it",
  async (name) => {
    const p = await cluster.project();
    const successor = await HOLDERS[name](p);
    const { code, output } = await p.write(stackOf(successor)).kdeploy("up --yes");
    const [, command] = /kdeploy (up --target \w+\/old)/.exec(output) ?? [];
    expect([code, command], output).toEqual([1, `up --target ${successor.kind}/old`]);
    await p.ok(`${command} --yes`);
    // The quota's controller takes a moment to see the deletion.
    await eventually(() => p.ok("up --yes"), 120_000);
  },
);

test.concurrent("a host that a policy keeps unique names its holder", async () => {
  const p = await cluster.project(stackOf(ingress("old")));
  await p.ok("up --yes --skip-await");
  const rule = { apiGroups: ["networking.k8s.io"], resources: ["ingresses"], operations: ["CREATE"] };
  await deny(p, rule, "false", "this host is already defined", ingress("new"));
  expect(await refusal(p.write(stackOf(ingress("new"))))).toContain(
    "Ingress/old still holds the host shop.example.com",
  );
});
