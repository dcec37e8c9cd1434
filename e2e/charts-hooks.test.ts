// Hooks, where kdeploy does more than the differential test can compare.
import { expect, test } from "vitest";
import {
  chartProject,
  configMap,
  dataOf,
  deployment,
  documents,
  hook,
  job,
  namesOf,
  observe,
  secret,
  when,
  withValues,
} from "./charts/templates.js";
import { useCluster } from "./support/harness.js";
import { changesOf, stepsOf } from "./support/input.js";

const cluster = useCluster();

test.concurrent("a failed delete hook stops the deletion, and the error says how to go on", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(configMap("app"), job("back-up", hook("pre-delete"), "echo disk full; exit 1")),
  });
  await p.ok("up -y");
  const failed = await p.clone().kdeploy("destroy -y");
  expect([failed.code, failed.output]).toEqual([1, expect.stringMatching(/pre-delete hook of release r.*disk full/s)]);
  expect(await p.get("cm/app")).toBeDefined();
  const [, command = ""] = /`kdeploy (stack forget[^`]+)`/.exec(failed.output) ?? [];
  await p.ok(command);
  await p.ok("destroy -y");
  expect(await p.get("cm/app")).toBeUndefined();
});

test.concurrent("a chart that leaves the stack runs its delete hooks, with their secret values", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(
      configMap("app"),
      secret("key", { key: '"hunter-7f3a"' }, hook("pre-delete")),
      job("app", hook("post-delete", "hook-succeeded")),
    ),
  });
  await p.ok("up -y");
  p.write({ "kdeploy.yaml": "{name: s, files: other.yaml}", "other.yaml": configMap("other", { a: "b" }) });
  const steps = await stepsOf(p);
  expect(steps.flatMap(({ notes = [] }) => notes).join()).toMatch(/pre-delete hook.*post-delete hook/);
  expect(JSON.stringify(steps)).not.toContain(Buffer.from("hunter-7f3a").toString("base64"));
  expect((await observe(cluster, p, () => p.ok("up -y"))).ran).toEqual(["app"]);
  expect([await dataOf(p, "key"), await p.get("cm/app"), await changesOf(p)]).toEqual([
    { key: "hunter-7f3a" },
    undefined,
    [],
  ]);
});

test.concurrent("--image is a change of the release: it runs the upgrade hooks, and reaches the later ones", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(
      job("migrate", hook("pre-install,pre-upgrade", "hook-succeeded")),
      job("back-up", hook("pre-delete")),
      deployment("web", { a: "b" }, "ghcr.io/acme/web:1"),
    ).replaceAll("busybox:", "ghcr.io/acme/web:"),
  });
  const ran = async (command: string) => (await observe(cluster, p, () => p.ok(command))).ran;
  expect(await ran("up -y")).toEqual(["migrate"]);
  expect(await ran("up -y --image ghcr.io/acme/web:2")).toEqual(["migrate"]);
  expect(await ran("up -y --image ghcr.io/acme/web:2")).toEqual([]);
  expect(await ran("destroy -y")).toEqual(["back-up"]);
  expect((await p.get("job/back-up")).spec.template.spec.containers[0].image).toBe("ghcr.io/acme/web:2");
});

test.concurrent("a failed hook is cleaned up by its policy, and a deleted hook is no drift", async () => {
  const p = await chartProject(cluster, {
    "all.yaml": documents(
      configMap("needed", undefined, hook("pre-install", "hook-succeeded")),
      job("check", hook("pre-install", "hook-failed", 1), "exit {{ .Values.code | default 0 }}"),
      configMap("app"),
    ),
  });
  expect((await withValues(p, { code: 1 }).kdeploy("up -y")).code).toBe(1);
  expect([await namesOf(p, "jobs"), await p.get("cm/needed"), await p.get("cm/app")]).toEqual([
    [],
    undefined,
    undefined,
  ]);
  expect((await observe(cluster, p, () => withValues(p).ok("up -y"))).ran).toEqual(["check"]);
  await p.kubectl("delete job check");
  expect((await observe(cluster, p, () => p.ok("up -y"))).writes).toEqual([]);
});

test.concurrent("an upgrade hook sees its own version of an ordinary object, and an install hook's Secret outlives it", async () => {
  const mounted = job(
    "check",
    hook("pre-upgrade", undefined, 1),
    "grep -q hook /conf/for",
    "volumes: [{name: conf, configMap: {name: conf}}]",
  );
  const p = await chartProject(cluster, {
    "all.yaml":
      documents(
        configMap("conf", { for: "app" }),
        configMap("conf", { for: "hook" }, hook("pre-upgrade")),
        mounted.replace("{name: main,", "{name: main, volumeMounts: [{name: conf, mountPath: /conf}],"),
        configMap("app"),
      ) + when(".Release.IsInstall", secret("once", { key: "randAlphaNum 16" }, hook("pre-install"))),
  });
  await p.ok("up -y");
  const once = await dataOf(p, "once");
  await withValues(p, { tag: 2 }).ok("up -y");
  expect([(await p.get("cm/conf")).data, await dataOf(p, "once"), await changesOf(p)]).toEqual([
    { for: "app" },
    once,
    [],
  ]);
});

test.concurrent("an install whose pods failed is not initialised twice", async () => {
  const pod = `{apiVersion: v1, kind: Pod, metadata: {name: app}, spec: {containers: [{name: main, image: "{{ .Values.image }}"}]}}`;
  const p = await chartProject(cluster, { "all.yaml": documents(pod) + when(".Release.IsInstall", job("initialise")) });
  expect((await withValues(p, { image: "nginx:does-not-exist" }).kdeploy("up -y")).code).toBe(1);
  expect(await changesOf(withValues(p, { image: "nginx:1.27", tag: 2 }))).toEqual([
    "delete Job/initialise",
    "update Pod/app",
  ]);
});

test.concurrent("a stack that was destroyed from another folder is installed anew", async () => {
  const p = await chartProject(cluster, { "all.yaml": documents(configMap("app"), job("seed", hook("pre-install"))) });
  await p.ok("up -y");
  await p.clone().ok("destroy -y");
  expect(await changesOf(p)).toContain("create Job/seed");
});

test.concurrent("under --skip-await a failed hook still holds the upgrade back", async () => {
  const migrate = job("migrate", hook("pre-upgrade"), "sleep 1; exit 1");
  const p = await chartProject(cluster, { "all.yaml": documents(configMap("app"), migrate) });
  await p.ok("up -y --skip-await");
  const { code } = await withValues(p, { tag: 2 }).kdeploy("up -y --skip-await");
  expect([code, (await p.get("cm/app")).data]).toEqual([1, { tag: "1" }]);
});

test.concurrent("a post hook is the last write, through an unchanged run, an upgrade and a rollback", async () => {
  const filled = configMap("policy", { rules: "all" }, hook("post-install,post-upgrade"));
  const p = await chartProject(cluster, {
    "all.yaml": documents(configMap("app"), configMap("policy", { rules: "none" }), filled),
  });
  for (const [tag, command] of [
    [1, "up"],
    [1, "up"],
    [2, "up"],
    [2, "rollback"],
  ]) {
    await withValues(p, { tag }).ok(`${command} -y`);
    expect((await p.get("cm/policy")).data).toEqual({ rules: "all" });
  }
  await p.ok("destroy -y");
  expect(await p.get("cm/policy")).toBeUndefined();
});

test.concurrent("a List's Helm annotations hold for its items", async () => {
  const list = (annotations: object, item: string) =>
    `apiVersion: v1\nkind: List\nmetadata: {annotations: ${JSON.stringify(annotations)}}\nitems:\n- ${item.replaceAll("\n", "\n  ")}`;
  const p = await chartProject(cluster, {
    "all.yaml": documents(
      list(hook("pre-delete"), job("drop")),
      list({ "helm.sh/resource-policy": "keep" }, configMap("kept")),
    ),
  });
  expect((await observe(cluster, p, () => p.ok("up -y"))).ran).toEqual([]);
  expect((await observe(cluster, p, () => p.ok("destroy -y"))).ran).toEqual(["drop"]);
  expect(await p.get("cm/kept")).toBeDefined();
});
