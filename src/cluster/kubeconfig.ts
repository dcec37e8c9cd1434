import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { loadAll, YAMLException } from "js-yaml";
import { KdeployError, messageOf } from "../resource/errors.js";
import { isObject, type JsonObject } from "../resource/json.js";
import { objectsAt, textAt } from "../resource/path.js";

// The client library's loader is not used: it refuses a name that two merged files share, lets the last
// current-context win, drops impersonation and falls back to localhost:8080. kubectl does none of these.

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

/** A `cluster` or `user` entry, with the folder that its paths are relative to. */
export interface Entry {
  fields: JsonObject;
  dir: string;
}

export interface Target {
  context: string;
  namespace: string;
  server: URL;
  cluster: Entry;
  user: Entry;
}

const SERVICE_ACCOUNT = "/var/run/secrets/kubernetes.io/serviceaccount";

function readText(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

function parse(file: string, read: () => string): unknown {
  try {
    return loadAll(read(), { json: true })[0];
  } catch (error) {
    // The parser's own message quotes the file, credentials and all.
    const yaml = error instanceof YAMLException ? error : undefined;
    const source = { file, line: yaml?.mark && yaml.mark.line + 1 };
    throw new KdeployError({ source, message: `cannot read this kubeconfig: ${yaml?.reason ?? messageOf(error)}` });
  }
}

function inCluster(env: NodeJS.ProcessEnv, dir: string): Target | undefined {
  const { KUBERNETES_SERVICE_HOST: host, KUBERNETES_SERVICE_PORT: port } = env;
  if (!host || !port || !existsSync(join(dir, "token"))) return undefined;
  const namespaceFile = join(dir, "namespace");
  return {
    context: "in-cluster",
    namespace:
      env.POD_NAMESPACE || (existsSync(namespaceFile) && readFileSync(namespaceFile, "utf8").trim()) || "default",
    server: new URL(`https://${host.includes(":") ? `[${host}]` : host}:${port}`),
    cluster: { fields: { "certificate-authority": "ca.crt" }, dir },
    user: { fields: { tokenFile: "token" }, dir },
  };
}

/** Picks the cluster and user by kubectl's rules: among merged files, the first to set a name or a value wins. */
export function loadTarget(flags: KubeconfigSource, env = process.env, accountDir = SERVICE_ACCOUNT): Target {
  const listed = env.KUBECONFIG ? env.KUBECONFIG.split(delimiter) : [join(homedir(), ".kube", "config")];
  const { kubeconfigText: text, cwd = "." } = flags;
  const named = text === undefined ? flags.kubeconfig : "kubeConfig";
  const files = named ? [named] : listed.filter((file) => file && existsSync(resolve(cwd, file)));
  const configs = files.map((file) => ({
    config: parse(file, () => text ?? readText(resolve(cwd, file))),
    dir: dirname(resolve(cwd, file)),
  }));
  const entries = (what: string) =>
    configs.flatMap(({ config, dir }) =>
      objectsAt(config, `${what}s`).map((item) => ({
        name: String(item.name),
        fields: isObject(item[what]) ? item[what] : {},
        dir,
      })),
    );
  const find = (what: string, name: unknown): Entry => {
    const all = entries(what);
    const found = all.find((entry) => entry.name === String(name));
    if (found) return found;
    const hint = all.length > 0 ? `It has: ${[...new Set(all.map((entry) => entry.name))].join(", ")}.` : undefined;
    throw new KdeployError({ message: `the kubeconfig has no ${what} "${name}"`, hint });
  };

  const context = flags.context ?? configs.map(({ config }) => textAt(config, "current-context")).find(Boolean);
  if (!context || files.length === 0) {
    const account = context ? undefined : inCluster(env, accountDir);
    if (account) return account;
    throw new KdeployError(
      files.length > 0
        ? { message: `no current context is set in ${files.join(", ")}`, hint: "Choose one with --context." }
        : { message: `no kubeconfig found at ${listed.join(", ")}`, hint: "Name one with --kubeconfig or KUBECONFIG." },
    );
  }
  const { fields } = find("context", context);
  const cluster = find("cluster", fields.cluster);
  const server = textAt(cluster.fields, "server") ?? "";
  const url = server.includes("://") ? server : `https://${server}`;
  if (!URL.canParse(url))
    throw new KdeployError(`the kubeconfig's cluster "${fields.cluster}" has no valid server URL`);
  const user = fields.user ? find("user", fields.user) : { fields: {}, dir: cluster.dir };
  return { context, namespace: String(fields.namespace || "default"), server: new URL(url), cluster, user };
}

/** A value that a kubeconfig gives either inline, as `FIELD-data`, or as the path `FIELD`. */
export function readMaterial({ fields, dir }: Entry, field: string): Buffer | undefined {
  const inline = textAt(fields, `${field}-data`);
  if (inline) return Buffer.from(inline, "base64");
  const file = textAt(fields, field);
  try {
    return file ? readFileSync(resolve(dir, file)) : undefined;
  } catch (error) {
    throw new KdeployError(`cannot read the kubeconfig's ${field}: ${messageOf(error)}`);
  }
}
