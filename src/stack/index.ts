// `kdeploy/engine`.
import { openStack as open } from "./open.js";
import type { StackOptions } from "./options.js";
import type { Stack } from "./stack.js";

export type { Cause, EngineEvent, Failure, Health, Phase, Result } from "../engine/events.js";
export type { Action, Change, DriftedField, Plan, Step } from "../plan/plan.js";
export { InputError, KdeployError, LockedError, type Problem, RefusedError, type Source } from "../resource/errors.js";
export type { RevisionSummary } from "../state/document.js";
export type * from "./options.js";
export type * from "./reports.js";
export type * from "./stack.js";

/** Opens a stack, with every guard that the CLI has. It reads the project's settings, and does not yet connect. */
export function openStack(options: StackOptions = {}): Promise<Stack> {
  return open(options);
}
