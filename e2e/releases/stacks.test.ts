// Images, migrations, environments and `stack diff`, for one cluster.
import { expect, test } from "vitest";
import { useCluster } from "../support/harness.js";
import {
  annotated,
  changesOf,
  configMap,
  deployment,
  job,
  planOf,
  secret,
  stackOf,
  stream,
} from "../support/objects.js";
import { program } from "../support/programs.js";
import { imageIn, script } from "./support.js";

const cluster = useCluster();

const ON_RELEASE = { metadata: annotated({ "kdeploy.dev/run": "on-release" }) };

test.concurrent("--image reaches files, a kustomization, a chart and a program, with its late values", async () => {
  const p = await cluster.project({
    "kdeploy.yaml": "name: app\nfiles: [a.json]\nkustomize: k\ncharts: [{name: c, chart: ./c}]\nmain: index.ts\n",
    "a.json": stream(deployment("a")),
    "k/kustomization.yaml": "resources: [b.json]\n",
    "k/b.json": stream(deployment("b")),
    "c/Chart.yaml": "apiVersion: v2\nname: c\nversion: 1.0.0\n",
    "c/templates/c.yaml": stream(deployment("c")).replaceAll("}}", "} }").replaceAll("}}", "} }"),
    "index.ts": program(`
      const late = new k8s.core.v1.ConfigMap("late", {}).metadata.uid;
      const spec: any = ${JSON.stringify(deployment("d").spec)};
      spec.template.spec.containers[0].env = [{ name: "LATE", value: late }];
      new k8s.apps.v1.Deployment("d", { metadata: { name: "d" }, spec });`)["index.ts"],
  });
  const images = () => Promise.all(["a", "b", "c", "d"].map((name) => imageIn(p, `deployment/${name}`)));
  for (const image of ["nginx:1.28", "nginx:1.29"]) {
    await p.ok(`up --yes --skip-await --image ${image}`);
    expect(await images()).toEqual(Array(4).fill(image));
  }
  expect(changesOf(await planOf(p, "--image nginx:1.29"))).toEqual([]);
  expect(changesOf(await planOf(p))).toEqual([]);
  expect(changesOf(await planOf(p, "--image nginx-"))).toHaveLength(4);
  expect((await p.ok("render -f a.json --image nginx=ghcr.io/acme/web:2")).stdout).toContain(
    "image: ghcr.io/acme/web:2",
  );
});

test.concurrent("a saved plan and the revision keep --image", async () => {
  const p = await cluster.project(stackOf(deployment("web")));
  await p.ok("preview --out plan.json --image nginx=ghcr.io/acme/web:1");
  expect((await p.kdeploy("up --yes --plan plan.json --image nginx:9")).code).toBe(1);
  await p.ok("up --yes --plan plan.json");
  expect(await imageIn(p)).toBe("ghcr.io/acme/web:1");
  expect((await p.ok("stack history")).stdout).toContain("--image nginx=ghcr.io/acme/web:1");

  await script(p, `return (await openStack()).up({ image: ["nginx:2"] });`);
  expect(await imageIn(p)).toBe("nginx:2");
  await p.ok("rollback --yes");
  await p.ok("up --yes");
  expect(await imageIn(p)).toBe("ghcr.io/acme/web:1");
});

test.concurrent("an on-release Job runs with any change, and never on an unchanged run or a rollback", async () => {
  const jobs = [
    job("migrate", ON_RELEASE),
    job("expiring", { ...ON_RELEASE, spec: { ttlSecondsAfterFinished: 0 } }),
    job("once"),
  ];
  const p = await cluster.project(stackOf(...jobs, configMap("a"), configMap("b")));
  const uid = async () => (await p.get("job/migrate")).metadata.uid;
  await p.ok("up --yes");
  await p.kubectl("wait --for=delete job/expiring --timeout=120s");
  const first = await uid();
  expect(changesOf(await planOf(p))).toEqual([]);

  p.write(stackOf(...jobs, configMap("a")));
  expect(changesOf(await planOf(p))).toEqual(["create Job/expiring", "delete ConfigMap/b", "replace Job/migrate"]);
  await p.ok("up --yes");
  const second = await uid();
  expect(second).not.toBe(first);
  expect((await p.ok("rollback --yes")).stdout).toContain("1 to create");
  expect(await uid()).toBe(second);
});

test.concurrent("a pattern's stack owns its namespace, under the usual guards", async () => {
  const p = await cluster.project({ "app.json": stream(configMap("a")) });
  p.write({
    "kdeploy.yaml": `name: app
files: [app.json]
stacks:
  "pr-*": {namespace: "${p.namespace}-{stack}", ownNamespace: true}
  pr-0: {overrides: [{match: ConfigMap/a, protect: true}]}
`,
  });
  const own = `${p.namespace}-pr-7`;
  await p.ok("up --yes --stack pr-7");
  expect(await p.get(`configmap/a -n ${own}`)).toBeDefined();
  expect(changesOf(await planOf(p, "--stack pr-7"))).toEqual([]);
  expect(changesOf(await planOf(p, `--stack pr-8 -n ${p.namespace}`))).toEqual(["create ConfigMap/a"]);
  expect((await p.kdeploy("up --yes --stack prod")).stderr).toContain('has no stack "prod"');

  await p.ok("up --yes --stack pr-0");
  expect(await p.get("configmap/a")).toBeDefined();
  expect((await p.kdeploy("destroy --yes --stack pr-0")).stderr).toContain("protect");

  await p.kubectl(`create configmap by-hand -n ${own}`);
  const teammate = p.clone();
  expect(await teammate.kdeploy("destroy --yes --stack pr-7")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--allow-data-loss"),
  });
  await teammate.ok("destroy --yes --stack pr-7 --allow-data-loss");
  expect(await p.get(`namespace/${own}`)).toBeUndefined();
  await teammate.ok("destroy --yes --stack pr-7");
});

test.concurrent("stack diff compares two revisions, and masks secrets", async () => {
  const p = await cluster.project(
    stackOf(
      configMap("a", { level: "1" }),
      configMap("old"),
      secret("db", { password: "first-secret", user: "same-user" }),
    ),
  );
  await p.ok("up --yes");
  await p
    .write(
      stackOf(
        configMap("a", { level: "2" }),
        secret("new", { token: "third-secret" }),
        secret("db", { password: "second-secret", user: "same-user" }),
      ),
    )
    .ok("up --yes");
  const diff = JSON.parse((await p.ok("stack diff -o json")).stdout);
  expect(diff).toMatchObject({
    from: { revision: 1 },
    to: { revision: 2 },
    objects: expect.arrayContaining([
      expect.objectContaining({
        action: "update",
        name: "a",
        changes: [{ path: "data.level", before: "1", after: "2" }],
      }),
      expect.objectContaining({
        action: "update",
        name: "db",
        changes: [{ path: "data.password", before: "(secret)", after: "(secret)" }],
      }),
      expect.objectContaining({
        action: "create",
        name: "new",
        manifest: expect.objectContaining({ data: { token: "(secret)" } }),
      }),
      expect.objectContaining({ action: "delete", name: "old" }),
    ]),
  });
  expect(await script(p, "return (await openStack()).diff();")).toEqual(diff);
  const backwards = (await p.ok("stack diff 2 1 --details")).stdout;
  expect(backwards).toContain('data.level: "2" → "1"');
  expect(backwards).not.toMatch(
    new RegExp(["first-secret", "second-secret"].flatMap((one) => [one, btoa(one)]).join("|")),
  );
  expect((await p.ok("stack diff 2")).stdout).toContain("No differences.");
  expect(await p.kdeploy("stack diff 9")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("has no revision 9"),
  });
});
