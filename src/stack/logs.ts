import { setMaxListeners } from "node:events";
import type { LogLines } from "../engine/logs/container-log.js";
import { showLogs } from "../engine/logs/logs.js";
import { NotFound } from "../resource/errors.js";
import type { Call } from "./call.js";
import { placeOf } from "./combine.js";
import type { InContext } from "./reports.js";
import type { Selection } from "./selection.js";
import { inEachTarget, readDeployed } from "./target.js";

export interface LogsOptions {
  ref?: string;
  follow?: boolean;
  tail?: number;
  /** `home`: the stack's own namespace. */
  show(lines: InContext<LogLines>, home: string): void;
}

export async function logs(selection: Selection, call: Call, { ref, follow, tail, show }: LogsOptions): Promise<void> {
  const failed = new AbortController();
  const signal = AbortSignal.any([call.signal, failed.signal]);
  setMaxListeners(0, signal);
  await inEachTarget(selection, call, { existing: "reads" }, async (target) => {
    const { address } = target;
    const request = {
      follow,
      tail,
      signal,
      show: (lines: LogLines) => show({ ...lines, ...placeOf(target) }, address.namespace),
    };
    try {
      await showLogs(target, await readDeployed(target), ref, request);
    } catch (error) {
      // An error is told once all clusters have ended, and following never does.
      if (follow && !(selection.projects && error instanceof NotFound)) failed.abort();
      throw error;
    }
  });
}
