// `npm test`: sets up a fresh clone, then runs every test that this machine can. Arguments go to vitest.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { importTypeScript, root, setup } from "./setup.js";

setup();
const { canProvideBinaries } = await importTypeScript("e2e/cluster/binaries.ts");
const complete = canProvideBinaries();

const vitest = join(root, "node_modules/vitest/vitest.mjs");
const args = ["run", ...(complete ? [] : ["--project=unit"]), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, [vitest, ...args], { cwd: root, stdio: "inherit" }).status ?? 1;

if (!complete) {
  const inCi = ["true", "1"].includes(process.env.CI);
  const rule = "!".repeat(78);
  console.error(`
${rule}
SKIPPED: EVERY END-TO-END TEST (e2e/). Only the unit tests ran.
They need a Kubernetes control plane, which is built with Go, and Go is not on
PATH. Install it from https://go.dev/dl/ and run npm test again.${inCi ? "\nCI is set, so this is a failure." : ""}
${rule}`);
  if (inCi) process.exitCode = 1;
}
