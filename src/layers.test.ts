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
  expect(files.filter((file) => !file.startsWith("cli/") && exits(file))).toEqual([]);
});
