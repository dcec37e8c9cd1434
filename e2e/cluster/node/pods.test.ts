import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { eventually, type Json, useCluster } from "../../support/harness.js";

const cluster = useCluster();
const sh = (script: string) => ({ image: "busybox", command: ["sh", "-c", script] });

async function launch(container: Json, spec: Json = {}) {
  const p = await cluster.project();
  const base = `/api/v1/namespaces/${p.namespace}`;
  const containers = [{ name: "app", image: "nginx", ...container }];
  await cluster.api.create(`${base}/pods`, { metadata: { name: "a" }, spec: { containers, ...spec } });
  const status = async () => (await cluster.api.get(`${base}/pods/a`)).status;
  const events = async () => (await cluster.api.get(`${base}/events`)).items;
  return {
    p,
    status,
    create: (resource: string, object: Json) => cluster.api.create(`${base}/${resource}`, object),
    log: (query = "") => cluster.api.send("GET", `${base}/pods/a/log?container=app&${query}`),
    shows: (expected: Json) =>
      eventually(async () => expect((await status()).containerStatuses[0]).toMatchObject(expected)),
    reaches: (expected: Json) => eventually(async () => expect(await status()).toMatchObject(expected)),
    records: (event: Json) =>
      eventually(async () => expect(await events()).toContainEqual(expect.objectContaining(event))),
  };
}

const waiting = (reason: string, message: string) => ({
  state: { waiting: { reason, message: expect.stringContaining(message) } },
});

describe.concurrent("the simulated kubelet", () => {
  test("backs off from a crash, and serves both logs", async () => {
    const pod = await launch(sh('echo starting; echo "no $HOSTNAME" >&2; exit 3'));
    const lastState = { terminated: { exitCode: 3, reason: "Error" } };
    await pod.shows({ ...waiting("CrashLoopBackOff", "back-off 10s"), restartCount: 1, lastState });
    expect(await pod.log("previous=true")).toBe("starting\nno a\n");
    expect(await pod.log("tailLines=1")).toBe("no a\n");
    await pod.shows({ state: lastState, restartCount: 2 });
    await pod.records({ type: "Warning", reason: "BackOff", count: 2 });
  });

  test("shows a server that crashes at once as ready first, as a real kubelet can", async () => {
    const pod = await launch(sh("exit 1"));
    const watch = pod.p.spawn(cluster.kubectl, "get pod a --watch -o jsonpath={.status.containerStatuses[0].ready}");
    await watch.waitFor("truefalse");
  });

  test("shows a command that cannot start as waiting", async () => {
    const pod = await launch({ command: ["no-such"] });
    const lastState = { terminated: { exitCode: 128, reason: "StartError" } };
    await pod.shows({ ...waiting("RunContainerError", "executable file not found"), lastState, restartCount: 2 });
  });

  test("pulls on a second try from a flaky registry", async () => {
    const pod = await launch({ image: "flaky.example.com/app:1" });
    await pod.shows(waiting("ErrImagePull", "503 Service Unavailable"));
    await pod.shows({ ready: true, restartCount: 0 });
  });

  test("starts a container once its Secret exists", async () => {
    const pod = await launch({ env: [{ name: "A", valueFrom: { secretKeyRef: { name: "db", key: "password" } } }] });
    await pod.shows(waiting("CreateContainerConfigError", 'secret "db" not found'));
    await pod.records({ reason: "Failed", message: 'Error: secret "db" not found', count: 2 });
    await pod.create("secrets", { metadata: { name: "db" }, stringData: { password: "x" } });
    await pod.shows({ ready: true });
  });

  test.for([
    ["nginx:does-not-exist", waiting("ImagePullBackOff", "docker.io/library/nginx:does-not-exist: not found")],
    ["Nginx:1", waiting("InvalidImageName", "must be lowercase")],
    ["nginx::1", waiting("InvalidImageName", "invalid reference format")],
    ["registry.invalid/app", waiting("ErrImagePull", "no such host")],
    ["slow.example.com/app", { state: { waiting: { reason: "ContainerCreating" } } }],
    ["private.example.com/app", waiting("ErrImagePull", "401 Unauthorized")],
    ["limited.example.com/app", waiting("ErrImagePull", "429 Too Many Requests")],
    ["other-platform.example.com/app", waiting("ErrImagePull", "no match for platform")],
  ])("cannot start the image %s", async ([image, expected]) => {
    const pod = await launch({ image });
    await pod.shows(expected);
    await expect(pod.log()).rejects.toThrow("is waiting to start");
    await pod.p.kubectl("set image pod/a app=nginx:1.27");
    await pod.shows({ ready: true });
  });

  test.for([
    [sh("true"), "Succeeded", { exitCode: 0, reason: "Completed" }],
    [sh("exit 7"), "Failed", { exitCode: 7, reason: "Error" }],
    [{ command: ["/does-not-exist"] }, "Failed", { exitCode: 128, reason: "StartError" }],
    [
      { ...sh("stress --vm 1 --vm-bytes 200M"), resources: { limits: { memory: "64Mi" } } },
      "Failed",
      { exitCode: 137, reason: "OOMKilled" },
    ],
  ])("ends a pod that may not restart (%#)", async ([container, phase, terminated]) => {
    const pod = await launch(container, { restartPolicy: "Never" });
    await pod.reaches({ phase, containerStatuses: [{ restartCount: 0, state: { terminated } }] });
  });

  test("keeps an emptyDir across a restart", async () => {
    const script = sh("test -f /data/ran || { touch /data/ran; exit 1; }; sleep infinity");
    const volumeMounts = [{ name: "data", mountPath: "/data" }];
    const pod = await launch({ ...script, volumeMounts }, { volumes: [{ name: "data", emptyDir: {} }] });
    await pod.shows({ ready: true, restartCount: 1, lastState: { terminated: { exitCode: 1 } } });
  });

  test("mounts a Secret that another pod creates, if that pod's account may", async () => {
    const volumes = [{ name: "db", secret: { secretName: "db" } }];
    const volumeMounts = [{ name: "db", mountPath: "/db" }];
    const pod = await launch({ ...sh("cat /db/password; sleep 1d"), volumeMounts }, { volumes });
    await pod.records({ message: 'MountVolume.SetUp failed for volume "db" : secret "db" not found' });
    const containers = [{ name: "app", ...sh("kubectl create secret generic db --from-literal=password=x") }];
    await pod.create("pods", { metadata: { name: "b" }, spec: { containers, restartPolicy: "OnFailure" } });
    await eventually(async () => expect(await pod.p.kubectl("logs b")).toContain("secrets is forbidden"));
    await pod.p.kubectl(`create rolebinding b --clusterrole=edit --serviceaccount=${pod.p.namespace}:default`);
    await pod.shows({ ready: true });
    expect(await pod.log()).toBe("x");
  });

  test("holds a pod in its init container until a Service has a ready pod", async () => {
    const initContainers = [{ name: "wait", ...sh("until nc -z -w 1 db 5432; do sleep 0.2; done") }];
    const pod = await launch({}, { initContainers });
    await pod.reaches({ phase: "Pending", initContainerStatuses: [{ state: { running: {} } }] });
    await pod.p.kubectl("run db --image=postgres --port=5432 --expose");
    await pod.reaches({ phase: "Running", initContainerStatuses: [{ state: { terminated: { exitCode: 0 } } }] });
  });

  test("crashes an app until its database is up", async () => {
    const pod = await launch(sh("nc -z db 5432 || exit 1; sleep infinity"));
    await pod.shows(waiting("CrashLoopBackOff", "back-off"));
    await pod.p.kubectl("run db --image=postgres --port=5432 --expose");
    await pod.shows({ ready: true });
  });

  test("names a key that a ConfigMap lacks", async () => {
    const configMapKeyRef = { name: "kube-root-ca.crt", key: "mode" };
    const pod = await launch({ env: [{ name: "MODE", valueFrom: { configMapKeyRef } }] });
    await pod.shows(waiting("CreateContainerConfigError", `couldn't find key mode in ConfigMap ${pod.p.namespace}/`));
  });

  test("runs a pod that is scheduled late", async () => {
    const label = `pool-${randomUUID()}`;
    const pod = await launch({}, { nodeSelector: { [label]: "a" } });
    await pod.reaches({ conditions: [{ type: "PodScheduled", reason: "Unschedulable" }] });
    await pod.p.kubectl(`label nodes --all ${label}=a`);
    await pod.reaches({ phase: "Running" });
  });

  test("fails a pod at its deadline", async () => {
    const pod = await launch({}, { activeDeadlineSeconds: 1 });
    await pod.reaches({ phase: "Failed", reason: "DeadlineExceeded" });
  });

  test("kills a container that never passes its startup probe", async () => {
    const startupProbe = { tcpSocket: { port: 9 }, periodSeconds: 1, failureThreshold: 2 };
    const pod = await launch({ startupProbe });
    await pod.records({ reason: "Killing", message: "Container app failed startup probe, will be restarted" });
    await pod.shows({ ready: false, restartCount: 1 });
  });

  test("stops a sidecar when the rest has finished", async () => {
    const initContainers = [{ name: "proxy", image: "envoy", restartPolicy: "Always" }];
    const pod = await launch(sh("sleep 0.5"), { initContainers, restartPolicy: "Never" });
    await pod.reaches({ phase: "Succeeded", initContainerStatuses: [{ state: { terminated: {} } }] });
  });

  test("reports a failing readiness probe until it passes", async () => {
    const readinessProbe = { exec: { command: ["cat", "/tmp/up"] }, periodSeconds: 1 };
    const pod = await launch({ ...sh("sleep 2; touch /tmp/up; sleep infinity"), readinessProbe });
    await pod.records({
      reason: "Unhealthy",
      message: expect.stringMatching(/^Readiness probe failed: cat: can't open/),
    });
    await pod.shows({ ready: true, restartCount: 0 });
  });

  test("restarts a container that fails its liveness probe", async () => {
    const livenessProbe = { httpGet: { path: "/healthz", port: 80 }, periodSeconds: 1, failureThreshold: 2 };
    const pod = await launch({ livenessProbe });
    await pod.records({ message: "Liveness probe failed: HTTP probe failed with statuscode: 404" });
    await pod.shows({ restartCount: 1 });
  });

  test.for([
    ["exec", { command: ["sleep", "3"] }],
    ["sleep", { seconds: 3 }],
  ])("lets a preStop hook's %s delay a deletion", async ([action, settings], { skip }) => {
    const pod = await launch({ lifecycle: { preStop: { [action]: settings } } }).catch((error) => {
      skip(action === "sleep" && /must specify a handler type/.test(error.message), "the server has no sleep action");
      throw error;
    });
    await pod.shows({ ready: true });
    const began = Date.now();
    await pod.p.kubectl("delete pod a");
    expect(Date.now() - began).toBeGreaterThan(3000);
    expect(Date.now() - began).toBeLessThan(25_000);
  });

  test.for([
    ['if [ -z "$A" ]; then echo empty; elif true; then echo no; else echo no; fi', "empty\n"],
    ["for i in 1 'two words'; do echo \"<$i>\"; done # comment", "<1>\n<two words>\n"],
    // biome-ignore lint/suspicious/noTemplateCurlyInString: the shell expands it
    ["false && echo no || echo ${B:-fallback}; (exit 4); echo $?", "fallback\n4\n"],
    ["set -e; ! true; false || true; echo a > f; echo b >> f; cat f; false; echo no", "a\nb\n"],
    ["printf '\\033[31m%s\\n' red; exec echo last; echo no", "\x1b[31mred\nlast\n"],
    ["ls | wc", expect.stringContaining("cannot interpret: | wc")],
  ])("interprets %s", async ([script, output]) => {
    const pod = await launch(sh(script), { restartPolicy: "Never" });
    await pod.shows({ state: { terminated: {} } });
    expect(await pod.log()).toEqual(output);
  });
});
