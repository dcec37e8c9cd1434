import { KdeployError, problemsOf } from "../resource/errors.js";
import { withValue } from "../resource/path.js";
import type { OutputValue } from "../resource/resource.js";
import { isWithheld, secretValuesOf } from "../resource/secret-marks.js";
import { AT_LOAD, knownArgs } from "./known.js";
import { STATE } from "./output/data.js";
import { output, outputOf } from "./output/output.js";
import { unwrap } from "./output/unwrap.js";
import { known } from "./output/value.js";
import { Resource } from "./resource.js";
import { noteSecret } from "./runtime.js";
import { validName } from "./stack-name.js";
import type { ResourceOptions } from "./state.js";
import type { Input, Output } from "./types.js";

export interface StackReferenceArgs {
  name?: string;
}

/** Has `secretValue` instead of `value` if the output is secret. */
export interface StackReferenceOutputDetails<T = string> {
  value?: T;
  secretValue?: T;
}

/** Pulumi's `organization/project/stack` is the stack `project.stack` here. */
function ownName(name: string): string {
  const [, project, stack] = /^[^/]+\/([^/]+)\/([^/]+)$/.exec(name) ?? [];
  return project && stack ? `${validName(project)}.${validName(stack)}` : name;
}

/** The outputs of another stack of this cluster, named `stack` or `namespace/stack`. */
export class StackReference extends Resource {
  readonly name: Output<string>;
  /** All of them, by name. */
  readonly outputs: Output<Record<string, unknown>> = outputOf(async (scope) => {
    const names = Object.keys(await this.#all());
    return scope.get(unwrap(Object.fromEntries(names.map((name) => [name, this.getOutput(name)]))));
  });
  readonly secretOutputNames: Output<string[]> = outputOf(async () =>
    known(Object.entries(await this.#all()).flatMap(([name, { secret }]) => (secret ? [name] : []))),
  );
  readonly #stack: string;
  #outputs: Promise<Record<string, OutputValue>> | undefined;

  constructor(name: string, args: StackReferenceArgs = {}, options?: ResourceOptions) {
    super("kdeploy:StackReference", name, options);
    this.#stack = args.name ?? name;
    if (typeof this.#stack !== "string") throw new KdeployError("a stack's name must be a plain string");
    this.name = output(this.#stack);
  }

  /** Gives undefined if the stack has no such output. */
  getOutput<T = string>(name: Input<string>): Output<T> {
    return this.#output(name, (key) => this.#find(key));
  }

  requireOutput<T = string>(name: Input<string>): Output<T> {
    return this.#output(name, (key) => this.#require(key));
  }

  /** The value itself, for use with `await`. Refused for a secret. */
  async getOutputValue<T = string>(name: string): Promise<T | undefined> {
    return this.#plain(name, await this.#find(name)) as T | undefined;
  }

  async requireOutputValue<T = string>(name: string): Promise<T> {
    return this.#plain(name, await this.#require(name)) as T;
  }

  /** Like `getOutputValue`. A secret is refused when `secretValue` is read. */
  async getOutputDetails<T = string>(name: string): Promise<StackReferenceOutputDetails<T>> {
    const found = await this.#find(name);
    if (!found?.secret) return { value: found?.value as T };
    return Object.defineProperty({}, "secretValue", { get: () => this.#plain(name, found) });
  }

  #all(): Promise<Record<string, OutputValue>> {
    const { run, source } = this[STATE];
    this.#outputs ??= (async () => run.host.lookups.stackOutputs(ownName(this.#stack)))().catch((error) => {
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

  #output<T>(name: Input<string>, read: (name: string) => Promise<OutputValue | undefined>): Output<T> {
    const args = unwrap({ name });
    return outputOf(async (scope) => {
      const found = await read((await knownArgs<{ name: string }>(scope, args, AT_LOAD)).data.name);
      if (!found) return known(undefined);
      noteSecret(scope.run, secretValuesOf(found));
      const secrets = found.secret ? (found.secretPaths ?? [[]]) : [];
      // Where the value itself is out of reach, its stand-in must not be deployed in its place.
      const withheld = isWithheld(found) ? secrets : [];
      const message = `a secret output of stack ${this.#stack} cannot be read`;
      const hint =
        "Secret outputs are kept only in the stack's Secrets in the cluster, which --state file does not write.";
      const data = withheld.reduceRight((rest, path) => withValue(rest, path, undefined), found.value);
      return { ...known(data), secrets, unfilled: withheld.map((path) => ({ path, message, hint })) };
    });
  }

  #plain(name: string, found: OutputValue | undefined): unknown {
    if (!found?.secret) return found?.value;
    throw new KdeployError({
      source: this[STATE].source,
      message: `output "${name}" of stack ${this.#stack} is secret, and a plain value would expose it`,
      hint: "Read it with getOutput or requireOutput.",
    });
  }
}
