// Finds and parses the kubeconfig files that kubectl would read.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join, resolve, win32 } from "node:path";
import { CORE_SCHEMA, loadAll, mergeTag, YAMLException } from "js-yaml";
import { KdeployError, messageOf } from "../resource/errors.js";

export interface ConnectionFlags {
  kubeconfig?: string;
  context?: string;
  as?: string;
  asGroup?: string[];
}

export interface KubeconfigSource extends ConnectionFlags {
  /** A kubeconfig's content, in place of any file. Nothing is written back to it. */
  kubeconfigText?: string;
  /** What relative paths start from. */
  cwd?: string;
}

export interface Kubeconfig {
  /** As the user spelled it. */
  name: string;
  /** Absent for a kubeconfig that was given as text. */
  path?: string;
  /** What the paths in it are relative to. */
  dir: string;
  content: unknown;
}

export const encodingOf = (bytes: Buffer) => (bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8");

export function parseKubeconfig(name: string, read: () => Buffer): unknown {
  try {
    const bytes = read();
    const text = bytes.toString(encodingOf(bytes)).replace(/^\ufeff/, "");
    return loadAll(text, { json: true, schema: CORE_SCHEMA.withTags(mergeTag) })[0];
  } catch (error) {
    // The parser's own message quotes the file, credentials and all.
    const yaml = error instanceof YAMLException ? error : undefined;
    const source = { file: name, line: yaml?.mark && yaml.mark.line + 1 };
    throw new KdeployError({ source, message: `cannot read this kubeconfig: ${yaml?.reason ?? messageOf(error)}` });
  }
}

/** On Windows, kubectl takes the first of three home folders that has a kubeconfig. */
export function defaultKubeconfig(env: NodeJS.ProcessEnv, platform = process.platform, exists = existsSync): string {
  if (platform !== "win32") return join(env.HOME || homedir(), ".kube", "config");
  const homes = [env.HOME, env.HOMEDRIVE && env.HOMEPATH && env.HOMEDRIVE + env.HOMEPATH, env.USERPROFILE];
  const inHome = (home: string) => win32.join(home, ".kube", "config");
  return inHome(homes.find((home) => home && exists(inHome(home))) ?? (env.HOME || env.USERPROFILE || homedir()));
}

/** The kubeconfigs in their order of precedence, and where they were looked for. */
export function readKubeconfigs(
  { kubeconfig, kubeconfigText, cwd = "." }: KubeconfigSource,
  env: NodeJS.ProcessEnv,
): { configs: Kubeconfig[]; searched: string[] } {
  if (kubeconfigText !== undefined) {
    const name = "kubeConfig";
    const content = parseKubeconfig(name, () => Buffer.from(kubeconfigText));
    return { configs: [{ name, dir: resolve(cwd), content }], searched: [] };
  }
  const searched = env.KUBECONFIG ? env.KUBECONFIG.split(delimiter) : [defaultKubeconfig(env)];
  const names = kubeconfig ? [kubeconfig] : searched.filter((name) => name && existsSync(resolve(cwd, name)));
  const configs = names.map((name) => {
    const path = resolve(cwd, name);
    return { name, path, dir: dirname(path), content: parseKubeconfig(name, () => readFileSync(path)) };
  });
  return { configs, searched };
}
