// The simulated node's process. The launcher starts it in the cluster's folder.
import { Api, type Json } from "../api.js";
import { readKubeconfig } from "../kubeconfig.js";
import { Addresses } from "./addresses.js";
import { inBackground, mirror } from "./mirror.js";
import { startProvisioner } from "./provisioner.js";
import { registerNode } from "./registration.js";

process.stdin.on("close", () => process.exit(0)).resume();

const access = readKubeconfig("system.kubeconfig");
const api = new Api(access, "kubelet");
const addresses = new Addresses(new Api(access, "load-balancer"));
let serial = 0;

mirror(api, "/api/v1/services", { changed: (service) => addresses.serviceChanged(service) });
mirror(api, "/api/v1/pods?fieldSelector=spec.nodeName!%3D", {
  changed({ metadata, spec, status }) {
    const path = `/api/v1/namespaces/${metadata.namespace}/pods/${metadata.name}`;
    const preconditions = { uid: metadata.uid };
    if (metadata.deletionTimestamp)
      return inBackground(() => api.delete(path, { gracePeriodSeconds: 0, preconditions }));
    if (status.phase !== "Pending") return;
    const serves = spec.restartPolicy === "Always";
    const now = new Date().toISOString();
    const state = serves ? { running: { startedAt: now } } : { terminated: { exitCode: 0, reason: "Completed" } };
    const ready = { status: serves ? "True" : "False", lastTransitionTime: now };
    const next = {
      phase: serves ? "Running" : "Succeeded",
      podIP: `10.244.${++serial >> 8}.${serial & 255}`,
      conditions: ["Ready", "ContainersReady"].map((type) => ({ type, ...ready })),
      containerStatuses: spec.containers.map(({ name, image }: Json) => ({ name, image, ready: serves, state })),
    };
    inBackground(() => api.patch(`${path}/status`, { status: next }, "strategic-merge"));
  },
});
addresses.serveIngresses();
await registerNode(api);
await startProvisioner(new Api(access, "provisioner"));
