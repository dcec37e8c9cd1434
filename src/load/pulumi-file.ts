// Reads Pulumi.yaml and Pulumi.STACK.yaml into the shape of a kdeploy.yaml.

import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { KdeployError, type Problem, type Source } from "../resource/errors.js";
import { nearMiss } from "../resource/hints.js";
import { getOwn, isObject, type JsonObject } from "../resource/json.js";
import { at, type Path, textAt } from "../resource/path.js";
import { validName } from "../sdk/stack-name.js";
import { isFile, readText, statOf } from "./files.js";
import type { Project } from "./project.js";
import { checkPulumiKeys } from "./pulumi-keys.js";
import { readDocuments, type YamlDocument } from "./yaml/documents.js";

export interface PulumiProject {
  project: Project;
  /** As Pulumi spells them, for `getProject()` and `getStack()`. */
  names: { project: string; stack: string | undefined };
  /** The stacks that have a file. */
  stacks: string[];
}

interface File {
  file: string;
  document: YamlDocument | undefined;
}

async function readFile(path: string, cwd: string): Promise<File> {
  const file = relative(cwd, path);
  const errors: Problem[] = [];
  const [document] = readDocuments(await readText(path, file), file, { errors, warnings: [], quotable: () => false });
  if (errors.length > 0) throw new KdeployError(errors);
  return { file, document };
}

/** The file that Node would run for `main`, which may be a folder. */
function entryOf(path: string): string {
  const manifest = join(path, "package.json");
  let main: unknown;
  try {
    main = isFile(manifest) && JSON.parse(readFileSync(manifest, "utf8")).main;
  } catch {}
  const stems = [
    path,
    ...(typeof main === "string" ? [join(path, main), join(path, main, "index")] : []),
    join(path, "index"),
  ];
  const candidates = stems.flatMap((stem) => ["", ".ts", ".js", ".mts", ".mjs"].map((suffix) => stem + suffix));
  return candidates.find(isFile) ?? join(path, "index.ts");
}

const isSecure = (value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  ((typeof getOwn(value, "secure") === "string" && Object.keys(value).length === 1) ||
    Object.values(value).some(isSecure));

/** In Pulumi.yaml, a map describes the key, and may give its `value` or its `default`. */
function projectValuePath(entry: unknown): Path | undefined {
  if (!isObject(entry)) return [];
  const field = ["value", "default"].find((name) => name in entry);
  if (field) return [field];
  return ["type", "secret", "description", "items"].some((name) => name in entry) ? undefined : [];
}

/** Undefined if the project is not in JavaScript or TypeScript. */
export async function readPulumiProject(
  path: string,
  cwd: string,
  stackFlag: string | undefined,
): Promise<PulumiProject | undefined> {
  const main = await readFile(path, cwd);
  const settings = main.document?.value;
  if ((textAt(settings, "runtime") ?? textAt(settings, "runtime", "name")) !== "nodejs") return undefined;
  const name = textAt(settings, "name");
  if (!name) throw new KdeployError({ source: { file: main.file }, message: "name needs a value" });

  const dir = join(path, "..");
  const stackDir = join(dir, textAt(settings, "stackConfigDir") ?? "");
  const stackFiles = (statOf(stackDir) ? readdirSync(stackDir) : []).flatMap((file) => {
    const stack = /^Pulumi\.(.+)\.ya?ml$/.exec(file)?.[1];
    return stack ? [{ stack, file }] : [];
  });
  // Pulumi also takes ORG/STACK, and `stack ls` prints PROJECT.STACK.
  const given =
    stackFlag === validName(name) && !stackFiles.some(({ stack }) => stack === stackFlag)
      ? undefined
      : stackFlag?.split("/").at(-1);
  const short = given?.startsWith(`${validName(name)}.`) ? given.slice(validName(name).length + 1) : given;
  const stacks = stackFiles.map(({ stack }) => stack);
  const only = stackFlag === undefined && stacks.length === 1 ? stacks[0] : undefined;
  const listed = [given ?? only ?? "default", short]
    .map((one) => one && stackFiles.find(({ stack }) => validName(stack) === validName(one)))
    .find(Boolean);
  const own = listed ? await readFile(join(stackDir, listed.file), cwd) : undefined;
  const warnings: Problem[] = [];
  const errors: Problem[] = [];
  const meant = !listed && short && nearMiss(short, stacks);
  const hint = `Choose one with --stack: ${stacks.join(", ")}.`;
  if (meant) errors.push({ message: `there is no Pulumi.${short}.yaml`, hint: `Did you mean --stack ${meant}?` });
  else if (!listed && stacks.length > 0 && stackFlag === undefined)
    errors.push({ message: "no stack is chosen, and this project has several", hint });
  else if (!listed && stacks.length > 0)
    warnings.push({ message: `there is no Pulumi.${short ?? "default"}.yaml, so no stack's config is read`, hint });

  const config: JsonObject = {};
  const places = new Map<string, { from: File; path: Path }>();
  const secrets = new Set<string>();
  function set(written: string, from: File, valuePath: Path) {
    const value = at(from.document?.value, ...valuePath);
    const full = written.includes(":") ? written.replace(":config:", ":") : `${name}:${written}`;
    if (from === main && at(settings, "config", written, "secret") === true) secrets.add(full);
    if (value === undefined) return;
    const entry = isSecure(value) ? { secure: "" } : { value, secret: secrets.has(full) };
    for (const key of full.startsWith(`${name}:`) ? [full.slice(`${name}:`.length), full] : [full]) {
      config[key] = entry;
      places.set(key, { from, path: valuePath });
    }
  }
  const keysOf = ({ document }: File) =>
    Object.keys(isObject(at(document?.value, "config")) ? (at(document?.value, "config") as object) : {});
  for (const key of keysOf(main))
    set(key, main, ["config", key, ...(projectValuePath(at(settings, "config", key)) ?? ["value"])]);
  if (own) for (const key of keysOf(own)) set(key, own, ["config", key]);
  if (own && Object.keys(at(own.document?.value, "environment") ?? {}).length > 0)
    set("pulumi:environment", own, ["environment"]);

  const ofKeys = checkPulumiKeys(main, own);
  const placeOf = ([field, key]: Path) => (field === "config" ? places.get(String(key)) : undefined);
  const locate = (path: Path): Source => {
    const { from, path: within } = placeOf(path) ?? { from: main, path };
    return from.document?.locate(within, false) ?? { file: from.file };
  };
  return {
    names: { project: name, stack: listed ? listed.stack : short },
    stacks,
    project: {
      dir: cwd,
      settings: {
        name: validName(name),
        main: relative(cwd, entryOf(join(dir, textAt(settings, "main") ?? ""))),
        config,
      },
      warnings: [...warnings, ...ofKeys.warnings],
      errors: [...errors, ...ofKeys.errors],
      ifMoving:
        !listed && stacks.length > 0
          ? {
              message: `there is no Pulumi.${short ?? "default"}.yaml, so the program's defaults would replace what Pulumi has deployed`,
              hint: `${hint} For a stack that has no config, add an empty file.`,
            }
          : undefined,
      locate,
      spelling(path) {
        const place = placeOf(path);
        return place?.from.document?.spelling(place.path);
      },
    },
  };
}

/** The keys under `config` in a Pulumi.STACK.yaml. */
export async function configKeysIn(path: string, cwd: string): Promise<string[]> {
  return Object.keys(at((await readFile(path, cwd)).document?.value, "config") ?? {});
}
