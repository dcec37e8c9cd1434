import { KdeployError } from "./errors.js";
import { compilePath, type Selector } from "./jsonpath.js";

export type WaitFor =
  | { on: "condition"; text: string; type: string; status: string }
  | { on: "jsonpath"; text: string; select: Selector; value?: string };

/** Reads `condition=Type[=Value]` or `jsonpath={…}[=value]`, as `kubectl wait --for` does. */
export const parseWaitFor = (text: string): WaitFor => parse(text, "wait for");

/** `fail-on` has the syntax of `wait-for`. */
export const parseFailOn = (text: string): WaitFor => parse(text, "fail on");

function parse(text: string, verb: string): WaitFor {
  const [, type, status = "True"] = /^condition=([^=\s]+)(?:=(.+))?$/i.exec(text) ?? [];
  if (type) return { on: "condition", text, type, status };
  const [, , path, value] = /^jsonpath=(['"]?)(\{.+?\}|\.[^=]+)\1(?:=(.+))?$/is.exec(text) ?? [];
  if (path) return { on: "jsonpath", text, select: compilePath(path), value: value?.replace(/^(['"])(.*)\1$/, "$2") };
  throw new KdeployError({
    message: `cannot ${verb} "${text}"`,
    hint: "Write condition=Type, condition=Type=Value, jsonpath={.path} or jsonpath={.path}=value.",
  });
}
