// Runs inside the namespaces, in the cluster's folder: starts every server, and prints a line once pods can run.
import { once } from "node:events";
import { chmodSync, mkdirSync, openSync, writeSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { Api, type Json } from "../api.js";
import { serverFlags, writeConfiguration } from "../configuration.js";
import { ControlPlane } from "../control-plane.js";
import { readKubeconfig } from "../kubeconfig.js";
import { Addresses } from "../node/addresses.js";
import { mirror } from "../node/mirror.js";
import { startProvisioner } from "../node/provisioner.js";
import type { Ports } from "../ports.js";
import { serveAggregatedApi } from "./aggregated-api.js";
import { NETWORK, NODE_NAME, writeNodeConfiguration } from "./configuration.js";
import { serveDns } from "./dns.js";
import { prepareHost } from "./host.js";
import { serveRegistry } from "./registry.js";
import { API_SOCKET, relayTo } from "./relay.js";

const folder = process.cwd();
const ports: Ports = JSON.parse(process.argv[2] ?? "");

async function start(): Promise<void> {
  prepareHost(folder);
  await writeConfiguration(folder, ports, NETWORK);
  const node = writeNodeConfiguration(folder);
  const bin = join(folder, "bin");
  const plane = new ControlPlane(folder, bin, serverFlags(ports, NETWORK));
  plane.spawn("containerd", "containerd", node.containerd);
  await Promise.all([plane.start(), serveRegistry(folder), serveAggregatedApi(folder)]);
  for (const role of ["kubelet", "kube-proxy"] as const) plane.spawn(role, join(bin, role), node[role]);

  const access = readKubeconfig("system.kubeconfig");
  const addresses = new Addresses(new Api(access, "load-balancer"));
  addresses.serveIngresses();
  const services = mirror(plane.api, "/api/v1/services", { changed: (service) => addresses.serviceChanged(service) });
  await serveDns(services, mirror(plane.api, "/apis/discovery.k8s.io/v1/endpointslices"));
  await startProvisioner(new Api(access, "provisioner"), createVolume);

  const isReady = ({ type, status }: Json) => type === "Ready" && status === "True";
  await plane.waitFor(`/api/v1/nodes/${NODE_NAME}`, ({ status }) => status.conditions?.some(isReady));
  // Admission taints a new node as not ready, and the controller that would lift the taint is switched off.
  await plane.api.patch(`/api/v1/nodes/${NODE_NAME}`, { spec: { taints: null } });
  await plane.waitFor("/api/v1/namespaces/default/serviceaccounts/default");
  await plane.waitFor("/api/v1/namespaces/default/configmaps/kube-root-ca.crt");
  await runFirstPod(plane);
  await once(relayTo({ host: "127.0.0.1", port: ports.api }).listen(API_SOCKET), "listening");
}

function createVolume(uid: string): string {
  const path = `/var/lib/volumes/${uid}`;
  mkdirSync(path, { recursive: true });
  chmodSync(path, 0o777);
  return path;
}

/** Proves the runtime, DNS and kube-proxy, and unpacks the layer that all images share before any test waits for it. */
async function runFirstPod(plane: ControlPlane): Promise<void> {
  const pods = "/api/v1/namespaces/default/pods";
  const script = "until nc -w 1 kubernetes 443 </dev/null; do sleep 0.2; done";
  await plane.api.create(pods, {
    metadata: { name: "first" },
    spec: {
      restartPolicy: "Never",
      containers: [{ name: "first", image: "busybox:1.37", args: ["sh", "-c", script] }],
    },
  });
  try {
    await plane.waitFor(`${pods}/first`, ({ status }) => status.phase === "Succeeded");
  } catch (error) {
    const { items } = await plane.api.get("/api/v1/namespaces/default/events?fieldSelector=type%3DWarning");
    throw new Error([(error as Error).message, ...items.map(({ message }: Json) => message)].join("\n"));
  }
  await plane.api.delete(`${pods}/first`);
}

// Standard input closes however the launcher ends, and the namespaces end with this process.
process.stdin.resume().on("close", () => process.exit(0));
const log = openSync("node.log", "a");
console.error = (...words) => void writeSync(log, `${format(...words)}\n`);
start().then(
  () => console.log("ready"),
  (error) => process.stderr.write(`${error.message}\n`, () => process.exit(1)),
);
