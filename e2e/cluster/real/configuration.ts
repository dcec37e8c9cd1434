// The files and flags of containerd, the kubelet and kube-proxy. No timing of theirs is changed.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Network } from "../configuration.js";

// These addresses exist only in the cluster's network namespace.
export const NODE_NAME = "real";
export const NODE_ADDRESS = "10.200.0.1";
const POD_RANGE = "10.244.0.0/16";

export const NETWORK: Network = {
  addresses: [NODE_ADDRESS, "10.96.0.1"],
  flags: [`--advertise-address=${NODE_ADDRESS}`, "--service-cluster-ip-range=10.96.0.0/16"],
};

const containerd = (folder: string) => `version = 2
disabled_plugins = ["io.containerd.internal.v1.opt"]

[plugins."io.containerd.grpc.v1.cri"]
sandbox_image = "registry.k8s.io/pause:3.10"
disable_cgroup = true
disable_apparmor = true
disable_hugetlb_controller = true
restrict_oom_score_adj = true

[plugins."io.containerd.grpc.v1.cri".cni]
bin_dir = ${JSON.stringify(join(folder, "bin"))}
conf_dir = ${JSON.stringify(join(folder, "cni"))}
`;

// Unlike a bridge, ptp needs no br_netfilter for Services.
const CNI = {
  cniVersion: "1.0.0",
  name: "pods",
  plugins: [{ type: "ptp", ipam: { type: "host-local", subnet: POD_RANGE, routes: [{ dst: "0.0.0.0/0" }] } }],
};

const KUBELET = {
  apiVersion: "kubelet.config.k8s.io/v1beta1",
  kind: "KubeletConfiguration",
  containerRuntimeEndpoint: "unix:///run/containerd/containerd.sock",
  authentication: { anonymous: { enabled: true }, webhook: { enabled: false } },
  authorization: { mode: "AlwaysAllow" },
  clusterDNS: [NODE_ADDRESS],
  clusterDomain: "cluster.local",
  volumePluginDir: "/var/lib/kubelet/volume-plugins",
  // A user namespace has no cgroups to manage, and the disk and memory are the machine's.
  featureGates: { KubeletInUserNamespace: true },
  failCgroupV1: false,
  failSwapOn: false,
  cgroupsPerQOS: false,
  enforceNodeAllocatable: [],
  localStorageCapacityIsolation: false,
  evictionHard: { "memory.available": "1Mi" },
  imageGCHighThresholdPercent: 100,
  // Concurrent tests must not hold each other back.
  maxPods: 500,
  serializeImagePulls: false,
  registryPullQPS: 0,
};

const KUBE_PROXY = {
  apiVersion: "kubeproxy.config.k8s.io/v1alpha1",
  kind: "KubeProxyConfiguration",
  clientConnection: { kubeconfig: "system.kubeconfig" },
  mode: "nftables",
  clusterCIDR: POD_RANGE,
  // Zero leaves these sysctls alone.
  conntrack: { maxPerCore: 0, tcpEstablishedTimeout: "0s", tcpCloseWaitTimeout: "0s" },
};

/** Writes the three servers' files into `folder`, their working directory, and gives their flags. */
export function writeNodeConfiguration(folder: string) {
  mkdirSync(join(folder, "cni"));
  writeFileSync(join(folder, "containerd.toml"), containerd(folder));
  const files = { "cni/pods.conflist": CNI, "kubelet.json": KUBELET, "kube-proxy.json": KUBE_PROXY };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), JSON.stringify(content));
  return {
    containerd: ["--config=containerd.toml"],
    kubelet: ["--config=kubelet.json", "--kubeconfig=system.kubeconfig", `--node-ip=${NODE_ADDRESS}`],
    "kube-proxy": ["--config=kube-proxy.json"],
  };
}
