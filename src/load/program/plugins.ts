// How a program's imports are resolved while it is bundled.
import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { problemsOf } from "../../resource/errors.js";
import { libraryFinder } from "./libraries.js";
import { DIST, SDK_SPECIFIER, sdkImport, sdkModule } from "./modules.js";

/** The SDK is always the running CLI's, so that a program needs no node_modules and never meets another version. */
export const ownPackage: Plugin = {
  name: "kdeploy",
  setup(build) {
    build.onResolve({ filter: /^(kdeploy|@pulumi\/)/ }, ({ path: specifier, kind }) => {
      if (!SDK_SPECIFIER.test(specifier) || kind === "entry-point") return undefined;
      try {
        const { url, path } = sdkImport(specifier);
        if (path.length === 0 && specifier.startsWith("kdeploy"))
          return { path: kind === "require-call" ? fileURLToPath(url) : url.href, external: true };
        sdkModule(specifier);
        return { path: specifier, namespace: "sdk" };
      } catch (error) {
        return { errors: problemsOf(error).map(({ message, hint }) => ({ text: message, detail: { hint } })) };
      }
    });
    const self = fileURLToPath(new URL("sdk-modules.js", DIST));
    build.onResolve({ filter: /./, namespace: "sdk" }, () => ({ path: self, external: true }));
    build.onLoad({ filter: /./, namespace: "sdk" }, ({ path }) => ({
      contents: `module.exports = require("self").sdkModule(${JSON.stringify(path)});`,
    }));
  },
};

/** Node's modules that are functions, which `import * as` must leave callable. */
const CALLABLE = /^(node:)?(assert|assert\/strict|events|stream)$/;

/**
 * Other installed packages stay out of the bundle: they may hold native code or read their own files. CommonJS ones go
 * through a one-line module, which gives them the default and named imports that TypeScript would.
 */
export const installedPackages: Plugin = {
  name: "installed",
  setup(build) {
    const isLibrary = libraryFinder();
    build.onResolve({ filter: /^[^./]/, namespace: "file" }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || kind === "entry-point") return undefined;
      if (CALLABLE.test(path)) return { path, namespace: "installed" };
      const found = await build.resolve(path, { kind, resolveDir, pluginData: true });
      if (found.external || !/[\\/]node_modules[\\/].*\.([cm]?js|node)$/.test(found.path)) return undefined;
      if (!found.path.endsWith(".node") && isLibrary(found.path)) return undefined;
      if (kind !== "require-call" && isModule(found.path)) {
        return { path: pathToFileURL(found.path).href, external: true };
      }
      return { path: found.path, namespace: "installed" };
    });
    build.onResolve({ filter: /\.node$/, namespace: "file" }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      external: true,
    }));
    build.onResolve({ filter: /./, namespace: "installed" }, ({ path }) => ({ path, external: true }));
    build.onLoad({ filter: /./, namespace: "installed" }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));
  },
};

function isModule(file: string): boolean {
  if (extname(file) !== ".js") return extname(file) === ".mjs";
  for (let dir = dirname(file); dir !== dirname(dir); dir = dirname(dir)) {
    const manifest = join(dir, "package.json");
    if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, "utf8")).type === "module";
  }
  return false;
}
