// Builds and runs the CLI of this checkout.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { environmentWithoutInputs } from "./runner.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The runner fetches the repository and nothing more, and the bundle is not committed. */
export function ensureBuilt() {
  if (existsSync(join(ROOT, "dist/cli.cjs"))) return;
  const options = { cwd: ROOT, env: environmentWithoutInputs(), stdio: "inherit" };
  const install = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  console.log("::group::Build kdeploy");
  const built =
    // On Windows npm is a batch file, which only a shell can start.
    spawnSync("npm", install, { ...options, shell: process.platform === "win32" }).status === 0 &&
    spawnSync(process.execPath, ["scripts/build.js"], options).status === 0;
  console.log("::endgroup::");
  if (!built) throw new Error("Could not build kdeploy. That needs npm on the PATH, and its registry within reach.");
}

/** Progress goes straight to the job's log; the result is returned. */
export function kdeploy(args, { cwd, env }) {
  const child = spawn(process.execPath, [join(ROOT, "bin/kdeploy.js"), ...args], {
    cwd,
    env: { ...environmentWithoutInputs(), ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  // A cancelled job signals this process alone. Passed on, the signal lets the run record its work and unlock.
  const pass = (signal) => child.kill(signal);
  process.on("SIGINT", pass).on("SIGTERM", pass);
  let stdout = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    stdout += text;
  });
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => {
      process.off("SIGINT", pass).off("SIGTERM", pass);
      resolve({ code: code ?? 128 + constants.signals[signal], stdout });
    });
  });
}
