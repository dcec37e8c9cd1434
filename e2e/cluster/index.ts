// Starts a real control plane on loopback, with a simulated node. See docs/test-cluster.md.
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { serverFlags, writeConfiguration } from "./configuration.js";
import { ControlPlane } from "./control-plane.js";
import { freePorts } from "./ports.js";
import { ensurePrograms } from "./programs.js";

export interface Cluster {
  /** Holds the kubeconfig, ca.crt and ca.key, the audit log and each server's log. `stop()` removes it. */
  folder: string;
  kubeconfig: string;
  kubectl: string;
  /** Kills the API server and its controllers, and resolves when a new API server is ready on the same port. */
  restartApiServer(): Promise<void>;
  stop(): Promise<void>;
}

export async function startCluster(): Promise<Cluster> {
  const bin = await ensurePrograms("kubernetes");
  const folder = mkdtempSync(join(tmpdir(), "kdeploy-cluster-"));
  const ports = await freePorts();
  await writeConfiguration(folder, ports);
  const plane = new ControlPlane(folder, bin, serverFlags(ports));

  async function stop() {
    await plane.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  try {
    await plane.start();
    const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href;
    plane.spawn("node", process.execPath, ["--import", tsx, fileURLToPath(new URL("node/main.ts", import.meta.url))]);
    await plane.waitFor("/api/v1/namespaces/default/serviceaccounts/default");
    // The node creates this last.
    await plane.waitFor("/apis/storage.k8s.io/v1/storageclasses/standard");
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    folder,
    kubeconfig: join(folder, "kubeconfig"),
    kubectl: join(bin, "kubectl"),
    restartApiServer: () => plane.restartApiServer(),
    stop,
  };
}
