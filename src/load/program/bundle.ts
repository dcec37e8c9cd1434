import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { BuildFailure, Message } from "esbuild";
import { KdeployError, type Problem } from "../../resource/errors.js";
import { compileApart } from "./compile.js";
import { installedPackages, ownPackage } from "./plugins.js";

export interface Bundle {
  code: string;
  /** Its sources are relative to the working folder. */
  map: string;
  /** The entry file sets `module.exports`, which the bundle gives as its default export. */
  commonJs: boolean;
  warnings: Problem[];
  /** What went into the bundle, as seen from the working folder. */
  files: string[];
}

/**
 * Without `esModuleInterop`, tsc lets `import * as f` of a CommonJS function be called. This wraps the bundler's
 * helper on its own line, so that the source map still holds.
 */
const withCallableImports = (code: string) =>
  code.replace(
    /^var (__toESM\d*) = /m,
    'var $1 = (m, node, ns = $1$$plain(m, node)) => typeof m === "function" ? new Proxy(m, { get: (_, key) => key === "default" ? ns.default : m[key] }) : ns, $1$$plain = ',
  );

/** Compiles a program and its own modules into one ES module. Types are stripped, not checked. */
export async function bundle(file: string, cwd: string): Promise<Bundle> {
  const entry = resolve(cwd, file);
  if (!existsSync(entry)) throw new KdeployError({ message: `${file} does not exist` });
  // Required, since importing a CommonJS module makes Node parse it twice.
  const { build, stop } = createRequire(import.meta.url)("esbuild") as typeof import("esbuild");
  const base = JSON.stringify(pathToFileURL(entry).href);
  const warnings: Problem[] = [];
  const warn = (path: string, message: string, hint: string) =>
    warnings.push({ source: { file: relative(cwd, path) }, message, hint });
  try {
    const { outputFiles, metafile } = await build({
      absWorkingDir: cwd,
      entryPoints: [entry],
      outfile: "program.js",
      write: false,
      metafile: true,
      bundle: true,
      format: "esm",
      platform: "node",
      target: `node${process.versions.node}`,
      mainFields: ["main", "module"],
      conditions: [],
      sourcemap: "external",
      sourcesContent: false,
      treeShaking: false,
      logLevel: "silent",
      banner: { js: `import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(${base});` },
      plugins: [ownPackage, installedPackages, compileApart(warn)],
    });
    const text = (suffix: string) => outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? "";
    const input = metafile.outputs["program.js"]?.entryPoint ?? relative(cwd, entry);
    return {
      warnings,
      files: Object.keys(metafile.inputs),
      code: withCallableImports(text(".js")),
      map: text(".map"),
      commonJs: metafile.inputs[input]?.format === "cjs",
    };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new KdeployError(errors.map(problemOf)) : error;
  } finally {
    await stop();
  }
}

function problemOf({ text, location, detail }: Message): Problem {
  const unresolved = /^Could not resolve "[^./]/.test(text);
  return {
    message: text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()),
    source: location ? { file: location.file, line: location.line, column: location.column + 1 } : undefined,
    hint: unresolved ? "Install the package with npm install." : detail?.hint,
  };
}
