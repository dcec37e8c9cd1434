import { Cluster } from "../cluster/cluster.js";
import type { Observer } from "../engine/events.js";
import { clusterLookups } from "../engine/lookups.js";
import type { Session } from "../engine/session.js";
import type { StackChoice } from "../load/input.js";
import { chooseStack, loadProject, type Project } from "../load/project.js";
import { KdeployError } from "../resource/errors.js";
import { Secrets } from "../resource/secrets.js";
import type { StateDocument } from "../state/document.js";
import { FileStore } from "../state/file-store.js";
import { State } from "../state/state.js";
import { formatProblems } from "../ui/problems.js";
import type { StackFlags } from "./flags.js";
import type { CommandContext } from "./with-ui.js";

/** The project, the stack and the session that a command's flags pick. */
export interface Workspace {
  project: Project | undefined;
  stack: StackChoice;
  session: Session;
}

interface Needs extends Partial<CommandContext> {
  /**
   * What the command does to a stack that is deployed already. Where no namespace is given, one that reads goes to
   * that of the folder's state file. One that writes never does: the file may be of production, and the context not.
   */
  existing?: "reads" | "writes";
  /** Instead of the context's. */
  defaultNamespace?: string;
}

/** For commands with no view. */
const WARNINGS_ONLY: Observer = {
  emit: (event) => void (event.type === "warning" && process.stderr.write(formatProblems([event.warning], "warning"))),
  confirm: async () => false,
};

export async function pickStack(flags: StackFlags): Promise<Pick<Workspace, "project" | "stack">> {
  const project = await loadProject(process.cwd());
  return { project, stack: chooseStack(project, flags.stack, process.cwd()) };
}

export function checkNamespace(namespace: string): string {
  if (/^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/.test(namespace)) return namespace;
  throw new KdeployError({
    message: `"${namespace}" cannot name a namespace`,
    hint: "Use at most 63 lower-case letters, digits and dashes.",
  });
}

export async function inWorkspace<T>(
  flags: StackFlags & { parallel?: number },
  needs: Needs,
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const { observer = WARNINGS_ONLY, signal = new AbortController().signal, secrets = new Secrets() } = needs;
  const { project, stack } = await pickStack(flags);
  const cluster = new Cluster({ ...flags, context: flags.context ?? stack.context });
  const fileIn = (namespace?: string) => new FileStore(stack.dir, stack.name, namespace).read();
  const given = flags.namespace || stack.namespace || needs.defaultNamespace;
  const filed = !given && needs.existing ? (fileIn(cluster.namespace) ?? fileIn())?.namespace : undefined;
  const namespace = checkNamespace(given || (needs.existing === "reads" && filed) || cluster.namespace);
  const address = { stack: stack.name, namespace, dir: stack.dir, mode: flags.state ?? "cluster" };
  const state = new State(cluster, address, (warning) => observer.emit({ type: "warning", warning }));
  try {
    if (filed && filed !== namespace && (await state.read()).document.serial === 0) {
      throw notDeployed(address, `This folder deployed it to ${filed}. If you mean that one, add -n ${filed}.`);
    }
    return await work({
      project,
      stack,
      session: { cluster, state, observer, signal, lookups: clusterLookups(cluster, address, secrets) },
    });
  } finally {
    cluster.close();
  }
}

export function notDeployed(
  { stack, namespace }: Pick<StateDocument, "stack" | "namespace">,
  hint = "`kdeploy stack ls` lists the stacks; choose one with --stack and -n.",
): KdeployError {
  return new KdeployError({ message: `there is no stack ${stack} in namespace ${namespace}`, hint });
}

export async function readDeployed({ state }: Session): Promise<StateDocument> {
  const { document } = await state.read();
  if (document.serial === 0) throw notDeployed(document);
  return document;
}
