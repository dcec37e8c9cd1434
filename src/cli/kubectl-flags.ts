import type { Command } from "commander";
import { addUnsupportedFlag } from "./suggestions.js";

const PREVIEW = "use `kdeploy preview`, which is the server's own dry run";
const KUBECONFIG = "put it in a kubeconfig, and choose that with --kubeconfig or --context";

/** For each flag of kubectl's that has no use here: what to say, or nothing where it asks for what kdeploy does anyway. */
const POINTERS: Record<string, (value: string | undefined) => string | undefined> = {
  "server-side": (value) => (value === "false" ? "kdeploy always applies on the server" : undefined),
  wait: (value) => (value === "false" ? "use --skip-await" : undefined),
  validate: (value) => (value && /^(false|ignore|warn)$/.test(value) ? "unknown fields are always errors" : undefined),
  overwrite: (value) => (value === "false" ? "use the kdeploy.dev/ignore-changes annotation" : undefined),
  "ignore-not-found": () => undefined,
  "dry-run": (value) => (value === "none" ? undefined : PREVIEW),
  force: () =>
    "kdeploy replaces an object by itself when an immutable field changes; for conflicts use --force-conflicts",
  "field-manager": () => "the field manager is always kdeploy",
  selector: () => "use --target to deploy part of the input, and --stack to prune",
  all: () => "a stack named with --stack prunes by itself",
  applyset: () => "use --stack: each stack is an ApplySet",
  "prune-allowlist": () => "a stack named with --stack prunes whatever it owns, and nothing else",
  record: () => "every run is recorded: see `kdeploy stack history`",
  cascade: () => "to leave an object running, use `kdeploy stack forget` or the kdeploy.dev/retain annotation",
  "grace-period": () => "set terminationGracePeriodSeconds in the manifest",
  "request-timeout": () => "use --timeout, which is for each object",
  ...Object.fromEntries(
    ["server", "token", "cluster", "user", "insecure-skip-tls-verify", "certificate-authority"].map((flag) => [
      flag,
      () => KUBECONFIG,
    ]),
  ),
};

export function kubectlFlags(command: Command): Command {
  for (const [name, pointer] of Object.entries(POINTERS)) {
    const harmless = name === "dry-run" && command.name() === "preview";
    addUnsupportedFlag(
      command,
      name === "selector" ? "-l, --selector" : `--${name}`,
      harmless ? () => undefined : pointer,
    );
  }
  return command;
}

const SWITCHES = /^--(force-conflicts|recursive|prune)=(true|false)$/;
const BEFORE_COMMAND = /^(-n|-C|--(namespace|context|kubeconfig|as|as-group))(=|$)/;

/** kubectl also takes `-n` and the like before the command, `-n=x`, and `--switch=true`. */
export function fromKubectlSpelling(given: string[]): string[] {
  const args = given.flatMap((arg) => {
    const [, name, value] = SWITCHES.exec(arg) ?? [];
    if (name) return value === "true" ? `--${name}` : name === "prune" ? "--no-prune" : [];
    return /^-[nfkosC]=/.test(arg) ? [arg.slice(0, 2), arg.slice(3)] : arg;
  });
  const leading: string[] = [];
  while (BEFORE_COMMAND.test(args[0] ?? "")) leading.push(...args.splice(0, args[0]?.includes("=") ? 1 : 2));
  return [...args, ...leading];
}
