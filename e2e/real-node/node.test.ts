// The real node's isolation, and the parts around its kubelet that the test cluster supplies.
import { existsSync, readFileSync, readlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { eventually, type Json, type Project, ROOT, useCluster } from "../support/harness.js";

const cluster = useCluster();

const apply = (p: Project, object: Json) => p.kubectl("apply -f -", { input: JSON.stringify(object) });
const containerOf = async (p: Project, pod: string) => (await p.get(`pod/${pod}`)).status.containerStatuses?.[0];

/** Runs a script in a pod of its own, and gives its log. */
async function runScript(p: Project, name: string, script: string, pod: Json = {}, container: Json = {}) {
  const containers = [{ name, image: "busybox:1.37", command: ["sh", "-c", script], ...container }];
  const spec = { restartPolicy: "Never", containers, ...pod };
  await apply(p, { apiVersion: "v1", kind: "Pod", metadata: { name }, spec });
  await eventually(async () => expect((await containerOf(p, name)).state).toHaveProperty("terminated"), 120_000);
  return p.kubectl(`logs ${name}`);
}

test.concurrent("the node is isolated, and nothing of it outlives a launcher that is killed", async () => {
  const p = await cluster.project();
  const launcher = p.spawn(process.execPath, [join(ROOT, "e2e/cluster/run.js"), "--real"], {
    env: { XDG_CACHE_HOME: process.env.XDG_CACHE_HOME },
  });
  const kubeconfig = /\S+kubeconfig$/m.exec(await launcher.waitFor(/kubeconfig\n/))?.[0] ?? "";
  await p.kubectl("run web --image=nginx:1.27", { kubeconfig });
  await p.kubectl("wait --for=condition=Ready pod/web --timeout=120s", { kubeconfig });

  async function processes() {
    const { stdout } = await p.spawn("ps", "-A -o pid= -o ppid= -o stat= -o args=").done;
    const rows = stdout.split("\n").map((line) => line.trim().split(/\s+/));
    const living = rows.filter(([, , state]) => state && !state.startsWith("Z"));
    return living.map(([pid, parent, , ...args]) => ({ pid, parent, command: args.join(" ") }));
  }
  const all = await processes();
  const below = (pid: string): typeof all =>
    all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...below(child.pid)]);
  const descendants = below(String(launcher.child.pid));
  expect(descendants.map(({ command }) => command)).toContainEqual(expect.stringContaining("/bin/serve"));

  for (const role of ["etcd", "kube-apiserver", "kubelet", "kube-proxy"]) {
    const pid = descendants.find(({ command }) => command.split(" ")[0].endsWith(`/bin/${role}`))?.pid;
    for (const kind of ["user", "mnt", "net", "pid", "uts", "ipc"]) {
      expect(readlinkSync(`/proc/${pid}/ns/${kind}`)).not.toBe(readlinkSync(`/proc/self/ns/${kind}`));
    }
    expect(readFileSync(`/proc/${pid}/status`, "utf8")).toMatch(/^Uid:(\s+[1-9]\d*){4}$/m);
    const devices = readFileSync(`/proc/${pid}/net/route`, "utf8").trim().split("\n").slice(1);
    for (const device of devices) expect(device).toMatch(/^(node0|veth\w+)\s/);
  }
  expect(readFileSync("/proc/self/mountinfo", "utf8")).not.toContain(dirname(kubeconfig));

  launcher.child.kill("SIGKILL");
  const pids = descendants.map(({ pid }) => pid);
  await eventually(async () => expect((await processes()).filter(({ pid }) => pids.includes(pid))).toEqual([]));
  expect(existsSync(dirname(kubeconfig))).toBe(false);
});

test.concurrent.for([
  ["nginx:does-not-exist", "not found"],
  ["registry.invalid/app:1", "no such host"],
  ["down.example.com/app:1", "503 Service Unavailable"],
  ["limited.example.com/app:1", "429 Too Many Requests"],
  ["private.example.com/app:1", "401 Unauthorized"],
  ["other-platform.example.com/app:1", "no match for platform"],
])("pulling %s fails with %s", async ([image, message]) => {
  const p = await cluster.project();
  await p.kubectl(`run app --image=${image}`);
  await eventually(async () => expect((await containerOf(p, "app")).state.waiting.message).toContain(message));
});

test.concurrent("a private image is pulled with a login", async () => {
  const p = await cluster.project();
  const login = "--docker-server=private.example.com --docker-username=ada --docker-password=any";
  await p.kubectl(`create secret docker-registry login ${login}`);
  const image = `private.example.com/${p.namespace}:1`;
  expect(await runScript(p, "app", "echo ran", { imagePullSecrets: [{ name: "login" }] }, { image })).toBe("ran\n");
});

test.concurrent("a pod reaches Services by name, and no other name exists", async () => {
  const p = await cluster.project();
  await p.kubectl("run web --image=nginx:1.27 --labels=app=web");
  await p.kubectl("expose pod web --port=81 --target-port=80");
  await p.kubectl("expose pod web --port=80 --name=headless --cluster-ip=None");
  const fetch = (url: string) => `until wget -qO- ${url} 2>/dev/null; do sleep 0.5; done`;
  expect(await runScript(p, "client", `${fetch("web:81")}; ${fetch("headless")}; wget -q other.invalid 2>&1`)).toBe(
    "It works.\nIt works.\nwget: bad address 'other.invalid'\n",
  );
});

test.concurrent("a claim keeps a file from one pod to the next", async () => {
  const p = await cluster.project();
  const spec = { accessModes: ["ReadWriteOnce"], resources: { requests: { storage: "1Gi" } } };
  await apply(p, { apiVersion: "v1", kind: "PersistentVolumeClaim", metadata: { name: "data" }, spec });
  const pod = {
    securityContext: { runAsUser: 1000 },
    volumes: [{ name: "data", persistentVolumeClaim: { claimName: "data" } }],
  };
  const container = { volumeMounts: [{ name: "data", mountPath: "/data" }] };
  await runScript(p, "writer", "echo kept > /data/file", pod, container);
  expect(await runScript(p, "reader", "cat /data/file", pod, container)).toBe("kept\n");
});
