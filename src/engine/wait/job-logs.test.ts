import { expect, test } from "vitest";
import { stuck } from "../../readiness/test-fixtures.js";
import type { JsonObject } from "../../resource/json.js";
import { Secrets } from "../../resource/secrets.js";
import { crashed, job, podOf, scriptedRun } from "./test-fixtures.js";

const RUNNING = { ready: true, state: { running: {} } };
const jobPod = (status: JsonObject, shape = {}) => podOf("migrate", status, { restartPolicy: "OnFailure", ...shape });

async function running(status: JsonObject = RUNNING, written = true) {
  const secrets = new Secrets();
  secrets.add("hunter22");
  const run = scriptedRun([job()], { secrets });
  run.cluster.put(jobPod(status));
  const wait = run.wait(job(), { written });
  await run.until(1);
  return { ...run, wait };
}

test("a running Job's log is shown in whole lines, so that a secret in two chunks is scrubbed", async () => {
  const { cluster, until, log } = await running();
  for (const chunk of ["step 1\nlogin hun", "ter22\nhalf a li"]) cluster.print("migrate-1", chunk);
  await until(2);
  expect(log).toEqual(["step 1", "login (secret)"]);
});

test("a flood of lines is bounded, and the gap is counted", async () => {
  const { cluster, until, log } = await running();
  cluster.print("migrate-1", `${"x".repeat(900)}\n`.repeat(5000));
  await until(10);
  cluster.print("migrate-1", "done\n");
  await until(11);
  expect(log).toEqual([...Array(100).fill("x".repeat(500)), "… 4900 lines not shown", "done"]);
});

test.each([true, false])("a Job past its deadline has the log of its deleted pod (written: %s)", async (written) => {
  const { cluster, until, wait, log } = await running(RUNNING, written);
  cluster.print("migrate-1", "waiting for a lock\n");
  await until(5);
  cluster.remove(jobPod(crashed(1, 137), { terminating: true, phase: "Failed" }));
  await until(6);
  cluster.put(job("DeadlineExceeded"));
  await until(8);
  expect(wait.outcome).toMatchObject({
    causes: [
      { reason: "DeadlineExceeded" },
      { message: "container app had not finished", log: ["waiting for a lock"] },
    ],
  });
  expect(log).toEqual(written ? ["waiting for a lock"] : []);
});

test("a Job past its deadline says why its deleted pod never started", async () => {
  const status = stuck("ErrImagePull", "503 Service Unavailable");
  const { cluster, until, wait } = await running(status);
  cluster.remove(jobPod(status, { terminating: true }));
  cluster.put(job("DeadlineExceeded"));
  await until(3);
  expect(wait.outcome).toMatchObject({ causes: [{ reason: "DeadlineExceeded" }, { reason: "ErrImagePull" }] });
});

test("a Job out of retries has the crash that was seen, and not the kill of its deleted pod", async () => {
  const { cluster, until, wait } = await running();
  cluster.print("migrate-1", "no such table\n");
  cluster.put(jobPod(crashed(1, 2)));
  await until(2);
  cluster.put(jobPod(crashed(2, 137), { terminating: true, phase: "Failed" }));
  cluster.put(job("BackoffLimitExceeded"));
  await until(4);
  expect(wait.outcome).toMatchObject({
    causes: [{ reason: "BackoffLimitExceeded" }, { exitCode: 2, log: ["no such table"] }],
  });
});
