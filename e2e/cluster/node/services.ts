// The node's DNS and kube-proxy: from a name or a cluster IP to a ready pod.
import type { Json } from "../api.js";
import type { PodWorker } from "./pod.js";

export class Services {
  constructor(
    private readonly services: Map<string, Json>,
    private readonly pods: Map<string, PodWorker>,
  ) {}

  /** `db`, `db.shop` or `db.shop.svc.cluster.local`, as a pod in `namespace` would resolve it. */
  resolve(host: string, namespace: string): Json | undefined {
    const [name, inNamespace = namespace] = host.split(".");
    return this.services.get(`${inNamespace}/${name}`) ?? this.atAddress(host);
  }

  atAddress(ip: string): Json | undefined {
    return [...this.services.values()].find(({ spec }) => spec.clusterIP === ip);
  }

  /** A ready pod behind this port of the Service. */
  backend({ metadata, spec }: Json, port: number): Json | undefined {
    const selector = Object.entries(spec.selector ?? {});
    const exposed = spec.clusterIP === "None" || spec.ports?.some((each: Json) => each.port === port);
    if (!exposed || !selector.length) return undefined;
    for (const { pod, ready } of this.pods.values()) {
      if (!ready || pod.metadata.namespace !== metadata.namespace || pod.metadata.deletionTimestamp) continue;
      if (selector.every(([key, value]) => pod.metadata.labels?.[key] === value)) return pod;
    }
  }
}
