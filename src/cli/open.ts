import { type OpenedStack, openStack } from "../stack/open.js";
import type { StackOptions } from "../stack/options.js";
import type { CommandLine } from "../stack/selection.js";
import { connectionOutput } from "./connection-output.js";
import type { InputFlags, StackFlags } from "./flags.js";

/** What a command's view gives the engine. */
export type Ui = Pick<StackOptions, "onEvent" | "confirm" | "signal"> & Pick<CommandLine, "trace" | "lendTerminal">;

/** A command's flags as the arguments of `openStack`. */
export function engineArguments(flags: StackFlags & InputFlags, ui?: Ui): [StackOptions, CommandLine] {
  const { stack, state, kubeconfig, verbose, filename, recursive, kustomize, config, namespace, context, as, asGroup } =
    flags;
  const { print, warn, ...plain } = connectionOutput(flags);
  const warningsOnly: Ui = { ...plain, onEvent: (event) => void (event.type === "warning" && warn(event.warning)) };
  const { trace, lendTerminal, ...listeners } = ui ?? warningsOnly;
  return [
    { stack, state, kubeConfig: kubeconfig, ...listeners },
    {
      filename,
      recursive,
      kustomize,
      config,
      image: flags.image,
      values: flags.values,
      set: flags.set,
      setString: flags.setString,
      setFile: flags.setFile,
      skipCrds: flags.skipCrds,
      version: flags.version,
      namespace,
      context,
      folder: flags.C,
      as,
      asGroup,
      print,
      trace: verbose ? trace : undefined,
      lendTerminal,
    },
  ];
}

export function open(flags: StackFlags & InputFlags, ui?: Ui): Promise<OpenedStack> {
  return openStack(...engineArguments(flags, ui));
}
