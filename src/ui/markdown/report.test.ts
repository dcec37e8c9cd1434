import { Parser } from "commonmark";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { Result } from "../../engine/events.js";
import type { Plan } from "../../plan/plan.js";
import { formatErrorReport } from "../problems.js";
import { ACTED_ON, awkwardRun, failure, plan, result, step } from "../test-fixtures.js";
import { formatMarkdown } from "./report.js";

const report = (shown: Plan, outcome?: Result) =>
  formatMarkdown([{ command: "up", plan: shown, result: outcome, warnings: [] }]);

/** What CommonMark's reference parser makes of a report, apart from the content of its code. */
function markupOf(markdown: string): string[] {
  const found: string[] = [];
  const walker = new Parser().parse(markdown).walker();
  for (let event = walker.next(); event; event = walker.next()) {
    const { type, literal } = event.node;
    const outside = type === "code" || type === "code_block" ? "" : (literal ?? "");
    if (event.entering) found.push(`${type} ${outside.replace(/<code>[^<>]*<\/code>/, "")}`);
  }
  return found;
}

test("puts the summary first and folds each diff", () => {
  const changes = [{ path: "spec.replicas", before: 1, after: 2 }];
  const steps = [step("update", "Deployment/web", { changes, restartsPods: 1 }), step("delete", "Service/old")];
  expect(report(plan(steps))).toMatchInlineSnapshot(`
    "### Stack \`prod\`: 1 to update, 1 to delete

    Namespace \`shop\` · context \`eu\` · 1 pod restarts

    \`\`\`diff
    - delete  Service/old
    ! update  Deployment/web
    #         restarts 1 pod
    \`\`\`

    <details><summary>~ update <code>Deployment/web</code></summary>

    \`\`\`diff
    - spec.replicas: 1
    + spec.replicas: 2
    \`\`\`

    </details>
    "
  `);
});

test("shows a change that many objects share once, after the changes that matter", () => {
  const label = { path: 'metadata.labels["helm.sh/chart"]', before: "shop-1", after: "shop-2" };
  const image = { path: "spec.template.spec.containers[name=web].image", before: "web:1", after: "web:2" };
  const labelled = [..."abcde"].map((name) => step("update", `Role/${name}`, { changes: [label] }));
  const web = step("update", "Deployment/web", { changes: [label, image], restartsPods: 2 });
  const markdown = report(plan([...labelled, web]));
  expect(markdown.split("\n").filter((line) => /^([-+!#] |<details)/.test(line))).toEqual([
    "! update  Deployment/web",
    "#         restarts 2 pods",
    "! update  Role/a, Role/b, Role/c and 2 more",
    "<details><summary>~ update <code>Deployment/web</code></summary>",
    `- ${image.path}: web:1`,
    `+ ${image.path}: web:2`,
    "# and the changes that more objects share, below",
    "<details><summary>~ update 6 objects alike</summary>",
    `- ${label.path}: shop-1`,
    `+ ${label.path}: shop-2`,
    "# Deployment/web, Role/a, Role/b",
    "# Role/c, Role/d, Role/e",
  ]);
});

test("puts only a version's labels last", () => {
  const label = (key: string) => ({ path: `metadata.labels["${key}"]`, before: "a", after: "b" });
  const [chart, enforce] = [label("helm.sh/chart"), label("pod-security.kubernetes.io/enforce")];
  const steps = [
    step("update", "Role/a", { changes: [label("app.kubernetes.io/version")] }),
    step("create", "Role/b", { manifest: { apiVersion: "v1", kind: "Role", metadata: { name: "b" }, rules: [] } }),
    ...[..."abcd"].map((name) =>
      step("update", `Namespace/${name}`, { changes: name === "a" ? [chart, enforce] : [enforce] }),
    ),
  ];
  expect(report(plan(steps)).match(/(?<=<summary>. \w+ ).*(?=<\/summary>)/g)).toEqual([
    "<code>Namespace/a</code>",
    "4 objects alike",
    "<code>Role/b</code>",
    "<code>Role/a</code>",
  ]);
});

test("lets no text from outside become markup", () => {
  const own =
    /^(?:(?:document|heading|paragraph|strong|code|code_block) |text (?!.*word)(?:[\w ·:(),.]|❌|⚠️)+|html_block (?:<\/details>|<details><summary>. \w+ <\/summary>))$/;
  const contained = fc.property(awkwardRun, (run) => {
    const markdown = report(run.plan, run.result);
    expect(markupOf(markdown).filter((node) => !own.test(node))).toEqual([]);
    // The failure, the list of objects, the warnings, the outputs and two diffs.
    expect(markupOf(markdown).filter((node) => node === "code_block ")).toHaveLength(6);
    expect(markdown).not.toMatch(ACTED_ON);
    expect(markupOf(formatErrorReport(run.plan.warnings, "markdown"))).toEqual([
      "document ",
      "heading ",
      "text ❌ kdeploy stopped",
      "code_block ",
    ]);
  });
  fc.assert(contained, { seed: 5, numRuns: 300 });
});

test("fits in one comment whatever the size of the run, and keeps data loss in sight", () => {
  const size = fc.constantFrom(1, 30, 1200);
  const fits = fc.property(size, size, fc.constantFrom("a", "`", "😀"), (objects, length, letter) => {
    const text = `${letter.repeat(length)}\n`.repeat(Math.ceil(300 / objects));
    const many = Array.from({ length: objects }, (_, index) => `ConfigMap/c${index}`);
    const steps = many.map((ref) => step("update", ref, { changes: [{ path: "data.a", after: ref + text }] }));
    const warnings = many.map((ref) => ({ message: ref + text }));
    const big = plan([...steps, step("delete", "PersistentVolumeClaim/db", { dataLoss: "its volume" })], { warnings });
    const failures = many.map((ref) => failure(ref, { message: ref + text }));
    const round = { command: "up" as const, plan: big, result: result({ failures, outputs: { text } }), warnings: [] };
    for (const rounds of [[round], [round, round]]) {
      const markdown = formatMarkdown(rounds) + formatErrorReport(warnings, "markdown");
      expect(Buffer.byteLength(markdown)).toBeLessThan(65_000);
      expect(markdown).toContain("- delete  PersistentVolumeClaim/db");
    }
  });
  fc.assert(fits, { seed: 6, numRuns: 10 });
});
