// Holds each folder to the imports that docs/architecture.md allows it.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import glob from "fast-glob";
import { expect, test } from "vitest";

const page = readFileSync(new URL("../docs/architecture.md", import.meta.url), "utf8");
const rows = [...page.matchAll(/^\| `(\w+)\/` +\|[^|]*\|([^|]*)\|/gm)];
const allowed = new Map(rows.map(([, folder, cell]) => [folder, cell.trim()]));
const PURE = ["resource", "graph", "readiness", "plan", "sdk", "typegen"];

const files = glob.sync("*/**/*.{ts,tsx}", { cwd: import.meta.dirname, ignore: ["**/*.test.*"] });
const imports = files.flatMap((file) => {
  const text = readFileSync(join(import.meta.dirname, file), "utf8");
  const found = text.matchAll(
    /^(?:import|export) (type )?[\w\s{},*$]*?from "([^"]+)"|(typeof )?\bimport\("([^"]+)"\)/gm,
  );
  return [...found].map(([, type, fixed, typeOf, lazy]) => ({
    file,
    from: file.split("/")[0],
    typeOnly: Boolean(type ?? typeOf),
    name: fixed ?? lazy,
  }));
});

test("the page lists every folder", () => {
  expect([...allowed.keys()].sort()).toEqual([...new Set(files.map((file) => file.split("/")[0]))].sort());
});

test("imports go only in the allowed directions", () => {
  const wrong = imports.filter(({ file, from, typeOnly, name }) => {
    const to = name.startsWith(".") ? join(dirname(file), name).split("/")[0] : from;
    const [values, types = ""] = allowed.get(from).split("types of");
    return !(to === from || values === "all" || values.includes(to) || (typeOnly && types.includes(to)));
  });
  expect(wrong).toEqual([]);
});

test("the pure folders do no I/O, only ui knows Ink or colour, and only cli exits", () => {
  expect(
    imports.filter(({ from, name }) => PURE.includes(from) && /^node:(fs|net|tls|http|child_process|os)/.test(name)),
  ).toEqual([]);
  expect(imports.filter(({ from, name }) => from !== "ui" && /^(ink|react|chalk)\b/.test(name))).toEqual([]);
  const exits = (file) => /process\.exit(Code|\()/.test(readFileSync(join(import.meta.dirname, file), "utf8"));
  // A program's process is not the caller's.
  expect(files.filter((file) => !file.startsWith("cli/") && exits(file))).toEqual(["load/program/child.ts"]);
});

test("no file imports itself, by any path, types included", () => {
  const stem = (path) => path.replace(/\.[jt]sx?$/, "");
  const edges = new Map(files.map((file) => [stem(file), []]));
  for (const { file, name } of imports)
    if (name.startsWith(".")) edges.get(stem(file)).push(stem(join(dirname(file), name)));
  const cycles = [];
  const done = new Set();
  function visit(file, path) {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    else if (!done.has(file)) {
      for (const next of edges.get(file)) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of edges.keys()) visit(file, []);
  expect(cycles).toEqual([]);
});

test("the CLI reaches a deployed stack only through stack/", () => {
  const direct = imports.filter(
    ({ from, name, typeOnly }) => from === "cli" && !typeOnly && /\/(engine|state)\//.test(name),
  );
  // `render` has no cluster, and takes only the lookups that say so.
  expect(direct.map(({ file, name }) => `${file} ${name}`)).toEqual(["cli/actions/render.ts ../../engine/lookups.js"]);
});

test("every check is in the list of checks", () => {
  const listed = imports.filter(({ file }) => file === "engine/checks/checks.ts").map(({ name }) => name);
  const checks = files.filter((file) => /^engine\/checks\/(?!checks\.ts)/.test(file));
  expect(checks.filter((file) => !listed.includes(file.replace("engine/checks", ".").replace(/ts$/, "js")))).toEqual(
    [],
  );
});
