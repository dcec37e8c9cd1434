// What an end-to-end test imports. See e2e/README.md.
import { appendFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, beforeAll, beforeEach, inject, vi } from "vitest";
import { RealNodeUnavailable } from "../cluster/real/requirements.js";
import { TestCluster } from "./test-cluster.js";

export type { Json } from "../cluster/api.js";
export type { AuditedRequest } from "./audit.js";
export type { Result, Running } from "./command.js";
export { eventually } from "./eventually.js";
export { type Files, KDEPLOY, type Project, ROOT, type RunOptions } from "./project.js";
export type { TestCluster };

declare module "vitest" {
  interface ProvidedContext {
    kubeconfig: string;
  }
}

/**
 * Call it at the top of a test file or a `describe`. Gives the run's shared cluster, whose node is simulated; with
 * `own`, such a cluster for these tests alone; with `real`, a cluster for these tests whose node runs containers.
 */
export function useCluster({ own = false, real = false } = {}): TestCluster {
  const cluster = new TestCluster();
  const lasting = own ? undefined : process.env[real ? "KDEPLOY_TEST_REAL_KUBECONFIG" : "KDEPLOY_TEST_KUBECONFIG"];
  const inCi = ["true", "1"].includes(process.env.CI ?? "");
  // A kubelet that is short of CPU can report an exit after the watch for an early crash has ended.
  if (real && inCi) vi.setConfig({ retry: 1 });
  let skipped: string | undefined;
  beforeAll(async () => {
    if (!real) return void (await cluster.open(own ? undefined : inject("kubeconfig")));
    await cluster.open(lasting && resolve(lasting), { real }).catch((error) => {
      if (!(error instanceof RealNodeUnavailable) || inCi) throw error;
      skipped = error.message;
      // scripts/test.js repeats the reason below vitest's summary.
      if (process.env.KDEPLOY_TEST_SKIP_LOG) appendFileSync(process.env.KDEPLOY_TEST_SKIP_LOG, `${skipped}\n`);
    });
  });
  beforeEach(({ skip }) => skip(skipped !== undefined, skipped));
  afterAll(() => cluster.close({ deleteNamespaces: Boolean(lasting) }));
  return cluster;
}
