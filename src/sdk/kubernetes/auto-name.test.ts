import fc from "fast-check";
import { expect, test } from "vitest";
import { autoName } from "./auto-name.js";

test("any program name gives a DNS label within the kind's limit", () => {
  const names = fc.oneof(fc.string({ unit: "grapheme" }), fc.string({ minLength: 40, maxLength: 200 }));
  const property = fc.property(names, fc.constantFrom("Service", "CronJob"), (name, kind) => {
    const made = autoName(name, kind, "shop", name);
    expect(made).toMatch(/^[a-z]([a-z0-9-]*[a-z0-9])?$/);
    expect(made.length).toBeLessThanOrEqual(kind === "CronJob" ? 52 : 63);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test("the suffix follows from the stack and the place", () => {
  const names = [
    autoName("web", "Service", "a", "x"),
    autoName("web", "Service", "b", "x"),
    autoName("web", "Service", "a", "y"),
  ];
  expect(new Set(names).size).toBe(3);
});
