import { createHash } from "node:crypto";
import { groupOf } from "../../resource/identity.js";
import { canonicalJson } from "../../resource/json.js";
import { isBuiltInNamespaced } from "../../resource/kinds.js";
import { textAt } from "../../resource/path.js";
import type { Lookups, Resource } from "../../resource/resource.js";
import { redact, secretDataPaths } from "../../resource/secrets.js";
import { hookOf, type Release } from "./hooks.js";

interface Rendering {
  name: string;
  namespace: string | undefined;
  resources: Resource[];
}

/**
 * Tells an install from an upgrade, for a chart whose hooks differ between the two. A ConfigMap, applied after all
 * else, records the last rendering that was deployed whole and which of the two it was. The same rendering then
 * yields the same hooks again, and so does the run after one that failed.
 */
export async function releaseOf(rendering: Rendering, lookups: Lookups, online: boolean): Promise<Release> {
  const { name, namespace, resources } = rendering;
  const hooks = resources.flatMap((resource) => hookOf(resource) ?? []);
  const digest = hooks.length > 0 ? digestOf(rendering) : "";
  if (hooks.every((hook) => hook.install === hook.upgrade)) return { event: "install", digest };

  const metadata = { name: `kdeploy-release-${name}`, ...(namespace && { namespace }) };
  const reading = lookups.get("v1", "ConfigMap", metadata.name, namespace);
  // With no cluster, only a state file may have it.
  const last = await (online ? reading : reading.catch(() => undefined));
  if (!last && !online) return { event: "install", digest };
  const installing = last
    ? textAt(last, "data", "digest") === digest && textAt(last, "data", "event") === "install"
    : !(await installedByHelm(rendering, lookups));
  const event = installing ? "install" : "upgrade";
  const manifest = { apiVersion: "v1", kind: "ConfigMap", metadata, data: { event, digest } };
  return { event, digest, record: { manifest, source: { file: `release ${name}` } } };
}

/** Secret values stay out of it: a digest would let a weak one be guessed, and a random one would change it. */
function digestOf({ resources }: Rendering): string {
  const hash = createHash("sha256");
  for (const { manifest, secretPaths = [] } of resources) {
    const hidden = [...secretDataPaths(manifest), ...secretPaths];
    hash.update(canonicalJson(redact(manifest, hidden)));
  }
  return hash.digest("hex").slice(0, 16);
}

async function installedByHelm({ name, resources }: Rendering, lookups: Lookups): Promise<boolean> {
  const samples = resources
    .filter((resource) => !hookOf(resource))
    .map((resource) => resource.manifest)
    .filter(
      ({ apiVersion, kind, metadata }) =>
        isBuiltInNamespaced(groupOf(apiVersion), kind) && kind !== "Secret" && metadata.name,
    );
  const live = await Promise.all(
    samples.map(({ apiVersion, kind, metadata }) => lookups.get(apiVersion, kind, metadata.name, metadata.namespace)),
  );
  return live.some((object) => textAt(object, "metadata", "annotations", "meta.helm.sh/release-name") === name);
}
