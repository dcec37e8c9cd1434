// Sees what a callback reads, so that `metadata.apply(m => m.name)` is known at load while `m.uid` waits for the server.
import { UNKNOWN } from "../../resource/object.js";
import type { Path } from "../../resource/path.js";
import { isContainer, WATCHED } from "./data.js";

/** Thrown through a callback that reads something not known yet. It is run again once that is known. */
export const NOT_YET = Symbol.for("kdeploy.not-yet");

/** What the language itself looks for on any object. */
const PROBES = new Set(["then", "toJSON"]);

export class Watch {
  /** The callback read something that is not known yet. */
  tripped = false;
  /** The last place at which it found nothing. */
  absent: Path | undefined;
  readonly #proxies = new WeakMap<object, object>();

  /** `open`: a field that is absent may yet be set. */
  constructor(readonly open: boolean) {}

  wrap(data: unknown, path: Path = []): unknown {
    if (data === UNKNOWN) this.#trip();
    if (data === undefined) this.absent = path;
    if (!isContainer(data)) return data;
    const proxy =
      this.#proxies.get(data) ??
      new Proxy(data, {
        get: (target, key) => {
          if (key === WATCHED) return { data, open: this.open };
          if (typeof key === "symbol" || (!Object.hasOwn(target, key) && (key in target || PROBES.has(key)))) {
            return Reflect.get(target, key);
          }
          if (this.open && !(key in target)) this.#trip();
          return this.wrap(target[key], [...path, Array.isArray(target) && /^\d+$/.test(key) ? Number(key) : key]);
        },
        has: (target, key) => {
          if (this.open && typeof key === "string" && !(key in target)) this.#trip();
          return key in target;
        },
      });
    this.#proxies.set(data, proxy);
    return proxy;
  }

  #trip(): never {
    this.tripped = true;
    throw NOT_YET;
  }
}
