// `@pulumi/kubernetes/utilities`, which generated SDKs and libraries import.
import { unsupported } from "../unsupported.js";

/** The value of the first of these variables that is not empty. */
export const getEnv = (...names: string[]): string | undefined => names.map((name) => process.env[name]).find(Boolean);

export function getEnvBoolean(...names: string[]): boolean | undefined {
  const text = getEnv(...names) ?? "";
  return /^(1|t|true|0|f|false)$/i.test(text) ? /^[1t]/i.test(text) : undefined;
}

export function getEnvNumber(...names: string[]): number | undefined {
  const number = Number.parseFloat(getEnv(...names) ?? "");
  return Number.isNaN(number) ? undefined : number;
}

/** The release of `@pulumi/kubernetes` whose interface this is. */
export const getVersion = (): string => "4.34.2";

export const resourceOptsDefaults = (): { version: string } => ({ version: getVersion() });

/** Gives `exports` each of these members of a module, which is loaded when one is first read. */
export function lazyLoad(exports: object, names: string[], load: () => object): void {
  for (const name of names)
    Object.defineProperty(exports, name, { enumerable: true, get: () => Reflect.get(load(), name) });
}

export const callAsync = unsupported("k8s.utilities.callAsync", "Remove the call: kdeploy runs no provider plugin.");
