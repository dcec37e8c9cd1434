// Sees what a callback reads, so that `metadata.apply(m => m.name)` is known at load while `m.uid` waits for the server.

import { KdeployError } from "../../resource/errors.js";
import { UNKNOWN } from "../../resource/object.js";
import { formatPath, type Path } from "../../resource/path.js";
import { isContainer, WATCHED } from "./data.js";
import { covers, isPrefix } from "./value.js";

/** Thrown through a callback that reads something not known yet. It is run again once that is known. */
export class NotYet extends KdeployError {
  constructor(path: Path) {
    super({
      message: `${formatPath(path) || "the value"} is read, but the program has not written it, so only the cluster can give it`,
      hint: "Read it in an .apply() callback that gives a value. For a field that may be absent, use Object.hasOwn.",
    });
  }
}

/** What the language itself looks for on any object. */
const PROBES = new Set(["then", "toJSON"]);

export class Watch {
  /** Set once the callback has read something that is not known yet. */
  tripped: NotYet | undefined;
  /** The last place at which it found nothing. */
  absent: Path | undefined;
  readonly #proxies = new WeakMap<object, object>();

  /** `open`: the places in which a field that is absent may yet be set. */
  constructor(readonly open: readonly Path[]) {}

  wrap(data: unknown, path: Path = []): unknown {
    if (data === UNKNOWN) this.#trip(path);
    if (data === undefined) this.absent = path;
    if (!isContainer(data)) return data;
    const proxy =
      this.#proxies.get(data) ??
      new Proxy(data, {
        get: (target, key) => {
          if (key === WATCHED) return { data, open: this.#openWithin(path) };
          if (typeof key === "symbol" || (!Object.hasOwn(target, key) && (key in target || PROBES.has(key)))) {
            return Reflect.get(target, key);
          }
          if (!(key in target) && covers(this.open, path)) this.#trip([...path, key]);
          return this.wrap(target[key], [...path, Array.isArray(target) && /^\d+$/.test(key) ? Number(key) : key]);
        },
        has: (target, key) => {
          if (typeof key === "string" && !(key in target) && covers(this.open, path)) this.#trip([...path, key]);
          return key in target;
        },
      });
    this.#proxies.set(data, proxy);
    return proxy;
  }

  #openWithin(path: Path): Path[] {
    if (covers(this.open, path)) return [[]];
    return this.open.filter((place) => isPrefix(path, place)).map((place) => place.slice(path.length));
  }

  #trip(path: Path): never {
    this.tripped ??= new NotYet(path);
    throw this.tripped;
  }
}
