// containerd, runc and the node's other programs, unpacked from the distribution's packages. Nothing is installed.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { cacheFolder, fillOnce } from "../cache.js";
import { RealNodeUnavailable, requirePrograms } from "./requirements.js";

const PACKAGES = {
  containerd: ["containerd", "containerd-shim-runc-v2"],
  runc: ["runc"],
  "containernetworking-plugins": ["ptp", "host-local", "loopback"],
  "busybox-static": ["busybox"],
  nftables: ["nft"],
  iproute2: ["ip"],
};

const run = promisify(execFile);

/** A flat folder of the programs, and of the shared libraries that they need and the machine lacks. */
export async function ensureNodePrograms(): Promise<string> {
  const hash = createHash("sha256").update(JSON.stringify([PACKAGES, process.arch]));
  const folder = cacheFolder(`node-${hash.digest("hex").slice(0, 16)}`);
  if (!existsSync(folder)) requirePrograms(["apt-get", "dpkg"], "Debian and Ubuntu");
  await fillOnce(folder, unpack);
  return folder;
}

async function unpack(target: string): Promise<void> {
  const scratch = join(target, "apt");
  const root = join(scratch, "root");
  for (const archive of await download(scratch)) await run("dpkg", ["-x", archive, root]);

  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((path) => existsSync(join(root, path)));
  const libraries = files.filter((path) => /^(usr\/)?lib\/[^/]+\/lib[^/]+\.so\.\d+$/.test(path));
  const programs = Object.values(PACKAGES)
    .flat()
    .map((name) => {
      const path = files.find((file) => /(bin|cni)\/([^/]+)$/.exec(file)?.[2] === name);
      if (!path) throw new RealNodeUnavailable(`the distribution's packages do not hold ${name}.`);
      return path;
    });
  for (const path of [...programs, ...libraries]) {
    copyFileSync(join(root, path), join(target, basename(path)));
    chmodSync(join(target, basename(path)), 0o755);
  }
  rmSync(scratch, { recursive: true });
}

/** With package lists and a cache of its own, apt needs no privilege. */
async function download(scratch: string): Promise<string[]> {
  console.error(`Downloading ${Object.keys(PACKAGES).join(", ")}. This happens once.`);
  for (const name of ["lists", "archives"]) mkdirSync(join(scratch, name, "partial"), { recursive: true });
  const options = [`-oDir::State::Lists=${scratch}/lists`, `-oDir::Cache=${scratch}`, "-oDebug::NoLocking=1"];
  const apt = (...args: string[]) => run("apt-get", ["-qq", ...options, ...args]);
  try {
    // An unrelated source may be broken. If a needed one is, the download says so.
    await apt("update").catch(() => {});
    await apt("install", "--download-only", "--reinstall", "--no-install-recommends", ...Object.keys(PACKAGES));
  } catch (error) {
    const { stderr } = error as { stderr: string };
    throw new RealNodeUnavailable(`apt-get could not download its programs. ${stderr.trim().split("\n").at(-1)}`);
  }
  const archives = readdirSync(join(scratch, "archives")).filter((name) => name.endsWith(".deb"));
  return archives.map((name) => join(scratch, "archives", name));
}
