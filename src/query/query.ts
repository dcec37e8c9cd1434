import { KdeployError } from "../resource/errors.js";
import { typeName } from "../resource/hints.js";
import { isMissing, type SortKey } from "./keys.js";
import * as operators from "./operators.js";
import { type Awaitable, callSite, itemsOf, type Source } from "./source.js";

// Registered, because an installed package may bring its own copy of this library.
const ENDLESS = Symbol.for("kdeploy.query.endless");

/** Whether it follows the cluster, so that whoever prints it must not wait for its end. */
export const isEndless = (source: unknown): boolean => Reflect.get(Object(source), ENDLESS) === true;

const itself = <T, R = T>(item: T) => item as unknown as R;

function checkCount(operator: string, count: number): void {
  if (count >= 0 && Math.floor(count) === count) return;
  throw new KdeployError(`${operator} needs a whole number, 0 or more, but got ${String(count)}`);
}

/** A lazy sequence. Nothing is read until it is iterated, and each pass reads anew. Any callback may be async. */
export class Query<T> implements AsyncIterable<T> {
  readonly #open: () => AsyncIterable<T>;

  constructor(open: () => AsyncIterable<T>, endless = false) {
    this.#open = open;
    Object.defineProperty(this, ENDLESS, { value: endless });
  }

  [Symbol.asyncIterator](): AsyncIterator<T> {
    return this.#open()[Symbol.asyncIterator]();
  }

  map<R>(select: (item: T, index: number) => Awaitable<R>): Query<R> {
    return this.#derive(() => operators.map(this, select));
  }

  /** The items of each item. With `combine`, what that makes of each pair. */
  flatMap<I, R = I>(
    select: (item: T, index: number) => Source<I>,
    combine: (item: T, inner: I) => Awaitable<R> = (_, inner) => itself(inner),
  ): Query<R> {
    return this.#derive(() => operators.flatMap(this, select, combine));
  }

  filter<S extends T>(test: (item: T, index: number) => item is S): Query<S>;
  filter(test: (item: T, index: number) => unknown): Query<T>;
  filter(test: (item: T, index: number) => unknown): Query<T> {
    return this.#derive(() => operators.filter(this, test));
  }

  /** The first item of each key. Here and in groups and joins, lists and plain objects are compared by content. */
  distinct(keyOf: (item: T) => unknown = itself): Query<T> {
    return this.#derive(() => operators.distinct(this, keyOf));
  }

  take(count: number): Query<T> {
    checkCount("take", count);
    return this.#derive(() => operators.take(this, count));
  }

  takeWhile(test: (item: T, index: number) => unknown): Query<T> {
    return this.#derive(() => operators.takeWhile(this, test));
  }

  skip(count: number): Query<T> {
    checkCount("skip", count);
    return this.filter((_, index) => index >= count);
  }

  concat<U = T>(more: Source<U>): Query<T | U> {
    return this.#derive(() => operators.concat(this, more), more);
  }

  /** Stable, so sort by the lesser key first to sort by two. */
  orderBy(keyOf: (item: T) => Awaitable<SortKey>): Query<T> {
    return this.#derive(() => operators.orderBy(this, keyOf, 1));
  }

  orderByDescending(keyOf: (item: T) => Awaitable<SortKey>): Query<T> {
    return this.#derive(() => operators.orderBy(this, keyOf, -1));
  }

  reverse(): Query<T> {
    return this.#derive(() => itemsOf(async () => (await this.toArray()).reverse()));
  }

  groupBy<K, V = T>(keyOf: (item: T) => Awaitable<K>, select: (item: T) => Awaitable<V> = itself): Query<Group<K, V>> {
    const all = async () => (await operators.groups(this, keyOf, select)).values();
    return this.#derive(() => operators.map(itemsOf(all), ({ key, members }) => new Group(key, members)));
  }

  /** A result for each pair with equal keys, in linear time. A missing key matches nothing. */
  join<I, K, R>(
    inner: Source<I>,
    keyOf: (item: T) => Awaitable<K>,
    innerKeyOf: (inner: I) => Awaitable<K>,
    combine: (item: T, inner: I) => Awaitable<R>,
  ): Query<R> {
    return this.#derive(() => operators.matches(this, inner, keyOf, innerKeyOf)).flatMap(
      ([, found]) => found,
      ([item], match) => combine(item, match),
    );
  }

  /** A result for each item, with all its matches, which may be none. */
  groupJoin<I, K, R>(
    inner: Source<I>,
    keyOf: (item: T) => Awaitable<K>,
    innerKeyOf: (inner: I) => Awaitable<K>,
    combine: (item: T, matches: Query<I>) => Awaitable<R>,
  ): Query<R> {
    return this.#derive(() => operators.matches(this, inner, keyOf, innerKeyOf)).map(([item, found]) =>
      combine(item, new Held(found)),
    );
  }

  /** Waits for each call before the next. It passes the item alone, so `forEach(console.log)` prints just that. */
  async forEach(action: (item: T) => unknown): Promise<void> {
    for await (const item of this) await action(item);
  }

  toArray(): Promise<T[]> {
    return operators.toArray(this);
  }

  /** The last item of a key wins. */
  async toMap<K, V = T>(
    keyOf: (item: T) => Awaitable<K>,
    select: (item: T) => Awaitable<V> = itself,
  ): Promise<Map<K, V>> {
    const map = new Map<K, V>();
    for await (const item of this) map.set(await keyOf(item), await select(item));
    return map;
  }

  count(test: (item: T) => unknown = () => true): Promise<number> {
    return this.sum(async (item) => ((await test(item)) ? 1 : 0));
  }

  /** Throws if there is none. */
  async first(test: (item: T) => unknown = () => true): Promise<T> {
    const placed = callSite();
    for await (const item of this) if (await test(item)) return item;
    throw placed(new KdeployError({ message: "first found no item", hint: "Ask with any whether there is one." }));
  }

  async any(test: (item: T) => unknown = () => true): Promise<boolean> {
    for await (const item of this) if (await test(item)) return true;
    return false;
  }

  async all(test: (item: T) => unknown): Promise<boolean> {
    return !(await this.any(async (item) => !(await test(item))));
  }

  /** Missing values are skipped, here and in `min` and `max`. */
  sum(this: Query<number | null | undefined>): Promise<number>;
  sum(select: (item: T) => Awaitable<number | null | undefined>): Promise<number>;
  async sum(select: (item: T) => unknown = itself): Promise<number> {
    const placed = callSite();
    let total = 0;
    for await (const item of this) {
      const value = (await select(item)) ?? 0;
      if (typeof value !== "number") throw placed(new KdeployError(`sum needs numbers, but got ${typeName(value)}`));
      total += value;
    }
    return total;
  }

  /** Throws if there is no value. */
  min<K extends SortKey>(this: Query<K>): Promise<NonNullable<K>>;
  min<K extends SortKey>(select: (item: T) => Awaitable<K>): Promise<NonNullable<K>>;
  min(select: (item: T) => Awaitable<SortKey> = itself): Promise<SortKey> {
    return this.#extreme("min", select);
  }

  /** Throws if there is no value. */
  max<K extends SortKey>(this: Query<K>): Promise<NonNullable<K>>;
  max<K extends SortKey>(select: (item: T) => Awaitable<K>): Promise<NonNullable<K>>;
  max(select: (item: T) => Awaitable<SortKey> = itself): Promise<SortKey> {
    return this.#extreme("max", select);
  }

  async #extreme(which: "min" | "max", select: (item: T) => Awaitable<SortKey>): Promise<SortKey> {
    const placed = callSite();
    const found = await operators.extreme(
      this.map((item) => select(item)),
      which === "min" ? 1 : -1,
    );
    if (isMissing(found)) throw placed(new KdeployError(`${which} found no value`));
    return found;
  }

  #derive<R>(open: () => AsyncIterable<R>, other?: unknown): Query<R> {
    return new Query(open, isEndless(this) || isEndless(other));
  }
}

/** Items that are in memory already. */
export class Held<T> extends Query<T> {
  readonly #items: readonly T[];

  constructor(items: readonly T[]) {
    super(() => itemsOf(items));
    this.#items = items;
  }

  /** Yields only to an async action, so that a group's lines stay under its heading even if nobody awaits them. */
  override async forEach(action: (item: T) => unknown): Promise<void> {
    for (const item of this.#items) {
      const result = action(item);
      if (typeof Object(result).then === "function") await result;
    }
  }
}

/** The items that share a key. */
export class Group<K, T> extends Held<T> {
  readonly key: K;

  constructor(key: K, items: readonly T[]) {
    super(items);
    this.key = key;
  }
}

/** A query over a list, an iterable, an async iterable, or a promise or function that gives one. */
export function from<T>(source: Source<T>): Query<T> {
  return new Query(() => itemsOf(source), isEndless(source));
}
