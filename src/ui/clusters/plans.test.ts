import { expect, test } from "vitest";
import { NO_PAINT } from "../terminal.js";
import { formatStackPlan } from "./plans.js";
import { formatClustersMarkdown } from "./results.js";

function planIn(context, after) {
  const changes = [{ path: "data.level", before: "1", after }];
  const step = {
    action: "update",
    key: "/ConfigMap/shop/a",
    apiVersion: "v1",
    kind: "ConfigMap",
    namespace: "shop",
    name: "a",
    changes,
  };
  const summary = { create: 0, update: 1, replace: 0, delete: 0, adopt: 0, same: 0, unchecked: 0, restartsPods: 0 };
  return {
    version: 1,
    stack: "shop",
    namespace: "shop",
    context,
    steps: [step],
    released: [],
    outputs: [],
    summary,
    warnings: [],
  };
}

const clusters = [planIn("canary", "2"), planIn("eu", "3"), planIn("us", "2")];
const plan = { ...clusters[0], waves: [["canary"], ["eu", "us"]], clusters };

test("equal plans are shown once, and one that differs in a value is shown apart", () => {
  const text = formatStackPlan(plan, { paint: NO_PAINT, details: false });
  expect(text.match(/Waves.*|context.*|→.*/g)).toEqual([
    "Waves: canary, then eu and us",
    "context canary, us",
    '→ "2"',
    "context eu",
    '→ "3"',
  ]);
  const rounds = clusters.map((one) => ({ command: "preview", plan: one, warnings: [] }));
  expect(formatClustersMarkdown(plan, undefined, "preview", rounds).match(/context.*/g)).toEqual([
    "context `canary, us`",
    "context `eu`",
  ]);
});
