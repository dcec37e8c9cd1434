import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { eventually, type Json, type Project, ROOT, useCluster } from "./support/harness.js";

const cluster = useCluster();
const apply = (p: Project, object: Json) => p.kubectl("apply -f -", { input: JSON.stringify(object) });

function webhook({ namespace }: Project, kind: string, clientConfig: Json) {
  const hook = {
    name: "policy.example.com",
    clientConfig,
    namespaceSelector: { matchLabels: { "kubernetes.io/metadata.name": namespace } },
    rules: [{ apiGroups: [""], apiVersions: ["v1"], operations: ["CREATE"], resources: ["configmaps"] }],
    admissionReviewVersions: ["v1"],
    sideEffects: "None",
  };
  return { apiVersion: "admissionregistration.k8s.io/v1", kind, metadata: { name: namespace }, webhooks: [hook] };
}

test.concurrent("no server or file outlives a launcher that is killed", async () => {
  const p = await cluster.project();
  const launcher = p.spawn(process.execPath, [join(ROOT, "e2e/cluster/run.js")], {
    env: { XDG_CACHE_HOME: process.env.XDG_CACHE_HOME },
  });
  await launcher.waitFor(/kubeconfig\n/);
  async function processes() {
    const { stdout } = await p.spawn("ps", "-A -o pid= -o ppid= -o stat=").done;
    const rows = stdout.split("\n").map((line) => line.trim().split(/\s+/));
    return rows.filter(([, , state]) => state && !state.startsWith("Z"));
  }
  const children = (await processes())
    .filter(([, parent]) => Number(parent) === launcher.child.pid)
    .map(([pid]) => pid);
  expect(children.length).toBeGreaterThanOrEqual(5);

  launcher.child.kill("SIGKILL");
  const kubeconfig = (await launcher.done).stdout.trim();
  await eventually(async () => expect((await processes()).filter(([pid]) => children.includes(pid))).toEqual([]));
  expect(kubeconfig).toMatch(/kdeploy-cluster-\w+\/kubeconfig$/);
  expect(existsSync(dirname(kubeconfig))).toBe(false);
});

test.concurrent("the API server cannot dial past the node, even to a port that listens", async () => {
  let connections = 0;
  const bystander = createServer((socket) => {
    connections++;
    socket.destroy();
  });
  await once(bystander.listen(0, "127.0.0.1"), "listening");
  const p = await cluster.project();
  const url = `https://127.0.0.1:${(bystander.address() as AddressInfo).port}/`;
  await apply(p, webhook(p, "ValidatingWebhookConfiguration", { url }));
  await eventually(() =>
    expect(p.kubectl("create configmap a --dry-run=server")).rejects.toThrow("connection refused"),
  );
  bystander.close();
  expect(connections).toBe(0);
});

test.concurrent("a webhook answers only while its Service has a ready pod", async () => {
  const p = await cluster.project();
  const create = (name: string) => p.kubectl(`create configmap ${name} --dry-run=server -o yaml`);
  await p.kubectl("create service clusterip policy --tcp=443");
  await apply(p, webhook(p, "MutatingWebhookConfiguration", { service: { namespace: p.namespace, name: "policy" } }));
  await eventually(() => expect(create("good")).rejects.toThrow("connection refused"));

  await p.kubectl("run policy --image=policy --labels=app=policy -- --deny=evil --label=seen=always");
  expect(await eventually(() => create("good"))).toContain("seen: always");
  await expect(create("evil")).rejects.toThrow("denied the request: policy forbids evil");

  await p.kubectl("delete pod policy");
  await eventually(() => expect(create("good")).rejects.toThrow("failed calling webhook"));
});

test.concurrent("a claim is bound for its first consumer, and its volume goes with it", async () => {
  const p = await cluster.project();
  const claim = { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } } };
  await apply(p, { apiVersion: "v1", kind: "PersistentVolumeClaim", metadata: { name: "data" }, spec: claim });
  expect((await p.get("pvc/data")).status.phase).toBe("Pending");
  const spec = {
    containers: [{ name: "db", image: "postgres", volumeMounts: [{ name: "data", mountPath: "/data" }] }],
    volumes: [{ name: "data", persistentVolumeClaim: { claimName: "data" } }],
  };
  await apply(p, { apiVersion: "v1", kind: "Pod", metadata: { name: "db" }, spec });
  await p.kubectl("wait --for=condition=Ready pod/db --timeout=60s");
  const volumes = async () => (await p.list("pv")).filter(({ spec }) => spec.claimRef?.namespace === p.namespace);
  expect(await volumes()).toHaveLength(1);
  await p.kubectl("delete pod/db pvc/data");
  await eventually(async () => expect(await volumes()).toEqual([]));
});

test.concurrent("an address comes only for a class that is served", async () => {
  const p = await cluster.project();
  const address = async (ref: string) => (await p.get(ref)).status.loadBalancer.ingress?.[0].ip;
  await p.kubectl(`create ingress web --class=${p.namespace} --default-backend=web:80`);
  const foreign = { type: "LoadBalancer", loadBalancerClass: "example.com/other", ports: [{ port: 80 }] };
  await apply(p, { apiVersion: "v1", kind: "Service", metadata: { name: "foreign" }, spec: foreign });
  await p.kubectl("create service loadbalancer web --tcp=80");
  await eventually(async () => expect(await address("service/web")).toMatch(/^127\./));
  expect([await address("ingress/web"), await address("service/foreign")]).toEqual([undefined, undefined]);
  const spec = { controller: "example.com/late" };
  await apply(p, { apiVersion: "networking.k8s.io/v1", kind: "IngressClass", metadata: { name: p.namespace }, spec });
  await eventually(async () => expect(await address("ingress/web")).toMatch(/^127\./));
});
