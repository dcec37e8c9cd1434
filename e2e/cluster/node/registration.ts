// The Node object.
import type { Api } from "../api.js";

export const NODE_NAME = "simulated";
export const NODE_ADDRESS = "127.0.0.1";
export const KUBELET_PORT = 10250;

export async function registerNode(api: Api): Promise<void> {
  const capacity = { cpu: "256", memory: "1Ti", "ephemeral-storage": "1Ti", pods: "10000" };
  const { gitVersion } = await api.get("/version");
  const now = new Date().toISOString();
  await api.create("/api/v1/nodes", {
    metadata: {
      name: NODE_NAME,
      labels: { "kubernetes.io/hostname": NODE_NAME, "kubernetes.io/os": "linux", "kubernetes.io/arch": "amd64" },
    },
    status: {
      capacity,
      allocatable: capacity,
      addresses: [{ type: "InternalIP", address: NODE_ADDRESS }],
      daemonEndpoints: { kubeletEndpoint: { Port: KUBELET_PORT } },
      nodeInfo: { kubeletVersion: gitVersion, operatingSystem: "linux", architecture: "amd64" },
      conditions: [
        {
          type: "Ready",
          status: "True",
          reason: "KubeletReady",
          message: "kubelet is posting ready status",
          lastHeartbeatTime: now,
          lastTransitionTime: now,
        },
      ],
    },
  });
  // Admission taints a new node as not ready, and the controller that would lift the taint is switched off.
  await api.patch(`/api/v1/nodes/${NODE_NAME}`, { spec: { taints: null } });
}
