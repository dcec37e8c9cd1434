import type { ObjectList } from "../../cluster/cluster.js";
import type { ApiKind } from "../../cluster/discovery.js";
import type { EndpointCounts, Seen } from "../../readiness/facts.js";
import { controllerOf } from "../../readiness/pod-view.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt } from "../../resource/path.js";
import { Informer, type ReadScope } from "./informer.js";

const SLICES: ApiKind = {
  apiVersion: "discovery.k8s.io/v1",
  kind: "EndpointSlice",
  plural: "endpointslices",
  namespaced: true,
};

interface Slice extends KubeObject, EndpointCounts {
  service: string;
}

function trim(slice: KubeObject): Slice {
  if ("service" in slice) return slice as Slice;
  const { name, namespace, uid, resourceVersion } = slice.metadata;
  const endpoints = objectsAt(slice, "endpoints");
  const ready = endpoints.filter((endpoint) => at(endpoint, "conditions", "ready") !== false).length;
  return {
    apiVersion: slice.apiVersion,
    kind: slice.kind,
    metadata: { name, namespace, uid, resourceVersion },
    service: controllerOf(slice)?.uid ?? "",
    ready,
    ports: ready > 0 ? objectsAt(slice, "ports").map(({ name }) => String(name ?? "")) : [],
    total: endpoints.length,
  };
}

interface NamespaceSlices {
  list: Seen<ObjectList>;
  informer?: Informer;
}

/** The endpoints of Services: one LIST for each namespace, and a watch only if a Service has to wait. */
export class Endpoints {
  readonly #namespaces = new Map<string, NamespaceSlices>();
  readonly #byService = new Map<string, Map<string, EndpointCounts>>();

  /** Slices inherit their Service's labels, so the stack's selector finds them. */
  constructor(
    private readonly scope: ReadScope,
    private readonly labelSelector: string | undefined,
  ) {}

  load(namespace: string): NamespaceSlices {
    return getOrCreate(this.#namespaces, namespace, () => {
      const { scope, labelSelector } = this;
      const state: NamespaceSlices = { list: "loading" };
      const read = scope.cluster.list(SLICES, { namespace, labelSelector, signal: scope.signal }).then(
        ({ items, resourceVersion }) => {
          state.list = { items: items.map(trim), resourceVersion };
          for (const slice of state.list.items) this.#change(slice, false);
        },
        () => {
          state.list = "forbidden";
        },
      );
      scope.loading(read.then(() => scope.touch(`endpoints ${namespace}`)));
      return state;
    });
  }

  of(service: KubeObject, listen: (topic: string) => void): Seen<EndpointCounts | undefined> {
    const { namespace = "", uid = "" } = service.metadata;
    const { list, informer } = this.load(namespace);
    listen(uid);
    listen(`endpoints ${namespace}`);
    if (typeof list === "string") return list;
    if (informer?.state === "forbidden") return "forbidden";
    const slices = [...(this.#byService.get(uid)?.values() ?? [])];
    if (slices.length === 0) return undefined;
    const sum = (field: "ready" | "total") => slices.reduce((total, slice) => total + slice[field], 0);
    return { ready: sum("ready"), total: sum("total"), ports: slices.flatMap(({ ports = [] }) => ports) };
  }

  /** Starts a watch from the LIST, once that has been answered. */
  follow(namespace: string): void {
    const { scope, labelSelector } = this;
    const state = this.load(namespace);
    if (state.informer || typeof state.list === "string") return;
    state.informer = new Informer(
      scope,
      SLICES,
      { namespace, labelSelector, trim, from: state.list },
      {
        change: (slice, deleted) => this.#change(slice, deleted),
        settled: () => scope.touch(`endpoints ${namespace}`),
      },
    );
  }

  #change(object: KubeObject, deleted: boolean): void {
    const slice = object as Slice;
    const slices = getOrCreate(this.#byService, slice.service, () => new Map());
    if (deleted) slices.delete(slice.metadata.name);
    else slices.set(slice.metadata.name, slice);
    this.scope.touch(slice.service);
  }
}
