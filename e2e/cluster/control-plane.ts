// The four servers of the control plane, and any other process that shares their folder and lifetime.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Api, type Json } from "./api.js";
import type { serverFlags } from "./configuration.js";
import { readKubeconfig } from "./kubeconfig.js";
import { Server } from "./server.js";

type Flags = ReturnType<typeof serverFlags>;

const API_CLIENTS = ["kube-controller-manager", "kube-scheduler"] as const;
const START_TIMEOUT_MS = 180_000;
/** Runs a server, and kills its process group once standard input closes, which it does however the launcher ends. */
const END_WITH_LAUNCHER = 'exec 3<&0; (read _ <&3; kill -KILL 0) & exec "$@" 3<&-';

export class ControlPlane {
  readonly api: Api;
  private readonly servers = new Map<string, Server>();

  constructor(
    private readonly folder: string,
    /** The folder of the servers' programs. */
    private readonly bin: string,
    private readonly flags: Flags,
  ) {
    this.api = new Api(readKubeconfig(join(folder, "system.kubeconfig")), "launcher");
  }

  async start(): Promise<void> {
    this.startRole("etcd");
    await this.startKubernetes();
  }

  /** Starts a process, which logs to `name`.log. */
  spawn(name: string, program: string, args: string[]): void {
    this.servers.set(name, new Server(name, this.folder, program, args));
  }

  /** Resolves once the object at `path` exists and is accepted. Throws if a server ends first. */
  async waitFor(path: string, accept: (object: Json) => boolean = () => true): Promise<void> {
    const deadline = Date.now() + START_TIMEOUT_MS;
    for (;;) {
      const object = await this.api.get(path).catch(() => undefined);
      if (object && accept(object)) return;
      this.assertRunning();
      if (Date.now() > deadline) throw new Error(`The test cluster timed out waiting for ${path}`);
      await sleep(100);
    }
  }

  assertRunning(): void {
    for (const server of this.servers.values()) server.assertRunning();
  }

  /**
   * The controller manager and the scheduler restart too. Their informers double a back-off at each outage, up to a
   * minute, so after a few restarts a later test would wait that long for a pod or an endpoint.
   */
  async restartApiServer(): Promise<void> {
    for (const role of ["kube-apiserver", ...API_CLIENTS]) {
      await this.servers.get(role)?.stop();
      this.servers.delete(role);
    }
    await this.startKubernetes();
  }

  async stop(): Promise<void> {
    this.api.close();
    await Promise.all([...this.servers.values()].map((server) => server.stop()));
  }

  private async startKubernetes(): Promise<void> {
    this.startRole("kube-apiserver");
    await this.waitFor("/readyz");
    for (const role of API_CLIENTS) this.startRole(role);
  }

  private startRole(role: keyof Flags): void {
    this.spawn(role, "sh", ["-c", END_WITH_LAUNCHER, "sh", join(this.bin, role), ...this.flags[role]]);
  }
}
