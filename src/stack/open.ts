import type { Identity } from "../resource/identity.js";
import type { StackSummary, StateDocument } from "../state/document.js";
import type { Holder } from "../state/lock.js";
import { type Call, runCall } from "./call.js";
import { inEachCluster } from "./clusters/each.js";
import type { UpRequest } from "./deploy.js";
import type { Duration, StackOptions } from "./options.js";
import type { InContext, StackResult } from "./reports.js";
import { type CommandLine, type Selection, selectStack } from "./selection.js";
import type { Stack } from "./stack.js";

/** One answer for each cluster. */
type Answers<T> = Promise<InContext<{ value: T }>[]>;

/** A stack as the CLI sees it: the public calls, and those that only commands make. */
export interface OpenedStack extends Stack {
  /** Set if the calls are about several clusters. */
  waves: string[][] | undefined;
  up(options?: UpRequest): Promise<StackResult>;
  /** With `name`, that output alone. `omitSecrets` leaves out what would be masked. */
  outputs(options?: { showSecrets?: boolean; omitSecrets?: boolean; name?: string }): Promise<Record<string, unknown>>;
  export(): Answers<StateDocument>;
  unlock(): Answers<{ stack: string; holder: Holder | undefined }>;
  forget(ref: string, options: { lockTimeout?: Duration }): Answers<Identity>;
  /** All stacks of this stack's clusters. */
  neighbours(): Answers<StackSummary[]>;
}

const single = () => import("./deployed.js");

/** The one way into the engine, for the CLI (which the GitHub action runs) and for scripts. */
export async function openStack(options: StackOptions, cli: CommandLine = {}): Promise<OpenedStack> {
  const call = <T>(work: (call: Call) => Promise<T>) => runCall(options, cli, work);
  const selection = await call(() => selectStack(options, cli));
  const { waves } = selection;
  const deploying = () => (waves ? import("./clusters/deploy.js") : import("./deploy.js"));
  const deployed = () => (waves ? import("./clusters/deployed.js") : single());
  const each = <T>(work: (selection: Selection, call: Call) => Promise<T>): Answers<T> =>
    call(async (call) => (waves ? inEachCluster(selection, call, work) : [{ value: await work(selection, call) }]));
  return {
    waves,
    preview: (given = {}) => call(async (call) => (await import("./preview.js")).preview(selection, call, given)),
    up: (given = {}) => call(async (call) => (await deploying()).up(selection, call, given)),
    destroy: (given = {}) => call(async (call) => (await deploying()).destroy(selection, call, given)),
    rollback: (revision, given = {}) =>
      call(async (call) => (await deploying()).rollback(selection, call, revision, given)),
    status: () => call(async (call) => (await deployed()).status(selection, call)),
    outputs: (given = {}) => call(async (call) => (await deployed()).outputs(selection, call, given)),
    history: () => call(async (call) => (await deployed()).history(selection, call)),
    diff: (from, to) =>
      call(async (call) => {
        if (waves) return (await import("./clusters/deployed.js")).diff(selection, call, from, to);
        const { diff, spanOf } = await import("./diff.js");
        return diff(selection, call, (document) => spanOf(document, from, to));
      }),
    export: () => each(async (one, call) => (await single()).exportState(one, call)),
    unlock: () => each(async (one, call) => (await single()).unlock(one, call)),
    forget: (ref, given) => each(async (one, call) => (await single()).forget(one, call, ref, given)),
    neighbours: () => each(async (one, call) => (await single()).allStacks(one, call)),
  };
}
