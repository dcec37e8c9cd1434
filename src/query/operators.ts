// The operators, as functions from items to items. Each pulls no more than it needs, and closes its source.
import { compare, fingerprint, isMissing, type SortKey } from "./keys.js";
import { type Awaitable, itemsOf, type Source } from "./source.js";

type Items<T> = AsyncIterable<T>;
type Indexed<T, R> = (item: T, index: number) => Awaitable<R>;
type Select<T, R> = (item: T) => Awaitable<R>;

export async function* map<T, R>(items: Items<T>, select: Indexed<T, R>): Items<R> {
  let index = 0;
  for await (const item of items) yield await select(item, index++);
}

export async function* flatMap<T, I, R>(
  items: Items<T>,
  select: (item: T, index: number) => Source<I>,
  combine: (item: T, inner: I) => Awaitable<R>,
): Items<R> {
  let index = 0;
  for await (const item of items) {
    for await (const inner of itemsOf(select(item, index++))) yield await combine(item, inner);
  }
}

export async function* filter<T>(items: Items<T>, test: Indexed<T, unknown>): Items<T> {
  let index = 0;
  for await (const item of items) if (await test(item, index++)) yield item;
}

export function distinct<T>(items: Items<T>, keyOf: Select<T, unknown>): Items<T> {
  const seen = new Set<unknown>();
  return filter(items, async (item) => {
    const key = fingerprint(await keyOf(item));
    return !seen.has(key) && seen.add(key);
  });
}

export async function* take<T>(items: Items<T>, count: number): Items<T> {
  let left = count;
  if (left === 0) return;
  for await (const item of items) {
    yield item;
    if (--left === 0) return;
  }
}

export async function* takeWhile<T>(items: Items<T>, test: Indexed<T, unknown>): Items<T> {
  let index = 0;
  for await (const item of items) {
    if (!(await test(item, index++))) return;
    yield item;
  }
}

export async function* concat<T, U>(items: Items<T>, more: Source<U>): Items<T | U> {
  yield* items;
  yield* itemsOf(more);
}

export async function toArray<T>(items: Items<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

export async function* orderBy<T>(items: Items<T>, keyOf: Select<T, SortKey>, direction: 1 | -1): Items<T> {
  const keyed = await toArray(map(items, async (item) => ({ item, key: await keyOf(item) })));
  for (const { item } of keyed.sort((a, b) => compare(a.key, b.key, direction))) yield item;
}

/** By fingerprint, in the order in which keys first appear. */
export async function groups<T, K, V>(
  items: Items<T>,
  keyOf: Select<T, K>,
  select: Select<T, V>,
): Promise<Map<unknown, { key: K; members: V[] }>> {
  const found = new Map<unknown, { key: K; members: V[] }>();
  for await (const item of items) {
    const [key, member] = [await keyOf(item), await select(item)];
    const print = fingerprint(key);
    if (!found.get(print)?.members.push(member)) found.set(print, { key, members: [member] });
  }
  return found;
}

/** Each item with its matches. `inner` is read once, into a hash table. A missing key matches nothing. */
export async function* matches<T, I, K>(
  items: Items<T>,
  inner: Source<I>,
  keyOf: Select<T, K>,
  innerKeyOf: Select<I, K>,
): Items<[T, I[]]> {
  const table = await groups<I, K, I>(itemsOf(inner), innerKeyOf, (item) => item);
  for await (const item of items) {
    const key = await keyOf(item);
    yield [item, (isMissing(key) ? undefined : table.get(fingerprint(key))?.members) ?? []];
  }
}

export async function extreme<K extends SortKey>(keys: Items<K>, direction: 1 | -1): Promise<K | undefined> {
  let best: K | undefined;
  for await (const key of keys) if (compare(key, best, direction) < 0) best = key;
  return best;
}
