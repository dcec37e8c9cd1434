// `npm run cluster [-- --real]`: starts the test cluster, prints its kubeconfig's path, and runs until interrupted.
import { importTypeScript, setup } from "../../scripts/setup.js";

const args = process.argv.slice(2);
const real = args.includes("--real");
if (args.some((arg) => arg !== "--real")) {
  console.error("usage: npm run cluster [-- --real]");
  process.exit(2);
}

setup();
const start = real
  ? (await importTypeScript("e2e/cluster/real/index.ts")).startRealCluster
  : (await importTypeScript("e2e/cluster/index.ts")).startCluster;
console.error(`Starting the test cluster, with a ${real ? "real" : "simulated"} node.`);
const cluster = await start().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => cluster.stop().then(() => process.exit(0)));
}
console.error(`Ready; Ctrl-C stops it and discards its data. A matching kubectl is ${cluster.kubectl}`);
console.error("Its kubeconfig:");
console.log(cluster.kubeconfig);
