import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { KdeployError, messageOf } from "../../resource/errors.js";
import { shellWord } from "../../resource/shell.js";
import { projectNameFor } from "../../stack/project-name.js";
import { typeScriptProject, yamlProject } from "../templates.js";

/** This package's folder: the bundle lies one level below it. */
const PACKAGE = dirname(dirname(fileURLToPath(import.meta.url)));

/** Points editors to the schema: by a relative path where the project installs kdeploy, so that every checkout finds it. */
function schemaLine(dir: string): string {
  const schema = join(PACKAGE, "dist/kdeploy.schema.json");
  const near = relative(dir, schema).replaceAll("\\", "/");
  return `# yaml-language-server: $schema=${/^(\.\.\/)*node_modules\//.test(near) ? near : pathToFileURL(schema).href}\n`;
}

/** Never overwrites: a file that is there already is kept, and so takes the example's place. */
export async function init(dir: string, { typescript = false }): Promise<void> {
  const has = (name: string) => existsSync(join(dir, name));
  const taken = ["kdeploy.yaml", "kdeploy.yml"].find(has);
  if (taken) throw new KdeployError({ message: `${join(dir, taken)} exists: this is a project already` });

  const project = await projectNameFor(resolve(dir));
  const files = typescript ? typeScriptProject(project, PACKAGE) : yamlProject(project, has("manifests"));
  files["kdeploy.yaml"] = schemaLine(resolve(dir)) + files["kdeploy.yaml"];
  const lines: string[] = [];
  try {
    for (const [name, text] of Object.entries(files)) {
      lines.push(`${has(name) ? "kept   " : "wrote  "}${join(dir, name)}`);
      if (has(name)) continue;
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      writeFileSync(join(dir, name), text);
    }
    const ignoreFile = join(dir, ".gitignore");
    if (ignore(ignoreFile, typescript ? [".kdeploy/", "node_modules/"] : [".kdeploy/"]))
      lines.push(`wrote  ${ignoreFile}`);
  } catch (error) {
    throw new KdeployError(`cannot write the project: ${messageOf(error)}`);
  }
  lines.push("", `Next: ${dir === "." ? "" : `cd ${shellWord(dir)} && `}kdeploy up`);
  if (typescript) lines.push("For types in your editor: npm install");
  process.stdout.write(`${lines.join("\n")}\n`);
}

/** Adds the patterns that the file lacks. False if there are none. */
function ignore(file: string, patterns: string[]): boolean {
  const text = existsSync(file) ? readFileSync(file, "utf8") : "";
  const present = text.split("\n").map((line) => `${line.trim().replace(/^\/|\/$/g, "")}/`);
  const missing = patterns.filter((pattern) => !present.includes(pattern));
  if (missing.length > 0) appendFileSync(file, `${text && !text.endsWith("\n") ? "\n" : ""}${missing.join("\n")}\n`);
  return missing.length > 0;
}
