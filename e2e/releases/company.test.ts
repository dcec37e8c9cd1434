// The repository of docs/projects.md, on two control planes.
import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, useCluster } from "../support/harness.js";
import { uidOf } from "../support/safety.js";
import { accessOf, imageIn, kubeconfigWith } from "./support.js";

const clusters = [useCluster(), useCluster({ own: true })];

const read = (file: string) => readFileSync(join(ROOT, file), "utf8");
const example = (file: string) => read(`examples/company/${file}`);
const manual = read("docs/projects.md");

test("the manual shows the example's project files", () => {
  for (const folder of ["", "platform/", "apps/shop/"]) expect(manual).toContain(example(`${folder}kdeploy.yaml`));
});

test("a repository's life needs no command but kdeploy's", { timeout: 600_000 }, async () => {
  const [p, prod] = await Promise.all(clusters.map((cluster) => cluster.project()));
  const kubeconfig = kubeconfigWith(p, { staging: accessOf(p), prod: accessOf(prod) });
  p.copy("../examples/company");
  const played: string[] = [];
  async function run(line: string, expected = 0) {
    played.push(`kdeploy ${line}`);
    const { code, output } = await p.kdeploy(line, { kubeconfig });
    expect(code, output).toBe(expected);
    return output;
  }
  const domains = () =>
    Promise.all(
      ["shop", "blog"].map(async (name) => (await p.get(`sites.platform.example.com/${name} -n apps`)).spec.domain),
    );

  expect(await run("preview --stack staging")).toMatch(
    /create +Site\/shop[\s\S]*Changes in 4 of 4 projects\nPlan: 12 to create/,
  );
  expect(await run("up --stack staging --yes")).not.toContain("warning");
  expect(await domains()).toEqual(["shop.staging.example.com", "staging.example.com"]);
  const { clusterIP } = (await p.get("service/gateway -n platform")).spec;
  expect(await run("stack output url --stack staging")).toBe(`http://${clusterIP}/healthz\n`);

  p.write({
    "platform/kdeploy.yaml": example("platform/kdeploy.yaml").replace("{stack}.example.com", "{stack}.example.org"),
  });
  expect(await run("up --stack staging --yes")).toContain("4 projects, 3 updated, 9 unchanged");
  expect(await domains()).toEqual(["shop.staging.example.org", "staging.example.org"]);

  await run("up --stack staging --image httpd:2.4.62 --yes");
  await run("up --stack prod --images-from staging --yes");
  expect(await imageIn(prod, "deployment/blog -n apps")).toBe("httpd:2.4.62");
  expect(await run("stack status --stack prod --detailed-exitcode")).toContain("httpd:2.4.62 in place of httpd:2.4");

  await prod.kubectl("set env deployment/shop DEBUG=1 -n apps");
  await prod.kubectl("rollout status deployment/shop -n apps");
  const drift = await run("stack status --stack prod --detailed-exitcode", 2);
  expect(drift).toMatch(/Deployment\/shop was changed by kubectl-set[\s\S]*DEBUG[\s\S]*Drifted: apps\/shop/);
  const undo = "rollback 1 --force-conflicts -C apps/shop --stack prod";
  expect(drift).toContain(`kdeploy ${undo}`);
  await run(`${undo} --yes`);
  expect((await prod.get("deployment/shop -n apps")).spec.template.spec.containers[0].env).toBeUndefined();
  await run("stack status --stack prod --detailed-exitcode");

  const uid = await uidOf(prod, "configmap/banner -n apps");
  renameSync(join(p.dir, "apps/blog/web/banner.yaml"), join(p.dir, "apps/shop/chart/templates/banner.yaml"));
  p.write({ "apps/blog/web/kustomization.yaml": "resources: [blog.yaml]\n" });
  expect(await run("up --stack prod --yes")).toContain("it moves to the project apps/shop");
  expect(await uidOf(prod, "configmap/banner -n apps")).toBe(uid);
  expect(await imageIn(prod, "deployment/blog -n apps")).toBe("httpd:2.4.62");
  expect((await p.kdeploy("preview --stack prod --detailed-exitcode", { kubeconfig })).code).toBe(0);

  expect(await run("destroy -C platform --stack staging --yes", 1)).toContain("is needed by stack shop.staging");
  expect(await run("destroy --stack staging --yes")).toContain("4 projects, 12 deleted");
  const left = ["namespace/apps", "namespace/platform", "crd/sites.platform.example.com"].map((ref) => p.get(ref));
  expect(await Promise.all(left)).toEqual([undefined, undefined, undefined]);

  const shown = manual.slice(manual.indexOf("## An example")).match(/^kdeploy [^#\n]*/gm);
  expect(new Set(shown?.map((line) => line.trim()))).toEqual(new Set(played));
});

test("the Helmfile guide's project takes over the releases that Helm has installed", async () => {
  const guide = read("docs/from-helmfile.md");
  const p = await clusters[0].project();
  const chart = (name: string) => ({
    [`${name}/Chart.yaml`]: `{apiVersion: v2, name: ${name}, version: 1.0.0}`,
    [`${name}/templates/map.yaml`]: `{apiVersion: v1, kind: ConfigMap, metadata: {name: ${name}}, data: {size: "{{ .Values.size }}"}}`,
  });
  const settings = /```yaml\n(# kdeploy.yaml\n[^`]*)/.exec(guide)?.[1] ?? "";
  p.write({ ...chart("db"), ...chart("shop"), "values/prod.yaml": "size: large" });
  p.write({ "kdeploy.yaml": settings.replace("namespace: shop", `namespace: ${p.namespace}`) });
  await p.helm("install db ./db");
  await p.helm("install shop ./shop --values values/prod.yaml");
  const uid = await uidOf(p, "configmap/shop");
  const kubeconfig = kubeconfigWith(p, { prod: accessOf(p) });
  const [preview, up] = guide.match(/(?<=^kdeploy ).*/gm) ?? [];
  expect((await p.ok(preview ?? "", { kubeconfig })).stdout).toContain("Plan: 2 to adopt");
  await p.ok(`${up} --yes`, { kubeconfig });
  expect(await p.get("configmap/shop")).toMatchObject({ metadata: { uid }, data: { size: "large" } });
});
