/** Where something was written. Lines and columns count from 1. */
export interface Source {
  file: string;
  line?: number;
  column?: number;
  /** The text of that line. Never set for a line that may hold a secret. */
  excerpt?: string;
  /** The value is not written at that place, but set by `patchFromConfig`. */
  fromConfig?: true;
}

/** An error or a warning: what, where, and what to do next. */
export interface Problem {
  message: string;
  source?: Source;
  /** The object, as a REF. */
  object?: string;
  hint?: string;
}

export const ExitCode = { ok: 0, failure: 1, changes: 2, timeout: 3, locked: 4, interrupted: 130 } as const;

// Registered, because a program may load a second copy of the package.
const BRAND = Symbol.for("kdeploy.error");

/** A failure that kdeploy can explain. Any other exception is a bug in kdeploy. */
export class KdeployError extends Error {
  readonly [BRAND] = true;
  readonly problems: Problem[];
  readonly exitCode: number;

  constructor(problems: string | Problem | Problem[], exitCode: number = ExitCode.failure) {
    const list = typeof problems === "string" ? [{ message: problems }] : [problems].flat();
    super(list.map((problem) => problem.message).join("\n"));
    this.name = "KdeployError";
    this.problems = list;
    this.exitCode = exitCode;
  }
}

/** The input, the project's settings or an option is wrong. */
export class InputError extends KdeployError {
  override readonly name = "InputError";
}

/** A stack lacks what was asked for. Of several projects, those that have it answer. */
export class NotFound extends KdeployError {}

/** A safety check, the object's owner or the cluster's admission forbids the plan. */
export class RefusedError extends KdeployError {
  override readonly name = "RefusedError";
}

/** Another run holds the stack's lock, or has taken it from this run. */
export class LockedError extends KdeployError {
  override readonly name = "LockedError";

  constructor(problems: string | Problem | Problem[]) {
    super(problems, ExitCode.locked);
  }
}

export function isKdeployError(error: unknown): error is KdeployError {
  return typeof error === "object" && error !== null && BRAND in error;
}

/** A path that was read holds no value. For a program's output that is a warning, not a failed deploy. */
export class Unfilled extends KdeployError {
  readonly unfilled = true;
}

export function isUnfilled(error: unknown): error is Unfilled {
  return isKdeployError(error) && "unfilled" in error;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** An error's problems, placed where they have no place of their own. A bug is thrown again. */
export function problemsOf(error: unknown, place: Pick<Problem, "source" | "object"> = {}): Problem[] {
  if (!isKdeployError(error)) throw error;
  return error.problems.map((problem) => ({ ...place, ...problem }));
}

export function formatSource({ file, line, column }: Source): string {
  return [file, line, line && column].filter(Boolean).join(":");
}

export const emptyFlag = (flag: string) =>
  new KdeployError({
    message: `${flag} is empty`,
    hint: "Is a variable not set? To use the default, leave the flag out.",
  });
