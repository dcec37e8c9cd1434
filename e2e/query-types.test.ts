// Compiles the examples and these assertions against the declarations that the package ships.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "./support/harness.js";

const ASSERTIONS = `import * as kq from "kdeploy/query";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <T>(value: T, ...proof: Same<T, Wanted> extends true ? [] : [never]) => void;

const pods = kq.list("v1", "Pod");
const nodes = kq.list("v1", "Node");
is<kq.Query<"Pod">>()(pods.map((pod) => pod.kind));
is<kq.Query<string>>()(pods.map(async (pod) => pod.metadata.name));
is<kq.Query<number | undefined>>()(kq.list("apps/v1", "Deployment", "shop").map((d) => d.spec.replicas));
is<kq.Query<string>>()(pods.flatMap((pod) => pod.spec.initContainers).map((container) => container.image));
is<kq.Query<string>>()(pods.map((pod) => pod.spec.nodeName).filter((name) => name !== undefined));
is<kq.Query<kq.Group<string | undefined, string>>>()(pods.groupBy((pod) => pod.status.phase, (pod) => pod.metadata.uid));
is<kq.Query<"Node">>()(pods.join(nodes, (pod) => pod.spec.nodeName, (node) => node.metadata.name, (_, node) => node.kind));
is<kq.Query<number>>()(nodes.groupJoin(pods, (node) => node.metadata.name, (pod) => pod.spec.nodeName, (_, on) => on.count()));
is<kq.Query<number | string>>()(kq.from([1]).concat(new Set(["a"])));
is<Promise<Map<string, "Pod">>>()(pods.toMap((pod) => pod.metadata.name, (pod) => pod.kind));
is<Promise<string>>()(pods.max((pod) => pod.status.startTime));
is<Promise<number>>()(kq.from([1, 2]).min());
is<Promise<number>>()(kq.from([1, 2]).sum());
is<kq.Query<string>>()(kq.podLogs("shop", "web"));

is<kq.Query<kq.CustomObject>>()(kq.list("example.com/v1", "Widget"));
is<kq.Query<unknown>>()(kq.list("example.com/v1", "Widget").map((widget) => widget.spec));
is<kq.Watch<{ size: 1 }>>()(kq.watch<{ size: 1 }>("example.com/v1", "Widget", { allNamespaces: true }));

for await (const event of kq.watch("v1", "Service")) {
  is<"ADDED" | "MODIFIED" | "DELETED">()(event.type);
  is<"Service">()(event.object.kind);
}
new kq.ResourceSet([kq.watch("v1", "Pod"), kq.watch("v1", "Service")]).onUpdate(([first, second]) => {
  is<kq.Query<"Pod">>()(first.map((pod) => pod.kind));
  is<kq.Query<"Service">>()(second.map((service) => service.kind));
});

// @ts-expect-error the assertion itself can fail
is<kq.Query<string>>()(pods);
// @ts-expect-error a misspelt kind
kq.list("apps/v1", "Deploymnt");
// @ts-expect-error a kind of another group
kq.watch("v1", "Deployment");
// @ts-expect-error a misspelt field
pods.map((pod) => pod.spec.nodename);
// @ts-expect-error a list that the server may leave out
pods.map((pod) => pod.spec.volumes.length);
// @ts-expect-error a misspelt option
kq.list("v1", "Pod", { allNamespace: true });
// @ts-expect-error pods are no numbers
pods.sum();
// @ts-expect-error a string is no list
pods.flatMap((pod) => pod.metadata.name);
// @ts-expect-error a list is no watch
new kq.ResourceSet([pods]);
// @ts-expect-error there is no second watch
new kq.ResourceSet([kq.watch("v1", "Pod")]).onUpdate(([_, second]) => second);
`;

function tsc(...args: string[]) {
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...args]);
  return { status, errors: String(stdout) };
}

test("the examples compile under strict, types follow from the two strings, and mistakes do not compile", () => {
  const dir = mkdtempSync(join(tmpdir(), "kdeploy-query-types-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const installed = join(dir, "node_modules/kdeploy");
  const emitted = tsc("-p", join(ROOT, "tsconfig.package.json"), "--outDir", join(installed, "dist/types"));
  expect(emitted).toEqual({ status: 0, errors: "" });
  cpSync(join(ROOT, "package.json"), join(installed, "package.json"));
  cpSync(join(ROOT, "fixtures/queries"), dir, { recursive: true });
  const typeRoots = [join(ROOT, "node_modules/@types")];
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    types: ["node"],
    typeRoots,
  };
  writeFileSync(join(dir, "assertions.ts"), ASSERTIONS);
  writeFileSync(join(dir, "package.json"), JSON.stringify({ type: "module" }));
  writeFileSync(join(dir, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  expect(tsc("-p", dir)).toEqual({ status: 0, errors: "" });
});
