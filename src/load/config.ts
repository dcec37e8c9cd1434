import { KdeployError, type Problem, type Source } from "../resource/errors.js";
import { nearMiss } from "../resource/hints.js";
import { deepEqual, getOwn, isObject } from "../resource/json.js";
import { at, type Path } from "../resource/path.js";
import { validName } from "../sdk/stack-name.js";
import type { ConfigValue } from "./input.js";
import type { Project } from "./project.js";

/** `unreadable` is set on a value that must be refused to whoever reads it. `variable` names the one that is empty. */
export type Config = Record<string, ConfigValue & { unreadable?: Problem; variable?: string }>;

/** Pulumi's `{secure: TEXT}`. Deeper in a value, only text that looks encrypted counts. */
function holdsCiphertext(value: unknown, pattern = /^/): boolean {
  if (typeof value !== "object" || value === null) return false;
  const text = getOwn(value, "secure");
  if (typeof text === "string" && Object.keys(value).length === 1 && pattern.test(text)) return true;
  return Object.values(value).some((item) => holdsCiphertext(item, /^v1:|^[A-Za-z\d+/]{24,}=*$/));
}

function encrypted(key: string, source: Source | undefined): Problem {
  return {
    source,
    message: `the config ${key} is encrypted by Pulumi${source ? ` in ${source.file}` : ""}, and kdeploy cannot decrypt it`,
    hint: `Read it with \`pulumi config get ${key}\`. Then pass --config ${key}=VALUE, or write ${key}: {env: NAME, secret: true} under config: in kdeploy.yaml.`,
  };
}

/** Pulumi's own settings that would change what is deployed. */
function refusedSetting(key: string, value: unknown): Omit<Problem, "source"> | undefined {
  if (key === "pulumi:environment") {
    const hint =
      "Remove environment:, and give its values as config or as variables, as with `esc run NAME -- kdeploy up`.";
    return { message: "a Pulumi ESC environment is not supported", hint };
  }
  if (key !== "pulumi:autonaming" || deepEqual(value, { mode: "default" })) return undefined;
  return {
    message: "the config pulumi:autonaming is not supported",
    hint: "Remove it, and set metadata.name on the objects.",
  };
}

/** `{from: FOLDER, output: NAME}`, or an attempt at that. Any other map with a key `from` is a plain value. */
export function isOutputReference(entry: unknown): boolean {
  const from = getOwn(entry, "from");
  if (from === undefined || !isObject(entry)) return false;
  const others = Object.keys(entry).filter((name) => name !== "from" && name !== "secret");
  return (
    others.includes("output") || (String(from).startsWith("../") && others.every((name) => nearMiss(name, ["output"])))
  );
}

/** A stack's config: the project's, then the stack's own, then `--config`. This is where the environment is read. */
export function resolveConfig(project: Project | undefined, stack: string, flags: string[] = []): Config {
  const errors: Problem[] = [];
  const given = new Map<string, string>();
  for (const flag of flags) {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(flag) ?? [];
    // The text is not repeated: it may be a secret whose key was forgotten.
    if (key === undefined || value === undefined) errors.push({ message: "--config takes KEY=VALUE" });
    else given.set(key, value);
    const refusal = key && refusedSetting(key, value);
    if (refusal) errors.push(refusal);
  }
  const declared = new Map<string, Path>();
  for (const path of [["config"], ["stacks", stack, "config"]])
    for (const key of Object.keys(at(project?.settings, ...path) ?? {})) declared.set(key, [...path, key]);
  const withoutProject = (key: string) => {
    const [, prefix, rest] = /^([^:]+):(.*)$/s.exec(key) ?? [];
    return prefix && validName(prefix) === project?.settings.name ? rest : key;
  };

  const config = new Map<string, Config[string]>([...given].map(([key, value]) => [key, { value, secret: false }]));
  for (const [key, path] of declared) {
    const entry = at(project?.settings, ...path);
    const fail = (message: string, hint: string) => errors.push({ source: project?.locate(path), message, hint });
    // A Pulumi project lists each of its values both as KEY and as PROJECT:KEY, and --config may give either.
    if (!given.has(key) && [...given.keys()].some((one) => declared.has(one) && withoutProject(one) === key)) continue;
    if (holdsCiphertext(entry) && getOwn(entry, "value") === undefined) {
      const unreadable = given.has(key) ? undefined : encrypted(key, project?.locate(path));
      config.set(key, { value: given.get(key), secret: true, unreadable });
      continue;
    }
    if (isOutputReference(entry)) {
      const unreadable = {
        source: project?.locate(path),
        message: `the config ${key} is an output of another stack, which cannot be read without a cluster`,
        hint: `Pass --config ${key}=VALUE.`,
      };
      const secret = getOwn(entry, "secret") === true;
      const found = given.has(key) ? { value: given.get(key), secret } : project?.fromOutputs?.[key];
      config.set(key, found ? { ...found, secret: secret || found.secret } : { value: undefined, secret, unreadable });
      continue;
    }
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
    const refusal = !given.has(key) && refusedSetting(key, value);
    if (refusal) errors.push({ ...refusal, source: project?.locate(path) });
    else if (value === undefined)
      fail(`the config ${key} comes from $${env}, which is not set`, `Set ${env}, or pass --config ${key}=VALUE.`);
    else if (value !== null) {
      const written = typeof value === "string" ? undefined : project?.spelling(from ? [...path, from] : path);
      const variable = typeof env === "string" && value === "" && !given.has(key) ? { variable: env } : {};
      config.set(key, {
        value,
        secret: secret === true,
        ...variable,
        ...(written && written !== String(value) && { written }),
      });
    }
  }
  if (errors.length > 0) throw new KdeployError(errors);
  return Object.fromEntries(config);
}
