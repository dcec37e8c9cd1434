import { describe, expect, test, vi } from "vitest";
import { isUnfilled } from "../../resource/errors.js";
import { UNKNOWN } from "../../resource/object.js";
import { withValue } from "../../resource/path.js";
import type { Resource } from "../../resource/resource.js";
import * as kdeploy from "../index.js";
import { runBody, worldOf } from "../test-fixtures.js";
import * as k8s from "./index.js";

const { ConfigMap, Namespace, Secret, Service } = k8s.core.v1;

const service = () =>
  new Service("web", { metadata: { name: "web", labels: { app: "web" } }, spec: { ports: [{ port: 80 }] } });
const edges = (resource?: Resource) =>
  resource?.needs
    ?.flatMap(({ on, kind }) => (on.members ?? [on]).map((one) => ({ on: one, kind })))
    .map(({ on, kind }) => `${on.manifest.metadata.name} ${kind}`);

/** A ConfigMap whose one value is read from a Service. */
async function reader(read: (from: k8s.core.v1.Service) => kdeploy.Input<string>) {
  const { resources } = await runBody(() => void new ConfigMap("reader", { data: { value: read(service()) } }));
  return resources[1] as Resource;
}

const deployed = (preview = false) =>
  worldOf(({ manifest }) => {
    const object = {
      ...withValue(manifest, ["spec", "clusterIP"], "10.0.0.1"),
      status: { loadBalancer: { ingress: [{ ip: "1.2.3.4" }] } },
    };
    return { object, complete: true };
  }, preview);

describe("what is known at load", () => {
  test.each<[string, (from: k8s.core.v1.Service) => kdeploy.Input<string>, string]>([
    ["the name", (from) => from.metadata.name, "web"],
    ["the default namespace", (from) => from.metadata.namespace, "home"],
    ["the id", (from) => from.id, "home/web"],
    ["what a callback reads of the inputs", (from) => from.spec.apply(({ ports }) => `${ports[0]?.port}`), "80"],
    [
      "an absent field beside the inputs",
      (from) => kdeploy.all([from.metadata, {} as { a?: string }]).apply(([m, o]) => o.a ?? m.name),
      "web",
    ],
    ["a structured clone", (from) => from.metadata.apply((metadata) => structuredClone(metadata).name), "web"],
  ])("%s", async (_, read, value) => {
    const resource = await reader(read);
    expect(resource.manifest.data).toEqual({ value });
    expect(resource.evaluate).toBeUndefined();
    expect(edges(resource)).toEqual(["web exists"]);
  });

  test("whole metadata is passed on as it was written", async () => {
    const { resources } = await runBody(() => void new ConfigMap("twin", { metadata: service().metadata }));
    expect(resources[1]?.manifest.metadata).toEqual({ name: "web", namespace: "home", labels: { app: "web" } });
  });

  test("without a namespace, an object may pass on having none, but not use it as text", async () => {
    const passOn = () => void new ConfigMap("c", { metadata: { name: "c", namespace: service().metadata.namespace } });
    expect((await runBody(passOn, { namespace: undefined })).resources[1]?.manifest.metadata).toEqual({ name: "c" });
    const use = () =>
      void new ConfigMap("c", { data: { host: service().metadata.apply((m) => `${m.name}.${m.namespace}`) } });
    await expect(runBody(use, { namespace: undefined })).rejects.toThrow(/namespace of Service\/web is read/);
  });
});

describe("what only the server can give", () => {
  test.each<[string, (from: k8s.core.v1.Service) => kdeploy.Input<string>, string, string]>([
    ["a defaulted field", (from) => from.spec.clusterIP, "10.0.0.1", "exists"],
    ["the same in a callback", (from) => from.spec.apply((spec) => spec.clusterIP), "10.0.0.1", "exists"],
    [
      "the same through a callback's result",
      (from) => from.spec.apply((spec) => ({ spec })).spec.clusterIP,
      "10.0.0.1",
      "exists",
    ],
    [
      "the same in a closure",
      (from) => from.spec.apply((spec) => kdeploy.output(1).apply(() => spec.clusterIP)),
      "10.0.0.1",
      "exists",
    ],
    ["a status", (from) => kdeploy.interpolate`${from.status.loadBalancer.ingress[0]?.ip}`, "1.2.3.4", "ready"],
    [
      "a fallback",
      (from) => from.status.apply(({ loadBalancer: { ingress } }) => ingress[0]?.hostname ?? "none"),
      "none",
      "ready",
    ],
  ])("%s", async (_, read, value, edge) => {
    const resource = await reader(read);
    expect(resource.manifest.data).toEqual({ value: UNKNOWN });
    expect(edges(resource)).toEqual([`web ${edge}`]);
    expect((await resource.evaluate?.(deployed()))?.data).toEqual({ value });
  });

  test("a callback does not run on an unknown value, nor twice on equal ones", async () => {
    const callback = vi.fn((status: k8s.types.output.core.v1.ServiceStatus) =>
      String(status.loadBalancer.ingress.length),
    );
    const resource = await reader((from) => from.status.apply(callback));
    await resource.evaluate?.(
      worldOf(({ manifest }) => ({ object: { ...manifest, status: UNKNOWN }, complete: true }), true),
    );
    expect(callback).not.toHaveBeenCalled();
    await resource.evaluate?.(deployed(true));
    await resource.evaluate?.(deployed());
    expect(callback).toHaveBeenCalledTimes(1);
  });

  test("an Output that a late callback returns becomes an edge", async () => {
    const { resources } = await runBody(() => {
      const other = new Namespace("other", { metadata: { name: "other" } });
      new ConfigMap("reader", { data: { value: service().status.apply(() => other.metadata.name) } });
    });
    const world = deployed();
    const read = vi.spyOn(world, "read");
    expect((await resources[2]?.evaluate?.(world))?.data).toEqual({ value: "other" });
    expect(read).toHaveBeenCalledWith(resources[0], "exists");
  });

  test.each<[string, (from: k8s.core.v1.Service) => kdeploy.Input<string>]>([
    ["lifted", (from) => kdeploy.interpolate`http://${from.spec.externalName}`],
    ["returned", (from) => from.spec.apply((spec) => spec.externalName)],
    ["made into text", (from) => from.spec.apply((spec) => `http://${spec.externalName}`)],
    ["dereferenced", (from) => from.spec.externalName.apply((name) => name.toUpperCase())],
  ])("a field that stays unset is reported with its path when %s", async (_, read) => {
    const resource = await reader(read);
    expect((await resource.evaluate?.(deployed(true)))?.data).toEqual({ value: UNKNOWN });
    await expect(resource.evaluate?.(deployed())).rejects.toThrow("data.value: Service/web has no spec.externalName");
  });

  test("a fallback of null leaves the field out", async () => {
    const resource = await reader((from) => from.spec.externalName.apply((name) => name ?? null));
    expect((await resource.evaluate?.(deployed()))?.data).toEqual({});
  });

  test("a stack output that stays unset is a warning", async () => {
    const { outputs } = await runBody(() => ({ name: service().spec.externalName }));
    expect(isUnfilled(await outputs[0]?.evaluate(deployed()).catch((error) => error))).toBe(true);
  });
});

describe("identity", () => {
  test.each<[string, () => unknown, RegExp]>([
    [
      "a name from the server",
      () => new ConfigMap("c", { metadata: { name: service().metadata.uid } }),
      /metadata.name depends on a value/,
    ],
    [
      "a secret name",
      () => new ConfigMap("c", { metadata: { name: kdeploy.secret("x") } }),
      /metadata.name is derived from a secret/,
    ],
    [
      "a name from a Secret",
      () => new ConfigMap("c", { metadata: { name: new Secret("s", { stringData: { a: "b" } }).stringData.a } }),
      /derived from a secret/,
    ],
    ["two in one place", () => [new ConfigMap("c"), new ConfigMap("c")], /already a ConfigMap called "c"/],
    [
      "a misspelt option",
      () => new ConfigMap("c", {}, { protected: true } as object),
      /"protected" is not a resource option/,
    ],
    ["a resource as a value", () => new ConfigMap("c", { data: { a: service() as never } }), /data.a is a resource/],
    ["another cluster", () => new k8s.Provider("p", { kubeconfig: "…" } as object), /cannot set kubeconfig/],
  ])("%s is an error", async (_, body, message) => {
    await expect(runBody(() => void body())).rejects.toThrow(message);
  });

  test("only an auto-named ConfigMap restarts its consumers by default", async () => {
    const { resources } = await runBody(() => {
      new ConfigMap("auto");
      new ConfigMap("named", { metadata: { name: "named" } });
      new ConfigMap("declined", {}, { restartConsumers: false });
    });
    expect(resources.map(({ options }) => options?.restartConsumers)).toEqual([true, undefined, false]);
  });
});

describe("components and groups", () => {
  const named = (name: string) => ({ metadata: { name } });

  test("dependsOn waits for all that is inside, at any depth, and options pass inward", async () => {
    const { resources } = await runBody(() => {
      const provider = new k8s.Provider("p", { namespace: "away" });
      const outer = new kdeploy.ComponentResource(
        "t:Outer",
        "outer",
        {},
        { protect: true, provider, dependsOn: "Service/db" },
      );
      new ConfigMap("a", named("a"), { parent: outer, protect: false, dependsOn: outer });
      new k8s.yaml.v2.ConfigGroup(
        "g",
        { objs: [{ apiVersion: "v1", kind: "ConfigMap", ...named("b") }], skipAwait: true },
        { parent: outer },
      );
      new ConfigMap("after", named("after"), { dependsOn: [outer] });
    });
    const [a, after, b] = resources;
    expect([edges(a), edges(after)]).toEqual([[], ["a ready", "b ready"]]);
    expect(a?.options).toEqual({ protect: false, dependsOn: ["Service/db"] });
    expect(b?.options).toEqual({ protect: true, skipAwait: true, dependsOn: ["Service/db"] });
    expect(resources.map(({ manifest }) => manifest.metadata.namespace)).toEqual(["away", undefined, "away"]);
  });

  test("transforms see a group's prefix in the name, which the cluster never does", async () => {
    const { resources } = await runBody(() => {
      const objs = ["kept", "dropped"].map((name) => ({ apiVersion: "v1", kind: "ConfigMap", ...named(name) }));
      new k8s.yaml.v2.ConfigGroup(
        "g",
        {
          objs,
          resourcePrefix: "blue",
          transformations: [
            (object) => void (object.metadata.name === "dropped" && Object.assign(object, { kind: "List" })),
          ],
        },
        {
          transforms: [
            async ({ type, name, props, opts }) => ({
              props: { ...props, data: { type, name } },
              opts: { ...opts, protect: true },
            }),
          ],
        },
      );
    });
    expect(resources).toMatchObject([
      {
        manifest: { metadata: { name: "kept" }, data: { type: "kubernetes:core/v1:ConfigMap", name: "blue:kept" } },
        options: { protect: true },
      },
    ]);
  });

  test("getResource names what the group has instead", async () => {
    const body = () => ({
      found: new k8s.yaml.v2.ConfigGroup("g", {
        objs: { apiVersion: "v1", kind: "Service", ...named("web") },
      }).getResource("v1/Service", "wbe"),
    });
    await expect(runBody(body)).rejects.toMatchObject({
      problems: [{ message: expect.stringMatching(/g has no v1\/Service called wbe/), hint: "It has: web." }],
    });
  });
});

test("a field that is written as null is read from the server, and an export that has no value is left out", async () => {
  const { outputs } = await runBody(() => ({
    address: new Service("s", { spec: { clusterIP: null } }).spec.clusterIP,
    nothing: kdeploy.output(undefined),
  }));
  const values = await Promise.all(outputs.map(({ evaluate }) => evaluate(deployed())));
  expect(values.map(({ value }) => value)).toEqual(["10.0.0.1", undefined]);
});
