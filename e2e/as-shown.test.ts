// `up` does what was shown, and a command acts on the stack and the file that were meant.
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { useCluster } from "./support/harness.js";
import { configMap, deployment, job, namesOf, secret, stackOf, stream } from "./support/objects.js";
import { startProxy } from "./support/proxy.js";
import { refusal, uidOf } from "./support/safety.js";

const cluster = useCluster();

const web = (replicas, image = "nginx:1.27") => deployment("web", { spec: { replicas }, container: { image } });
const imageOf = async (p) => (await p.get("deployment/web")).spec.template.spec.containers[0].image;

/** Runs `up --yes`, with `meddle` called before each of its writes to the object. */
async function upWhile(p, name, meddle) {
  const proxy = await startProxy(p.kubeconfig, {
    async fault({ method, path, dryRun }) {
      if (method !== "GET" && path.endsWith(`/${name}`) && !dryRun) await meddle();
    },
  });
  return p.kdeploy("up --yes", { kubeconfig: proxy.kubeconfig }).finally(() => proxy.close());
}

test.concurrent.for([
  ["a new image", "set image deployment/web main=nginx:hotfix", "image"],
  ["a new variable", "set env deployment/web DEBUG=1", "env"],
])("under --yes, %s that lands after the preview fails the step and stays", async ([, edit, field]) => {
  const p = await cluster.project(stackOf(web(1)));
  await p.ok("up --yes");
  const { code, output } = await upWhile(p.write(stackOf(web(2))), "web", () => p.kubectl(edit));
  expect([code, output]).toEqual([
    1,
    expect.stringMatching(new RegExp(`somebody changed \\S+${field}.* after the preview`)),
  ]);
  const { spec } = await p.get("deployment/web");
  expect([spec.replicas, JSON.stringify(spec)]).toEqual([1, expect.stringMatching(/hotfix|DEBUG/)]);
});

test.concurrent("a Secret's value that is rotated after the preview is neither overwritten nor shown", async () => {
  const p = await cluster.project(stackOf(secret("login", { key: "first-value" })));
  await p.ok("up --yes");
  p.write(stackOf(secret("login", { key: "second-value" })));
  const { code, output } = await upWhile(p, "login", () =>
    p.kubectl(["patch", "secret/login", "-p", '{"stringData":{"key":"rotated-value"}}']),
  );
  expect([code, (await p.get("secret/login")).data.key]).toEqual([1, btoa("rotated-value")]);
  expect(output).not.toMatch(new RegExp(`rotated-value|${btoa("rotated-value")}`));
});

test.concurrent("a writer that never rests, of the status, an autoscaled count and its own fields, stops nothing", async () => {
  const scaler = {
    apiVersion: "autoscaling/v2",
    kind: "HorizontalPodAutoscaler",
    metadata: { name: "web" },
    spec: { scaleTargetRef: { apiVersion: "apps/v1", kind: "Deployment", name: "web" }, maxReplicas: 5 },
  };
  const p = await cluster.project(stackOf(web(1), scaler));
  await p.ok("up --yes");
  const path = `/apis/apps/v1/namespaces/${p.namespace}/deployments/web`;
  let turn = 0;
  const { code, output } = await upWhile(
    p.write(stackOf(web(1, "nginx:1.28"), scaler)),
    "deployments/web",
    async () => {
      const patch = (subresource, manager, body) =>
        cluster.api.patch(`${path}${subresource}?fieldManager=${manager}`, body);
      turn++;
      await patch("", "dashboard", { metadata: { annotations: { "example.com/seen": String(turn) } } });
      await patch("/status", "watcher", { status: { collisionCount: turn } });
      if (turn < 3) await patch("/scale", "kube-controller-manager", { spec: { replicas: 1 + turn } });
    },
  );
  expect(code, output).toBe(0);
  expect([await imageOf(p), (await p.get("deployment/web")).spec.replicas]).toEqual(["nginx:1.28", 3]);
});

test.concurrent("a rollback runs no Job again, unless --target names it", async () => {
  const release = (tag) =>
    stackOf(
      job("migrate", { container: { image: `busybox:${tag}` } }),
      job("hook", {
        container: { image: `busybox:${tag}` },
        metadata: { annotations: { "helm.sh/hook": "pre-upgrade" } },
      }),
      job(`seed-${tag}`),
      deployment("web", {
        container: { image: `nginx:${tag}` },
        metadata: { annotations: { "config.kubernetes.io/depends-on": "Job/migrate" } },
      }),
    );
  const p = await cluster.project(release(1));
  await p.ok("up --yes");
  await p.write(release(2)).ok("up --yes");
  const uids = () => Promise.all(["job/migrate", "job/hook"].map((ref) => uidOf(p, ref)));
  const before = await uids();
  await p.ok("rollback --yes --target Deployment/web");
  await p.ok("rollback 1 --yes");
  expect([await imageOf(p), await uids(), await namesOf(p, "jobs")]).toEqual(["nginx:1", before, ["hook", "migrate"]]);
  await p.ok("rollback 1 --yes --target Job/migrate");
  expect((await p.get("job/migrate")).spec.template.spec.containers[0].image).toBe("busybox:1");
});

test.concurrent("preview --out overwrites only an empty file or a plan, and writes into a pipe", async () => {
  const p = await cluster.project({ ...stackOf(configMap("a")), empty: "" });
  for (const file of ["app.json", "kdeploy.yaml"])
    expect(await refusal(p, `preview --out ${file}`)).toContain("is not a saved plan");
  expect(readFileSync(join(p.dir, "app.json"), "utf8")).toBe(stream(configMap("a")));
  for (const _ of [1, 2]) await p.ok("preview --out empty");

  const pipe = join(p.dir, "pipe");
  execFileSync("mkfifo", [pipe]);
  const [text] = await Promise.all([readFile(pipe, "utf8"), p.ok("preview --out pipe")]);
  expect([JSON.parse(text).summary.create, statSync(pipe).isFIFO()]).toEqual([1, true]);
  expect(await refusal(p, "preview --out pipe")).toContain("no program has opened this pipe");
});

test.concurrent("the name that `stack ls` prints means that stack, deployed or not", async () => {
  const p = await cluster.project(stackOf(configMap("a")));
  await p.ok("up --yes -s app.pr-14");
  await p.write(stackOf(configMap("b"))).ok("up --yes -s app");
  expect((await p.ok(`stack ls -n ${p.namespace}`)).stdout).toMatch(/\napp .*\napp\.pr-14 /);
  await p.ok("stack status -s pr-14");
  await p.clone().ok("destroy --yes -s app.pr-14");
  await p.ok("destroy --yes -s app");
  expect(await namesOf(p, "configmaps")).toEqual(["kube-root-ca.crt"]);
});

test.concurrent("destroy of a missing stack fails only if nothing named a namespace and the stack is in another", async () => {
  const [there, here] = await Promise.all([cluster.project({ "a.json": stream(configMap("a")) }), cluster.project()]);
  const stack = `-s ${there.namespace}`;
  await there.ok(`up --yes -f a.json ${stack}`);
  expect(await refusal(here, `destroy --yes ${stack}`)).toContain(`add -n ${there.namespace}`);
  await here.ok(`destroy --yes ${stack} -n ${here.namespace}`);
  await here.ok(`destroy --yes ${stack} -n ${there.namespace}`);
  await here.ok(`destroy --yes ${stack}`);
});

test.concurrent("a masked password of a ConfigMap that changes after the preview is not overwritten either", async () => {
  const p = await cluster.project(stackOf(configMap("login", { password: "first-value" })));
  await p.ok("up --yes");
  const { code } = await upWhile(p.write(stackOf(configMap("login", { password: "second-value" }))), "login", () =>
    p.kubectl(["patch", "configmap/login", "-p", '{"data":{"password":"rotated-value"}}']),
  );
  expect([code, (await p.get("configmap/login")).data.password]).toEqual([1, "rotated-value"]);
});
