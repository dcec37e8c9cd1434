import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type ProxySetting, parseProxy, proxyFromEnvironment } from "../net/proxy.js";
import { KdeployError, messageOf } from "../resource/errors.js";
import { isObject, type JsonObject } from "../resource/json.js";
import { objectsAt, textAt } from "../resource/path.js";
import { type ConnectionFlags, type Kubeconfig, type KubeconfigSource, readKubeconfigs } from "./kubeconfig-files.js";

// The client library's loader is not used: it refuses a name that two merged files share, lets the last
// current-context win, drops impersonation and falls back to localhost:8080. kubectl does none of these.

export type { ConnectionFlags, KubeconfigSource };

/** A `context`, `cluster` or `user` entry. */
export interface Entry {
  name?: string;
  fields: JsonObject;
  /** The folder that its paths are relative to. */
  dir: string;
  /** The file that it is in, if any. */
  path?: string;
}

export interface Target {
  context: string;
  namespace: string;
  /** `default` if neither the context nor a pod gives a namespace. */
  namespaceSource: "context" | "pod" | "default";
  server: URL;
  proxy?: ProxySetting;
  cluster: Entry;
  user: Entry;
}

const SERVICE_ACCOUNT = "/var/run/secrets/kubernetes.io/serviceaccount";

/** kubectl reads YAML 1.1. */
export const isTrue = (value: unknown) => /^(true|yes|y|on)$/i.test(String(value));

/** The server, account and namespace that Kubernetes gives a pod. Undefined outside a pod. */
function podAccount(env: NodeJS.ProcessEnv, dir: string) {
  const { KUBERNETES_SERVICE_HOST: host, KUBERNETES_SERVICE_PORT: port } = env;
  if (!host || !port || !existsSync(join(dir, "token"))) return undefined;
  const namespaceFile = join(dir, "namespace");
  const server = `https://${host.includes(":") ? `[${host}]` : host}:${port}`;
  return {
    namespace: env.POD_NAMESPACE || (existsSync(namespaceFile) && readFileSync(namespaceFile, "utf8").trim()),
    cluster: { name: "in-cluster", fields: { server, "certificate-authority": "ca.crt" }, dir },
    user: { name: "in-cluster", fields: { tokenFile: "token" }, dir },
  };
}

/** Among merged files, the first to have an entry of that name wins. */
export function findEntry(configs: Kubeconfig[], what: "context" | "cluster" | "user", name: unknown): Entry {
  const all = configs.flatMap(({ content, dir, path }) =>
    objectsAt(content, `${what}s`).map((item) => ({
      name: String(item.name),
      fields: isObject(item[what]) ? item[what] : {},
      dir,
      path,
    })),
  );
  const found = all.find((entry) => entry.name === String(name));
  if (found) return found;
  const hint = all.length > 0 ? `It has: ${[...new Set(all.map((entry) => entry.name))].join(", ")}.` : undefined;
  throw new KdeployError({ message: `the kubeconfig has no ${what} "${name}"`, hint });
}

function serverOf(cluster: Entry): URL {
  const server = textAt(cluster.fields, "server") ?? "";
  const url = server.includes("://") ? server : `http://${server}`;
  if (!URL.canParse(url) || !/^https?:/i.test(url))
    throw new KdeployError(`the kubeconfig's cluster "${cluster.name}" has no valid server URL`);
  return new URL(url);
}

function proxyOf(cluster: Entry, server: URL, env: NodeJS.ProcessEnv): ProxySetting | undefined {
  const address = textAt(cluster.fields, "proxy-url");
  try {
    return address ? parseProxy(address, "proxy-url") : proxyFromEnvironment(server, env);
  } catch (error) {
    throw new KdeployError(messageOf(error));
  }
}

/** Picks the server, user, namespace and proxy by kubectl's rules. */
export function loadTarget(source: KubeconfigSource, env = process.env, accountDir = SERVICE_ACCOUNT): Target {
  const { configs, searched } = readKubeconfigs(source, env);
  const pod = podAccount(env, accountDir);
  const name = source.context || configs.map(({ content }) => textAt(content, "current-context")).find(Boolean);
  if (configs.length === 0 && (name || !pod)) {
    const hint = "Name one with --kubeconfig or KUBECONFIG.";
    throw new KdeployError({ message: `no kubeconfig found at ${searched.join(", ")}`, hint });
  }
  if (!name && !pod) {
    const message = `no current context is set in ${configs.map((config) => config.name).join(", ")}`;
    throw new KdeployError({ message, hint: "Choose one with --context." });
  }
  const context = name ? findEntry(configs, "context", name).fields : {};
  // In a pod, a context may set the namespace alone.
  const own = context.cluster ? undefined : pod;
  const cluster = own?.cluster ?? findEntry(configs, "cluster", context.cluster ?? "");
  const user =
    own?.user ?? (context.user ? findEntry(configs, "user", context.user) : { fields: {}, dir: cluster.dir });
  const server = serverOf(cluster);
  return {
    context: name ?? "in-cluster",
    namespace: String(context.namespace || pod?.namespace || "default"),
    namespaceSource: context.namespace ? "context" : pod?.namespace ? "pod" : "default",
    server,
    proxy: proxyOf(cluster, server, env),
    cluster,
    user,
  };
}

/** A value that a kubeconfig gives either inline, as `FIELD-data`, or as the path `FIELD`. */
export function readMaterial({ fields, dir }: Entry, field: string): Buffer | undefined {
  const inline = textAt(fields, `${field}-data`);
  if (inline) return Buffer.from(inline, "base64");
  const file = textAt(fields, field);
  try {
    return file ? readFileSync(resolve(dir, file)) : undefined;
  } catch (error) {
    // The system's message quotes the path, and a key pasted into the wrong field is taken for a path.
    const pasted = file && (file.length > 200 || file.includes("\n"));
    const reason = pasted ? "its value is not a file's path" : messageOf(error);
    throw new KdeployError(`cannot read the kubeconfig's ${field}: ${reason}`);
  }
}
