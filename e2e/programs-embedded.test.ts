// Programs inside somebody else's process: a script that loads them as `openStack` does, with no `abort`.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "kdeploy-embedded-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const PRELUDE = `
  import { runProgram } from "${new URL("../dist/run-program.js", import.meta.url)}";
  import { setTimeout as sleep } from "node:timers/promises";
  const printed = {};
  const lookups = { secrets: { add() {}, scrub: (text) => text.replaceAll("hunter2", "(secret)") } };
  const load = (stack) => runProgram("index.ts", {
    cwd: process.cwd(), stack: { name: stack, project: "p", stack }, namespace: "n", lookups, deployed: async () => undefined,
    print: (text) => (printed[stack] ??= []).push(text),
  }, {});
  const live = { kind: "Service", metadata: { name: "s" }, status: { ip: "1.2.3.4" } };
  const world = { ...lookups, read: async () => ({ object: live, complete: true }) };
  const deploy = (stack) => load(stack)
    .then(({ outputs }) => outputs[0]?.evaluate(world))
    .then((output) => output?.value, ({ problems: [{ message, source }] }) => source.line + ": " + message);
  const globals = () => [console.log, process.stdout.write, process.stderr.write, process.exit, process.emit, setTimeout,
    Error.stackTraceLimit, ...["exit", "beforeExit", "uncaughtException", "unhandledRejection", "SIGINT"].map((name) => process.listenerCount(name))];
  const before = globals();
`;
const CHECK = `
  await sleep(100);
  for (const [index, now] of globals().entries()) if (now !== before[index]) console.log("global", index, "differs");
`;

/** The program's `body` starts on line 3. */
async function host(body: string, script: string) {
  const cwd = mkdtempSync(join(scratch, "host-"));
  const imports = `import * as kdeploy from "kdeploy"; import * as k8s from "kdeploy/kubernetes"; import { exit } from "node:process";
    const pause = (ms = 20) => new Promise((resolve) => setTimeout(resolve, ms)), service = new k8s.core.v1.Service("s", {});`;
  writeFileSync(join(cwd, "index.ts"), `${imports}\n${body}`);
  writeFileSync(join(cwd, "host.mjs"), PRELUDE + script + CHECK);
  const {
    stdout,
    stderr,
    code = 0,
  } = await promisify(execFile)(process.execPath, ["host.mjs"], { cwd }).catch((error) => error);
  return { stdout, stderr, code };
}

test.concurrent("two runs of one program keep their own stack and output, and the host keeps its console", async () => {
  const result = await host(
    `console.log("body hunter2"); await pause(); process.stdout.write(kdeploy.getStack()); process.on("SIGINT", () => {});
    export const late = service.status.apply(async ({ ip }) => {
      await pause(); console.error("late"); kdeploy.log.warn(kdeploy.getStack()); return kdeploy.getStack() + ip;
    });`,
    `let ticks = 0;
    const ticker = setInterval(() => { ticks++; console.error("tick"); }, 2);
    const values = await Promise.all([deploy("a"), deploy("b")]);
    clearInterval(ticker);
    console.log(JSON.stringify({ values, printed, ticks }));`,
  );
  const { values, printed, ticks } = JSON.parse(result.stdout);
  expect(values).toEqual(["a1.2.3.4", "b1.2.3.4"]);
  for (const stack of ["a", "b"])
    expect(printed[stack]).toEqual(["body (secret)\n", stack, "late\n", `warning: ${stack}\n`]);
  expect(result.stderr).toBe("tick\n".repeat(ticks));
});

const EXIT = "3: the program made the process exit before kdeploy's work was done";
const late = (code: string) => `export const late = service.status.apply(() => { ${code}; return 1; });`;

test.concurrent.each([
  ["process.exit(0)", EXIT],
  ["try { exit(1); } catch {}", EXIT],
  ["pause().then(() => { throw new Error('no'); }).catch(() => process.exit(1))", EXIT],
  ["setInterval(() => { throw new Error('timer'); }, 5)", "3: timer"],
  ["pause().then(() => { throw new Error('floating'); })", "3: floating"],
  ["pause().then(() => console.log('after the end')); throw new Error('early')", "3: early"],
  ["process.chdir('..')", "3: a program cannot change the working folder of the process that deploys it"],
])("%s fails the stack and not the host, in the body and in a late callback", async (code, message) => {
  const script = `process.on("uncaughtExceptionMonitor", () => console.log("seen")); console.log(await deploy("a"));`;
  for (const body of [code, late(code)])
    expect(await host(body, script)).toEqual({ stdout: `${message}\n`, stderr: "", code: 0 });
});

test.concurrent("a timer that outlives the run still prints to its stack, and cannot crash the host", async () => {
  const result = await host(
    `setInterval(() => { if (globalThis.over) { console.log("left"); throw new Error("behind"); } }, 5).unref();`,
    `await deploy("a"); globalThis.over = true; while (printed.a?.at(-1) !== "error: behind\\n") await sleep(5); console.log(printed.a[0].trim());`,
  );
  expect(result).toEqual({ stdout: "left\n", stderr: "", code: 0 });
});

test.concurrent.each(["throw new Error('of the host')", "Promise.reject(new Error('of the host'))"])(
  "the host's own %s ends the host while a program runs",
  async (code) => {
    const result = await host(
      "globalThis.running = true; await pause(60_000);",
      `deploy("a"); while (!globalThis.running) await sleep(5); setTimeout(() => { ${code}; });`,
    );
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining("Error: of the host") });
  },
);
