import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import {
  changesOf,
  claim,
  configMap,
  deployment,
  MEMBERS,
  namesOf,
  planOf,
  secret,
  service,
  stackOf,
} from "./support/objects.js";

const cluster = useCluster();

const historyOf = async (p) => JSON.parse((await p.ok("stack export")).stdout).history;
const web = (image) => deployment("web", { container: { image } });
const imageOf = async (p) => (await p.get("deployment/web")).spec.template.spec.containers[0].image;

test.concurrent("going back from a failed rollout counts only the pods that it had replaced", async () => {
  const three = (image) => stackOf(deployment("web", { container: { image }, spec: { replicas: 3 } }));
  const p = await cluster.project(three("nginx:1.27"));
  await p.ok("up --yes");
  expect((await p.write(three("nginx:does-not-exist")).kdeploy("up --yes")).code).toBe(1);
  expect((await planOf(p.write(three("nginx:1.27")))).summary.restartsPods).toBe(1);
  expect((await planOf(p.write(three("nginx:1.28")))).summary.restartsPods).toBe(4);
});

test.concurrent("history says when, who, which commit, how much, and why it failed", async () => {
  const p = await cluster.project({ ...stackOf(web("nginx:1.27"), configMap("a")), ".gitignore": ".kdeploy\n" });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
      cwd: p.dir,
      encoding: "utf8",
    });
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["commit", "-qm", "First"],
  ])
    git(...args);
  const commit = git("rev-parse", "--short=12", "HEAD").trim();
  await p.ok("up --yes", { env: { GITHUB_ACTOR: "release-bot" } });
  await p.write(stackOf(web("nginx:does-not-exist"), configMap("a"))).kdeploy("up --yes");
  expect(await historyOf(p)).toMatchObject([
    { revision: 1, user: expect.stringMatching(/^release-bot@/), commit, result: "succeeded", counts: { create: 2 } },
    {
      revision: 2,
      commit: `${commit}-dirty`,
      result: "failed",
      counts: { update: 1 },
      cause: expect.stringContaining("Deployment/web"),
    },
  ]);
  expect((await p.ok("stack history")).stdout).toMatch(/\d{4}-\d\d-\d\dT.*release-bot.*succeeded/);
});

test.concurrent("rollback restores objects and secret values, and prunes what came since", async () => {
  const p = await cluster.project(stackOf(web("nginx:1.27"), secret("s", { key: "first-value" })));
  await p.ok("up --yes");
  expect((await p.kdeploy("rollback --yes")).stderr).toContain("no good revision");
  await p.write(stackOf(web("nginx:1.28"), secret("s", { key: "second-value" }), configMap("new"))).ok("up --yes");
  expect((await p.clone().kdeploy("rollback")).stdout).toContain("nginx:1.28 → nginx:1.27");
  expect(await imageOf(p)).toBe("nginx:1.28");
  await p.clone().ok("rollback --yes");
  expect([await imageOf(p), (await p.get("secret/s")).data.key, await p.get("configmap/new")]).toEqual([
    "nginx:1.27",
    btoa("first-value"),
    undefined,
  ]);
  await p.ok("rollback 2 --yes");
  expect(changesOf(await planOf(p))).toEqual([]);
  expect((await p.kdeploy("rollback 9 --yes")).stderr).toContain("no revision 9");
});

test.concurrent("after a rollback, an output is that of the object as it is now", async () => {
  const outputs = 'name: app\nfiles: [app.json]\noutputs: {uid: {from: Service/web, path: "{.metadata.uid}"}}\n';
  const p = await cluster.project({ ...stackOf(service("web"), configMap("a")), "kdeploy.yaml": outputs });
  await p.ok("up --yes");
  await p.write(stackOf(configMap("a"))).ok("up --yes");
  await p.ok("rollback --yes");
  expect((await p.ok("stack output uid")).stdout.trim()).toBe((await p.get("service/web")).metadata.uid);
});

test.concurrent("--rollback-on-failure restores the last good revision, spares data, and exits 1 with the first cause", async () => {
  const p = await cluster.project(stackOf(web("nginx:1.27")));
  await p.ok("up --yes");
  const { code, stdout } = await p
    .write(stackOf(web("nginx:does-not-exist"), configMap("new"), claim("data")))
    .kdeploy("up --yes --rollback-on-failure");
  expect(code).toBe(1);
  expect(stdout).toMatch(/nginx:does-not-exist.*not found[\s\S]*Rolled back/);
  expect((await p.list("pods")).map(({ spec }) => spec.containers[0].image)).toEqual(["nginx:1.27"]);
  expect(await namesOf(p, "configmaps,pvc", MEMBERS)).toEqual(["data"]);
  expect((await historyOf(p)).map(({ command, result }) => `${command}: ${result}`)).toEqual([
    "up: succeeded",
    "up: failed",
    "rollback to 1: succeeded",
  ]);
});

test.concurrent("the last ten revisions are kept", async () => {
  const p = await cluster.project();
  for (let i = 1; i <= 12; i++) await p.write(stackOf(configMap("a", { i: String(i) }))).ok("up --yes");
  expect((await historyOf(p)).map(({ revision }) => revision)).toEqual([3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  expect(await namesOf(p, "secrets")).toHaveLength(11);
  await p.ok("rollback 3 --yes");
  expect((await p.get("configmap/a")).data).toEqual({ i: "3" });
});
