// What may follow the words of a command line, derived from the commands' own definitions.
import { type Command, Help, type Option } from "commander";

type Candidate = [word: string, description?: string];

const FILES = ":files";
const TAKES_PATH = /[<[](path|file|dir)/;
const help = new Help();

/** From kdeploy.yaml and the state files. No cluster is asked, since a slow one would hang the shell. */
async function projectNames(flag: "--stack" | "--context"): Promise<string[]> {
  const { namesInProject } = await import("../../stack/names.js");
  const { stacks, contexts } = await namesInProject(process.cwd()).catch(() => ({ stacks: [], contexts: [] }));
  return flag === "--stack" ? stacks : contexts;
}

async function valuesOf(option: Option): Promise<Candidate[] | typeof FILES> {
  const { long, argChoices = [], flags } = option;
  if (TAKES_PATH.test(flags)) return FILES;
  const values = long === "--stack" || long === "--context" ? await projectNames(long) : argChoices;
  return values.map((value) => [value]);
}

async function candidatesFor(program: Command, before: string[], current: string): Promise<Candidate[] | typeof FILES> {
  let command = program;
  let awaitingValue: Option | undefined;
  let position = 0;
  const optionNamed = (name: string) => command.options.find(({ long, short }) => long === name || short === name);
  for (const word of before) {
    const child = command.commands.find((one) => [one.name(), ...one.aliases()].includes(word));
    if (awaitingValue) awaitingValue = undefined;
    else if (word.startsWith("-")) awaitingValue = optionNamed(word)?.required ? optionNamed(word) : undefined;
    else if (child) command = child;
    else position++;
  }
  if (awaitingValue) return valuesOf(awaitingValue);
  const joined = optionNamed(/^(--[\w-]+)=/.exec(current)?.[1] ?? "-");
  if (joined) {
    const values = await valuesOf(joined);
    return values === FILES ? values : values.map(([value]) => [`${joined.long}=${value}`]);
  }
  if (current.startsWith("-"))
    return help
      .visibleOptions(command)
      .flatMap(({ long, description }): Candidate[] => (long ? [[long, description]] : []));
  if (command.commands.length > 0) return help.visibleCommands(command).map((one) => [one.name(), one.description()]);
  const argument = command.registeredArguments[position];
  if (argument && TAKES_PATH.test(`<${argument.name()}`)) return FILES;
  return (argument?.argChoices ?? []).map((choice) => [choice]);
}

/** `words` follow the program's name, and end with the word under the cursor, which may be empty. */
export async function complete(program: Command, words: string[]): Promise<string> {
  const current = words.at(-1) ?? "";
  const candidates = await candidatesFor(program, words.slice(0, -1), current);
  if (candidates === FILES) return `${FILES}\n`;
  return (
    candidates
      // A name comes from the repository, and the shell would put it on the command line as it is.
      .filter(([word]) => word.startsWith(current) && /^[\w.:/@=-]+$/.test(word))
      .map((candidate) => `${candidate.filter(Boolean).join("\t")}\n`)
      .join("")
  );
}
