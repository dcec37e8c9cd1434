import type { Source } from "../../resource/errors.js";
import { UNKNOWN } from "../../resource/object.js";
import { noteSecret } from "../runtime.js";
import { copy, holdsUnknown, isContainer, sameData } from "./data.js";
import { noteDerived } from "./tracing.js";
import { unwrap } from "./unwrap.js";
import { derived, type Lazy, needsOf, type Scope, unfilledAt, type Value } from "./value.js";
import { NOT_YET, Watch } from "./watch.js";

interface Call {
  input: unknown;
  watch: Watch;
  outcome: Promise<{ result: Lazy } | { error: unknown }>;
}

/** The computation of `source.apply(callback)`. */
export function applied(source: Lazy, callback: (value: unknown) => unknown, where?: Source): Lazy {
  const calls: Call[] = [];

  function callOnce({ run }: Scope, input: Value): Call {
    const { open } = input;
    const earlier = calls.find(
      (call) =>
        sameData(call.input, input.data) &&
        (sameData(call.watch.open, open) || !(call.watch.tripped || call.watch.absent)),
    );
    if (earlier) return earlier;
    const watch = new Watch(open);
    const partial = holdsUnknown(input.data);
    const watched = open.length > 0 || partial || input.origin !== undefined || input.unfilled.length > 0;
    const invoke = async (argument: () => unknown) => ({
      result: unwrap(await run.host.call(() => callback(argument()))),
    });
    const outcome = invoke(() => (watched ? watch.wrap(copy(input.data)) : copy(input.data)))
      .catch((error) => {
        // structuredClone refuses a proxy.
        if (!watched || error?.name !== "DataCloneError") throw error;
        return invoke(() => (partial ? watch.wrap(UNKNOWN) : copy(input.data)));
      })
      .catch((error: unknown) => ({ error }));
    calls.push({ input: input.data, watch, outcome });
    return { input: input.data, watch, outcome };
  }

  /** Undefined if the callback needs more than this input holds. */
  async function attempt(scope: Scope, input: Value): Promise<Value | undefined> {
    // What `all` gathered is known only as a whole; a part of an object can be known before the rest.
    const gathered = !input.origin && isContainer(input.data) ? Object.values(input.data) : [input.data];
    if (gathered.includes(UNKNOWN)) return derived(UNKNOWN, input);
    const { watch, outcome } = callOnce(scope, input);
    const ended = await outcome;
    const result = "result" in ended ? await scope.get(ended.result) : undefined;
    if (watch.tripped || ("error" in ended && ended.error === NOT_YET)) return undefined;

    const absence = watch.absent && unfilledAt(input, watch.absent);
    if (!result) {
      const { error } = ended as { error: unknown };
      if (absence && error instanceof TypeError)
        return { ...derived(undefined, input), unfilled: [{ ...absence, threw: true }] };
      // A parser quotes a few characters around the fault, too few to be recognized as the secret.
      if (input.secrets.length > 0 && error instanceof SyntaxError)
        error.message = "the callback could not parse its input (the text is secret)";
      throw scope.run.host.explain(error, where);
    }
    const { data } = result;
    if (absence && (data === undefined || (typeof data === "string" && /\bundefined\b/.test(data)))) {
      return { ...derived(undefined, input, result), unfilled: [absence] };
    }
    noteDerived(scope.run, input.data, data);
    if (input.secrets.length === 0) return { ...result, needs: needsOf([input, result]) };
    noteSecret(scope.run, data);
    return { ...result, needs: needsOf([input, result]), secrets: [[]] };
  }

  return async (scope) => {
    const input = await scope.get(source);
    const value = await attempt(scope, input);
    if (value || input.open.length === 0 || !scope.world || scope.isLive) return value ?? derived(UNKNOWN, input);
    const live = await scope.live(source);
    return (await attempt(scope, live)) ?? derived(UNKNOWN, live);
  };
}
