import { KdeployError, problemsOf } from "../resource/errors.js";
import type { OutputValue } from "../resource/resource.js";
import { STATE } from "./output/data.js";
import { outputOf } from "./output/output.js";
import { known } from "./output/value.js";
import { Resource } from "./resource.js";
import { noteSecret } from "./runtime.js";
import type { ResourceOptions } from "./state.js";
import type { Output } from "./types.js";

/** The outputs of another stack of this cluster, named `stack` or `namespace/stack`. */
export class StackReference extends Resource {
  readonly #stack: string;
  #outputs: Promise<Record<string, OutputValue>> | undefined;

  constructor(name: string, args: { name?: string } = {}, options?: ResourceOptions) {
    super("kdeploy:StackReference", name, options);
    this.#stack = args.name ?? name;
    if (typeof this.#stack !== "string") throw new KdeployError("a stack's name must be a plain string");
  }

  /** Gives undefined if the stack has no such output. */
  getOutput<T = string>(name: string): Output<T> {
    return this.#output(() => this.#find(name));
  }

  requireOutput<T = string>(name: string): Output<T> {
    return this.#output(() => this.#require(name));
  }

  /** The value itself, for use with `await`. Refused for a secret. */
  async getOutputValue<T = string>(name: string): Promise<T | undefined> {
    return this.#plain(name, await this.#find(name)) as T | undefined;
  }

  async requireOutputValue<T = string>(name: string): Promise<T> {
    return this.#plain(name, await this.#require(name)) as T;
  }

  #all(): Promise<Record<string, OutputValue>> {
    const { run, source } = this[STATE];
    this.#outputs ??= (async () => run.host.lookups.stackOutputs(this.#stack))().catch((error) => {
      throw new KdeployError(problemsOf(error, { source }));
    });
    return this.#outputs;
  }

  async #find(name: string): Promise<OutputValue | undefined> {
    const outputs = await this.#all();
    return Object.hasOwn(outputs, name) ? outputs[name] : undefined;
  }

  async #require(name: string): Promise<OutputValue> {
    const found = await this.#find(name);
    if (found) return found;
    const names = Object.keys(await this.#all());
    throw new KdeployError({
      source: this[STATE].source,
      message: `stack ${this.#stack} has no output "${name}"`,
      hint: names.length > 0 ? `It has: ${names.join(", ")}.` : undefined,
    });
  }

  #output<T>(read: () => Promise<OutputValue | undefined>): Output<T> {
    return outputOf(async ({ run }) => {
      const found = await read();
      if (found?.secret) noteSecret(run, found.value);
      return { ...known(found?.value), secrets: found?.secret ? [[]] : [] };
    });
  }

  #plain(name: string, found: OutputValue | undefined): unknown {
    if (!found?.secret) return found?.value;
    throw new KdeployError({
      source: this[STATE].source,
      message: `output "${name}" of stack ${this.#stack} is secret, and could not be kept so as a plain value`,
      hint: "Read it with getOutput or requireOutput.",
    });
  }
}
