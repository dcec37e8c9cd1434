import type { Result } from "../engine/events.js";
import type { Identity } from "../resource/identity.js";
import type { StateDocument } from "../state/document.js";
import type { Holder } from "../state/lock.js";
import { type Call, runCall } from "./call.js";
import type { Duration, StackOptions, UpOptions } from "./options.js";
import type { PlanFile } from "./plan-file.js";
import { type CommandLine, selectStack } from "./selection.js";
import type { Stack } from "./stack.js";

/** A stack as the CLI sees it: the public calls, and those that only commands make. */
export interface OpenedStack extends Stack {
  up(options?: Omit<UpOptions, "plan"> & { plan?: string | PlanFile }): Promise<Result>;
  /** With `name`, that output alone. `omitSecrets` leaves out what would be masked. */
  outputs(options?: { showSecrets?: boolean; omitSecrets?: boolean; name?: string }): Promise<Record<string, unknown>>;
  export(): Promise<StateDocument>;
  unlock(): Promise<{ stack: string; holder: Holder | undefined }>;
  forget(ref: string, options: { lockTimeout?: Duration }): Promise<Identity>;
}

const deploying = () => import("./deploy.js");
const deployed = () => import("./deployed.js");

/** The one way into the engine, for the CLI (which the GitHub action runs) and for scripts. */
export async function openStack(options: StackOptions, cli: CommandLine = {}): Promise<OpenedStack> {
  const call = <T>(work: (call: Call) => Promise<T>) => runCall(options, cli, work);
  const selection = await call(() => selectStack(options, cli));
  return {
    preview: (given = {}) => call(async (call) => (await import("./preview.js")).preview(selection, call, given)),
    up: (given = {}) => call(async (call) => (await deploying()).up(selection, call, given)),
    destroy: (given = {}) => call(async (call) => (await deploying()).destroy(selection, call, given)),
    rollback: (revision, given = {}) =>
      call(async (call) => (await deploying()).rollback(selection, call, revision, given)),
    status: () => call(async (call) => (await deployed()).status(selection, call)),
    outputs: (given = {}) => call(async (call) => (await deployed()).outputs(selection, call, given)),
    history: () => call(async (call) => (await deployed()).history(selection, call)),
    export: () => call(async (call) => (await deployed()).exportState(selection, call)),
    unlock: () => call(async (call) => (await deployed()).unlock(selection, call)),
    forget: (ref, given) => call(async (call) => (await deployed()).forget(selection, call, ref, given)),
  };
}
