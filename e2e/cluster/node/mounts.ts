// Sets up one of a pod's volumes.
import type { Api, Json } from "../api.js";
import { persist } from "./mirror.js";
import { type Kind, NotStartable, readData } from "./references.js";

export interface Volume {
  /** By path within the volume. */
  files: Map<string, string>;
  /** Reads the source again in the background, as the kubelet keeps a mounted ConfigMap or Secret up to date. */
  refresh?(): void;
}

/** What pods have written to each claim, by the claim's UID. */
const claims = new Map<string, Volume>();

export async function setUpVolume(api: Api, pod: Json, spec: Json): Promise<Volume> {
  if (spec.persistentVolumeClaim) {
    const path = `/api/v1/namespaces/${pod.metadata.namespace}/persistentvolumeclaims/${spec.persistentVolumeClaim.claimName}`;
    const uid = (await persist(() => api.get(path)))?.metadata.uid;
    const volume = claims.get(uid) ?? { files: new Map() };
    claims.set(uid, volume);
    return volume;
  }
  // Every pod has this one, and it always mounts in the end: skipping it saves a request for each pod.
  if (spec.name.startsWith("kube-api-access-")) return { files: new Map() };
  if (!spec.projected && !spec.configMap && !spec.secret) return { files: new Map() };

  const volume: Volume = {
    files: await project(api, pod, spec),
    refresh() {
      project(api, pod, spec).then(
        (files) => Object.assign(volume, { files }),
        // A source that has gone leaves the files as they were.
        () => {},
      );
    },
  };
  return volume;
}

async function project(api: Api, pod: Json, spec: Json): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  for (const { configMap, secret } of spec.projected?.sources ?? [spec]) {
    const source = secret ?? configMap;
    if (!source) continue;
    const kind: Kind = secret ? "Secret" : "ConfigMap";
    const data = await readData(api, pod, kind, { name: source.secretName, ...source });
    for (const { key, path } of source.items ?? [...data.keys()].map((name) => ({ key: name, path: name }))) {
      const content = data.get(key);
      if (content !== undefined) files.set(path, content);
      else if (!source.optional) {
        const what = secret ? "references non-existent secret key" : "configmap references non-existent config key";
        throw new NotStartable(`${what}: ${key}`);
      }
    }
  }
  return files;
}
