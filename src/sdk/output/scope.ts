// Evaluates Outputs: once at load, and again, for what was unknown then, against each world.
import { KdeployError } from "../../resource/errors.js";
import type { RunContext, World } from "../runtime.js";
import { holdsUnknown } from "./data.js";
import type { Lazy, Scope, Value } from "./value.js";

interface Task {
  result: Promise<Value>;
  /** Undefined once it has ended. */
  waitsFor: Set<Task> | undefined;
  /** Another task has asked for it. */
  used?: true;
}

type Mode = "load" | "written" | "live";

export class Evaluation {
  readonly #tasks: Record<Mode, Map<Lazy, Task>>;

  constructor(
    private readonly run: RunContext,
    private readonly world?: World,
    loaded = new Map<Lazy, Task>(),
  ) {
    this.#tasks = { load: loaded, written: new Map(), live: new Map() };
  }

  /**
   * Keeps what was known at load, and asks `world` for the rest. A field that is missing from an object that merely
   * exists, such as a claim's volumeName, is looked for again once the object is ready.
   */
  async against(world: World, lazy: Lazy): Promise<Value> {
    // An object that has to be ready anyway is read as it is then.
    const { needs = [] } = (await this.#tasks.load.get(lazy)?.result) ?? {};
    const awaited = new Set(needs.flatMap(({ on, kind }) => (kind === "ready" && !("members" in on) ? [on] : [])));
    const awaiting: World = {
      ...world,
      read: (resource, when) => world.read(resource, awaited.has(resource) ? "ready" : when),
    };
    for (;;) {
      const value = await new Evaluation(this.run, awaiting, this.#tasks.load).get(lazy);
      const before = awaited.size;
      for (const { from } of value.unfilled) if (from?.resource) awaited.add(from.resource);
      if (awaited.size === before) return value;
    }
  }

  get(lazy: Lazy): Promise<Value> {
    return this.#get(lazy, this.world ? "written" : "load");
  }

  isUsed(lazy: Lazy): boolean {
    return this.#tasks.load.get(lazy)?.used === true;
  }

  #get(lazy: Lazy, mode: Mode, asker?: Task): Promise<Value> {
    let task = this.#tasks[mode].get(lazy);
    if (!task) {
      // Started on a later tick, so that a long chain of Outputs does not grow the stack.
      const result = Promise.resolve().then(() => this.#compute(lazy, mode, started));
      const started: Task = { result, waitsFor: new Set() };
      const end = () => {
        started.waitsFor = undefined;
      };
      result.then(end, end);
      task = started;
      this.#tasks[mode].set(lazy, task);
    } else if (asker && reaches(task, asker)) {
      return Promise.reject(
        new KdeployError({
          message: "this value depends on itself",
          hint: "An .apply() callback reads a resource that needs the callback's result.",
        }),
      );
    }
    asker?.waitsFor?.add(task);
    if (asker) task.used = true;
    return task.result;
  }

  async #compute(lazy: Lazy, mode: Mode, task: Task): Promise<Value> {
    if (mode !== "load") {
      const earlier = await this.#get(lazy, mode === "live" ? "written" : "load", task);
      if (mode === "live" ? earlier.open.length === 0 : !holdsUnknown(earlier.data)) return earlier;
    }
    const ask = (wanted: Mode) => (other: Lazy) => this.#get(other, mode === "load" ? mode : wanted, task);
    const scope: Scope = {
      run: this.run,
      world: mode === "load" ? undefined : this.world,
      isLive: mode === "live",
      get: ask(mode),
      written: ask("written"),
      live: ask("live"),
    };
    return lazy(scope);
  }
}

function reaches(from: Task, to: Task): boolean {
  const seen = new Set([from]);
  for (const task of seen) for (const next of task.waitsFor ?? []) seen.add(next);
  return seen.has(to);
}
