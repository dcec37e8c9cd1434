import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { type Project, useCluster } from "./support/harness.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

const [FIRST, SECOND] = ["correct-horse-battery", "Staple Tr0ub4dor&3"];
const base64 = (text: string) => Buffer.from(text).toString("base64");

/** A value as it is, in upper case, hashed, and in base64 at each of the three offsets that it can have in a longer text. */
function formsOf(value: string): string[] {
  const shifted = ["", "x", "xx"].map((lead) => base64(lead + value).slice(4, -4));
  return [value, value.toUpperCase(), createHash("sha256").update(value).digest("hex"), ...shifted];
}

/** Runs commands, and checks after each that nothing it printed or saved holds a password. */
function watched(p: Project, password: string) {
  return async (args: string, code = 0) => {
    const result = await p.kdeploy(args, { env: { DB_PASSWORD: password } });
    const saved = readdirSync(p.dir, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".json"));
    for (const text of [result.output, ...saved.map((name) => readFileSync(join(p.dir, name), "utf8"))]) {
      for (const form of [FIRST, SECOND].flatMap(formsOf)) expect(text, args).not.toContain(form);
    }
    expect(result.code, result.output).toBe(code);
    return result.output;
  };
}

const withPassword = (body: string) => ({
  ...program(`const password = new kdeploy.Config().requireSecret("password");\n${body}`),
  "kdeploy.yaml": "name: secrets\nmain: index.ts\nconfig:\n  password: {env: DB_PASSWORD, secret: true}\n",
});

test.concurrent("the example's password reaches its Secret, and shows only when asked for", async () => {
  const p = (await cluster.project()).copy("programs/secret");
  await watched(p, FIRST)("up --yes");
  const url = `postgres://app:${FIRST}@${(await p.get("service/db")).spec.clusterIP}/app`;
  expect((await p.get("secret/db")).data).toEqual({ password: base64(FIRST), url: base64(url) });
  expect((await p.ok("stack output url --show-secrets")).stdout).toBe(`${url}\n`);
  await watched(p, FIRST)("preview --detailed-exitcode");
});

test.concurrent("a secret shows in no output or file, whatever kind of object it goes into", async () => {
  const p = await cluster.project({
    ...withPassword(`
      const service = new k8s.core.v1.Service("db", { spec: { ports: [{ port: 5432 }] } });
      const late = kdeploy.interpolate\`\${password}@\${service.spec.clusterIP}\`;
      const encoded = password.apply((text) => Buffer.from("app:" + text).toString("base64"));
      const map = new k8s.core.v1.ConfigMap("map", { metadata: { name: "map", annotations: { password } }, data: { late, encoded } });
      const labels = { app: "web" };
      const web = new k8s.apps.v1.Deployment("web", { spec: { selector: { matchLabels: labels }, template: { metadata: { labels }, spec: {
        containers: [{ name: "web", image: "nginx:1.27", env: [{ name: "LOUD", value: password.apply((text) => text.toUpperCase()) }] }],
      } } } });
      new k8s.yaml.v2.ConfigGroup("text", {
        yaml: password.apply((text) => "{apiVersion: v1, kind: ConfigMap, metadata: {name: text}, data: {a: '" + text.toUpperCase() + "'}}"),
      });
      new k8s.helm.v4.Chart("chart", { chart: "chart", values: { password } });
      password.apply((text) => console.log("it is", text));
      export const readBack = map.data.late;
      export const fromServer = web.spec.template.spec.containers[0].apply((one) => one.imagePullPolicy + one.env[0].value);`),
    "chart/Chart.yaml": "apiVersion: v2\nname: chart\nversion: 1.0.0\n",
    "chart/templates/map.yaml": `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: chart}\ndata:
  sum: {{ .Values.password | sha256sum | quote }}
  auth: {{ printf "me:%s" .Values.password | b64enc | quote }}
  open: visible-text\n`,
  });
  const [first, second] = [watched(p, FIRST), watched(p, SECOND)];
  expect(await first("preview --details")).toMatch(/it is \(secret\)[\s\S]*visible-text/);
  await first("preview -o json --out plan.json");
  await first("up --yes -o json");
  expect((await p.get("configmap/map")).metadata.annotations.password).toBe(FIRST);
  await first("preview --detailed-exitcode");

  for (const args of ["preview", "preview -o json", "preview -o markdown", "up --yes"]) await second(args);
  expect((await p.get("configmap/text")).data).toEqual({ a: SECOND.toUpperCase() });
  for (const args of ["stack output", "stack export", "stack status", "stack history", "destroy --yes"])
    await second(args);
});

test.concurrent.each([
  ["an error that a callback throws", `password.apply((text) => { throw new Error("bad " + text); });`, "bad (secret)"],
  [
    "the server's refusal",
    `new k8s.core.v1.ConfigMap("c", { metadata: { labels: { password } } });`,
    "metadata.labels",
  ],
  [
    "a name",
    `new k8s.core.v1.ConfigMap("c", { metadata: { name: password } });`,
    "metadata.name is derived from a secret",
  ],
  [
    "broken YAML",
    'new k8s.yaml.v2.ConfigGroup("g", { yaml: kdeploy.concat("a: [", password) });',
    "line 1 of the yaml",
  ],
  ["a plain read", `new kdeploy.Config().require("password");`, 'requireSecret("password")'],
])("nor in %s", async (_, body, message) => {
  const p = await cluster.project(withPassword(body));
  expect(await watched(p, SECOND)("up --yes", 1)).toContain(message);
});

test.concurrent("a long secret shows in no part, however a callback prints it or fails to parse it", async () => {
  const p = await cluster.project(
    withPassword(`password.apply((text) => { process.stderr.write(text); console.log({ text }); JSON.parse(text); });`),
  );
  const { code, output } = await p.kdeploy("preview", { env: { DB_PASSWORD: 'horse "battery" staple\n'.repeat(6) } });
  expect(output).toMatch(/text:\s+'\(secret\)'.*index\.ts:4.*could not parse its input/s);
  expect(output).not.toMatch(/horse|battery/);
  expect(code).toBe(1);
});
