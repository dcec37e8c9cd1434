import { KdeployError } from "../resource/errors.js";
import type { KubeObject } from "../resource/object.js";
import { stoppable } from "./connection.js";
import { Held, type Query } from "./query.js";
import { FEED, type Watch } from "./watch.js";

type Contents<T extends readonly unknown[]> = { -readonly [I in keyof T]: Query<T[I]> };

/** One watch's objects. A snapshot is shared until the next change, and never changes itself. */
class Mirror {
  loaded = false;
  readonly #objects = new Map<string, KubeObject>();
  #snapshot: Query<unknown> | undefined;

  /** Gives whether there is something new to tell. */
  take(event: { type: string; object?: unknown }): boolean {
    if (event.type === "SYNCED") {
      const first = !this.loaded;
      this.loaded = true;
      return first;
    }
    const object = event.object as KubeObject;
    const slot = `${object.metadata.namespace}/${object.metadata.name}`;
    if (event.type === "DELETED") this.#objects.delete(slot);
    else this.#objects.set(slot, object);
    this.#snapshot = undefined;
    return true;
  }

  snapshot(): Query<unknown> {
    this.#snapshot ??= new Held([...this.#objects.values()]);
    return this.#snapshot;
  }
}

/** The current contents of several watches. */
export class ResourceSet<T extends readonly unknown[]> {
  readonly #watches: readonly Watch<unknown>[];
  readonly #closing = new AbortController();

  constructor(watches: readonly [...{ [I in keyof T]: Watch<T[I]> }]) {
    if (!Array.isArray(watches) || watches.length === 0 || !watches.every((watch) => FEED in Object(watch))) {
      throw new KdeployError({
        message: "a ResourceSet needs a list of watches",
        hint: "Write new ResourceSet([watch(…), …]), and filter inside onUpdate or with selectors.",
      });
    }
    this.#watches = [...watches];
  }

  /**
   * Calls back once every watch has loaded, and after each change. Calls never overlap: changes that come during an
   * async one are given together in the next. Resolves after `close` or Ctrl-C; rejects if a watch or a call fails.
   */
  async onUpdate(callback: (contents: Contents<T>) => unknown): Promise<void> {
    const { signal, stop } = stoppable(this.#closing.signal);
    const mirrors = this.#watches.map(() => new Mirror());
    let [busy, changed] = [false, false];
    let calls: Promise<void> | undefined;

    async function call(): Promise<void> {
      busy = true;
      while (changed && !signal.aborted) {
        changed = false;
        const result = callback(mirrors.map((mirror) => mirror.snapshot()) as Contents<T>);
        if (typeof Object(result).then === "function") await result;
      }
      busy = false;
    }

    async function feed(watch: Watch<unknown>, mirror: Mirror): Promise<void> {
      for await (const event of watch[FEED](signal)) {
        if (!mirror.take(event) || !mirrors.every(({ loaded }) => loaded)) continue;
        changed = true;
        if (busy) continue;
        calls = call();
        calls.catch(stop);
      }
    }

    try {
      await Promise.all(this.#watches.map((watch, index) => feed(watch, mirrors[index] as Mirror)));
      await calls;
    } finally {
      stop();
    }
  }

  /** Ends the watches. No call starts after it. */
  close(): void {
    this.#closing.abort();
  }
}
