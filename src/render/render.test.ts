import fc from "fast-check";
import { expect, test } from "vitest";
import { Graph } from "../graph/graph.js";
import type { KubeObject } from "../resource/object.js";
import type { ResourceOptions } from "../resource/options.js";
import { resolveResources } from "../resource/resolve.js";
import type { Lookups, Resource } from "../resource/resource.js";
import { markSecret } from "../resource/secret-marks.js";
import { type RenderOptions, render } from "./render.js";

const source = { file: "index.ts" };
const placed = (resources: Resource[]) => resolveResources(resources, { stack: "s", namespace: "shop" }).objects;
const WAVE = "argocd.argoproj.io/sync-wave";

async function rendered(resources: Resource[], options: RenderOptions = {}): Promise<KubeObject[]> {
  const { files } = await render(placed(resources), options, { lookups: {} as Lookups, toYaml: JSON.stringify });
  return files.map(({ text }) => JSON.parse(text));
}

function resource(kind: string, name: string, rest: object = {}): Resource {
  const apiVersion = kind === "Deployment" ? "apps/v1" : "v1";
  const spec = kind === "Deployment" ? { template: {} } : undefined;
  return { source, manifest: { apiVersion, kind, metadata: { name }, spec, ...rest } };
}

test("any options read back the same from the annotations, over any that were written", async () => {
  const options = fc.record<ResourceOptions>(
    {
      skipAwait: fc.boolean(),
      protect: fc.boolean(),
      retainOnDelete: fc.boolean(),
      restartConsumers: fc.boolean(),
      timeout: fc.constantFrom("90s", "1h"),
      waitFor: fc.subarray(["condition=Ready", "jsonpath={.status.a}=x,y"]),
      ignoreChanges: fc.subarray(["spec.replicas", 'data["a,b"]', '["a.b"].c']),
    },
    { requiredKeys: [] },
  );
  const written = fc.subarray([
    ["pulumi.com/skipAwait", "true"],
    ["helm.sh/resource-policy", "keep"],
    ["kdeploy.dev/wait-for", "condition=Old"],
    ["kdeploy.dev/ignore-changes", "data.old"],
  ]);
  const effective = (one: Resource) =>
    Object.fromEntries(Object.entries(placed([one])[0]?.options ?? {}).filter(([, v]) => v));
  await fc.assert(
    fc.asyncProperty(options, written, async (options, pairs) => {
      const one = {
        ...resource("ConfigMap", "a", { metadata: { name: "a", annotations: Object.fromEntries(pairs) } }),
        options,
      };
      const [manifest] = await rendered([one]);
      expect(effective({ source, manifest: manifest as KubeObject })).toEqual(effective(one));
    }),
    { seed: 1, numRuns: 300 },
  );
});

/** Objects that each need some of the earlier ones. */
const graphs = fc
  .array(
    fc.tuple(
      fc.constantFrom("ConfigMap", "Deployment", "PersistentVolumeClaim", "Service"),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom("exists" as const, "ready" as const)), { maxLength: 3 }),
    ),
    { minLength: 1, maxLength: 20, size: "max" },
  )
  .map((specs) => {
    const all: Resource[] = [];
    for (const [index, [kind, edges]] of specs.entries()) {
      const needs = index === 0 ? [] : edges.map(([to, kind]) => ({ on: all[to % index] as Resource, kind }));
      all.push({ ...resource(kind, `n${index}`), needs });
    }
    return all;
  });

test("in any graph, an object's wave is after those it waits for, and not before those that must exist", async () => {
  await fc.assert(
    fc.asyncProperty(graphs, async (resources) => {
      const objects = await rendered(resources, { order: "argocd" });
      const waves = new Map(objects.map(({ metadata }) => [metadata.name, Number(metadata.annotations?.[WAVE])]));
      const waveOf = ({ manifest }: Resource) => waves.get(manifest.metadata.name) ?? Number.NaN;
      for (const one of resources) {
        for (const { on, kind } of one.needs ?? [])
          expect(waveOf(one) - waveOf(on)).toBeGreaterThanOrEqual(Number(kind === "ready"));
      }
    }),
    { seed: 2, numRuns: 300 },
  );
});

test("in any graph, what must be ready first still must once the files are read back", async () => {
  const readyEdges = (resources: Resource[]) => {
    const objects = placed(resources);
    const graph = new Graph(objects);
    return objects
      .flatMap(({ key }) => [...graph.edgesOf(key)].flatMap(([to, kind]) => (kind === "ready" ? `${key} ${to}` : [])))
      .sort();
  };
  await fc.assert(
    fc.asyncProperty(graphs, async (resources) => {
      const again = (await rendered(resources)).map((manifest) => ({ source, manifest }));
      expect(readyEdges(again)).toEqual(readyEdges(resources));
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("waves written by hand keep their order", async () => {
  const at = (name: string, wave: string) =>
    resource("Deployment", name, { metadata: { name, annotations: { [WAVE]: wave } } });
  const objects = await rendered([at("a", "-1"), resource("Deployment", "b"), at("c", "2")], { order: "argocd" });
  expect(objects.map(({ metadata }) => metadata.annotations?.[WAVE])).toEqual(["-1", "4", "14"]);
});

test("omitting secrets takes the right items out of a list", async () => {
  const args = Array.from({ length: 12 }, (_, index) => `arg${index}`);
  const paths = [1, 10, 2, 2].map((index) => ["spec", "args", index]);
  const pod = resource("Pod", "a", { spec: { args } });
  const [object] = await rendered([{ ...pod, manifest: markSecret(pod.manifest, paths) }], { secrets: "omit" });
  expect(object?.spec).toEqual({ args: args.filter((_, index) => ![1, 2, 10].includes(index)) });
});

test("a Secret with no values needs no --secrets", async () => {
  expect(await rendered([resource("Secret", "a", { data: { filledLater: "" } })])).toHaveLength(1);
});

test("what waits for a group comes after each of its members, in every tool's annotations", async () => {
  const members = [resource("ConfigMap", "settings"), resource("Deployment", "db")];
  const web = { ...resource("Deployment", "web"), needs: [{ on: { name: "base", members }, kind: "ready" }] };
  const annotationsIn = async (order) =>
    Object.fromEntries(
      (await rendered([...members, web], { order })).map(({ metadata }) => [metadata.name, metadata.annotations]),
    );
  for (const order of [undefined, "depends-on"])
    expect((await annotationsIn(order)).web["config.kubernetes.io/depends-on"]).toBe(
      "/namespaces/shop/ConfigMap/settings,apps/namespaces/shop/Deployment/db",
    );
  const argo = await annotationsIn("argocd");
  expect([argo.settings[WAVE], argo.db[WAVE], argo.web[WAVE]]).toEqual(["0", "4", "9"]);
  const kapp = await annotationsIn("kapp");
  const groups = [kapp.settings, kapp.db].map(
    (one) => `upsert after upserting ${one["kapp.k14s.io/change-group.kdeploy-1"]}`,
  );
  expect(groups).toEqual(Array(2).fill(kapp.web["kapp.k14s.io/change-rule.kdeploy-1"]));
});
