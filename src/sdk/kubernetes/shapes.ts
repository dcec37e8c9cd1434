// What the generated types are made with.
import type { Input, OutputInstance } from "../types.js";

/** A type that extends this has the descriptions of T's fields in an editor, so that one copy of them serves all. */
export type Described<T> = { [K in keyof T]?: unknown };

/** An input type with every field optional, at any depth. */
export type PatchOf<T> = { [K in keyof T]?: Input<Loosened<T[K]>> };

type Loosened<T> = T extends Promise<unknown> | OutputInstance<unknown>
  ? never
  : T extends (infer Item)[]
    ? Input<Loosened<Item>>[]
    : T extends object
      ? PatchOf<T>
      : T;
