import type { Identity } from "../resource/identity.js";
import type { StackSummary } from "../state/document.js";
import type { Holder } from "../state/lock.js";
import { type Call, runCall } from "./call.js";
import type { Part } from "./combine.js";
import type { UpRequest } from "./deploy.js";
import type { OutputsWanted } from "./deployed.js";
import type { LogsOptions } from "./logs.js";
import type { Duration, StackOptions } from "./options.js";
import type { StackResult } from "./reports.js";
import { selectStacks } from "./root.js";
import type { CommandLine } from "./selection.js";
import type { Stack } from "./stack.js";

/** One answer for each project and cluster. */
type Answers<T> = Promise<Part<T>[]>;

/** A stack as the CLI sees it: the public calls, and those that only commands make. */
export interface OpenedStack extends Stack {
  up(options?: UpRequest): Promise<StackResult>;
  outputs(options?: OutputsWanted): Promise<Record<string, unknown>>;
  /** With `follow`, it ends only with the signal. */
  logs(options: LogsOptions): Promise<void>;
  export(): Promise<object>;
  unlock(): Answers<{ stack: string; holder: Holder | undefined }>;
  forget(ref: string | undefined, options: { lockTimeout?: Duration }): Answers<Identity[]>;
  /** All stacks of this stack's clusters. */
  neighbours(): Answers<StackSummary[]>;
}

const deploying = () => import("./deploy.js");
const deployed = () => import("./deployed.js");

/** The one way into the engine, for the CLI (which the GitHub action runs) and for scripts. */
export async function openStack(options: StackOptions, cli: CommandLine = {}): Promise<OpenedStack> {
  const call = <T>(work: (call: Call) => Promise<T>) => runCall(options, cli, work);
  const selection = await call(() => selectStacks(options, cli));
  return {
    preview: (given = {}) => call(async (call) => (await import("./preview.js")).preview(selection, call, given)),
    up: (given = {}) => call(async (call) => (await deploying()).up(selection, call, given)),
    destroy: (given = {}) => call(async (call) => (await deploying()).destroy(selection, call, given)),
    rollback: (revision, given = {}) =>
      call(async (call) => (await deploying()).rollback(selection, call, revision, given)),
    manifests: (given = {}) => call(async (call) => (await import("./manifests.js")).manifests(selection, call, given)),
    status: () => call(async (call) => (await import("./status.js")).status(selection, call)),
    outputs: (given = {}) => call(async (call) => (await deployed()).outputs(selection, call, given)),
    history: () => call(async (call) => (await deployed()).history(selection, call)),
    diff: (from, to) => call(async (call) => (await import("./diff.js")).diff(selection, call, from, to)),
    logs: (given) => call(async (call) => (await import("./logs.js")).logs(selection, call, given)),
    export: () => call(async (call) => (await deployed()).exportState(selection, call)),
    unlock: () => call(async (call) => (await deployed()).unlock(selection, call)),
    forget: (ref, given) => call(async (call) => (await deployed()).forget(selection, call, ref, given)),
    neighbours: () => call(async (call) => (await deployed()).neighbours(selection, call)),
  };
}
