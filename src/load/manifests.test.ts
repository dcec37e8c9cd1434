import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isKdeployError, problemsOf } from "../resource/errors.js";
import { at } from "../resource/path.js";
import { parseManifests } from "./manifests.js";
import { configMap, problemsFrom } from "./test-fixtures.js";

const parse = (text: string) => parseManifests(text, "a.yaml");
const errorsOf = (text: string) => problemsFrom(() => parse(text));

describe("places", () => {
  const text = `# note
${configMap("first")}---
apiVersion: v1
kind: List
items:
  - apiVersion: v1
    kind: Pod
    metadata: {name: second, labels: &labels {app: web}}
    spec:
      nodeSelector:
        <<: *labels
      containers: [
      {name: a},
      {name: b, image: x}
      ]
      hostname: after
`;

  test("each object has the line on which it starts", () => {
    expect(parse(text).resources.map(({ source }) => source)).toEqual([
      { file: "a.yaml", line: 2 },
      { file: "a.yaml", line: 10 },
    ]);
  });

  test.each([
    [["kind"], 11, 5],
    [["metadata", "name"], 12, 16],
    [["spec", "nodeSelector", "app"], 12, 47],
    [["spec", "containers", 1, "image"], 18, 17],
    [["spec", "hostname"], 20, 7],
    [["spec", "absent", "field"], 13, 5],
  ])("%j is at %i:%i, also after the events are dropped", async (path, line, column) => {
    const [, pod] = parse(text).resources;
    await Promise.resolve();
    expect(pod?.locate?.(path)).toEqual({ file: "a.yaml", line, column, excerpt: text.split("\n")[line - 1] });
  });
});

test.each([
  ["data:\n\ta: b", "6:1", /tab/, /spaces/],
  ["data:\n  a: b\n  a: c", "7:3", /"a" is set twice/, /Remove one/],
  ["data:\n  a: {{ .Values.a }}", "6:6", /unrendered/, /Render/],
  ["{{- if .Values.a }}\ndata: {}\n{{- end }}", "5:1", /unrendered/, /charts:/],
  ['  labels:\n    a: "{{ a }}"', "6:5", /unrendered/, /Render/],
  ["data:\n  enabled: yes", "6:3", /data.enabled must be a string, but is a boolean/, /enabled: "yes"$/],
  ["  annotations:\n    mode: 0644 # octal", "6:5", /must be a string, but is a number/, /mode: "0644"$/],
  ['data:\n  a: "b\n  c: "d"\n  e: f', "6:6", /not closed/, /Close it/],
  ["data:\n  a: [b, c\n  d: e", "6:6", /not closed/, /Close it/],
  ["data:\n  a: b: c", "6:7", /cannot read this value/, /quotes/],
  ["data:\n  a:b\n  c: d", "6:3", /not a key: value pair/, /space/],
  ["data:\n    a: b\n  c: d", "7:3", /indentation/, /Line it up/],
  ['data:\n  a: "C:\\dir"', "6:10", /backslash/, /single quotes/],
  ["data:\n\u00a0\u00a0a: b", "6:1", /no-break/, /plain space/],
  ["<<<<<<< HEAD\ndata: {}\n=======", "5:1", /merge conflict/, /Resolve/],
  [`----\n${configMap("b")}`, "5:1", /does not separate/, /---/],
  ['---\n// note\n{\n  "kind": "Pod"\n}', "6:1", /no comment/, /#/],
  ["x: .inf", "5:4", /infinity/, /quotes/],
  ["---\napiversion: v1\nkind: Pod", "6:1", /no apiVersion/, /Did you mean apiVersion/],
  ["---\napiVersion: v1\nkind: Pod\nmetadata:\n  name: 2024", "9:3", /metadata.name must be a string/, /name: "2024"/],
  ["---\nreplicaCount: 2", "6:1", /not a Kubernetes object/, /glob/],
])("explains %j", async (rest, place, message, hint) => {
  const text = configMap("a", rest);
  const [line = 0, column] = place.split(":").map(Number);
  expect(await errorsOf(text)).toMatchObject([
    { source: { line, column }, message: expect.stringMatching(message), hint: expect.stringMatching(hint) },
  ]);
});

test("reports the errors of every document", async () => {
  const errors = await errorsOf(
    [configMap("a", "\tx: 1\n"), configMap("b"), configMap("c", "data: {a: 1, b: no}")].join("---\n"),
  );
  expect(errors.map(({ source }) => source?.line)).toEqual([5, 16, 16]);
});

test.each([
  ["data: {a: b, a: b}", /set twice/],
  ["data: {on: b}", /read as "true"/],
  ["data: {a: !Ref b}", /tag is dropped/],
  ['data: {a: "{{ .Values.a }}"}', /unrendered/],
])("reads %j with a warning", (rest, message) => {
  expect(parse(configMap("a", rest)).warnings.map((warning) => warning.message)).toEqual([
    expect.stringMatching(message),
  ]);
});

test("leaves the braces of other template languages alone", () => {
  expect(parse(configMap("a", 'data: {rule: "{{ $labels.pod }} is down"}')).warnings).toEqual([]);
});

describe("a Secret's values", () => {
  const SECRETS = [
    "apiVersion: v1\nkind: Secret\nmetadata:\n  name: a\nstringData:\n  name: hunter2\n  block: |\n    hunter2\n",
    "apiVersion: v1\ndata:\n  key: 'hunter2'\nkind: Secret\nmetadata: {name: a}\n",
    '{"apiVersion":"v1","kind":"Secret","metadata":{"name":"a"},"data":{"key":"hunter2"}}',
  ];

  test("are in no excerpt", () => {
    for (const text of SECRETS) {
      const [secret] = parse(text).resources;
      const paths = [
        [],
        ["kind"],
        ["metadata", "name"],
        ["data", "key"],
        ["stringData", "name"],
        ["stringData", "block"],
      ];
      expect(JSON.stringify(paths.map((path) => secret?.locate?.(path)))).not.toContain("hunter2");
    }
    expect(parse(SECRETS[0] ?? "").resources[0]?.locate?.(["kind"]).excerpt).toBe("kind: Secret");
  });

  test("are in no error, whatever one slip does to the file", () => {
    const slip = fc.constantFrom("", ..."\t\n \"'*&!{}[]:,|>-#@%\\", ": ", "{{", "\n\t");
    let refused = 0;
    const property = fc.property(
      fc.constantFrom(...SECRETS),
      fc.nat(100),
      slip,
      fc.nat(1),
      (text, index, typed, lost) => {
        let said: unknown;
        try {
          said = parse(text.slice(0, index) + typed + text.slice(index + lost)).warnings;
        } catch (error) {
          said = problemsOf(error);
          refused++;
        }
        expect(JSON.stringify(said)).not.toMatch(/hunt|ter2/);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 2500 });
    expect(refused).toBeGreaterThan(500);
  });
});

test("any text is read or refused with a place, and never crashes", () => {
  const token = fc.constantFrom(
    ..."\n\n  \t:-?[]{},\"'|>#!",
    ": ",
    "- ",
    "&a ",
    "*a",
    "<<: ",
    "---\n",
    "...\n",
    "a",
    "1",
    "~",
    "items: ",
    "kind: List\n",
  );
  const property = fc.property(fc.array(token, { maxLength: 20 }), fc.boolean(), (tokens, headed) => {
    try {
      for (const { locate } of parse((headed ? configMap("a") : "") + tokens.join("")).resources)
        expect(locate?.(["a", "a", 0]).line).toBeGreaterThan(0);
    } catch (error) {
      if (!isKdeployError(error)) throw error;
      for (const { source } of error.problems) expect(source?.column).toBeGreaterThan(0);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 2500 });
});

describe("limits", () => {
  test("nesting", async () => {
    expect(parse(configMap("a", `x: ${"[".repeat(190)}${"]".repeat(190)}`)).resources).toHaveLength(1);
    for (const deep of ["[".repeat(100_000), "&loop [*loop]"])
      expect(await errorsOf(configMap("a", `x: ${deep}`))).toMatchObject([
        { message: expect.stringContaining("200 deep") },
      ]);
  });

  test("aliases", async () => {
    const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]\n`);
    const many = configMap("a", `a0: &a0 x\n${levels.join("")}`);
    const long = configMap("a", `a0: &a0 ${"x".repeat(1 << 20)}\n${levels.slice(0, 2).join("")}`);
    for (const text of [many, long])
      expect(await errorsOf(text)).toMatchObject([{ message: expect.stringContaining("aliases expand") }]);
  });
});

test("__proto__ is plain data, also through a merge", () => {
  const [resource] = parse(configMap("a", "x: &x {__proto__: {polluted: true}}\nz: {<<: *x}")).resources;
  expect(JSON.stringify(resource?.manifest.z)).toBe('{"__proto__":{"polluted":true}}');
  expect(Object.getPrototypeOf(resource?.manifest.z)).toBe(Object.prototype);
});

test("each use of an anchor is a value of its own", () => {
  const [resource] = parse(configMap("a", "x: &x {a: [1]}\nz: *x")).resources;
  expect(at(resource?.manifest, "z", "a")).toEqual([1]);
  expect(at(resource?.manifest, "z", "a")).not.toBe(at(resource?.manifest, "x", "a"));
});
