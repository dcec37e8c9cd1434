// Calls between kdeploy and a program's process. Node's IPC clones the data; this adds what a clone loses.
import { isKdeployError, KdeployError } from "../../resource/errors.js";
import { type Marks, marksIn, restoreMarks } from "../../resource/secret-marks.js";

type Methods<T> = { [Name in keyof T]: (...args: never[]) => unknown };

/** An error that comes back to the side that threw it is the same object again, as an abort's reason must be. */
type Thrown = { yours: number } | { mine: number; error: unknown; fields?: KdeployError };

/** A call with no `id` gets no answer. */
type Message = { marks?: Marks } & (
  | { id?: number; method: string; args: unknown[] }
  | { id: number; result: unknown }
  | { id: number; thrown: Thrown }
);

export class Channel<Remote extends Methods<Remote>> {
  readonly #unanswered = new Map<number, { resolve(result: never): void; reject(error: unknown): void }>();
  readonly #thrown: unknown[] = [];
  readonly #received = new Map<unknown, number>();
  #calls = 0;
  #closed: { error: unknown } | undefined;

  constructor(
    private readonly send: (message: object) => void,
    private readonly methods: object,
  ) {}

  call<Name extends keyof Remote & string>(
    method: Name,
    ...args: Parameters<Remote[Name]>
  ): Promise<Awaited<ReturnType<Remote[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.#closed) return reject(this.#closed.error);
      const id = this.#calls++;
      this.#post({ id, method, args });
      this.#unanswered.set(id, { resolve, reject });
    });
  }

  notify<Name extends keyof Remote & string>(method: Name, ...args: Parameters<Remote[Name]>): void {
    this.#post({ method, args });
  }

  /** Fails each call that is under way, and each later one. The first error counts. */
  close(error: unknown): void {
    this.#closed ??= { error };
    for (const { reject } of this.#unanswered.values()) reject(this.#closed.error);
    this.#unanswered.clear();
  }

  async receive(data: unknown): Promise<void> {
    const message = data as Message;
    restoreMarks(message.marks ?? []);
    if ("method" in message) return this.#answer(message);
    const call = this.#unanswered.get(message.id);
    this.#unanswered.delete(message.id);
    if ("thrown" in message) call?.reject(this.#decode(message.thrown));
    else call?.resolve(message.result as never);
  }

  async #answer({ id, method, args }: Extract<Message, { method: string }>): Promise<void> {
    const invoke = () => Reflect.apply(Reflect.get(this.methods, method), undefined, args);
    if (id === undefined) return void invoke();
    try {
      this.#post({ id, result: await invoke() });
    } catch (error) {
      this.#post({ id, thrown: this.#encode(error) });
    }
  }

  #post(message: Message): void {
    if (!this.#closed) this.send({ ...message, marks: marksIn(message) });
  }

  #encode(error: unknown): Thrown {
    const yours = this.#received.get(error);
    if (yours !== undefined) return { yours };
    const mine = this.#thrown.push(error) - 1;
    // A clone of an Error has only its message and its stack.
    return isKdeployError(error) ? { mine, error: undefined, fields: { ...error } } : { mine, error };
  }

  #decode(thrown: Thrown): unknown {
    if ("yours" in thrown) return this.#thrown[thrown.yours];
    const { mine, fields } = thrown;
    const error = fields ? Object.assign(new KdeployError(fields.problems), fields) : thrown.error;
    this.#received.set(error, mine);
    return error;
  }
}
