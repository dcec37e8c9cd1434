import { KdeployError } from "../resource/errors.js";
import { secret } from "./output/output.js";
import { currentRun } from "./run.js";
import { noteSecret } from "./runtime.js";
import type { Output } from "./types.js";

interface TextLimits<K extends string> {
  allowedValues?: readonly K[];
  minLength?: number;
  maxLength?: number;
  pattern?: string | RegExp;
}

interface NumberLimits {
  min?: number;
  max?: number;
}

/** Gives the value as a T, or calls `refuse` with what it should have been. Never quotes it: it may be secret. */
type Reader<T> = (value: unknown, refuse: (expected: string) => never, written?: string) => T;

function text<K extends string>({ allowedValues, minLength, maxLength, pattern }: TextLimits<K> = {}): Reader<K> {
  return (value, refuse, written) => {
    const given = (written ?? (typeof value === "object" ? JSON.stringify(value) : String(value))) as K;
    if (allowedValues && !allowedValues.includes(given)) refuse(`one of ${allowedValues.join(", ")}`);
    if (given.length < (minLength ?? 0)) refuse(`at least ${minLength} characters long`);
    if (given.length > (maxLength ?? Infinity)) refuse(`at most ${maxLength} characters long`);
    if (pattern && !new RegExp(pattern).test(given)) refuse(`a match for ${pattern}`);
    return given;
  };
}

function number({ min = -Infinity, max = Infinity }: NumberLimits = {}): Reader<number> {
  return (value, refuse) => {
    const given = typeof value === "string" && value.trim() ? Number(value) : value;
    if (typeof given !== "number" || !Number.isFinite(given)) return refuse("a number");
    return given < min ? refuse(`at least ${min}`) : given > max ? refuse(`at most ${max}`) : given;
  };
}

const boolean: Reader<boolean> = (value, refuse) =>
  /^(true|false)$/.test(String(value)) ? String(value) === "true" : refuse("true or false");

function object<T>(): Reader<T> {
  return (value, refuse) => {
    try {
      return typeof value === "string" ? JSON.parse(value) : structuredClone(value);
    } catch {
      return refuse("JSON");
    }
  };
}

/** The stack's config, from kdeploy.yaml and `--config`. With a name other than the project's, keys are `name:key`. */
export class Config {
  readonly name: string;
  readonly #run = currentRun("read config");

  constructor(name?: string) {
    this.name = name ?? this.#run.host.stack.project;
  }

  get<K extends string = string>(key: string, limits?: TextLimits<K>): NoInfer<K> | undefined {
    return this.#plain(key, text(limits));
  }
  getNumber(key: string, limits?: NumberLimits): number | undefined {
    return this.#plain(key, number(limits));
  }
  getBoolean(key: string): boolean | undefined {
    return this.#plain(key, boolean);
  }
  getObject<T = unknown>(key: string): T | undefined {
    return this.#plain(key, object<T>());
  }

  require<K extends string = string>(key: string, limits?: TextLimits<K>): K {
    return this.get(key, limits) ?? this.#missing(key);
  }
  requireNumber(key: string, limits?: NumberLimits): number {
    return this.getNumber(key, limits) ?? this.#missing(key);
  }
  requireBoolean(key: string): boolean {
    return this.getBoolean(key) ?? this.#missing(key);
  }
  requireObject<T = unknown>(key: string): T {
    return this.getObject<T>(key) ?? this.#missing(key);
  }

  getSecret<K extends string = string>(key: string, limits?: TextLimits<K>): Output<K> | undefined {
    return this.#secret(key, text(limits));
  }
  getSecretNumber(key: string, limits?: NumberLimits): Output<number> | undefined {
    return this.#secret(key, number(limits));
  }
  getSecretBoolean(key: string): Output<boolean> | undefined {
    return this.#secret(key, boolean);
  }
  getSecretObject<T = unknown>(key: string): Output<T> | undefined {
    return this.#secret(key, object<T>());
  }

  requireSecret<K extends string = string>(key: string, limits?: TextLimits<K>): Output<K> {
    return this.getSecret(key, limits) ?? this.#missing(key);
  }
  requireSecretNumber(key: string, limits?: NumberLimits): Output<number> {
    return this.getSecretNumber(key, limits) ?? this.#missing(key);
  }
  requireSecretBoolean(key: string): Output<boolean> {
    return this.getSecretBoolean(key) ?? this.#missing(key);
  }
  requireSecretObject<T = unknown>(key: string): Output<T> {
    return this.getSecretObject<T>(key) ?? this.#missing(key);
  }

  #fullKey(key: string): string {
    return this.name === this.#run.host.stack.project ? key : `${this.name}:${key}`;
  }

  #read<T>(key: string, reader: Reader<T>): { value: T; secret: boolean } | undefined {
    const { config } = this.#run.host;
    const found = [this.#fullKey(key), `${this.name}:${key}`].find((name) => Object.hasOwn(config, name));
    this.#run.configRead.add(found ?? this.#fullKey(key));
    const entry = found === undefined ? undefined : config[found];
    if (entry?.unreadable) throw new KdeployError({ ...entry.unreadable, source: this.#run.host.caller() });
    if (entry?.value === undefined || entry.value === null) return undefined;
    const refuse = (expected: string) => {
      throw new KdeployError(`config ${found} must be ${expected}`);
    };
    const value = reader(entry.value, refuse, entry.written);
    return { value, secret: entry.secret };
  }

  #plain<T>(key: string, reader: Reader<T>): T | undefined {
    const entry = this.#read(key, reader);
    if (!entry?.secret) return entry?.value;
    throw new KdeployError({
      message: `config ${this.#fullKey(key)} is secret, and a plain value would expose it`,
      hint: `Read it with requireSecret("${key}") or getSecret("${key}").`,
    });
  }

  #secret<T>(key: string, reader: Reader<T>): Output<T> | undefined {
    const entry = this.#read(key, reader);
    if (!entry) return undefined;
    noteSecret(this.#run, entry.value);
    return secret(entry.value) as Output<T>;
  }

  #missing(key: string): never {
    throw new KdeployError({
      message: `config ${this.#fullKey(key)} is not set`,
      hint: `Pass --config ${this.#fullKey(key)}=VALUE, or set it under the stack's config in kdeploy.yaml.`,
    });
  }
}
