// A running cluster as the tests see it. Nothing here needs vitest, so scripts can use it too.
import type { ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Api } from "../cluster/api.js";
import { binariesFolder } from "../cluster/binaries.js";
import { issueCertificate, type KeyPair } from "../cluster/certificates.js";
import { type Cluster, startCluster } from "../cluster/index.js";
import { type Access, readKubeconfig } from "../cluster/kubeconfig.js";
import { type RealCluster, startRealCluster } from "../cluster/real/index.js";
import { ADMINS, createAccount, prepareAdmins } from "./accounts.js";
import { eventually } from "./eventually.js";
import { type Files, Project } from "./project.js";

export class TestCluster {
  readonly binaries = binariesFolder();
  readonly kubectl = join(this.binaries, "kubectl");
  readonly helm = join(this.binaries, "helm");
  /** The administrator's. These four are set by `open()`. */
  kubeconfig!: string;
  access!: Access;
  api!: Api;
  scratch!: string;
  /** The programs that projects have started and that still run. */
  readonly children = new Set<ChildProcess>();
  private readonly namespaces: string[] = [];
  private own?: Cluster | RealCluster;

  /** Joins the cluster of `kubeconfig`, or with none, starts one, whose node is simulated unless `real`. */
  async open(kubeconfig?: string, { real = false } = {}): Promise<this> {
    if (kubeconfig) this.kubeconfig = kubeconfig;
    else {
      this.own = await (real ? startRealCluster() : startCluster());
      this.kubeconfig = this.own.kubeconfig;
    }
    this.access = readKubeconfig(this.kubeconfig);
    this.api = new Api(this.access, "harness");
    this.scratch = realpathSync(mkdtempSync(join(tmpdir(), "kdeploy-test-")));
    await prepareAdmins(this.api);
    return this;
  }

  get auditLog(): string {
    return this.launcherFile("audit.log");
  }

  /** The certificate of the authority that signs for the API server and for every webhook. */
  get ca(): string {
    return readFileSync(this.launcherFile("ca.crt"), "utf8");
  }

  /** A client certificate that the API server accepts, for a subject such as `/CN=ada/O=system:masters`. */
  clientCertificate(subject: string): Promise<KeyPair> {
    return issueCertificate(dirname(this.launcherFile("ca.key")), [], subject);
  }

  async project(files: Files = {}): Promise<Project> {
    const namespace = `test-${randomBytes(4).toString("hex")}`;
    this.namespaces.push(namespace);
    await this.api.create("/api/v1/namespaces", { metadata: { name: namespace } });
    const account = await createAccount(this.api, ADMINS, namespace);
    for (const object of ["serviceaccounts/default", "configmaps/kube-root-ca.crt"]) {
      await eventually(() => this.api.send("GET", `/api/v1/namespaces/${namespace}/${object}`));
    }
    return new Project(this, namespace, account).write(files);
  }

  async restartApiServer(): Promise<void> {
    if (!this.own) throw new Error("Other tests use this cluster. Restart one from useCluster({ own: true }).");
    if (!("restartApiServer" in this.own)) throw new Error("Only a cluster with the simulated node can restart it.");
    await this.own.restartApiServer();
  }

  /** Deleting a namespace costs the control plane about a hundred requests, so ask for it only on a lasting cluster. */
  async close({ deleteNamespaces = false } = {}): Promise<void> {
    for (const child of this.children) child.kill("SIGKILL");
    try {
      for (const name of deleteNamespaces && !this.own ? this.namespaces : []) {
        await this.api.delete(`/api/v1/namespaces/${name}`);
        await this.api.delete(`/api/v1/namespaces/${ADMINS}/serviceaccounts/${name}`);
      }
    } finally {
      this.api?.close();
      await this.own?.stop();
      if (this.scratch) rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
    }
  }

  private launcherFile(name: string): string {
    const path = join(dirname(this.kubeconfig), name);
    if (!existsSync(path)) throw new Error(`This test needs the cluster's ${name} beside ${this.kubeconfig}`);
    return path;
  }
}
