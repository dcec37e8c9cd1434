import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";

const dir = mkdtempSync(join(tmpdir(), "kdeploy-code-cache-"));
afterAll(() => rmSync(dir, { recursive: true }));
const [loader, script] = [join(dir, "loader.cjs"), join(dir, "script.cjs")];
buildSync({ entryPoints: [join(import.meta.dirname, "code-cache.ts")], outfile: loader, format: "cjs" });

function run(word, cache) {
  writeFileSync(script, `exports.word = () => "${word}"`);
  const code = "process.stdout.write(require(process.argv[1]).requireCached(process.argv[2]).word())";
  return execFileSync(process.execPath, ["-e", code, loader, script], { env: { XDG_CACHE_HOME: cache } }).toString();
}

test("the cache is kept while the script is the same, and never changes a result", () => {
  const cache = join(dir, "cache");
  expect(run("one", cache)).toBe("one");
  const file = join(cache, "kdeploy", readdirSync(join(cache, "kdeploy"))[0]);
  const { ino } = statSync(file);
  expect(run("one", cache)).toBe("one");
  expect(statSync(file).ino).toBe(ino);
  // V8 would accept the old code for a source of the same length.
  expect(run("two", cache)).toBe("two");
  writeFileSync(file, readFileSync(file, "latin1").replace("two", "six"), "latin1");
  expect(run("two", cache)).toBe("two");
});

test("a cache folder that cannot be made is no error", () => expect(run("one", join(loader, "cache"))).toBe("one"));
