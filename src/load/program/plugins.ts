// How a program's imports and file-relative globals are resolved while it is bundled.
import { existsSync, readFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Loader, Plugin } from "esbuild";

/** The files that scripts/build.js writes, beside the chunk that holds this module. */
const ENTRIES = new Map([
  ["kdeploy", "index.js"],
  ["kdeploy/kubernetes", "kubernetes.js"],
  ["kdeploy/kubernetes/types/input", "types.js"],
  ["kdeploy/kubernetes/types/output", "types.js"],
  ["kdeploy/query", "query.js"],
]);
const DIST = new URL(import.meta.url.endsWith(".ts") ? "../../../dist/" : "./", import.meta.url);

const PULUMI = new Map([
  ["@pulumi/pulumi", "kdeploy"],
  ["@pulumi/kubernetes", "kdeploy/kubernetes"],
  ["@pulumi/kubernetes/types/input", "kdeploy/kubernetes/types/input"],
  ["@pulumi/kubernetes/types/output", "kdeploy/kubernetes/types/output"],
  ["@pulumi/query", "kdeploy/query"],
  ["@pulumi/query-kubernetes", "kdeploy/query"],
]);

/** `kdeploy` always means the running CLI, so that a program needs no node_modules and never meets another version. */
export const ownPackage: Plugin = {
  name: "kdeploy",
  setup(build) {
    build.onResolve({ filter: /^kdeploy(\/|$)/ }, ({ path, kind }) => {
      const entry = ENTRIES.get(path);
      if (!entry) return refuse(`there is no module "${path}"`, `Import one of: ${[...ENTRIES.keys()].join(", ")}.`);
      const url = new URL(entry, DIST);
      return { path: kind === "require-call" ? fileURLToPath(url) : url.href, external: true };
    });
    build.onResolve({ filter: /^@pulumi\// }, ({ path }) => {
      const own = PULUMI.get(path);
      const hint = own ? `Import "${own}" instead.` : "kdeploy deploys Kubernetes objects only.";
      return refuse(`"${path}" needs Pulumi's engine`, hint);
    });
  },
};

const refuse = (text: string, hint: string) => ({ errors: [{ text, detail: { hint } }] });

/**
 * Installed packages stay out of the bundle: they may hold native code or read their own files. CommonJS ones go
 * through a one-line module, which gives them the default and named imports that TypeScript would.
 */
export const installedPackages: Plugin = {
  name: "installed",
  setup(build) {
    build.onResolve({ filter: /^[^./]/, namespace: "file" }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || kind === "entry-point") return undefined;
      const found = await build.resolve(path, { kind, resolveDir, pluginData: true });
      if (found.external || !/[\\/]node_modules[\\/].*\.([cm]?js|node)$/.test(found.path)) return undefined;
      if (kind !== "require-call" && isModule(found.path)) {
        return { path: pathToFileURL(found.path).href, external: true };
      }
      return { path: found.path, namespace: "installed" };
    });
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

/** Keeps `__dirname` and `import.meta.url` pointing at the file that they are written in. */
export const fileGlobals: Plugin = {
  name: "file-globals",
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, ({ path }) => {
      const text = readFileSync(path, "utf8");
      if (!/__dirname|__filename|import\.meta/.test(text)) return undefined;
      const [file, dir, url] = [path, dirname(path), pathToFileURL(path).href].map((value) => JSON.stringify(value));
      const define = {
        __dirname: `${dir}`,
        __filename: `${file}`,
        "import.meta.dirname": `${dir}`,
        "import.meta.filename": `${file}`,
        "import.meta.url": `${url}`,
      };
      const loader = extname(path).replace(/^\.[cm]?/, "") as Loader;
      return build.esbuild
        .transform(text, { loader, define, sourcefile: path, sourcemap: "inline", sourcesContent: false })
        .then(
          ({ code }) => ({ contents: code, loader: "js" as const }),
          // The bundler meets the same syntax error, and reports it with its place.
          () => undefined,
        );
    });
  },
};
