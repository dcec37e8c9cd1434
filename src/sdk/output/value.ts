import { UNKNOWN } from "../../resource/object.js";
import { formatPath, type Path } from "../../resource/path.js";
import type { AwaitedGroup, EdgeKind, Resource } from "../../resource/resource.js";
import type { RunContext, World } from "../runtime.js";

export interface Need {
  on: Resource | AwaitedGroup;
  kind: EdgeKind;
}

/** The object that a value is a part of, and its place in it. */
export interface Origin {
  object: string;
  path: Path;
  /** Set if the object is of this stack, and was read from the cluster. */
  resource?: Resource;
  /** This is a preview, and the apply will change the object. */
  changing?: boolean;
}

/** A field that was read but that the cluster has not set, and where its absence now lies within a value. */
export interface Unfilled {
  path: Path;
  message: string;
  hint?: string;
  from?: Origin;
  /** A callback failed for the lack of it. */
  threw?: boolean;
}

/** What an Output evaluates to. */
export interface Value {
  /** May be or hold UNKNOWN. Shared, so never changed. */
  data: unknown;
  /** The secret places within it; the empty path is the whole. */
  secrets: readonly Path[];
  needs: readonly Need[];
  unfilled: readonly Unfilled[];
  /** The places whose objects are as they were written: a field that is absent there may yet be set by the server. */
  open: readonly Path[];
  origin?: Origin;
}

export interface Scope {
  run: RunContext;
  /** Absent while the program is being loaded. */
  world?: World;
  /** Whether fields are read from the cluster's objects, rather than as they were written. */
  isLive: boolean;
  /** Evaluates in the same way as this scope. */
  get(lazy: Lazy): Promise<Value>;
  written(lazy: Lazy): Promise<Value>;
  /** The same as `written` while there is no world. */
  live(lazy: Lazy): Promise<Value>;
}

/** The computation behind an Output. A scope runs it once. */
export type Lazy = (scope: Scope) => Promise<Value>;

export const known = (data: unknown): Value => ({ data, secrets: [], needs: [], unfilled: [], open: [] });

/** A value computed from others: it needs what they need, and is wholly secret if any part of them is. */
export function derived(data: unknown, ...sources: Value[]): Value {
  const secret = sources.some((source) => source.secrets.length > 0);
  return { data, secrets: secret ? [[]] : [], needs: needsOf(sources), unfilled: [], open: [] };
}

export function needsOf(values: Pick<Value, "needs">[]): Need[] {
  const needs = new Set<Need>();
  for (const value of values) for (const need of value.needs) needs.add(need);
  return [...needs];
}

export const isPrefix = (prefix: Path, path: Path) =>
  prefix.length <= path.length && prefix.every((step, index) => String(step) === String(path[index]));

export const covers = (places: readonly Path[], path: Path) => places.some((place) => isPrefix(place, path));

/** Why the value has nothing at `path`, if that is the cluster's doing. */
export function unfilledAt(value: Value, path: Path): Unfilled | undefined {
  const earlier = value.unfilled.find((unfilled) => isPrefix(unfilled.path, path));
  if (earlier) return { ...earlier, path: [] };
  if (!value.origin || covers(value.open, path) || value.data === UNKNOWN) return undefined;
  return {
    path: [],
    from: value.origin,
    message: `${value.origin.object} has no ${formatPath([...value.origin.path, ...path])}: the cluster has not filled it in`,
    hint: "Wait for it with the waitFor option, or give a fallback with .apply(value => value ?? …).",
  };
}
