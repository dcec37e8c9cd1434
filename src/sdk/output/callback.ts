import { AsyncLocalStorage } from "node:async_hooks";
import { KdeployError, type Source } from "../../resource/errors.js";
import { UNKNOWN } from "../../resource/object.js";
import { noteSecret, type RunContext } from "../runtime.js";
import { copy, holdsUnknown, isContainer, leaves, sameData } from "./data.js";
import { noteDerived } from "./tracing.js";
import { unwrap } from "./unwrap.js";
import { covers, derived, type Lazy, needsOf, type Scope, unfilledAt, type Value } from "./value.js";
import { NotYet, Watch } from "./watch.js";

interface Call {
  input: unknown;
  watch: Watch;
  /** It has created a resource, so it cannot run again. */
  creates: boolean;
  outcome: Promise<{ result: Lazy } | { error: unknown }>;
}

/** A call of an `.apply()` callback, as the resources that it creates see it. */
interface CallbackCall {
  /** Its input, and that of each callback around it. */
  inputs: Value[];
  /** Called for each resource. Throws if the call cannot give a resource's final arguments. */
  creates(): void;
}

/** The call that the present code is a part of. */
export const inCallback = new AsyncLocalStorage<CallbackCall>();

const BETWEEN_CALLBACKS: CallbackCall = { inputs: [], creates() {} };
/** Marks all that `work` starts, but for the program's callbacks, as the SDK's own. */
export const evaluating = <T>(work: () => T): T => inCallback.run(BETWEEN_CALLBACKS, work);
export const isEvaluating = (): boolean => inCallback.getStore() === BETWEEN_CALLBACKS;

const CREATED_LATE = {
  message:
    "cannot create a resource inside .apply() on a value that only the cluster can give: no preview could show it",
  hint: "Create the resource outside the callback, and pass it the Output as an input.",
};

/** Fails the run even if the program catches the error: the resource would be missing, and its object pruned. */
export function refuseCreation({ host }: RunContext): never {
  const error = host.explain(new KdeployError({ ...CREATED_LATE, source: host.caller() }));
  host.fail(error);
  throw error;
}

/** The computation of `source.apply(callback)`. */
export function applied(source: Lazy, callback: (value: unknown) => unknown, where?: Source): Lazy {
  const calls: Call[] = [];
  const around = inCallback.getStore();

  function callOnce({ run }: Scope, input: Value): Call {
    const { open } = input;
    const earlier = calls.find(
      (call) =>
        call.creates ||
        (sameData(call.input, input.data) &&
          (sameData(call.watch.open, open) || !(call.watch.tripped || call.watch.absent))),
    );
    if (earlier) return earlier;
    const watch = new Watch(open);
    const partial = holdsUnknown(input.data);
    const watched = open.length > 0 || partial || input.origin !== undefined || input.unfilled.length > 0;
    const calling: CallbackCall = {
      inputs: [...(around?.inputs ?? []), input],
      creates() {
        around?.creates();
        if (partial || watch.tripped) refuseCreation(run);
        call.creates = true;
      },
    };
    const invoke = async (argument: () => unknown) => ({
      result: unwrap(await inCallback.run(calling, () => callback(argument()))),
    });
    const outcome = Promise.resolve()
      .then(() => invoke(() => (watched ? watch.wrap(copy(input.data)) : copy(input.data))))
      .catch((error) => {
        // structuredClone refuses a proxy.
        if (!watched || error?.name !== "DataCloneError") throw error;
        return invoke(() => (partial ? watch.wrap(UNKNOWN) : copy(input.data)));
      })
      .catch((error: unknown) => ({ error }));
    const call: Call = { input: input.data, watch, outcome, creates: false };
    calls.push(call);
    return call;
  }

  /** Undefined if the callback needs more than this input holds. */
  async function attempt(scope: Scope, input: Value): Promise<Value | undefined> {
    // What `all` gathered is known only as a whole; a part of an object can be known before the rest.
    const gathered = !input.origin && isContainer(input.data) ? Object.values(input.data) : [input.data];
    if (gathered.includes(UNKNOWN)) return derived(UNKNOWN, input);
    const call = callOnce(scope, input);
    const { watch, outcome } = call;
    const ended = await outcome;
    const result = "result" in ended ? await scope.get(ended.result) : undefined;
    if (watch.tripped || ("error" in ended && ended.error instanceof NotYet)) {
      if (call.creates) throw new KdeployError({ ...CREATED_LATE, source: where });
      if (!scope.world && watch.tripped) scope.run.stopped.set(lazy, watch.tripped);
      return undefined;
    }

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
    // A callback that gives nothing, such as a promise's `resolve`, has put the secret elsewhere.
    if (!call.creates && typeof data !== "string" && typeof data !== "object")
      for (const [path, leaf] of leaves(input.data))
        if (covers(input.secrets, path)) scope.run.escaped.add(String(leaf));
    return { ...result, needs: needsOf([input, result]), secrets: [[]] };
  }

  const lazy: Lazy = async (scope) => {
    const input = await scope.get(source);
    const value = await attempt(scope, input);
    if (value || input.open.length === 0 || !scope.world || scope.isLive) return value ?? derived(UNKNOWN, input);
    const live = await scope.live(source);
    return (await attempt(scope, live)) ?? derived(UNKNOWN, live);
  };
  return lazy;
}
