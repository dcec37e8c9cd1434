// Deploys fixtures/nginx to a local control plane, previews a change, and cleans up.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { importTypeScript, requirePrograms, root, setup } from "./setup.js";

setup();
await requirePrograms("kubernetes");
await import("./build.js");
const { startCluster } = await importTypeScript("e2e/cluster/index.ts");

console.log("Starting a local control plane. Its node is simulated, so no container runs.");
const cluster = await startCluster().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
const project = join(cluster.folder, "nginx");

async function kdeploy(...args) {
  console.log(`\n$ kdeploy ${args.join(" ")}`);
  const env = { ...process.env, KUBECONFIG: cluster.kubeconfig };
  const [code] = await once(
    spawn(process.execPath, [join(root, "bin/kdeploy.js"), ...args], { cwd: project, env, stdio: "inherit" }),
    "exit",
  );
  if (code !== 0) throw new Error(`kdeploy ${args[0]} exited with ${code}`);
}

try {
  cpSync(join(root, "fixtures/nginx"), project, { recursive: true, filter: (path) => !path.endsWith(".kdeploy") });
  await kdeploy("preview");
  await kdeploy("up", "--yes");
  await kdeploy("stack", "output", "frontendIp");
  console.log("\nChanging the image and the number of replicas in nginx.yaml.");
  const manifest = join(project, "nginx.yaml");
  writeFileSync(
    manifest,
    readFileSync(manifest, "utf8").replace("nginx:1.27", "nginx:1.28").replace("replicas: 2", "replicas: 3"),
  );
  await kdeploy("preview");
  await kdeploy("destroy", "--yes");
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await cluster.stop();
}
