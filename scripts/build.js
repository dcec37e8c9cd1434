// Bundles the product into dist/, split so that each command loads only what it uses.
// With --types it also writes the declarations that the package ships, which tests can do without.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const { version } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

/** Ink loads React's debugger, which is not installed, for anyone who has DEV=true in their environment. */
const withoutReactDevtools = {
  name: "without-react-devtools",
  setup: ({ onLoad }) => onLoad({ filter: /[\\/]ink[\\/]build[\\/]devtools\.js$/ }, () => ({ contents: "" })),
};

rmSync(`${root}dist`, { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: {
    cli: "src/cli/main.ts",
    index: "src/sdk/index.ts",
    kubernetes: "src/sdk/kubernetes/index.ts",
    types: "src/sdk/kubernetes/generated/input.ts",
    query: "src/query/index.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  minifyWhitespace: true,
  minifySyntax: true,
  external: ["esbuild"],
  define: {
    KDEPLOY_VERSION: JSON.stringify(version),
    "process.env.NODE_ENV": '"production"',
    __filename: "import.meta.url",
  },
  plugins: [withoutReactDevtools],
  // Bundled CommonJS dependencies still call require() for Node's own modules.
  banner: {
    js: 'import{createRequire as __require_from}from"node:module";const require=__require_from(import.meta.url);',
  },
  logLevel: "warning",
});

if (process.argv.includes("--types")) {
  const tsc = `${root}node_modules/typescript/bin/tsc`;
  execFileSync(process.execPath, [tsc, "--project", `${root}tsconfig.package.json`], { stdio: ["ignore", 2, 2] });
}
