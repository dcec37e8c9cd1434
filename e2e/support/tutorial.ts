// Does what docs/tutorial.md tells its reader to do, and compares what the page says will be printed.
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { type Project, ROOT } from "./project.js";

/** What differs from run to run. */
const VARYING: [RegExp, string][] = [
  [/\bweb-[a-z0-9]{6,10}-[a-z0-9]{5}\b/g, "POD"],
  [/\b\d+(\.\d+)?m?s\b/g, "TIME"],
  [/\d{4}-\d\d-\d\d[ T][\d:]+Z?/g, "DATE"],
  [/\b(\d+\.){3}\d+(:\d+)?/g, "ADDRESS"],
  [/ +/g, " "],
];

const neutral = (text: string) => VARYING.reduce((rest, [pattern, word]) => rest.replace(pattern, word), text.trim());

/** `…` stands for any text. */
function patternOf(shown: string): RegExp {
  const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const parts = neutral(shown).split(/\s*…\s*/);
  return new RegExp(`^${parts.map(literal).join("[^]*")}$`);
}

function edit(p: Project, file: string, diff: string): void {
  const side = (sign: string) => diff.replace(new RegExp(`^[^${sign} ].*\n`, "gm"), "").replace(/^./gm, "");
  const text = readFileSync(join(p.dir, file), "utf8");
  expect(text).toContain(side("-"));
  p.write({ [file]: text.replace(side("-"), side("+")) });
}

/** `bin` is the folder that holds the `kdeploy` command. A file's block follows the file's name. */
export async function followTutorial(p: Project, bin: string): Promise<void> {
  const page = readFileSync(join(ROOT, "docs/tutorial.md"), "utf8");
  const env = { PATH: `${bin}${delimiter}${p.env().PATH}` };
  let commands = 0;
  for (const [, file, language, body] of page.matchAll(/(?:`([\w.]+)`:\n\n)?^```(\w+)\n([\s\S]*?)^```$/gm)) {
    if (language === "yaml") p.write({ [file]: body });
    if (language === "diff") edit(p, file, body);
    if (language !== "console") continue;
    for (const [, command, shown] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const { stdout, output } = await p.spawn("sh", ["-c", command], { env, input: "" }).done;
      expect(neutral(stdout.replaceAll(p.namespace, "default")), `${command}\n${output}`).toMatch(patternOf(shown));
      commands++;
    }
  }
  expect(commands).toBe(page.match(/^\$ /gm)?.length);
}
