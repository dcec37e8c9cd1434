// Writes refreshed tokens into a kubeconfig, and leaves the rest of its text as it is.
import { closeSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { dump } from "js-yaml";
import { KdeployError } from "../resource/errors.js";
import { deepEqual, isObject, type JsonObject } from "../resource/json.js";
import { at, objectsAt } from "../resource/path.js";
import type { Entry } from "./kubeconfig.js";
import { encodingOf, parseKubeconfig } from "./kubeconfig-files.js";

const LOCK_WAIT_MS = 10_000;

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code;
const parse = (text: string) => parseKubeconfig("kubeconfig", () => Buffer.from(text));

function providerConfigIn(content: unknown, userName: string | undefined): JsonObject | undefined {
  const user = objectsAt(content, "users").find(({ name }) => String(name) === userName);
  const config = at(user, "user", "auth-provider", "config");
  return isObject(config) ? config : undefined;
}

/** A kubeconfig may come through a pipe, as with `--kubeconfig <(...)`. That can be read only once. */
function isRegularFile(path: string | undefined): path is string {
  return path !== undefined && statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

/** The user's auth-provider settings as the file has them now. */
export function readProviderConfig({ path, name }: Entry): JsonObject | undefined {
  if (!isRegularFile(path)) return undefined;
  return providerConfigIn(
    parseKubeconfig(path, () => readFileSync(path)),
    name,
  );
}

/** Runs `work` under kubectl's lock, the file `PATH.lock`. If that file cannot be made at all, `work` gets the error. */
export async function withKubeconfigLock<T>(
  path: string | undefined,
  work: (error?: unknown) => Promise<T>,
): Promise<T> {
  if (!isRegularFile(path)) return work();
  const lock = `${path}.lock`;
  for (const deadline = Date.now() + LOCK_WAIT_MS; ; await sleep(50)) {
    try {
      closeSync(openSync(lock, "wx", 0o600));
      break;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") return work(error);
    }
    if (Date.now() < deadline) continue;
    throw new KdeployError({
      message: `cannot refresh the OpenID Connect token: another program has locked ${path}`,
      hint: `If no kubectl or kdeploy is running, delete ${lock}.`,
    });
  }
  const unlock = () => rmSync(lock, { force: true });
  process.once("exit", unlock);
  try {
    return await work();
  } finally {
    process.off("exit", unlock);
    unlock();
  }
}

/** Each way in which the field could be set in the text: in place of a value, or else before a `refresh-token`. */
function* candidateEdits(text: string, field: string, value: string): Generator<string> {
  const splice = (from: number, length: number, added: string) =>
    text.slice(0, from) + added + text.slice(from + length);
  const quoted = JSON.stringify(value);
  const scalar = /^[a-z][\w.~+/=-]{7,}$/i.test(value) ? value : quoted;
  const entries = new RegExp(String.raw`(${field}["']?[ \t]*:)([ \t]*)("[^"]*"|'[^']*'|[^\s,}#]*)`, "g");
  for (const { index, 0: whole, 1: key, 2: space, 3: old = "" } of text.matchAll(entries))
    yield splice(index, whole.length, `${key}${old ? space : " "}${/^["']/.test(old) ? quoted : scalar}`);
  for (const { index, 1: quote } of text.matchAll(/(["']?)refresh-token/g)) {
    const lineBreak = /\r?\n[ \t]*$/.exec(text.slice(0, index))?.[0];
    const entry = quote ? `"${field}": ${quoted}` : `${field}: ${scalar}`;
    yield splice(index, 0, `${entry},${lineBreak ?? " "}`);
    if (lineBreak) yield splice(index, 0, entry + lineBreak);
  }
}

/** Sets one field of a user's auth-provider. An edit counts only if the result parses to exactly what is wanted. */
export function withProviderField(text: string, userName: string | undefined, field: string, value: string): string {
  const wanted = parse(text);
  const config = providerConfigIn(wanted, userName);
  if (!config) throw new Error(`it no longer has the user "${userName}"`);
  if (config[field] === value) return text;
  config[field] = value;
  for (const edited of candidateEdits(text, field, value)) {
    try {
      if (deepEqual(parse(edited), wanted)) return edited;
    } catch {
      // That edit broke the syntax.
    }
  }
  // Such as a token folded over several lines. kubectl always writes the whole file anew.
  return dump(wanted, { lineWidth: -1 });
}

/** False if the user is not from a file. Call it under the lock. */
export async function writeProviderConfig({ path, name }: Entry, fields: Record<string, string>): Promise<boolean> {
  if (!isRegularFile(path)) return false;
  const bytes = readFileSync(path);
  const encoding = encodingOf(bytes);
  let text = bytes.toString(encoding);
  for (const [field, value] of Object.entries(fields)) text = withProviderField(text, name, field, value);
  const updated = Buffer.from(encoding === "utf8" ? text : text.replace(/^\ufeff?/, "\ufeff"), encoding);
  const { default: writeAtomically } = await import("write-file-atomic");
  // It keeps the mode and the owner, and follows a symbolic link.
  await writeAtomically(path, updated).catch((error) => {
    // A file that is mounted into a container cannot be replaced.
    if (codeOf(error) !== "EBUSY") throw error;
    writeFileSync(path, updated);
  });
  return true;
}
