// Builds the real `sops` and `age-keygen` once, and keeps them in the user's cache folder.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { cacheFolder, fillOnce } from "../cluster/cache.js";

const MODULE = fileURLToPath(new URL("sops", import.meta.url));
const BUILD = ["build", "-trimpath", "-gcflags=all=-dwarf=false", "-ldflags=-s -w"];
const PACKAGES = ["github.com/getsops/sops/v3/cmd/sops", "filippo.io/age/cmd/age-keygen"];

/** The folder that holds `sops` and `age-keygen`. */
export async function ensureSops(): Promise<string> {
  const hash = createHash("sha256").update([...BUILD, ...PACKAGES, process.platform, process.arch].join("\0"));
  for (const file of ["go.mod", "go.sum"]) hash.update(readFileSync(join(MODULE, file)));
  const folder = cacheFolder(`sops-${hash.digest("hex").slice(0, 16)}`);
  await fillOnce(folder, async (target) => {
    console.error("Building sops and age-keygen. This happens once, and takes minutes.");
    const env = { ...process.env, CGO_ENABLED: "0" };
    await promisify(execFile)("go", [...BUILD, "-o", `${target}/`, ...PACKAGES], { cwd: MODULE, env });
  });
  return folder;
}
