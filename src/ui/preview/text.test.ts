import fc from "fast-check";
import { expect, test } from "vitest";
import type { Change, Plan } from "../../plan/plan.js";
import { UNKNOWN } from "../../resource/object.js";
import { SECRET } from "../../resource/secret-marks.js";
import { formatResult } from "../result.js";
import { NO_PAINT } from "../terminal.js";
import { ACTED_ON, awkwardRun, awkwardText, plan, step } from "../test-fixtures.js";
import { changeLines } from "./change.js";
import { formatPlan } from "./text.js";

const show = (shown: Plan, details = false) => formatPlan(shown, { paint: NO_PAINT, details });
const lines = (change: Change) =>
  changeLines(change).map(({ sign, text, swap }) => `${sign} ${text}${swap ? ` ${swap.join(" → ")}` : ""}`);

test("puts the summary and the blast radius first, then each step with what it means", () => {
  const steps = [
    step("delete", "PersistentVolumeClaim/data", { dataLoss: "its volume goes with it" }),
    step("same", "Service/web"),
    step("update", "Deployment/web", {
      source: { file: "web.yaml", line: 3 },
      changes: [{ path: "spec.replicas", before: 5, after: 2 }],
      drift: true,
      restartsPods: 2,
    }),
    step("replace", "Job/migrate", { immutable: ["spec.template"], namespace: "other" }),
    step("create", "Widget/a", { unchecked: "its CRD is created by this run" }),
  ];
  const released = [{ ...step("same", "Secret/old"), reason: "it is retained" }];
  expect(show(plan(steps, { released, outputs: [{ path: "ip", after: UNKNOWN }] }))).toMatchInlineSnapshot(`
    "Stack prod · namespace shop · context eu
    Plan: 1 to create, 1 to update, 1 to replace, 1 to delete, 1 to release, 1 unchanged
          1 step loses data, 2 pods restart, 1 object has drifted, 1 step is unchecked

    + create  Widget/a  unchecked

    ~ update  Deployment/web  web.yaml:3
        ~ spec.replicas: 5 → 2
        ! drift: it was changed in the cluster, outside kdeploy
        ! restarts 2 pods

    ± replace other/Job/migrate
        ! deleted and created again: spec.template cannot be changed in place

    - delete  PersistentVolumeClaim/data
        ! data loss: its volume goes with it

    < release Secret/old  stays in the cluster: it is retained

    Changes to outputs:
      + ip: (known after apply)

    Not checked by the server:
      its CRD is created by this run
        Widget/a
    "
  `);
});

test("says so when nothing changes", () => {
  expect(show(plan([step("same", "Service/web")]))).toContain("No changes. 1 object is up to date.");
  expect(show(plan([], { outputs: [{ path: "a", before: 1 }] }))).toContain("Plan: 1 output to change");
});

test("counts a thousand creates by kind, names every delete, and shows manifests on request", () => {
  const manifest = { apiVersion: "v1", kind: "ConfigMap", metadata: { name: "x" }, data: { colour: "teal" } };
  const creates = Array.from({ length: 1000 }, (_, index) => step("create", `ConfigMap/c${index}`, { manifest }));
  expect(show(plan(creates))).toContain("+ create  1000 × ConfigMap  c0, c1, c2 and 997 more");
  expect(show(plan(creates)).split("\n").length).toBeLessThan(8);
  expect(show(plan(creates), true).match(/colour: teal/g)).toHaveLength(1000);
  const deletes = creates.map(({ name }) => step("delete", `ConfigMap/${name}`));
  expect(show(plan(deletes)).match(/- delete {2}ConfigMap\/c\d+/g)).toHaveLength(1000);
});

test("names every object that changes alike, and shows their diff once", () => {
  const update = (name: string, after: number) =>
    step("update", `Deployment/${name}`, { changes: [{ path: "spec.replicas", before: 1, after }] });
  const text = show(plan([update("a", 2), update("odd", 3), ...["b", "c", "d"].map((name) => update(name, 2))]));
  expect(text).toContain("Deployment/c\n~ update  Deployment/d\n    each of these 4:\n    ~ spec.replicas: 1 → 2\n");
  expect(text).toContain("\n\n~ update  Deployment/odd\n    ~ spec.replicas: 1 → 3\n");
});

test("shows the fields of a new object that only the apply can give", () => {
  const manifest = { apiVersion: "v1", kind: "Pod", metadata: { name: "x" }, env: [{ name: "IP", value: UNKNOWN }] };
  expect(show(plan([step("create", "Pod/x", { manifest })]))).toContain("+ env[name=IP].value: (known after apply)");
});

test("shows long text as a line diff", () => {
  const before = `${Array.from({ length: 50 }, (_, index) => `line ${index + 1}`).join("\n")}\n`;
  expect(lines({ path: "data.conf", before, after: before.replace("line 20", "new") })).toEqual([
    "~ data.conf:",
    ...["    ⋮ line 18", "    line 18", "    line 19", "-   line 20", "+   new", "    line 21", "    line 22"],
  ]);
});

test("shows nested values as YAML, and a changed secret without its values", () => {
  expect(lines({ path: "ports", after: [{ port: 80, name: "80" }] })).toEqual([
    "+ ports:",
    "+   - port: 80",
    '+     name: "80"',
  ]);
  expect(lines({ path: "data.key", before: SECRET, after: SECRET })).toEqual(["~ data.key: (secret) changed"]);
  expect(lines({ path: "args", before: [SECRET], after: [SECRET] })).toEqual(["~ args: (secret) changed"]);
});

test("finds the difference within a long line", () => {
  const [, before, after] = lines({ path: "a", before: `${"x".repeat(900)}1`, after: `${"x".repeat(900)}2` });
  expect([before, after]).toEqual([`-   …${"x".repeat(30)}1`, `+   …${"x".repeat(30)}2`]);
});

test("never shows two different values as the same", () => {
  const value = fc.oneof(awkwardText, fc.constantFrom(1, "1", true, "true", null, "null", [], "[]", {}, "a\n", "a"));
  const differs = fc.property(value, value, (before, after) => {
    fc.pre(JSON.stringify(before) !== JSON.stringify(after));
    const [head, ...body] = changeLines({ path: "a", before, after });
    const side = (sign: string) => body.filter((line) => line.sign === sign).map(({ text }) => text);
    if (head?.swap) expect(head.swap[0]).not.toBe(head.swap[1]);
    else expect(side("-")).not.toEqual(side("+"));
  });
  fc.assert(differs, { seed: 2, numRuns: 2000 });
});

test("keeps text from outside as text, in a preview and in a result", () => {
  const safe = fc.property(awkwardRun, (run) => {
    expect(show(run.plan, true) + formatResult(run.result, "up", NO_PAINT)).not.toMatch(ACTED_ON);
  });
  fc.assert(safe, { seed: 3, numRuns: 500 });
});

test("fits a terminal by moving values below their path and shortening places", () => {
  const source = { file: "deploy/overlays/production/web.yaml", line: 7 };
  const changes = [
    { path: "spec.replicas", before: 1, after: 2 },
    { path: "spec.containers[name=web].image", before: "web:1", after: "web:2" },
    { path: "spec.host", before: "shop.eu-west.example.com", after: "shop.eu-north.example.com" },
  ];
  const steps = [
    step("update", "Deployment/web", { source, changes, staleConsumers: ["Job/one", "Job/two"] }),
    step("create", "HorizontalPodAutoscaler/web", { source }),
  ];
  const warnings = [{ object: "shop/Service/web", message: "its selector matches no pod of the stack" }];
  expect(formatPlan(plan(steps, { warnings }), { paint: NO_PAINT, details: false, width: 48 })).toMatchInlineSnapshot(`
    "Stack prod · namespace shop · context eu
    Plan: 1 to create, 1 to update
          2 workloads keep old config

    + create  HorizontalPodAutoscaler/web

    ~ update  Deployment/web  …/web.yaml:7
        ~ spec.replicas: 1 → 2
        ~ spec.containers[name=web].image:
           web:1 → web:2
        ~ spec.host:
        -   shop.eu-west.example.com
        +   shop.eu-north.example.com
        ! still running with the old values:
          Job/one, Job/two

    warning: Service/web: its selector matches no
      pod of the stack
    "
  `);
});

test("a long preview ends with the cluster that it is about", () => {
  const steps = Array.from({ length: 30 }, (_, index) => step("delete", `ConfigMap/c${index}`));
  expect(show(plan(steps))).toMatch(/\n\nStack prod · namespace shop · context eu\nPlan: 30 to delete\n$/);
});
