import { truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { MAX_BYTES } from "./limits.js";
import { loadManifests } from "./manifests.js";
import { configMap, folderWith, problemsFrom } from "./test-fixtures.js";

const TREE = {
  "k8s/b.yaml": configMap("b"),
  "k8s/A.YAML": configMap("a"),
  "k8s/été (1).yml": configMap("c"),
  "k8s/sub/d.json": '{"apiVersion": "v1", "kind": "ConfigMap", "metadata": {"name": "d"}}',
  "k8s/README.md": "# notes",
  "k8s/kdeploy.yaml": "name: shop",
  "k8s/package.json": "{}",
  "k8s/.kdeploy/shop.json": "{}",
  "k8s/node_modules/x/y.json": "{}",
};

test.each([
  [["k8s"], false, "abc"],
  [["k8s"], true, "abdc"],
  [["k8s/**/*.yaml"], false, "ab"],
  [["k8s/**/*"], false, "abdc"],
  [["k8s/{b.yaml,sub}"], false, "bd"],
  [["k8s/été (1).yml"], false, "c"],
  [["k8s/b.yaml,k8s/sub"], false, "bd"],
  [["k8s/b.yaml", "k8s"], false, "bac"],
  [["k8s", "!k8s/sub", "!**/b.yaml"], true, "ac"],
])("%j with recursive %s gives %s", async (entries, recursive, names) => {
  const { resources } = await loadManifests(entries, { cwd: folderWith(TREE), recursive });
  expect(resources.map(({ manifest }) => manifest.metadata.name).join("")).toBe(names);
});

test("reports every entry that gives nothing to deploy", async () => {
  const cwd = folderWith({
    "app.yaml": "",
    "base/kustomization.yaml": "",
    "chart/Chart.yaml": "",
    "empty/sub/a.yaml": "",
  });
  const problems = await problemsFrom(() => loadManifests(["app.yml", "base", "chart", "empty", "*.json"], { cwd }));
  expect(problems.map(({ message, hint }) => hint ?? message)).toEqual([
    "Did you mean app.yaml?",
    expect.stringContaining("-k base"),
    expect.stringContaining("charts:"),
    expect.stringContaining("-R"),
    "no manifest matches *.json",
  ]);
});

test("an empty file holds no objects", async () => {
  const loaded = await loadManifests(["."], { cwd: folderWith({ "a.yaml": "", "b.yaml": "# switched off" }) });
  expect(loaded).toMatchObject({ resources: [], warnings: [] });
});

const CLEAN = `${configMap("a", "data:\n  text: |\n    Grüße 🙂\n    two\n")}---\n${configMap("b")}`;
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const utf32 = (text: string) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0) ?? 0).buffer);

test.each(
  Object.entries({
    "a byte-order mark": `\uFEFF${CLEAN}`,
    "joined files that each had one": `\uFEFF${CLEAN.replace("---\n", "\uFEFF---\n\uFEFF")}`,
    "UTF-16 and CRLF, from PowerShell": utf16(`\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`),
    "big-endian UTF-16": utf16(`\uFEFF${CLEAN}`).swap16(),
    "UTF-16 with no mark": utf16(CLEAN),
    "UTF-32": utf32(`\uFEFF${CLEAN}`),
    "CR alone": CLEAN.replaceAll("\n", "\r"),
    "empty documents and markers": `%YAML 1.1\n---\n# none\n---\n\n--- # first\n${CLEAN.replace("---", "...\n---")}...\n---`,
  }),
)("a file with %s reads as the clean one", async (_, content) => {
  const cwd = folderWith({ "clean.yaml": CLEAN, "saved.yaml": content });
  const read = async (name: string) => (await loadManifests([name], { cwd })).resources.map(({ manifest }) => manifest);
  expect(await read("saved.yaml")).toEqual(await read("clean.yaml"));
});

test("refuses a code page, an archive and a huge file", async () => {
  const cwd = folderWith({ "a.yaml": Buffer.from(CLEAN, "latin1"), "b.yaml": gzipSync(CLEAN), "c.yaml": "" });
  truncateSync(join(cwd, "c.yaml"), MAX_BYTES + 1);
  expect(await problemsFrom(() => loadManifests(["."], { cwd }))).toMatchObject([
    { source: { file: "a.yaml", line: 7, column: 7 }, hint: "Save it as UTF-8." },
    { message: expect.stringContaining("archive") },
    { message: expect.stringContaining("64 MiB") },
  ]);
});
