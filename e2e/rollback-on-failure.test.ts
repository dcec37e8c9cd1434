// Nobody confirms this rollback, so it undoes what the failed run did and nothing more.
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { claim, configMap, deployment, MEMBERS, namesOf, namespace, stackOf, stream } from "./support/objects.js";

const cluster = useCluster();

const [good, bad] = ["nginx:1.27", "nginx:does-not-exist"].map((image) => deployment("web", { container: { image } }));

async function rollsBack(p, flags = "") {
  const { code, output } = await p.kdeploy(`up --yes --rollback-on-failure ${flags}`.trim());
  expect([code, output]).toEqual([1, expect.stringContaining("Rolled back")]);
  expect((await p.get("deployment/web")).spec.template.spec.containers[0].image).toBe("nginx:1.27");
  return output;
}

test.concurrent("an object that the failed run adopted is kept", async () => {
  const p = await cluster.project(stackOf(good));
  await p.ok("up --yes");
  await p.kubectl("apply -f -", { input: stream(configMap("older")) });
  const output = await rollsBack(p.write(stackOf(bad, configMap("older"), configMap("new"))));
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["older"]);
  expect(output).toContain("did not create it");
});

test.concurrent("under --target, the rest of the stack is left as it is", async () => {
  const p = await cluster.project(stackOf(good, configMap("a")));
  await p.ok("up --yes");
  await p.kubectl(["patch", "configmap/a", "-p", '{"data":{"a":"hotfix"}}']);
  await rollsBack(p.write(stackOf(bad, configMap("a"))), "--target Deployment/web");
  expect((await p.get("configmap/a")).data).toEqual({ a: "hotfix" });
});

test.concurrent("a new Namespace is kept with the claim in it", async () => {
  const p = await cluster.project(stackOf(good));
  await p.ok("up --yes");
  const name = `${p.namespace}-x`;
  await rollsBack(
    p.write(stackOf(bad, namespace(name), { ...claim("data"), metadata: { name: "data", namespace: name } })),
  );
  expect(await p.get(`pvc/data -n ${name}`)).toBeDefined();
});

test.concurrent("what was forgotten, or went to another stack, is not taken back", async () => {
  const p = await cluster.project(stackOf(good, configMap("forgotten"), configMap("moved")));
  await p.ok("up --yes");
  await p.ok("stack forget ConfigMap/forgotten");
  await p
    .clone()
    .write({ ...stackOf(configMap("moved")), "kdeploy.yaml": "name: second\nfiles: [app.json]\n" })
    .ok("up --yes --take-over");
  await rollsBack(p.write(stackOf(bad)));
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["moved"]);
  expect((await p.get("configmap/moved")).metadata.annotations["kdeploy.dev/stack"]).toContain("second");
});
