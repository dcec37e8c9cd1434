// Walks Pulumi's real packages: each export and each argument is supported, cannot matter, or is refused by name.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import glob from "fast-glob";
import { describe, expect, test } from "vitest";
import { PROJECT_KEYS, STACK_KEYS } from "../load/pulumi-keys.js";
import { isKdeployError } from "../resource/errors.js";
import { OPTION_ANNOTATIONS } from "../resource/options.js";
import * as kdeploy from "./index.js";
import * as k8s from "./kubernetes/index.js";
import { NESTED_RULES, VARIABLE_RULES } from "./kubernetes/settings.js";
import * as random from "./random/index.js";
import { runBody } from "./test-fixtures.js";

const require = createRequire(import.meta.url);
const isPlaceholder = (value) => typeof value === "function" && Symbol.toPrimitive in value;

/** The paths of the real exports that are neither there nor refused with their name and a hint. */
function gaps(real, own, path = []) {
  return Object.keys(real).flatMap((name) => {
    const [here, value] = [[...path, name], own[name]];
    // Pulumi's own is undefined, and these two fill in a Provider's defaults for its engine.
    if (name === "rootStackResource" || name.endsWith("ProvideDefaults"))
      return name in own || path.length > 0 ? [] : [name];
    if (value === undefined) return [here.join(".")];
    if (/^[a-z]/.test(name) && name !== "unknown" && name !== "testingOptions" && isNamespace(real, name))
      return gaps(real[name], value, here);
    if (!isPlaceholder(value)) return [];
    try {
      new value();
    } catch (error) {
      if (isKdeployError(error) && error.message.includes(name) && error.problems[0]?.hint) return [];
    }
    return [here.join(".")];
  });
}

const isNamespace = (real, name) => Boolean(real[name]?.__esModule);

test.each([
  ["@pulumi/pulumi", kdeploy],
  ["@pulumi/kubernetes", k8s],
  ["@pulumi/kubernetes/utilities", k8s.utilities],
  ["@pulumi/random", random],
])("each export of %s is supported or refused by name", { timeout: 120_000 }, (name, own) => {
  expect(gaps(require(name), own)).toEqual([]);
  expect(gaps(require(name), {}).length).toBeGreaterThan(5);
});

/** The fields of an interface in one of the packages' declaration files. */
function fieldsOf(file: string, ...names: string[]): string[] {
  const text = readFileSync(
    require.resolve(`@pulumi/${file.split("/")[0]}/package.json`).replace(/[^\\/]+[\\/]package\.json$/, `${file}.d.ts`),
    "utf8",
  );
  return names.flatMap((name) => {
    const [, indent, body] =
      new RegExp(`^( *)(?:export )?interface ${name}\\b[^{]*\\{\\n([\\s\\S]*?)^\\1\\}`, "m").exec(text) ?? [];
    const fields = [...body.matchAll(new RegExp(`^${indent} {4}(?:readonly )?(\\w+)\\??:`, "gm"))].map(
      ([, field]) => field,
    );
    expect(fields.length, name).toBeGreaterThan(0);
    return fields;
  });
}

const object = (name: string) => ({ apiVersion: "v1", kind: "ConfigMap", metadata: { name } });
const loaded = async (request: unknown) => ({
  resources: [{ manifest: { ...object("loaded"), data: { request: JSON.stringify(request) } }, source: { file: "f" } }],
  warnings: [],
});
const host = { loadChart: loaded, loadFiles: loaded, parseYaml: loaded, loadKustomization: loaded };

const SAMPLES = {
  apiVersions: () => ["acme.test/v1"],
  aliases: () => [{ name: "former" }],
  additionalSecretOutputs: () => ["data"],
  customTimeouts: () => ({ create: "5m" }),
  dependsOn: () => "Service/db",
  fetchOpts: () => ({ repo: "https://charts.test" }),
  repositoryOpts: () => ({ repo: "https://charts.test" }),
  objs: () => [object("other")],
  parent: () => new kdeploy.ComponentResource("t:Parent", "parent"),
  provider: () => new k8s.Provider("p", { namespace: "away" }),
  providers: () => [new k8s.Provider("p", { namespace: "away" })],
  transformations: () => [(given) => void Object.assign(given.props ?? given, { data: { changed: "yes" } })],
  transforms: () => [({ props }) => void Object.assign(props, { data: { changed: "yes" } })],
  values: () => ({ a: 1 }),
  keepers: () => ({ a: "1" }),
  enableServerSideApply: () => false,
  upsertExistingObjects: () => false,
  kubeClientSettings: () => ({ qps: 5 }),
  helmReleaseSettings: () => ({ driver: "sql" }),
};
const sample = (name: string) =>
  SAMPLES[name]?.() ??
  (/^(ignoreChanges|replaceOnChanges|hideDiffs|valueYamlFiles|files)$/.test(name)
    ? ["data"]
    : /^(min|length|byteLength|timeout)/.test(name)
      ? 2
      : /^(upper|lower|numeric|number|special)$/.test(name)
        ? false
        : /^(skip|protect|retain|create|include|enable|suppress|deleteBefore)/.test(name) || "sample");

/** All that a program gives, or its error. */
async function outcome(make: () => unknown): Promise<string> {
  const deployed = async () => ({ objects: {}, stored: {}, keepsSecrets: true, seed: "seed" });
  const lookups = { secrets: { add() {} }, get: async () => undefined };
  return runBody(() => void make(), { ...host, deployed, lookups }).then(
    ({ resources, stored }) =>
      JSON.stringify([resources.map(({ manifest, options, renderTo }) => [manifest, options, renderTo]), stored]),
    (error) => `error: ${error.message}`,
  );
}

const of =
  (type, base = {}) =>
  (args) =>
    new type("name", { ...base, ...args });
const KUBE = "kubernetes/";

describe("each argument changes the outcome, is refused by name, or is listed here as unable to affect the cluster", () => {
  test.each([
    [
      "resource options",
      fieldsOf("pulumi/resource", "ResourceOptions", "CustomResourceOptions", "ComponentResourceOptions"),
      (options) => new k8s.core.v1.ConfigMap("name", {}, options),
      // The first two act on a later deploy and on Outputs, and have tests of their own.
      "aliases additionalSecretOutputs version pluginDownloadURL",
    ],
    [
      "Provider",
      fieldsOf(`${KUBE}provider`, "ProviderArgs"),
      (args) => new k8s.core.v1.ConfigMap("name", {}, { provider: new k8s.Provider("p", args) }),
      // The fixture's contexts all lead to the stack's cluster, and its object is no Secret.
      "context alwaysRender clusterIdentifier deleteUnreachable enableSecretMutable kubeClientSettings skipUpdateUnreachable",
    ],
    [
      "helm.v3.Release",
      fieldsOf(`${KUBE}helm/v3/release`, "ReleaseArgs"),
      of(k8s.helm.v3.Release, { chart: "chart" }),
      "allowNullValues compat manifest replace resetValues resourceNames waitForJobs",
    ],
    [
      "helm.v3.Chart",
      fieldsOf(`${KUBE}helm/v3/helm`, "BaseChartOpts", "ChartOpts", "LocalChartOpts"),
      of(k8s.helm.v3.Chart, { chart: "chart" }),
      "",
    ],
    [
      "fetchOpts",
      fieldsOf(`${KUBE}helm/v3/helm`, "FetchOpts"),
      (fetchOpts) => new k8s.helm.v3.Chart("name", { chart: "chart", fetchOpts }),
      "destination untardir home prov untar",
    ],
    [
      "repositoryOpts",
      fieldsOf(`${KUBE}types/input`, "RepositoryOpts"),
      (repositoryOpts) => new k8s.helm.v4.Chart("name", { chart: "chart", repositoryOpts }),
      "",
    ],
    [
      "helm.v4.Chart",
      fieldsOf(`${KUBE}helm/v4/chart`, "ChartArgs"),
      of(k8s.helm.v4.Chart, { chart: "chart" }),
      "includeHooks resourcePrefix",
    ],
    [
      "ConfigGroup",
      [
        ...fieldsOf(`${KUBE}yaml/yaml`, "ConfigGroupOpts"),
        ...fieldsOf(`${KUBE}yaml/v2/configGroup`, "ConfigGroupArgs"),
      ],
      of(k8s.yaml.v2.ConfigGroup, { files: "file" }),
      "resourcePrefix",
    ],
    [
      "ConfigFile",
      [...fieldsOf(`${KUBE}yaml/yaml`, "ConfigFileOpts"), ...fieldsOf(`${KUBE}yaml/v2/configFile`, "ConfigFileArgs")],
      of(k8s.yaml.v2.ConfigFile),
      "resourcePrefix",
    ],
    [
      "Directory",
      [
        ...fieldsOf(`${KUBE}kustomize/kustomize`, "DirectoryOpts"),
        ...fieldsOf(`${KUBE}kustomize/v2/directory`, "DirectoryArgs"),
      ],
      of(k8s.kustomize.v2.Directory, { directory: "dir" }),
      "resourcePrefix",
    ],
    [
      "RandomPassword",
      fieldsOf("random/randomPassword", "RandomPasswordArgs"),
      of(random.RandomPassword, { length: 9 }),
      "",
    ],
    ["RandomString", fieldsOf("random/randomString", "RandomStringArgs"), of(random.RandomString, { length: 9 }), ""],
    ["RandomId", fieldsOf("random/randomId", "RandomIdArgs"), of(random.RandomId, { byteLength: 9 }), ""],
    ["RandomPet", fieldsOf("random/randomPet", "RandomPetArgs"), of(random.RandomPet, { length: 9 }), ""],
    [
      "RandomInteger",
      fieldsOf("random/randomInteger", "RandomIntegerArgs"),
      of(random.RandomInteger, { min: 0, max: 9 }),
      "",
    ],
    ["RandomUuid", fieldsOf("random/randomUuid", "RandomUuidArgs"), of(random.RandomUuid), ""],
  ])("%s", async (_, fields, make, listed) => {
    const plain = await outcome(() => make({}));
    expect(plain).not.toMatch(/^error/);
    const withoutEffect = new Set();
    for (const field of fields) {
      const result = await outcome(() => make({ [field]: sample(field) }));
      if (result === plain) withoutEffect.add(field);
      if (!result.startsWith("error")) continue;
      expect(result).toContain(field);
      expect(result).not.toMatch(/is not an? (argument|field|resource option)|takes text/);
    }
    expect(withoutEffect).toEqual(new Set(listed.split(" ").filter(Boolean)));
  });
});

const textOf = (file: string) => readFileSync(require.resolve(`@pulumi/${file}`), "utf8");

test("the tables have each variable, nested setting and project key that Pulumi's packages name", () => {
  const variables = ["provider", "types/input"].flatMap((file) => textOf(KUBE + file).match(/PULUMI_K8S_\w+/g));
  expect(variables.length).toBeGreaterThan(15);
  expect(Object.keys(VARIABLE_RULES)).toEqual(expect.arrayContaining(variables));
  for (const [name, rules] of Object.entries(NESTED_RULES)) {
    const type = name.replace(/^./, (letter) => letter.toUpperCase());
    expect(Object.keys(rules).sort()).toEqual(fieldsOf(`${KUBE}types/input`, type).sort());
  }
  expect(PROJECT_KEYS).toEqual(
    expect.arrayContaining(fieldsOf("pulumi/automation/projectSettings", "ProjectSettings")),
  );
  const ofStack = fieldsOf("pulumi/automation/stackSettings", "StackSettings").map((key) => key.toLowerCase());
  expect(STACK_KEYS).toEqual(expect.arrayContaining(ofStack));
  expect(k8s.utilities.getVersion()).toBe(require("@pulumi/kubernetes/package.json").version);
});

test("each annotation that Pulumi's package describes is an option", () => {
  const files = glob.sync("**/*.d.ts", { cwd: dirname(require.resolve("@pulumi/kubernetes")), absolute: true });
  const named = new Set(
    files.flatMap((file) => readFileSync(file, "utf8").match(/(?<![./\w])pulumi\.com\/\w+/g) ?? []),
  );
  expect(named.size).toBeGreaterThan(1);
  expect([...named].filter((name) => !OPTION_ANNOTATIONS.has(name))).toEqual([]);
});

test("each top-level field of a built-in kind that Pulumi takes is an Output here", { timeout: 120_000 }, () => {
  const classes = Object.entries(k8s).flatMap(([group, versions]) =>
    Object.entries(versions).flatMap(([version, members]) =>
      Object.entries(members).flatMap(([kind, type]) =>
        !isPlaceholder(type) && type?.definition ? [{ group, version, kind, type }] : [],
      ),
    ),
  );
  const real = require("@pulumi/kubernetes");
  const shared = classes.filter(({ group, version, kind }) => kind in (real[group]?.[version] ?? {}));
  expect(shared.length).toBeGreaterThan(50);
  for (const { group, version, kind, type } of shared) {
    const file = kind.replace(/^[A-Z]+(?=[A-Z][a-z])[A-Z]|^./, (start) => start.toLowerCase());
    expect(type.definition.fields, kind).toEqual(
      expect.arrayContaining(fieldsOf(`${KUBE}${group}/${version}/${file}`, `${kind}Args`)),
    );
  }
});
