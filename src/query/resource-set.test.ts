import { EventEmitter, on } from "node:events";
import { setImmediate as tick } from "node:timers/promises";
import { expect, test } from "vitest";
import { ResourceSet } from "./resource-set.js";
import { Watch } from "./watch.js";

/** A watch whose events are given by hand. */
function driven() {
  const events = new EventEmitter();
  const watch = new Watch<{ metadata: { name: string } }>(async function* (signal) {
    try {
      for await (const [event] of on(events, "event", { signal })) yield event;
    } catch (error) {
      if (!signal?.aborted) throw error;
    }
  });
  const send = (type: string, name?: string) => {
    events.emit("event", { type, object: { metadata: { name } } });
    return tick();
  };
  return { watch, send, events };
}

test("the first call waits for every watch, and each change brings another", async () => {
  const [a, b] = [driven(), driven()];
  const set = new ResourceSet([a.watch, b.watch]);
  const seen: string[][][] = [];
  const done = set.onUpdate(async (contents) => {
    seen.push(await Promise.all(contents.map((objects) => objects.map(({ metadata }) => metadata.name).toArray())));
  });
  await a.send("ADDED", "x");
  await a.send("SYNCED");
  expect(seen).toEqual([]);
  await b.send("SYNCED");
  await b.send("ADDED", "y");
  await a.send("DELETED", "x");
  await a.send("SYNCED");
  set.close();
  await done;
  expect(seen).toEqual([
    [["x"], []],
    [["x"], ["y"]],
    [[], ["y"]],
  ]);
});

test("changes during a slow call come together in the next, and leave its contents alone", async () => {
  const a = driven();
  const set = new ResourceSet([a.watch]);
  const counts: number[] = [];
  const done = set.onUpdate(async ([objects]) => {
    if (counts.length === 0) for (const name of ["x", "y", "z"]) await a.send("ADDED", name);
    if (counts.push(await objects.count()) === 2) set.close();
  });
  await a.send("SYNCED");
  await done;
  expect(counts).toEqual([0, 3]);
});

test.for(["call", "watch"])("a failed %s rejects, and ends every watch", async (which) => {
  const [a, b] = [driven(), driven()];
  const done = new ResourceSet([a.watch, b.watch]).onUpdate(() => Promise.reject(new Error("call")));
  const rejected = expect(done).rejects.toThrow(which);
  if (which === "watch") a.events.emit("error", new Error("watch"));
  else await Promise.all([a.send("SYNCED"), b.send("SYNCED")]);
  await rejected;
  await tick();
  expect(b.events.listenerCount("event")).toBe(0);
});

test("anything but watches is refused", () => {
  expect(() => new ResourceSet([driven().watch.take(1) as never])).toThrow("needs a list of watches");
});
