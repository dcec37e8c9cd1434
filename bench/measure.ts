import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { auditDuring } from "../e2e/support/audit.js";
import { type Args, words } from "../e2e/support/command.js";
import { KDEPLOY, type Project } from "../e2e/support/project.js";
import { startProxy } from "../e2e/support/proxy.js";
import { TestCluster } from "../e2e/support/test-cluster.js";

export interface Sample {
  seconds: number;
  requests: number;
  megabytes: number;
}

interface Options {
  /** The exit code to expect. */
  code?: number;
  /** Counts towards the time, after the command has ended. */
  andThen?: () => Promise<unknown>;
}

/** Extra certificates would add their parsing to the start of every Node process. */
const PLAIN_NODE = { NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

/** Linux only; elsewhere memory is not reported. */
function peakMegabytes(pid: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

/** A project on a control plane of its own. */
export class Bench {
  private constructor(
    readonly cluster: TestCluster,
    readonly project: Project,
    private readonly kubeconfig: string,
  ) {}

  static async with<T>(roundTripMs: number, work: (bench: Bench) => Promise<T>): Promise<T> {
    const cluster = await new TestCluster().open();
    try {
      const project = await cluster.project();
      const proxy = roundTripMs ? await startProxy(project.kubeconfig, { roundTripMs }) : undefined;
      return await work(new Bench(cluster, project, proxy?.kubeconfig ?? project.kubeconfig)).finally(() =>
        proxy?.close(),
      );
    } finally {
      await cluster.close();
    }
  }

  async measure(program: string, args: Args, { code = 0, andThen }: Options = {}): Promise<Sample> {
    const sample = { seconds: 0, requests: 0, megabytes: 0 };
    const requests = await auditDuring(this.cluster.auditLog, this.cluster.api, async () => {
      const began = performance.now();
      const { child, done } = this.project.spawn(program, args, {
        kubeconfig: this.kubeconfig,
        input: "",
        env: PLAIN_NODE,
      });
      const watching = setInterval(() => {
        sample.megabytes = Math.max(sample.megabytes, peakMegabytes(child.pid));
      }, 20);
      const result = await done.finally(() => clearInterval(watching));
      if (result.code !== code)
        throw new Error(`${program} ${args} exited ${result.code}:\n${result.output.slice(-2000)}`);
      await andThen?.();
      sample.seconds = (performance.now() - began) / 1000;
    });
    return { ...sample, requests: requests.filter(({ user }) => user.endsWith(`:${this.project.namespace}`)).length };
  }

  kdeploy(args: Args, options?: Options): Promise<Sample> {
    return this.measure(process.execPath, [KDEPLOY, ...words(args)], options);
  }

  kubectl(args: Args, options?: Options): Promise<Sample> {
    return this.measure(this.cluster.kubectl, args, options);
  }

  /** For tools that do not wait. It asks the server directly, so it costs them no round trips. */
  async untilAvailable(count: number): Promise<void> {
    for (;;) {
      const { items } = await this.cluster.api.get(`/apis/apps/v1/namespaces/${this.project.namespace}/deployments`);
      if (items.filter(({ status }) => status.availableReplicas > 0).length === count) return;
      await sleep(250);
    }
  }
}
