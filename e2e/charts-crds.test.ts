// A chart's CRDs are shared with other releases, and hold other people's data.
import { expect, test } from "vitest";
import { chartFiles, configMap, crd, documents, object, when, withValues } from "./charts/templates.js";
import { eventually } from "./support/eventually.js";
import { type Project, useCluster } from "./support/harness.js";
import { changesOf } from "./support/input.js";

const cluster = useCluster();
const groupOf = (p: Project) => `${p.namespace}.test`;

/** A CRD whose resources have these fields. */
const thingsWith = (p: Project, ...fields: string[]) =>
  crd(groupOf(p), "Thing").replace(
    /description: "first"/,
    `properties: {${fields.map((field) => `${field}: {type: string}`)}}`,
  );
const operator = (p: Project, ...fields: string[]) =>
  withValues(
    p.write(
      chartFiles({
        "crds/things.yaml": thingsWith(p, ...fields),
        "all.yaml": documents(configMap("app", { fields: `"${fields}"` })),
      }),
    ),
  );

/** The server takes a moment to use a changed schema. */
async function createTheirs(p: Project) {
  await p.established(`things.${groupOf(p)}`);
  const input = object(`${groupOf(p)}/v1`, "Thing", "theirs", {}, "backup: daily");
  await eventually(() => p.kubectl("apply -f -", { input }));
}
const backupOf = async (p: Project) => (await p.get(`things.${groupOf(p)}/theirs`)).backup;

test.concurrent("a rollback leaves crds/ alone, and dropping a field that is in use needs consent", async () => {
  const p = await cluster.project();
  await operator(p, "size").ok("up -y");
  await operator(p, "size", "backup", "unused").ok("up -y");
  await createTheirs(p);
  await p.ok("rollback -y");
  const refused = await operator(p, "size").kdeploy("up -y");
  expect([refused.code, refused.stderr]).toEqual([
    1,
    expect.stringMatching(/backup of \S*Thing\/theirs.*--allow-data-loss/s),
  ]);
  await operator(p, "backup").ok("up -y");
  expect(await backupOf(p)).toBe("daily");
  await operator(p, "size").ok("up -y --allow-data-loss");
  await p.kubectl(`delete crd things.${groupOf(p)} --wait=false`);
});

test.concurrent.for([
  ["leaves a CRD that the release did not create", true, []],
  ["adopts a CRD that the release created", false, ["adopt CustomResourceDefinition"]],
] as const)("a take-over %s", async ([, isTheirs, steps]) => {
  const p = await cluster.project();
  if (isTheirs) await p.kubectl("apply --server-side -f -", { input: thingsWith(p, "size", "backup") });
  await operator(p, "size").helm(`install r ./chart --skip-crds=${isTheirs}`);
  expect((await changesOf(p, "--take-over")).map((step) => step.split("/")[0])).toEqual(["adopt ConfigMap", ...steps]);
  await p.kubectl(`delete crd things.${groupOf(p)} --wait=false`);
});

test.concurrent("two copies of a CRD deploy, and .Capabilities has the stack's CRDs and the subresource kinds", async () => {
  const p = await cluster.project();
  const has = (api: string) => `.Capabilities.APIVersions.Has "${api}"`;
  const chart = (name: string, files: Record<string, string>) =>
    Object.fromEntries(Object.entries(chartFiles(files)).map(([path, text]) => [path.replace("chart", name), text]));
  p.write({
    "kdeploy.yaml": "{name: s, charts: [{name: app, chart: ./app}, {name: a, chart: ./a}, {name: b, chart: ./b}]}",
    ...chart("app", {
      "all.yaml": `{{ if not (${has(`${groupOf(p)}/v1/Thing`)}) }}{{ fail "install the operator" }}{{ end }}
${documents(object(`${groupOf(p)}/v1`, "Thing", "one"))}${when(has("apps/v1/Scale"), configMap("scales"))}`,
    }),
    ...chart("a", { "crds/things.yaml": thingsWith(p, "size") }),
    ...chart("b", { "crds/things.yaml": thingsWith(p, "other") }),
  });
  expect((await p.ok("up -y")).output).toMatch(
    /b\/crds\/things.yaml.*is left out for the copy in a\/crds\/things.yaml/,
  );
  expect([(await p.list(`things.${groupOf(p)}`)).length, await p.get("cm/scales"), await changesOf(p)]).toEqual([
    1,
    expect.anything(),
    [],
  ]);
  await p.kubectl(`delete crd things.${groupOf(p)} --wait=false`);
});

test.concurrent("crds/ outlive destroy, and only the stack that made them upgrades them", async () => {
  const [maker, other] = await Promise.all([cluster.project(), cluster.project()]);
  const group = `${maker.namespace}.test`;
  const files = (description: string) =>
    chartFiles({ "crds/gizmo.yaml": crd(group, "Gizmo", description), "all.yaml": configMap("app") });
  const described = async () =>
    (await maker.get(`crd/gizmos.${group}`)).spec.versions[0].schema.openAPIV3Schema.description;
  await withValues(maker.write(files("first"))).ok("up -y");
  withValues(other.write(files("other")));
  expect(await changesOf(other)).toEqual(["create ConfigMap/app"]);
  await maker.write(files("second")).ok("up -y");
  await maker.ok("destroy -y");
  await other.ok("up -y");
  expect(await described()).toBe("second");
  await maker.write(files("third")).ok("up -y");
  expect(await described()).toBe("third");
  await maker.kubectl(`delete crd gizmos.${group} --wait=false`);
});
