// Who holds which object and which field: adoption, drift, conflicts and autoscalers.
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import {
  annotated,
  changesOf,
  configMap,
  deployment,
  object,
  planOf,
  podUids,
  service,
  stackOf,
  stream,
} from "./support/objects.js";

const cluster = useCluster();

const env = (...names) => ({ env: names.map((name) => ({ name, value: "1" })) });
const container = async (p) => (await p.get("deployment/web")).spec.template.spec.containers[0];
const hpa = (version = "v1") =>
  object(`autoscaling/${version}`, "HorizontalPodAutoscaler", "web", {
    spec: {
      scaleTargetRef: { apiVersion: "apps/v1", kind: "Deployment", name: "web" },
      minReplicas: 4,
      maxReplicas: 6,
    },
  });

test.concurrent.for([
  ["apply", "kubectl"],
  ["apply --server-side", "kubectl"],
  ["create", "kubectl"],
  ["apply --field-manager pulumi-kubernetes", "Pulumi"],
  ["apply --server-side --field-manager pulumi-kubernetes-5d4a1c2b", "Pulumi"],
])(
  "what `kubectl %s` deployed is adopted with no restart, and a dropped field goes",
  async ([command, adoptedFrom]) => {
    const p = await cluster.project(
      stackOf(deployment("web", { container: env("A", "B") }), service("web", { type: "NodePort" })),
    );
    await p.kubectl(`${command} -f app.json`);
    await p.kubectl("rollout restart deployment/web");
    await p.kubectl("rollout status deployment/web");
    const [pods, { spec }] = [await podUids(p), await p.get("service/web")];
    expect((await planOf(p)).steps).toMatchObject([
      { action: "adopt", adoptedFrom, changes: [] },
      { action: "adopt", changes: [] },
    ]);
    await p.ok("up --yes");
    expect(pods).toEqual(expect.arrayContaining(await podUids(p)));
    expect((await p.get("service/web")).spec).toEqual(spec);

    await p
      .write(stackOf(deployment("web", { container: env("A") }), service("web", { type: "NodePort" })))
      .ok("up --yes");
    expect((await container(p)).env).toEqual(env("A").env);
  },
);

test.concurrent("the run that adopts from Pulumi changes and drops its fields with no --force-conflicts", async () => {
  const p = await cluster.project(stackOf(configMap("a", { changed: "2" })));
  await p.kubectl("apply --server-side --field-manager pulumi-kubernetes-5d4a1c2b -f -", {
    input: stream(configMap("a", { changed: "1", dropped: "1" })),
  });
  expect((await planOf(p)).steps[0].changes.map(({ path }) => path)).toEqual(["data.changed", "data.dropped"]);
  await p.ok("up --yes");
  expect((await p.get("configmap/a")).data).toEqual({ changed: "2" });
});

test.concurrent("a hotfix by `kubectl patch` stays, until the manifest has taken it in and dropped it", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  await p.ok("up --yes");
  await p.kubectl(["patch", "configmap/a", "-p", '{"data":{"debug":"on","theirs":"1"}}']);
  await p.write(stackOf(configMap("a", { a: "1", debug: "on" }))).ok("up --yes");
  expect((await planOf(p.write(stackOf(configMap("a"))))).steps[0].changes).toEqual([
    { path: "data.debug", before: "on" },
  ]);
  await p.ok("up --yes");
  expect((await p.get("configmap/a")).data).toEqual({ a: "1", theirs: "1" });
});

test.concurrent("a field dropped in the adopting run is previewed, even one that makes the merged object invalid", async () => {
  const before = { ...env("A", "B"), image: "nginx", readinessProbe: { tcpSocket: { port: 80 } } };
  const p = await cluster.project(
    stackOf(deployment("web", { container: { ...env("A"), readinessProbe: { httpGet: { port: 80 } } } })),
  );
  for (const image of ["nginx", "nginx:1.27"])
    await p.kubectl("apply -f -", { input: stream(deployment("web", { container: { ...before, image } })) });
  const [step] = (await planOf(p)).steps;
  expect(step.changes.map(({ path }) => path.replace(/.*main\]\./, "")).sort()).toEqual([
    "env[name=B]",
    "readinessProbe.httpGet",
    "readinessProbe.tcpSocket",
  ]);
  await p.ok("up --yes");
  expect(await container(p)).toMatchObject({ ...env("A"), imagePullPolicy: "Always" });
  expect((await container(p)).readinessProbe.tcpSocket).toBeUndefined();
});

test.concurrent.for([
  ["edit", "s/nginx:1.27/nginx:1.20/", "update"],
  ["edit", "s/^\\( *\\)name: main/&\\n\\1workingDir: \\/tmp/", "update"],
  ["edit", "/^ *- env:/,+2c\\      - env: []", "update"],
  ["scale deployment/web --replicas 5", "", "update"],
  ["set env deployment/web EXTRA=1", "", "update"],
  ["label deployment/web applyset.kubernetes.io/part-of-", "", "update"],
  ["delete deployment/web", "", "create"],
])("after `kubectl %s` %s, the preview shows the drift and up fixes it", async ([command, script, action]) => {
  const p = await cluster.project({
    ...stackOf(deployment("web", { spec: { replicas: 2 }, container: env("A") })),
    "edit.sed": script,
  });
  await p.ok("up --yes");
  const { spec } = await p.get("deployment/web");
  await p.kubectl(command === "edit" ? "edit deployment/web" : command, { env: { KUBE_EDITOR: "sed -i -f edit.sed" } });
  expect((await planOf(p)).steps).toMatchObject([{ action, drift: true }]);
  await p.ok("up --yes");
  expect((await p.get("deployment/web")).spec).toEqual(spec);
  expect(changesOf(await planOf(p))).toEqual([]);
});

test.concurrent("another stack's object is refused by name, moves with --take-over, and is then orphaned", async () => {
  const p = await cluster.project({
    "both.json": stream(configMap("shared"), configMap("own")),
    "shared.json": stream(configMap("shared")),
  });
  await p.ok("up --yes -s first -f both.json");
  expect(await p.kdeploy("up --yes -s second -f shared.json")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`stack first in namespace ${p.namespace}`),
  });
  await p.ok("up --yes -s second -f shared.json --take-over");
  expect((await p.ok("destroy --yes -s first")).stdout).toContain("now belongs to stack second");
  expect(await p.get("configmap/shared")).toBeDefined();
  expect(await p.get("configmap/own")).toBeUndefined();
});

test.concurrent("a member of kubectl's ApplySet is refused", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  await p.kubectl(`apply -n ${p.namespace} --prune --applyset=theirs -f app.json`, {
    env: { KUBECTL_APPLYSET: "true" },
  });
  expect((await p.kdeploy("up --yes")).stderr).toContain(`belongs to ApplySet ${p.namespace}/Secret/theirs`);
});

test.concurrent("a conflict with a controller names the manager, the field and the ways out, and each way works", async () => {
  const p = await cluster.project(stackOf(deployment("web")));
  await p.ok("up --yes");
  const update = () => p.kubectl("set image deployment/web main=nginx:1.29 --field-manager image-updater");
  await update();
  const { code, stderr } = await p.kdeploy("up --yes");
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /containers\[name="main"\]\.image is managed by image-updater[\s\S]*ignore-changes[\s\S]*--force-conflicts/,
  );
  await p.ok("up --yes --force-conflicts");
  expect((await container(p)).image).toBe("nginx:1.27");

  await update();
  const metadata = annotated({ "kdeploy.dev/ignore-changes": "spec.template.spec.containers[*].image" });
  await p.write(stackOf(deployment("web", { metadata, container: env("A") }))).ok("up --yes");
  expect(await container(p)).toMatchObject({ image: "nginx:1.29", ...env("A") });
});

test.concurrent("removing replicas from a manifest keeps the pods", async () => {
  const p = await cluster.project(stackOf(deployment("web", { spec: { replicas: 3 } })));
  await p.ok("up --yes");
  for (const image of ["nginx:1.27", "nginx:1.28"]) {
    await p.write(stackOf(deployment("web", { container: { image } }))).ok("up --yes");
    expect((await p.get("deployment/web")).spec.replicas).toBe(3);
  }
});

test.concurrent.for(["inside", "outside"])(
  "replicas yields to an autoscaler %s the stack, and comes back when it goes",
  async (where) => {
    const web = (image) => deployment("web", { spec: { replicas: 2 }, container: { image } });
    const scaler = where === "inside" ? [hpa()] : [];
    const p = await cluster.project(stackOf(web("nginx:1.27"), scaler));
    await p.ok("up --yes");
    if (where === "outside") await p.kubectl("apply -f -", { input: stream(hpa()) });
    await p.kubectl("wait deployment/web --for=jsonpath={.spec.replicas}=4 --timeout=60s");
    expect(changesOf(await planOf(p))).toEqual([]);
    await p.write(stackOf(web("nginx:1.28"), scaler)).ok("up --yes");
    expect((await p.get("deployment/web")).spec.replicas).toBe(4);

    if (where === "outside") await p.kubectl("delete hpa/web");
    await p.write(stackOf(web("nginx:1.28"))).ok("up --yes");
    expect((await p.get("deployment/web")).spec.replicas).toBe(2);
  },
);

test.concurrent("an HPA moved from autoscaling/v1 to v2 keeps its UID", async () => {
  const p = await cluster.project(stackOf(deployment("web"), hpa("v1")));
  await p.ok("up --yes");
  const { uid } = (await p.get("hpa/web")).metadata;
  expect(changesOf(await planOf(p.write(stackOf(deployment("web"), hpa("v2")))))).toEqual([]);
  await p.ok("up --yes");
  expect((await p.get("hpa/web")).metadata.uid).toBe(uid);
});
