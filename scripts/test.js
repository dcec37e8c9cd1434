// `npm test`: sets up a fresh clone, then runs every test that this machine can. Arguments go to vitest.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importTypeScript, root, setup } from "./setup.js";

setup();
const { canProvideBinaries } = await importTypeScript("e2e/cluster/binaries.ts");
const complete = canProvideBinaries();
// Compiling beside the tests would starve them of CPU. A run of some tests builds sops only if those need it.
if (complete && process.argv.length === 2) await (await importTypeScript("e2e/tools/sops.ts")).ensureSops();

const scratch = mkdtempSync(join(tmpdir(), "kdeploy-skips-"));
const skipLog = join(scratch, "reasons");
const vitest = join(root, "node_modules/vitest/vitest.mjs");
const args = ["run", ...(complete ? [] : ["--project=unit"]), ...process.argv.slice(2)];
const env = { ...process.env, KDEPLOY_TEST_SKIP_LOG: skipLog };
process.exitCode = spawnSync(process.execPath, [vitest, ...args], { cwd: root, env, stdio: "inherit" }).status ?? 1;

if (!complete) {
  const inCi = ["true", "1"].includes(process.env.CI);
  shout(`SKIPPED: EVERY END-TO-END TEST (e2e/). Only the unit tests ran.
They need a Kubernetes control plane, which is built with Go, and Go is not on
PATH. Install it from https://go.dev/dl/ and run npm test again.${inCi ? "\nCI is set, so this is a failure." : ""}`);
  if (inCi) process.exitCode = 1;
} else if (existsSync(skipLog)) {
  const reasons = new Set(readFileSync(skipLog, "utf8").trim().split("\n"));
  shout(`SKIPPED: EVERY TEST ON THE REAL NODE. Under CI, this is a failure.
${[...reasons].join("\n")}
docs/test-cluster.md lists what the real node needs.`);
}
rmSync(scratch, { recursive: true });

function shout(message) {
  const rule = "!".repeat(78);
  console.error(`\n${rule}\n${message}\n${rule}`);
}
