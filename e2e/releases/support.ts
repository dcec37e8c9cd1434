// What the tests of releases share: the real sops with a key, and kubeconfigs with several contexts.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll } from "vitest";
import { type Access, readKubeconfig } from "../cluster/kubeconfig.js";
import { ensurePrograms } from "../cluster/programs.js";
import { type Json, type Project, ROOT, type RunOptions } from "../support/harness.js";

const BUILD_MS = 30 * 60_000;

/** Call it at the top of a test file. */
export function useSops() {
  let folder = "";
  const newKey = () => execFileSync(join(folder, "age-keygen"), { encoding: "utf8", stdio: "pipe" });
  let key = "";
  beforeAll(async () => {
    folder = await ensurePrograms("sops");
    key = newKey();
  }, BUILD_MS);
  return {
    newKey,
    /** The environment in which a project finds sops and its key. */
    env: (p: Project) => ({ PATH: `${folder}${delimiter}${p.env().PATH}`, SOPS_AGE_KEY: key }),
    /** Writes a file of the project, encrypted. `only` is a pattern for the keys to encrypt. */
    write(p: Project, file: string, text: string, only?: string): void {
      p.write({ [file]: text });
      const recipient = /age1\w+/.exec(key)?.[0] ?? "";
      const flags = ["--age", recipient, ...(only ? ["--encrypted-regex", only] : [])];
      execFileSync(join(folder, "sops"), ["encrypt", ...flags, "--in-place", file], { cwd: p.dir });
    },
  };
}

export const accessOf = (p: Project) => readKubeconfig(p.kubeconfig);

/** A kubeconfig beside the project's folder, with no current context. */
export function kubeconfigWith(p: Project, contexts: Record<string, Access>, name = "contexts"): string {
  const entries = Object.entries(contexts);
  const document = {
    contexts: entries.map(([name, { namespace }]) => ({ name, context: { cluster: name, user: name, namespace } })),
    clusters: entries.map(([name, { cluster }]) => ({ name, cluster })),
    users: entries.map(([name, { user }]) => ({ name, user })),
  };
  const path = join(p.dir, "..", `${name}.kubeconfig`);
  writeFileSync(path, JSON.stringify({ apiVersion: "v1", kind: "Config", ...document }), { mode: 0o600 });
  return path;
}

export const eventsOf = ({ stdout }: { stdout: string }): Json[] =>
  stdout.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));

export const imageIn = async (p: Project, ref = "deployment/web") =>
  (await p.get(ref))?.spec.template.spec.containers[0].image;

/** Runs a function's body with `openStack` in scope, and gives what it returns. */
export async function script(p: Project, body: string, options?: RunOptions): Promise<Json> {
  const engine = JSON.stringify(pathToFileURL(join(ROOT, "dist/engine.js")).href);
  const text = `import { openStack } from ${engine}; console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const { code, stdout, stderr } = await p.spawn(process.execPath, ["--input-type=module", "-e", text], {
    input: "",
    ...options,
  }).done;
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
