// Turns the step's inputs into arguments. They go to the CLI as a list, and no shell ever sees them.
import { input, inputLines } from "./runner.js";

const COMMANDS = ["preview", "up", "destroy"];
/** The flags that say which stack is meant, which `stack output` needs too. */
const NAMES_THE_STACK = /^(?:-[ns]|--(?:namespace|stack|context|kubeconfig|as|as-group|state)(?:=|$))/;

/** A flag and its value, if it has one. Everything after the first space is the value. */
function flagOf(line) {
  const [, flag, value] = /^(--?[\w-]+)\s+(.*)$/s.exec(line) ?? [];
  if (!line.startsWith("-")) throw new Error(`Each line of the input "args" must be a flag, such as --timeout 5m.`);
  return flag ? [flag, value] : [line];
}

export function readInputs() {
  const command = input("command") || "preview";
  if (!COMMANDS.includes(command)) throw new Error(`The input "command" must be one of ${COMMANDS.join(", ")}.`);
  const comment = input("comment").toLowerCase() || "true";
  if (comment !== "true" && comment !== "false") throw new Error(`The input "comment" must be true or false.`);

  const files = inputLines("files").map((file) => [`--filename=${file}`]);
  const config = inputLines("config").map((pair) => [`--config=${pair}`]);
  const images = inputLines("images").map((image) => [`--image=${image}`]);
  const flags = [
    ...["stack", "namespace", "context"].filter(input).map((name) => [`--${name}=${input(name)}`]),
    ...inputLines("args").map(flagOf),
  ];
  return {
    command,
    cwd: input("working-directory") || ".",
    args: [
      command,
      // What is destroyed comes from the state, so one set of inputs can serve all three commands.
      ...(command === "destroy" ? flags : [...files, ...config, ...images, ...flags]).flat(),
      command === "preview" ? "--detailed-exitcode" : "--yes",
      "--output=markdown",
    ],
    stackArgs: flags.filter(([flag]) => NAMES_THE_STACK.test(flag)).flat(),
    failOnChanges: flags.some(([flag]) => flag === "--detailed-exitcode"),
    comment: comment === "true",
  };
}
