// Runs once before a project's end-to-end tests: builds the CLI and starts the cluster that they share.
import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import type { TestProject } from "vitest/node";
import { startCluster } from "../cluster/index.js";
import { ensurePrograms } from "../cluster/programs.js";
import { startRealCluster } from "../cluster/real/index.js";
import { ROOT } from "./project.js";

export default async function setup(project: TestProject) {
  execFileSync(process.execPath, [join(ROOT, "scripts/build.js")], { stdio: "inherit" });
  // Here, because a compiler may need longer than a test's hook is given.
  for (const name of ["kubernetes", "helm"] as const) await ensurePrograms(name);
  const real = project.name === "real-node";
  if (real) await ensurePrograms("sealedSecrets");
  const lasting = process.env[real ? "KDEPLOY_TEST_REAL_KUBECONFIG" : "KDEPLOY_TEST_KUBECONFIG"];
  const cluster = lasting ? undefined : await (real ? startRealCluster() : startCluster());
  project.provide("cluster", { kubeconfig: cluster?.kubeconfig ?? resolve(lasting ?? ""), lasting: !cluster });
  return cluster?.stop;
}
