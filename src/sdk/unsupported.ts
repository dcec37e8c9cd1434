// Placeholders for the parts of Pulumi's SDK that kdeploy lacks. A library may name or extend one; using it fails.
import { KdeployError, type Problem } from "../resource/errors.js";

/** Takes the names that lead from the placeholder to what is used, such as `["v1beta1", "Deployment"]`. */
type Explain = (path: string[]) => Problem;

/** What the language and module loaders look for on any object. */
const PROBES = new Set(["then", "toJSON", "default", "__esModule"]);

/** A prototype that answers each name which an object lacks. */
function fallback(base: object, member: (key: string) => unknown): object {
  return new Proxy(Object.create(base), {
    get: (target, key, receiver) =>
      typeof key === "symbol" || key in target || PROBES.has(key) ? Reflect.get(target, key, receiver) : member(key),
  });
}

/** Its type is `never`, so that the type checker refuses its use too. */
export function placeholder(explain: Explain, path: string[] = []): never {
  function refuse(): never {
    throw new KdeployError(explain(path));
  }
  const member = (key: string) => (key === "isInstance" ? () => false : placeholder(explain, [...path, key]));
  Object.defineProperty(refuse, Symbol.toPrimitive, { value: refuse });
  return Object.setPrototypeOf(refuse, fallback(Function.prototype, member)) as never;
}

export function unsupported(name: string, hint: string): never {
  return placeholder((path) => ({ message: `${[name, ...path].join(".")} is not supported`, hint }));
}

/** Makes each name that `namespace` lacks, and that matches `pattern`, a placeholder. */
export function withPlaceholders<T extends object>(namespace: T, pattern: RegExp, explain: Explain): T {
  const member = (key: string) => (pattern.test(key) ? placeholder(explain, [key]) : undefined);
  return Object.setPrototypeOf(namespace, fallback(Object.prototype, member));
}
