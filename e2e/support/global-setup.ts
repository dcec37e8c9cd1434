// Runs once before the end-to-end tests: builds the CLI and starts the cluster that they share.
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import type { TestProject } from "vitest/node";
import { ensureBinaries } from "../cluster/binaries.js";
import { startCluster } from "../cluster/index.js";
import { ROOT } from "./project.js";

export default async function setup(project: TestProject) {
  execFileSync(process.execPath, [join(ROOT, "scripts/build.js")], { stdio: "inherit" });
  await ensureBinaries();
  const named = process.env.KDEPLOY_TEST_KUBECONFIG;
  if (named) return project.provide("kubeconfig", resolve(named));
  const cluster = await startCluster();
  project.provide("kubeconfig", cluster.kubeconfig);
  return cluster.stop;
}
