import type { STATE } from "./output/data.js";

/** A value, or something that will give it. */
export type Input<T> = T | Promise<T> | OutputInstance<T>;

export type Inputs = Record<string, unknown>;

export interface OutputInstance<T> {
  /**
   * Derives a new Output. The callback runs once its input is known, which may be only during the apply, and not
   * again for an equal input. It may create resources if its input is known at load.
   */
  apply<U>(callback: (value: T) => Promise<U>): Output<Settled<U>>;
  apply<U>(callback: (value: T) => OutputInstance<U>): Output<U>;
  apply<U>(callback: (value: T) => U): Output<Settled<U>>;
  /** For the type checker alone. */
  readonly __value: T;
}

/** A lazy value that carries its dependencies and its secrecy. Its properties are Outputs too. */
export type Output<T> = OutputInstance<T> & Lifted<Exclude<T, null | undefined>, Absent<T>>;

type Absent<T> = T extends null | undefined ? undefined : never;

/** What `.apply()` gives: like Unwrap, but a type that holds no Input keeps its name. */
type Settled<T> = T extends OutputInstance<infer U> ? U : T extends Unwrap<T> ? T : Unwrap<T>;

type Lifted<T, Missing> = 0 extends 1 & T
  ? { readonly [key: string]: T }
  : [T] extends [string | number | boolean]
    ? unknown
    : [T] extends [readonly unknown[]]
      ? LiftedList<T, Missing>
      : [T] extends [object]
        ? {
            readonly [K in keyof T as K extends "apply" | symbol ? never : K]-?: Output<
              Peeled<T[K & keyof T]> | Missing
            >;
          }
        : unknown;

/** A field that is declared as an Input gives its value. */
type Peeled<T> = T extends OutputInstance<infer U> ? U : T extends Promise<infer U> ? U : T;

type LiftedList<T extends readonly unknown[], Missing> = {
  readonly length: Output<number | Missing>;
  readonly [index: number]: Output<Peeled<T[number]> | Missing>;
} & (number extends T["length"] ? unknown : { readonly [K in keyof T & `${number}`]: Output<T[K] | Missing> });

type Atom =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | { readonly [STATE]: unknown }
  | Date
  | RegExp
  | Uint8Array
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown);

/** `T` with every promise and Output replaced by its value, at any depth. */
export type Unwrap<T> =
  T extends OutputInstance<infer U>
    ? Unwrap<U>
    : T extends Atom
      ? T
      : T extends Promise<infer U>
        ? Unwrap<U>
        : T extends object
          ? { [K in keyof T]: Unwrap<T[K]> }
          : T;

export type UnwrappedObject<T> = { [K in keyof T]: Unwrap<T[K]> };
export type UnwrappedArray<T> = Unwrap<T>[];
export type ID = string;
export type URN = string;
