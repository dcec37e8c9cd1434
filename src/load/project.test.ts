import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { resolveConfig } from "./config.js";
import { chooseStack, loadProject } from "./project.js";
import { folderWith, problemsFrom } from "./test-fixtures.js";

const load = (text: string | Buffer) => loadProject(join(folderWith({ "My App/kdeploy.yaml": text }), "My App"));

describe("the stack", () => {
  test.each([
    ["name: shop", undefined, "shop", true],
    ["name: shop", "default", "shop", true],
    ["name: shop", "prod", "shop.prod", true],
    ["name: shop\nstacks: {default: , prod: }", undefined, "shop", true],
    ["files: a.yaml", undefined, "my-app", false],
    ["", "prod", "my-app.prod", true],
    [undefined, "x", "x", true],
    [undefined, undefined, "cafe-2", false],
  ])("of %j with --stack %s is %s", async (text, flag, name, named) => {
    const project = text === undefined ? undefined : await load(text);
    expect(chooseStack(project, flag, "/home/Café_2")).toMatchObject({ name, named });
  });

  test("takes its own context and namespace, or else the project's", async () => {
    const project = await load("context: a\nnamespace: b\nstacks: {prod: {context: c}}");
    expect(chooseStack(project, "prod", "/")).toMatchObject({ context: "c", namespace: "b" });
  });

  test.each([
    ["stacks: {prod: , test: }", undefined, "Choose one with --stack: prod, test."],
    ["stacks: {prod: , test: }", "prdo", "Did you mean --stack prod?"],
    ["name: My_Shop", undefined, "such as my-shop"],
    ["name: shop", "../x", "such as x"],
    [`name: ${"a".repeat(60)}`, "prod", "at most 63"],
  ])("of %j with --stack %s is refused", async (text, flag, hint) => {
    const project = await load(text);
    expect(await problemsFrom(() => chooseStack(project, flag, "/"))).toMatchObject([
      { hint: expect.stringContaining(hint) },
    ]);
  });

  test("of any folder fits a label, and differs where the folders do", () => {
    const nameOf = (folder: string) => chooseStack(undefined, undefined, `/${folder}`).name;
    const property = fc.property(
      fc.oneof(fc.string({ maxLength: 100, size: "max" }), fc.string({ unit: "binary" })),
      (folder) => {
        expect(nameOf(folder)).toMatch(/^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 1000 });
    expect(nameOf("商店")).not.toBe(nameOf("博客"));
  });
});

test("reads a kdeploy.yaml that PowerShell saved", async () => {
  const project = await load(Buffer.from("\uFEFFname: shop\r\nfiles: k8s\r\noverrides:\r\n", "utf16le"));
  expect(project?.settings).toEqual({ name: "shop", files: ["k8s"] });
});

test("reports every mistake in kdeploy.yaml with its line and its fix", async () => {
  const text = `name: shop
flies: [a.yaml]
context:
charts:
  - name: db
    chrat: ./db
    version: 1.10
outputs:
  ip: {from: frontend, path: "{.status[}"}
overrides:
  - match: Job/*
    timeout: 90
    skipAwait: "true"
`;
  const problems = await problemsFrom(() => load(text));
  expect(
    problems.map(({ source, message, hint }) => `${source?.line}:${source?.column} ${message}. ${hint ?? ""}`),
  ).toEqual([
    "2:1 unknown key flies. Did you mean files?",
    "3:1 context needs a value. ",
    "6:5 unknown key charts[0].chrat. Did you mean chart?",
    '7:5 charts[0].version must be a string, but is a number. Put it in quotes: version: "1.10"',
    expect.stringMatching(/^9:8 "frontend" does not name an object. Write Kind\/name/),
    expect.stringMatching(/^9:24 cannot read the path/),
    expect.stringMatching(/^12:5 .* with a unit/),
    "13:5 overrides[0].skipAwait must be true or false, but is a string. ",
  ]);
});

describe("config", () => {
  const TEXT = `config:
  replicas: 1
  token: {value: hunter2, secret: true}
stacks:
  prod:
    config:
      replicas: 5
      token: other
      limits: {cpu: 1}
      password: {env: KDEPLOY_TEST_PASSWORD, secret: true}
`;
  afterEach(() => vi.unstubAllEnvs());

  test("is the project's, then the stack's, then the flags', and stays secret", async () => {
    const project = await load(TEXT);
    vi.stubEnv("KDEPLOY_TEST_PASSWORD", "from-env");
    expect(resolveConfig(project, "prod", ["url=a=b"])).toEqual({
      replicas: { value: 5, secret: false },
      token: { value: "other", secret: true },
      limits: { value: { cpu: 1 }, secret: false },
      password: { value: "from-env", secret: true },
      url: { value: "a=b", secret: false },
    });
    expect(resolveConfig(project, "prod", ["password=typed"]).password).toEqual({ value: "typed", secret: true });
  });

  test("names a variable that is not set, but only when it is resolved", async () => {
    const project = await load(TEXT);
    expect(await problemsFrom(() => resolveConfig(project, "prod"))).toMatchObject([
      { source: { line: 10 }, message: expect.stringContaining("$KDEPLOY_TEST_PASSWORD") },
    ]);
  });

  test("refuses a misspelt secret rather than show the value", async () => {
    const project = await load("config: {token: {value: hunter2, secert: true}}");
    const problems = await problemsFrom(() => resolveConfig(project, "default", ["hunter2"]));
    expect(problems).toHaveLength(2);
    expect(JSON.stringify(problems)).not.toContain("hunter2");
  });
});
