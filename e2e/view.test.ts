import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type TestContext, test } from "vitest";
import { type Files, useCluster } from "./support/harness.js";
import { startProxy } from "./support/proxy.js";
import { Terminal, type TerminalOptions } from "./support/terminal.js";

const cluster = useCluster();

const configMap = (name: string, annotations = {}) =>
  JSON.stringify({ apiVersion: "v1", kind: "ConfigMap", metadata: { name, annotations }, data: { colour: "teal" } });

/** A ConfigMap that is ready once the test gives it the label `go`. */
const gate = (name: string) => configMap(name, { "kdeploy.dev/wait-for": "jsonpath={.metadata.labels.go}=now" });

const CRASHING = String.raw`
apiVersion: v1
kind: Pod
metadata: {name: app}
spec:
  restartPolicy: Never
  containers:
    - name: app
      image: busybox:1.37
      command: [sh, -c, 'printf "\033[2J\033[Hno database\n::error::forged\n"; exit 3']
`;

const PROMPT = /yes \/ no \/ details ›$/;
const ENDED = /exit=\d+\n\$$/;
const FRAME = /[━─]{3} \d+\/\d+/g;

async function open({ onTestFinished }: TestContext, files: Files, options?: TerminalOptions) {
  const project = await cluster.project(files);
  const terminal = await Terminal.open(project, options);
  onTestFinished(() => terminal.close());
  const run = (command: string) => terminal.type(`${command}; echo exit=$?`);
  return { project, terminal, run };
}

/** The cursor shows, and the line discipline is as the shell had it. */
async function expectInOrder(terminal: Terminal) {
  expect(await terminal.cursorIsShown()).toBe(true);
  expect(await terminal.text()).not.toMatch(FRAME);
  await terminal.type("clear; stty -a; echo exit=$?");
  const modes = (await terminal.waitFor(/icanon[\s\S]*exit=0/)).split(/\s+/);
  expect(modes).toEqual(expect.arrayContaining(["icanon", "echo", "isig"]));
}

test.concurrent("asks, shows details on request, and deploys on yes", async (context) => {
  const { project, terminal, run } = await open(context, { "a.yaml": configMap("a") });
  await run("kdeploy up -f a.yaml");
  expect(await terminal.waitFor(PROMPT)).not.toContain("teal");
  await terminal.type("d");
  await terminal.waitFor(/colour: teal[\s\S]*details ›$/);
  expect(await project.get("configmap/a")).toBeUndefined();
  await terminal.type("y");
  expect(await terminal.waitFor(ENDED)).toMatch(/Deployed in .*1 created[\s\S]*exit=0/);
  expect(await project.get("configmap/a")).toBeDefined();
  await expectInOrder(terminal);
});

test.concurrent.for([
  ["no", "n", 1],
  ["Enter alone", "Enter", 1],
  ["Ctrl-D", "C-d", 1],
  ["Ctrl-C", "C-c", 130],
] as const)("writes nothing when the answer is %s", async ([, key, code], context) => {
  const { project, terminal, run } = await open(context, { "a.yaml": configMap("a") });
  await run("kdeploy up -f a.yaml");
  await terminal.waitFor(PROMPT);
  await (key === "n" ? terminal.type(key) : terminal.press(key));
  expect(await terminal.waitFor(ENDED)).toContain(`exit=${code}\n`);
  expect(await project.get("configmap/a")).toBeUndefined();
  await expectInOrder(terminal);
});

test.concurrent("asks on the terminal when the manifests came by stdin and the result goes to a file", async (context) => {
  const { project, terminal, run } = await open(context, { "a.yaml": configMap("a") });
  await run("cat a.yaml | kdeploy up -f - > result.txt");
  expect(await terminal.waitFor(PROMPT)).toContain("+ create  ConfigMap/a");
  await terminal.type("yes");
  expect(await terminal.waitFor(ENDED)).toContain("exit=0");
  const result = readFileSync(join(project.dir, "result.txt"), "utf8");
  expect(result).toContain("1 created");
  expect(result).not.toContain("\x1b");
});

test.concurrent("Ctrl-C in mid-wait ends the run, frees the lock and leaves the terminal in order", async (context) => {
  const { project, terminal } = await open(context, { "a.yaml": gate("a") });
  await terminal.type("kdeploy up -f a.yaml");
  await terminal.waitFor(PROMPT);
  await terminal.type("y");
  await terminal.waitFor(/0\/1 .*\n. create +ConfigMap\/a +\d+s +\S/);
  await terminal.press("C-c");
  await terminal.waitFor(/Interrupted after[\s\S]*\n\$$/);
  await terminal.type("echo exit=$?");
  expect(await terminal.waitFor(ENDED)).toContain("exit=130");
  await expectInOrder(terminal);
  await project.ok("destroy --yes");
});

test.concurrent("a second Ctrl-C exits at once from a write that hangs, and leaves the terminal in order", async (context) => {
  const { project, terminal } = await open(context, { "a.yaml": configMap("a") });
  const proxy = await startProxy(project.kubeconfig, {
    fault: ({ method, path, dryRun }) =>
      method !== "GET" && !dryRun && path.endsWith("/configmaps/a") ? new Promise(() => {}) : "pass",
  });
  context.onTestFinished(() => proxy.close());
  await terminal.type(`kdeploy up --yes -f a.yaml --kubeconfig ${proxy.kubeconfig}`);
  await terminal.waitFor(/ConfigMap\/a +\d+s +applying/);
  await terminal.press("C-c");
  await terminal.waitFor(/Ctrl-C again[\s\S]*applying/);
  await terminal.press("C-c");
  await terminal.waitFor(/\$$/);
  await terminal.type("echo exit=$?");
  expect(await terminal.waitFor(ENDED)).toContain("exit=130");
  await expectInOrder(terminal);
});

test.concurrent("what a program prints in mid-run stays whole, above the frame", async (context) => {
  const program = `
import * as k8s from "kdeploy/kubernetes";
const gate = (name: string) => new k8s.core.v1.ConfigMap(name, { metadata: { name } }, { waitFor: "jsonpath={.data.go}" });
const [a] = [gate("a"), gate("b")];
const said = new k8s.core.v1.Service("s", { spec: { type: "LoadBalancer", ports: [{ port: 80 }] } }, { dependsOn: [a] })
  .status.apply(() => (console.log("one\\ntwo\\nthree"), "yes"));
new k8s.core.v1.ConfigMap("c", { data: { said } });
`;
  const { project, terminal, run } = await open(context, { "index.ts": program }, { rows: 50 });
  await run("kdeploy up --yes -f index.ts");
  expect(await terminal.waitFor(/ConfigMap\/a +\d+s +waiting/)).toContain("data.said: (known after apply)");
  await project.kubectl(["patch", "configmap/a", "-p", '{"data":{"go":"now"}}']);
  const screen = await terminal.waitFor(/ 3\/4 /);
  expect(screen).toMatch(/\none\ntwo\nthree\n\n[━─]+ 3\/4 /);
  expect(screen.match(FRAME)).toHaveLength(1);
});

test.concurrent("a thousand objects stay within 80x24, and resizing leaves no stale frame", async (context) => {
  const objects = Array.from({ length: 1000 }, (_, index) => (index % 50 ? configMap(`c${index}`) : gate(`g${index}`)));
  const { project, terminal, run } = await open(context, { "all.yaml": objects.join("\n---\n") });
  await run("kdeploy up --yes -f all.yaml");
  const screen = await terminal.waitFor(/980\/1000[\s\S]*more in progress, 980 done$/);
  expect(screen).toContain("1000 × ConfigMap");
  for (const [columns, rows] of [
    [120, 40],
    [120, 10],
    [80, 24],
    [50, 24],
  ] as const) {
    await terminal.resize(columns, rows);
    const [bar, shown] = [Math.min(24, Math.floor(columns / 4)), Math.min(14, rows / 2 - 1) - 1];
    await terminal.waitFor(new RegExp(`^[━─]{${bar}} 980/1000.*(\n.*ConfigMap/g.*){${shown}}\n.*980 done$`, "m"));
    // When lines wrap, tmux moves the top of the screen into its history, where no program can erase it.
    expect((await terminal.text({ history: columns >= 80 })).match(FRAME)).toHaveLength(1);
  }
  await project.kubectl(["label", "configmap", ...objects.flatMap((_, at) => (at % 50 ? [] : `g${at}`)), "go=now"]);
  expect(await terminal.waitFor(ENDED)).toMatch(/1000 created[\s\S]*exit=0/);
  const history = await terminal.text({ history: true });
  expect(history).toContain("Plan: 1000 to create");
  expect(history.split("\n").length).toBeLessThan(30);
  await expectInOrder(terminal);
});

test.concurrent("a narrow terminal gets a failure, a status and a history with no word broken", async (context) => {
  const { terminal, run } = await open(context, { "pod.yaml": CRASHING }, { columns: 50, rows: 80 });
  await terminal.type("kdeploy up -y -f pod.yaml");
  await terminal.waitFor(/Failed after[\s\S]*\n\$$/);
  for (const command of ["status", "history"]) {
    await run(`kdeploy stack ${command}`);
    await terminal.waitFor(new RegExp(`stack ${command};[\\s\\S]*${ENDED.source}`));
  }
  const lines = (await terminal.text({ history: true })).split("\n");
  expect(lines.filter((line) => line.length > 50)).toEqual([]);
});

test.concurrent("destroy asks about the whole stack only when it means it", async (context) => {
  const { project, terminal, run } = await open(context, { "a.yaml": `${configMap("a")}\n---\n${configMap("b")}` });
  await project.ok("up --yes -f a.yaml");
  await run("kdeploy destroy --target ConfigMap/a");
  expect(await terminal.waitFor(PROMPT)).toContain("\nDelete? ");
  await terminal.type("y");
  await terminal.waitFor(ENDED);
  await run("kdeploy destroy");
  expect(await terminal.waitFor(PROMPT)).toContain("\nDestroy this stack? ");
  await terminal.type("y");
  await terminal.waitFor(ENDED);
  expect((await project.ok("destroy")).stdout).toMatch(/^Done in .*: nothing was changed$/m);
});

test.concurrent("a query that finds nothing says so to a person, and nothing to a pipe", async (context) => {
  const { project, terminal, run } = await open(context, { "none.ts": "export default [];" });
  await run("kdeploy query none.ts");
  expect(await terminal.waitFor(ENDED)).toContain("\nNo results.\nexit=0");
  expect((await project.ok("query none.ts")).output).toBe("");
});

test.concurrent("a log cannot clear the screen or command a CI runner", async (context) => {
  const { terminal, run } = await open(context, { "pod.yaml": CRASHING }, { columns: 120, rows: 50 });
  await run("kdeploy up --yes -f pod.yaml");
  const screen = await terminal.waitFor(ENDED);
  expect(screen).toMatch(/Plan: 1 to create[\s\S]*exit code 3[\s\S]*│ no database\n +│ : :error::forged[\s\S]*exit=1/);
});

test.concurrent("a terminal under CI gets plain lines, and NO_COLOR gets no colour", async (context) => {
  const { project, terminal, run } = await open(
    context,
    { "a.yaml": gate("a") },
    { env: { CI: "true", NO_COLOR: "1" } },
  );
  await run("kdeploy up --yes -f a.yaml");
  await terminal.waitFor(/^… ConfigMap\/a /m);
  await project.kubectl("label configmap/a go=now");
  expect(await terminal.waitFor(ENDED)).toMatch(/^… ConfigMap\/a .*\n✓ ConfigMap\/a created/m);
  expect(await terminal.text({ colours: true })).not.toContain("\x1b");
});

test.concurrent("a pipe gets colour only on demand, progress on stderr, and no question", async () => {
  const project = await cluster.project({ "a.yaml": configMap("a") });
  expect((await project.ok("preview -f a.yaml", { env: { FORCE_COLOR: "1" } })).stdout).toContain("\x1b[32m+ create");

  const refused = await project.kdeploy("up -f a.yaml", { input: "yes\n" });
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("--yes") });
  expect(await project.get("configmap/a")).toBeUndefined();

  const first = await project.ok("up --yes -f a.yaml");
  expect(first.output).not.toContain("\x1b");
  expect(first.stderr).toContain("✓ ConfigMap/a created");
  expect(first.stdout).toMatch(/Plan: 1 to create[\s\S]*Deployed in/);
  expect((await project.ok("up --yes -f a.yaml")).output).not.toContain("ConfigMap/a");
});
