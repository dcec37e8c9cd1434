// What `kdeploy`, `@pulumi/…` and their subpaths mean in a program: always the kdeploy that runs it.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { KdeployError } from "../../resource/errors.js";
import { OTHER_PROVIDER } from "../../sdk/missing.js";

/** The files that scripts/build.js writes, beside the chunk that holds this module. */
export const DIST = new URL(import.meta.url.endsWith(".ts") ? "../../../dist/" : "./", import.meta.url);

/** The first that fits counts. */
const PACKAGES: [name: string, file: string][] = [
  ["kdeploy/kubernetes", "kubernetes.js"],
  ["kdeploy/random", "random.js"],
  ["kdeploy/query", "query.js"],
  ["kdeploy", "index.js"],
  ["@pulumi/pulumi", "index.js"],
  ["@pulumi/kubernetes", "kubernetes.js"],
  ["@pulumi/random", "random.js"],
  ["@pulumi/query-kubernetes", "query.js"],
  ["@pulumi/query", "query.js"],
];

/** Matches each specifier that is decided here. `@pulumi/kubernetesx` is a plain library. */
export const SDK_SPECIFIER = /^(kdeploy(\/|$)|@pulumi\/(?!kubernetesx(\/|$)))/;

/** Files of Pulumi's packages whose exports are those of their folder, besides the file of each class. */
const FILES = new Set(
  "index helm yaml kustomize config errors invoke metadata output resource settings stack mocks asset archive".split(
    " ",
  ),
);

export interface SdkImport {
  url: URL;
  /** What follows the package's name. */
  path: string[];
}

export function sdkImport(specifier: string): SdkImport {
  const [name, file] = PACKAGES.find(([one]) => specifier === one || specifier.startsWith(`${one}/`)) ?? [];
  if (!name || !file) {
    const message = `"${specifier}" is not supported: it needs Pulumi's engine`;
    throw new KdeployError({ message, hint: OTHER_PROVIDER });
  }
  const path = specifier.slice(name.length).replace(/\.js$/, "").split("/").filter(Boolean);
  return { url: new URL(file, DIST), path };
}

/** The exports of a subpath, in the shape of a CommonJS module that tsc has compiled. */
export function sdkModule(specifier: string): object {
  const { url, path } = sdkImport(specifier);
  let found: object = createRequire(import.meta.url)(fileURLToPath(url));
  for (const [index, step] of path.entries()) {
    const member = Reflect.get(found, step);
    const isFile =
      FILES.has(step) ||
      Reflect.get(
        found,
        step.replace(/^./, (letter) => letter.toUpperCase()),
      );
    const isPlaceholder = (value: unknown) => typeof value === "function" && Symbol.toPrimitive in value;
    const isNamespace = member && (typeof member === "object" || (isPlaceholder(member) && !isPlaceholder(found)));
    if (isNamespace || (isPlaceholder(found) && /^v\d/.test(step))) found = member;
    else if (!isFile || index < path.length - 1) {
      const hint =
        "There are kdeploy, kdeploy/kubernetes, kdeploy/random and kdeploy/query, and subpaths such as kdeploy/kubernetes/core/v1.";
      throw new KdeployError({ message: `there is no module "${specifier}"`, hint });
    }
  }
  const exports = Object.defineProperties({ ...found }, { __esModule: { value: true }, default: { value: found } });
  // The prototype gives a placeholder for each name that is missing.
  return Object.setPrototypeOf(exports, Object.getPrototypeOf(found) ?? Object.prototype);
}
