import type { ApiKind } from "../../cluster/discovery.js";
import type { Seen, Warning } from "../../readiness/facts.js";
import { timeAt } from "../../readiness/status.js";
import { getOrCreate } from "../../resource/maps.js";
import type { KubeObject } from "../../resource/object.js";
import { textAt } from "../../resource/path.js";
import { Informer, type Listen, type ReadScope } from "./informer.js";

export const EVENTS: ApiKind = { apiVersion: "v1", kind: "Event", plural: "events", namespaced: true };

interface Trimmed extends KubeObject {
  about: string;
  warning: Warning;
}

function trim(event: KubeObject): Trimmed {
  const { name, namespace, uid, resourceVersion } = event.metadata;
  const at =
    timeAt(event, "series", "lastObservedTime") ?? timeAt(event, "lastTimestamp") ?? timeAt(event, "eventTime");
  return {
    apiVersion: "v1",
    kind: "Event",
    metadata: { name, namespace, uid, resourceVersion },
    about: textAt(event, "involvedObject", "uid") ?? "",
    warning: {
      reason: textAt(event, "reason") ?? "",
      message: (textAt(event, "message") ?? "").replace("(combined from similar events): ", ""),
      container: /\{(.+)\}/.exec(textAt(event, "involvedObject", "fieldPath") ?? "")?.[1],
      at: at ?? timeAt(event.metadata, "creationTimestamp") ?? 0,
      firstAt: timeAt(event, "firstTimestamp") ?? timeAt(event, "eventTime"),
    },
  };
}

/** Warning events, on one watch for each namespace in which something has looked wrong. */
export class Warnings {
  readonly #informers = new Map<string, Informer>();
  readonly #byObject = new Map<string, Map<string, Warning>>();

  constructor(private readonly scope: ReadScope) {}

  of(namespace: string | undefined, uid: string, listen: Listen): Seen<Warning[]> {
    const { state } = this.informer(namespace);
    listen(uid);
    if (state === "loading") listen(`warnings ${namespace}`);
    return state === "synced" ? [...(this.#byObject.get(uid)?.values() ?? [])].sort((a, b) => a.at - b.at) : state;
  }

  /** Events about cluster-scoped objects are kept in `default`. */
  informer(namespace: string | undefined): Informer {
    const { scope } = this;
    const change = (event: KubeObject, deleted: boolean) => {
      const { about, warning, metadata } = event as Trimmed;
      const warnings = getOrCreate(this.#byObject, about, () => new Map());
      warnings.delete(metadata.name);
      if (!deleted) warnings.set(metadata.name, warning);
      scope.touch(about);
    };
    const query = { namespace: namespace ?? "default", fieldSelector: "type=Warning", trim };
    const settled = () => scope.touch(`warnings ${namespace}`);
    return getOrCreate(
      this.#informers,
      String(namespace),
      () => new Informer(scope, EVENTS, query, { change, settled }),
    );
  }
}
