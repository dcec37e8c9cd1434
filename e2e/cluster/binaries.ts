// Builds the control plane, kubectl and Helm once, and keeps them in the user's cache folder.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { cacheFolder, fillOnce } from "./cache.js";

export const KUBERNETES_VERSION = "v1.37.2";

const MODULE = fileURLToPath(new URL("go", import.meta.url));
const PACKAGES = ["./controlplane", "./kubectl", "helm.sh/helm/v4/cmd/helm"];
const FLAGS = [
  "-trimpath",
  "-gcflags=all=-dwarf=false",
  `-ldflags=-s -w -X k8s.io/component-base/version.gitVersion=${KUBERNETES_VERSION}`,
];

/** Where the binaries of this checkout's Go files are, or will be. */
export function binariesFolder(): string {
  const hash = createHash("sha256").update([...FLAGS, ...PACKAGES, process.platform, process.arch].join("\0"));
  const files = readdirSync(MODULE, { recursive: true, encoding: "utf8" });
  for (const file of files.filter((name) => /\.(go|mod|sum)$/.test(name)).sort()) {
    hash.update(file).update(readFileSync(join(MODULE, file)));
  }
  return cacheFolder(hash.digest("hex").slice(0, 16));
}

/** Whether the binaries are cached, or Go is there to build them. */
export function canProvideBinaries(): boolean {
  return existsSync(binariesFolder()) || spawnSync("go", ["version"]).status === 0;
}

/** The folder that holds `controlplane`, `kubectl` and `helm`. */
export async function ensureBinaries(): Promise<string> {
  const folder = binariesFolder();
  if (existsSync(folder)) return folder;
  if (!canProvideBinaries()) {
    throw new Error("The test cluster is built with Go, which is not on PATH. Install it from https://go.dev/dl/.");
  }
  await fillOnce(folder, compile);
  return folder;
}

async function compile(target: string): Promise<void> {
  console.error(`Building Kubernetes ${KUBERNETES_VERSION}, kubectl and Helm. This happens once, and takes minutes.`);
  const go = spawn("go", ["build", "-v", ...FLAGS, "-o", `${target}/`, ...PACKAGES], {
    cwd: MODULE,
    env: { ...process.env, CGO_ENABLED: "0" },
    stdio: ["ignore", "ignore", "pipe"],
  });
  let modules = 0;
  let packages = 0;
  const complaints: string[] = [];
  createInterface(go.stderr).on("line", (line) => {
    if (line.startsWith("go: downloading")) modules++;
    else if (/^\S+$/.test(line)) packages++;
    else complaints.push(line);
  });
  const began = Date.now();
  const progress = setInterval(() => {
    const seconds = Math.round((Date.now() - began) / 1000);
    console.error(`  ${seconds} s: ${modules} modules downloaded, ${packages} packages compiled`);
  }, 15_000);
  const [code] = await once(go, "close").finally(() => clearInterval(progress));
  if (code !== 0) throw new Error(`go build failed in ${MODULE}:\n${complaints.join("\n")}`);
}
