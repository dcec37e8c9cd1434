import { setImmediate as tick } from "node:timers/promises";
import { KdeployError } from "../../resource/errors.js";
import { activeRun, newRun } from "../run.js";
import { type Host, noteSecret } from "../runtime.js";
import type { Input, Output as OutputType, Unwrap } from "../types.js";
import { applied, evaluating } from "./callback.js";
import { LAZY, lazyOf } from "./data.js";
import { property } from "./property.js";
import { unwrap } from "./unwrap.js";
import type { Lazy } from "./value.js";

function misuse(message: string, hint: string): () => never {
  return () => {
    throw new KdeployError({ message, hint });
  };
}

const asText = misuse(
  "an Output is used as a plain string or number, but its value is not known at this point",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it shows the user what to write
  "Write kdeploy.interpolate`http://${output}`, or output.apply(value => …).",
);

const MEMBERS = new Map<string | symbol, unknown>([
  [Symbol.toPrimitive, asText],
  ["toString", asText],
  ["valueOf", asText],
  ["toJSON", misuse("an Output cannot be given to JSON.stringify", "Write kdeploy.jsonStringify(value).")],
  [Symbol.iterator, misuse("an Output cannot be iterated", "Write output.apply(list => …).")],
  // Or `await` would take an Output for a promise.
  ["then", undefined],
]);

/** What an Output's proxy stands in front of. */
class Handle {
  constructor(readonly lazy: Lazy) {}

  [Symbol.for("nodejs.util.inspect.custom")]() {
    return "[Output: print it with .apply(console.log)]";
  }
}

/** Outside a program, as in a unit test of a function, Outputs are made of plain values and need no host. */
const NO_HOST = { explain: (error: unknown) => error, noteSecret() {}, caller() {} } as unknown as Host;

/** A callback on known values runs as soon as the program pauses, so the program may await what it gives. */
function apply(source: Lazy, callback: (value: unknown) => unknown): unknown {
  const run = activeRun() ?? newRun(NO_HOST);
  const where = run.host.caller();
  function call(value: unknown) {
    const result = callback(value);
    entry.called = true;
    return result;
  }
  const entry = { lazy: applied(source, call, where), source: where, called: false };
  run.callbacks.push(entry);
  const evaluated = evaluating(() => tick().then(() => run.evaluation.get(entry.lazy)));
  // During the load, the error is reported with all others.
  if (run.host !== NO_HOST && !run.sealed) evaluated.catch((error) => Object.assign(entry, { error }));
  return outputOf(entry.lazy);
}

const LIFTING: ProxyHandler<Handle> = {
  get(handle, key) {
    if (key === LAZY) return handle.lazy;
    if (key === "apply") return apply.bind(undefined, handle.lazy);
    if (MEMBERS.has(key)) return MEMBERS.get(key);
    return typeof key === "symbol" ? Reflect.get(handle, key) : outputOf(property(handle.lazy, key));
  },
  ownKeys: misuse("an Output cannot be spread or enumerated", "Write output.apply(value => ({ ...value }))."),
  set: misuse("an Output cannot be changed", "Derive a new one with output.apply(value => …)."),
};

export function outputOf<T>(lazy: Lazy): OutputType<T> {
  return new Proxy(new Handle(lazy), LIFTING) as unknown as OutputType<T>;
}

/** Turns a value into an Output, unwrapping promises and Outputs at any depth. */
export function output<T>(value: Input<T>): OutputType<Unwrap<T>>;
export function output<T>(value: T): OutputType<Unwrap<T>>;
export function output(value: unknown): unknown {
  return outputOf(unwrap(value));
}

/** Gathers a tuple or a record of Inputs into one Output. */
export function all<T extends readonly unknown[] | [] | object>(values: T): OutputType<Unwrap<T>>;
export function all<T>(values: readonly Input<T>[]): OutputType<Unwrap<T>[]>;
export function all<A, B>(values: [Input<A>, Input<B>]): OutputType<Unwrap<[A, B]>>;
export function all<A, B, C>(values: [Input<A>, Input<B>, Input<C>]): OutputType<Unwrap<[A, B, C]>>;
export function all(values: object): unknown {
  return outputOf(unwrap(values));
}

/** Marks a value, and all that is derived from it, as secret. */
export function secret<T>(value: Input<T>): OutputType<Unwrap<T>>;
export function secret<T>(value: T): OutputType<Unwrap<T>>;
export function secret(value: unknown): unknown {
  const lazy = unwrap(value);
  return outputOf(async (scope) => {
    const inner = await scope.get(lazy);
    noteSecret(scope.run, inner.data);
    return { ...inner, secrets: [[]] };
  });
}

/** The same value, no longer secret. */
export function unsecret<T>(value: Input<T>): OutputType<T> {
  const lazy = unwrap(value);
  return outputOf(async (scope) => ({ ...(await scope.get(lazy)), secrets: [] }));
}

/** An Output whose source is given later in the program's body, for two resources that refer to each other. */
export function deferredOutput<T>(): [OutputType<T>, (source: Input<T>) => void] {
  const run = activeRun();
  const source = run?.host.caller();
  let resolve!: (source: Input<T>) => void;
  const given = new Promise<Lazy>((settle) => {
    resolve = (input) => settle(unwrap(input));
    const never = new KdeployError({ message: "this deferred Output is never resolved", source });
    run?.deferred.push(() => settle(() => Promise.reject(never)));
  });
  return [outputOf(async (scope) => scope.get(await given)), resolve];
}

export type Output<T> = OutputType<T>;
export const Output = {
  create: output,
  isInstance: <T = unknown>(value: unknown): value is OutputType<T> => lazyOf(value) !== undefined,
  [Symbol.hasInstance]: (value: unknown): value is OutputType<unknown> => lazyOf(value) !== undefined,
};
