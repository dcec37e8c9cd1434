import { readFileSync, readlinkSync } from "node:fs";
import { hostname, userInfo } from "node:os";
import { ExitCode, KdeployError } from "../resource/errors.js";

export interface Holder {
  description: string;
  since?: string;
  /** Its process is known to be dead, so the lock is about to free itself. */
  dead?: boolean;
}

export interface Lock {
  /** Identifies this run. */
  readonly run: string;
  /** The run that took the lock last and has not released it, whether or not that run is alive. */
  lastRun(): Promise<string | undefined>;
  /** Removes what a dead run has left of the lock, if `holder` has seen any. */
  clearAbandoned(): Promise<void>;
  /** Who holds it now. */
  holder(): Promise<Holder | undefined>;
  /** Takes it, or says who has it. `onLost` is called if it is then taken away. */
  tryAcquire(onLost: (error: KdeployError) => void): Promise<Holder | undefined>;
  /** Resolves while it is certain that nobody else has the lock; throws once somebody may. */
  guard(): Promise<void>;
  release(): Promise<void>;
  /** Frees it, whoever holds it. */
  force(): Promise<void>;
}

export const lockLost = () =>
  new KdeployError(
    { message: "this run lost the stack's lock, and stopped writing", hint: "Run again once the other run has ended." },
    ExitCode.locked,
  );

export function whoAmI(): string {
  const { GITHUB_ACTOR, GITLAB_USER_LOGIN, USER } = process.env;
  try {
    return `${GITHUB_ACTOR ?? GITLAB_USER_LOGIN ?? userInfo().username}@${hostname()}`;
  } catch {
    // A container may run under an id that has no name.
    return `${USER ?? process.getuid?.()}@${hostname()}`;
  }
}

export function describeThisRun(): string {
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID, CI_JOB_URL } = process.env;
  const job = GITHUB_RUN_ID ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/actions/runs/${GITHUB_RUN_ID}` : CI_JOB_URL;
  return `${whoAmI()} (${job ?? `pid ${process.pid}`})`;
}

/** Equal for two processes only if they can see each other's ids. Empty where that cannot be told. */
function processSpace(): string {
  try {
    return `${hostname()} ${readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim()} ${readlinkSync("/proc/self/ns/pid")}`;
  } catch {
    return "";
  }
}

export const processTag = () => `${processSpace()}#${process.pid}`;

/** Whether the process with this tag ran on this machine and has ended. */
export function isDead(tag: string | undefined): boolean {
  const [space, pid] = tag?.split("#") ?? [];
  if (!space || space !== processSpace()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}
