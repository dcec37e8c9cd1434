// Starts a cluster whose node is a real kubelet, inside namespaces of its own. See docs/test-cluster.md.
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import type { Server } from "node:net";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Cluster } from "../index.js";
import { freePorts } from "../ports.js";
import { CONTROL_PLANE, ensurePrograms, NODE_SERVERS } from "../programs.js";
import { mappedRoot, requireNamespaces, spawnIsolated } from "./namespaces.js";
import { ensureNodePrograms } from "./programs.js";
import { API_SOCKET, relayTo } from "./relay.js";

export type RealCluster = Omit<Cluster, "restartApiServer">;

export async function startRealCluster(): Promise<RealCluster> {
  await requireNamespaces();
  const programs = await ensureNodePrograms();
  const kubernetes = await ensurePrograms("kubernetes");
  const folder = mkdtempSync(join(tmpdir(), "kdeploy-cluster-"));
  let relay: Server | undefined;
  let stopNamespaces = async () => {};

  async function stop() {
    relay?.close();
    await stopNamespaces();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  try {
    const bin = await stage(folder, [
      ...readdirSync(programs).map((name) => join(programs, name)),
      ...[...CONTROL_PLANE, ...NODE_SERVERS, "kubectl"].map((name) => join(kubernetes, name)),
    ]);
    const ports = await freePorts();
    relay = relayTo({ path: join(folder, API_SOCKET) });
    await once(relay.listen(ports.api, "127.0.0.1"), "listening");

    const env = { PATH: `${bin}:/usr/sbin:/usr/bin:/sbin:/bin:${process.env.PATH}`, LD_LIBRARY_PATH: bin };
    const child = await spawnIsolated(folder, [join(bin, "node"), "main.cjs", JSON.stringify(ports)], env);
    const ended = once(child, "close");
    stopNamespaces = async () => {
      child.stdin.destroy();
      await ended;
    };
    let stderr = "";
    child.stderr.setEncoding("utf8").on("data", (text) => {
      stderr = (stderr + text).slice(-10_000);
    });
    const ready = await Promise.race([once(child.stdout, "data").then(() => true), ended.then(() => false)]);
    if (!ready) throw new Error(`The real node did not start.\n${stderr}`);
  } catch (error) {
    await stop();
    throw error;
  }

  return { folder, kubeconfig: join(folder, "kubeconfig"), kubectl: join(kubernetes, "kubectl"), stop };
}

/** Puts all that the cluster runs into `folder`, since its root may not read the checkout or the caller's home. */
async function stage(folder: string, programs: string[]): Promise<string> {
  const bin = join(folder, "bin");
  mkdirSync(bin);
  for (const program of programs) {
    const file = realpathSync(program);
    const staged = join(bin, basename(file));
    if (!existsSync(staged)) linkOrCopy(file, staged);
    if (basename(file) !== basename(program)) symlinkSync(basename(file), join(bin, basename(program)));
  }
  copy(process.execPath, join(bin, "node"));
  const outfile = join(folder, "main.cjs");
  const entryPoints = [fileURLToPath(new URL("main.ts", import.meta.url))];
  await build({ entryPoints, outfile, bundle: true, platform: "node" });
  const owner = mappedRoot();
  if (owner) for (const path of [folder, bin, outfile]) chownSync(path, owner, owner);
  return bin;
}

function linkOrCopy(from: string, to: string): void {
  const publiclyExecutable = (statSync(from).mode & 0o005) === 0o005;
  try {
    (publiclyExecutable ? linkSync : copy)(from, to);
  } catch {
    // The cache is on another file system.
    copy(from, to);
  }
}

function copy(from: string, to: string): void {
  copyFileSync(from, to);
  chmodSync(to, 0o755);
}
