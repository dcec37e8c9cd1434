// What a load balancer controller and an ingress controller would write. Nothing listens on these addresses.
import type { Api, Json } from "../api.js";
import { inBackground, mirror } from "./mirror.js";

const NETWORKING = "/apis/networking.k8s.io/v1";
const PROVISION_MS = 200;

export class Addresses {
  private readonly assigned = new Map<string, string>();

  constructor(private readonly api: Api) {}

  /** A Service that names a `loadBalancerClass` is for another controller, and there is none. */
  serviceChanged(service: Json): void {
    if (service.spec.type !== "LoadBalancer" || service.spec.loadBalancerClass) return;
    this.assign("/api/v1", "services", service);
  }

  /** Serves the Ingresses that name no class, or a class that exists. */
  serveIngresses(): void {
    const serve = (ingress: Json) => {
      const name = ingress.spec.ingressClassName ?? ingress.metadata.annotations?.["kubernetes.io/ingress.class"];
      if (!name || classes.has(`/${name}`)) this.assign(NETWORKING, "ingresses", ingress);
    };
    const ingresses = mirror(this.api, `${NETWORKING}/ingresses`, { changed: serve });
    const classes = mirror(this.api, `${NETWORKING}/ingressclasses`, { changed: () => ingresses.forEach(serve) });
  }

  private assign(prefix: string, resource: string, object: Json): void {
    if (object.status?.loadBalancer?.ingress?.length) return;
    const { namespace, name, uid } = object.metadata;
    const serial = this.assigned.size;
    const ip = this.assigned.get(uid) ?? `127.64.${Math.floor(serial / 250) % 256}.${(serial % 250) + 1}`;
    this.assigned.set(uid, ip);
    const path = `${prefix}/namespaces/${namespace}/${resource}/${name}/status`;
    const patch = { metadata: { uid }, status: { loadBalancer: { ingress: [{ ip }] } } };
    setTimeout(() => inBackground(() => this.api.patch(path, patch)), PROVISION_MS);
  }
}
