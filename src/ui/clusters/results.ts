import type { Plan } from "../../plan/plan.js";
import { stringifyJson } from "../../resource/json.js";
import type { ClusterResult, InContext, StackPlan, StackResult } from "../../stack/reports.js";
import type { Command } from "../actions.js";
import { formatMarkdown, type Round } from "../markdown/report.js";
import { code } from "../markdown/syntax.js";
import { verdictOf } from "../result.js";
import type { Paint } from "../terminal.js";
import { count, duration, groupBy, oneLine, paragraphs } from "../text.js";
import { wrap } from "../wrap.js";
import { likenessOf, sharedPlan, waveOrder } from "./plans.js";
import { isQuiet, projectsMarkdown } from "./projects.js";

const OUTCOMES: Record<ClusterResult["status"], string> = {
  succeeded: "succeeded",
  failed: "failed",
  "timed-out": "timed out",
  interrupted: "interrupted",
  declined: "cancelled",
  skipped: "not started",
};

/** `Deployed in 41s`, and how it went in which clusters. */
function overall(result: StackResult, command: Command): { title: string; detail: string } {
  const { clusters = [], projects, status, seconds } = result;
  const { title, counts } = verdictOf(result, command);
  const parts: InContext<Pick<ClusterResult, "status">>[] = projects ?? clusters;
  if (status === "succeeded")
    return { title, detail: `${count(parts.length, projects ? "project" : "cluster")}, ${counts}` };
  if (parts.every((part) => part.status === "skipped")) return { title, detail: "nothing was changed" };
  const groups = groupBy(parts, (part) => part.status).map((group) =>
    projects
      ? `${count(group.length, "project")} ${OUTCOMES[group[0].status]}`
      : `${OUTCOMES[group[0].status]} in ${group.map(({ context }) => context).join(", ")}`,
  );
  return { title: `Stopped after ${duration(seconds)}`, detail: oneLine(groups.join(projects ? ", " : "; ")) };
}

/** The last line of a run, below each cluster's own result. */
export function formatOverall(result: StackResult, command: Command, paint: Paint, width: number): string {
  const { title, detail } = overall(result, command);
  const colour = {
    succeeded: "green",
    declined: "yellow",
    interrupted: "yellow",
    failed: "red",
    "timed-out": "red",
  } as const;
  return paragraphs(wrap([`${paint.bold[colour[result.status]](title)}: ${detail}`], width));
}

/** Clusters that were given the same plan, and fared alike, share a section. */
function sharedRounds(rounds: Round[]): Round[] {
  const likeness = ({ command, plan, result, warnings }: Round) =>
    stringifyJson([command, likenessOf(plan), result && { ...result, seconds: 0, revision: 0 }, warnings]);
  return groupBy(rounds, likeness).map((group) => {
    const [first] = group;
    const revision = group.every(({ result }) => result?.revision === first.result?.revision)
      ? first.result?.revision
      : undefined;
    const seconds = Math.max(...group.map(({ result }) => result?.seconds ?? 0));
    const plan = sharedPlan(group.map((round) => round.plan) as [Plan, ...Plan[]]);
    return { ...first, plan, result: first.result && { ...first.result, revision, seconds } };
  });
}

export function formatClustersMarkdown(
  plan: StackPlan,
  result: StackResult | undefined,
  command: Command,
  rounds: Round[],
): string {
  const verdict = result && overall(result, command);
  const mark = !result ? "" : result.status === "succeeded" ? "✅ " : "❌ ";
  if (plan.projects) {
    const title = verdict?.title.toLowerCase() ?? count(plan.projects.length, "project");
    const told = rounds.filter(
      (round) =>
        !isQuiet(round.plan) ||
        round.warnings.length > 0 ||
        round.result?.failures.length ||
        Object.keys(round.result?.outputs ?? {}).length,
    );
    return `## ${mark}Stack ${code(plan.stack)}: ${title}\n\n${projectsMarkdown(plan, result, command)}\n\n${formatMarkdown(sharedRounds(told))}`;
  }
  const waves = plan.waves ?? [];
  const title = verdict?.title.toLowerCase() ?? count(waves.flat().length, "cluster");
  const outcomes = (result?.clusters ?? []).map(({ context, status }) => `- ${code(context)}: ${OUTCOMES[status]}`);
  const head = [
    `## ${mark}Stack ${code(plan.stack)}: ${title}`,
    `Waves: ${waveOrder(waves.map((wave) => wave.map(code)))}`,
    outcomes.join("\n"),
  ];
  return `${head.filter(Boolean).join("\n\n")}\n\n${formatMarkdown(sharedRounds(rounds))}`;
}
