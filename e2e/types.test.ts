// The generator's two uses. That what it writes type-checks is in package.test.ts.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateBuiltIn } from "../src/typegen/generate.js";
import { NEWEST_RELEASE } from "./cluster/programs.js";
import { ROOT, useCluster } from "./support/harness.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

test("the built-in kinds are those of the newest control plane; if not, run `npm run generate`", async ({ skip }) => {
  const { gitVersion } = await cluster.api.get("/version");
  skip(!gitVersion.startsWith(`v${NEWEST_RELEASE}.`), `the server is ${gitVersion}`);
  const folder = join(ROOT, "src/sdk/kubernetes/generated");
  const committed = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  expect(Object.fromEntries(committed)).toEqual(generateBuiltIn(await cluster.api.send("GET", "/openapi/v2")));
});

test("a CRD gives the same classes from its file and from the cluster, and they deploy", async () => {
  const p = await cluster.project();
  const group = `${p.namespace}.example.com`;
  const crd = readFileSync(join(ROOT, "fixtures/programs/config-group/manifests/crd.yaml"), "utf8");
  p.write({ "crd.yaml": crd.replaceAll("programs.example.com", group) });
  await p.ok("types -f crd.yaml --out lib/crds.ts");
  const text = readFileSync(join(p.dir, "lib/crds.ts"), "utf8");
  expect(text).toContain("/** When to take it. */");

  p.write(
    program(`import { ${/namespace (\w+)\.v1/.exec(text)?.[1]} as backups } from "./lib/crds";
      new k8s.yaml.v2.ConfigFile("crd.yaml");
      export const keep = new backups.v1.Backup("nightly", { spec: { schedule: "0 3 * * *" } }).spec.keep;`),
  );
  await p.ok("up --yes");
  expect((await p.ok("stack output keep")).stdout).toBe("7\n");
  expect((await p.ok(`types ${group}`)).stdout).toBe(text);
  await p.ok("destroy --yes");
});

test("it overwrites only its own file, and says when there is nothing to write", async () => {
  const p = (await cluster.project()).copy("programs/config-group");
  const refusal = async (args: string) => {
    const { code, stderr } = await p.kdeploy(args);
    expect(code).toBe(1);
    return stderr;
  };
  expect(await refusal("types -f manifests --out index.ts")).toContain("kdeploy types did not write it");
  expect(await refusal("types -f manifests/backup.yaml")).toContain(
    "no CustomResourceDefinition in manifests/backup.yaml",
  );
  expect(await refusal("types -f manifests program.example.com")).toContain("Did you mean programs.example.com?");
  await p.ok("types -f manifests --out crds.ts");
  await p.ok("types -f manifests --out crds.ts");
});
