import { resolve } from "node:path";
import { KdeployError, type Problem, problemsOf } from "../../resource/errors.js";
import { nearest } from "../../resource/hints.js";
import { getOwn, isObject, parseJson } from "../../resource/json.js";
import { at, type Path, textAt, withValue } from "../../resource/path.js";
import { statOf } from "../files.js";
import type { Project } from "../project.js";

function keysIn(value: unknown, prefix = ""): string[] {
  if (!isObject(value)) return [];
  return Object.keys(value).flatMap((key) => [prefix + key, ...keysIn(value[key], `${prefix}${key}.`)]);
}

/** The value at a dotted key, whose parts may themselves hold dots, as `tls.key` does. */
function valueAt(value: unknown, key: string): unknown {
  const steps = key.split(".");
  for (let length = steps.length; length > 0; length--) {
    const head = steps.slice(0, length).join(".");
    const child = Array.isArray(value) && /^\d+$/.test(head) ? value[Number(head)] : getOwn(value, head);
    const found = length === steps.length ? child : child && valueAt(child, steps.slice(length).join("."));
    if (found !== undefined && (length === steps.length || child)) return found;
  }
  return undefined;
}

/** The project with each `{sops, key}` in its config replaced by the secret value. What is overridden needs no key. */
export async function withDecryptedConfig(project: Project, stack: string, flags: string[] = []): Promise<Project> {
  const own = ["stacks", stack, "config"];
  const entries = [["config"], own].flatMap((parent) =>
    Object.entries(at(project.settings, ...parent) ?? {}).flatMap(([name, entry]) =>
      getOwn(entry, "sops") !== undefined ? { name, entry, path: [...parent, name] as Path } : [],
    ),
  );
  const files = new Map<string, Promise<unknown>>();
  async function decrypt(file: string): Promise<unknown> {
    const path = resolve(project.dir, file);
    if (!statOf(path)) throw new KdeployError(`there is no file ${file}`);
    const { runSops } = await import("./decrypt.js");
    return parseJson(await runSops(path, file, project.dir, ["--output-type", "json"]));
  }
  async function read(name: string, entry: object): Promise<unknown> {
    const [file = "", key] = [textAt(entry, "sops"), textAt(entry, "key")];
    if (!file || !key || Object.keys(entry).some((field) => !["sops", "key", "secret"].includes(field))) {
      const hint = "Write {sops: FILE, key: a.b}. A map with a key sops of its own goes inside {value: …}.";
      throw new KdeployError({ message: `cannot read the config ${name}`, hint });
    }
    if (!files.has(file)) files.set(file, decrypt(file));
    const document = await files.get(file);
    const value = valueAt(document, key);
    if (value !== undefined) return value;
    const meant = nearest(key, keysIn(document));
    throw new KdeployError({ message: `${file} has no key ${key}`, hint: meant && `Did you mean ${meant}?` });
  }

  let { settings } = project;
  const errors = new Map<string, Problem>();
  for (const { name, entry, path } of entries) {
    const overridden =
      flags.some((flag) => flag.startsWith(`${name}=`)) ||
      (path[0] === "config" && at(project.settings, ...own, name) !== undefined);
    try {
      settings = withValue(settings, path, { value: overridden ? null : await read(name, entry), secret: true });
    } catch (error) {
      for (const problem of problemsOf(error, { source: project.locate(path) })) errors.set(problem.message, problem);
    }
  }
  if (errors.size > 0) throw new KdeployError([...errors.values()]);
  const isDecrypted = (asked: Path) => entries.some(({ path }) => path.every((step, index) => asked[index] === step));
  return { ...project, settings, spelling: (path) => (isDecrypted(path) ? undefined : project.spelling(path)) };
}
