import {
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { compareFolder, INDEX, writeFolder } from "./folder.js";

const file = (path: string, text = "rendered") => ({ path, text, holdsSecrets: false });
const [A, B, CRD] = [file("1-manifest/2-a.yaml"), file("1-manifest/2-b.yaml"), file("0-crd/0-c.yaml")];

let root: string;
let out: string;
let outside: string;
const read = (path: string) => readFileSync(path, "utf8");

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "kdeploy-render-"));
  [out, outside] = [join(root, "out"), join(root, "outside.yaml")];
  writeFileSync(outside, "precious");
});
afterEach(() => rmSync(root, { recursive: true }));

test.for([symlinkSync, linkSync])("a link in a file's place is replaced or removed, never followed (%#)", (link) => {
  writeFolder(out, [A, B]);
  for (const { path } of [A, B]) {
    rmSync(join(out, path));
    link(outside, join(out, path));
  }
  writeFolder(out, [A]);
  expect(read(outside)).toBe("precious");
  expect(read(join(out, A.path))).toBe("rendered");
  expect(readdirSync(join(out, "1-manifest"))).toEqual(["2-a.yaml"]);
});

test.for(["1-manifest", "0-crd", INDEX])("a link in the place of %s is refused", (name) => {
  mkdirSync(out);
  symlinkSync(root, join(out, name));
  expect(() => writeFolder(out, [A])).toThrow(name);
  expect(readdirSync(root).sort()).toEqual(["out", "outside.yaml"]);
});

test("somebody else's file is never overwritten, and then nothing is written", () => {
  mkdirSync(join(out, "1-manifest"), { recursive: true });
  writeFileSync(join(out, B.path), "mine");
  expect(() => writeFolder(out, [A, B])).toThrow("kdeploy did not write it");
  expect(readdirSync(out, { recursive: true })).toEqual(["1-manifest", join(B.path)]);
});

test.for(["../outside.yaml", "1-manifest/../../outside.yaml", "README.md"])("the index cannot name %s", (path) => {
  writeFolder(out, [A]);
  writeFileSync(join(out, INDEX), `${path}\n`);
  expect(() => writeFolder(out, [A])).toThrow("kdeploy writes no such file");
  expect(read(outside)).toBe("precious");
});

test("a lost index is stale, and is written again for files that are as rendered", () => {
  writeFolder(out, [A]);
  rmSync(join(out, INDEX));
  expect(compareFolder(out, [A])).toContainEqual({ path: INDEX, state: "missing" });
  writeFolder(out, [A]);
  expect(compareFolder(out, [A])).toEqual([{ path: A.path, state: "same" }]);
});

test("a folder goes with its last file", () => {
  writeFolder(out, [CRD, A]);
  expect(writeFolder(out, [A])).toContainEqual({ path: CRD.path, state: "obsolete" });
  expect(existsSync(join(out, "0-crd"))).toBe(false);
});
