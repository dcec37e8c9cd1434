import type { Observer, Result } from "../engine/events.js";
import type { Problem } from "../resource/errors.js";
import type { InContext, StackEvent, StackPlan, StackResult } from "../stack/reports.js";
import { type Command, nameOf } from "./actions.js";
import { formatStackPlan, ownPlans } from "./clusters/plans.js";
import { formatProjectsResult } from "./clusters/projects.js";
import { formatClustersMarkdown, formatOverall } from "./clusters/results.js";
import { eventFormatter, formatJson } from "./json.js";
import { LiveProgress } from "./live/live.js";
import { formatMarkdown, type Round } from "./markdown/report.js";
import { hasChanges } from "./preview/step.js";
import { Board, NO_STEPS, type Row } from "./progress/board.js";
import { Notices } from "./progress/notices.js";
import { PlainProgress } from "./progress/plain.js";
import type { Progress } from "./progress/progress.js";
import { formatResult } from "./result.js";
import { canAnimate, outputsAreJoined, paintFor, widthFor } from "./terminal.js";
import { cleanLines, count, placeLabel } from "./text.js";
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
  /** Each stack's plans in turn: the run's, and then that of its rollback. Events name a place only among several. */
  const rounds: InContext<Round>[] = [];
  const warnings: InContext<Problem>[] = [];
  /** The clusters of one wave share a board, and so do all projects. Their results wait, to stand below its progress. */
  let board: Board | undefined;
  const running = new Set<string | undefined>();
  const unprinted: InContext<{ result: Result; command: Command; namespace?: string }>[] = [];
  const isIdle = () => running.size === 0 && !overall?.plan.projects;
  const look = () => ({ paint, details, width: widthFor(process.stdout) });

  /** Ends the board, and prints the results of its stacks. */
  function rest(): void {
    notices.finish();
    progress.stop();
    board = undefined;
    for (const { result, command: its, namespace, ...place } of unprinted.splice(0)) {
      // The overall result has each project's verdict and outputs.
      if (place.project && result.status === "succeeded" && its === command && !result.notes) continue;
      const label = placeLabel(place);
      const heading = label === undefined ? "" : `${paint.bold(`${place.project ? "Project" : "Context"} ${label}`)}\n`;
      const shown = place.project ? { ...result, outputs: {} } : result;
      text(
        () =>
          `\n${heading}${formatResult(shown, its, paint, namespace, look().width, (log) => progress.showsLog(log))}`,
      );
    }
  }

  function planned(
    { plan, asShown, project, context }: StackEvent & { type: "plan" },
    earlier: Round | undefined,
  ): void {
    if (isIdle()) rest();
    const isFirst = !overall;
    // A plan after a result is the rollback of a failed run. One after another plan takes its place.
    if (earlier && !earlier.result) earlier.plan = plan;
    else if (earlier) rounds.push({ command: "rollback", plan, project, context, warnings: [] });
    else {
      overall = { plan };
      for (const one of ownPlans(plan)) {
        const own = warnings.filter((warning) => placeLabel(warning) === placeLabel(one));
        rounds.push({ command, ...one, warnings: own.map(({ project: _, context: __, ...warning }) => warning) });
      }
    }
    if (asShown) return;
    const resume = board && progress.suspend();
    text(() => `${isFirst ? "" : "\n"}${formatStackPlan(plan, look())}`);
    resume?.();
  }

  /** At a root it has every project's steps from the start. */
  function newBoard(): Board {
    const projects = overall?.plan.projects;
    if (!projects) return new Board(NO_STEPS, Date.now());
    const dependents = (project: string) =>
      projects.flatMap((other) => (other.needs.includes(project) ? other.project : []));
    const inOrder = (command === "destroy" ? projects.toReversed() : projects).map(
      ({ project, needs }) =>
        [project, { waitsFor: command === "destroy" ? dependents(project) : needs, rows: new Set<Row>() }] as const,
    );
    const made = new Board(NO_STEPS, Date.now(), new Map(inOrder));
    for (const round of rounds) made.add(round.plan, round);
    return made;
  }

  function started(round: InContext<Round>): void {
    const [isFirst, label] = [!board, placeLabel(round)];
    running.add(label);
    board ??= newBoard();
    board.add(round.plan, round, label !== undefined && round.command !== command ? `${label} rollback` : label);
    const hasPlanAbove = overall?.plan.clusters || hasChanges(overall?.plan.projects ? overall.plan : round.plan);
    if (isFirst && format === "text" && hasPlanAbove && progress instanceof PlainProgress) progress.print("\n");
    if (isFirst) progress.start(board);
    notices.start();
  }

  function ended({ result, project, context }: StackEvent & { type: "result" }, round: Round | undefined): void {
    running.delete(placeLabel({ project, context }));
    if (result.clusters || result.projects) {
      rest();
      if (overall) overall.result = result;
      const { width } = look();
      const projects =
        result.projects && overall ? formatProjectsResult(result, overall.plan, command, paint, width) : "";
      text(() => `\n${projects && `${projects}\n`}${formatOverall(result, command, paint, width)}`);
      return;
    }
    if (round) round.result = result;
    unprinted.push({ result, command: round?.command ?? command, namespace: round?.plan.namespace, project, context });
    if (isIdle()) rest();
  }

  function emit(event: StackEvent): void {
    if (eventLine) {
      out(eventLine(event));
      return;
    }
    const { project, context } = event;
    const where = placeLabel(event);
    const round = rounds.findLast((one) => one.project === project && one.context === context);
    const origin = { namespace: round?.plan.namespace, project, context };
    const label = where === undefined ? "" : `${where}: `;
    switch (event.type) {
      case "activity": {
        // All stacks do the same before the plan, as does a project at its second preview, unless one waits for something.
        const isWait = /^waiting/.test(event.message);
        if (isWait || !project || !board) progress.activity(`${overall || isWait ? label : ""}${event.message}`);
        break;
      }
      case "warning":
        warnings.push({ ...event.warning, project, context });
        round?.warnings.push(event.warning);
        if (round?.result && isIdle() && format === "text") err("\n");
        notices.warn(event.warning, origin);
        break;
      case "plan":
        planned(event, round);
        break;
      case "start":
        if (round) started(round);
        break;
      case "step": {
        const key = where === undefined ? event.key : `${where} ${event.key}`;
        const row = board?.update(key, event.phase, event.message ?? "", Date.now());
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
        ended(event, round);
        break;
    }
  }

  return {
    emit,
    trace: (line) => progress.print(formatTrace(line)),
    lendTerminal: () => progress.suspend(),
    async confirm(plan: StackPlan) {
      // Other clusters or projects may be under way.
      const resume = board ? progress.suspend() : undefined;
      if (!resume) progress.stop();
      const terminal = process.stderr.isTTY ? process.stderr : process.stdout;
      const show = (details: boolean) =>
        terminal.write(`\n${formatStackPlan(plan, { paint: paintFor(terminal), details, width: widthFor(terminal) })}`);
      // Nobody should be asked about a plan that went to a file, or into a report that is still to come.
      if (terminal.isTTY && (format !== "text" || !process.stdout.isTTY)) show(details);
      const { confirm } = await import("./confirm.js");
      const destroy = targeted ? "Delete?" : plan.projects && `Destroy ${count(plan.projects.length, "project")}?`;
      return confirm((command === "destroy" && destroy) || QUESTIONS[command], {
        interrupt,
        details: () => show(true),
      }).finally(() => resume?.());
    },
    async close() {
      rest();
      if (!overall) return;
      const ofSeveral = overall.plan.clusters ?? overall.plan.projects;
      const { plan, result = ofSeveral ? undefined : rounds.at(-1)?.result } = overall;
      // A deploy that has a plan and no result is about to print an error.
      if (format === "text" && command !== "preview" && !result) err("\n");
      if (format === "markdown")
        out(ofSeveral ? formatClustersMarkdown(plan, result, command, rounds) : formatMarkdown(rounds));
      else if (format === "json") out(formatJson({ ...plan, warnings: [...warnings, ...plan.warnings] }, 2));
      overall = undefined;
    },
  };
}
