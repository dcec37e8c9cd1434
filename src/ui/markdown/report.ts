import type { Result } from "../../engine/events.js";
import type { Change, Plan, Step } from "../../plan/plan.js";
import type { Problem } from "../../resource/errors.js";
import { ACTIONS, type Command, nameOf } from "../actions.js";
import { type Alike, findAlike, ownDiff } from "../preview/alike.js";
import { changeLines, type DiffLine } from "../preview/change.js";
import { hasChanges, planCounts, planRemarks, shownSteps, stepRemarks } from "../preview/step.js";
import { unreadCount } from "../preview/text.js";
import { problemLines } from "../problems.js";
import { failureBlocks, outputLines, verdictOf } from "../result.js";
import { NO_PAINT } from "../terminal.js";
import { count, oneLine, someOf } from "../text.js";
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
const WEIGHT = { danger: 0, delete: 1, replace: 2, update: 3, adopt: 4, create: 5, labels: 6, same: 7 };
const NAMES_PER_LINE = 3;

/** A label that only tells a version. Any other may select the object, or enforce a policy on it. */
const isVersionLabel = ({ path }: Change) =>
  /(^|\.)metadata\.labels(\.chart|\["(helm\.sh\/chart|app\.kubernetes\.io\/version)"\])$/.test(path);

/** `changes`: those of the step's changes that are shown in one place. */
function weightOf(step: Step, changes = step.changes ?? []): number {
  if (step.dataLoss || step.downtime) return WEIGHT.danger;
  const isQuiet = step.action === "update" && !step.restartsPods && !step.drift;
  return isQuiet && changes.length > 0 && changes.every(isVersionLabel) ? WEIGHT.labels : WEIGHT[step.action];
}

/** A diff, with the steps that share it. `enclosed`: a larger group shows more of their changes. */
type Block = Alike & { enclosed: boolean; weight: number };

/** A group follows its parts, so none of those weighs more than the group. */
function blocksOf(groups: Alike[], enclosing?: number): Block[] {
  return groups.flatMap((group) => {
    const own = Math.max(...group.steps.map((step) => weightOf(step, group.changes)));
    const weight = Math.min(own, enclosing ?? own);
    return [...blocksOf(group.parts ?? [], weight), { ...group, enclosed: enclosing !== undefined, weight }];
  });
}

/** GitHub colours a line by its first character: `+`, `-` and `!`. */
function diffText({ sign, text, swap }: DiffLine): string[] {
  if (swap) return [`- ${text} ${swap[0]}`, `+ ${text} ${swap[1]}`];
  return [`${sign === "~" ? "!" : sign} ${text}`];
}

/** Updates that change alike, and have nothing else to say, share a line. Their diff names them all. */
function overview(plan: Plan, steps: Step[], blocks: Block[]): string[] {
  const isPlain = (step: Step) => step.action === "update" && !step.unchecked && stepRemarks(step, 0).length === 0;
  const alike = new Map(
    blocks
      .filter(({ parts, steps }) => !parts && steps.length > 1 && steps.every(isPlain))
      .flatMap(({ steps }) => steps.map((step) => [step, steps] as const)),
  );
  const line = (step: Step) => {
    const sign = step.action === "create" ? "+" : step.action === "delete" ? "-" : step.action === "same" ? " " : "!";
    const named = alike.get(step) ?? [step];
    if (named[0] !== step) return [];
    const names = named.map((one) => nameOf(one, plan.namespace));
    return [
      `${sign} ${step.action.padEnd(7)} ${someOf(names, NAMES_PER_LINE)}`,
      ...stepRemarks(step, 10).map(({ text }) => `#         ${text}`),
      ...(step.unchecked ? [`#         unchecked: ${oneLine(step.unchecked)}`] : []),
    ];
  };
  const released = plan.released.map(
    (object) => `  release ${nameOf(object, plan.namespace)} (stays in the cluster: ${oneLine(object.reason)})`,
  );
  return [...steps.flatMap(line), ...released];
}

function blockLines(block: Block, plan: Plan): string[] {
  const changes = block.changes.toSorted((a, b) => Number(isVersionLabel(a)) - Number(isVersionLabel(b)));
  const diff = ownDiff({ ...block, changes }, true).flatMap(diffText);
  if (diff.length === 0) return [];
  const names = block.steps.length > 1 ? block.steps.map((step) => nameOf(step, plan.namespace)) : [];
  const rows = names.flatMap((_, index) =>
    index % NAMES_PER_LINE ? [] : `# ${names.slice(index, index + NAMES_PER_LINE).join(", ")}`,
  );
  return [...diff, ...rows, ...(block.enclosed ? ["# and the changes that more objects share, below"] : [])];
}

function diffs(plan: Plan, all: Block[], limit: number): string[] {
  const withDiff = all
    .map((block) => ({ steps: block.steps, lines: blockLines(block, plan), weight: block.weight }))
    .filter(({ lines }) => lines.length > 0)
    .sort((a, b) => a.weight - b.weight);
  const share = Math.max(limit / Math.max(1, withDiff.length), limit / 8);
  const blocks: string[] = [];
  let room = limit;
  for (const { steps, lines } of withDiff) {
    const [first] = steps;
    const what = steps.length > 1 ? `${steps.length} objects alike` : htmlCode(nameOf(first, plan.namespace));
    const body = fenced(within(lines, share - 500), "diff");
    const block = folded(`${ACTIONS[first.action].sign} ${first.action} ${what}`, body);
    room -= bytes(block) + 2;
    if (room < 0) break;
    blocks.push(block);
  }
  const left = new Set(withDiff.slice(blocks.length).flatMap(({ steps }) => steps)).size;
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
  const alike = blocksOf(findAlike(steps, true));
  const failures = failureBlocks(result?.failures ?? [], NO_PAINT, plan.namespace).flatMap((block) => ["", ...block]);
  add(failures.slice(1), 0.4, fenced);
  add(overview(plan, steps, alike), 0.5, (lines) =>
    lines.length > 30
      ? folded(count(steps.length + plan.released.length, "object"), fenced(lines, "diff"))
      : fenced(lines, "diff"),
  );
  const warnings = problemLines([...plan.warnings, ...round.warnings], "warning", NO_PAINT);
  add(warnings, 0.2, (lines) => `**Warnings**\n\n${fenced(lines)}`);
  const outputs = result ? outputLines(result.outputs) : plan.outputs.flatMap(changeLines).flatMap(diffText);
  add(outputs, 0.2, (lines) => `**Outputs**\n\n${fenced(lines, result ? "yaml" : "diff")}`);
  return [...blocks, ...diffs(plan, alike, room())];
}

/** A report for a pull request: summary first, diffs folded, and never too long for one comment. */
export function formatMarkdown(rounds: Round[]): string {
  const format = (round: Round, limit: number) => `${roundBlocks(round, limit).join("\n\n")}\n`;
  const sections = rounds.map((round) => ({ round, text: format(round, REPORT_BYTES) }));
  // The room that a short section leaves goes to the longer ones.
  let room = REPORT_BYTES;
  for (const [index, section] of sections.toSorted((a, b) => bytes(a.text) - bytes(b.text)).entries()) {
    const share = room / (sections.length - index);
    if (bytes(section.text) > share) section.text = format(section.round, share);
    room -= bytes(section.text);
  }
  return sections.map(({ text }) => text).join("\n");
}
