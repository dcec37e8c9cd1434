// What a fresh clone needs before any script can run. It imports nothing from node_modules until that exists.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Installs the dependencies if they are missing. Progress goes to stderr. */
export function setup() {
  if (existsSync(join(root, "node_modules/.package-lock.json"))) return;
  console.error("Installing dependencies with npm ci.");
  // Each script builds what it needs, which is less than `prepare` does.
  const { status } = spawnSync("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

/** Imports a TypeScript module, named from the repository's root. Call `setup()` first. */
export async function importTypeScript(path) {
  const { register } = await import("tsx/esm/api");
  register();
  return import(pathToFileURL(join(root, path)).href);
}

/** Gets these of the test cluster's programs, or exits with the one message that says what to install. */
export async function requirePrograms(...names) {
  const { ensurePrograms } = await importTypeScript("e2e/cluster/programs.ts");
  try {
    for (const name of names) await ensurePrograms(name);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

/** Runs `vitest run`, and takes its exit code. */
export function vitest(args, env = process.env) {
  const command = [join(root, "node_modules/vitest/vitest.mjs"), "run", ...args];
  process.exitCode = spawnSync(process.execPath, command, { cwd: root, env, stdio: "inherit" }).status ?? 1;
}
