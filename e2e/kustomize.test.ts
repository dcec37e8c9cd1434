import { chmodSync, cpSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ensurePrograms } from "./cluster/programs.js";
import { useCluster } from "./support/harness.js";
import { changesOf, configMap, edit, stepsOf } from "./support/input.js";

const cluster = useCluster();
const corpus = process.env.KDEPLOY_CORPUS;

test.concurrent("a hash-renamed ConfigMap shows as a change of content, and goes after the rollout", async () => {
  const p = (await cluster.project()).copy("kustomize");
  await p.ok("up -y");
  const old = (await stepsOf(p)).find(({ kind }) => kind === "ConfigMap")?.name;
  edit(p, "base/kustomization.yaml", "hello", "welcome");
  expect((await stepsOf(p)).find(({ renamedFrom }) => renamedFrom)).toMatchObject({
    renamedFrom: old,
    changes: expect.arrayContaining([{ path: "data.GREETING", before: "hello", after: "welcome" }]),
  });
  expect((await p.ok("preview")).stdout).not.toContain("COLOUR");

  const requests = await p.audit(() => p.ok("up -y"));
  const [pod] = (await p.list("pods", "app=web")).filter(({ metadata }) => !metadata.deletionTimestamp);
  const ready = pod.status.conditions.find(({ type }: { type: string }) => type === "Ready").lastTransitionTime;
  expect(requests.find(({ verb, name }) => verb === "delete" && name === old)?.at).toBeGreaterThanOrEqual(
    Date.parse(ready),
  );
  expect(await p.get(`configmap/${old}`)).toBeUndefined();
});

test.concurrent("a hash-renamed Secret shows which key changes, and no value", async () => {
  const p = await cluster.project({
    "kustomization.yaml": "secretGenerator: [{name: db, literals: [password=hunter2]}]",
  });
  await p.ok("up -y -k . -s db");
  edit(p, "kustomization.yaml", "hunter2", "hunter3");
  const { output } = await p.ok("preview -k . -s db");
  expect(output).toContain("data.password");
  expect(output).not.toMatch(/hunter|aHVudGVy/);
});

test.concurrent("each stack builds its own overlay, and -k replaces either", async () => {
  const p = (await cluster.project()).copy("kustomize");
  expect(await changesOf(p, "--stack prod")).toContain("create Deployment/prod-web");
  expect(await changesOf(p, "--stack prod -k base")).toContain("create Deployment/web");
});

test.concurrent("a program's Directory is the same stack as kustomize:", async () => {
  const p = (await cluster.project()).copy("kustomize");
  await p.ok("up -y");
  p.write({
    "index.ts":
      'import * as k8s from "kdeploy/kubernetes";\nnew k8s.kustomize.v2.Directory("web", { directory: "base" });',
  });
  expect(await changesOf(p, "-f index.ts")).toEqual([]);
});

test.concurrent("the user's own kustomize comes before kubectl's", async () => {
  const p = (await cluster.project()).copy("kustomize");
  p.write({ "bin/kustomize": `#!/bin/sh\necho "own $1" >&2\nshift\nexec "${cluster.kubectl}" kustomize "$@"\n` });
  chmodSync(join(p.dir, "bin/kustomize"), 0o755);
  const { output } = await p.ok("preview", { env: { PATH: `${join(p.dir, "bin")}:${dirname(cluster.kubectl)}` } });
  expect(output).toMatch(/Deployment\/web.*own build/s);
});

test.concurrent("overlays may share a base, unless they make one object differ", async () => {
  const p = await cluster.project({
    "kdeploy.yaml": "{name: s, kustomize: [a, b]}",
    "base/kustomization.yaml": "resources: [map.yaml]",
    "base/map.yaml": configMap("shared"),
    "a/kustomization.yaml": "resources: [../base]",
    "b/kustomization.yaml": "resources: [../base, map.yaml]",
    "b/map.yaml": configMap("b"),
  });
  for (const flags of ["", "-k a -k b -k ./a"])
    expect((await changesOf(p, flags)).sort()).toEqual(["create ConfigMap/b", "create ConfigMap/shared"]);
  p.write({ "a/kustomization.yaml": "resources: [../base]\nlabels: [{pairs: {team: a}}]" });
  expect((await p.kdeploy("preview")).stderr).toMatch(/b\/kustomization.yaml.*defined twice.*a\/kustomization.yaml/);
});

test.concurrent.for(["helm3", "helm"] as const)("a base's helmCharts are built with %s", async (helm) => {
  const p = await cluster.project({
    "prod/kustomization.yaml": "resources: [../base]\nnamePrefix: prod-",
    "base/kustomization.yaml": "helmCharts: [{name: tiny, releaseName: web, valuesInline: {name: map}}]",
    "base/charts/tiny/Chart.yaml": "{apiVersion: v2, name: tiny, version: 0.1.0}",
    "base/charts/tiny/values.yaml": "name: none",
    "base/charts/tiny/templates/map.yaml": configMap("{{ .Release.Name }}-{{ .Values.name }}"),
  });
  p.helmProgram = join(await ensurePrograms(helm), "helm");
  expect(await changesOf(p, "-k prod")).toEqual(["create ConfigMap/prod-web-map"]);
});

test.concurrent("errors say what to do, and quote no generated Secret", async () => {
  const p = (await cluster.project()).copy("kustomize");
  const errorOf = async (args: string, env = {}) => {
    const { code, stderr } = await p.kdeploy(`preview ${args}`, { env });
    expect(code).toBe(1);
    return stderr;
  };
  expect(await errorOf("-f base")).toContain("Use -k base");
  expect(await errorOf("-f base/kustomization.yaml")).toContain("-k");
  expect(await errorOf("-k .")).toMatch(/holds no kustomization.yaml.*-f/s);
  expect(await errorOf("", { PATH: p.dir })).toMatch(/needs kustomize or kubectl.*Install/s);
  p.write({ "prod/kustomization.yaml": "secretGenerator: [{name: db, literals: [user=hunter2, hunter2]}]" });
  const literal = await errorOf("-k prod");
  expect(literal).toMatch(/prod\/kustomization.yaml.*KEY=VALUE/);
  expect(literal).not.toContain("hunter2");
});

test.concurrent.skipIf(!corpus)("podinfo's kustomization deploys, is unchanged, upgrades and goes", async () => {
  const p = await cluster.project();
  cpSync(join(corpus ?? "", "podinfo-kustomize"), join(p.dir, "podinfo"), { recursive: true });
  await p.ok("up -y -k podinfo");
  await p.ok("preview -k podinfo --detailed-exitcode");
  p.write({
    "next/kustomization.yaml": "resources: [../podinfo]\nimages: [{name: ghcr.io/stefanprodan/podinfo, newTag: next}]",
  });
  expect(await changesOf(p, "-k next")).toEqual(["update Deployment/podinfo"]);
  await p.ok("up -y -k next");
  expect((await p.get("deploy/podinfo")).spec.template.spec.containers[0].image).toMatch(/:next$/);
  await p.ok("destroy -y");
  expect(await p.list("deployments,services,hpa")).toEqual([]);
});
