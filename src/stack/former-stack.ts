// A stack that was deployed before its Pulumi files and `kubernetes:` config were obeyed keeps its name and place.
import { Unreachable } from "../cluster/client.js";
import type { StackChoice } from "../load/input.js";
import type { FormerStack } from "../load/pulumi.js";
import { isKdeployError, KdeployError } from "../resource/errors.js";
import type { Call } from "./call.js";

/** The part of a selection that says which stack is meant, and where. */
interface Located {
  stack: StackChoice;
  former?: FormerStack;
  namespace: string | undefined;
  connection: { context?: string };
  cli: { namespace?: string; context?: string };
}

export async function keepFormerStack<T extends Located>(
  selection: T,
  { observer }: Call,
  isDeployed: (selection: T) => Promise<boolean>,
): Promise<T> {
  const { former, stack, cli, connection } = selection;
  if (!former) return selection;
  const [namespace, context] = [cli.namespace || former.stack.namespace, cli.context ?? former.stack.context];
  const before = { ...selection, stack: former.stack, namespace, connection: { ...connection, context } };
  const disagreements = [
    stack.name !== former.stack.name && `Pulumi.yaml makes its name ${stack.name}`,
    connection.context !== context && `kubernetes:context is ${connection.context}`,
    selection.namespace !== namespace && `kubernetes:namespace is ${selection.namespace}`,
  ].filter(Boolean);
  if (disagreements.length === 0) return selection;

  const deployedAsSaid =
    !former.conflict &&
    (await isDeployed(selection).catch((error) => {
      // A context that does not exist, or a namespace that may not be read, is reported if the stack is to go there.
      if (error instanceof Unreachable || !isKdeployError(error)) throw error;
      return false;
    }));
  if (deployedAsSaid) return selection;
  if (!(await isDeployed(before).catch(() => false))) {
    if (former.conflict) throw new KdeployError(former.conflict);
    return selection;
  }
  const warning = {
    message: `stack ${former.stack.name} is deployed already, and keeps its name and place, though ${disagreements.join(" and ")}`,
    hint: "To move it, destroy it and deploy it again. To keep it and end this warning, give its name and place in a kdeploy.yaml.",
  };
  observer.emit({ type: "warning", warning });
  return before;
}
