import type { Change } from "../plan/plan.js";
import { isUnfilled, type Problem, problemsOf } from "../resource/errors.js";
import { deepEqual } from "../resource/json.js";
import { UNKNOWN } from "../resource/object.js";
import { at } from "../resource/path.js";
import type { EvaluationContext, OutputValue, StackOutput } from "../resource/resource.js";
import { isWithheld, maskedValue, secretValuesOf } from "../resource/secret-marks.js";

type Outputs = Record<string, OutputValue>;

export interface Evaluated {
  values: Outputs;
  /** Outputs whose path the cluster has not filled in, where that is no error. */
  unfilled: Problem[];
  errors: Problem[];
}

/**
 * An output that cannot be evaluated is left out of the values. A program may export a field that only some clusters
 * fill, as in Pulumi. But an output of kdeploy.yaml that nothing fills is an error, if its object has been `awaited`.
 */
export async function evaluateOutputs(
  outputs: StackOutput[],
  context: EvaluationContext,
  awaited: boolean,
): Promise<Evaluated> {
  const [unfilled, errors]: [Problem[], Problem[]] = [[], []];
  const evaluating = outputs.map(async ({ name, source, evaluate, required }) => {
    try {
      const evaluated = await evaluate(context);
      const { secretPaths: _, ...whole } = evaluated;
      const holdsCopy = context.secrets.credentials.copiesIn(maskedValue(evaluated), name).length > 0;
      const output = holdsCopy ? { ...whole, secret: true } : evaluated;
      context.secrets.add(secretValuesOf(output));
      return output.value === undefined ? [] : [[name, output] as const];
    } catch (error) {
      (isUnfilled(error) && !(required && awaited) ? unfilled : errors).push(...problemsOf(error, { source }));
      return [];
    }
  });
  return { values: Object.fromEntries((await Promise.all(evaluating)).flat()), unfilled, errors };
}

const shown = (output: OutputValue) => (output.value === UNKNOWN ? UNKNOWN : maskedValue(output));

export function maskOutputs(outputs: Outputs): Record<string, unknown> {
  return Object.fromEntries(Object.entries(outputs).map(([name, output]) => [name, shown(output)]));
}

export function outputChanges(before: Outputs, after: Outputs): Change[] {
  const [old, next] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...next.keys(), ...old.keys()])].flatMap((path) => {
    const [was, is] = [old.get(path), next.get(path)];
    // A copy of the state without secret values cannot tell whether one has changed.
    const now = was && is && isWithheld(was) ? maskedValue(is) : is?.value;
    if (was?.secret === is?.secret && deepEqual(was?.value, now)) return [];
    // What is secret on one side is hidden on both.
    const secretPaths = [was, is].flatMap((one) => (one?.secret ? (one.secretPaths ?? [[]]) : []));
    const masked = ({ value }: OutputValue) =>
      shown({ value, secret: true, secretPaths: secretPaths.filter((place) => at(value, ...place) !== undefined) });
    return { path, ...(was && { before: masked(was) }), ...(is && { after: masked(is) }) };
  });
}
