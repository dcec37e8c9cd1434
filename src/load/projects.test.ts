import fc from "fast-check";
import { expect, test } from "vitest";
import { isOutputReference } from "./config.js";
import { inFolder, inOrderOfNeeds } from "./projects.js";

const project = (name: string, needs: string[]) => ({
  cwd: `/repo/${name}`,
  folder: name,
  needs: needs.map((other) => ({
    dir: `/repo/${other}`,
    from: `../${other}`,
    source: { file: "kdeploy.yaml" },
    reads: [],
  })),
});

test("each project comes once, after all that it needs, however they are listed", () => {
  const needsOfEach = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength: 1, maxLength: 12 });
  const listed = needsOfEach.chain((all) => {
    const projects = all.map((needs, index) =>
      project(`p${index}`, index > 0 ? needs.map((one) => `p${one % index}`) : ["outside"]),
    );
    return fc.shuffledSubarray(projects, { minLength: projects.length });
  });
  const property = fc.property(listed, (projects) => {
    const order = inOrderOfNeeds(projects).map(({ cwd }) => cwd);
    expect(order.toSorted()).toEqual(projects.map(({ cwd }) => cwd).sort());
    for (const { cwd, needs } of projects)
      for (const { dir } of needs) expect(order.indexOf(dir)).toBeLessThan(order.indexOf(cwd));
  });
  fc.assert(property, { seed: 1 });
});

test("a cycle is told by its own path, without the project that leads to it", () => {
  const projects = [project("a", ["b"]), project("b", ["c"]), project("c", ["b"])];
  expect(() => inOrderOfNeeds(projects)).toThrow(/each other: b → c → b$/);
  expect(() => inOrderOfNeeds([project("a", ["a"])])).toThrow("a → a");
});

test.each([
  [{ from: "../platform", output: "domain" }, true],
  [{ from: "../platform", outptu: "domain" }, true],
  [{ from: "../platform" }, true],
  [{ from: "shop@example.com", to: "ops@example.com" }, false],
  [{ from: "../src", to: "../dist" }, false],
  [{ value: { from: "a", output: "b" } }, false],
])("the config %j refers to an output: %s", (entry, expected) => {
  expect(isOutputReference(entry)).toBe(expected);
});

test("at the root a problem's file starts with its project's folder, and any other problem names the project", () => {
  expect(inFolder("apps/shop", { message: "m", source: { file: "../chart/a.yaml" } }).source?.file).toBe(
    "apps/chart/a.yaml",
  );
  const download = { message: "m", source: { file: "https://example.com/a.yaml" } };
  expect(inFolder("apps/shop", download)).toEqual({ ...download, message: "m (project apps/shop)" });
});
