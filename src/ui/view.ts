import type { Observer, Result } from "../engine/events.js";
import type { Problem } from "../resource/errors.js";
import type { InContext, StackEvent, StackPlan, StackResult } from "../stack/reports.js";
import { type Command, nameOf } from "./actions.js";
import { formatStackPlan } from "./clusters/plans.js";
import { formatClustersMarkdown, formatOverall } from "./clusters/results.js";
import { eventFormatter, formatJson } from "./json.js";
import { LiveProgress } from "./live/live.js";
import { formatMarkdown, type Round } from "./markdown/report.js";
import { hasChanges } from "./preview/step.js";
import { Board } from "./progress/board.js";
import { Notices } from "./progress/notices.js";
import { PlainProgress } from "./progress/plain.js";
import type { Progress } from "./progress/progress.js";
import { formatResult } from "./result.js";
import { canAnimate, outputsAreJoined, paintFor, widthFor } from "./terminal.js";
import { cleanLines, oneLine } from "./text.js";
import { formatTrace } from "./trace.js";

export interface ViewOptions {
  format: "text" | "json" | "markdown";
  command: Command;
  /** Show new objects' manifests, and long diffs and lists in full. */
  details?: boolean;
  /** The run is about some of the stack's objects only. */
  targeted?: boolean;
  /** Called for a Ctrl-C that was read as a key, and so raised no signal. */
  interrupt: () => void;
}

export interface View extends Required<Observer> {
  /** Stops drawing, so that a credential plugin can ask its question. Gives the function that resumes. */
  lendTerminal(): () => void;
  close(): Promise<void>;
}

const QUESTIONS = { up: "Deploy?", preview: "Deploy?", destroy: "Destroy this stack?", rollback: "Roll back?" };

const out = (text: string) => void process.stdout.write(text);
const err = (text: string) => void process.stderr.write(text);

/** Turns the engine's events into a report on stdout and progress on stderr. */
export async function openView({ format, command, details = false, targeted, interrupt }: ViewOptions): Promise<View> {
  const paint = paintFor(process.stdout);
  const errPaint = paintFor(process.stderr);
  const resultFollows = format === "text" && outputsAreJoined();
  const progress: Progress = canAnimate(process.stderr)
    ? new LiveProgress(process.stderr, errPaint, resultFollows)
    : new PlainProgress(err, errPaint, resultFollows);
  const notices = new Notices(progress, errPaint, () => widthFor(process.stderr));
  const eventLine = format === "json" && command !== "preview" ? eventFormatter() : undefined;
  const text = (report: () => string) => void (format === "text" && out(report()));
  /** The plan of the whole run, and its result. With one cluster, they are those of its first round. */
  let overall: { plan: StackPlan; result?: StackResult } | undefined;
  /** Each cluster's plans in turn: the run's, and then that of its rollback. Events name a context only among several. */
  const rounds: InContext<Round>[] = [];
  const warnings: InContext<Problem>[] = [];
  /** The clusters of one wave share a board. Their results wait for the others, to stand below its progress. */
  let board: Board | undefined;
  const running = new Set<string | undefined>();
  const unprinted: InContext<{ result: Result; command: Command; namespace?: string }>[] = [];

  /** Ends the board, and prints the results of its clusters. */
  function rest(): void {
    notices.finish();
    progress.stop();
    board = undefined;
    for (const { result, command, namespace, context } of unprinted.splice(0)) {
      const heading = context === undefined ? "" : `${paint.bold(`Context ${oneLine(context)}`)}\n`;
      text(
        () =>
          `\n${heading}${formatResult(result, command, paint, namespace, widthFor(process.stdout), (log) => progress.showsLog(log))}`,
      );
    }
  }

  function planned(plan: StackPlan, context: string | undefined, earlier: Round | undefined): void {
    if (running.size === 0) rest();
    const isFirst = !overall;
    // A plan after a result is the rollback of a failed run. One after another plan takes its place.
    if (earlier && !earlier.result) earlier.plan = plan;
    else if (earlier) rounds.push({ command: "rollback", plan, context, warnings: [] });
    else {
      overall = { plan };
      for (const one of plan.clusters ?? [plan]) {
        const context = plan.clusters && one.context;
        const own = warnings
          .filter((warning) => warning.context === context)
          .map(({ context: _, ...warning }) => warning);
        rounds.push({ command, plan: one, context, warnings: own });
      }
    }
    text(() => `${isFirst ? "" : "\n"}${formatStackPlan(plan, { paint, details, width: widthFor(process.stdout) })}`);
  }

  function started({ plan, context, command: its }: InContext<Round>): void {
    const isFirst = !board;
    running.add(context);
    board ??= new Board({ ...plan, steps: [] }, Date.now());
    board.add(plan, context, context !== undefined && its !== command ? `${context} rollback` : context);
    if (
      isFirst &&
      format === "text" &&
      (overall?.plan.clusters || hasChanges(plan)) &&
      progress instanceof PlainProgress
    )
      progress.print("\n");
    if (isFirst) progress.start(board);
    notices.start();
  }

  function ended(result: StackResult, context: string | undefined, round: InContext<Round> | undefined): void {
    running.delete(context);
    if (result.clusters) {
      rest();
      if (overall) overall.result = result;
      text(() => `\n${formatOverall(result, command, paint, widthFor(process.stdout))}`);
      return;
    }
    if (round) round.result = result;
    unprinted.push({ result, command: round?.command ?? command, namespace: round?.plan.namespace, context });
    if (running.size === 0) rest();
  }

  function emit(event: StackEvent): void {
    if (eventLine) {
      out(eventLine(event));
      return;
    }
    const { context } = event;
    const round = rounds.findLast((one) => one.context === context);
    const origin = { namespace: round?.plan.namespace, context };
    const label = context === undefined ? "" : `${oneLine(context)}: `;
    switch (event.type) {
      case "activity":
        // Before the plan all clusters do the same, unless one waits for something.
        progress.activity(`${overall || /^waiting/.test(event.message) ? label : ""}${event.message}`);
        break;
      case "warning":
        warnings.push({ ...event.warning, context });
        round?.warnings.push(event.warning);
        if (round?.result && running.size === 0 && format === "text") err("\n");
        notices.warn(event.warning, origin);
        break;
      case "plan":
        planned(event.plan, context, round);
        break;
      case "start":
        if (round) started(round);
        break;
      case "step": {
        const row = board?.update(
          context === undefined ? event.key : `${context} ${event.key}`,
          event.phase,
          event.message ?? "",
          Date.now(),
        );
        if (row) progress.changed(row);
        if (event.phase === "done") notices.done(event.key, origin);
        break;
      }
      case "log": {
        const step = round?.plan.steps.find(({ key }) => key === event.key);
        const margin = errPaint.dim(`${label}${step ? nameOf(step, round?.plan.namespace) : ""} │`);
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
        ended(event.result, context, round);
        break;
    }
  }

  return {
    emit,
    trace: (line) => progress.print(formatTrace(line)),
    lendTerminal: () => progress.suspend(),
    async confirm(plan) {
      // Other clusters of the wave may be under way.
      const resume = running.size > 0 ? progress.suspend() : undefined;
      if (!resume) progress.stop();
      const terminal = process.stderr.isTTY ? process.stderr : process.stdout;
      const show = (details: boolean) =>
        terminal.write(`\n${formatStackPlan(plan, { paint: paintFor(terminal), details, width: widthFor(terminal) })}`);
      // Nobody should be asked about a plan that went to a file, or into a report that is still to come.
      if (terminal.isTTY && (format !== "text" || !process.stdout.isTTY)) show(details);
      const { confirm } = await import("./confirm.js");
      return confirm(command === "destroy" && targeted ? "Delete?" : QUESTIONS[command], {
        interrupt,
        details: () => show(true),
      }).finally(() => resume?.());
    },
    async close() {
      rest();
      if (!overall) return;
      const { plan, result = plan.clusters ? undefined : rounds.at(-1)?.result } = overall;
      // A deploy that has a plan and no result is about to print an error.
      if (format === "text" && command !== "preview" && !result) err("\n");
      if (format === "markdown")
        out(plan.clusters ? formatClustersMarkdown(plan, result, command, rounds) : formatMarkdown(rounds));
      else if (format === "json") out(formatJson({ ...plan, warnings: [...warnings, ...plan.warnings] }, 2));
      overall = undefined;
    },
  };
}
