import type { Phase } from "../../engine/events.js";
import type { Action, Plan } from "../../plan/plan.js";
import { ACTIONS, nameOf } from "../actions.js";
import type { Paint } from "../terminal.js";
import { duration, oneLine } from "../text.js";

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

  constructor(
    plan: Plan,
    readonly began: number,
  ) {
    this.add(plan);
  }

  /** With a context, a step's key is `CONTEXT KEY`, and its name follows the label. */
  add(plan: Plan, context?: string, label = context): void {
    for (const step of plan.steps) {
      const key = context === undefined ? step.key : `${context} ${step.key}`;
      const name = `${label === undefined ? "" : `${oneLine(label)}: `}${nameOf(step, plan.namespace)}`;
      // The row of a run that is being rolled back stays as it ended.
      const earlier = this.#rows.get(key);
      if (earlier) this.#rows.set(`${key} before`, Object.assign(earlier, { key: `${key} before` }));
      this.#rows.set(key, {
        key,
        name,
        kind: step.kind,
        action: step.action,
        phase: "queued",
        message: "",
      });
      this.longestName = Math.max(this.longestName, name.length);
    }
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
