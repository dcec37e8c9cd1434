// A container's environment variables.
import type { Api, Json } from "../api.js";
import { NotStartable, readData } from "./references.js";

export async function environmentOf(api: Api, pod: Json, container: Json): Promise<Record<string, string>> {
  const env: Record<string, string> = { HOSTNAME: pod.spec.hostname ?? pod.metadata.name };
  for (const { prefix = "", configMapRef, secretRef } of container.envFrom ?? []) {
    const data = await readData(api, pod, secretRef ? "Secret" : "ConfigMap", secretRef ?? configMapRef);
    for (const [key, value] of data) env[prefix + key] = value;
  }
  for (const { name, value = "", valueFrom } of container.env ?? []) {
    const resolved = valueFrom ? await valueFromSource(api, pod, valueFrom) : substitute(value, env);
    if (resolved !== undefined) env[name] = resolved;
  }
  return env;
}

/** Kubernetes' own `$(NAME)`, which it expands in values, commands and arguments. */
export function substitute(text: string, env: Record<string, string>): string {
  return text.replace(/\$\$|\$\(([\w.-]+)\)/g, (whole, name) => (name ? (env[name] ?? whole) : "$"));
}

async function valueFromSource(api: Api, pod: Json, { configMapKeyRef, secretKeyRef, fieldRef }: Json) {
  const ref = secretKeyRef ?? configMapKeyRef;
  if (!ref) {
    const [, path = "", key] = /^([^[]*)(?:\['(.*)'\])?$/.exec(fieldRef?.fieldPath ?? "") ?? [];
    const field = path.split(".").reduce((object, name) => object?.[name], pod);
    return String((key ? field?.[key] : field) ?? "");
  }
  const kind = secretKeyRef ? "Secret" : "ConfigMap";
  const value = (await readData(api, pod, kind, ref)).get(ref.key);
  if (value === undefined && !ref.optional) {
    throw new NotStartable(`couldn't find key ${ref.key} in ${kind} ${pod.metadata.namespace}/${ref.name}`);
  }
  return value;
}
