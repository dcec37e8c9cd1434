// Installed packages that use the SDK. They are compiled with the program, so that their imports mean kdeploy.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import Module from "node:module";
import { dirname, join } from "node:path";
import { KdeployError } from "../../resource/errors.js";
import { SDK_SPECIFIER, sdkModule } from "./modules.js";

const MENTION = /["'](@pulumi\/[\w/.-]+|kdeploy(\/[\w/.-]+)?)["']/;
const isSdk = (name: string) => name === "kdeploy" || name.startsWith("@pulumi/");

const rootOf = (file: string) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];

function dependenciesOf(root: string): { used: string[]; development: string[] } {
  try {
    const { dependencies, peerDependencies, optionalDependencies, devDependencies } = JSON.parse(
      readFileSync(join(root, "package.json"), "utf8"),
    );
    const used = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    return { used, development: Object.keys({ ...devDependencies }) };
  } catch {
    return { used: [], development: [] };
  }
}

function installedAt(name: string, from: string): string | undefined {
  for (let dir = from; dir !== dirname(dir); dir = dirname(dir)) {
    const root = join(dir, "node_modules", name);
    if (existsSync(root)) return realpathSync(root);
  }
  return undefined;
}

/** Whether the package, or one that it depends on at any depth, lists the SDK. */
function dependsOnSdk(root: string): boolean {
  const seen = new Set([root]);
  for (const one of seen) {
    const { used, development } = dependenciesOf(one);
    if (used.some(isSdk) || development.some(isSdk)) return true;
    for (const name of used) seen.add(installedAt(name, one) ?? root);
  }
  return false;
}

/** Gives the function that tells whether an installed file belongs to such a package. */
export function libraryFinder(): (file: string) => boolean {
  const libraries = new Map<string, boolean>();
  return (file) => {
    const root = rootOf(file) ?? dirname(file);
    const isLibrary = (libraries.get(root) ?? dependsOnSdk(root)) || MENTION.test(readFileSync(file, "utf8"));
    libraries.set(root, isLibrary);
    return isLibrary;
  };
}

const PULUMI_FILE = /[\\/]node_modules[\\/]@pulumi[\\/](?!kubernetesx)([^\\/]+)/;

/** For the imports that no package lists and no bundler sees. Pulumi's own SDK would drop their resources in silence. */
export function redirectRequire(): void {
  const load = Reflect.get(Module, "_load");
  Reflect.set(Module, "_load", (request: string, ...rest: unknown[]) => {
    if (SDK_SPECIFIER.test(request)) return sdkModule(request);
    const name = PULUMI_FILE.exec(request)?.[1];
    if (!name) return load.call(Module, request, ...rest);
    throw new KdeployError({
      message: `an installed package imports @pulumi/${name} without listing it, so the import cannot be redirected to kdeploy`,
      hint: `Add @pulumi/${name} to the peerDependencies of that package.`,
    });
  });
}
