// kubectl is the oracle: whatever it reads from a file, kdeploy must read too.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { loadManifests, parseManifests } from "../src/load/manifests.js";
import { parseJson, stringifyJson } from "../src/resource/json.js";
import { at, withValue } from "../src/resource/path.js";
import { dumpYaml } from "../src/resource/yaml-dump.js";
import { type Project, useCluster } from "./support/harness.js";

const cluster = useCluster();
const corpus = process.env.KDEPLOY_CORPUS;
const SEED = 20_240_607;
const HEAD = "apiVersion: example.test/v1\nkind: Sample\nmetadata: {name: sample}\n";

let p: Project;
beforeAll(async () => {
  p = await cluster.project();
});

/** Through JSON, so that a large float and the integer that it prints as are the same. */
const asSent = (value: unknown) => parseJson(stringifyJson(value));

async function kubectlReads(args: string[], input?: string): Promise<unknown[]> {
  const printed = await p.kubectl(["annotate", "--local", ...args, "seen=yes", "-o", "json"], { input });
  return parseJson(`[${printed.replace(/^\}\n\{/gm, "},{")}]`) as unknown[];
}

const annotated = ({ manifest }: { manifest: unknown }) =>
  asSent(withValue(manifest, ["metadata", "annotations", "seen"], "yes"));

async function expectSameReading(text: string): Promise<void> {
  expect(parseManifests(text, "sample.yaml").resources.map(annotated)).toEqual(await kubectlReads(["-f", "-"], text));
}

const joined = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));
const from = (characters: string, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength });
const sign = fc.constantFrom("", "", "-", "+");
const anyCase = (word: string) => fc.mixedCase(fc.constant(word));

const spelling = fc
  .oneof(
    from("0123456789_.eE+-xXoObB:", 7),
    from("01_.e-", 6),
    joined(
      sign,
      fc.constantFrom("", "0", "00", "0x", "0X", "0o", "0O", "0b", "0B", "0b-", ".", "_"),
      from("0123456789abF_", 5),
    ),
    joined(sign, fc.constantFrom("0", "0x", "0b", ""), from("01", 70)),
    joined(sign, from("0123456789", 22), fc.constantFrom("", "", ".", ".0", ".50", "e3", "E-2", "e400")),
    fc
      .tuple(fc.constantFrom(2n ** 53n, 2n ** 63n, -(2n ** 63n), 2n ** 64n), fc.bigInt(-2n, 2n))
      .map(([a, b]) => String(a + b)),
    fc.constantFrom("y", "n", "yes", "no", "on", "off", "true", "false", "null", "inf", "nan", "~", "=").chain(anyCase),
    fc.date({ noInvalidDate: true, min: new Date(0), max: new Date(2e12) }).chain((date) => {
      const iso = date.toISOString();
      return fc.constantFrom(iso, iso.slice(0, 10), iso.slice(11, 19), iso.slice(0, 19).replace("T", " "));
    }),
  )
  .filter((text) => text !== "-" && !text.endsWith(":"));

test("reads 20,000 spellings of scalars as kubectl does", async () => {
  const texts = fc.sample(spelling, { seed: SEED, numRuns: 20_000 });
  const text = `${HEAD}spec:\n${texts.map((one) => `- [${JSON.stringify(one)}]\n- ${one}\n`).join("")}`;
  const [theirs] = await kubectlReads(["-f", "-"], text);
  const ours = asSent(parseManifests(text, "sample.yaml").resources[0]?.manifest);
  const readings = (object: unknown) => texts.map((_, index) => at(object, "spec", 2 * index + 1));
  const [expected, actual] = [readings(theirs), readings(ours)];
  expect(texts.map((one, i) => [one, expected[i], actual[i]]).filter(([, a, b]) => a !== b)).toEqual([]);
  expect(new Set(expected.map((value) => typeof value))).toEqual(
    new Set(["string", "number", "bigint", "boolean", "object"]),
  );
});

test("reads such spellings as keys as kubectl does", async () => {
  // kubectl refuses a null key, and one between 2^63 and 2^64.
  const usable = spelling.filter((text) => text.length < 19 && !/^(null|~)$/i.test(text));
  const texts = fc.sample(usable, { seed: SEED, numRuns: 5000 });
  await expectSameReading(`${HEAD}spec:\n${texts.map((one) => `- ${one}: ${JSON.stringify(one)}\n`).join("")}`);
});

test.each(
  Object.entries({
    tags: 'a: !!binary aGk=\nb: !!str 12\nc: !!int "0x10"\nd: !!float 3\ne: !custom 12\nf: !!null ""\ng: ! 12\nh: !!bool "yes"',
    merges:
      "a: &a {x: 1, z: 1}\nb: &b {x: 2, w: 2}\nc: {<<: *a, x: 3}\nd: {x: 3, <<: *a}\ne: {<<: [*a, *b]}\nf: {'<<': *a}\ng: <<",
    "an anchor defined twice": "a: &v 1\nb: &w [*v]\nc: &v 2\nd: [*w, *v]",
    "block scalars": "a: |+\n  x\n\nb: >-\n  x\n  y\n\n   z\nc: |2\n    x\nd: |\n  x\n  \tx\n  # y\ne: |\n  last",
    "a closing bracket under its key": 'a:\n  args: [\n    "x",\n  "y"\n  ]\n  map: {\n  k: v\n}\nb: 1',
    "a quoted string that continues at the margin": "a:\n  b: \"one\ntwo\n\n  three\"\n  c: 'x\n  y'",
    "escapes and folding": "a: \"\\x41\\u00e9\\U0001F600\\_\\e \\\n  b\"\nb: one\n  two\n\n  three\nc: 'it''s'",
    "colons, hashes and tabs in plain text":
      "a: x:y#z # note\nb: [http://h:80/p, a b]\nc:\tx\ty\nd: -x\ne: ?x\nf: {g: , h}",
    "keys of Object.prototype": "a: {__proto__: {b: 1}, constructor: 2, toString: 3}",
    "explicit keys": "? a\n: 1\n? b",
    "document markers": `a: 1\n...\n--- # note\n# only a comment\n---#note\n${HEAD}b: |\n  ---\n---   `,
    CRLF: "a: |\r\n  x\r\n  y\r\nb: 'x\r\n  y'\r",
  }),
)("reads %s as kubectl does", (_, body) => expectSameReading(`${HEAD}${body}`));

test("reads JSON objects in a row, and lists, as kubectl does", async () => {
  const one =
    '{"apiVersion":"v1","kind":"ConfigMap","metadata":{"name":"a"},"x":[1.0,1e2,9007199254740993,"}{\\/\\ud83d\\ude00"]}';
  await expectSameReading(`${one}${one}\n\t${JSON.stringify(JSON.parse(one), null, "\t")}`);
  await expectSameReading(`{"apiVersion":"v1","kind":"List","items":[${one},${one}]}`);
  await expectSameReading('{"apiVersion":"v1","kind":"ConfigMapList","items":[{"metadata":{"name":"a"}}]}');
});

test("kubectl reads back what dumpYaml writes", async () => {
  const text = fc.oneof(
    spelling,
    fc.constantFrom("<<", ".inf", "---", "...", ""),
    from(" \t\n\r:#-'\"\\|>{[a?%\u0085\u00a0\u2028\ufeff\u007f\u001b", 6),
    from(" \t\na", 8),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const number = fc.oneof(
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
    fc.bigInt(2n ** 53n, 2n ** 63n - 1n),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      text,
      number,
      fc.constantFrom(true, false, null),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(text, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const spec = fc.sample(value, { seed: SEED, numRuns: 5000 });
  const written = HEAD + dumpYaml({ spec });
  const [theirs] = await kubectlReads(["-f", "-"], written);
  expect(at(theirs, "spec")).toEqual(asSent(spec));
  expect(asSent(parseManifests(written, "sample.yaml").resources[0]?.manifest.spec)).toEqual(asSent(spec));
});

test.skipIf(!corpus)("reads each manifest of the corpus as kubectl does", async () => {
  const files = readdirSync(corpus ?? "", { recursive: true, encoding: "utf8" })
    .filter((name) => /\.ya?ml$/.test(name) && !/chart|kustomization/.test(name))
    .map((name) => join(corpus ?? "", name));
  const { resources } = await loadManifests(files, { cwd: p.dir });
  const theirs = await kubectlReads(files.flatMap((file) => ["-f", file]));
  expect(theirs.length).toBeGreaterThanOrEqual(files.length);
  expect(resources.map(annotated)).toEqual(theirs);
});
