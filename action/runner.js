// How a step talks to GitHub's runner: inputs from the environment, results into files, notices on stdout.
import { randomUUID } from "node:crypto";
import { appendFileSync } from "node:fs";

/** The default in action.yml of each input that may be left out. */
const ABSENT = "(none)";
/** `args` is often made by an expression that may give nothing, and an empty token only loses the comment. */
const MAY_BE_EMPTY = ["args", "github-token"];

export function input(name) {
  const value = process.env[`INPUT_${name.toUpperCase()}`]?.trim() ?? ABSENT;
  if (value === "" && !MAY_BE_EMPTY.includes(name))
    throw new Error(`The input "${name}" is empty. Is its secret or variable missing? For the default, leave it out.`);
  return value === ABSENT ? "" : value;
}

export function inputLines(name) {
  return input(name)
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** The environment for what the step starts. A previewed program has no business with the token or other inputs. */
export function environmentWithoutInputs() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_")));
}

export function setOutput(name, value) {
  // No value can end itself early and set another output, since none can know the delimiter.
  const end = randomUUID();
  if (process.env.GITHUB_OUTPUT) appendFileSync(process.env.GITHUB_OUTPUT, `${name}<<${end}\n${value}\n${end}\n`);
}

export function addSummary(markdown) {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, `${markdown}\n`);
}

export function annotate(level, message) {
  console.log(`::${level} title=kdeploy::${message.replace(/[%\r\n]/g, encodeURIComponent)}`);
}
