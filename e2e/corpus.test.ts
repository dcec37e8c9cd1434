// Real public manifests, unedited. KDEPLOY_CORPUS names their folder.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { loadAll } from "js-yaml";
import { describe, expect, test } from "vitest";
import { eventually, useCluster } from "./support/harness.js";
import { changesOf, MEMBERS, planOf, podUids, stream } from "./support/objects.js";

const corpus = process.env.KDEPLOY_CORPUS ?? "";

const SETS = [
  { name: "guestbook", files: ["guestbook/*.yaml"], objects: 6 },
  { name: "online-boutique", files: ["online-boutique/*.yaml"], objects: 35 },
  { name: "podinfo", files: ["podinfo-kustomize/{hpa,deployment,service}.yaml"], objects: 3 },
  // One of its Jobs makes a Secret, which is no part of the stack and goes with the Namespace.
  { name: "ingress-nginx", files: ["ingress-nginx/*.yaml"], objects: 19, destroy: ["--allow-data-loss"] },
  // An init container makes this Secret, in a namespace that is not the stack's to delete.
  { name: "argo-cd", files: ["argo-cd/*.yaml"], objects: 59, namespace: "argocd", madeByPods: ["secret/argocd-redis"] },
  { name: "kube-prometheus", files: ["kube-prometheus/**/*.yaml"], objects: 131 },
  { name: "gateway-api", files: ["gateway-api/**/*.yaml"], objects: 15 },
];

const projectFile = ({ name, files, namespace }, more = []) =>
  JSON.stringify({
    name,
    namespace,
    files: [...files.map((file) => join(corpus, file)), ...more],
  });

/** A set's objects, with a change in every pod template. */
function nextVersion({ files }) {
  const objects = glob
    .sync(files, { cwd: corpus, absolute: true })
    .flatMap((file) => loadAll(readFileSync(file, "utf8")).filter(Boolean));
  for (const template of objects.flatMap(({ spec }) => spec?.template ?? []))
    template.metadata = { ...template.metadata, annotations: { ...template.metadata?.annotations, version: "2" } };
  return stream(...objects);
}

describe.skipIf(!corpus)("the corpus", () => {
  const cluster = useCluster({ own: true });

  async function everything(p) {
    const kinds = (await p.kubectl("api-resources --verbs=list,delete -o name")).trim().split("\n");
    const lasting = kinds.filter((kind) => !/^(events|leases|ipaddresses)\b/.test(kind));
    const names = await p.kubectl(["get", lasting.join(","), "-A", "-o", "name"]);
    return names.trim().split("\n").sort();
  }

  test.for(SETS)(
    "$name deploys in one up, previews as unchanged, upgrades, and is destroyed without a trace",
    async (set) => {
      const p = await cluster.project({ "kdeploy.yaml": projectFile(set) });
      if (set.namespace) await p.kubectl(["create", "namespace", set.namespace]);
      if (set.namespace)
        await eventually(() => p.kubectl(["get", "-n", set.namespace, "sa/default", "cm/kube-root-ca.crt"]));
      const before = await everything(p);

      expect((await p.ok("up --yes --timeout 2m")).stdout).toContain(`${set.objects} created`);
      expect(await p.kdeploy("preview --detailed-exitcode")).toMatchObject({ code: 0 });
      expect(await p.kdeploy("stack status --detailed-exitcode")).toMatchObject({ code: 0 });
      p.write({ "next.json": nextVersion(set), "kdeploy.yaml": projectFile({ ...set, files: [] }, ["next.json"]) });
      expect((await p.ok("up --yes --timeout 2m")).output).not.toMatch(/for its pods|is kept/);
      await p.ok(["destroy", "--yes", "--timeout", "2m", ...(set.destroy ?? [])]);

      await eventually(
        async () => expect(await everything(p)).toEqual([...before, ...(set.madeByPods ?? [])].sort()),
        15_000,
      );
    },
  );

  test("a set that kubectl deployed is adopted with no pod restarted", async () => {
    const set = SETS[1];
    const p = await cluster.project({ "kdeploy.yaml": projectFile(set) });
    await p.kubectl(["apply", "-f", join(corpus, "online-boutique/kubernetes-manifests.yaml")]);
    await p.kubectl("wait --for=condition=Available deployment --all");
    const pods = await podUids(p);

    const plan = await planOf(p);
    expect(plan.summary).toMatchObject({ adopt: set.objects, restartsPods: 0, unchecked: 0 });
    expect(plan.steps.flatMap(({ changes }) => changes)).toEqual([]);
    await p.ok("up --yes");
    expect(await podUids(p)).toEqual(pods);
    expect(await p.list("deployments", MEMBERS)).toHaveLength(12);
    await p.ok("destroy --yes");
  });

  test("kube-prometheus, whose state is larger than a Secret, changes and rolls back", async () => {
    const set = SETS[5];
    const extra = { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "extra", namespace: "monitoring" } };
    const p = await cluster.project({ "kdeploy.yaml": projectFile(set), "extra.json": stream(extra) });
    await p.ok("up --yes");
    expect((await p.ok("stack export")).stdout.length).toBeGreaterThan(2 ** 20);

    const withoutGrafana = { ...set, files: ["kube-prometheus/**/!(grafana-deployment|grafana-service*).yaml"] };
    p.write({ "kdeploy.yaml": projectFile(withoutGrafana, ["extra.json"]) });
    expect(changesOf(await planOf(p))).toEqual([
      "create ConfigMap/extra",
      "delete Deployment/grafana",
      "delete Service/grafana",
      "delete ServiceAccount/grafana",
      "delete ServiceMonitor/grafana",
    ]);
    await p.ok("up --yes");

    await p.clone().ok("rollback --yes");
    expect(await p.get("configmap/extra -n monitoring")).toBeUndefined();
    expect((await p.get("deployment/grafana -n monitoring")).status.availableReplicas).toBe(1);
    expect(changesOf(await planOf(p.write({ "kdeploy.yaml": projectFile(set) })))).toEqual([]);
  });
});
