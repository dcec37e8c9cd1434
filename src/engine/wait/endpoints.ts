import type { ObjectList } from "../../cluster/cluster.js";
import type { ApiKind } from "../../cluster/discovery.js";
import type { EndpointCounts, Seen } from "../../readiness/facts.js";
import { controllerOf } from "../../readiness/pod-view.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { at, objectsAt } from "../../resource/path.js";
import { Informer, type Listen, type ReadScope } from "./informer.js";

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
  /** By the UID of a Service, and then by the slice's name. */
  byService: Map<string, Map<string, EndpointCounts>>;
}

/** The endpoints of Services: one LIST for each namespace, and a watch only if a Service has to wait. */
export class Endpoints {
  readonly #namespaces = new Map<string, NamespaceSlices>();

  /** Slices inherit their Service's labels, so the stack's selector finds them. */
  constructor(
    private readonly scope: ReadScope,
    private readonly labelSelector: string | undefined,
  ) {}

  load(namespace: string): NamespaceSlices {
    return getOrCreate(this.#namespaces, namespace, () => {
      const { scope, labelSelector } = this;
      const state: NamespaceSlices = { list: "loading", byService: new Map() };
      const read = scope.cluster.list(SLICES, { namespace, labelSelector, signal: scope.signal }).then(
        ({ items, resourceVersion }) => {
          state.list = { items: items.map(trim), resourceVersion };
          for (const slice of state.list.items) this.#change(state, slice, false);
        },
        () => {
          state.list = "forbidden";
        },
      );
      scope.loading(read.then(() => scope.touch(`endpoints ${namespace}`)));
      return state;
    });
  }

  of(service: KubeObject, listen: Listen): Seen<EndpointCounts | undefined> {
    const { namespace = "", uid = "" } = service.metadata;
    const { list, informer, byService } = this.load(namespace);
    listen(uid);
    listen(`endpoints ${namespace}`);
    if (typeof list === "string") return list;
    if (informer?.state === "forbidden") return "forbidden";
    const slices = [...(byService.get(uid)?.values() ?? [])];
    if (slices.length === 0) return undefined;
    const sum = (field: "ready" | "total") => slices.reduce((total, slice) => total + slice[field], 0);
    return { ready: sum("ready"), total: sum("total"), ports: slices.flatMap(({ ports = [] }) => ports) };
  }

  /** Drops the lists that no watch has kept current. */
  forget(): void {
    for (const [namespace, { informer }] of this.#namespaces) if (!informer) this.#namespaces.delete(namespace);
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
        change: (slice, deleted) => this.#change(state, slice, deleted),
        settled: () => scope.touch(`endpoints ${namespace}`),
      },
    );
  }

  #change({ byService }: NamespaceSlices, object: KubeObject, deleted: boolean): void {
    const slice = object as Slice;
    const slices = getOrCreate(byService, slice.service, () => new Map());
    if (deleted) slices.delete(slice.metadata.name);
    else slices.set(slice.metadata.name, slice);
    this.scope.touch(slice.service);
  }
}
