import { dirname, join, resolve } from "node:path";
import { KdeployError } from "../resource/errors.js";
import { displayPath, KUSTOMIZATION_FILES, statOf } from "./files.js";
import { gather } from "./gather.js";
import type { Loaded } from "./input.js";
import { emptyResources, refuseSwallowedValues, resourceFiles } from "./passed-on.js";
import { parseRendered } from "./rendered.js";
import { mayBeEncrypted } from "./sops/ciphertext.js";
import { runTool } from "./tool.js";
import { split } from "./yaml/split.js";

const REMOTE = /^(\w[\w+]*:\/\/|git@|git::|github\.com\/)/;

/** Builds a kustomization, a folder or a git URL, with the user's own `kustomize`, or else their `kubectl`. */
export async function loadKustomization(dir: string, cwd: string): Promise<Loaded> {
  const { target, file } = REMOTE.test(dir) ? { target: asGitUrl(dir), file: withoutLogin(dir) } : local(dir, cwd);
  const args = [target, ...(/^(1|true)$/i.test(process.env.PULUMI_K8S_KUSTOMIZE_HELM ?? "") ? ["--enable-helm"] : [])];
  const result =
    (await runTool("kustomize", ["build", ...args], cwd)) ?? (await runTool("kubectl", ["kustomize", ...args], cwd));
  if (!result) {
    throw new KdeployError({
      source: { file },
      message: "building a kustomization needs kustomize or kubectl, and neither is on the PATH",
      hint: "Install one: https://kubectl.docs.kubernetes.io/installation/",
    });
  }
  // Its complaints about a generator quote the literals, which for a Secret are the values.
  const said = withoutLogin(result.stderr).replace(/(literal sources?) .*/gs, "$1: each must be written KEY=VALUE");
  if (!result.ok)
    throw new KdeployError({ source: { file }, message: `kustomize failed: ${said.replace(/^error: /im, "")}` });
  const { resources, warnings } = await parseBuilt(result.stdout, file, cwd);
  const path = resolve(cwd, file);
  const files = await resourceFiles(path);
  await refuseSwallowedValues(files, cwd);
  const empty = await emptyResources(path, files);
  const notes = said.split("\n").filter(Boolean);
  return {
    resources,
    stored: empty.length > 0 ? Object.fromEntries(empty.map(({ key }) => [key, { value: true }])) : undefined,
    warnings: [...notes.map((note) => ({ source: { file }, message: note.replace(/^# Warning: /, "") })), ...warnings],
  };
}

/** An encrypted resource passes through kustomize with its `sops:` block, and is decrypted afterwards. */
async function parseBuilt(text: string, file: string, cwd: string): Promise<Loaded> {
  if (!mayBeEncrypted(text)) return parseRendered(text, () => file);
  const { decryptManifests } = await import("./sops/manifests.js");
  const parse = async (piece: string): Promise<Loaded> => {
    if (!mayBeEncrypted(piece)) return parseRendered(piece, () => file);
    const { resources, warnings } = await decryptManifests(piece, file, cwd, { rebuilt: true });
    // The lines are those of kustomize's output.
    const source = { file };
    return {
      resources: resources.map(({ manifest }) => ({ manifest, source })),
      warnings: warnings.map((warning) => ({ ...warning, source })),
    };
  };
  return gather([...split(text)].map((piece) => parse(piece.text)));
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
