import type { Result } from "../../engine/events.js";
import type { Plan, Step } from "../../plan/plan.js";
import type { Problem } from "../../resource/errors.js";
import { ACTIONS, type Command, nameOf } from "../actions.js";
import { changeLines, type DiffLine } from "../preview/change.js";
import { hasChanges, planCounts, planRemarks, shownSteps, stepDiff, stepRemarks } from "../preview/step.js";
import { unreadCount } from "../preview/text.js";
import { problemLines } from "../problems.js";
import { failureBlocks, outputLines, verdictOf } from "../result.js";
import { NO_PAINT } from "../terminal.js";
import { count, oneLine } from "../text.js";
import { bytes, code, fenced, folded, htmlCode, within } from "./syntax.js";

/** A plan and what came of it. */
export interface Round {
  command: Command;
  plan: Plan;
  result?: Result;
  warnings: Problem[];
}

/** A GitHub comment holds 65,536 characters. The rest is left for an error, and for the action's own lines. */
const REPORT_BYTES = 54_000;
const OPENING_BYTES = 80;

/** What a reviewer must not miss comes first, and so is the last to be cut. */
const WEIGHT = { delete: 1, replace: 2, update: 3, adopt: 4, create: 5, same: 6 };
const weightOf = (step: Step) => (step.dataLoss ? 0 : WEIGHT[step.action]);

/** GitHub colours a line by its first character: `+`, `-` and `!`. */
function diffText({ sign, text, swap }: DiffLine): string[] {
  if (swap) return [`- ${text} ${swap[0]}`, `+ ${text} ${swap[1]}`];
  return [`${sign === "~" ? "!" : sign} ${text}`];
}

function overview(plan: Plan, steps: Step[]): string[] {
  const line = (step: Step) => {
    const sign = step.action === "create" ? "+" : step.action === "delete" ? "-" : step.action === "same" ? " " : "!";
    return [
      `${sign} ${step.action.padEnd(7)} ${nameOf(step, plan.namespace)}`,
      ...stepRemarks(step, 10).map(({ text }) => `#         ${text}`),
      ...(step.unchecked ? [`#         unchecked: ${oneLine(step.unchecked)}`] : []),
    ];
  };
  const released = plan.released.map(
    (object) => `  release ${nameOf(object, plan.namespace)} (stays in the cluster: ${oneLine(object.reason)})`,
  );
  return [...steps.flatMap(line), ...released];
}

function diffs(plan: Plan, steps: Step[], limit: number): string[] {
  const withDiff = steps.filter((step) => step.manifest || step.changes?.length);
  const share = Math.max(limit / Math.max(1, withDiff.length), limit / 8);
  const blocks: string[] = [];
  let room = limit;
  for (const step of withDiff) {
    const body = fenced(within(stepDiff(step, true).flatMap(diffText), share - 500), "diff");
    const block = folded(`${ACTIONS[step.action].sign} ${step.action} ${htmlCode(nameOf(step, plan.namespace))}`, body);
    room -= bytes(block) + 2;
    if (room < 0) break;
    blocks.push(block);
  }
  const left = withDiff.length - blocks.length;
  return left === 0 ? blocks : [...blocks, `_No room for the diffs of ${count(left, "more object")}._`];
}

function heading({ plan, result, command }: Round): string[] {
  const planned = hasChanges(plan)
    ? planCounts(plan)
        .map(({ text }) => text)
        .join(", ")
    : unreadCount(plan) > 0
      ? `${count(unreadCount(plan), "object")} could not be compared`
      : "no changes";
  const verdict = result && verdictOf(result, command);
  const mark = !result ? "" : result.status === "succeeded" ? "✅ " : "❌ ";
  const remarks = planRemarks(plan).map(({ level, text }) => (level === "danger" ? `⚠️ **${text}**` : text));
  const facts = [
    `Namespace ${code(plan.namespace)}`,
    plan.context && `context ${code(plan.context)}`,
    result?.revision && `revision ${result.revision}`,
    ...remarks,
  ];
  return [
    `### ${mark}Stack ${code(plan.stack)}: ${verdict ? `${verdict.title.toLowerCase()} (${verdict.counts})` : planned}`,
    facts.filter(Boolean).join(" · "),
  ];
}

function roundBlocks(round: Round, limit: number): string[] {
  const { plan, result } = round;
  const blocks = heading(round);
  const room = () => limit - bytes(blocks.join("\n\n")) - OPENING_BYTES;
  const add = (lines: string[], share: number, wrap: (kept: string[]) => string) => {
    if (lines.length > 0) blocks.push(wrap(within(lines, room() * share)));
  };
  const steps = shownSteps(plan).sort((a, b) => weightOf(a) - weightOf(b));
  const failures = failureBlocks(result?.failures ?? [], NO_PAINT, plan.namespace).flatMap((block) => ["", ...block]);
  add(failures.slice(1), 0.4, fenced);
  add(overview(plan, steps), 0.5, (lines) =>
    lines.length > 30
      ? folded(count(steps.length + plan.released.length, "object"), fenced(lines, "diff"))
      : fenced(lines, "diff"),
  );
  const warnings = problemLines([...plan.warnings, ...round.warnings], "warning", NO_PAINT);
  add(warnings, 0.2, (lines) => `**Warnings**\n\n${fenced(lines)}`);
  const outputs = result ? outputLines(result.outputs) : plan.outputs.flatMap(changeLines).flatMap(diffText);
  add(outputs, 0.2, (lines) => `**Outputs**\n\n${fenced(lines, result ? "yaml" : "diff")}`);
  return [...blocks, ...diffs(plan, steps, room())];
}

/** A report for a pull request: summary first, diffs folded, and never too long for one comment. */
export function formatMarkdown(rounds: Round[]): string {
  return rounds.map((round) => `${roundBlocks(round, REPORT_BYTES / rounds.length).join("\n\n")}\n`).join("\n");
}
