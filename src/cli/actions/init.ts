import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { create } from "tar";
import { KdeployError, messageOf } from "../../resource/errors.js";
import { shellWord } from "../../resource/shell.js";
import { projectNameFor } from "../../stack/project-name.js";
import { typeScriptProject, yamlProject } from "../templates.js";

/** This package's folder: the bundle lies one level below it. */
const PACKAGE = dirname(dirname(fileURLToPath(import.meta.url)));

declare const KDEPLOY_VERSION: string;
/** The package is in no registry, so a project keeps the copy that every clone installs. */
const TARBALL = `vendor/kdeploy-${KDEPLOY_VERSION}.tgz`;

function pack(file: string): void {
  const files = ["package.json", "LICENSE", "THIRD-PARTY-NOTICES", "bin", "dist"];
  mkdirSync(dirname(file), { recursive: true });
  create(
    { file, cwd: PACKAGE, prefix: "package", gzip: true, portable: true, sync: true },
    files.filter((name) => existsSync(join(PACKAGE, name))),
  );
}

/** Points editors to the schema: by a relative path where the project installs kdeploy, so that every checkout finds it. */
function schemaLine(dir: string, installed: string): string {
  const schema = join(installed, "dist/kdeploy.schema.json");
  const near = relative(dir, schema).replaceAll("\\", "/");
  return `# yaml-language-server: $schema=${/^(\.\.\/)*node_modules\//.test(near) ? near : pathToFileURL(schema).href}\n`;
}

/** Never overwrites: a file that is there already is kept, and so takes the example's place. */
export async function init(dir: string, { typescript = false }): Promise<void> {
  const has = (name: string) => existsSync(join(dir, name));
  const taken = ["kdeploy.yaml", "kdeploy.yml"].find(has);
  if (taken) throw new KdeployError({ message: `${join(dir, taken)} exists: this is a project already` });

  const project = await projectNameFor(resolve(dir));
  const files = typescript ? typeScriptProject(project, TARBALL) : yamlProject(project, has("manifests"));
  const vendors = typescript && !has("package.json");
  const installed = vendors ? resolve(dir, "node_modules/kdeploy") : PACKAGE;
  files["kdeploy.yaml"] = schemaLine(resolve(dir), installed) + files["kdeploy.yaml"];
  const lines: string[] = [];
  try {
    for (const [name, text] of Object.entries(files)) {
      lines.push(`${has(name) ? "kept   " : "wrote  "}${join(dir, name)}`);
      if (has(name)) continue;
      mkdirSync(dirname(join(dir, name)), { recursive: true });
      writeFileSync(join(dir, name), text);
    }
    if (vendors && !has(TARBALL)) {
      pack(join(dir, TARBALL));
      lines.push(`wrote  ${join(dir, TARBALL)}`);
    }
    const ignoreFile = join(dir, ".gitignore");
    if (ignore(ignoreFile, typescript ? [".kdeploy/", "node_modules/"] : [".kdeploy/"]))
      lines.push(`wrote  ${ignoreFile}`);
  } catch (error) {
    throw new KdeployError(`cannot write the project: ${messageOf(error)}`);
  }
  const steps = [dir !== "." && `cd ${shellWord(dir)}`, vendors && "npm install", "kdeploy up"];
  lines.push("", `Next: ${steps.filter(Boolean).join(" && ")}`);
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
