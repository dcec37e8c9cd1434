// `npm run cluster`: starts the test cluster, prints its kubeconfig's path, and runs until interrupted.
import { importTypeScript, setup } from "../../scripts/setup.js";

setup();
const { startCluster } = await importTypeScript("e2e/cluster/index.ts");
console.error("Starting the test cluster.");
const cluster = await startCluster().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => cluster.stop().then(() => process.exit(0)));
}
console.error(`Ready; Ctrl-C stops it and discards its data. A matching kubectl is ${cluster.kubectl}`);
console.error("Its kubeconfig:");
console.log(cluster.kubeconfig);
