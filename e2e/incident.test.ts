// Drift, logs and the history of failures, for somebody who has the cluster and no source.
import { expect, test } from "vitest";
import { accessOf, kubeconfigWith } from "./releases/support.js";
import { eventually, type Json, type Project, useCluster } from "./support/harness.js";
import { configMap, deployment, job, object, planOf, secret, service, stackOf } from "./support/objects.js";

const cluster = useCluster();

const PASSWORD = "correct-horse-7";
const patch = (p: Project, ref: string, body: Json, ...flags: string[]) =>
  p.kubectl(["patch", ref, "-p", JSON.stringify(body), ...flags]);
const inContainer = (fields: Json) => ({ spec: { template: { spec: { containers: [{ name: "main", ...fields }] } } } });
const script = (text: string) => ({
  image: "busybox:1.36",
  command: ["sh", "-c", text],
  env: [{ name: "PASSWORD", valueFrom: { secretKeyRef: { name: "db", key: "password" } } }],
});

/** An empty folder, and the flags that name the stack from there. */
async function withoutSource(p: Project) {
  const { stack } = JSON.parse((await p.ok("stack export")).stdout);
  const empty = await cluster.project();
  return { empty, where: `--stack ${stack} -n ${p.namespace}` };
}

async function statusOf(p: Project, flags = "", options = {}) {
  const { code, stdout } = await p.kdeploy(`stack status -o json --detailed-exitcode ${flags}`.trim(), options);
  const status = JSON.parse(stdout);
  const drift = status.objects.flatMap(({ name, changes = [] }: Json) =>
    changes.map(({ path, manager }: Json) => `${name} ${path.replace(/^spec\.template\.spec\./, "")} ${manager}`),
  );
  return { ...status, code, stdout, drift: drift.sort() };
}

test.concurrent("hot fixes are found with no source, and the command that the status names undoes them", async () => {
  const web = deployment("web", { spec: { replicas: 1 } });
  const p = await cluster.project(
    stackOf(web, configMap("a", { a: "1", b: "2" }), secret("db", { password: PASSWORD })),
  );
  await p.ok("up --yes --image nginx:1.28");
  const deployed = (await p.get("deployment/web")).spec;
  const { empty, where } = await withoutSource(p);
  const images = [{ ref: "nginx:1.28", replaces: "nginx:1.27", objects: [`${p.namespace}/Deployment/web`] }];
  expect(await statusOf(empty, where)).toMatchObject({ code: 0, drifted: false, images });

  const env = [{ name: "SKIP_LOGIN", value: "1" }];
  await patch(p, "deployment/web", inContainer({ securityContext: { privileged: true }, env }));
  await p.kubectl("set image deployment/web main=nginx:1.29");
  await p.kubectl("scale deployment/web --replicas=2");
  await p.kubectl("label configmap/a hot=fix");
  await patch(p, "configmap/a", { data: { b: null, copy: "battery-staple-8" } });
  await patch(p, "secret/db", { stringData: { password: "battery-staple-8" } });
  await p.kubectl("rollout status deployment/web");

  const found = await statusOf(empty, where);
  expect(found).toMatchObject({ code: 2, healthy: true, drifted: true });
  expect(found.drift).toEqual([
    "a data.b undefined",
    "a data.copy kubectl-patch",
    "a metadata.labels.hot kubectl-label",
    "db data.password kubectl-patch",
    "web containers[name=main].env[name=SKIP_LOGIN] kubectl-patch",
    "web containers[name=main].image kubectl-set",
    "web containers[name=main].securityContext kubectl-patch",
    "web spec.replicas kubectl",
  ]);
  const text = await empty.ok(`stack status ${where}`);
  expect(text.stdout).toMatch(/was changed by kubectl-set\n.*image: nginx:1\.28 → nginx:1\.29/);
  expect(text.stdout).toContain("nginx:1.28 in place of nginx:1.27, in Deployment/web");
  for (const value of [PASSWORD, "battery-staple-8"].flatMap((one) => [one, btoa(one)]))
    expect(text.output + found.stdout).not.toContain(value);

  // An account that cannot read the state's manifests still sees what people hold, and is told that there may be more.
  const viewer = await statusOf(empty, where, { kubeconfig: await p.account({ clusterRole: "view" }) });
  expect(viewer.drift).toContain("web containers[name=main].securityContext kubectl-patch");
  expect(viewer.objects.filter(({ unchecked }: Json) => !unchecked)).toEqual([]);

  const removals = async (flags: string) => JSON.stringify((await planOf(p, flags)).steps).includes("privileged");
  expect([await removals(""), await removals("--force-conflicts")]).toEqual([false, true]);
  expect(found.undo).toBe(`kdeploy rollback 1 --force-conflicts ${where}`);
  await empty.ok(`${found.undo.replace("kdeploy ", "")} --yes`);
  expect((await p.get("deployment/web")).spec.template.spec).toEqual(deployed.template.spec);
  expect(await statusOf(empty, where)).toMatchObject({ code: 0, drifted: false });

  await p.kubectl("delete configmap/a");
  const deleted = await statusOf(empty, where);
  expect(deleted).toMatchObject({ code: 1, drifted: true });
  expect(deleted.objects).toContainEqual(expect.objectContaining({ name: "a", state: "missing", drift: true }));
});

test.concurrent("the named command also undoes drift in a Job, and an upgrade by Helm", async () => {
  const p = await cluster.project({
    "job.json": JSON.stringify(job("once")),
    "c/Chart.yaml": "{apiVersion: v2, name: c, version: 1.0.0}",
    "c/templates/a.yaml": JSON.stringify(configMap("a", { a: "{{ .Values.a }}" })),
  });
  const undo = async (flags: string) => {
    await p.ok(`${(await statusOf(p, flags)).undo.replace("kdeploy ", "")} --yes`);
    expect(await statusOf(p, flags)).toMatchObject({ code: 0 });
  };
  await p.ok("up --yes -f job.json --stack jobs");
  const { uid } = (await p.get("job/once")).metadata;
  await p.kubectl("label job/once hot=fix");
  await undo("--stack jobs");
  expect((await p.get("job/once")).metadata.uid).toBe(uid);

  await p.write({ "kdeploy.yaml": "name: app\ncharts: [{name: c, chart: ./c, values: {a: one}}]\n" }).ok("up --yes");
  await p.helm("upgrade c ./c --set a=two");
  await undo("");
  expect((await p.get("configmap/a")).data).toEqual({ a: "one" });
});

test.concurrent("with the state in a file, a log that may hold an overwritten secret is not shown", async () => {
  const version = (password: string, labels = {}) =>
    stackOf(
      deployment("web", { container: script('echo "is $PASSWORD"; sleep infinity') }),
      secret("db", { password }, { labels, annotations: { "kdeploy.dev/restart-consumers": "false" } }),
    );
  const p = await cluster.project(version(PASSWORD));
  const logs = () => p.kdeploy("stack logs --state file");
  const refused = { code: 1, stdout: "", stderr: expect.stringContaining("Secret/db has changed") };
  await p.ok("up --yes --state file");
  await p.write(version(PASSWORD, { team: "shop" })).ok("up --yes --state file");
  await p.kubectl("label secret/db hot=fix");
  expect(await logs()).toMatchObject({ code: 0, stdout: expect.stringContaining("is (secret)") });
  await patch(p, "secret/db", { stringData: { password: "battery-staple-8" } });
  expect(await logs()).toMatchObject(refused);
  await p.write(version("another-one-9")).ok("up --yes --state file");
  expect(await logs()).toMatchObject(refused);
});

test.concurrent("ordinary work is no drift, and --force-conflicts leaves it", async () => {
  const ignoring = { annotations: { "kdeploy.dev/ignore-changes": "data.a,data.c" } };
  const scaler = object("autoscaling/v2", "HorizontalPodAutoscaler", "web", {
    spec: { scaleTargetRef: { apiVersion: "apps/v1", kind: "Deployment", name: "web" }, maxReplicas: 3 },
  });
  const web = deployment("web", { spec: { replicas: 1 }, container: { resources: { limits: { cpu: "1000m" } } } });
  const p = await cluster.project(stackOf(web, scaler, service("web"), configMap("a", { a: "1", ca: "" }, ignoring)));
  await p.ok("up --yes");
  await patch(p, "deployment/web", { spec: { replicas: 2 } }, "--subresource=scale", "--field-manager=autoscaler");
  await patch(p, "deployment/web", inContainer({ env: [{ name: "A", value: "1" }] }), "--field-manager=injector");
  await p.kubectl("rollout restart deployment/web");
  await p.kubectl("annotate service/web kdeploy.dev/protect=true");
  await p.kubectl("annotate service/web zone=a --field-manager=cloud-controller");
  await patch(p, "configmap/a", { data: { a: "2", c: "3" } });
  await p.kubectl("rollout status deployment/web");
  expect((await planOf(p, "--force-conflicts")).summary).toMatchObject({ same: 4, update: 0 });

  await patch(p, "configmap/a", { data: { ca: "filled" } }, "--field-manager=injector");
  const status = await statusOf(p);
  expect(status).toMatchObject({ code: 0, drift: [] });
  expect(status.objects.flatMap(({ notes = [] }: Json) => notes)).toEqual(["injector also sets fields of its pods"]);
});

test.concurrent("logs are kubectl's, each line with its pod, scrubbed and harmless", async () => {
  const talker = (name: string) => deployment(name, { container: script(`echo ${name}; echo two; sleep infinity`) });
  const loud = job("loud", { container: script('echo "is $PASSWORD"; printf "\\033[2Jcorrect-\\033[1mhorse-7\\n"') });
  const cron = object("batch/v1", "CronJob", "cron", {
    spec: { schedule: "0 0 1 1 *", jobTemplate: { spec: job("x", { container: script("echo night") }).spec } },
  });
  const objects = [talker("web"), service("web"), loud, cron, secret("db", { password: PASSWORD })];
  const p = await cluster.project({ ...stackOf(...objects), "other.json": JSON.stringify(talker("stranger")) });
  await p.kubectl("create -f other.json");
  await p.ok("up --yes");
  await p.kubectl("create job by-hand --from=cronjob/cron");
  await p.kubectl("wait --for=condition=Complete job/by-hand");
  const { empty, where } = await withoutSource(p);
  const logs = async (args: string) => (await empty.ok(`stack logs ${where} ${args}`.trim())).stdout;
  const bare = (text: string) => text.replace(/^\[\S+\] /gm, "");

  const [{ metadata }] = await p.list("pods", "app=web");
  const expected = (await p.kubectl(["logs", metadata.name])).replace(/^(?=.)/gm, `[${metadata.name}] `);
  for (const ref of ["deploy/web", "Service/web", `Pod/${metadata.name}`]) expect(await logs(ref)).toBe(expected);
  expect(bare(await logs("deploy/web --tail 1"))).toBe(await p.kubectl(["logs", metadata.name, "--tail=1"]));
  expect(bare(await logs("CronJob/cron"))).toBe("night\n");
  const all = bare(await logs(""))
    .trim()
    .split("\n");
  expect(all.sort()).toEqual(["(secret)", "is (secret)", "night", "two", "web"]);

  // The Job's pod has printed a value that only an earlier revision has.
  const rotated = secret(
    "db",
    { password: "battery-staple-8" },
    { annotations: { "kdeploy.dev/restart-consumers": "false" } },
  );
  await p.write(stackOf(...objects.slice(0, -1), rotated)).ok("up --yes");
  expect(bare(await logs("Job/loud"))).toBe("is (secret)\n(secret)\n");

  for (const [ref, message] of [
    ["Deployment/stranger", "is not in stack"],
    ["Secret/db", "has no pods"],
  ])
    expect(await p.kdeploy(`stack logs ${ref}`)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });

  p.write({ "kdeploy.yaml": "name: app\nfiles: [app.json]\ncontext: [eu, us]\n" });
  await empty.write(stackOf(...objects)).ok("up --yes");
  const kubeconfig = kubeconfigWith(p, { eu: accessOf(p), us: accessOf(empty) });
  const both = await p.ok("stack logs deploy/web --tail 1", { kubeconfig });
  expect(both.stdout.match(/^\[\w+(?= web-\S+\] two$)/gm)?.sort()).toEqual(["[eu", "[us"]);
});

test.concurrent("following shows new workloads and each run once, and the history outlives the pods", async () => {
  const version = (text: string, password: string, ...more: Json[]) =>
    stackOf(deployment("web", { container: script(text) }), secret("db", { password }), ...more);
  const p = await cluster.project(version("echo old; sleep infinity", PASSWORD));
  await p.ok("up --yes");
  const following = p.start("stack logs -f");
  await following.waitFor("] old");

  const retried = { restartPolicy: "OnFailure", volumes: [{ name: "data", emptyDir: {} }] };
  const flaky = job("flaky", {
    container: {
      ...script("echo try; test -f /data/ran || { touch /data/ran; exit 1; }; echo done"),
      volumeMounts: [{ name: "data", mountPath: "/data" }],
    },
    spec: { backoffLimit: 3 },
  });
  Object.assign(flaky.spec.template.spec, retried);
  await p.write(version("echo old; sleep infinity", PASSWORD, flaky)).ok("up --yes");
  await following.waitFor("] done");

  const migrate = job("migrate", { container: script('echo "cannot log in with $PASSWORD"; exit 3') });
  p.write(version("echo old; sleep infinity", "battery-staple-8", flaky, migrate));
  expect((await p.kdeploy("up --yes --rollback-on-failure")).code).toBe(1);
  await following.waitFor("cannot log in with (secret)");
  following.child.kill("SIGINT");
  const { code, stdout, stderr } = await following.done;
  expect({ code, stderr }).toEqual({ code: 130, stderr: "" });
  expect(stdout.match(/(?<=^\[flaky.*\] ).*/gm)).toEqual(["try", "try", "done"]);

  await eventually(async () => (await p.list("pods", "job-name=migrate")).length === 0);
  const { empty, where } = await withoutSource(p);
  const { history } = JSON.parse((await empty.ok(`stack history -o json ${where}`)).stdout);
  expect(history.at(-1).command).toBe("rollback to 2");
  expect(history.at(-2).failures.find(({ name }: Json) => name === "migrate").causes).toContainEqual(
    expect.objectContaining({ exitCode: 3, log: ["cannot log in with (secret)"] }),
  );
  expect((await empty.ok(`stack history ${where}`)).stdout).toContain("│ cannot log in with (secret)");
});
