// The simulated node's process. The launcher starts it in the cluster's folder.
import { setMaxListeners } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { Api } from "../api.js";
import { readKubeconfig } from "../kubeconfig.js";
import { Addresses } from "./addresses.js";
import { serveEgress } from "./egress.js";
import { keyOf, mirror } from "./mirror.js";
import { PodWorker } from "./pod.js";
import { startProvisioner } from "./provisioner.js";
import { registerNode } from "./registration.js";
import { Services } from "./services.js";
import type { World } from "./world.js";

const folder = process.cwd();
const access = readKubeconfig("system.kubeconfig");

// Standard input closes when the launcher ends without stopping the cluster, and so without clearing up after it.
process.stdin.resume().on("close", () => {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  } catch {
    // A server that is still starting can add to the folder, and the retries above do not list it again.
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  process.exit(0);
});
// One odd pod must not take the node away from every other test.
process.on("unhandledRejection", (error) => console.error(error));
setMaxListeners(0);

const api = new Api(access, "kubelet");
const addresses = new Addresses(new Api(access, "load-balancer"));
const pods = new Map<string, PodWorker>();
const services = mirror(api, "/api/v1/services", { changed: (service) => addresses.serviceChanged(service) });
const world: World = {
  api,
  access,
  services: new Services(services, pods),
  folder,
  ca: readFileSync("ca.crt", "utf8"),
};

// The pods of every node, so that a test can stand in for an autoscaler by creating a Node.
mirror(api, "/api/v1/pods?fieldSelector=spec.nodeName!%3D", {
  changed(pod) {
    const worker = pods.get(keyOf(pod));
    if (worker) worker.update(pod);
    else pods.set(keyOf(pod), new PodWorker(world, pod));
  },
  removed(pod) {
    pods.get(keyOf(pod))?.discard();
    pods.delete(keyOf(pod));
  },
});
addresses.serveIngresses();
await serveEgress("egress.sock", world, pods);
await registerNode(api);
await startProvisioner(new Api(access, "provisioner"), (uid) => `/simulated/${uid}`);
