import { expect, test } from "vitest";
import { Throttle } from "./throttle.js";

test("one round of refusals halves the bound once, and successes raise it again", async () => {
  const throttle = new Throttle(8);
  for (const release of await Promise.all(Array.from({ length: 8 }, () => throttle.acquire()))) release(true);
  expect(throttle.limit).toBe(4);
  for (let i = 0; i < 100; i++) (await throttle.acquire())(false);
  expect(throttle.limit).toBe(8);
});

test("whoever waits is let in, in turn", async () => {
  const throttle = new Throttle(1);
  const order = [];
  await Promise.all([1, 2, 3].map((n) => throttle.acquire().then((release) => order.push(n) && release(n === 1))));
  expect(order).toEqual([1, 2, 3]);
});
