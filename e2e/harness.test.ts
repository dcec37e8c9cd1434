import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";

const cluster = useCluster();

test("a project's workload becomes ready in its own namespace", async () => {
  const p = await cluster.project();
  await p.kubectl("create deployment web --image=nginx:1.27 --replicas=2");
  await eventually(async () => expect((await p.get("deployment/web")).status.readyReplicas).toBe(2));
  expect((await p.list("pods", "app=web")).map((pod) => pod.metadata.namespace)).toEqual([p.namespace, p.namespace]);
  expect(await p.get("deployment/absent")).toBeUndefined();
});

test("a clone has the files and the folder's name, but no state", async () => {
  const p = await cluster.project({ "app/a.yaml": "a: 1", ".kdeploy/state.json": "{}" });
  const clone = p.clone();
  expect(basename(clone.dir)).toBe(basename(p.dir));
  expect(["app/a.yaml", ".kdeploy"].map((file) => existsSync(join(clone.dir, file)))).toEqual([true, false]);
});

test("an account may do only what it was granted", async () => {
  const p = await cluster.project();
  const rules = [{ apiGroups: [""], resources: ["secrets"], verbs: ["list"] }];
  const kubeconfig = await p.account({ clusterRole: "view", rules });
  expect(await p.kubectl("get configmaps,secrets", { kubeconfig })).toContain("kube-root-ca.crt");
  await expect(p.kubectl("get configmaps -n default", { kubeconfig })).rejects.toThrow("Forbidden");
  await expect(p.kubectl("create configmap a", { kubeconfig })).rejects.toThrow("forbidden");
});
