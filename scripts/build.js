// Bundles the product into dist/, so that each command loads only what it uses.
// With --types it also writes the declarations and the JSON Schema that the package ships, which tests can do without.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { thirdPartyNotices } from "./notices.js";
import { writeSubpaths } from "./subpaths.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const { version } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

/**
 * What everyday commands run, as a few self-contained scripts. Node 20 spends over a millisecond on each ES module
 * before it runs any, and shared chunks would make fifty of those for a plain `up`.
 */
const SCRIPTS = {
  cli: "src/cli/main.ts",
  "code-cache": "src/cli/code-cache.ts",
  report: "src/cli/report.ts",
  deploy: "src/cli/actions/deploy.ts",
  preview: "src/cli/actions/preview.ts",
  stack: "src/cli/actions/stack.ts",
  render: "src/cli/actions/render.ts",
  "project-file": "src/load/project-file.ts",
  "http-request": "src/net/http-request.ts",
  socks: "src/net/socks.ts",
  oidc: "src/cluster/oidc.ts",
  "id-token": "src/cluster/id-token.ts",
  glob: "fast-glob",
  lockfile: "proper-lockfile",
};

/** ES modules with shared chunks: what programs import, what must share the SDK's copy with them, and the rest. */
const MODULES = {
  index: "src/sdk/index.ts",
  kubernetes: "src/sdk/kubernetes/index.ts",
  types: "src/sdk/kubernetes/generated/input.ts",
  random: "src/sdk/random/index.ts",
  query: "src/query/index.ts",
  engine: "src/stack/index.ts",
  "run-program": "src/load/program/run.ts",
  "program-process": "src/load/program/child.ts",
  "sdk-modules": "src/load/program/modules.ts",
  "run-query": "src/cli/actions/query.ts",
  "run-types": "src/cli/actions/types.ts",
  "run-init": "src/cli/actions/init.ts",
  frame: "src/ui/live/frame.tsx",
};

/** In a script, an import() of another entry loads that entry's file instead of bundling it again. */
const separateEntries = {
  name: "separate-entries",
  setup({ onResolve, onLoad }) {
    const stem = (path) => path.replaceAll("\\", "/").replace(/\.[jt]sx?$/, "");
    const nameIn = (entries, path) => Object.keys(entries).find((name) => stem(entries[name]) === stem(path));
    onResolve({ filter: /./ }, ({ kind, path, resolveDir, namespace }) => {
      if (namespace === "script" || namespace === "module") return { path, external: true };
      if (kind !== "dynamic-import") return undefined;
      const entry = path.startsWith(".") ? relative(root, join(resolveDir, path)) : path;
      const [script, module] = [nameIn(SCRIPTS, entry), nameIn(MODULES, entry)];
      return script ? { path: script, namespace: "script" } : module && { path: module, namespace: "module" };
    });
    onLoad({ filter: /./, namespace: "script" }, ({ path }) => ({
      contents: `module.exports = require("./code-cache.cjs").requireCached(__dirname + "/${path}.cjs")`,
    }));
    // Cached code cannot call import() itself. A module that exports `then` resolves to whatever that gives.
    onLoad({ filter: /./, namespace: "module" }, ({ path }) => ({
      contents: `exports.then = (resolve, reject) => require("./import.cjs")("./${path}.js").then(resolve, reject)`,
    }));
  },
};

/** Commander loads node:child_process, and with it most of Node's networking, for a feature that kdeploy does not use. */
const lazySpawn = {
  name: "lazy-spawn",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: "lazy" } : undefined,
    );
    onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: 'exports.spawn = (...args) => require("child_process").spawn(...args)',
    }));
  },
};

/** Ink loads React's debugger, which is not installed, for anyone who has DEV=true in their environment. */
const withoutReactDevtools = {
  name: "without-react-devtools",
  setup: ({ onLoad }) => onLoad({ filter: /[\\/]ink[\\/]build[\\/]devtools\.js$/ }, () => ({ contents: "" })),
};

const define = { KDEPLOY_VERSION: JSON.stringify(version), "process.env.NODE_ENV": '"production"' };
const common = {
  absWorkingDir: root,
  outdir: "dist",
  bundle: true,
  platform: "node",
  target: "node20.19",
  minifyWhitespace: true,
  minifySyntax: true,
  external: ["esbuild"],
  metafile: true,
  logLevel: "warning",
};

rmSync(`${root}dist`, { recursive: true, force: true });
const built = await Promise.all([
  build({
    ...common,
    entryPoints: SCRIPTS,
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    define,
    supported: { "dynamic-import": false },
    plugins: [separateEntries, lazySpawn],
  }),
  build({
    ...common,
    entryPoints: MODULES,
    format: "esm",
    splitting: true,
    define: { ...define, __filename: "import.meta.url" },
    plugins: [withoutReactDevtools],
    // Bundled CommonJS dependencies still call require() for Node's own modules.
    banner: {
      js: 'import{createRequire as __require_from}from"node:module";const require=__require_from(import.meta.url);',
    },
  }),
]);

// esbuild leaves regular expressions as they are, and one character beyond ASCII makes Node decode a whole script slowly.
for (const name of Object.keys(SCRIPTS)) {
  const path = `${root}dist/${name}.cjs`;
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(path, readFileSync(path, "utf8").replace(/[\u0080-\uffff]/g, escaped));
}
writeFileSync(`${root}dist/import.cjs`, "module.exports = (path) => import(path);\n");
writeFileSync(
  `${root}THIRD-PARTY-NOTICES`,
  thirdPartyNotices(
    root,
    built.map(({ metafile }) => metafile),
  ),
);

if (process.argv.includes("--types")) {
  const tsc = `${root}node_modules/typescript/bin/tsc`;
  execFileSync(process.execPath, [tsc, "--project", `${root}tsconfig.package.json`], { stdio: ["ignore", 2, 2] });
  await writeSubpaths(`${root}dist`);
  const { projectSchema } = await import("./project-schema.js");
  writeFileSync(`${root}dist/kdeploy.schema.json`, `${JSON.stringify(await projectSchema(), undefined, 2)}\n`);
}
