// `--images-from`. Each context is a namespace of one cluster.
import { expect, test } from "vitest";
import { type Project, useCluster } from "../support/harness.js";
import { changesOf, deployment, planOf, stream } from "../support/objects.js";
import { refusal } from "../support/safety.js";
import { accessOf, kubeconfigWith, script } from "./support.js";

const cluster = useCluster();

const idle = (name: string, image: string) => deployment(name, { container: { image }, spec: { replicas: 0 } });
const imagesIn = async (p: Project) =>
  (await p.list("deployments")).map(({ spec }) => spec.template.spec.containers[0].image).join(" ");

async function project(staging: string) {
  const [p, eu, us] = await Promise.all([1, 2, 3].map(() => cluster.project()));
  p.write({
    "kdeploy.yaml": `name: app\nfiles: [app.json]\nstacks:\n  prod: {context: prod}\n  staging: ${staging}\n`,
    "app.json": stream(idle("api", "api:1"), idle("canary", "web:1"), idle("web", "web:1")),
  });
  const options = { kubeconfig: kubeconfigWith(p, { prod: accessOf(p), eu: accessOf(eu), us: accessOf(us) }) };
  return { p, options, up: (args: string) => p.ok(`up --yes --stack ${args}`, options) };
}

test.concurrent("a stack gets exactly the images that another keeps, or that its plan has shown", async () => {
  const { p, options, up } = await project("{context: eu, images: {web: 'mirror.example.com/web:1'}}");
  await up("prod --image api:5");
  await up("staging --image web:2");
  await p.ok("preview --stack prod --images-from staging --out plan.json", options);
  await up("staging --image web:3 --image api:3");
  await up("prod --plan plan.json --images-from staging");
  expect(await imagesIn(p)).toBe("api:1 web:2 web:2");
  expect(changesOf(await planOf(p, "--stack prod", options))).toEqual([]);
  await up("prod --images-from staging --image api:4");
  expect(await imagesIn(p)).toBe("api:4 web:3 web:3");
  await up("staging --image web- --image api-");
  await script(p, `await (await openStack({ stack: "prod" })).up({ imagesFrom: "staging" }); return 0;`, options);
  expect(await imagesIn(p)).toBe("api:1 web:1 web:1");
});

test.concurrent("only a stack that has succeeded, with one image everywhere, is promoted", async () => {
  const { p, options, up } = await project("{context: [eu, us]}");
  const refused = (from = "staging") => refusal(p, `up --yes --stack prod --images-from ${from}`, options);
  expect(await refused()).toContain("there is no stack app.staging");
  expect(await refused("stagign")).toContain("Did you mean --images-from staging?");
  expect(await refused("prod")).toContain("names the stack that is being deployed");
  await up("staging");
  await up("staging --context eu --image web:2");
  expect(await refused()).toMatch(/web:2 in .* of context eu and web:1 in .* of context us/);
  await up("staging --image web:2");
  await up("staging --image web:3 --target Deployment/canary");
  expect(await refused()).toMatch(/web:3 in \S+canary .* web:2 in/);
  await up("prod --images-from staging --image web:3");
  p.write({ "app.json": stream(deployment("web", { container: { image: "web:1" }, spec: { replicas: 1 } })) });
  expect((await p.kdeploy("up --yes --stack staging --image web:no-such-tag", options)).code).toBe(1);
  expect(await refused()).toContain("did not succeed (failed)");
  await up("staging --image web:4");
  await up("prod --images-from staging");
  expect(await imagesIn(p)).toBe("web:4");
});
