import type { Phase } from "../../engine/events.js";
import type { Action, Plan } from "../../plan/plan.js";
import type { Place } from "../../stack/reports.js";
import { ACTIONS, nameOf } from "../actions.js";
import type { Paint } from "../terminal.js";
import { count, duration, oneLine, placeLabel } from "../text.js";

export interface Row {
  key: string;
  name: string;
  kind: string;
  action: Action;
  phase: Phase | "queued";
  /** As the engine sent it: not yet cleaned. */
  message: string;
  /** When work on it began, and ended, in milliseconds. */
  began?: number;
  ended?: number;
}

type Steps = Pick<Plan, "steps" | "namespace">;

export const NO_STEPS: Steps = { steps: [], namespace: "" };

/** Where each step of a run stands. An event costs the same however many steps there are. */
export class Board {
  readonly #rows = new Map<string, Row>();
  /** Each in the order in which its rows came. */
  readonly working = new Set<Row>();
  readonly blocked = new Set<Row>();
  readonly failed = new Set<Row>();
  longestName = 0;
  /** Done, failed or skipped. */
  finished = 0;
  skipped = 0;

  /** `projects`: at a repository's root, each project after those that it waits for. */
  constructor(
    plan: Steps,
    readonly began: number,
    readonly projects?: Map<string, { waitsFor: string[]; rows: Set<Row> }>,
  ) {
    this.add(plan);
  }

  /** With a place, a step's key is `PLACE KEY`, and its name follows the label. A plan replaces one that never began. */
  add(plan: Steps, place: Place = {}, label = placeLabel(place)): void {
    const prefix = placeLabel(place);
    const project = this.projects?.get(place.project ?? "");
    for (const row of project?.rows ?? []) {
      if (row.phase !== "queued" || !row.key.startsWith(`${prefix} `)) continue;
      this.#rows.delete(row.key);
      project?.rows.delete(row);
    }
    for (const step of plan.steps) {
      const key = prefix === undefined ? step.key : `${prefix} ${step.key}`;
      const object = nameOf(step, plan.namespace);
      const name = label === undefined ? object : `${label}: ${object}`;
      // The row of a run that is being rolled back stays as it ended.
      const earlier = this.#rows.get(key);
      if (earlier) this.#rows.set(`${key} before`, Object.assign(earlier, { key: `${key} before` }));
      const row: Row = { key, name, kind: step.kind, action: step.action, phase: "queued", message: "" };
      this.#rows.set(key, row);
      project?.rows.add(row);
      this.longestName = Math.max(this.longestName, name.length);
    }
  }

  /** A board with one row for each project, which shows the step that has been at work longest. */
  byProject(): Board {
    const board = new Board(NO_STEPS, this.began);
    for (const [name, { rows: own, waitsFor }] of this.projects ?? []) {
      const rows = [...own];
      const ended = rows.filter((row) => row.ended !== undefined);
      const working = rows.filter((row) => this.working.has(row)).sort((a, b) => (a.began ?? 0) - (b.began ?? 0));
      const failed = rows.find((row) => this.failed.has(row));
      const shown = failed ?? working.find(({ kind }) => kind !== "Service") ?? working[0];
      const awaited = waitsFor.filter((other) => board.#rows.get(other)?.phase !== "done");
      const isDoomed = awaited.some((other) => /failed|skipped/.test(board.#rows.get(other)?.phase ?? ""));
      const hasBegun = rows.some(({ phase }) => phase !== "queued");
      const actions = new Set(rows.map(({ action }) => action));
      const [action = "same"] = actions.size > 1 ? (["update"] as const) : actions;
      const row: Row = { key: name, name: oneLine(name), kind: "", action, phase: "queued", message: "" };
      board.#rows.set(name, row);
      board.longestName = Math.max(board.longestName, name.length);
      const times = (time: "began" | "ended") => rows.flatMap((one) => one[time] ?? []);
      const detail = shown
        ? `${shown.name.replace(`${name}: `, "")} ${failed ? oneLine(failed.message) : statusOf(shown)}`
        : "";
      if (!hasBegun && awaited.length > 0)
        board.update(name, isDoomed ? "skipped" : "blocked", `waits for ${awaited.join(", ")}`, 0);
      else if (!hasBegun && rows.length > 0) continue;
      else if (!failed && ended.length < rows.length)
        board.update(name, "waiting", `${ended.length}/${rows.length}  ${detail}`, 0);
      else board.update(name, failed ? "failed" : "done", detail || count(rows.length, "object"), 0);
      row.began = hasBegun ? times("began").reduce((a, b) => Math.min(a, b), Date.now()) : undefined;
      if (row.ended !== undefined) row.ended = times("ended").reduce((a, b) => Math.max(a, b), 0);
    }
    return board;
  }

  get total(): number {
    return this.#rows.size;
  }

  rows(): Row[] {
    return [...this.#rows.values()];
  }

  /** Gives the row if this is news. */
  update(key: string, phase: Phase, message: string, now: number): Row | undefined {
    const row = this.#rows.get(key);
    if (!row || (row.phase === phase && row.message === message)) return undefined;
    const final = phase === "done" || phase === "failed" || phase === "skipped";
    const [from, to] = [this.#setOf(row.phase), this.#setOf(phase)];
    if (from !== to) from?.delete(row);
    to?.add(row);
    this.finished += Number(final) - Number(row.ended !== undefined);
    this.skipped += Number(phase === "skipped") - Number(row.phase === "skipped");
    if (phase !== "blocked" && phase !== "skipped") row.began ??= now;
    return Object.assign(row, { phase, message, ended: final ? now : undefined });
  }

  #setOf(phase: Row["phase"]): Set<Row> | undefined {
    if (phase === "applying" || phase === "waiting" || phase === "deleting") return this.working;
    return phase === "blocked" ? this.blocked : phase === "failed" ? this.failed : undefined;
  }
}

/** What a row is doing, or how it ended. */
export function statusOf({ phase, action, message }: Row): string {
  const detail = oneLine(message);
  if (phase === "done") {
    const outcome = action === "same" ? "ready" : ACTIONS[action].past;
    return detail && detail !== outcome ? `${outcome}: ${detail}` : outcome;
  }
  if (phase === "failed" || phase === "skipped") return detail ? `${phase}: ${detail}` : phase;
  return detail || phase;
}

/** The sign of a row that has ended. */
export function markOf({ phase }: Row, paint: Paint): string | undefined {
  if (phase === "done") return paint.green("✓");
  return phase === "failed" ? paint.red("✗") : phase === "skipped" ? paint.dim("-") : undefined;
}

/** A row as a line of a log. */
export function logLine(row: Row, now: number, paint: Paint): string {
  const seconds = ((row.ended ?? now) - (row.began ?? now)) / 1000;
  return `${markOf(row, paint) ?? paint.dim("…")} ${row.name} ${statusOf(row)}${seconds >= 1 ? paint.dim(` (${duration(seconds)})`) : ""}`;
}

/** The first few of a set, without a walk through all of it. */
export function first<T>(items: Iterable<T>, limit: number, wanted = (_: T) => true): T[] {
  const found: T[] = [];
  for (const item of items) {
    if (found.length >= limit) break;
    if (wanted(item)) found.push(item);
  }
  return found;
}
