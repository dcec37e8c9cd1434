// The user's cache folder, which keeps what is slow to build or download.
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import lockfile from "proper-lockfile";

export function cacheFolder(name: string): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "kdeploy-test-cluster", name);
}

/** Creates `folder` whole or not at all, from the folder that `fill` creates. Of concurrent callers, one does it. */
export async function fillOnce(folder: string, fill: (staging: string) => Promise<void>): Promise<void> {
  if (existsSync(folder)) return;
  const staging = `${folder}.building`;
  mkdirSync(join(folder, ".."), { recursive: true });
  const lock = { realpath: false, stale: 30_000 };
  if (await lockfile.check(folder, lock)) console.error("Waiting for another process to build the test cluster.");
  const release = await lockfile.lock(folder, { ...lock, retries: { retries: 7200, factor: 1, minTimeout: 1000 } });
  try {
    if (!existsSync(folder)) {
      rmSync(staging, { recursive: true, force: true });
      await fill(staging);
      renameSync(staging, folder);
    }
  } finally {
    await release();
  }
}
