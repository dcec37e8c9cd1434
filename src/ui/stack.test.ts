import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { formatHistory, formatOutputs, formatOutputValue } from "./stack.js";
import { formatStatus } from "./status.js";
import { formatTable } from "./table.js";
import { awkwardText, step } from "./test-fixtures.js";

test.each(["sh", "bash"])("%s evaluates any output to its value, and runs nothing", (shell) => {
  const cwd = mkdtempSync(join(tmpdir(), "kdeploy-shell-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const exact = fc.property(awkwardText, awkwardText, (name, value) => {
    const script = formatOutputs({ [name]: value }, "shell");
    const variable = /^[a-z_]\w*(?==)/i.exec(script)?.[0];
    const seen = execFileSync(shell, ["-ec", `eval "$1"; printf %s "$${variable}"`, shell, script], { cwd });
    expect(seen.toString()).toBe(value.replaceAll("\0", ""));
    expect(readdirSync(cwd)).toEqual([]);
  });
  fc.assert(exact, { seed: 7, numRuns: 100 });
});

test("sets no variable that the shell itself acts on", () => {
  const outputs = { PATH: "a", PS1: "b", RANDOM: "c", "1st": 1, "db-host": { a: [true] } };
  expect(formatOutputs(outputs, "shell")).toBe(
    `output_PATH='a'\noutput_PS1='b'\noutput_RANDOM='c'\noutput_1st='1'\ndb_host='{"a":[true]}'\n`,
  );
});

test("refuses two outputs that would share a variable", () => {
  expect(() => formatOutputs({ "a-b": 1, a_b: 2 }, "shell")).toThrow(/both set the shell variable a_b/);
});

test("gives a piped value bare and exact", () => {
  expect(["a\x1b[0m\n b", 80, { a: 1 }].map(formatOutputValue)).toEqual(["a\x1b[0m\n b\n", "80\n", '{"a":1}\n']);
});

test("lists what is unhealthy last, with its causes", () => {
  const causes = [{ reason: "OOMKilled", message: "out of memory", exitCode: 137, pod: "web-1", hint: "Raise it." }];
  const stack = { stack: "prod", namespace: "shop" };
  const health = [
    { ...step("same", "Deployment/web"), state: "failed" as const, message: "0/1 pods ready", causes },
    { ...step("same", "Service/web"), state: "ready" as const, message: "ready", causes: [] },
  ];
  expect(
    formatStatus({ ...stack, healthy: false, drifted: false, objects: health, images: [] }, "text"),
  ).toMatchInlineSnapshot(`
    "STATE    OBJECT           DETAIL
    ready    Service/web
    failed   Deployment/web   0/1 pods ready

    ✗ Deployment/web failed
      0/1 pods ready
      OOMKilled: out of memory
        pod:    web-1, exit code 137
        try:    Raise it.

    Unhealthy: 1 of 2 objects not ready (stack prod, namespace shop)
    "
  `);
  expect(
    JSON.parse(formatStatus({ ...stack, healthy: false, drifted: false, objects: health, images: [] }, "json")),
  ).toMatchObject({ version: 1, healthy: false });
});

test("gives each revision a row", () => {
  const counts = { create: 2, update: 0, replace: 0, delete: 1, adopt: 0 };
  const revision = { revision: 3, time: "2026-01-02T03:04:05.678Z", user: "ci", command: "up", counts };
  const history = [{ ...revision, result: "failed" as const, cause: "no\nimage" }];
  expect(formatHistory(history, "text", 80)).toMatchInlineSnapshot(`
    "REVISION   TIME                   USER   COMMAND   CHANGES                RESULT
    3          2026-01-02T03:04:05Z   ci     up        2 created, 1 deleted   failed
      no image
    "
  `);
  expect(formatHistory(history, "text")).toMatchInlineSnapshot(`
    "REVISION   TIME                   USER   COMMAND   COMMIT   CHANGES                RESULT
    3          2026-01-02T03:04:05Z   ci     up        -        2 created, 1 deleted   failed: no image
    "
  `);
});

test("makes a table of objects, nested objects and scalars", () => {
  expect(
    formatTable([{ name: "a", limits: { cpu: 1 }, tags: ["x", "y"] }, { name: "long\nname" }, 7]),
  ).toMatchInlineSnapshot(`
    "NAME        LIMITS.CPU   TAGS   VALUE
    a           1            x, y
    long name
                                    7
    "
  `);
  expect(formatTable(["a", 1])).toBe("a\n1\n");
  expect(formatTable([])).toBe("");
});
