// The plan and the result of a run at a repository's root. Projects with nothing to say share a line.

import type { ProjectResult, StackPlan, StackResult } from "../../stack/reports.js";
import type { Command } from "../actions.js";
import { code } from "../markdown/syntax.js";
import { hasChanges, planCounts, shownSteps } from "../preview/step.js";
import { type Look, summaryLines } from "../preview/text.js";
import { outputLines, verdictOf } from "../result.js";
import { columns } from "../table.js";
import type { Paint } from "../terminal.js";
import { count, indent, oneLine, paragraphs } from "../text.js";
import { wrap } from "../wrap.js";

type ProjectPlan = NonNullable<StackPlan["projects"]>[number];

export const isQuiet = (plan: StackPlan) =>
  !hasChanges(plan) && plan.warnings.length + shownSteps(plan).length === 0 && !plan.steps.some(({ unread }) => unread);

/** `format` gives one project's plan. */
export function formatProjectsPlan(plan: StackPlan, look: Look, format: (project: ProjectPlan) => string): string {
  const { paint, width = Infinity } = look;
  const { projects = [] } = plan;
  const quiet = projects.filter(isQuiet).map(({ project }) => project);
  const sections = projects
    .filter((one) => !isQuiet(one))
    .map((one) => {
      const needs = one.needs.length > 0 ? paint.dim(` · needs ${oneLine(one.needs.join(", "))}`) : "";
      return `${paragraphs(wrap([`${paint.bold.underline(oneLine(`Project ${one.project}`))}${needs}`], width))}${format(one)}`;
    });
  const changing = projects.filter(hasChanges).length;
  const total = [
    ...(quiet.length > 0 && sections.length > 0 ? [oneLine(`No changes in ${quiet.join(", ")}.`), ""] : []),
    paint.bold.underline(`${changing > 0 ? `Changes in ${changing} of ` : ""}${count(projects.length, "project")}`),
    ...summaryLines(plan, paint),
  ];
  return [...sections, paragraphs(wrap(total, width))].join("\n");
}

/** How a project fared. One that never began names what it waited for. */
function outcomeOf(one: ProjectResult, { projects = [] }: StackResult, plan: StackPlan, command: Command): string {
  if (one.status !== "skipped") {
    const { title, counts } = verdictOf({ ...one, status: one.status }, command);
    return `${title}: ${counts}${one.revision ? ` (revision ${one.revision})` : ""}`;
  }
  const needs = (project: string, other: string) =>
    plan.projects?.find((own) => own.project === project)?.needs.includes(other);
  const awaited = projects.filter(
    ({ project, status }) =>
      status !== "succeeded" && (command === "destroy" ? needs(project, one.project) : needs(one.project, project)),
  );
  const why = `${command === "destroy" ? "is needed by" : "needs"} ${awaited.map(({ project }) => project).join(", ")}`;
  return awaited.length > 0 ? `Not started: ${why}` : "Not started";
}

const isUnchanged = ({ status, revision, counts: { same, ...others } }: ProjectResult) =>
  status === "succeeded" && revision === undefined && Object.values(others).every((number) => number === 0);

/** A line for each project that did anything, and their outputs. */
export function formatProjectsResult(
  result: StackResult,
  plan: StackPlan,
  command: Command,
  paint: Paint,
  width: number,
) {
  const { projects = [] } = result;
  if (projects.every(({ status }) => status === "skipped")) return "";
  const marks = { succeeded: paint.green("✓"), skipped: paint.dim("-") } as Record<string, string | undefined>;
  const listed = projects.filter((one) => !isUnchanged(one));
  const rows = columns(listed.map((one) => [oneLine(one.project), oneLine(outcomeOf(one, result, plan, command))]));
  const outputs = projects.flatMap(({ project, status, outputs }) => {
    const lines = status === "succeeded" ? outputLines(outputs) : [];
    return lines.length > 0 ? [paint.bold(oneLine(`Outputs of ${project}:`)), ...indent(lines)] : [];
  });
  const lines = listed.map(({ status }, index) => `${marks[status] ?? paint.red("✗")} ${rows[index]}`);
  return paragraphs(outputs, wrap(lines, width));
}

/** The head of a Markdown report: a line for each project that changes or has failed. */
export function projectsMarkdown(plan: StackPlan, result: StackResult | undefined, command: Command): string {
  const all = (plan.projects ?? []).map((one, index) => ({ one, ended: result?.projects?.[index] }));
  const isListed = ({ one, ended }: (typeof all)[number]) => !isQuiet(one) || (ended && !isUnchanged(ended));
  const quiet = all.filter((project) => !isListed(project)).map(({ one }) => code(one.project));
  const lines = all.filter(isListed).map(({ one, ended }) => {
    const planned = hasChanges(one) ? planCounts(one).map(({ text }) => text) : ["no changes"];
    const mark = !ended ? "" : ended.status === "succeeded" ? "✅ " : "❌ ";
    const fared =
      ended && result && (ended.status === "skipped" ? "not started" : outcomeOf(ended, result, plan, command));
    return `- ${mark}${code(one.project)}: ${fared ?? planned.join(", ")}`;
  });
  return [...lines, ...(quiet.length > 0 ? [`- no changes: ${quiet.join(", ")}`] : [])].join("\n");
}
