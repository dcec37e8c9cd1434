// Admission webhooks that stand between a run and its own state and lock.
import { expect, onTestFinished, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";
import { changesOf, deployment, object, planOf, service, stackOf, stream } from "./support/objects.js";

const cluster = useCluster();

function webhook(p, resources) {
  const hook = {
    name: "hook.example.com",
    rules: [{ apiGroups: ["*"], apiVersions: ["*"], operations: ["CREATE", "UPDATE", "DELETE"], resources }],
    clientConfig: { service: { namespace: p.namespace, name: "hook", port: 80 } },
    namespaceSelector: { matchLabels: { "kubernetes.io/metadata.name": p.namespace } },
    sideEffects: "None",
    admissionReviewVersions: ["v1"],
  };
  onTestFinished(() => p.kubectl(`delete validatingwebhookconfiguration/${p.namespace} --ignore-not-found`));
  return object("admissionregistration.k8s.io/v1", "ValidatingWebhookConfiguration", p.namespace, { webhooks: [hook] });
}
const backend = (image = "example.com/hook:1") => [
  deployment("hook", { container: { image }, spec: { strategy: { type: "Recreate" } } }),
  service("hook"),
];
const account = (name) => object("v1", "ServiceAccount", name);

test.for(["secrets", "configmaps", "leases", "serviceaccounts"])(
  "a run waits for a webhook on %s that cannot be reached yet",
  async (resource) => {
    const p = await cluster.project(stackOf(account("a"), account("old")));
    await p.ok("up --yes");
    await p.kubectl("apply -f -", { input: stream(webhook(p, [resource])) });
    const probes = [
      object("v1", "Secret", "probe"),
      object("v1", "ConfigMap", "probe"),
      object("coordination.k8s.io/v1", "Lease", "probe"),
      account("probe"),
    ];
    await eventually(() =>
      expect(p.kubectl("create --dry-run=server -f -", { input: stream(probes) })).rejects.toThrow("hook.example.com"),
    );
    const running = p.write(stackOf(account("a"))).start("up --yes");
    await running.waitFor("to answer");
    await p.kubectl("apply -f -", { input: stream(backend()) });
    expect(await running.done).toMatchObject({ code: 0 });
    expect(await p.get("serviceaccount/old")).toBeUndefined();
    expect(changesOf(await planOf(p.clone()))).toEqual([]);
  },
);

test("a stack whose own webhook blocks its state can fix that webhook's backend", async () => {
  const p = await cluster.project();
  const hook = webhook(p, ["secrets", "configmaps"]);
  await p.write(stackOf(hook, backend())).ok("up --yes");
  p.write(stackOf(hook, backend("example.com/hook:does-not-exist")));
  expect(await p.kdeploy("up --yes")).toMatchObject({ code: 1, stdout: expect.stringContaining("does-not-exist") });
  await p.write(stackOf(hook, backend("example.com/hook:2"))).ok("up --yes");

  p.write(stackOf(hook, backend("example.com/hook:does-not-exist")));
  expect((await p.kdeploy("up --yes --rollback-on-failure")).stdout).toContain("Rolled back");
  expect(changesOf(await planOf(p.write(stackOf(hook, backend("example.com/hook:2"))).clone()))).toEqual([]);
});
