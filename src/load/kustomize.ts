import { writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import pLimit from "p-limit";
import { scratchFolder } from "../host/leftovers.js";
import { KdeployError } from "../resource/errors.js";
import { textAt } from "../resource/path.js";
import { displayPath, KUSTOMIZATION_FILES, statOf } from "./files.js";
import type { Loaded } from "./input.js";
import { emptyResources, filesOf, refuseSwallowedValues, textOf } from "./passed-on.js";
import { parseRendered } from "./rendered.js";
import { mayBeEncrypted, ONLY_VALUES } from "./sops/ciphertext.js";
import { runTool } from "./tool.js";

const REMOTE = /^(\w[\w+]*:\/\/|git@|git::|github\.com\/)/;

/** kustomize downloads a chart into the kustomization's folder, which two overlays may share. */
const oneAtATime = pLimit(1);

/** Before 5.8.1, kustomize asks Helm's version with a flag that Helm 4 has dropped. Its other commands work. */
const AS_HELM_3 = '#!/bin/sh\nif [ "$1" = version ]; then echo v3.0.0; else exec helm "$@"; fi\n';

async function build(target: string, cwd: string) {
  const run = async (...flags: string[]) =>
    (await runTool("kustomize", ["build", target, ...flags], cwd)) ??
    (await runTool("kubectl", ["kustomize", target, ...flags], cwd));
  const plain = await run();
  if (plain?.ok !== false || !plain.stderr.includes("--enable-helm")) return plain;
  return oneAtATime(async () => {
    const result = await run("--enable-helm");
    if (!result?.stderr.includes("unknown shorthand flag: 'c'") || process.platform === "win32") return result;
    const folder = scratchFolder("helm");
    try {
      await writeFile(join(folder.path, "helm"), AS_HELM_3, { mode: 0o700 });
      return await run("--enable-helm", `--helm-command=${join(folder.path, "helm")}`);
    } finally {
      folder.remove();
    }
  });
}

/** Builds a kustomization, a folder or a git URL, with the user's own `kustomize`, or else their `kubectl`. */
export async function loadKustomization(dir: string, cwd: string): Promise<Loaded> {
  const { target, file } = REMOTE.test(dir) ? { target: asGitUrl(dir), file: withoutLogin(dir) } : local(dir, cwd);
  const result = await build(target, cwd);
  if (!result) {
    throw new KdeployError({
      source: { file },
      message: "building a kustomization needs kustomize or kubectl, and neither is on the PATH",
      hint: "Install one: https://kubectl.docs.kubernetes.io/installation/",
    });
  }
  // Its complaints about a generator quote the literals, which for a Secret are the values.
  const said = withoutLogin(result.stderr).replace(/(literal sources?) .*/gs, "$1: each must be written KEY=VALUE");
  const path = resolve(cwd, file);
  const files = await filesOf(path);
  const texts = await Promise.all([...files.resources, ...files.patches].map(textOf));
  // The output may hold a cut value, and no whole one.
  const sops =
    [result.stdout, ...texts].some((text = "") => mayBeEncrypted(text)) && (await import("./sops/unreadable.js"));
  const written = sops ? await sops.writtenIn(files, file, cwd) : [];
  if (sops) sops.refuseEncryptedDirectives(written);
  if (!result.ok) {
    const isOpaque = written.some(({ value }) => mayBeEncrypted(textAt(value, "kind") ?? ""));
    const reason = said
      .replace(/^error: |\s*^goroutine .*/gims, "")
      .replace(/ENC\[AES256_GCM,[^\]]*\]/g, "(encrypted)");
    throw new KdeployError({
      source: { file },
      message: `kustomize failed: ${reason}`,
      hint: isOpaque ? `kustomize cannot read a file that is encrypted whole. ${ONLY_VALUES}` : undefined,
    });
  }
  const { resources, warnings } = sops
    ? await (await import("./sops/built.js")).decryptBuilt(result.stdout, file, cwd, files, written)
    : parseRendered(result.stdout, () => file);
  await refuseSwallowedValues([...files.resources, ...files.patches], cwd);
  const empty = await emptyResources(path, files.resources);
  const notes = said.split("\n").filter(Boolean);
  return {
    resources,
    stored: empty.length > 0 ? Object.fromEntries(empty.map(({ key }) => [key, { value: true }])) : undefined,
    warnings: [...notes.map((note) => ({ source: { file }, message: note.replace(/^# Warning: /, "") })), ...warnings],
  };
}

function local(dir: string, cwd: string): { target: string; file: string } {
  const path = resolve(cwd, dir);
  const stats = statOf(path);
  if (!stats) throw new KdeployError(`there is no folder ${dir}`);
  const target = stats.isDirectory() ? path : dirname(path);
  const found = KUSTOMIZATION_FILES.map((name) => join(target, name)).find(statOf);
  if (found && (stats.isDirectory() || found === path)) return { target, file: displayPath(found, cwd) };
  const message = stats.isDirectory()
    ? `the folder ${dir} holds no kustomization.yaml`
    : `${dir} is not a kustomization`;
  throw new KdeployError({ message, hint: "Plain manifests go to -f." });
}

/** Pulumi also takes the address of a folder's page on GitHub. */
export const asGitUrl = (url: string) =>
  url.replace(/^(https:\/\/github\.com\/[^/]+\/[^/]+)\/tree\/([^/?]+)\/?([^?]*)$/, "$1//$3?ref=$2");

function withoutLogin(text: string): string {
  return text.replace(/(?<=:\/\/)[^/\s@]*@/g, "");
}
