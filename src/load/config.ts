import { KdeployError, type Problem } from "../resource/errors.js";
import { nearest } from "../resource/hints.js";
import { getOwn, isObject } from "../resource/json.js";
import { at, type Path } from "../resource/path.js";
import type { ConfigValue } from "./input.js";
import type { Project } from "./project.js";

/** A stack's config: the project's, then the stack's own, then `--config`. This is where the environment is read. */
export function resolveConfig(
  project: Project | undefined,
  stack: string,
  flags: string[] = [],
): Record<string, ConfigValue> {
  const errors: Problem[] = [];
  const given = new Map<string, string>();
  for (const flag of flags) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
    // The text is not repeated: it may be a secret whose key was forgotten.
    if (key === undefined || value === undefined) errors.push({ message: "--config takes KEY=VALUE" });
    else given.set(key, value);
  }
  const declared = new Map<string, Path>();
  for (const path of [["config"], ["stacks", stack, "config"]])
    for (const key of Object.keys(at(project?.settings, ...path) ?? {})) declared.set(key, [...path, key]);

  const config = new Map<string, ConfigValue>([...given].map(([key, value]) => [key, { value, secret: false }]));
  for (const [key, path] of declared) {
    const entry = at(project?.settings, ...path);
    const fail = (message: string, hint: string) => errors.push({ source: project?.locate(path), message, hint });
    const env = getOwn(entry, "env");
    const from = env !== undefined ? "env" : getOwn(entry, "value") !== undefined ? "value" : undefined;
    // A key that the project declares secret stays so where a stack gives it a value.
    const secret = getOwn(entry, "secret") ?? at(project?.settings, "config", key, "secret") ?? false;
    const stray = from && isObject(entry) && Object.keys(entry).some((name) => name !== from && name !== "secret");
    if (stray || (from && typeof secret !== "boolean") || (from === "env" && typeof env !== "string")) {
      fail(
        `cannot read the config ${key}`,
        "Write {env: NAME} or {value: …}, with secret: true if it is one. A map with a key env or value goes inside {value: …}.",
      );
      continue;
    }
    const value = given.get(key) ?? (typeof env === "string" ? process.env[env] : from ? getOwn(entry, from) : entry);
    if (value === undefined)
      fail(`the config ${key} comes from $${env}, which is not set`, `Set ${env}, or pass --config ${key}=VALUE.`);
    else if (value !== null) {
      const written = typeof value === "string" ? undefined : project?.spelling(from ? [...path, from] : path);
      config.set(key, { value, secret: secret === true, ...(written && written !== String(value) && { written }) });
    }
  }
  if (errors.length > 0) throw new KdeployError(errors);
  return Object.fromEntries(config);
}

/** Warns of each `--config` that nothing asked for, since a misspelt key would leave the default in force. */
export function unreadFlags(flags: string[] = [], read: string[]): Problem[] {
  return flags.flatMap((flag, index) => {
    const key = flag.slice(0, flag.indexOf("="));
    if (read.includes(key)) return [];
    const meant = nearest(key, read);
    if (meant) return { message: `--config ${key} has no effect`, hint: `Did you mean ${meant}?` };
    // The text is not repeated: it may be a secret in base64 whose key was forgotten.
    const hint = read.length > 0 ? `The keys that are read: ${[...new Set(read)].join(", ")}.` : undefined;
    return { message: `--config number ${index + 1} has no effect: nothing reads its key`, hint };
  });
}
