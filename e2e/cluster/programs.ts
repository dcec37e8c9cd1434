// Which release of Kubernetes the test cluster runs, and where each of its programs comes from.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fillOnce } from "./cache.js";
import { fromConda, fromGo, type Source } from "./sources.js";

const CONDA_VERSIONS = ["1.29.4", "1.30.3", "1.31.4", "1.32.3", "1.33.4", "1.34.3"];
/** The version in go/go.mod, which conda-forge lacks. */
const GO_VERSION = "1.37.2";

const releaseOf = (version: string) => version.replace(/\.\d+$/, "");
export const NEWEST_RELEASE = releaseOf(GO_VERSION);

export const CONTROL_PLANE = ["etcd", "kube-apiserver", "kube-controller-manager", "kube-scheduler"] as const;
export const NODE_SERVERS = ["kubelet", "kube-proxy"] as const;

/** By release, in order of preference. */
const KUBERNETES = new Map<string, Source>([
  ...CONDA_VERSIONS.toReversed().map((version): [string, Source] => [
    releaseOf(version),
    fromConda(`Kubernetes ${version}`, [`kubernetes-server=${version}`, `kubernetes-client=${version}`, "etcd=3.4.16"]),
  ]),
  [
    NEWEST_RELEASE,
    fromGo(`Kubernetes ${GO_VERSION}`, {
      module: "go",
      packages: ["./servers", "./kubectl"],
      linkerFlags: `-X k8s.io/component-base/version.gitVersion=v${GO_VERSION}`,
      aliases: { servers: [...CONTROL_PLANE, ...NODE_SERVERS] },
    }),
  ],
]);

function kubernetesSources(): Source[] {
  const release = process.env.KDEPLOY_TEST_KUBERNETES;
  if (!release) return [...KUBERNETES.values()];
  const source = KUBERNETES.get(release);
  if (source) return [source];
  throw new Error(`KDEPLOY_TEST_KUBERNETES is ${release}. Give one of ${[...KUBERNETES.keys()].sort().join(", ")}.`);
}

const SOURCES = {
  /** The servers and kubectl. */
  kubernetes: kubernetesSources,
  helm: () => [
    fromConda("Helm 4.2.0", ["kubernetes-helm=4.2.0"]),
    fromGo("Helm", { module: "go", packages: ["helm.sh/helm/v4/cmd/helm"] }),
  ],
  helm3: () => [fromConda("Helm 3.19.0", ["kubernetes-helm=3.19.0"])],
  /** With `age-keygen`. */
  sops: () => [
    fromConda("sops 3.13.1", ["go-sops=3.13.1", "age=1.3.1"]),
    fromGo("sops", {
      module: "go-sops",
      packages: ["github.com/getsops/sops/v3/cmd/sops", "filippo.io/age/cmd/age-keygen"],
    }),
  ],
  /** `controller` and `kubeseal`. */
  sealedSecrets: () => [
    fromGo("Sealed Secrets", {
      module: "go-sealed-secrets",
      packages: ["controller", "kubeseal"].map((name) => `github.com/bitnami/sealed-secrets/cmd/${name}`),
    }),
  ],
};

/** The folder that holds these programs. It takes the first source that is cached, or that this machine can use. */
export async function ensurePrograms(name: keyof typeof SOURCES): Promise<string> {
  const sources = SOURCES[name]();
  const source = sources.find(({ folder, available }) => existsSync(folder) || available);
  if (!source) {
    const choices = [...new Set(sources.map(({ requirement }) => requirement))].join(", or ");
    throw new Error(`The test cluster cannot get ${sources[0]?.title}. Install ${choices}.`);
  }
  await fillOnce(source.folder, source.install);
  return join(source.folder, "bin");
}
