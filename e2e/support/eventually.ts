import { setTimeout as sleep } from "node:timers/promises";

/**
 * Calls `attempt` until it neither throws nor returns `false`, and gives its result.
 * `undefined` counts as success, so that a body of `expect` calls needs no return value.
 */
export async function eventually<T>(attempt: () => T | Promise<T>, ms = 60_000): Promise<T> {
  const deadline = Date.now() + ms;
  for (let pause = 25; ; pause = Math.min(pause * 2, 400)) {
    try {
      const result = await attempt();
      if (result !== false) return result;
      throw new Error(`Still false after ${ms} ms: ${attempt}`);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(pause);
  }
}
