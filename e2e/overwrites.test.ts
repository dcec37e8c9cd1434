// Neither a new random value nor a missing one takes the place of a live secret.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { deployment, secret, stackOf, stream } from "./support/objects.js";
import { program } from "./support/programs.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const inSecret = (value) =>
  `new k8s.core.v1.Secret("db", { metadata: { name: "db" }, stringData: { password: ${value} } });`;
const generating = ({ name = "app", args = "", options = "", use = "" } = {}) =>
  program(
    `import * as random from "kdeploy/random";
import { createHash } from "node:crypto";
const { result } = new random.RandomPassword("db", { length: 24, ${args} }, { ${options} });
${inSecret(`result${use}`)}`,
    name,
  );
const passwordIn = async (p) => atob((await p.get("secret/db")).data.password);

test.concurrent.for([
  ["as it is", ""],
  ["in a URL", '.apply((text) => "postgres://app:" + encodeURIComponent(text) + "@db")'],
  ["as a hash", '.apply((text) => createHash("sha256").update(text).digest("hex"))'],
])("a new random value, %s, does not overwrite an adopted Secret", async ([, use]) => {
  const p = await cluster.project(generating({ use }));
  await p.kubectl("apply -f -", { input: stream(secret("db", { password: "the-live-password-123456" })) });
  expect(await refusal(p)).toMatch(/RandomPassword "db" overwrites the live data.password[\s\S]*import/);
  await p.write(generating({ options: 'import: "the-live-password-123456"' })).ok("up --yes");
  expect(await passwordIn(p)).toBe("the-live-password-123456");
});

test.concurrent("a renamed stack keeps the live password, and new arguments still rotate it", async () => {
  const p = await cluster.project(generating());
  await p.ok("up --yes");
  const first = await passwordIn(p);
  expect(await refusal(p.write(generating({ name: "new" })), "up --yes --take-over")).toContain("import option");
  await p.write(generating({ args: 'keepers: { rotation: "2" }' })).ok("up --yes");
  expect(await passwordIn(p)).not.toBe(first);
});

test.concurrent("a stack that was destroyed from another folder gets a new value", async () => {
  const p = await cluster.project(generating());
  await p.ok("up --yes");
  const first = await passwordIn(p);
  await p.clone().ok("destroy --yes");
  await p.ok("up --yes");
  expect(await passwordIn(p)).not.toBe(first);
});

test.concurrent("a lost state Secret gets its value from the last revision, and a lost state overwrites nothing", async () => {
  const p = await cluster.project(generating());
  await p.ok("up --yes");
  const first = await passwordIn(p);
  await p.kubectl("delete secret kdeploy.state.app");
  await p.ok("up --yes");
  expect(await passwordIn(p)).toBe(first);
  await p.kubectl("delete secret,configmap -l kdeploy.dev/state-of=app");
  expect(await refusal(p)).toContain("overwrites the live data.password");
  rmSync(join(p.dir, ".kdeploy"), { recursive: true });
  expect(await refusal(p)).toContain("overwrites the live data.password");
});

test.concurrent("an empty variable does not replace a deployed secret, and one that was always empty passes", async () => {
  const p = await cluster.project({
    ...program(inSecret('new kdeploy.Config().requireSecret("password")')),
    "kdeploy.yaml": "name: app\nmain: index.ts\nconfig: {password: {env: DB_PASSWORD, secret: true}}\n",
  });
  for (const DB_PASSWORD of ["", "", "hunter2hunter2"]) await p.ok("up --yes", { env: { DB_PASSWORD } });
  expect(await refusal(p.clone(), "up --yes", { env: { DB_PASSWORD: "" } })).toContain("$DB_PASSWORD, which is empty");
  expect(await passwordIn(p)).toBe("hunter2hunter2");
  await p.ok("up --yes --config password= --allow-data-loss", { env: { DB_PASSWORD: "" } });
  expect(await passwordIn(p)).toBe("");
});

test.concurrent("a manifest in which envsubst left a gap does not blank a password", async () => {
  const db = (password, url = password) => stackOf(secret("db", { password, url: `postgres://app:${url}@db/app` }));
  const p = await cluster.project(db("hunter2hunter2"));
  await p.ok("up --yes");
  expect(await refusal(p.write(db("", "hunter2hunter2")))).toContain("overwrites the secret in data.password");
  expect(await refusal(p.write(db("hunter2hunter2", "")))).toContain("overwrites the secret in data.url");
  await p.write(db("another-password")).ok("up --yes");
});

test.concurrent("a password that YAML takes for a tag is an error that does not show it", async () => {
  const manifest = (value) => `apiVersion: v1\nkind: Secret\nmetadata: {name: db}\nstringData:\n  password: ${value}\n`;
  const p = await cluster.project({ "a.yaml": manifest("!s3cr3t-word") });
  const output = await refusal(p, "up --yes -f a.yaml");
  expect([output.includes("a.yaml:5"), output.includes("s3cr3t")], output).toEqual([true, false]);
  await p.write({ "a.yaml": manifest('"!s3cr3t-word"') }).ok("up --yes -f a.yaml");
  expect(await passwordIn(p)).toBe("!s3cr3t-word");
});

const reading = (name) => deployment("web", { container: { envFrom: [{ secretRef: { name } }] } });

test.concurrent("pods do not move to a Secret with a hashed name and a blank password", async () => {
  const p = await cluster.project({
    "kustomization.yaml": "resources: [web.json]\nsecretGenerator: [{name: db, envs: [db.env]}]\n",
    "web.json": stream(reading("db")),
  });
  const command = "up --yes -s app -k .";
  for (const password of ["first-Pa55word", "second-Pa55word"])
    await p.write({ "db.env": `PASSWORD=${password}\n` }).ok(command);
  expect(await refusal(p.write({ "db.env": "PASSWORD=\n" }), command)).toContain(
    "overwrites the secret in data.PASSWORD",
  );
});

test.concurrent("the pods of a renamed stack do not move to an automatically named Secret with a new password", async () => {
  const named = (name) =>
    program(
      `import * as random from "kdeploy/random";
      const password = new random.RandomPassword("db", { length: 24 }).result;
      const { name } = new k8s.core.v1.Secret("db", { stringData: { password } }).metadata;
      new k8s.apps.v1.Deployment("web", ${JSON.stringify(reading("NAME")).replace('"NAME"', "name")});`,
      name,
    );
  const p = await cluster.project(named("old"));
  await p.ok("up --yes");
  expect(await refusal(p.write(named("new")), "up --yes --take-over")).toContain("overwrites the live data.password");
});

test.concurrent("a password that Helm or kustomize would drop or replace with a default is an error", async () => {
  const manifest = (value) => `apiVersion: v1\nkind: Secret\nmetadata: {name: db}\nstringData:\n  password: ${value}\n`;
  const p = await cluster.project({
    "k/kustomization.yaml": "resources: [db.yaml]\n",
    "k/db.yaml": manifest("!s3cr3t"),
    "chart/Chart.yaml": "{apiVersion: v2, name: db, version: 1.0.0}",
    "chart/templates/db.yaml": manifest('{{ .Values.password | default "changeme" | quote }}'),
    "values.yaml": "password: !s3cr3t\n",
  });
  const chart = "up --yes -s app -f chart --values values.yaml";
  expect(await refusal(p, "up --yes -k k")).toMatch(/k\/db.yaml:5.*takes it for a tag/);
  expect(await refusal(p, chart)).toMatch(/values.yaml:1.*takes it for a tag/);
  await p.write({ "values.yaml": "password: live-Pa55word\ntoken: ''\n" }).ok(chart);
  expect(await refusal(p, `${chart} --set password=`)).toContain("a value for password, which is now empty");
  await p.write({ "values.yaml": "token: ''\n" }).ok(chart);
  expect(await passwordIn(p)).toBe("changeme");
});

test.concurrent("a password in env may change but not become empty, and no diff shows it", async () => {
  const withPassword = (value) => stackOf(deployment("web", { container: { env: [{ name: "DB_PASSWORD", value }] } }));
  const p = await cluster.project(withPassword("Xk29fqLm"));
  await p.ok("up --yes");
  for (const value of ["", null])
    expect(await refusal(p.write(withPassword(value)))).toContain("overwrites the secret in the variable DB_PASSWORD");
  const { stdout } = await p.write(withPassword("Yk29fqLm")).ok("up --yes");
  expect(stdout).toContain("env[name=DB_PASSWORD]");
  expect(stdout).not.toContain("k29fqLm");
});
