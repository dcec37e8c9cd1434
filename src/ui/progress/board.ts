import type { Phase } from "../../engine/events.js";
import type { Action, Plan } from "../../plan/plan.js";
import { ACTIONS, nameOf } from "../actions.js";
import type { Paint } from "../terminal.js";
import { duration, oneLine } from "../text.js";

export interface Row {
  name: string;
  action: Action;
  phase: Phase | "queued";
  /** As the engine sent it: not yet cleaned. */
  message: string;
  /** When work on it began, and ended, in milliseconds. */
  began?: number;
  ended?: number;
}

const RECENT = 100;

/** Where each step of a run stands. An event costs the same however many steps there are. */
export class Board {
  readonly #rows = new Map<string, Row>();
  /** Each in the order in which its rows came. */
  readonly working = new Set<Row>();
  readonly blocked = new Set<Row>();
  readonly failed = new Set<Row>();
  /** The last changes to be done. */
  readonly recent = new Set<Row>();
  finished = 0;

  constructor(
    plan: Plan,
    readonly began: number,
  ) {
    for (const step of plan.steps) {
      this.#rows.set(step.key, {
        name: nameOf(step, plan.namespace),
        action: step.action,
        phase: "queued",
        message: "",
      });
    }
  }

  get total(): number {
    return this.#rows.size;
  }

  /** Gives the row if this is news. */
  update(key: string, phase: Phase, message: string, now: number): Row | undefined {
    const row = this.#rows.get(key);
    if (!row || (row.phase === phase && row.message === message)) return undefined;
    if (row.ended !== undefined) this.finished--;
    const home =
      phase === "blocked"
        ? this.blocked
        : phase === "failed"
          ? this.failed
          : phase === "done"
            ? this.recent
            : this.working;
    for (const set of [this.working, this.blocked, this.failed, this.recent]) {
      if (set !== home || phase === "skipped") set.delete(row);
    }
    if (phase !== "skipped" && !(phase === "done" && row.action === "same")) home.add(row);
    if (this.recent.size > RECENT) this.recent.delete(this.recent.values().next().value as Row);
    if (phase !== "blocked") row.began ??= now;
    row.ended = phase === "done" || phase === "failed" || phase === "skipped" ? now : undefined;
    if (row.ended !== undefined) this.finished++;
    row.phase = phase;
    row.message = message;
    return row;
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

/** A row as a line of a log. */
export function logLine(row: Row, now: number, paint: Paint): string {
  const marks: Partial<Record<Row["phase"], string>> = {
    done: paint.green("✓"),
    failed: paint.red("✗"),
    skipped: paint.dim("-"),
  };
  const seconds = ((row.ended ?? now) - (row.began ?? now)) / 1000;
  return `${marks[row.phase] ?? paint.dim("…")} ${row.name} ${statusOf(row)}${seconds >= 1 ? paint.dim(` (${duration(seconds)})`) : ""}`;
}

/** The first few of a set, without a walk through all of it. */
export function first<T>(items: Iterable<T>, limit: number): T[] {
  const found: T[] = [];
  for (const item of items) {
    if (found.length >= limit) break;
    found.push(item);
  }
  return found;
}
