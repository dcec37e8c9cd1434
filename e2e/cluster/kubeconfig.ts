// Reads and writes kubeconfigs of one cluster, one user and one context.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { load } from "js-yaml";

type Fields = Record<string, unknown>;

/** The current context, with the `cluster` and `user` entries as a kubeconfig spells them. */
export interface Access {
  cluster: Fields & { server: string };
  user: Fields;
  namespace?: string;
}

interface Document {
  "current-context": string;
  contexts: { name: string; context: { cluster: string; user: string; namespace?: string } }[];
  clusters: { name: string; cluster: Access["cluster"] }[];
  users?: { name: string; user: Fields }[];
}

export const base64 = (text: string) => Buffer.from(text).toString("base64");

/** Certificate files are inlined, so that the result can be written to any folder. */
export function readKubeconfig(path: string): Access {
  const document = load(readFileSync(path, "utf8")) as Document;
  const context = document.contexts.find(({ name }) => name === document["current-context"])?.context;
  const cluster = document.clusters.find(({ name }) => name === context?.cluster)?.cluster;
  if (!context || !cluster) throw new Error(`${path} has no current context with a cluster`);
  const user = document.users?.find(({ name }) => name === context.user)?.user ?? {};
  for (const fields of [cluster, user]) {
    for (const key of ["certificate-authority", "client-certificate", "client-key"]) {
      const file = fields[key];
      if (typeof file !== "string") continue;
      fields[`${key}-data`] = readFileSync(resolve(dirname(path), file), "base64");
      delete fields[key];
    }
  }
  return { cluster, user, namespace: context.namespace };
}

export function writeKubeconfig(path: string, { cluster, user, namespace }: Access): string {
  const document = {
    apiVersion: "v1",
    kind: "Config",
    "current-context": "test",
    contexts: [{ name: "test", context: { cluster: "test", user: "test", namespace } }],
    clusters: [{ name: "test", cluster }],
    users: [{ name: "test", user }],
  };
  writeFileSync(path, JSON.stringify(document, null, 2), { mode: 0o600 });
  return path;
}

export function tlsOptions({ cluster, user }: Access) {
  const decode = (data: unknown) => (typeof data === "string" ? Buffer.from(data, "base64") : undefined);
  return {
    ca: decode(cluster["certificate-authority-data"]),
    cert: decode(user["client-certificate-data"]),
    key: decode(user["client-key-data"]),
    servername: cluster["tls-server-name"] as string | undefined,
  };
}
