// `--images-from`. Each context is a namespace of one cluster.
import { expect, test } from "vitest";
import { type Json, type Project, useCluster } from "../support/harness.js";
import { changesOf, deployment, job, planOf, stream } from "../support/objects.js";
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
  await up("staging --image web:4 --skip-await");
  expect(await refused()).toMatch(/was never seen ready.*\n.*`kdeploy up --stack staging`/);
  await up("staging");
  await up("prod --images-from staging");
  expect(await imagesIn(p)).toBe("web:4");
});

test.concurrent("hooks and Jobs keep their images, and after a rollback those of its revision are promoted", async () => {
  const { p, options, up } = await project("{context: eu}");
  const run = (name: string, annotations = {}) => {
    const { metadata, ...rest } = job(name, { container: { image: `${name}:1` } });
    return { ...rest, metadata: { ...metadata, annotations } };
  };
  const hook = (name: string, policy: string) =>
    run(name, { "helm.sh/hook": "pre-install,pre-upgrade,pre-rollback", "helm.sh/hook-delete-policy": policy });
  p.write({
    "kdeploy.yaml":
      "name: app\nfiles: [app.json]\ncharts: [{name: c, chart: ./c}]\nstacks: {prod: {context: prod}, staging: {context: eu}}\n",
    "app.json": stream(run("plain")),
    "c/Chart.yaml": "{apiVersion: v2, name: c, version: 1.0.0}",
    "c/templates/gone.yaml": JSON.stringify(hook("gone", "hook-succeeded")),
    "c/templates/stays.yaml": JSON.stringify(hook("stays", "before-hook-creation")),
  });
  const all = (tag: number) => ["gone", "plain", "stays"].map((name) => `${name}:${tag}`);
  const deploy = (tag: number) => up(`staging --image ${all(tag).join(" --image ")}`);
  const promoted = async () => {
    const { steps } = await planOf(p, "--stack prod --images-from staging", options);
    return steps.map(({ manifest }: Json) => manifest.spec.template.spec.containers[0].image).sort();
  };
  await deploy(2);
  await deploy(3);
  await p.ok("rollback --yes --stack staging", options);
  const status = JSON.parse((await p.ok("stack status --stack staging --detailed-exitcode -o json", options)).stdout);
  expect(status.images.map(({ ref }: Json) => ref).sort()).toEqual(all(2));
  expect((await up("staging")).stdout).toContain("3 unchanged");
  expect(await promoted()).toEqual(all(2));
  await up("staging --image plain:3 --image gone-");
  expect(await promoted()).toEqual(["gone:1", "plain:3", "stays:2"]);
});
