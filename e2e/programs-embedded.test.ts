// Programs that a script deploys through the engine. Each runs in a process of its own.
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, useCluster } from "./support/harness.js";
import { program } from "./support/programs.js";

const cluster = useCluster();

const PRELUDE = `
  import { openStack } from "${join(ROOT, "dist/engine.js")}";
  const printed = {};
  const open = (name) => openStack({
    name,
    config: { password: { value: "hunter2hunter2", secret: true } },
    onEvent: (event) => event.type === "log" && (printed[name] ??= []).push(...event.lines),
  });
  const placed = ({ message, source }) => source.line + ": " + message;
  const deploy = async (name) => (await open(name)).up().then(
    ({ outputs }) => outputs,
    ({ problems }) => placed(problems[0]),
  );
  const globals = () => [console.log, process.stdout.write, process.exit, process.emit, setTimeout, process.cwd(),
    process.env.SET_BY_PROGRAM, ...["exit", "uncaughtException", "SIGINT"].map((name) => process.listenerCount(name))];
  const before = globals();
`;
const CHECK = `
  for (const [index, now] of globals().entries()) if (now !== before[index]) console.log("global", index, "differs");
`;

/** The program's `body` starts on line 5. */
async function host(body: string, script: string) {
  const p = await cluster.project({
    ...program(`const pause = (ms = 20) => new Promise((resolve) => setTimeout(resolve, ms));
      const service = new k8s.core.v1.Service("s", { spec: { ports: [{ port: 80 }] } });\n${body}`),
    "host.mjs": PRELUDE + script + CHECK,
  });
  const { stdout, stderr, code } = await p.spawn(process.execPath, ["--expose-gc", "host.mjs"], { input: "" }).done;
  return { stdout, stderr, code };
}

test.concurrent("two runs of one program keep their own output, and change nothing in the script's process", async () => {
  const result = await host(
    `const password = new kdeploy.Config().requireSecret("password"), name = kdeploy.getProject();
    process.env.SET_BY_PROGRAM = "yes"; process.chdir(".."); process.on("SIGINT", () => {});
    process.on("exit", () => require("node:fs").writeSync(1, "ended"));
    console.log("body"); await pause(); process.stderr.write(name);
    password.apply((text) => text.toUpperCase()).apply(console.log);
    export const late = service.spec.clusterIP.apply(async () => { await pause(); kdeploy.log.warn(name); return name; });`,
    `console.log(JSON.stringify({ values: await Promise.all([deploy("a"), deploy("b")]), printed }));`,
  );
  expect(result).toMatchObject({ stderr: "", code: 0 });
  const lines = (name: string) => ["body", name, "(secret)", `warning: ${name}`, "ended"];
  expect(JSON.parse(result.stdout)).toEqual({
    values: [{ late: "a" }, { late: "b" }],
    printed: { a: lines("a"), b: lines("b") },
  });
});

const EXIT = "5: the program made the process exit before kdeploy's work was done";
const late = (code: string) => `export const late = service.status.apply(() => { ${code}; return 1; });`;

test.concurrent.each([
  ["process.exit(0)", EXIT],
  ["pause().then(() => { throw new Error('no'); }).catch(() => process.exit(1))", EXIT],
  ["setInterval(() => { throw new Error('timer'); }, 5)", "5: timer"],
  ["pause().then(() => { throw new Error('floating'); })", "5: floating"],
  ["process.exitCode = 3", "undefined: the program has set its exit code to 3"],
  ["process.kill(process.pid, 'SIGKILL')", "undefined: the program's process has ended with SIGKILL"],
])("%s fails the stack and not the script, in the body and in a late callback", async (code, message) => {
  const script = `process.on("uncaughtExceptionMonitor", () => console.log("seen")); console.log(await deploy("a"));`;
  for (const body of [code, late(code)])
    expect(await host(body, script)).toEqual({ stdout: `${message}\n`, stderr: "", code: 0 });
});

test.concurrent("a program's process ends with its call, even one that is interrupted in an endless loop", async () => {
  const result = await host(
    "console.log(process.pid); for (;;);",
    `const stop = new AbortController();
    let pid;
    const onEvent = ({ type, lines }) => { if (type === "log") { pid = Number(lines[0]); stop.abort(); } };
    console.log((await (await openStack({ onEvent, signal: stop.signal })).up()).status);
    try { process.kill(pid, 0); } catch (error) { console.log(error.code); }`,
  );
  expect(result).toEqual({ stdout: "interrupted\nESRCH\n", stderr: "", code: 0 });
});

test.concurrent("a script keeps nothing of a run's input once the call has ended", async () => {
  const { stdout } = await host(
    `new k8s.core.v1.ConfigMap("big", { data: { text: Math.random() + "x".repeat(900_000) } });
    globalThis.kept = Array.from({ length: 500_000 }, Math.random);`,
    `const stack = await open("a"), heap = [];
    for (let call = 0; call < 10; call++) { await stack.manifests(); gc(); heap.push(process.memoryUsage().heapUsed); }
    console.log(heap[9] - heap[1]);`,
  );
  expect(Number.parseInt(stdout, 10)).toBeLessThan(2_000_000);
});
