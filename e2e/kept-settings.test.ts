// What --image, --set and --values have set stays when a later run leaves the flag out.
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { changesOf, configMap, deployment, job, planOf, stackOf, stream } from "./support/objects.js";
import { TINY_CHART } from "./support/programs.js";
import { refusal } from "./support/safety.js";

const cluster = useCluster();

const app = (name, image = "app:1") => deployment(name, { container: { image }, spec: { replicas: 0 } });
const imagesIn = async (p) =>
  (await p.list("deployments,jobs")).map(({ spec }) => spec.template.spec.containers[0].image).join(" ");

test.concurrent("an image stays through later runs and rollbacks, until the input's own image changes", async () => {
  const input = (level, image) => stackOf(app("web", image), configMap("settings", { level }));
  const p = await cluster.project(input("1"));
  await p.ok("up --yes --image app:7");
  await p.clone().write(input("2")).ok("up --yes");
  expect(await imagesIn(p)).toBe("app:7");
  await p.ok("up --yes --image app:8");
  await p.ok("rollback --yes");
  await p.write(input("3")).ok("up --yes");
  expect([await imagesIn(p), changesOf(await planOf(p, "--offline"))]).toEqual(["app:7", []]);
  expect(changesOf(await planOf(p.clone(), "", { kubeconfig: await p.account({ clusterRole: "view" }) }))).toEqual([]);
  await p.write(input("3", "app:2")).ok("up --yes");
  await p.write(input("3")).ok("up --yes");
  expect(await imagesIn(p)).toBe("app:1");
});

test.concurrent("each object keeps what --target gave it, a new one gets the usual image, and NAME- ends that", async () => {
  const apps = [app("a"), app("b"), app("canary")];
  const p = await cluster.project(stackOf(apps));
  await p.ok("up --yes --image app:7");
  await p.ok("up --yes --image app:8 --target Deployment/canary");
  await p.write(stackOf(apps, job("migrate", { container: { image: "app:1" } }))).ok("up --yes");
  expect(await imagesIn(p)).toBe("app:7 app:7 app:8 app:7");
  await p.ok("up --yes --image app-");
  await p.ok("up --yes");
  expect(await imagesIn(p)).toBe("app:1 app:1 app:1 app:1");
});

test.concurrent("a chart keeps its image and its values, as under helm upgrade", async () => {
  const p = await cluster.project({ ...TINY_CHART, "chart/templates/web.yaml": stream(app("web")), "none.yaml": "{}" });
  const valuesIn = async () => (await p.get("configmap/app")).data.values;
  await p.ok("up --yes -s app -f chart --set tier=gold --image app:7");
  expect(changesOf(await planOf(p.clone(), "-s app -f chart"))).toEqual([]);
  await p.write({ "chart/templates/more.yaml": stream(configMap("more")) }).ok("up --yes -s app -f chart");
  expect([await valuesIn(), await imagesIn(p)]).toEqual(['{"tier":"gold"}', "app:7"]);
  await p.ok("up --yes -s app -f chart --set size=big");
  expect(await valuesIn()).toBe('{"size":"big"}');
  await p.ok("up --yes -s app -f chart --values none.yaml");
  await p.ok("up --yes -s app -f chart");
  expect([await valuesIn(), await imagesIn(p)]).toEqual(["{}", "app:7"]);
});

test.concurrent("a release that is taken over from Helm with no values keeps those that Helm deployed", async () => {
  const p = await cluster.project(TINY_CHART);
  await p.helm("install app ./chart --set tier=gold");
  await p.ok("up --yes -s app -f chart --take-over");
  await p.write({ "chart/templates/more.yaml": stream(configMap("more")) }).ok("up --yes -s app -f chart");
  expect((await p.get("configmap/app")).data.values).toBe('{"tier":"gold"}');
  // Helm's record outlives the release.
  await p.ok("destroy --yes -s app");
  await p.ok("up --yes -s app -f chart");
  expect((await p.get("configmap/app")).data.values).toBe("{}");
});

test.concurrent("a values file that a generator has emptied does not bring back the chart's defaults", async () => {
  const project = "name: app\ncharts: [{name: app, chart: ./chart, valuesFiles: [values.yaml]}]\n";
  const p = await cluster.project({ ...TINY_CHART, "kdeploy.yaml": project, "values.yaml": "" });
  await p.ok("up --yes");
  await p.write({ "values.yaml": "tier: gold" }).ok("up --yes");
  expect(await refusal(p.write({ "values.yaml": "" }))).toContain("its values files are now empty");
});
