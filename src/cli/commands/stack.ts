import { type Command, InvalidArgumentError, Option } from "commander";
import { examples, formatFlag, lockFlag, positiveInteger, stackFlags } from "../flags.js";
import { addUnsupportedFlag } from "../suggestions.js";

const actions = () => import("../actions/stack.js");

/** As in kubectl, -1 is all. */
function lineCount(text: string): number {
  if (!/^(-1|\d{1,9})$/.test(text)) throw new InvalidArgumentError("Give a number of lines.");
  return Number(text);
}

export function register(program: Command): void {
  const stack = program.command("stack").description("outputs, health, logs, history and state of deployed stacks");
  const add = (name: string, description: string) => stackFlags(stack.command(name).description(description));
  const listing = (name: string, description: string) => formatFlag(add(name, description), ["text", "json"]);
  // Scripts pass --yes to whatever writes. These two never ask: their argument or their name is the consent.
  const writing = (name: string, description: string) =>
    add(name, description).addOption(new Option("-y, --yes").hideHelp());

  const output = add("output [name]", "print the value of one output, or all outputs")
    .addOption(new Option("--json", "as JSON").conflicts("shell"))
    .option("--shell", "as assignments for `eval`")
    .option("--show-secrets", "print secret values too")
    .action(async (name, flags) => (await actions()).output(name, flags));
  addUnsupportedFlag(output, "-o, --output", () => "use --json or --shell");
  examples(output, "curl $(kdeploy stack output frontendIp)", 'eval "$(kdeploy stack output --shell)"');
  const status = listing("status", "show each object's health and drift; exit 1 if one is not ready")
    .option("--detailed-exitcode", "exit 2 if the stack is healthy, and has drifted from its last revision")
    .action(async (flags) => (await actions()).status(flags));
  examples(status, "kdeploy stack status", "kdeploy stack status --stack prod -o json");
  const logs = add("logs", "print the logs of the stack's pods, without secret values")
    .argument("[ref]", "only the pods of this Kind/name")
    .option("-f, --follow", "go on printing, also for new pods and restarted containers")
    .option("--tail <lines>", "only the last lines of each container (default: all)", lineCount)
    .action(async (ref, flags) => (await actions()).logs(ref, flags));
  addUnsupportedFlag(logs, "-p, --previous", () => "the last run of a container that keeps crashing is shown anyway");
  examples(logs, "kdeploy stack logs --tail 20", "kdeploy stack logs Deployment/web -f --stack prod");
  const ls = listing("ls", "list the stacks in the cluster, or in the namespace given")
    .alias("list")
    .action(async (flags) => (await actions()).ls(flags));
  // Without -n, it does that anyway.
  addUnsupportedFlag(ls, "-A, --all-namespaces", () => undefined);
  examples(ls, "kdeploy stack ls", "kdeploy stack ls -n shop -o json");
  const history = listing("history", "list the revisions").action(async (flags) => (await actions()).history(flags));
  examples(history, "kdeploy stack history", "kdeploy stack history --stack prod -o json");
  const diff = listing("diff", "show what changed between two revisions")
    .argument("[from]", "from `stack history`; by default the revision before [to]", positiveInteger)
    .argument("[to]", "by default the last", positiveInteger)
    .option("--details", "show new objects and long changes in full")
    .action(async (from, to, flags) => (await actions()).diff(from, to, flags));
  examples(diff, "kdeploy stack diff", "kdeploy stack diff 4 7 --stack prod");
  const exported = add("export", "print the state as JSON, without secret values").action(async (flags) =>
    (await actions()).exportState(flags),
  );
  examples(exported, "kdeploy stack export > state.json");
  const unlock = writing("unlock", "break another run's lock, which stops that run").action(async (flags) =>
    (await actions()).unlock(flags),
  );
  examples(unlock, "kdeploy stack unlock --stack prod");
  const forget = lockFlag(writing("forget", "remove an object from the stack without deleting it"))
    .argument("[ref]", "Kind/name or namespace/Kind/name")
    .option("--all", "leave everything running, ready for another tool, and remove the stack")
    .action(async (ref, flags) => (await actions()).forget(ref, flags));
  examples(forget, "kdeploy stack forget PersistentVolumeClaim/data", "kdeploy stack forget --all --stack shop");
  examples(stack, "kdeploy stack ls", "kdeploy stack status --stack prod", "kdeploy stack output --help");
}
