import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { Api } from "../cluster/api.js";
import { readKubeconfig } from "../cluster/kubeconfig.js";
import { eventually, type Project, useCluster } from "./harness.js";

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

test("the audit holds kdeploy's requests for this project, and no others", async () => {
  const [p, other] = await Promise.all([cluster.project(), cluster.project()]);
  async function create(project: Project, program: string, query = "") {
    const api = new Api(readKubeconfig(project.kubeconfig), program);
    await api.create(`/api/v1/namespaces/${p.namespace}/configmaps${query}`, { metadata: { generateName: "a-" } });
    api.close();
  }
  await create(p, "kdeploy/1");
  const requests = await p.audit(async () => {
    await create(p, "kdeploy/1", "?dryRun=All");
    await create(p, "kubectl/1");
    await create(other, "kdeploy/1");
  });
  expect(requests).toMatchObject([{ verb: "create", resource: "configmaps", dryRun: true, code: 201 }]);
});
