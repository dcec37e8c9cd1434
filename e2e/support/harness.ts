// What an end-to-end test imports. See e2e/README.md.
import { afterAll, aroundEach, beforeAll, inject, type TestContext } from "vitest";
import { TestCluster } from "./test-cluster.js";

export type { Json } from "../cluster/api.js";
export type { AuditedRequest } from "./audit.js";
export type { Result, Running } from "./command.js";
export { eventually } from "./eventually.js";
export { type Files, KDEPLOY, type Project, ROOT, type RunOptions } from "./project.js";
export type { TestCluster };

declare module "vitest" {
  interface ProvidedContext {
    cluster: { kubeconfig: string; lasting: boolean };
  }
}

/**
 * Call it at the top of a test file or a `describe`. Gives the cluster that the run shares, whose node is real for the
 * tests in e2e/real-node and simulated for all others. With `own`, a cluster with the simulated node for these tests alone.
 */
export function useCluster({ own = false } = {}): TestCluster {
  const cluster = new TestCluster();
  const shared = own ? undefined : inject("cluster");
  beforeAll(async () => void (await cluster.open(shared?.kubeconfig)));
  aroundEach((test) => cluster.stoppingPodsAfter(test));
  afterAll(() => cluster.close({ deleteNamespaces: shared?.lasting }));
  return cluster;
}

/** Skips a test where the server's discovery lacks this kind, which is spelt `GROUP/VERSION/Kind`. */
export async function skipUnlessServed(cluster: TestCluster, { skip }: TestContext, kind: string): Promise<void> {
  skip(!(await cluster.resources.serves(kind)), `the server has no ${kind}`);
}
