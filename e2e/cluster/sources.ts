// The two ways to get a program into the cache: built from conda-forge, or compiled with Go.
import { execFile, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { cacheFolder } from "./cache.js";

export interface Source {
  title: string;
  /** In the cache, named after all that decides its contents. The programs are in its `bin`. */
  folder: string;
  /** Whether this machine has what `install` needs. */
  available: boolean;
  /** What to install if it has not. */
  requirement: string;
  install(target: string): Promise<void>;
}

const isOnPath = (program: string) =>
  (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));

function folderFor(title: string, inputs: unknown[]): string {
  const hash = createHash("sha256").update(JSON.stringify([...inputs, process.platform, process.arch]));
  return cacheFolder(`${title.toLowerCase().replaceAll(" ", "-")}-${hash.digest("hex").slice(0, 12)}`);
}

/** `packages` are spelt `NAME=VERSION`. They must hold Go programs, which still run once their folder is renamed. */
export function fromConda(title: string, packages: string[]): Source {
  const client = ["micromamba", "mamba", "conda"].find(isOnPath) ?? "";
  return {
    title,
    folder: folderFor(title, packages),
    available: client !== "",
    requirement: "micromamba, mamba or conda, to download it from conda-forge in seconds",
    async install(target) {
      console.error(`Downloading ${title} from conda-forge with ${client}. This happens once.`);
      const flags = ["--quiet", "--yes", "--prefix", target, "--override-channels", "--channel", "conda-forge"];
      await promisify(execFile)(client, ["create", ...flags, ...packages]);
    },
  };
}

interface GoBuild {
  /** A folder beside this file. */
  module: string;
  packages: string[];
  linkerFlags?: string;
  /** The other names of a program that acts by the name under which it is run. */
  aliases?: Record<string, string[]>;
}

export function fromGo(title: string, { module, packages, linkerFlags = "", aliases = {} }: GoBuild): Source {
  const cwd = fileURLToPath(new URL(module, import.meta.url));
  const flags = ["-trimpath", "-gcflags=all=-dwarf=false", `-ldflags=-s -w ${linkerFlags}`];
  const files = readdirSync(cwd, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(go|mod|sum)$/.test(name))
    .sort()
    .map((name) => [name, readFileSync(join(cwd, name), "utf8")]);
  return {
    title,
    folder: folderFor(title, [flags, packages, aliases, files]),
    available: isOnPath("go"),
    requirement: "Go 1.26, to compile it in minutes",
    async install(target) {
      console.error(`Compiling ${title} with Go. This happens once, and takes minutes.`);
      const bin = join(target, "bin");
      await goBuild(cwd, [...flags, "-o", `${bin}/`, ...packages]);
      for (const [program, names] of Object.entries(aliases)) {
        for (const name of names) symlinkSync(program, join(bin, name));
      }
    },
  };
}

async function goBuild(cwd: string, args: string[]): Promise<void> {
  const go = spawn("go", ["build", "-v", ...args], {
    cwd,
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
  if (code !== 0) throw new Error(`go build failed in ${cwd}:\n${complaints.join("\n")}`);
}
