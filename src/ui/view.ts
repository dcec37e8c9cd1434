import type { Observer } from "../engine/events.js";
import type { Plan } from "../plan/plan.js";
import type { StackEvent } from "../stack/reports.js";
import { type Command, nameOf } from "./actions.js";
import { formatStackPlan } from "./clusters/plans.js";
import { ClustersView, isAboutClusters } from "./clusters/view.js";
import { eventFormatter, formatJson } from "./json.js";
import { LiveProgress } from "./live/live.js";
import { formatMarkdown, type Round } from "./markdown/report.js";
import { hasChanges } from "./preview/step.js";
import { formatPlan } from "./preview/text.js";
import { Board } from "./progress/board.js";
import { Notices } from "./progress/notices.js";
import { PlainProgress } from "./progress/plain.js";
import type { Progress } from "./progress/progress.js";
import { formatResult } from "./result.js";
import { canAnimate, outputsAreJoined, paintFor, widthFor } from "./terminal.js";
import { cleanLines } from "./text.js";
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

export interface View extends Required<Omit<Observer, "awaitTurn">> {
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
  const rounds: Round[] = [];
  let warnings: Round["warnings"] = [];
  let board: Board | undefined;
  let clusters: ClustersView | undefined;

  function planned(plan: Plan): void {
    // A plan after a result is the rollback of a failed run. One after another plan takes its place.
    if (rounds.length > 0 && !rounds.at(-1)?.result) rounds.pop();
    else if (rounds.length > 0) warnings = [];
    rounds.push({ command: rounds.length > 0 ? "rollback" : command, plan, warnings });
    if (format === "text")
      out(`${rounds.length > 1 ? "\n" : ""}${formatPlan(plan, { paint, details, width: widthFor(process.stdout) })}`);
  }

  function stop(): void {
    notices.finish();
    progress.stop();
  }

  function emit(event: StackEvent): void {
    const round = rounds.at(-1);
    if (eventLine) {
      out(eventLine(event));
      return;
    }
    if (isAboutClusters(event)) {
      clusters ??= new ClustersView({ format, command, details, progress, notices });
      clusters.emit(event);
      return;
    }
    const origin = { namespace: round?.plan.namespace };
    switch (event.type) {
      case "activity":
        progress.activity(event.message);
        break;
      case "warning":
        warnings.push(event.warning);
        if (round?.result && format === "text") err("\n");
        notices.warn(event.warning, origin);
        break;
      case "plan":
        stop();
        planned(event.plan);
        break;
      case "start":
        if (!round) break;
        if (format === "text" && hasChanges(round.plan) && progress instanceof PlainProgress) progress.print("\n");
        board = new Board(round.plan, Date.now());
        progress.start(board);
        notices.start();
        break;
      case "step": {
        const row = board?.update(event.key, event.phase, event.message ?? "", Date.now());
        if (row) progress.changed(row);
        if (event.phase === "done") notices.done(event.key);
        break;
      }
      case "log": {
        const step = round?.plan.steps.find(({ key }) => key === event.key);
        const margin = errPaint.dim(`${step ? nameOf(step, round?.plan.namespace) : ""} │`);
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
        stop();
        if (round) round.result = event.result;
        if (format === "text")
          out(
            `\n${formatResult(event.result, round?.command ?? command, paint, origin.namespace, widthFor(process.stdout), (log) => progress.showsLog(log))}`,
          );
        break;
    }
  }

  return {
    emit,
    trace: (line) => progress.print(formatTrace(line)),
    lendTerminal: () => progress.suspend(),
    async confirm(plan) {
      // Other clusters of the wave may be under way.
      const resume = clusters && plan.context ? progress.suspend() : undefined;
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
      if (clusters) return clusters.close();
      stop();
      const { plan, result } = rounds.at(-1) ?? {};
      // A deploy that has a plan and no result is about to print an error.
      if (format === "text" && command !== "preview" && plan && !result) err("\n");
      if (format === "markdown") out(formatMarkdown(rounds));
      else if (format === "json" && plan) out(formatJson({ ...plan, warnings: [...warnings, ...plan.warnings] }, 2));
      rounds.length = 0;
    },
  };
}
