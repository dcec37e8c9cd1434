import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";

const cluster = useCluster();

test.concurrent.each(["init", "init --typescript"])("%s writes a project that deploys as it is", async (args) => {
  const p = await cluster.project();
  await p.ok(args);
  await p.ok("up --yes");
  const [service] = await p.list("services");
  expect((await p.ok("stack output address")).stdout).toBe(`${service.spec.clusterIP}\n`);
  expect((await p.list("deployments"))[0].status.availableReplicas).toBe(1);
  expect(await p.kdeploy(args)).toMatchObject({ code: 1, stderr: expect.stringContaining("a project already") });
});

test.concurrent("it keeps the files that are there, and adds no example to them", async () => {
  const p = await cluster.project({
    "manifests/own/map.yml": "{apiVersion: v1, kind: ConfigMap, metadata: {name: own}}",
    ".gitignore": "dist",
  });
  await p.ok("init");
  expect(readFileSync(join(p.dir, ".gitignore"), "utf8")).toBe("dist\n.kdeploy/\n");
  expect(JSON.parse((await p.ok("preview -o json")).stdout).steps).toMatchObject([{ name: "own" }]);
});

test.concurrent("it makes the folder that it is given, and a valid name from the folder's", async () => {
  const p = await cluster.project({ "My Shop/package.json": "{}" });
  expect((await p.ok(["init", "My Shop", "--typescript"])).stdout).toContain("cd 'My Shop' && kdeploy up");
  expect(readFileSync(join(p.dir, "My Shop/kdeploy.yaml"), "utf8")).toMatch(/^name: "my-shop/m);
  expect(readFileSync(join(p.dir, "My Shop/package.json"), "utf8")).toBe("{}");
  await p.ok("init a/b");
  expect(existsSync(join(p.dir, "a/b/manifests/web.yaml"))).toBe(true);
});
