// One test's folder, namespace and user, and the programs that it runs there.
import { randomBytes } from "node:crypto";
import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Json } from "../cluster/api.js";
import { writeKubeconfig } from "../cluster/kubeconfig.js";
import { type Account, createAccount, type Grant, grant } from "./accounts.js";
import { type AuditedRequest, auditDuring } from "./audit.js";
import { type Args, assertSuccess, type Result, type Running, startCommand, words } from "./command.js";
import { eventually } from "./eventually.js";
import type { TestCluster } from "./test-cluster.js";

export type Files = Record<string, string | Buffer>;

export interface RunOptions {
  /** Added to the environment; `undefined` removes a variable. */
  env?: NodeJS.ProcessEnv;
  input?: string | Buffer;
  kubeconfig?: string;
}

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const KDEPLOY = join(ROOT, "bin/kdeploy.js");

/** Variables that would make a run depend on the machine, or reach a cluster other than the test's. */
const AMBIENT =
  /^(CI|CI_.*|CONTINUOUS_INTEGRATION|GITHUB_.*|GITLAB_CI|.*COLOR.*|.*_PROXY|KUBE.*|HELM_.*|KDEPLOY_.*|VITEST.*|NODE_(ENV|EXTRA_CA_CERTS))$/i;

export class Project {
  readonly dir: string;
  readonly kubeconfig: string;
  /** The parent of `dir`, for files that a glob in the project must not find. */
  private readonly home: string;
  /** Another Helm than the pinned one, for kdeploy and for `helm`. */
  helmProgram?: string;

  constructor(
    private readonly cluster: TestCluster,
    readonly namespace: string,
    private readonly admin: Account,
    private readonly users = new Set([admin.user]),
  ) {
    this.home = mkdtempSync(join(cluster.scratch, "project-"));
    this.dir = join(this.home, namespace);
    mkdirSync(this.dir);
    this.kubeconfig = this.writeKubeconfig("kubeconfig", admin);
  }

  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.dir, name)), { recursive: true });
      writeFileSync(join(this.dir, name), content);
    }
    return this;
  }

  /** Copies in the contents of a folder under fixtures/. */
  copy(fixture: string): this {
    copySources(resolve(ROOT, "fixtures", fixture), this.dir);
    return this;
  }

  /** A teammate's checkout: the same files and namespace, and no local state. */
  clone(): Project {
    const clone = new Project(this.cluster, this.namespace, this.admin, this.users);
    copySources(this.dir, clone.dir);
    return clone;
  }

  /** The environment of every program that the project runs. */
  env({ env, kubeconfig = this.kubeconfig }: RunOptions = {}): NodeJS.ProcessEnv {
    return {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !AMBIENT.test(name))),
      PATH: [dirname(this.cluster.kubectl), dirname(this.helmProgram ?? this.cluster.helm), process.env.PATH].join(
        delimiter,
      ),
      KUBECONFIG: kubeconfig,
      KUBECACHEDIR: join(this.cluster.scratch, "kubectl-cache"),
      KUBERC: "off",
      // Shared, as on a user's machine, so that only the first runs of a build compile the CLI.
      XDG_CACHE_HOME: join(ROOT, "node_modules/.cache"),
      HELM_CACHE_HOME: join(this.home, ".cache", "helm"),
      HELM_CONFIG_HOME: join(this.home, ".helm"),
      HELM_DATA_HOME: join(this.home, ".helm"),
      ...env,
    };
  }

  /** Starts any program in the project's folder and environment. It is killed when the test file ends. */
  spawn(program: string, args: Args, options: RunOptions = {}): Running {
    const running = startCommand(program, words(args), { cwd: this.dir, env: this.env(options), input: options.input });
    this.cluster.children.add(running.child);
    running.child.on("exit", () => this.cluster.children.delete(running.child));
    return running;
  }

  start(args: Args, options?: RunOptions): Running {
    return this.spawn(process.execPath, [KDEPLOY, ...words(args)], options);
  }

  kdeploy(args: Args, options: RunOptions = {}): Promise<Result> {
    return this.start(args, { ...options, input: options.input ?? "" }).done;
  }

  async ok(args: Args, options?: RunOptions): Promise<Result> {
    return assertSuccess("kdeploy", args, await this.kdeploy(args, options));
  }

  kubectl(args: Args, options?: RunOptions): Promise<string> {
    return this.tool(this.cluster.kubectl, args, options);
  }

  helm(args: Args, options?: RunOptions): Promise<string> {
    return this.tool(this.helmProgram ?? this.cluster.helm, args, options);
  }

  /** Takes `deployment/web`, `secret/token -n other` or `widgets.example.com/one`. */
  get(ref: string): Promise<Json> {
    const [typeAndName = "", namespace = this.namespace] = ref.split(" -n ");
    const [type = "", name = ""] = typeAndName.split("/");
    return this.cluster.resources.get(type, namespace, name);
  }

  /** Takes `pods` or `secrets,configmaps -n other`. */
  async list(types: string, selector?: string): Promise<Json[]> {
    const [names = "", namespace = this.namespace] = types.split(" -n ");
    const lists = names.split(",").map((type) => this.cluster.resources.list(type, namespace, selector));
    return (await Promise.all(lists)).flat();
  }

  /** Waits for the CRDs of these names. `kubectl wait` would fail on a new CRD, whose conditions are still null. */
  async established(...names: string[]): Promise<void> {
    const isEstablished = ({ type, status }: Json) => type === "Established" && status === "True";
    for (const name of names)
      await eventually(async () => (await this.get(`crd/${name}`)).status.conditions?.some(isEstablished) ?? false);
  }

  /** The requests that kdeploy made during `action`, as this project's user or one of its accounts. */
  async audit(action: () => unknown): Promise<AuditedRequest[]> {
    const requests = await auditDuring(this.cluster.auditLog, this.cluster.api, action);
    return requests.filter(({ user, userAgent }) => this.users.has(user) && userAgent.startsWith("kdeploy/"));
  }

  /** The kubeconfig of a new ServiceAccount in the project's namespace, with these permissions alone. */
  async account(permissions: Grant = {}): Promise<string> {
    const name = `account-${randomBytes(4).toString("hex")}`;
    await grant(this.cluster.api, this.namespace, name, permissions);
    const account = await createAccount(this.cluster.api, this.namespace, name);
    this.users.add(account.user);
    return this.writeKubeconfig(`${name}.kubeconfig`, account);
  }

  private async tool(program: string, args: Args, options: RunOptions = {}): Promise<string> {
    const result = await this.spawn(program, args, { ...options, input: options.input ?? "" }).done;
    return assertSuccess(basename(program), args, result).stdout;
  }

  private writeKubeconfig(name: string, { token }: Account): string {
    const access = { cluster: this.cluster.access.cluster, user: { token }, namespace: this.namespace };
    return writeKubeconfig(join(this.home, name), access);
  }
}

function copySources(from: string, to: string): void {
  cpSync(from, to, { recursive: true, filter: (path) => basename(path) !== ".kdeploy" });
}
