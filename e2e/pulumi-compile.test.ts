// What a Pulumi program's imports and TypeScript mean. `render` shows it, with no cluster.
import { loadAll } from "js-yaml";
import { expect, test } from "vitest";
import { type Files, useCluster } from "./support/harness.js";
import { pulumiProgram, TINY_CHART } from "./support/programs.js";

const cluster = useCluster();

async function render(files: Files, args = "-f index.ts") {
  const { stdout, stderr } = await (await cluster.project(files)).ok(`render ${args}`);
  return { objects: loadAll(stdout), stderr };
}

const mapOf = (data: string) => `new k8s.core.v1.ConfigMap("c", { metadata: { name: "c" }, data: ${data} });`;
const policy = (name: string) =>
  `new k8s.networking.v1.NetworkPolicy("${name}", { metadata: { name: "${name}" }, spec: {} })`;

test.concurrent("the SDK and its subpaths mean kdeploy in the program and in every installed package", async () => {
  const { objects } = await render({
    "index.ts": pulumiProgram(`
      import whole from "@pulumi/kubernetes";
      import { ConfigMap } from "@pulumi/kubernetes/core/v1";
      import { Secret } from "kdeploy/kubernetes/core/v1/secret";
      import { ServiceSpecType } from "@pulumi/kubernetes/types/enums/core/v1";
      import { Chart } from "@pulumi/kubernetes/helm/v3";
      import { Output } from "@pulumi/pulumi/output";
      import "listed"; import "indirect"; import "unlisted"; import "modern";
      export { Input } from "@pulumi/pulumi";
      const same = [ConfigMap === whole.core.v1.ConfigMap, Secret === k8s.core.v1.Secret, Chart === k8s.helm.v2.Chart, Output === pulumi.Output];
      ${mapOf("{ type: ServiceSpecType.NodePort, same: same.join() }")}`),
    "node_modules/@pulumi/kubernetes/index.js": "exports.networking = { v1: { NetworkPolicy: class {} } };",
    "node_modules/listed/package.json": '{"peerDependencies": {"@pulumi/kubernetes": "*"}}',
    "node_modules/listed/index.js": 'require("./inner");',
    "node_modules/listed/inner.js": `const k8s = require("@pulumi/kubernetes"); ${policy("listed")};`,
    "node_modules/indirect/package.json": '{"type": "module", "main": "index.js", "dependencies": {"deep": "*"}}',
    "node_modules/indirect/index.js": 'import "deep";',
    "node_modules/deep/package.json":
      '{"type": "module", "main": "index.js", "dependencies": {"@pulumi/kubernetes": "*"}}',
    "node_modules/deep/index.js": `import * as k8s from "@pulumi/kubernetes"; ${policy("deep")};`,
    "node_modules/unlisted/index.js": 'require("./inner");',
    "node_modules/unlisted/inner.js": `const k8s = require("@pulumi" + "/kubernetes"); ${policy("unlisted")};`,
    "node_modules/modern/package.json": '{"type": "module", "main": "index.js"}',
    "node_modules/modern/index.js": `import * as k8s from "@pulumi/kubernetes"; ${policy("modern")};`,
  });
  expect(objects.map(({ metadata }) => metadata.name).sort()).toEqual(["c", "deep", "listed", "modern", "unlisted"]);
  expect(objects[0].data).toEqual({ type: "NodePort", same: "true,true,true,true" });
});

test.concurrent("classes in the form that crd2pulumi generates are objects", async () => {
  const { objects } = await render({
    "index.ts": pulumiProgram(`import * as crds from "./crds";
      const zone = new crds.v1.Zone("eu", { metadata: { name: "eu" }, spec: { size: 2 } });
      const kinds = [crds.v1.Zone.isInstance(zone), zone instanceof pulumi.CustomResource, pulumi.CustomResource.isInstance(zone)];
      ${mapOf("{ size: pulumi.concat(zone.spec.size), kinds: kinds.join() }")}`),
    "crds/index.ts": `import * as pulumi from "@pulumi/pulumi"; import * as v1 from "./v1";
      export { v1 };
      export class Provider extends pulumi.ProviderResource {}
      pulumi.runtime.registerResourcePackage("crds", { version: "1" });`,
    "crds/utilities.ts": `import * as runtime from "@pulumi/pulumi/runtime";
      export const call = () => runtime.call();
      export function lazyLoad(target: object, names: string[], load: () => any) {
        for (const name of names) Object.defineProperty(target, name, { enumerable: true, get: () => load()[name] });
      }`,
    "crds/v1/index.ts": [
      'import * as pulumi from "@pulumi/pulumi";',
      'import * as utilities from "../utilities";',
      'export { ZoneArgs } from "./zone";',
      'export const Zone: typeof import("./zone").Zone = null as any;',
      'utilities.lazyLoad(exports, ["Zone"], () => require("./zone"));',
      'pulumi.runtime.registerResourceModule("crds", "acme.test/v1", {});',
    ].join("\n"),
    "crds/v1/zone.ts": `import * as pulumi from "@pulumi/pulumi";
      export interface ZoneArgs {}
      export class Zone extends pulumi.CustomResource {
        static readonly __pulumiType = "kubernetes:acme.test/v1:Zone";
        static isInstance = (value: any) => value.__pulumiType === Zone.__pulumiType;
        readonly spec!: pulumi.Output<object>;
        constructor(name: string, { metadata, spec }: any, options?: object) {
          const inputs = { apiVersion: "acme.test/v1", kind: "Zone", metadata, spec, status: undefined };
          super(Zone.__pulumiType, name, inputs, pulumi.mergeOptions({ version: "1" }, options));
        }
      }`,
  });
  expect(objects).toEqual([
    expect.objectContaining({ data: { size: "2", kinds: "true,true,true" } }),
    { apiVersion: "acme.test/v1", kind: "Zone", metadata: { name: "eu" }, spec: { size: 2 } },
  ]);
});

const SITE = "class Site { url = 'https://' + this.host; constructor(private host: string) {} }";

test.concurrent.each([
  ['{ "compilerOptions": { "target": "es2020", "module": "commonjs" } }', "https://shop.test"],
  ['{ /* no target */ "extends": "./base", }', "https://shop.test"],
  ['{ "compilerOptions": { "target": "es2022", "module": "commonjs" } }', "https://undefined"],
])("a program means what tsc makes of it under %s", async (tsconfig, url) => {
  const { objects } = await render({
    "tsconfig.json": tsconfig,
    "base.json": '{ "compilerOptions": { "strict": true } }',
    "node_modules/shout/index.js": "module.exports = (text) => text.toUpperCase();",
    "plain.ts": `${SITE}\nexport const plain = new Site("shop.test").url;`,
    "late.ts": "export default process.env.SET_BEFORE_THE_IMPORT;",
    "index.ts": [
      'import * as k8s from "kdeploy/kubernetes";',
      'import * as shout from "shout";',
      'import * as assert from "assert";',
      'process.env.SET_BEFORE_THE_IMPORT = "yes"; // __dirname',
      'import late from "./late";',
      'import { plain as renamed } from "./plain";',
      'const script = `\nimport a from "b";\n`;',
      SITE,
      "assert(late);",
      mapOf('{ url: new Site("shop.test").url, renamed, late, script, word: shout("hi") }'),
    ].join("\n"),
  });
  expect(objects[0].data).toEqual({ url, renamed: url, late: "yes", script: '\nimport a from "b";\n', word: "HI" });
});

test.concurrent.each([
  [false, "a"],
  [true, "a,default"],
])("with esModuleInterop %s, `import * as` of JSON has the keys %s", async (esModuleInterop, keys) => {
  const { objects } = await render({
    "tsconfig.json": JSON.stringify({ compilerOptions: { target: "es2020", module: "commonjs", esModuleInterop } }),
    "data.json": '{"a": "1"}',
    "index.ts": pulumiProgram(`import * as data from './data.json';\n${mapOf("{ keys: Object.keys(data).join() }")}`),
  });
  expect(objects[0].data).toEqual({ keys });
});

test.concurrent("a transformation sees the names and types that Pulumi's classes give", async () => {
  const { objects } = await render({
    "index.ts": pulumiProgram(`const seen: string[] = [];
      const transformations = [({ type, name }: any) => void seen.push(type.split(":").slice(1).join(":") + " " + name)];
      const objs = (name: string) => ({ apiVersion: "v1", kind: "Service", metadata: { name, namespace: "n" } });
      const groups = [
        new k8s.yaml.ConfigGroup("old", { objs: objs("a") }, { transformations }),
        new k8s.yaml.ConfigGroup("prefixed", { objs: objs("b"), resourcePrefix: "p" }, { transformations }),
        new k8s.yaml.v2.ConfigGroup("new", { objs: objs("c") }, { transformations }),
      ];
      const all = pulumi.all(groups.map((group) => group.resources));
      ${mapOf("{ seen: all.apply(() => seen.sort().join()), output: String(all instanceof pulumi.Output) }")}`),
  });
  expect(objects[0].data.output).toBe("true");
  expect(objects[0].data.seen.split(",")).toEqual([
    "core/v1:Service n/a",
    "core/v1:Service new:n/c",
    "core/v1:Service p-n/b",
    "yaml/v2:ConfigGroup new",
    "yaml:ConfigGroup old",
    "yaml:ConfigGroup prefixed",
  ]);
});

test.concurrent("a chart takes assets in their order and capabilities, and a Release meets its transformations", async () => {
  const { objects } = await render({
    ...TINY_CHART,
    "values.yaml": "a: file\nb: file\n",
    "note.txt": "a note",
    "index.ts": pulumiProgram(`const { FileAsset, StringAsset } = pulumi.asset;
      new k8s.helm.v4.Chart("assets", {
        chart: "./chart",
        valueYamlFiles: [new StringAsset("{a: text, c: text}"), pulumi.output(new FileAsset("values.yaml")), new StringAsset("b: last")],
        values: { note: new FileAsset("note.txt") },
      });
      new k8s.helm.v2.Chart("web", { path: "./chart", resourcePrefix: "blue", apiVersions: ["acme.test/v1"], kubeVersion: "1.21.0" });
      pulumi.runtime.registerStackTransformation(({ type, props, opts }) =>
        type === "kubernetes:helm.sh/v3:Release" ? { props: { ...props, namespace: "team", values: { size: "large" } }, opts } : undefined);
      new k8s.helm.v3.Release("release", { name: "release", chart: "./chart" });`),
  });
  expect(
    objects.map(({ metadata, data }) => [
      metadata.name,
      metadata.namespace,
      JSON.parse(data.values),
      data.capabilities,
    ]),
  ).toEqual([
    ["assets", undefined, { a: "file", b: "last", c: "text", note: "a note" }, "false false"],
    ["blue-web", undefined, {}, "true true"],
    ["release", "team", { size: "large" }, "false false"],
  ]);
});

test.concurrent.each([
  [
    'new k8s.extensions.v1beta1.Ingress("i", {});',
    /extensions\.v1beta1\.Ingress is not supported.*k8s\.networking\.v1\.Ingress/s,
  ],
  [
    'import { CronJob } from "@pulumi/kubernetes/batch/v1beta1"; new CronJob("c");',
    /batch\.v1beta1\.CronJob.*k8s\.batch\.v1\.CronJob/s,
  ],
  [
    'import { NodeList } from "@pulumi/kubernetes/core/v1"; new NodeList("n");',
    /NodeList is not supported.*each item/s,
  ],
  ['class Own extends pulumi.dynamic.Resource {}; new Own({}, "own", {});', /dynamic\.Resource is not supported.*Job/s],
  ["pulumi.runtime.setMocks({});", /runtime\.setMocks is not supported.*manifests\(\)/s],
  ['new pulumi.CustomResource("acme:index:Bucket", "b");', /provider "acme", which is not supported/],
  ['import "@pulumi/kubernetes/core/v1/nothing/here";', /there is no module/],
  [
    'new k8s.helm.v3.Release("r", { chart: "c", atomic: true });',
    /atomic of Release is not supported.*--rollback-on-failure/s,
  ],
  ['pulumi.log.error("no luck"); pulumi.log.debug("unseen");', /no luck/],
  [
    'import * as random from "@pulumi/random"; new random.RandomUuid("u");',
    /RandomUuid "u" needs a state.*render has none/s,
  ],
])("%s fails at its line, by name", async (body, message) => {
  const p = await cluster.project({ "index.ts": pulumiProgram(`${body}\n${mapOf("{}")}`) });
  const { code, stderr } = await p.kdeploy("render -f index.ts");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: index\.ts:3:/)]);
  expect(stderr).toMatch(message);
});
