// Plans, results and awkward text for this folder's tests.
import fc from "fast-check";
import type { Failure, Result } from "../engine/events.js";
import type { Action, Plan, Step } from "../plan/plan.js";

export function step(action: Action, ref: string, more: Partial<Step> = {}): Step {
  const [kind = "", name = ""] = ref.split("/");
  return { action, key: `/${kind}/shop/${name}`, apiVersion: "v1", kind, namespace: "shop", name, ...more };
}

const NONE = { create: 0, update: 0, replace: 0, delete: 0, adopt: 0, same: 0 };

export function plan(steps: Step[], more: Partial<Plan> = {}): Plan {
  const summary = { ...NONE, unchecked: 0, restartsPods: 0 };
  for (const { action, unchecked, restartsPods = 0 } of steps) {
    summary[action]++;
    summary.unchecked += unchecked ? 1 : 0;
    summary.restartsPods += restartsPods;
  }
  const stack = { stack: "prod", namespace: "shop", context: "eu" };
  return { version: 1, ...stack, steps, released: [], outputs: [], summary, warnings: [], ...more };
}

export function failure(ref: string, more: Partial<Failure> = {}): Failure {
  return { ...step("update", ref), message: "a pod keeps crashing", timedOut: false, causes: [], ...more };
}

export function result(more: Omit<Partial<Result>, "counts"> & { counts?: Partial<Result["counts"]> } = {}): Result {
  const counts = { ...NONE, failed: 0, skipped: 0, ...more.counts };
  return { status: "succeeded", failures: [], outputs: {}, seconds: 4.2, ...more, counts };
}

const PIECES = [
  ...["\x1b[2J", "\x1b]0;title\x07", "\x1b", "\x9b1A", "\r", "\n", "\n\n", "\b", "\0", "\u202e", "\u2028", "\t", " "],
  ...["::error::", "::add-mask::", "##[error]", "#", "[", ":"],
  ...["`", "```", "````", "~~~", "</details>", "</code>", "<img src=x>", "![a](b)", "@team", "# ", "|", "\\", "&lt;"],
  ...["'", '"', "$(touch x)", "$HOME", ";", "é", "日本", "😀", "word"],
];

/** Text that a terminal, a CI runner, a shell or Markdown would act on. */
export const awkwardText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 });

/** A failed run with awkward text in each place that text from outside can reach. */
export const awkwardRun = fc
  .array(awkwardText, { minLength: 4, maxLength: 4 })
  .map(([a = "", b = "", c = "", d = ""]) => {
    const source = { file: a, line: 1, column: 2, excerpt: b };
    const changes = [
      { path: a, before: b, after: c },
      { path: b, after: { [c]: [d, { [a]: b }] } },
    ];
    const manifest = { apiVersion: "v1", kind: "ConfigMap", metadata: { name: a }, data: { [b]: c } };
    const steps = [
      step("replace", "Job/a", { name: a, source, changes, immutable: [b], notes: [c], unchecked: d, dataLoss: a }),
      step("create", "ConfigMap/b", { name: b, manifest, staleConsumers: [c], adoptedFrom: d }),
    ];
    const cause = { reason: a, message: b, pod: c, container: d, events: [a], log: [b, c], hint: d };
    return {
      plan: plan(steps, {
        stack: c,
        context: d,
        outputs: changes,
        released: [{ ...step("same", "Secret/c"), name: c, reason: d }],
        warnings: [{ message: a, object: b, hint: c, source }],
      }),
      result: result({
        status: "failed",
        failures: [failure("Job/a", { name: a, message: d, source, causes: [cause] })],
        outputs: { [a]: b },
      }),
    };
  });

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what must not be printed
export const ACTED_ON = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e]|^\s*::(?:error|add-mask)::|##\[/m;
