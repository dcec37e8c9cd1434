import { expect, test } from "vitest";
import { chooseStack } from "./project.js";
import { parseProjectFile } from "./project-file.js";
import { forStack, imagesOf, overridesOf } from "./stack-settings.js";

const project = (text) => ({ dir: "/shop", ...parseProjectFile(text, "kdeploy.yaml") });

test("an exact name wins over a pattern, and a longer pattern over a shorter", () => {
  const file = project(
    'stacks:\n  "*": {namespace: any}\n  "pr-*": {namespace: "a-{stack}"}\n  pr-1: {namespace: one}',
  );
  expect(["pr-1", "pr-2", "xpr-2"].map((name) => chooseStack(file, name, "/shop").namespace)).toEqual([
    "one",
    "a-pr-2",
    "any",
  ]);
  expect(() => chooseStack(file, undefined, "/shop")).toThrow("has no default stack");
  expect(() => chooseStack(file, "pr-*", "/shop")).toThrow("cannot name a stack");
});

test("{stack} is filled into config and paths", () => {
  const config = `config: {host: "{stack}.test", other: "\${stack} {{stack}}"}\nfiles: ["{stack}.yaml"]\n`;
  const settings = (key) => forStack(project(`${config}stacks: {"${key}": }`), "pr-1").settings;
  expect(settings("pr-*")).toMatchObject({
    config: { host: "pr-1.test", other: `\${stack} {{stack}}` },
    files: ["pr-1.yaml"],
  });
  expect(settings("pr-1")).toMatchObject({ config: { host: "pr-1.test" }, files: ["pr-1.yaml"] });
});

test("a stack's overrides and images are laid over the project's, and keep their lines", () => {
  const text = `overrides: [{match: Job/a, protect: true}]
images: {a: "a:1", b: "b:1"}
stacks:
  "pr-*":
    overrides: [{match: Job/a, protect: false}]
    images: {b: "b:{stack}"}`;
  const file = forStack(project(text), "pr-1");
  expect(overridesOf(file, "pr-1").map(({ options, source }) => [options.protect, source.line])).toEqual([
    [true, 1],
    [false, 5],
  ]);
  expect(imagesOf(file, "pr-1").map(({ ref }) => ref)).toEqual(["a:1", "b:pr-1"]);
});

test("a list of contexts is waves, unless it names only one", () => {
  const chosen = (context) => chooseStack(project(`context: ${context}`), undefined, "/shop");
  expect(chosen("[a, [b, c]]").waves).toEqual([["a"], ["b", "c"]]);
  expect(chosen("[[a]]")).toEqual(chosen("a"));
});

test.for([
  ["context: []", "empty list"],
  ["context: [a, []]", "empty list"],
  ["context: [a, [b, a]]", "lists a twice"],
  ["context: [a, [[b]]]", "must be a name, or a list"],
  ["context: 5", "must be a name, or a list"],
  ['images: {"web:1": "web:2"}', "cannot name an image"],
  ['images: {web: "web:"}', "is not an image reference"],
  ["overrides: [{match: Job/a, run: always}]", "must be on-change or on-release"],
])("refuses %s", ([text, message]) => expect(() => project(text)).toThrow(message));
