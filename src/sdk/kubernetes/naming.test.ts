import { describe, expect, test } from "vitest";
import { UNRECORDED } from "../../resource/resource.js";
import * as kdeploy from "../index.js";
import { deployments, runBody } from "../test-fixtures.js";
import * as k8s from "./index.js";

const { ConfigMap } = k8s.core.v1;
const custom = (name: string, apiVersion: string, kind: string, options?: kdeploy.ResourceOptions) =>
  new k8s.apiextensions.CustomResource(name, { apiVersion, kind }, options);

/** Deploys each body in turn to one stack, and gives the names of each run. */
async function namesOf(...bodies: (() => unknown)[]): Promise<string[][]> {
  const deploy = deployments();
  const names: string[][] = [];
  for (const body of bodies)
    names.push((await deploy(() => void body())).resources.map(({ manifest }) => manifest.metadata.name));
  return names;
}

async function expectSameNames(...bodies: (() => unknown)[]) {
  const [first, ...later] = await namesOf(...bodies, ...bodies.slice(-1));
  for (const names of later) expect(names).toEqual(first);
}

describe("a new apiVersion", () => {
  const family = (apiVersion: string) => () => {
    const parent = custom("db", apiVersion, "Database");
    new ConfigMap("settings", {}, { parent: custom("user", apiVersion, "User", { parent }) });
  };

  test("keeps the names of an object and of its children", () =>
    expectSameNames(...["v1alpha7", "v1beta1", "v1", "v1alpha7"].map((version) => family(`acme.test/${version}`))));

  test("keeps the name when the kind moves to another group", () =>
    expectSameNames(
      () => custom("web", "extensions/v1beta1", "Ingress"),
      () => new k8s.networking.v1.Ingress("web"),
    ));

  test("is not confused with the same kind in another group", async () => {
    const [first, second] = await namesOf(family("a.test/v1"), family("b.test/v1"));
    expect(second?.filter((name) => first?.includes(name))).toEqual([]);
  });

  test("does not take the name of a namesake that keeps the former version", async () => {
    const one = () => custom("db", "acme.test/v1", "Database");
    const both = () => [custom("db", "acme.test/v2", "Database"), one()];
    const other = () => custom("db", "acme.test/v2", "Database");
    const [[first] = [], second, third, last] = await namesOf(one, both, both, other);
    expect(second).toEqual([expect.not.stringMatching(first ?? ""), first]);
    expect([third, last]).toEqual([second, [second[0]]]);
  });

  test("keeps the names of a state whose format did not store them", async () => {
    const { resources } = await runBody(family("acme.test/v1beta1"));
    const objects = Object.fromEntries(resources.map(({ manifest }) => [manifest.kind, { manifest }]));
    const deployed = async () => ({ objects, stored: { [UNRECORDED.names]: { value: true } }, keepsSecrets: true });
    const next = await runBody(family("acme.test/v1"), { deployed });
    const names = (all) => all.map(({ manifest }) => manifest.metadata.name);
    expect(names(next.resources)).toEqual(names(resources));
    expect(Object.values(next.stored).map(({ value }) => value)).toEqual(expect.arrayContaining(names(resources)));
  });
});

describe("an alias", () => {
  const map = (name: string, options?: kdeploy.ResourceOptions) => new ConfigMap(name, {}, options);
  const component = (name: string, options?: kdeploy.ResourceOptions, type = "t:App") =>
    new kdeploy.ComponentResource(type, name, {}, options);
  const app = (name: string, options?: kdeploy.ResourceOptions, type?: string) => () => {
    const parent = component(name, options, type);
    return [map(`${name}-settings`, { parent }), map("fixed", { parent })];
  };
  const inApp = (name: string, aliases?: kdeploy.ResourceOptions["aliases"]) => () =>
    map(name, { parent: component("app"), aliases });
  const URN = "urn:pulumi:dev::shop::";

  test.each<[string, ...(() => unknown)[]]>([
    ["a rename, also once it is removed", () => map("a"), () => map("b", { aliases: [{ name: "a" }] }), () => map("b")],
    [
      "two renames",
      () => map("a"),
      () => map("b", { aliases: [{ name: "a" }] }),
      () => map("c", { aliases: [{ name: "b" }] }),
    ],
    ["a move into a component", () => map("a"), inApp("a", [{ parent: kdeploy.rootStackResource }])],
    ["a move out of one", inApp("a"), () => map("a", { aliases: [{ parent: component("app") }] })],
    ["a move out of one that is gone", inApp("a"), () => map("a", { aliases: [{ parent: `${URN}t:App::app` }] })],
    ["a component's rename", app("old"), app("new", { aliases: [{ name: "old" }] }), app("new")],
    ["a component's new type", app("app"), app("app", { aliases: [{ type: "t:App" }] }, "t:Other")],
    ["a URN", inApp("a"), inApp("b", [`${URN}t:App$kubernetes:core/v1:ConfigMap::a`])],
    [
      "createUrn",
      () => map("a"),
      () => map("b", { aliases: [kdeploy.createUrn("a", "kubernetes:core/v1:ConfigMap")] }),
    ],
    [
      "a rename with a new version",
      () => custom("a", "acme.test/v1beta1", "Zone"),
      () => custom("b", "acme.test/v1", "Zone", { aliases: [{ name: kdeploy.output("a") }] }),
    ],
    [
      "a rename that a stack transformation declares",
      app("old"),
      () => {
        kdeploy.runtime.registerStackTransformation(({ type, props, opts }) =>
          type === "t:App" ? { props, opts: kdeploy.mergeOptions(opts, { aliases: [{ name: "old" }] }) } : undefined,
        );
        app("new")();
      },
    ],
  ])("keeps the name through %s", (_, ...bodies) => expectSameNames(...bodies));

  test("changes no name that the stack has already", async () => {
    const deploy = deployments();
    const { resources } = await deploy(() => void [map("a"), map("b")]);
    const after = await deploy(() => void map("b", { aliases: [{ name: "a" }] }));
    expect(after.resources[0]?.manifest.metadata.name).toBe(resources[1]?.manifest.metadata.name);
  });

  test("leaves the former name in the program free for another object, but only in a later run", async () => {
    const renamed = () => map("b", { aliases: [{ name: "a" }] });
    const both = () => [map("a"), renamed()];
    await expect(namesOf(() => map("a"), both)).rejects.toThrow(/alias names "a", which is still in the program/);
    const [[first] = [], , third, fourth] = await namesOf(() => map("a"), renamed, both, both);
    expect(third).toEqual([expect.not.stringMatching(first ?? ""), first]);
    expect(fourth).toEqual(third);
  });

  test("is refused without a state, where the object would get a new name", async () => {
    const render = (options?: kdeploy.ResourceOptions) =>
      runBody(() => void map("b", options), { deployed: async () => undefined });
    await expect(render({ aliases: [{ name: "a" }] })).rejects.toThrow("aliases cannot keep");
  });
});

test.each([
  [{ name: "other" }, "home/app", /its name is other/],
  [{}, "away/app", /its namespace is home/],
])("an import that disagrees with %j is refused", (metadata, id, message) =>
  expect(runBody(() => void new ConfigMap("c", { metadata }, { import: id }))).rejects.toThrow(message),
);

test("an import that differs from the deployed name is refused", () =>
  expect(
    namesOf(
      () => new ConfigMap("c"),
      () => new ConfigMap("c", {}, { import: "other" }),
    ),
  ).rejects.toThrow(/it imports other, but the stack has deployed it as c-/));
