// `kdeploy/engine`, from scripts in a process of their own.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT, useCluster } from "./support/harness.js";
import { claim, configMap, deployment, namesOf, planOf, secret, stackOf, stream } from "./support/objects.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

const urlOf = (path) => JSON.stringify(pathToFileURL(join(ROOT, path)).href);

/** Runs a function's body, and gives what it returns. The script must end by itself, untouched, with nothing printed. */
async function script(p, body, options?) {
  p.write({
    "script.mjs": `import * as engine from ${urlOf("dist/engine.js")};
      import { execSync } from "node:child_process";
      const { openStack } = engine;
      const events = ["SIGINT", "SIGTERM", "exit", "uncaughtException", "unhandledRejection"];
      const surroundings = () => JSON.stringify([process.cwd(), process.exitCode, events.map((name) => process.listenerCount(name))]);
      const before = surroundings();
      const thrown = (promise) => promise.then(() => "nothing", (error) => ({
        type: ["InputError", "RefusedError", "LockedError", "KdeployError"].find((name) => error instanceof engine[name]),
        problems: error.problems,
        text: error.stack + error.message,
      }));
      const value = await (async () => { ${body} })();
      console.log(JSON.stringify({ value, untouched: surroundings() === before }));`,
  });
  const { code, stdout, stderr } = await p.spawn(process.execPath, ["script.mjs"], { input: "", ...options }).done;
  expect([code, stderr]).toEqual([0, ""]);
  const { value, untouched } = JSON.parse(stdout);
  expect(untouched).toBe(true);
  return value;
}

test.concurrent("a script previews, deploys, reads, rolls back and destroys, with the documents of -o json", async () => {
  const outputs = {
    token: { from: "Secret/login", path: "{.data.token}" },
    uid: { from: "ConfigMap/a", path: "{.metadata.uid}" },
  };
  const settings = { name: "shop", files: ["k8s/"], outputs };
  const p = await cluster.project({
    "k8s/app.json": stream(configMap("a"), secret("login", { token: "sample-token" })),
  });
  const printed = await planOf(p.clone().write({ "kdeploy.yaml": JSON.stringify(settings) }));
  const seen = await script(
    p,
    `const types = new Set();
    const stack = await openStack({ ...${JSON.stringify(settings)}, onEvent: ({ type }) => types.add(type) });
    const [plan, first] = [await stack.preview(), await stack.up()];
    execSync("sed -i s/sample/second/ k8s/app.json");
    await stack.up({ timeout: "90s" });
    return {
      plan, first, types: [...types], rollback: await stack.rollback(), status: await stack.status(),
      outputs: [await stack.outputs(), await stack.outputs({ showSecrets: true })],
      history: await stack.history(), destroy: await stack.destroy(),
    };`,
  );
  expect(seen.plan).toEqual(printed);
  expect(seen).toMatchObject({
    first: { status: "succeeded", counts: { create: 2 }, revision: 1, outputs: { token: "(secret)" } },
    types: ["activity", "plan", "start", "step", "result"],
    rollback: { status: "succeeded", counts: { update: 1 } },
    status: { healthy: true },
    outputs: [{ token: "(secret)" }, { token: "sample-token" }],
    history: [{ command: "up" }, { command: "up" }, { command: "rollback to 1" }],
    destroy: { status: "succeeded", counts: { delete: 2 } },
  });
});

test.concurrent("bad input, a refusal and a held lock are typed errors; a failed rollout is a result", async () => {
  const p = await cluster.project({
    ...stackOf(claim("data")),
    "typo.json": stream({ ...secret("s", { a: "hunter2-hunter2" }), immutable: "hunter2-hunter2" }),
    "bad.json": stream(deployment("web", { container: { image: "nginx:does-not-exist" } })),
    "slow.json": stream(deployment("slow", { container: { readinessProbe: { exec: { command: ["false"] } } } })),
  });
  const seen = await script(
    p,
    `const stack = await openStack();
    await stack.up();
    const stopping = new AbortController();
    let second;
    const slow = { name: "slow", files: "slow.json" };
    const onEvent = ({ phase }) => {
      if (phase === "waiting") second ??= thrown(openStack(slow).then((other) => other.up())).finally(() => stopping.abort());
    };
    return {
      key: await thrown(openStack({ kubeconfig: "x" })),
      option: await thrown(stack.up({ targets: ["a"] })),
      manifest: await thrown((await openStack({ name: "typo", files: "typo.json" })).up()),
      refused: await thrown(stack.destroy()),
      failed: await (await openStack({ name: "bad", files: "bad.json" })).up(),
      stopped: await (await openStack({ ...slow, onEvent, signal: stopping.signal })).up(),
      locked: await second,
    };`,
  );
  expect(seen).toMatchObject({
    key: { type: "InputError", problems: [{ hint: "Did you mean kubeConfig?" }] },
    option: { type: "InputError" },
    manifest: { type: "InputError", problems: [{ source: { file: "typo.json" } }] },
    refused: { type: "RefusedError", problems: [{ object: `${p.namespace}/PersistentVolumeClaim/data` }] },
    failed: { status: "failed", failures: [{ name: "web" }] },
    stopped: { status: "interrupted", revision: 1 },
    locked: { type: "LockedError" },
  });
  expect(JSON.stringify(seen)).not.toContain("hunter2");
  expect(await p.list("leases")).toEqual([]);
});

test.concurrent("confirm is asked before any write, and again if an object changes while it is open", async () => {
  const p = await cluster.project(stackOf(configMap("a", { a: "1", b: "1" })));
  await p.ok("up --yes");
  const seen = await script(
    p.write(stackOf(configMap("a", { a: "2", b: "1" }))),
    `const asked = [];
    const confirm = ({ steps }) => {
      asked.push(steps[0].changes.map(({ path }) => path));
      execSync(\`kubectl patch configmap/a -p '{"data":{"b":"hotfix"}}'\`);
      return asked.length === 1;
    };
    const stopping = new AbortController();
    const unanswered = await openStack({ signal: stopping.signal, confirm: () => new Promise(() => stopping.abort()) });
    return { asked, statuses: [(await unanswered.up()).status, (await (await openStack({ confirm })).up()).status] };`,
  );
  expect(seen).toEqual({ asked: [["data.a"], ["data.a", "data.b"]], statuses: ["interrupted", "declined"] });
  expect((await p.get("configmap/a")).data).toEqual({ a: "1", b: "hotfix" });
});

test.concurrent("two programs run at once, each in its own folder and with its own kind of kubeconfig", async () => {
  const projectOf = (name) =>
    cluster.project(
      program(
        `console.log("running ${name}");
        await new Promise((resolve) => setTimeout(resolve, 100));
        const first = new k8s.core.v1.ConfigMap("first", { metadata: { name: "${name}" } });
        export const where = first.metadata.uid.apply(() => kdeploy.getProject());`,
        name,
      ),
    );
  const [a, b, host] = await Promise.all([projectOf("a"), projectOf("b"), cluster.project()]);
  const seen = await script(
    host,
    `const { KubeConfig } = await import(${urlOf("node_modules/@kubernetes/client-node/dist/config.js")});
    const loaded = new KubeConfig();
    loaded.loadFromFile(${JSON.stringify(b.kubeconfig)});
    return Promise.all([[${JSON.stringify(a.dir)}, ${JSON.stringify(a.kubeconfig)}], [${JSON.stringify(b.dir)}, loaded]].map(async ([cwd, kubeConfig]) => {
      const lines = [];
      const stack = await openStack({ cwd, kubeConfig, onEvent: (event) => lines.push(...(event.lines ?? [])) });
      return [(await stack.up()).outputs.where, lines];
    }));`,
  );
  expect(seen).toEqual([
    ["a", ["running a"]],
    ["b", ["running b"]],
  ]);
  for (const [p, name] of [
    [a, "a"],
    [b, "b"],
  ])
    expect(await namesOf(p, "configmaps")).toContain(name);
});
