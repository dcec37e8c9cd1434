// What an end-to-end test imports. See docs/test-cluster.md.
import { afterAll, beforeAll, inject } from "vitest";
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

/** Call it at the top of a test file. Gives the run's shared cluster, or with `own`, one for this file alone. */
export function useCluster({ own = false } = {}): TestCluster {
  const cluster = new TestCluster();
  beforeAll(async () => {
    await cluster.open(own ? undefined : inject("kubeconfig"));
  });
  afterAll(() => cluster.close({ deleteNamespaces: Boolean(process.env.KDEPLOY_TEST_KUBECONFIG) }));
  return cluster;
}
