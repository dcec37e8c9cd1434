// A running cluster as the tests see it. Nothing here needs vitest, so scripts can use it too.
import { AsyncLocalStorage } from "node:async_hooks";
import type { ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Api } from "../cluster/api.js";
import { issueCertificate, type KeyPair } from "../cluster/certificates.js";
import { type Cluster, startCluster } from "../cluster/index.js";
import { type Access, readKubeconfig } from "../cluster/kubeconfig.js";
import { ensurePrograms } from "../cluster/programs.js";
import { ADMINS, createAccount, prepareAdmins } from "./accounts.js";
import { eventually } from "./eventually.js";
import { type Files, Project } from "./project.js";
import { Resources } from "./resources.js";

/** Owners come before what they own, so that nothing is made again. */
const WORKLOADS = {
  "/apis/batch/v1": ["cronjobs", "jobs"],
  "/apis/apps/v1": ["deployments", "statefulsets", "daemonsets", "replicasets"],
  "/api/v1": ["replicationcontrollers", "pods"],
};

export class TestCluster {
  /** The administrator's. These are all set by `open()`. */
  kubeconfig!: string;
  access!: Access;
  api!: Api;
  resources!: Resources;
  kubectl!: string;
  helm!: string;
  scratch!: string;
  /** The programs that projects have started and that still run. */
  readonly children = new Set<ChildProcess>();
  private readonly namespaces: string[] = [];
  private readonly namespacesOfTest = new AsyncLocalStorage<string[]>();
  private own?: Cluster;

  /** Joins the cluster of `kubeconfig`, or with none, starts one with the simulated node. */
  async open(kubeconfig?: string): Promise<this> {
    this.kubectl = join(await ensurePrograms("kubernetes"), "kubectl");
    this.helm = join(await ensurePrograms("helm"), "helm");
    if (kubeconfig) this.kubeconfig = kubeconfig;
    else {
      this.own = await startCluster();
      this.kubeconfig = this.own.kubeconfig;
    }
    this.access = readKubeconfig(this.kubeconfig);
    this.api = new Api(this.access, "harness");
    this.resources = new Resources(this.api);
    this.scratch = realpathSync(mkdtempSync(join(tmpdir(), "kdeploy-test-")));
    await prepareAdmins(this.api);
    return this;
  }

  /** Has the real node's registry serve a static program as an image's entry point. Gives the image. */
  publishProgram(name: string, file: string): string {
    cpSync(file, join(dirname(this.kubeconfig), "programs", name));
    return `programs.example.com/${name}:1`;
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
    this.namespacesOfTest.getStore()?.push(namespace);
    await this.api.create("/api/v1/namespaces", { metadata: { name: namespace } });
    const account = await createAccount(this.api, ADMINS, namespace);
    for (const object of ["serviceaccounts/default", "configmaps/kube-root-ca.crt"]) {
      await eventually(() => this.api.send("GET", `/api/v1/namespaces/${namespace}/${object}`));
    }
    return new Project(this, namespace, account).write(files);
  }

  /** Runs a test, and deletes its projects' workloads, whose crash loops and probes would slow every later test. */
  async stoppingPodsAfter(test: () => Promise<void>): Promise<void> {
    const namespaces: string[] = [];
    await this.namespacesOfTest.run(namespaces, test);
    for (const namespace of namespaces) {
      const { items } = await this.api.get(`/api/v1/namespaces/${namespace}/pods?limit=1`);
      for (const [root, plurals] of items.length > 0 ? Object.entries(WORKLOADS) : []) {
        const options = { propagationPolicy: "Background", gracePeriodSeconds: 1 };
        for (const plural of plurals) await this.api.delete(`${root}/namespaces/${namespace}/${plural}`, options);
      }
    }
  }

  async restartApiServer(): Promise<void> {
    if (!this.own) throw new Error("Other tests use this cluster. Restart one from useCluster({ own: true }).");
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
