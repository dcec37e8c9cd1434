import fc from "fast-check";
import { expect, test } from "vitest";
import { type KubeObject, UNKNOWN } from "../../resource/object.js";
import { PodSelectors } from "./pod-selectors.js";

const deployment = (selector: object): KubeObject => ({
  apiVersion: "apps/v1",
  kind: "Deployment",
  metadata: { name: "any", namespace: "shop" },
  spec: { selector },
});

const terms = (selector: string) =>
  new Map([...selector.matchAll(/([\w/.-]+) in \(([^)]*)\)/g)].map(([, key, values = ""]) => [key, values.split(",")]));

test("every workload's selector matches its pods, on every one of its labels", () => {
  const labels = fc.dictionary(fc.constantFrom("app", "tier", "x.io/name"), fc.stringMatching(/^[a-c]{1,60}$/), {
    minKeys: 1,
  });
  fc.assert(
    fc.property(fc.array(fc.tuple(labels, fc.boolean()), { maxLength: 400, size: "max" }), (all) => {
      const selectors = new PodSelectors(
        all.flatMap(([matchLabels, expected]) => (expected ? deployment({ matchLabels }) : [])),
      );
      for (const [matchLabels] of all) {
        const found = terms(selectors.selectorFor(deployment({ matchLabels })));
        expect([...found.keys()]).toEqual(Object.keys(matchLabels).sort());
        for (const [key, value] of Object.entries(matchLabels)) expect(found.get(key)).toContain(value);
      }
    }),
    { seed: 5, numRuns: 20 },
  );
});

test("two thousand workloads share a few selectors that fit in a URL", () => {
  const workloads = Array.from({ length: 2000 }, (_, index) => deployment({ matchLabels: { app: `app-${index}` } }));
  const selectors = new PodSelectors(workloads);
  const used = new Set(workloads.map((workload) => selectors.selectorFor(workload)));
  expect(used.size).toBe(6);
  for (const selector of used) expect(encodeURIComponent(selector).length).toBeLessThan(8000);
});

test("an invalid or unknown label of one manifest does not spoil the selector of another", () => {
  const selectors = new PodSelectors(["a b)", UNKNOWN, "db"].map((app) => deployment({ matchLabels: { app } })));
  expect(selectors.selectorFor(deployment({ matchLabels: { app: "web" } }))).toBe("app in (web,db)");
});

test("a selector of expressions alone is used as it is", () => {
  const matchExpressions = [
    { key: "app", operator: "NotIn", values: ["a", "b"] },
    { key: "canary", operator: "DoesNotExist" },
  ];
  expect(new PodSelectors([]).selectorFor(deployment({ matchExpressions }))).toBe("app notin (a,b),!canary");
});
