// Node compiles a script's functions anew in every process. This keeps V8's compiled
// code in the user's cache folder. It holds nothing of a run's input, and a missing or stale file only costs time.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, isAbsolute, join } from "node:path";
import { Script } from "node:vm";

const DIGEST_BYTES = 20;

/** V8 checks neither the source nor the code, beyond their lengths. */
const digestOf = (source: Buffer, code: Buffer) => createHash("sha1").update(source).update(code).digest();

function cacheFile(script: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return base && isAbsolute(base)
    ? join(base, "kdeploy", `${basename(script)}.${process.version}.${process.arch}`)
    : undefined;
}

function read(file: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(file);
    const code = stored.subarray(DIGEST_BYTES);
    return digestOf(source, code).equals(stored.subarray(0, DIGEST_BYTES)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function write(file: string, source: Buffer, code: Buffer): void {
  const partial = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    try {
      writeFileSync(partial, Buffer.concat([digestOf(source, code), code]), { mode: 0o600 });
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch {
    // A read-only home folder is common in CI.
  }
}

const loaded = new Map<string, { exports: unknown }>();

/** `require`, for one of the bundle's scripts. */
export function requireCached(path: string): unknown {
  let module = loaded.get(path);
  if (module) return module.exports;
  module = { exports: {} };
  loaded.set(path, module);
  const source = readFileSync(path);
  const file = cacheFile(path);
  const cachedData = file ? read(file, source) : undefined;
  const wrapped = `(function(exports,require,module,__filename,__dirname){${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: path, cachedData });
  // At the end of a run that went well, the functions that most runs need have been compiled.
  if (file && (!cachedData || script.cachedDataRejected))
    process.once("exit", (code) => code || write(file, source, script.createCachedData()));
  script.runInThisContext()(module.exports, createRequire(path), module, path, dirname(path));
  return module.exports;
}
