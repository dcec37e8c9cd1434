import { getOrCreate } from "../../resource/maps.js";

export interface Task {
  /** When to evaluate the task again, even if no event comes. */
  dueAt: number;
  evaluate(): void;
}

const TICK_MS = 200;

/** Evaluates each task when one of its topics is touched, once for a burst of events, and when it is due. */
export class WorkQueue {
  readonly #topics = new Map<string, Set<Task>>();
  readonly #tasks = new Map<Task, Set<string>>();
  readonly #dirty = new Set<Task>();
  #ticker: NodeJS.Timeout | undefined;

  constructor(private readonly now: () => number) {}

  add(task: Task): void {
    this.#tasks.set(task, new Set());
    this.#ticker ??= setInterval(() => {
      const now = this.now();
      for (const each of this.#tasks.keys()) if (each.dueAt <= now) this.wake(each);
    }, TICK_MS);
  }

  remove(task: Task): void {
    for (const topic of this.#tasks.get(task) ?? []) {
      const tasks = this.#topics.get(topic);
      if (tasks?.delete(task) && tasks.size === 0) this.#topics.delete(topic);
    }
    this.#tasks.delete(task);
    this.#dirty.delete(task);
    if (this.#tasks.size > 0) return;
    clearInterval(this.#ticker);
    this.#ticker = undefined;
  }

  listen(task: Task, topic: string): void {
    if (this.#tasks.get(task)?.add(topic)) getOrCreate(this.#topics, topic, () => new Set()).add(task);
  }

  touch(topic: string): void {
    for (const task of this.#topics.get(topic) ?? []) this.wake(task);
  }

  wakeAll(): void {
    for (const task of this.#tasks.keys()) this.wake(task);
  }

  wake(task: Task): void {
    if (!this.#tasks.has(task)) return;
    if (this.#dirty.size === 0) setImmediate(() => this.#flush());
    this.#dirty.add(task);
  }

  #flush(): void {
    const tasks = [...this.#dirty];
    this.#dirty.clear();
    for (const task of tasks) if (this.#tasks.has(task)) task.evaluate();
  }
}
