import { dirname, join, resolve } from "node:path";
import { noLookups } from "../../engine/lookups.js";
import { FOLDERS } from "../../render/file-names.js";
import { compareFolder, isKeptByUp, onDisk, writeFolder } from "../../render/folder.js";
import { type RenderedFile, type RenderOptions, render as renderFiles } from "../../render/render.js";
import { KdeployError } from "../../resource/errors.js";
import type { ResolvedResource } from "../../resource/resource.js";
import { dumpYaml } from "../../resource/yaml-dump.js";
import { type Call, runCall } from "../../stack/call.js";
import { checkInput, loadDesired } from "../../stack/desired.js";
import { selectStacks } from "../../stack/root.js";
import { refuseAtRoot, type Selection } from "../../stack/selection.js";
import { formatProblems } from "../../ui/problems.js";
import { count } from "../../ui/text.js";
import type { InputFlags } from "../flags.js";
import { engineArguments } from "../open.js";

export type RenderFlags = InputFlags &
  RenderOptions & { namespace?: string; stack?: string; out?: string; check?: boolean };

/** Its own output as input would keep every object alive for ever. */
function refuseOwnOutput(objects: ResolvedResource[], out: string): void {
  const folders = FOLDERS.map((name) => resolve(out, name));
  const own = objects
    .flatMap(({ declared }) => declared)
    .find(({ source }) => folders.includes(dirname(resolve(source.file))));
  if (!own) return;
  throw new KdeployError({
    source: { file: own.source.file },
    message: "this input lies in the folder that is being rendered",
    hint: "Choose an --out that the input does not reach.",
  });
}

const foldersOf = (files: RenderedFile[]) => [...new Set(files.flatMap(({ folder }) => folder ?? []))];

async function filesOf(flags: RenderFlags, selection: Selection, call: Call): Promise<RenderedFile[]> {
  refuseAtRoot(selection, "render");
  const lookups = noLookups("render", call.secrets);
  const desired = await loadDesired(selection, call, {
    namespace: selection.namespace,
    // What is rendered gets deployed, so a program must not put in the stand-ins of a dry run.
    preview: false,
    lookups,
    capabilities: async () => undefined,
    deployed: async () => undefined,
  });
  const [patch] = desired.patches ?? [];
  if (patch) {
    throw new KdeployError({
      source: patch.source,
      message: `a ${patch.id.kind}Patch cannot be rendered: whatever applies its file would take it for the whole object`,
      hint: "Deploy it with `up`. To change an object of this program, use a transformation.",
    });
  }
  if (desired.objects.length === 0) throw new KdeployError("the input has no objects");
  await checkInput(desired);
  const { files, warnings } = await renderFiles(desired.objects, flags, { lookups, toYaml: dumpYaml });
  for (const folder of foldersOf(files)) {
    if (!flags.out) refuseOwnOutput(desired.objects, folder);
    else if (resolve(folder) !== resolve(flags.out))
      warnings.push({ message: `--out takes the place of renderYamlToDirectory, which is ${folder}` });
  }
  if (flags.out) refuseOwnOutput(desired.objects, flags.out);
  process.stderr.write(formatProblems(call.report([...desired.warnings, ...warnings]), "warning"));
  return files;
}

function check(out: string, files: RenderedFile[]): void {
  const stale = onDisk(out, () => compareFolder(out, files)).filter(({ state }) => state !== "same");
  for (const { path, state } of stale) process.stdout.write(`${state.padEnd(9)} ${join(out, path)}\n`);
  if (stale.length > 0) throw new KdeployError({ message: `${out} is stale`, hint: "Run this again without --check." });
  process.stdout.write(`${out} is up to date: ${count(files.length, "file")}\n`);
}

const NOTES = { same: " (unchanged)", missing: " (new)", different: " (changed)", obsolete: "" };

function write(out: string, files: RenderedFile[], report: NodeJS.WriteStream = process.stdout): void {
  for (const { path, state } of onDisk(out, () => writeFolder(out, files)))
    report.write(`${state === "obsolete" ? "removed " : "rendered"} ${join(out, path)}${NOTES[state]}\n`);
}

export async function render(flags: RenderFlags): Promise<void> {
  if (flags.out === "") throw new KdeployError("--out needs the name of a folder");
  const [options, cli] = engineArguments(flags);
  const files = await runCall(options, cli, async (call) => filesOf(flags, await selectStacks(options, cli), call));
  if (flags.out) return (flags.check ? check : write)(flags.out, files);
  const folders = foldersOf(files);
  if (flags.check && folders.length === 0) throw new KdeployError("--check needs --out, the folder to check");
  for (const folder of folders) {
    const own = files.filter((file) => file.folder === folder);
    // Its files would be there twice, under two names.
    if (onDisk(folder, () => isKeptByUp(folder))) {
      const message = `${folder} is kept by \`kdeploy up\`, so render leaves it alone`;
      if (flags.check)
        throw new KdeployError({ message, hint: "Check it with `kdeploy preview --detailed-exitcode`." });
      process.stderr.write(formatProblems([{ message }], "warning"));
    } else if (flags.check) check(folder, own);
    else write(folder, own, process.stderr);
  }
  if (!flags.check) process.stdout.write(files.map(({ text }) => text).join("---\n"));
}
