import type { Action, ObjectName } from "../plan/plan.js";
import { refOf } from "../resource/identity.js";
import { oneLine } from "./text.js";

export type Command = "preview" | "up" | "destroy" | "rollback";

/** How each action looks, in the order in which summaries count them. */
export const ACTIONS = {
  create: { sign: "+", colour: "green", past: "created" },
  update: { sign: "~", colour: "yellow", past: "updated" },
  replace: { sign: "±", colour: "magenta", past: "replaced" },
  adopt: { sign: ">", colour: "cyan", past: "adopted" },
  delete: { sign: "-", colour: "red", past: "deleted" },
  same: { sign: "=", colour: "dim", past: "unchanged" },
} as const satisfies Record<Action, unknown>;

export const ACTION_ORDER = Object.keys(ACTIONS) as Action[];

/** An object's REF, without its namespace where that is the stack's own. For a rendered file, its path. */
export function nameOf({ kind, namespace, name, file }: ObjectName & { file?: string }, home?: string): string {
  if (file) return oneLine(`file ${file}`);
  return oneLine(refOf({ kind, name, namespace: namespace === home ? "" : namespace }));
}
