import { afterEach, expect, test, vi } from "vitest";
import * as kdeploy from "../index.js";
import { currentRun } from "../run.js";
import { runBody } from "../test-fixtures.js";
import * as k8s from "./index.js";
import { configureDefaultProvider } from "./provider.js";

afterEach(() => vi.unstubAllEnvs());

function run(config: object, body: () => unknown) {
  const entries = Object.entries(config).map(([key, value]) => [key, { value, secret: false }]);
  const resolve = (_, context = "own") => ({ context, server: "https://own.test/" });
  const configured = async () => {
    await configureDefaultProvider(currentRun("test"));
    body();
  };
  return runBody(configured, {
    config: Object.fromEntries(entries),
    cluster: { context: "own", server: "https://own.test/", resolve },
  });
}

const map = (options?: object, name?: string) => new k8s.core.v1.ConfigMap("map", { metadata: { name } }, options);
const under = (args: object, name?: string) => () => map({ provider: new k8s.Provider("p", args) }, name);
const optionsOf = async (config: object, body: () => unknown) => (await run(config, body)).resources[0].options;

test.for([
  { "kubernetes:strictMode": true },
  { "kubernetes:strictMode": "true" },
  { "pulumi:disable-default-providers": ["kubernetes"] },
  { "pulumi:disable-default-providers": '["*"]' },
])("%j refuses what has no Provider, and takes a parent's", async (config) => {
  const [key] = Object.keys(config);
  await expect(run(config, map)).rejects.toThrow(key);
  await expect(run(config, () => k8s.core.v1.Service.get("s", "s").spec.apply(() => {}))).rejects.toThrow(key);
  const { resources } = await run(config, () => {
    const providers = [new k8s.Provider("p", { kubeconfig: "file", context: "own" })];
    map({ parent: new kdeploy.ComponentResource("t:App", "app", {}, { providers }) });
  });
  expect(resources).toHaveLength(1);
});

test.for([
  { "kubernetes:strictMode": false },
  { "pulumi:disable-default-providers": ["aws"] },
  { "pulumi:tags": { "pulumi:template": "kubernetes-typescript" }, "pulumi:template": "typescript" },
  { "kubernetes:enableDryRun": true, "kubernetes:kubeClientSettings": '{"qps":50}' },
  { "kubernetes:helmReleaseSettings": { driver: "secret" }, "aws:region": "eu-west-1" },
])("%j changes nothing", async (config) => {
  expect(await optionsOf(config, () => map({}, "map"))).toEqual({});
});

test("strict mode requires a Provider's context, and its kubeconfig unless $KUBECONFIG is set", async () => {
  const strict = { "kubernetes:strictMode": true };
  vi.stubEnv("KUBECONFIG", "");
  await expect(run(strict, under({ kubeconfig: "file" }))).rejects.toThrow("has no context");
  await expect(run(strict, under({ context: "own" }))).rejects.toThrow("has no kubeconfig");
  vi.stubEnv("KUBECONFIG", "file");
  expect((await run(strict, under({ context: "own" }))).resources).toHaveLength(1);
});

test.for([
  [{ "kubernetes:strictmode": true }, "the config kubernetes:strictmode is not supported"],
  [{ "pulumi:disable-default-provider": ["*"] }, "pulumi:disable-default-provider is not supported"],
  [{ "pulumi:disable-default-providers": "kubernetes" }, "must be a list"],
  [{ "kubernetes:strictMode": "sure" }, "must be true or false"],
  [{ "kubernetes:cluster": "other" }, "the config kubernetes:cluster is not supported"],
  [{ "kubernetes:helmReleaseSettings": '{"driver":"sql"}' }, "helmReleaseSettings.driver"],
])("%j is refused", async ([config, message]) => {
  await expect(run(config, map)).rejects.toThrow(message);
});

test("a key that the program reads itself is its own", async () => {
  const read = () => map({}, new kdeploy.Config("kubernetes").get("clusterName"));
  expect((await run({ "kubernetes:clusterName": "eu" }, read)).resources[0].manifest.metadata.name).toBe("eu");
});

test.for([
  ["enablePatchForce", "PULUMI_K8S_ENABLE_PATCH_FORCE", true, "forceConflicts"],
  ["enableServerSideApply", "PULUMI_K8S_ENABLE_SERVER_SIDE_APPLY", false, "forceConflicts"],
  ["upsertExistingObjects", "PULUMI_K8S_UPSERT_EXISTING_OBJECTS", false, "createOnly"],
  ["enableConfigMapMutable", "PULUMI_K8S_ENABLE_CONFIGMAP_MUTABLE", false, "restartConsumers"],
  ["suppressDeprecationWarnings", "PULUMI_K8S_SUPPRESS_DEPRECATION_WARNINGS", true, "quietDeprecations"],
  ["suppressHelmHookWarnings", "PULUMI_K8S_SUPPRESS_HELM_HOOK_WARNINGS", true, "quietHooks"],
])("%s is an argument, the default provider's config, or else a variable", async ([key, variable, value, option]) => {
  const [set, config] = [{ [option]: true }, { [`kubernetes:${key}`]: String(value) }];
  expect(await optionsOf({}, under({ [key]: value }, "map"))).toEqual(set);
  expect(await optionsOf(config, () => map({}, "map"))).toEqual(set);
  expect(await optionsOf(config, under({}, "map"))).toEqual({});
  vi.stubEnv(variable, String(value));
  expect(await optionsOf({}, under({}, "map"))).toEqual(set);
  expect(await optionsOf({}, under({ [key]: !value }, "map"))).toEqual({});
});

test("an auto-named ConfigMap restarts its consumers, unless it is mutable", async () => {
  expect(await optionsOf({}, map)).toEqual({ restartConsumers: true });
  expect(await optionsOf({}, under({ enableConfigMapMutable: true }))).toEqual({});
});

test("a variable that kdeploy cannot obey is refused, and an unknown one is named", async () => {
  vi.stubEnv("PULUMI_K8S_HELM_DRIVER", "secret");
  vi.stubEnv("PULUMI_K8S_ENABLE_PATCHFORCE", "true");
  expect((await run({}, map)).warnings).toMatchObject([{ message: expect.stringContaining("PATCHFORCE") }]);
  vi.stubEnv("PULUMI_K8S_HELM_DRIVER", "configmap");
  await expect(run({}, map)).rejects.toThrow("the variable PULUMI_K8S_HELM_DRIVER is not supported");
});

test("customTimeouts has one for each action", async () => {
  const customTimeouts = { create: "1m", update: "2m", delete: "3m" };
  expect(await optionsOf({}, () => map({ customTimeouts }, "map"))).toEqual({
    timeout: "1m",
    updateTimeout: "2m",
    deleteTimeout: "3m",
  });
  await expect(run({}, () => map({ customTimeouts: { craete: "1m" } }))).rejects.toThrow("craete");
});

test("utilities reads variables as Pulumi's does", () => {
  const { getEnv, getEnvBoolean, getEnvNumber } = k8s.utilities;
  for (const [name, value] of Object.entries({ EMPTY: "", ON: "T", HALF: "0.5" })) vi.stubEnv(name, value);
  expect([getEnv("EMPTY", "ON"), getEnvBoolean("ON"), getEnvBoolean("HALF")]).toEqual(["T", true, undefined]);
  expect([getEnvNumber("HALF"), getEnvNumber("ON")]).toEqual([0.5, undefined]);
});
