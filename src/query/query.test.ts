import fc from "fast-check";
import { expect, test } from "vitest";
import { from } from "./query.js";
import { plainData } from "./rows.js";

const numbers = fc.array(fc.integer({ min: -9, max: 9 }));
const later = <T>(value: T) => Promise.resolve(value);

test("the operators agree with those of arrays, under async callbacks", async () => {
  await fc.assert(
    fc.asyncProperty(numbers, numbers, fc.nat(12), async (a, b, n) => {
      const q = from(a);
      const even = (x: number) => x % 2 === 0;
      expect(
        await plainData({
          map: q.map((x, i) => later(x * i)),
          flatMap: q.flatMap((x) => later(even(x) ? [x, x] : undefined)),
          filter: q.filter((x) => later(even(x))),
          distinct: q.distinct(),
          take: q.take(n),
          skip: q.skip(n),
          takeWhile: q.takeWhile((_, i) => later(i < n)),
          concat: q.concat(b),
          reverse: q.reverse(),
          up: q.orderBy((x) => later(Math.abs(x))),
          down: q.orderByDescending(Math.abs),
          groups: q.groupBy((x) => later(even(x))),
          join: q.join(
            b,
            Math.abs,
            (y) => later(Math.abs(y)),
            (x, y) => later([x, y]),
          ),
          groupJoin: q.groupJoin(b, Math.abs, Math.abs, (_, ys) => ys.count()),
          totals: [
            q.count(),
            q.count((x) => later(even(x))),
            q.sum(),
            q.any((x) => later(even(x))),
            q.all((x) => later(even(x))),
          ],
          ends: a.length > 0 ? [q.first(), q.min(), q.max((x) => later(x))] : [],
        }),
      ).toEqual({
        map: a.map((x, i) => x * i),
        flatMap: a.flatMap((x) => (even(x) ? [x, x] : [])),
        filter: a.filter(even),
        distinct: [...new Set(a)],
        take: a.slice(0, n),
        skip: a.slice(n),
        takeWhile: a.slice(0, n),
        concat: [...a, ...b],
        reverse: a.toReversed(),
        up: a.toSorted((x, y) => Math.abs(x) - Math.abs(y)),
        down: a.toSorted((x, y) => Math.abs(y) - Math.abs(x)),
        groups: [...new Set(a.map(even))].map((key) => ({ key, items: a.filter((x) => even(x) === key) })),
        join: a.flatMap((x) => b.filter((y) => Math.abs(x) === Math.abs(y)).map((y) => [x, y])),
        groupJoin: a.map((x) => b.filter((y) => Math.abs(x) === Math.abs(y)).length),
        totals: [a.length, a.filter(even).length, a.reduce((x, y) => x + y, 0), a.some(even), a.every(even)],
        ends: a.length > 0 ? [a[0], Math.min(...a), Math.max(...a)] : [],
      });
      expect(await q.toMap(Math.abs, (x) => later(x))).toEqual(new Map(a.map((x) => [Math.abs(x), x])));
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a query pulls no more than it needs, closes its source, and starts anew on each pass", async () => {
  const log: (number | string)[] = [];
  const q = from(function* () {
    try {
      for (let n = 0; ; n++) yield log.push(n) && n;
    } finally {
      log.push("closed");
    }
  }).filter((n) => n > 0);
  expect(await q.take(0).toArray()).toEqual([]);
  expect(log).toEqual([]);
  expect(await q.take(2).toArray()).toEqual([1, 2]);
  expect(await q.first()).toBe(1);
  expect(log).toEqual([0, 1, 2, "closed", 0, 1, "closed"]);
});

test("a join reads each side once, and asks each item for its key once", async () => {
  const items = Array.from({ length: 2000 }, (_, n) => n);
  let asked = 0;
  const keyOf = (n: number) => ++asked && ["shop", n];
  expect(
    await from(items)
      .join(items.values(), keyOf, keyOf, (n) => n)
      .toArray(),
  ).toEqual(items);
  expect(asked).toBe(4000);
});

test("keys are compared by content, and never across types", async () => {
  const distinct = [
    1,
    "1",
    '"1"',
    [1],
    "[1]",
    ["1"],
    { a: 1, b: 2 },
    [new Date(0)],
    [new Date(1)],
    [new Map()],
    [new Map()],
    null,
  ];
  const repeats = [1, [1], { b: 2, a: 1, c: undefined }, [new Date(0)], null];
  expect(
    await from([...distinct, ...repeats])
      .distinct()
      .toArray(),
  ).toEqual(distinct);
});

test("a missing value joins nothing, sorts last, and is skipped by totals", async () => {
  const q = from([undefined, 10, 2]);
  const same = (n?: number) => n;
  expect(await q.join(q, same, same, same).toArray()).toEqual([10, 2]);
  expect(await q.orderBy(same).toArray()).toEqual([2, 10, undefined]);
  expect(await q.orderByDescending(same).toArray()).toEqual([10, 2, undefined]);
  expect([await q.sum(), await q.min(), await q.max()]).toEqual([12, 2, 10]);
});

test("forEach passes the item alone and waits, and a group's unawaited lines stay under its heading", async () => {
  const lines: unknown[] = [];
  await from([1, 2, 3, 4])
    .groupBy((n) => n % 2)
    .forEach((group) => {
      lines.push(`key ${group.key}`);
      group.forEach((...args) => void lines.push(...args));
    });
  await from([5, 6]).forEach(async (...args) => lines.push(await new Promise((done) => setImmediate(done, ...args))));
  expect(lines).toEqual(["key 1", 1, 3, "key 0", 2, 4, 5, 6]);
});

test("what has no answer is an error that says so", async () => {
  expect(() => from([]).take(-1)).toThrow("take needs a whole number");
  expect(() => from([]).skip(Number.NaN)).toThrow("skip needs a whole number");
  await expect(from([]).first()).rejects.toThrow("first found no item");
  await expect(from([undefined]).max()).rejects.toThrow("max found no value");
  await expect(from(["1Gi"]).sum((text) => text as never)).rejects.toThrow("sum needs numbers, but got a string");
  await expect(
    from(["ab"])
      .flatMap((text) => text as never)
      .toArray(),
  ).rejects.toThrow("but got a string");
});
