// What a pod behind a Service answers the API server: admission, conversion, or an aggregated API.
import type { Json } from "../api.js";
import { base64 } from "../kubeconfig.js";
import { optionValues, splitPair } from "./programs/process.js";

export function answerReview(pod: Json, { apiVersion, kind, request }: Json): Json {
  const args = pod.spec.containers.flatMap((container: Json) => container.args ?? []);
  const response = kind === "ConversionReview" ? convert(request) : admit(request, args);
  return { apiVersion, kind, response: { uid: request.uid, ...response } };
}

function convert({ objects, desiredAPIVersion }: Json): Json {
  const convertedObjects = objects.map((object: Json) => ({ ...object, apiVersion: desiredAPIVersion }));
  return { convertedObjects, result: { status: "Success" } };
}

function admit({ object, oldObject }: Json, args: string[]): Json {
  const json = JSON.stringify(object ?? oldObject);
  const warnings = optionValues(args, "--warn");
  const denied = optionValues(args, "--deny").find((pattern) => new RegExp(pattern).test(json));
  if (denied !== undefined) return { allowed: false, warnings, status: { message: `policy forbids ${denied}` } };

  const labels = optionValues(args, "--label").map(splitPair);
  if (!labels.length || !object) return { allowed: true, warnings };
  const value = { ...object.metadata.labels, ...Object.fromEntries(labels) };
  const patch = base64(JSON.stringify([{ op: "add", path: "/metadata/labels", value }]));
  return { allowed: true, warnings, patchType: "JSONPatch", patch };
}

/** One read-only resource that is always empty: clients take a group with no resources for a broken one. */
export function answerRead(path: string): Json | undefined {
  const [, groupVersion, rest] = /^\/apis\/([^/]+\/[^/]+)(.*)$/.exec(path) ?? [];
  if (!groupVersion) return undefined;
  const [name, kind] = groupVersion.startsWith("metrics.k8s.io/") ? ["pods", "PodMetrics"] : ["samples", "Sample"];
  if (rest?.endsWith(`/${name}`)) return { apiVersion: groupVersion, kind: `${kind}List`, metadata: {}, items: [] };
  if (rest) return undefined;
  const resources = [{ name, singularName: "", kind, namespaced: true, verbs: ["get", "list"] }];
  return { apiVersion: "v1", kind: "APIResourceList", groupVersion, resources };
}
