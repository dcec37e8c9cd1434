import { basename, dirname, relative, sep } from "node:path";
import { statOf } from "../load/files.js";
import { validName } from "../load/project.js";
import { git, gitRepository } from "./git.js";

/** Folders that many repositories have. Two stacks of one name in one namespace are the same stack. */
const COMMON =
  /^(apps?|base|build|charts?|ci|cd|clusters?|code|conf(ig)?s?|default|deploy(ment)?s?|dev(elopment)?|devops|env(ironment)?s?|git(ops)?|helm|iac|infra(structure)?|k3s|k8s|kdeploy|kube(rnetes)?|kustomize|live|local|main|manifests?|ops|overlays?|prod(uction)?|projects?|pulumi|qa|release|repo|resources|source|src|stacks?|stag(e|ing)|templates|tests?|work(dir|space)?|ya?mls?)$/;

const isCommon = (folder: string) =>
  validName(folder)
    .split("-")
    .every((word) => COMMON.test(word));

/** The name that `init` gives a project: its folder's or, where that is a common one, its repository's too. */
export async function projectNameFor(dir: string): Promise<string> {
  if (!isCommon(basename(dir))) return validName(basename(dir));
  let existing = dir;
  while (!statOf(existing)) existing = dirname(existing);
  const [root, remote] = await Promise.all([git(existing, "rev-parse", "--show-toplevel"), gitRepository(existing)]);
  const folders = root ? [basename(remote ?? root), ...relative(root, dir).split(sep)] : dir.split(sep);
  const words = folders.filter((folder) => folder && folder !== "..");
  const own = words.findLastIndex((folder) => !isCommon(folder));
  // Where every folder has a common name, the remote's owner tells two repositories apart.
  return validName((own >= 0 ? words.slice(own) : [...(remote?.split("/").slice(-2, -1) ?? []), ...words]).join("-"));
}
