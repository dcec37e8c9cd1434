import { expect, test } from "vitest";
import { redact } from "../../resource/secret-marks.js";
import * as kdeploy from "../index.js";
import * as k8s from "../kubernetes/index.js";
import { evaluated, runBody } from "../test-fixtures.js";

const { ConfigMap, Service } = k8s.core.v1;
const map = (name: string, data = {}, options = {}) => new ConfigMap(name, { metadata: { name }, data }, options);
const awaited = (output) => new Promise((resolve) => output.apply(resolve));

async function edgesOf(body: () => unknown) {
  const { resources } = await runBody(async () => void (await body()));
  const names = ({ on }) => (on.members ?? [on]).map(({ manifest }) => manifest.metadata.name);
  return Object.fromEntries(resources.map(({ manifest, needs }) => [manifest.metadata.name, needs.flatMap(names)]));
}

test("outside a program, a callback on plain values runs", async () => {
  expect(await awaited(kdeploy.interpolate`${kdeploy.secret("a")}-${kdeploy.output(1).apply((n) => n + 1)}`)).toBe(
    "a-2",
  );
});

test("a resource that a callback creates waits for what the callbacks around it have read", async () => {
  const edges = await edgesOf(() => {
    const [a, b] = [map("a"), map("b")];
    a.id.apply(async () => {
      await Promise.resolve();
      map("outer");
      b.id.apply(() => map("inner"));
    });
  });
  expect(edges).toEqual({ a: [], b: [], outer: ["a"], inner: ["a", "b"] });
});

test("dependsOn a component covers the resources that its callbacks create", async () => {
  const edges = await edgesOf(async () => {
    const parent = new kdeploy.ComponentResource("t:Parent", "parent");
    map("first", {}, { parent });
    ConfigMap.get("early", "early", { dependsOn: parent }).data.apply(() => {});
    map("user", {}, { dependsOn: parent });
    map(await awaited(kdeploy.output("second")), {}, { parent });
  });
  expect(edges.user).toEqual(["first", "second"]);
});

test("a deferred Output may be resolved after a callback on it has been registered and the program has paused", async () => {
  const edges = await edgesOf(async () => {
    const [name, resolve] = kdeploy.deferredOutput<string>();
    name.apply((known) => map(known));
    resolve(await awaited(kdeploy.output("late")));
  });
  expect(edges).toEqual({ late: [] });
});

test("what a callback on a secret writes is secret, but for the object's identity", async () => {
  const secret = () => kdeploy.secret("hunter2");
  const { resources } = await runBody(() => void secret().apply((text) => map("c", { loud: text.toUpperCase() })));
  expect(redact(resources[0].manifest)).toMatchObject({ metadata: { name: "c" }, data: { loud: "(secret)" } });
  await expect(runBody(() => void secret().apply((text) => map(text)))).rejects.toThrow("derived from a secret");
});

test("a callback on a value that is known only in part cannot create a resource", async () => {
  const body = () => void map("a", { ip: new Service("s").spec.clusterIP }).data.apply((data) => map("b", data));
  await expect(runBody(body)).rejects.toThrow("only the cluster can give");
});

test("an exported component shows what it has registered, or else its fields", async () => {
  class Shop extends kdeploy.ComponentResource {
    host = "shop";
    port = kdeploy.output(80);
    cache = new Map();
    self = this;
    constructor(registered: object) {
      super("t:Shop", "shop");
      this.registerOutputs(registered);
    }
  }
  const urn = "t:Shop::shop";
  expect((await evaluated(() => new Shop({ url: "u" })))?.value).toEqual({ url: "u" });
  expect((await evaluated(() => kdeploy.output(1).apply(() => [new Shop({})])))?.value).toEqual([
    { urn, host: "shop", port: 80, self: { urn } },
  ]);
});

test("reading a field of text is an error", async () => {
  await expect(evaluated(() => kdeploy.output("home/db").metadata.name)).rejects.toThrow("metadata is read of");
});
