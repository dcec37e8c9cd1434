import { createHook, executionAsyncId } from "node:async_hooks";
import type { Source } from "../../resource/errors.js";

/** Node's names for work that calls back and then ends. Sockets are not among them: a pool keeps those open. */
const FINITE = new Set(["Timeout", "Immediate", "FSREQCALLBACK", "PROCESSWRAP", "HTTPCLIENTREQUEST"]);
/** Enough frames to get from the hook, through Node's own functions, to the code that called them. */
const DEPTH = 15;

/** Follows the timers and callbacks that the user's code sets up, and those that they set up in turn. */
export function trackCallbacks(caller: (depth: number) => Source | undefined): {
  outstanding(): Source | undefined;
  stop(): void;
} {
  const open = new Map<number, { source: Source; handle: { hasRef?(): boolean | undefined } }>();
  const hook = createHook({
    init(id, type, _trigger, handle) {
      if (!FINITE.has(type)) return;
      const source = caller(DEPTH) ?? open.get(executionAsyncId())?.source;
      if (source) open.set(id, { source, handle });
    },
    destroy: (id) => void open.delete(id),
  }).enable();
  return {
    outstanding: () => [...open.values()].find(({ handle }) => !handle.hasRef || handle.hasRef())?.source,
    stop: () => void hook.disable(),
  };
}
