// Texts built from Outputs.
import { UNKNOWN } from "../../resource/object.js";
import { noteSecret } from "../runtime.js";
import type { Input, Output } from "../types.js";
import { holdsUnknown } from "./data.js";
import { output, outputOf } from "./output.js";
import { unwrap } from "./unwrap.js";
import { derived } from "./value.js";

/** Unlike `.apply()`, it never turns a field that the cluster left unset into text. */
function textOf<T>(input: T, render: (data: T) => string): Output<string> {
  const lazy = unwrap(input);
  return outputOf(async (scope) => {
    const value = await scope.get(lazy);
    if (holdsUnknown(value.data)) return derived(UNKNOWN, value);
    const [unfilled] = value.unfilled;
    if (unfilled) return { ...derived(undefined, value), unfilled: [{ ...unfilled, path: [] }] };
    const text = render(value.data as T);
    if (value.secrets.length > 0) noteSecret(scope.run, text);
    return derived(text, value);
  });
}

export function concat(...parts: unknown[]): Output<string> {
  return textOf(parts, (values) => values.join(""));
}

/** A template literal that takes Inputs. */
export function interpolate(literals: TemplateStringsArray, ...parts: unknown[]): Output<string> {
  return textOf(parts, (values) => String.raw({ raw: literals }, ...values));
}

export function jsonStringify(
  value: unknown,
  replacer?: ((key: string, value: unknown) => unknown) | (string | number)[] | null,
  space?: string | number,
): Output<string> {
  return textOf(value, (data) => JSON.stringify(data, replacer as string[] | undefined, space));
}

export function jsonParse<T = unknown>(
  text: Input<string>,
  reviver?: (key: string, value: unknown) => unknown,
): Output<T> {
  return output(text).apply((json) => {
    try {
      return JSON.parse(json, reviver) as unknown;
    } catch {
      // The parser's own message quotes the text, which may be secret.
      throw new SyntaxError("jsonParse was given text that is not JSON");
    }
  }) as Output<T>;
}
