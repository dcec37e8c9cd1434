// The files and flags of the control plane's four servers.
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createAuthority, issueCertificate, newKey } from "./certificates.js";
import { base64, writeKubeconfig } from "./kubeconfig.js";
import type { Ports } from "./ports.js";

/** How the API server is reached, and what it can reach. */
export interface Network {
  /** Addresses for its certificate, besides loopback. */
  addresses: string[];
  flags: string[];
}

const LOOPBACK: Network = {
  addresses: [],
  flags: [
    "--bind-address=127.0.0.1",
    "--advertise-address=127.0.0.1",
    "--endpoint-reconciler-type=none",
    "--service-cluster-ip-range=127.96.0.0/16",
    "--egress-selector-config-file=egress.json",
  ],
};

/** Writes everything that the servers read into `folder`, their working directory. */
export async function writeConfiguration(folder: string, ports: Ports, network = LOOPBACK): Promise<void> {
  const write = (name: string, content: string) => writeFileSync(join(folder, name), content);
  const ca = await createAuthority(folder);
  const names = ["127.0.0.1", "localhost", "kubernetes", "kubernetes.default.svc"];
  const serving = await issueCertificate(folder, [...names, ...network.addresses]);
  write("api.crt", serving.cert);
  write("api.key", serving.key);
  write("accounts.key", newKey());

  const cluster = { server: `https://127.0.0.1:${ports.api}`, "certificate-authority-data": base64(ca) };
  const users = Object.entries({ kubeconfig: "admin", "system.kubeconfig": "control-plane" }).map(([file, name]) => {
    const token = randomBytes(16).toString("hex");
    writeKubeconfig(join(folder, file), { cluster, user: { token } });
    return `${token},${name},${name},system:masters\n`;
  });
  write("tokens.csv", users.join(""));

  const rules = [{ level: "None", users: ["control-plane", "system:apiserver"] }, { level: "Metadata" }];
  write(
    "audit-policy.json",
    JSON.stringify({ apiVersion: "audit.k8s.io/v1", kind: "Policy", omitStages: ["RequestReceived"], rules }),
  );
  const connection = { proxyProtocol: "HTTPConnect", transport: { uds: { udsName: "egress.sock" } } };
  write(
    "egress.json",
    JSON.stringify({
      apiVersion: "apiserver.k8s.io/v1beta1",
      kind: "EgressSelectorConfiguration",
      egressSelections: ["cluster", "controlplane"].map((name) => ({ name, connection })),
    }),
  );
}

export function serverFlags(ports: Ports, network = LOOPBACK) {
  const etcd = `http://127.0.0.1:${ports.etcd}`;
  const peer = `http://127.0.0.1:${ports.etcdPeer}`;
  // With the default client rate, these two would set the pace of every benchmark.
  const client = [
    "--kubeconfig=system.kubeconfig",
    "--leader-elect=false",
    "--secure-port=0",
    "--kube-api-qps=2000",
    "--kube-api-burst=4000",
  ];
  return {
    etcd: [
      "--data-dir=etcd",
      "--unsafe-no-fsync",
      "--log-level=warn",
      "--heartbeat-interval=20",
      "--election-timeout=200",
      `--listen-client-urls=${etcd}`,
      `--advertise-client-urls=${etcd}`,
      `--listen-peer-urls=${peer}`,
      `--initial-advertise-peer-urls=${peer}`,
      `--initial-cluster=default=${peer}`,
    ],
    "kube-apiserver": [
      `--etcd-servers=${etcd}`,
      `--secure-port=${ports.api}`,
      ...network.flags,
      "--authorization-mode=RBAC",
      "--allow-privileged",
      "--kubelet-preferred-address-types=InternalIP",
      "--tls-cert-file=api.crt",
      "--tls-private-key-file=api.key",
      "--client-ca-file=ca.crt",
      "--token-auth-file=tokens.csv",
      "--service-account-issuer=https://kubernetes.default.svc",
      "--service-account-key-file=accounts.key",
      "--service-account-signing-key-file=accounts.key",
      "--audit-policy-file=audit-policy.json",
      "--audit-log-path=audit.log",
      // In megabytes. Readers keep offsets into the log, so it must not rotate.
      "--audit-log-maxsize=100000",
    ],
    "kube-controller-manager": [
      ...client,
      "--controllers=*,-node-lifecycle-controller",
      // A quota that missed a pod's deletion would otherwise stay full for five minutes.
      "--resource-quota-sync-period=30s",
      "--service-account-private-key-file=accounts.key",
      "--root-ca-file=ca.crt",
      "--flex-volume-plugin-dir=volume-plugins",
    ],
    "kube-scheduler": client,
  };
}
