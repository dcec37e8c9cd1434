// The compiler options that hold for a file, as far as they change what its code does.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { getOrCreate } from "../../resource/maps.js";

export interface CompilerOptions {
  target?: string;
  module?: string;
  useDefineForClassFields?: boolean;
  experimentalDecorators?: boolean;
  emitDecoratorMetadata?: boolean;
  [other: string]: unknown;
}

/** JSON with comments and trailing commas. */
function parse(text: string): { extends?: string | string[]; compilerOptions?: CompilerOptions } {
  const keepStrings = (match: string) => (match.startsWith('"') ? match : "");
  const bare = text.replace(/"(?:\\.|[^"\\])*"|\/\/.*|\/\*[\s\S]*?\*\/|^\uFEFF/g, keepStrings);
  return JSON.parse(bare.replace(/"(?:\\.|[^"\\])*"|,(?=\s*[}\]])/g, keepStrings).trim() || "{}");
}

function resolveBase(name: string, from: string): string[] {
  for (const candidate of [name, `${name}.json`, `${name}/tsconfig.json`]) {
    try {
      const file = createRequire(from).resolve(candidate);
      if (file.endsWith(".json")) return [file];
    } catch {}
  }
  return [];
}

function optionsIn(file: string, within: string[] = []): CompilerOptions {
  if (within.includes(file)) return {};
  const { extends: bases = [], compilerOptions } = parse(readFileSync(file, "utf8"));
  const inherited = [bases].flat().flatMap((name) => resolveBase(name, file));
  return Object.assign({}, ...inherited.map((base) => optionsIn(base, [...within, file])), compilerOptions);
}

export function nearestTsconfig(dir: string): string | undefined {
  const file = join(dir, "tsconfig.json");
  return existsSync(file) ? file : dir === dirname(dir) ? undefined : nearestTsconfig(dirname(dir));
}

/** Gives the function that finds the options of the nearest tsconfig.json, if there is one. */
export function tsconfigFinder(): (dir: string) => CompilerOptions | undefined {
  const found = new Map<string, CompilerOptions>();
  return (dir) => {
    const file = nearestTsconfig(dir);
    try {
      return file ? getOrCreate(found, file, () => optionsIn(file)) : undefined;
    } catch {
      // The bundler reads the file too, and reports a syntax error with its place.
      return undefined;
    }
  };
}

/** Whether a class field is defined, and so reset to undefined if it has no initializer, rather than assigned. */
export function definesFields({ useDefineForClassFields, target, module = "" }: CompilerOptions): boolean {
  if (useDefineForClassFields !== undefined) return useDefineForClassFields;
  return target ? /^es(next|202[2-9]|20[3-9]\d)$/i.test(target) : /^node/i.test(module);
}

/** Whether tsc turns imports into `require` calls, which run where they are written. */
export function emitsCommonJs({ module, target = "es5" }: CompilerOptions): boolean {
  return module ? /^commonjs$/i.test(module) : /^es[35]$/i.test(target);
}

/** Whether `import * as` gives a copy of a CommonJS module with a key `default`, rather than the module itself. */
export const addsDefault = ({ esModuleInterop }: CompilerOptions): boolean => esModuleInterop === true;
