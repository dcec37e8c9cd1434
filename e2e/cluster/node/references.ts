// Reads the ConfigMaps and Secrets that a pod refers to.
import type { Api, Json } from "../api.js";
import { persist } from "./mirror.js";

/** Why a pod or a container cannot start yet, in the kubelet's words. */
export class NotStartable extends Error {}

export type Kind = "ConfigMap" | "Secret";

/** The decoded data. A missing object throws, unless the reference is optional. */
export async function readData(api: Api, pod: Json, kind: Kind, { name, optional }: Json) {
  const resource = kind.toLowerCase();
  const object = await persist(() => api.get(`/api/v1/namespaces/${pod.metadata.namespace}/${resource}s/${name}`));
  if (!object && !optional) throw new NotStartable(`${resource} "${name}" not found`);
  const data = new Map<string, string>(Object.entries((kind === "ConfigMap" && object?.data) || {}));
  for (const [key, value] of Object.entries<string>((kind === "Secret" ? object?.data : object?.binaryData) ?? {})) {
    data.set(key, Buffer.from(value, "base64").toString());
  }
  return data;
}
