// What a whole run makes of the connection: its namespace, its warnings, its downloads and its proxies.
import { once } from "node:events";
import { createServer as createHttpServer, request } from "node:http";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readKubeconfig, writeKubeconfig } from "./cluster/kubeconfig.js";
import { GitHub } from "./support/github.js";
import { KDEPLOY, useCluster } from "./support/harness.js";
import { configMap, deployment, MEMBERS, namesOf, namespace, stackOf, stream } from "./support/objects.js";
import { canIsolate, isolated, serve } from "./support/proxy-surroundings.js";

const cluster = useCluster();
test.concurrent.skipIf(!canIsolate())("a run in a pod does not double a stack that is in default", async () => {
  const p = await cluster.project();
  const name = p.namespace;
  p.write({
    "kdeploy.yaml": `name: ${name}\nfiles: [app.json]\n`,
    "app.json": stream(configMap(name)),
    "account/token": "x",
    "account/namespace": name,
  });
  const kubeconfig = writeKubeconfig(join(p.dir, "config"), {
    ...readKubeconfig(p.kubeconfig),
    namespace: undefined,
  });
  const env = { KUBERNETES_SERVICE_HOST: "127.0.0.1", KUBERNETES_SERVICE_PORT: "1" };
  const inPod = (where, args) =>
    where.spawn("unshare", isolated(where.dir, [process.execPath, KDEPLOY, ...args.split(" ")]), {
      kubeconfig,
      env,
      input: "",
    }).done;
  expect(await inPod(p, "up --yes -n default")).toMatchObject({ code: 0 });
  expect(await p.get(`configmap/${name} -n default`)).toBeDefined();

  for (const checkout of [p, p.clone()]) {
    for (const command of ["up --yes", "destroy --yes"])
      expect(await inPod(checkout, command)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("-n default"),
      });
  }
  expect(await p.get(`configmap/${name}`)).toBeUndefined();
  expect(await inPod(p, "destroy --yes -n default")).toMatchObject({ code: 0 });
  expect(await inPod(p, "up --yes")).toMatchObject({ code: 0 });
  expect([await p.get(`configmap/${name} -n default`), await namesOf(p, "configmaps", MEMBERS)]).toEqual([
    undefined,
    [name],
  ]);
});

test.concurrent("the server's warning on a write is shown once, whether or not the preview could know it", async () => {
  const p = await cluster.project();
  const name = `${p.namespace}-new`;
  const input = (image) =>
    stackOf(
      namespace(name, { labels: { "pod-security.kubernetes.io/warn": "restricted" } }),
      deployment("web", { metadata: { namespace: name }, container: { image } }),
    );
  for (const image of ["nginx:1.27", "nginx:1.28"])
    expect((await p.write(input(image)).ok("up --yes")).output.match(/would violate PodSecurity/g)).toHaveLength(1);
  await p.kubectl(`delete namespace ${name} --wait=false`);
});

test.concurrent("a download whose end cannot be confirmed deploys, but prunes nothing", async ({ onTestFinished }) => {
  const p = await cluster.project({ "kdeploy.yaml": "name: app\n" });
  let body = stream(configMap("a"), configMap("b"));
  const server = createServer((socket) => socket.once("data", () => socket.end(`HTTP/1.0 200 OK\r\n\r\n${body}`)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const command = `up --yes -f http://127.0.0.1:${server.address().port}/app.json`;
  await p.ok(command);
  body = stream(configMap("a"));
  expect(await p.kdeploy(command)).toMatchObject({ code: 1, output: expect.stringContaining("cut short") });
  expect(await namesOf(p, "configmaps", MEMBERS)).toEqual(["a", "b"]);
});

test.concurrent("a query in a program reads the stack's cluster and namespace", async () => {
  const p = await cluster.project({
    "index.ts": `import * as kq from "kdeploy/query";
      export const found = await kq.list("v1", "Secret").map((secret) => secret.metadata.name).toArray();`,
  });
  await p.kubectl("create secret generic here");
  const { stdout } = await p.ok(`up --yes -f index.ts --kubeconfig ${p.kubeconfig}`, { kubeconfig: "missing" });
  expect(stdout).toContain("here");
});

test.concurrent("the action comments through the runner's proxy", async ({ onTestFinished }) => {
  const p = await cluster.project(stackOf(configMap("a")));
  const github = await new GitHub().listen();
  // The proxy leads to the stand-in for GitHub, whatever host is asked for.
  const proxy = await serve(
    createHttpServer((incoming, response) => {
      const { pathname, search } = new URL(incoming.url);
      const to = { ...github.server.address(), host: "127.0.0.1", family: 4, path: pathname + search };
      const onwards = request({ ...to, method: incoming.method, headers: incoming.headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      );
      incoming.pipe(onwards);
    }),
    "http",
  );
  onTestFinished(() => void [proxy.close(), github.close()]);
  // Loopback is exempt from the proxy. Port 1 is one that a bare fetch refuses, before it would look up the name.
  await github.run(p, {}, { env: { GITHUB_API_URL: "http://github.invalid:1", http_proxy: proxy.url } });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining("1 to create") }]);
});
