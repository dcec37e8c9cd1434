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
  const { status } = spawnSync("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], {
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
