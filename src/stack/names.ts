import { chooseStack, loadProject } from "../load/project.js";
import { listedFolders } from "../load/projects.js";
import { isPattern } from "../load/stack-settings.js";
import { stateFilesOf } from "./state-file.js";

/** What `--stack` and `--context` may name in a folder: what kdeploy.yaml lists, and the stacks deployed from there. */
export async function namesInProject(cwd: string, isListed = false): Promise<{ stacks: string[]; contexts: string[] }> {
  const project = await loadProject(cwd);
  if (project?.settings.projects && !isListed) {
    const all = await Promise.all((await listedFolders(project)).map((dir) => namesInProject(dir, true)));
    const union = (field: "stacks" | "contexts") => [...new Set(all.flatMap((names) => names[field]))];
    return { stacks: union("stacks"), contexts: union("contexts") };
  }
  const { context, stacks = {} } = project?.settings ?? {};
  const prefix = project
    ? `${chooseStack({ ...project, settings: { name: project.settings.name } }, undefined, cwd).name}.`
    : "";
  const deployed = stateFilesOf(cwd).flatMap(({ document: { stack } }) =>
    stack.startsWith(prefix) ? stack.slice(prefix.length) : [],
  );
  const contexts = [context, ...Object.values(stacks).map((own) => own?.context)].flat(2).flatMap((name) => name ?? []);
  return {
    stacks: [...new Set([...Object.keys(stacks).filter((key) => !isPattern(key)), ...deployed])],
    contexts: [...new Set(contexts)],
  };
}
