// Random histories of manifest edits and outside writes, each played with kubectl and with kdeploy. See e2e/README.md.
import { expect, test } from "vitest";
import { Batch, ROUNDS } from "./differential/batch.js";
import { History } from "./differential/history.js";
import { kindsIn, widgetCrd } from "./differential/kinds.js";
import { eventually, useCluster } from "./support/harness.js";
import { MUTATING_POLICY, object, stream } from "./support/objects.js";

const cluster = useCluster();

/** Later histories in which the long sweep has found a fault. */
const ONCE_FAULTY = "859,925,956,1002,1050,1235,1403,1510,1706,1757,1780,1841";
/** Numbers and ranges. A history is made from its number alone, so `KDEPLOY_HISTORIES=77` plays one again. */
const SEEDS = (process.env.KDEPLOY_HISTORIES ?? `1-30,${ONCE_FAULTY}`).split(",").flatMap((range) => {
  const [first, last = first] = range.split("-").map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
});
const BATCH = 250;

/** Admission that moves the main container's image to a mirror, for objects with the label `mutate`. */
function mirrorPolicies(name: string, namespaces: string[]) {
  const policy = (id: string, mutate: string, operations: string[], resources: string[], template: string) => {
    const containers = `object.${template}.spec.containers`;
    const path = `"/${template.replaceAll(".", "/")}/spec/containers/" + string(i) + "/image"`;
    const patch = `JSONPatch{op: "replace", path: ${path}, value: "mirror.test/" + ${containers}[i].image}`;
    const expression = `[0, 1].filter(i, i < size(${containers}) && ${containers}[i].image.startsWith("app:")).map(i, ${patch})`;
    const matchConstraints = {
      namespaceSelector: {
        matchExpressions: [{ key: "kubernetes.io/metadata.name", operator: "In", values: namespaces }],
      },
      objectSelector: { matchLabels: { mutate } },
      resourceRules: [{ apiGroups: ["apps", "batch"], apiVersions: ["v1"], operations, resources }],
    };
    const mutations = [{ patchType: "JSONPatch", jsonPatch: { expression } }];
    const [api, policyName] = ["admissionregistration.k8s.io/v1", `${name}-${id}`];
    return [
      object(api, "MutatingAdmissionPolicy", policyName, {
        spec: { matchConstraints, reinvocationPolicy: "Never", mutations },
      }),
      object(api, "MutatingAdmissionPolicyBinding", policyName, { spec: { policyName } }),
    ];
  };
  return [
    ...policy("apps", "always", ["CREATE", "UPDATE"], ["deployments", "statefulsets", "daemonsets"], "spec.template"),
    ...policy("cron", "always", ["CREATE", "UPDATE"], ["cronjobs"], "spec.jobTemplate.spec.template"),
    ...policy("jobs", "create", ["CREATE"], ["jobs"], "spec.template"),
  ];
}

const batches = Array.from({ length: Math.ceil(SEEDS.length / BATCH) }, (_, index) => {
  const seeds = SEEDS.slice(index * BATCH, (index + 1) * BATCH);
  return { first: seeds[0], last: seeds.at(-1), seeds };
});

test.for(batches)("histories $first to $last", { timeout: 1_800_000 }, async (batch, { onTestFinished }) => {
  const { first, last, seeds } = batch;
  const [ours, theirs, empty] = await Promise.all([cluster.project(), cluster.project(), cluster.project()]);
  const group = `${ours.namespace}.example.com`;
  const namespaces = [ours, theirs, empty].map(({ namespace }) => namespace);
  const mutates = await cluster.resources.serves(MUTATING_POLICY);
  const setup = { input: stream(widgetCrd(group), mutates ? mirrorPolicies(ours.namespace, namespaces) : []) };
  await ours.kubectl("create -f -", setup);
  onTestFinished(async () => void (await ours.kubectl("delete --wait=false -f -", setup)));
  await ours.established(`widgets.${group}`);
  const kinds = kindsIn(group);
  const job = object("batch/v1", "Job", "probe", {
    metadata: { labels: { mutate: "create" } },
    ...kinds.find(({ kind }) => kind === "Job")?.base("probe"),
  });
  const admitted = () => empty.kubectl("create --dry-run=server -o json -f -", { input: stream(job) });
  if (mutates) await eventually(async () => expect(await admitted()).toContain("mirror.test"));

  const histories = seeds.map((seed) => new History(kinds, seed));
  const { faults, counts } = await new Batch(cluster, { ours, theirs, empty }, histories).play();
  console.log(`histories ${first} to ${last}: ${JSON.stringify(counts)}`);
  expect(faults.map((fault) => fault.split("\n")[0])).toEqual([]);
  // A history ends early only when both tools refuse its manifest.
  expect(counts.deploys).toBeGreaterThanOrEqual(histories.length > 20 ? (ROUNDS - 1) * histories.length : 0);
});
