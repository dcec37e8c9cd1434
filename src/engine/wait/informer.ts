import type { ApiKind } from "../../cluster/discovery.js";
import type { WatchOptions } from "../../cluster/watch.js";
import type { KubeObject } from "../../resource/object.js";
import type { ClusterReader } from "./cluster-reader.js";

/** What every reader of the cluster shares. */
export interface ReadScope {
  cluster: ClusterReader;
  signal: AbortSignal;
  /** False for `stack status`: collections are listed and not watched. */
  follow: boolean;
  /** Wakes the waits that listen to a topic: a UID, or a name that the reader gave them. */
  touch(topic: string): void;
  /** Takes each first read, so that `stack status` knows when it has everything. */
  loading(read: Promise<unknown>): void;
}

/** Takes each topic on which a verdict depends. */
export type Listen = (topic: string) => void;

export interface InformerHandler {
  change(object: KubeObject, deleted: boolean): void;
  /** After each LIST, and once if the collection turns out to be unreadable. */
  settled(): void;
}

/** One collection, followed until the scope ends. It never throws: what cannot be read is `forbidden`. */
export class Informer {
  state: "loading" | "synced" | "forbidden" = "loading";
  /** Resolves when the state is no longer `loading`, or the scope has ended. */
  readonly loaded: Promise<void>;

  constructor(scope: ReadScope, api: ApiKind, options: WatchOptions, handler: InformerHandler) {
    this.loaded = new Promise((resolve) => {
      const settle = (state: Informer["state"]) => {
        this.state = state;
        handler.settled();
        resolve();
      };
      const run = async () => {
        for await (const event of scope.cluster.watch(api, { ...options, signal: scope.signal })) {
          if (event.type !== "SYNCED") handler.change(event.object, event.type === "DELETED");
          else {
            settle("synced");
            if (!scope.follow) return;
          }
        }
      };
      run().then(resolve, () => settle("forbidden"));
    });
    scope.loading(this.loaded);
  }
}
