// Builds of earlier releases, for the tests of compatibility. Each is built once, in the user's cache folder.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./project.js";

export const RELEASES = { "0.1": "12ca230", "0.2": "4d48f57" };

/** The path of a release's `bin/kdeploy.js`. Its first call installs the release's own dependencies. */
export function releasedCli(release: keyof typeof RELEASES): string {
  const commit = RELEASES[release];
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "kdeploy-test-releases");
  const folder = join(cache, `${commit}-${process.platform}-${process.arch}`);
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    const staging = mkdtempSync(`${folder}.building-`);
    try {
      const archive = execFileSync("git", ["archive", commit], { cwd: ROOT, maxBuffer: 2 ** 28 });
      execFileSync("tar", ["-x"], { cwd: staging, input: archive });
      execFileSync("npm", ["ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"], {
        cwd: staging,
      });
      execFileSync(process.execPath, ["scripts/build.js"], { cwd: staging });
      // Another test file may have built it meanwhile.
      if (!existsSync(folder)) renameSync(staging, folder);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  return join(folder, "bin/kdeploy.js");
}
