import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { KDEPLOY, ROOT, useCluster } from "./support/harness.js";
import { changesOf, configMap } from "./support/input.js";

const cluster = useCluster();

test.concurrent("one run takes files, folders, globs, URLs and standard input", async ({ onTestFinished }) => {
  const server = createServer(({ url }, response) => {
    if (url === "/latest") response.writeHead(302, { location: "/v1.yaml" }).end();
    else if (url === "/v1.yaml") response.end(configMap("url"));
    else response.writeHead(url === "/page" ? 200 : 404).end("<!doctype html>");
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const p = await cluster.project({
    "mes fichiers/ÉTÉ.YAML": configMap("file"),
    "tree/deep/a.json": '{"apiVersion":"v1","kind":"ConfigMap","metadata":{"name":"folder"}}',
    "more/a.yml": configMap("glob"),
  });
  const entries = ["mes fichiers", "tree", "more/*.yml", `${origin}/latest`, "-"];
  await p.ok(["up", "-y", "-R", ...entries.flatMap((entry) => ["-f", entry])], { input: configMap("stdin") });
  const names = (await p.list("configmaps")).map(({ metadata }) => metadata.name);
  expect(names).toEqual(expect.arrayContaining(["file", "folder", "glob", "url", "stdin"]));

  const { code, stderr } = await p.kdeploy(`preview -f ${origin}/gone -f ${origin}/page`);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/\/gone.*404 Not Found.*\/page.*HTML page/s)]);
});

test.concurrent("a pipe can stand for a file", async () => {
  const p = await cluster.project({ "a.yaml": configMap("piped") });
  const { stdout } = await p.spawn("bash", ["-c", '"$0" "$1" preview -f <(cat a.yaml)', process.execPath, KDEPLOY])
    .done;
  expect(stdout).toContain("ConfigMap/piped");
});

test.concurrent("untidy and exported copies of deployed files preview as no change", async () => {
  const p = (await cluster.project()).copy("project");
  await p.ok("up -y");
  const clean = ["db", "frontend"]
    .map((name) => readFileSync(join(p.dir, `manifests/${name}.yaml`), "utf8"))
    .join("---\n");
  const exported = (format: string) => p.kubectl(`get secret/db deploy/frontend service/frontend -o ${format}`);
  const copies = {
    "powershell.yaml": Buffer.from(`\uFEFF${clean.replaceAll("\n", "\r\n")}`, "utf16le"),
    "markers.yaml": `\uFEFF--- # first\n# nothing\n---\n${clean}...\n---\n`,
    "anchors.yaml": clean
      .replace("matchLabels: {", "matchLabels: &app {")
      .replace(" labels: {app: frontend}", " labels: {<<: *app}"),
    "row.json": await p.kubectl("create --dry-run=client -f manifests -o json"),
    "export.yaml": await exported("yaml"),
    "export.json": await exported("json"),
  };
  p.write(copies);
  for (const name of Object.keys(copies)) expect(await changesOf(p, `-f ${name}`), name).toEqual([]);
});

test.concurrent("kdeploy's own files in a folder are not manifests", async () => {
  const p = await cluster.project({ "kdeploy.yaml": "name: own", "a.yaml": configMap("a") });
  await p.ok("up -y -f .");
  await p.ok("preview -f . --out plan.json");
  p.write({ "state.json": (await p.ok("stack export")).stdout });
  expect(await changesOf(p, "-R -f .")).toEqual([]);
  expect((await p.kdeploy("preview -f plan.json")).stderr).toContain("up --plan plan.json");
});

test.concurrent("keys such as __proto__ reach the cluster as data", async () => {
  const p = await cluster.project({ "a.yaml": configMap("a", "data: {__proto__: a, constructor: b}") });
  await p.ok("up -y -f a.yaml");
  expect(JSON.stringify((await p.get("cm/a")).data)).toBe('{"__proto__":"a","constructor":"b"}');
  expect(await changesOf(p, "-f a.yaml")).toEqual([]);
});

test.concurrent("kdeploy.yaml gives outputs, and hides those from a Secret", async () => {
  const p = (await cluster.project()).copy("project");
  expect((await p.ok("up -y")).output).not.toContain("correct-horse");
  const { ip } = (await p.get("service/frontend")).status.loadBalancer.ingress[0];
  expect((await p.ok("stack output url")).stdout).toBe(`http://${ip}:80\n`);
  expect((await p.ok("stack output password --show-secrets")).stdout).toBe("correct-horse\n");
  await p.ok("preview --detailed-exitcode");
  expect((await p.kdeploy("preview --stack prod")).stderr).toContain("prod-eu");
});

test.concurrent("every command and flag in the page for kubectl users exists", async () => {
  const p = await cluster.project();
  const page = readFileSync(join(ROOT, "docs/from-kubectl.md"), "utf8");
  const ours = page.split("\n").map((row) => row.split(/(?<!\\)\|/)[2] ?? "");
  const uses = [...ours.join("\n").matchAll(/`(up|preview|destroy|rollback|stack \w+)\b([^`]*)`/g)];
  expect(uses.length).toBeGreaterThan(20);
  for (const command of new Set(uses.map(([, name]) => name))) {
    const { stdout } = await p.ok(`${command} --help`);
    expect(stdout).toContain(`Usage: kdeploy ${command}`);
    const flags = uses.flatMap(([, name, rest]) => (name === command && rest?.match(/(?<= )-[\w-]+/g)) || []);
    for (const flag of flags) expect(stdout).toContain(` ${flag}`);
  }
});

test.concurrent("the manual's examples of kdeploy.yaml are the fixtures that these tests deploy", () => {
  const read = (path: string) => readFileSync(join(ROOT, path), "utf8");
  const examples = ["project-file", "input", "charts"].flatMap(
    (page) => read(`docs/${page}.md`).match(/(?<=```yaml\n).*?(?=```)/s) ?? [],
  );
  expect(examples).toEqual(["project", "kustomize", "chart"].map((name) => read(`fixtures/${name}/kdeploy.yaml`)));
});
