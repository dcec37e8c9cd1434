// The manual against the built CLI.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import glob from "fast-glob";
import { expect, test } from "vitest";
import { KDEPLOY, ROOT } from "./support/harness.js";

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

const helps = new Map();
function help(command) {
  if (!helps.has(command))
    helps.set(
      command,
      execFileSync(process.execPath, [KDEPLOY, ...command.split(" "), "--help"], { encoding: "utf8" }),
    );
  return helps.get(command);
}

test("the README lists every page", () => {
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test.for(pages)("%s: its links lead somewhere, and its commands and their flags exist", (page) => {
  const text = read(page);
  for (const [, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(join(ROOT, target)), target).toBe(true);
    const headings = anchor
      ? [...read(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, "")
            .replaceAll(" ", "-"),
        )
      : [anchor];
    expect(headings, target).toContain(anchor);
  }
  for (const [, command, rest] of text.matchAll(
    /(?:^|`|\$\(|- )kdeploy (stack [a-z]+|up|preview|destroy|rollback|render|query|types|init)\b([^`|\n#)]*)/gm,
  )) {
    expect(help(command)).toContain(`Usage: kdeploy ${command}`);
    for (const [flag] of rest.matchAll(/(?<= )--?[a-zA-Z][a-z-]*/g))
      expect(help(command), `${command} ${flag}`).toMatch(new RegExp(`[ ,]${flag}[ ,\n]`));
  }
});

test("every flag of the deploying commands is in the reference", () => {
  const flags = ["up", "preview", "destroy", "rollback", "stack output"].flatMap((command) =>
    [...help(command).matchAll(/^ {2}(-\w|--[a-z-]+)/gm)].map(([, flag]) => flag),
  );
  expect(
    flags.filter((flag) => flag !== "-h" && !new RegExp(`[\` ]${flag}[\` ]`).test(read("docs/commands.md"))),
  ).toEqual([]);
});

test("the words by which the troubleshooting page is searched are in a message", () => {
  const source = glob
    .sync("src/**/*.{ts,tsx}", { cwd: ROOT, ignore: ["**/*.test.*", "**/generated/**"] })
    .map(read)
    .join();
  const places = read("docs/troubleshooting.md").match(/^### .*|^\| "[^|]*/gm);
  const quotes = places.flatMap((place) => [...place.matchAll(/"([^"]+)"/g)].map(([, words]) => words));
  expect(quotes.length).toBeGreaterThan(50);
  expect(quotes.filter((words) => !source.includes(words))).toEqual([]);
});

test("the README's project file is the example's", () => {
  expect(read("README.md")).toContain(read("fixtures/nginx/kdeploy.yaml"));
});
