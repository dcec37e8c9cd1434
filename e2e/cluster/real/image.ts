// The layer that all images share, and the command that an image's name gives it.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { AGGREGATED_API_SCRIPT } from "./aggregated-api.js";

/** Stands in for any server. A port that another container of the pod has taken is left to that container. */
const SERVE = `#!/bin/sh
trap 'exit 0' TERM
for port in \${PORT:-80 8080}; do httpd -p "$port" -h /usr/share/nginx/html 2>/dev/null; done
sleep infinity &
wait
`;

const USUAL_PORTS: Record<string, number> = { redis: 6379, postgres: 5432, mysql: 3306 };

/** An uncompressed tar of busybox, kubectl and two scripts. */
export function buildLayer(folder: string): Buffer {
  const root = join(folder, "layer");
  for (const path of ["bin", "etc", "root", "tmp", "usr/share/nginx/html"])
    mkdirSync(join(root, path), { recursive: true });
  chmodSync(join(root, "tmp"), 0o1777);
  for (const name of ["busybox", "kubectl"]) copyFileSync(join(folder, "bin", name), join(root, "bin", name));
  // conda-forge's kubectl needs no library, but starts through the system's loader.
  const [loader = ""] = /(?<=^\s*)\/\S+/m.exec(execFileSync("ldd", ["/bin/sh"], { encoding: "utf8" })) ?? [];
  cpSync(loader, join(root, loader), { dereference: true });
  const applets = execFileSync("busybox", ["--list"], { encoding: "utf8" }).trim().split("\n");
  for (const name of applets) if (name !== "busybox") symlinkSync("busybox", join(root, "bin", name));
  writeFileSync(join(root, "bin/serve"), SERVE, { mode: 0o755 });
  writeFileSync(join(root, "bin/aggregated-api"), AGGREGATED_API_SCRIPT, { mode: 0o755 });
  symlinkSync("serve", join(root, "bin/nginx"));
  writeFileSync(join(root, "usr/share/nginx/html/index.html"), "It works.\n");
  writeFileSync(join(root, "etc/passwd"), "root:x:0:0::/root:/bin/sh\nnobody:x:65534:65534::/:/bin/false\n");
  writeFileSync(join(root, "etc/group"), "root:x:0:\nnobody:x:65534:\n");

  const archive = `${root}.tar`;
  execFileSync("busybox", ["tar", "-cf", archive, "-C", root, "."]);
  const layer = readFileSync(archive);
  for (const path of [root, archive]) rmSync(path, { recursive: true });
  return layer;
}

/** A layer that holds one static program, which a test has put into the folder `programs`. */
export const buildProgramLayer = (folder: string, name: string): Buffer =>
  execFileSync("busybox", ["tar", "-cf", "-", "-C", join(folder, "programs"), name], { maxBuffer: Infinity });

/** The `config` of the image in `repository`, such as `library/nginx`. */
export function processOf(repository: string) {
  const name = repository.split("/").at(-1) ?? "";
  const Env = ["PATH=/bin", ...(USUAL_PORTS[name] ? [`PORT=${USUAL_PORTS[name]}`] : [])];
  if (name === "pause") return { Env, Entrypoint: ["sleep", "infinity"] };
  if (["busybox", "alpine", "debian", "ubuntu"].includes(name)) return { Env, Cmd: ["sh"] };
  return { Env, Entrypoint: ["serve"] };
}
