// Reads and writes the Secrets in which Helm keeps its releases.
import { gunzipSync, gzipSync } from "node:zlib";
import { type HelmRecords, type HelmRevision, labelsOf, revisionIn } from "../resource/helm-record.js";
import { type JsonObject, stringifyJson } from "../resource/json.js";
import type { KubeObject } from "../resource/object.js";
import { mapAt, textAt, withValue } from "../resource/path.js";
import { ignoring } from "./api-error.js";
import type { Cluster, ClusterView } from "./cluster.js";
import { CONFIG_MAPS, SECRETS } from "./core-kinds.js";

const MAX_UNPACKED_BYTES = 256 * 2 ** 20;

/** Helm's own variable moves the records to ConfigMaps. */
const storage = () => (/^configmaps?$/.test(process.env.HELM_DRIVER ?? "") ? CONFIG_MAPS : SECRETS);
const addressOf = ({ name, namespace, version }: HelmRevision) => ({
  name: `sh.helm.release.v1.${name}.v${version}`,
  namespace,
});

export function helmRecords(cluster: ClusterView): HelmRecords {
  return {
    async revisions({ name, namespace }) {
      const query = { namespace, labelSelector: `owner=helm${name ? `,name=${name}` : ""}`, metadataOnly: true };
      const list = await cluster.list(storage(), query).catch(ignoring(400, 403));
      return list?.items.flatMap((item) => revisionIn(item) ?? []).sort((a, b) => a.version - b.version);
    },
    async read(revision) {
      const stored = textAt(await cluster.get(storage(), addressOf(revision)).catch(ignoring(403)), "data", "release");
      const text = storage() === SECRETS ? Buffer.from(stored ?? "", "base64").toString() : (stored ?? "");
      try {
        const json = gunzipSync(Buffer.from(text, "base64"), { maxOutputLength: MAX_UNPACKED_BYTES });
        return mapAt(JSON.parse(json.toString()));
      } catch {
        return undefined;
      }
    },
  };
}

/** `exists`: a record of this revision is there, and is replaced. */
export async function writeHelmRecord(cluster: Cluster, revision: HelmRevision, release: JsonObject, exists: boolean) {
  const api = storage();
  const packed = gzipSync(stringifyJson(release), { level: 9 }).toString("base64");
  const object: KubeObject = {
    apiVersion: "v1",
    kind: api.kind,
    metadata: { ...addressOf(revision), labels: labelsOf(revision) },
    ...(api === SECRETS
      ? { type: "helm.sh/release.v1", data: { release: Buffer.from(packed).toString("base64") } }
      : { data: { release: packed } }),
  };
  await (exists ? cluster.patch(api, object.metadata, object) : cluster.create(api, object));
}

/** Helm reads a revision's status both from the labels and from the release. */
export async function supersedeHelmRecord(cluster: Cluster, revision: HelmRevision): Promise<void> {
  const [status, release] = ["superseded", await helmRecords(cluster).read(revision)];
  if (release)
    await writeHelmRecord(cluster, { ...revision, status }, withValue(release, ["info", "status"], status), true);
}

export async function deleteHelmRecord(cluster: Cluster, revision: HelmRevision): Promise<void> {
  await cluster.delete(storage(), addressOf(revision));
}
