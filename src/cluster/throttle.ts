/** Bounds the requests in flight. The bound halves when the server pushes back, and creeps up again on success. */
export class Throttle {
  readonly #ceiling: number;
  #limit: number;
  #running = 0;
  #epoch = 0;
  #queue: (() => void)[] = [];
  #head = 0;

  constructor(ceiling: number) {
    this.#ceiling = ceiling;
    this.#limit = ceiling;
  }

  get limit(): number {
    return Math.floor(this.#limit);
  }

  /** Waits for a place, and gives the function that frees it. */
  async acquire(): Promise<(pushedBack: boolean) => void> {
    if (this.#running < this.limit) this.#running++;
    else await new Promise<void>((admit) => this.#queue.push(admit));
    const epoch = this.#epoch;
    return (pushedBack) => {
      if (!pushedBack) this.#limit = Math.min(this.#ceiling, this.#limit + 1 / this.#limit);
      else if (epoch === this.#epoch) {
        // The requests that were in flight together count as one signal.
        this.#epoch++;
        this.#limit = Math.max(1, this.#limit / 2);
      }
      this.#running--;
      while (this.#running < this.limit && this.#head < this.#queue.length) {
        this.#running++;
        this.#queue[this.#head++]?.();
      }
      if (this.#head === this.#queue.length) [this.#queue, this.#head] = [[], 0];
    };
  }
}
