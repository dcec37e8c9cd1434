// What the tests of kdeploy's safety rules share.
import { expect } from "vitest";
import { eventually, type Json, type Project, type RunOptions } from "./harness.js";
import { claim, deployment, object, stream, writesIn } from "./objects.js";

/** Runs a command that must exit 1 before its first write, and gives what it printed. */
export async function refusal(p: Project, args = "up --yes", options?: RunOptions): Promise<string> {
  let output = "";
  const requests = await p.audit(async () => {
    const result = await p.kdeploy(args, options);
    output = result.output;
    expect(result.code, output).toBe(1);
  });
  expect(writesIn(requests).filter(({ resource }) => resource !== "selfsubjectreviews")).toEqual([]);
  return output;
}

/** A Deployment whose selector and pod labels are `labels`. */
export function labelled(name: string, labels: Json, { spec = {}, ...rest }: Json = {}): Json {
  const made = deployment(name, { ...rest, spec: { replicas: 2, ...spec, selector: { matchLabels: labels } } });
  made.spec.template.metadata.labels = labels;
  return made;
}

export function statefulSet(
  name: string,
  { size = "1Gi", storageClassName, labels, spec = {}, ...rest }: Json = {},
): Json {
  const template = {
    metadata: { name: "data", labels },
    spec: claim("", { storageClassName, resources: { requests: { storage: size } } }).spec,
  };
  const container = { volumeMounts: [{ name: "data", mountPath: "/data" }], ...rest.container };
  const all = { replicas: 2, serviceName: name, volumeClaimTemplates: [template], ...spec };
  return { ...deployment(name, { ...rest, container, spec: all }), kind: "StatefulSet" };
}

/** Has admission deny, in the project's namespace, what fails `expression`. It resolves once `probe` is denied. */
export async function deny(p: Project, rule: Json, expression: string, message: string, probe: Json): Promise<void> {
  const api = "admissionregistration.k8s.io/v1";
  const namespaceSelector = { matchLabels: { "kubernetes.io/metadata.name": p.namespace } };
  const matchConstraints = { namespaceSelector, resourceRules: [{ apiVersions: ["*"], ...rule }] };
  await p.kubectl("apply -f -", {
    input: stream(
      object(api, "ValidatingAdmissionPolicy", p.namespace, {
        spec: { matchConstraints, validations: [{ expression, message }] },
      }),
      object(api, "ValidatingAdmissionPolicyBinding", p.namespace, {
        spec: { policyName: p.namespace, validationActions: ["Deny"] },
      }),
    ),
  });
  const attempt = () =>
    p.kubectl("apply --server-side --force-conflicts --dry-run=server -f -", { input: stream(probe) });
  await eventually(() => expect(attempt()).rejects.toThrow(message));
}

export async function limit(p: Project, hard: Json): Promise<void> {
  await p.kubectl("apply -f -", { input: stream(object("v1", "ResourceQuota", "limit", { spec: { hard } })) });
  await eventually(async () =>
    expect(Object.keys((await p.get("quota/limit")).status.used)).toEqual(Object.keys(hard).sort()),
  );
}

export const uidOf = async (p: Project, ref: string): Promise<string> => (await p.get(ref)).metadata.uid;
