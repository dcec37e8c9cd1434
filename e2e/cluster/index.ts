// Starts a real control plane on loopback, with a simulated node. See docs/test-cluster.md.
import { randomInt } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Api } from "./api.js";
import { ensureBinaries } from "./binaries.js";
import { type Ports, serverFlags, writeConfiguration } from "./configuration.js";
import { readKubeconfig } from "./kubeconfig.js";
import { Server } from "./server.js";

export interface Cluster {
  /** Holds the kubeconfig, ca.crt and ca.key, the audit log and each server's log. `stop()` removes it. */
  folder: string;
  kubeconfig: string;
  kubectl: string;
  helm: string;
  auditLog: string;
  /** The process id of each server, by name. */
  pids(): Record<string, number | undefined>;
  /** Kills the API server, and resolves when a new one is ready on the same port. */
  restartApiServer(): Promise<void>;
  stop(): Promise<void>;
}

const START_TIMEOUT_MS = 180_000;

export async function startCluster(): Promise<Cluster> {
  const binaries = await ensureBinaries();
  const folder = mkdtempSync(join(tmpdir(), "kdeploy-cluster-"));
  const ports = await freePorts();
  await writeConfiguration(folder, ports);
  const flags = serverFlags(ports);
  const api = new Api(readKubeconfig(join(folder, "system.kubeconfig")), "launcher");
  const servers = new Map<string, Server>();

  function start(role: keyof typeof flags) {
    servers.set(role, new Server(role, folder, join(binaries, "controlplane"), [role, ...flags[role]]));
  }

  function startNode() {
    const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
    const main = fileURLToPath(new URL("node/main.ts", import.meta.url));
    servers.set("node", new Server("node", folder, process.execPath, ["--import", tsx, main]));
  }

  async function waitFor(path: string) {
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!(await api.get(path).catch(() => undefined))) {
      for (const server of servers.values()) server.assertRunning();
      if (Date.now() > deadline) throw new Error(`The test cluster did not come to answer ${path}`);
      await sleep(100);
    }
  }

  async function stop() {
    api.close();
    await Promise.all([...servers.values()].map((server) => server.stop()));
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  try {
    start("etcd");
    start("kube-apiserver");
    await waitFor("/readyz");
    start("kube-controller-manager");
    start("kube-scheduler");
    startNode();
    await waitFor("/api/v1/namespaces/default/serviceaccounts/default");
    // The node creates this last.
    await waitFor("/apis/storage.k8s.io/v1/storageclasses/standard");
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    folder,
    kubeconfig: join(folder, "kubeconfig"),
    kubectl: join(binaries, "kubectl"),
    helm: join(binaries, "helm"),
    auditLog: join(folder, "audit.log"),
    pids: () => Object.fromEntries([...servers].map(([name, server]) => [name, server.pid])),
    async restartApiServer() {
      await servers.get("kube-apiserver")?.stop();
      start("kube-apiserver");
      await waitFor("/readyz");
    },
    stop,
  };
}

/** Below the ephemeral range, where no outgoing connection can take a port before its server binds it. */
async function freePorts(): Promise<Ports> {
  for (;;) {
    const first = randomInt(5000, 10_000) * 3;
    const free = await Promise.all([first, first + 1, first + 2].map(isFree));
    if (free.every(Boolean)) return { api: first, etcd: first + 1, etcdPeer: first + 2 };
  }
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const probe = createServer().on("error", () => resolve(false));
    probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
  });
}
