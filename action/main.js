// The pipeline step of action.yml. It runs before anything is installed, so it uses only Node's own modules.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, normalize } from "node:path";
import { readInputs } from "./arguments.js";
import { ensureBuilt, kdeploy } from "./cli.js";
import { updateComment } from "./comment.js";
import { addSummary, annotate, input, inputLines, setOutput } from "./runner.js";

const CHANGES_PENDING = 2;
const OWN_OUTPUTS = ["changes", "outputs", "exit-code"];
/** What the CLI prints in the place of a secret value. */
const SECRET = "(secret)";

async function passOnOutputs(stackArgs, where) {
  const { code, stdout } = await kdeploy(["stack", "output", "--json", ...stackArgs], where);
  if (code !== 0) throw new Error("The stack is deployed, but its outputs could not be read.");
  // Integers beyond 2^53 stay exact where Node can keep their text.
  const exact = (_, value, context) => (typeof value === "number" && context ? JSON.rawJSON(context.source) : value);
  const open = Object.entries(JSON.parse(stdout, exact)).filter(([, value]) => !JSON.stringify(value).includes(SECRET));
  for (const [name, value] of open) {
    if (/^[a-z_][\w-]*$/i.test(name) && !OWN_OUTPUTS.includes(name.toLowerCase())) {
      setOutput(name, typeof value === "string" ? value : JSON.stringify(value));
    }
  }
  setOutput("outputs", JSON.stringify(Object.fromEntries(open)));
}

async function run(scratch) {
  const { command, cwd, args, stackArgs, failOnChanges, comment } = readInputs();
  if (!existsSync(cwd)) throw new Error(`The working-directory ${cwd} does not exist. Is the repository checked out?`);
  ensureBuilt();
  const where = { cwd, env: {} };
  if (input("kubeconfig")) {
    where.env.KUBECONFIG = join(scratch, "kubeconfig");
    writeFileSync(where.env.KUBECONFIG, `${input("kubeconfig")}\n`, { mode: 0o600 });
  }

  const { code, stdout } = await kdeploy(args, where);
  const report = stdout || `### ❌ kdeploy stopped\n\nIt exited with code ${code}. The job's log says why.\n`;
  console.log(report);
  addSummary(report);
  setOutput("exit-code", code);
  const pending = command === "preview" && code === CHANGES_PENDING;
  if (command === "preview" && (pending || code === 0)) setOutput("changes", pending);

  if (comment) {
    // The comment is a courtesy: the deploy decides whether the step passes.
    await updateComment(input("github-token"), [normalize(`${cwd}/`), stackArgs, inputLines("files")], report).catch(
      (error) => annotate("warning", `Could not comment on the pull request: ${error.message}`),
    );
  }
  if (command === "up" && code === 0) await passOnOutputs(stackArgs, where);
  if (code === 0 || (pending && !failOnChanges)) return 0;
  annotate("error", pending ? "The cluster differs from the source." : `${command} exited with code ${code}.`);
  return code;
}

const scratch = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), "kdeploy-"));
try {
  process.exitCode = await run(scratch);
} catch (error) {
  annotate("error", error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
