import type { Problem } from "../../resource/errors.js";
import type { StackEvent, StackPlan, StackResult } from "../../stack/reports.js";
import { type Command, nameOf } from "../actions.js";
import { formatJson } from "../json.js";
import type { Round } from "../markdown/report.js";
import { Board } from "../progress/board.js";
import type { Notices } from "../progress/notices.js";
import { PlainProgress } from "../progress/plain.js";
import type { Progress } from "../progress/progress.js";
import { formatResult } from "../result.js";
import { paintFor, widthFor } from "../terminal.js";
import { cleanLines, oneLine } from "../text.js";
import { formatStackPlan } from "./plans.js";
import { formatClustersMarkdown, formatOverall } from "./results.js";

export const isAboutClusters = (event: StackEvent) =>
  event.context !== undefined ||
  (event.type === "plan" && event.plan.clusters !== undefined) ||
  (event.type === "result" && event.result.clusters !== undefined);

interface Setting {
  format: "text" | "json" | "markdown";
  command: Command;
  details: boolean;
  progress: Progress;
  notices: Notices;
}

const out = (text: string) => void process.stdout.write(text);

/** The view of a stack with several clusters. Those of one wave share a board, in which each row names its context. */
export class ClustersView {
  readonly #setting: Setting;
  readonly #paint = paintFor(process.stdout);
  #plan: StackPlan | undefined;
  #result: StackResult | undefined;
  /** Each cluster's plans in turn: the run's, and then that of its rollback. */
  readonly #rounds: Round[] = [];
  readonly #warnings: (Problem & { context: string })[] = [];
  #board: Board | undefined;
  readonly #running = new Set<string>();
  /** The results that wait for the others of their wave, so that they stand below its progress. */
  readonly #unprinted: Round[] = [];

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  emit(event: StackEvent): void {
    const { progress, notices } = this.#setting;
    const { context = "" } = event;
    const round = this.#rounds.findLast(({ plan }) => plan.context === context);
    const label = oneLine(context);
    const origin = { namespace: round?.plan.namespace, context };
    switch (event.type) {
      case "activity":
        // Before the plan all clusters do the same, unless one waits for something.
        progress.activity(this.#plan || /^waiting/.test(event.message) ? `${label}: ${event.message}` : event.message);
        break;
      case "warning":
        this.#warnings.push({ ...event.warning, context });
        round?.warnings.push(event.warning);
        notices.warn(event.warning, origin);
        break;
      case "plan":
        this.#planned(event.plan, round);
        break;
      case "start":
        if (round) this.#start(round, context);
        notices.start();
        break;
      case "step": {
        const row = this.#board?.update(`${context} ${event.key}`, event.phase, event.message ?? "", Date.now());
        if (row) progress.changed(row);
        if (event.phase === "done") notices.done(event.key, origin);
        break;
      }
      case "log": {
        const step = round?.plan.steps.find(({ key }) => key === event.key);
        const margin = paintFor(process.stderr).dim(
          `${label}: ${step ? `${nameOf(step, round?.plan.namespace)} ` : ""}│`,
        );
        progress.print(
          event.lines
            .flatMap(cleanLines)
            .map((line) => `${margin} ${line}\n`)
            .join(""),
        );
        break;
      }
      case "failure":
        notices.fail(event.failure, origin);
        break;
      case "result":
        this.#ended(event.result, round, context);
        break;
    }
  }

  #planned(plan: StackPlan, earlier: Round | undefined): void {
    const { format, command, details } = this.#setting;
    if (this.#running.size === 0) this.#rest();
    if (plan.clusters) {
      this.#plan = plan;
      for (const one of plan.clusters) {
        const warnings = this.#warnings
          .filter(({ context }) => context === one.context)
          .map(({ context: _, ...warning }) => warning);
        this.#rounds.push({ command, plan: one, warnings });
      }
    } else if (earlier && !earlier.result) earlier.plan = plan;
    else this.#rounds.push({ command: "rollback", plan, warnings: [] });
    if (format === "text")
      out(
        `${plan.clusters ? "" : "\n"}${formatStackPlan(plan, { paint: this.#paint, details, width: widthFor(process.stdout) })}`,
      );
  }

  #start({ plan, command }: Round, context: string): void {
    const { progress } = this.#setting;
    this.#running.add(context);
    const fresh = !this.#board;
    this.#board ??= new Board({ ...plan, steps: [] }, Date.now());
    this.#board.add(plan, context, command === this.#setting.command ? context : `${context} rollback`);
    if (!fresh) return;
    if (progress instanceof PlainProgress) progress.print("\n");
    progress.start(this.#board);
  }

  #ended(result: StackResult, round: Round | undefined, context: string): void {
    const { format, command } = this.#setting;
    this.#running.delete(context);
    if (round && !result.clusters) {
      round.result = result;
      this.#unprinted.push(round);
    }
    if (this.#running.size === 0 || result.clusters) this.#rest();
    if (!result.clusters) return;
    this.#result = result;
    if (format === "text") out(`\n${formatOverall(result, command, this.#paint, widthFor(process.stdout))}`);
  }

  /** Ends the board, and prints the results of its clusters. */
  #rest(): void {
    const { format, notices, progress } = this.#setting;
    notices.finish();
    progress.stop();
    this.#board = undefined;
    for (const { result, command, plan } of this.#unprinted.splice(0)) {
      if (!result || format !== "text") continue;
      const text = formatResult(result, command, this.#paint, plan.namespace, widthFor(process.stdout), (log) =>
        progress.showsLog(log),
      );
      out(`\n${this.#paint.bold(`Context ${oneLine(plan.context ?? "")}`)}\n${text}`);
    }
  }

  close(): void {
    const { format, command } = this.#setting;
    this.#rest();
    const plan = this.#plan;
    if (!plan) return;
    if (format === "text" && command !== "preview" && !this.#result) process.stderr.write("\n");
    if (format === "markdown") out(formatClustersMarkdown(plan, this.#result, command, this.#rounds));
    else if (format === "json") out(formatJson({ ...plan, warnings: [...this.#warnings, ...plan.warnings] }, 2));
  }
}
